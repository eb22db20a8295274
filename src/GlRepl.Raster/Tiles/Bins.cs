namespace GlRepl.Raster;

/// <summary>For each tile, the primitives that one thread found to touch it, in order.</summary>
internal sealed unsafe class Bins
{
    // A page is 1 KiB: its entries, then the address of the next page.
    private const int PageEntries = 31, CacheLine = 64;
    private PinnedMemory? memory;
    private Bin* bins;

    public Bins(int width, int height) => Fit(width, height);

    /// <summary>Holds the entries and their vertices.</summary>
    public Arena Arena { get; } = new();

    public int Columns { get; private set; }

    public int TileCount { get; private set; }

    /// <summary>
    /// A rough measure of the drawing that waits here, in pixels. It lies where no other thread writes nearby.
    /// </summary>
    public ref long Work { [MethodImpl(Jit.Inline)] get => ref *(long*)((byte*)bins - CacheLine); }

    [MethodImpl(Jit.Inline)]
    public bool Fits(int width, int height) =>
        Columns == Tile.CountFor(width) && TileCount == Columns * Tile.CountFor(height);

    /// <summary>Lays out empty bins for another size. Their memory only grows.</summary>
    public void Fit(int width, int height)
    {
        int count = Tile.CountFor(width) * Tile.CountFor(height);
        long bytes = CacheLine + (long)count * sizeof(Bin);
        if (memory is null || memory.Length < bytes)
        {
            memory = new PinnedMemory(bytes);
            bins = (Bin*)(memory.Start + CacheLine);
            new Span<byte>(memory.Start, (int)bytes).Clear();
        }
        (Columns, TileCount) = (Tile.CountFor(width), count);
    }

    [MethodImpl(Jit.Inline)]
    public Primitive* Append(int tile)
    {
        Bin* bin = bins + tile;
        if (bin->Next == bin->PageEnd)
        {
            AddPage(bin);
        }
        return bin->Next++;
    }

    public Reader Read(int tile) => new(bins[tile].First, bins[tile].Next);

    [MethodImpl(Jit.Hot)]
    public void Clear()
    {
        if (Work != 0)
        {
            new Span<Bin>(bins, TileCount).Clear();
        }
        Arena.Reset();
        Work = 0;
    }

    [MethodImpl(Jit.Kernel)]
    private void AddPage(Bin* bin)
    {
        Primitive* page = Arena.Allocate<Primitive>(PageEntries + 1);
        *(bin->First == null ? &bin->First : (Primitive**)bin->PageEnd) = page;
        bin->Next = page;
        bin->PageEnd = page + PageEntries;
    }

    public struct Reader(Primitive* first, Primitive* end)
    {
        private Primitive* pageEnd = first + PageEntries;

        public Primitive* Current = first;

        public readonly bool IsDone => Current == end;

        [MethodImpl(Jit.Inline)]
        public void Advance()
        {
            if (++Current == pageEnd && Current != end)
            {
                Current = *(Primitive**)pageEnd;
                pageEnd = Current + PageEntries;
            }
        }
    }

    private struct Bin
    {
        public Primitive* First, Next, PageEnd;
    }
}
