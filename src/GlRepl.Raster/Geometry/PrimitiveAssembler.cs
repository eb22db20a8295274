namespace GlRepl.Raster;

/// <summary>
/// Turns a run of a draw's primitives into corners, and lists each vertex that they use once. The last corner is the
/// one whose colour flat shading takes.
/// </summary>
internal sealed unsafe class PrimitiveAssembler
{
    public const int MaxPrimitives = 4096;

    /// <summary>Leaves room to pad any list to whole vectors.</summary>
    public const int MaxSlots = 3 * MaxPrimitives + 16;

    private const int HashSize = 4096;
    private readonly Arena memory = new();
    private readonly int* slotByHash;

    public PrimitiveAssembler()
    {
        A = memory.Allocate<int>(MaxPrimitives);
        B = memory.Allocate<int>(MaxPrimitives);
        C = memory.Allocate<int>(MaxPrimitives);
        Ids = memory.Allocate<int>(MaxSlots);
        slotByHash = memory.Allocate<int>(HashSize);
    }

    private interface IElements
    {
        int this[int position] { get; }
    }

    /// <summary>Each primitive's corners, as slots in <see cref="Ids"/>. A line runs from A to C; a point is C.</summary>
    public int* A { get; }

    public int* B { get; }

    public int* C { get; }

    /// <summary>The vertex in each slot.</summary>
    public int* Ids { get; }

    public int SlotCount { get; private set; }

    public void Assemble(DrawCall draw, int first, int count)
    {
        switch (draw.IndexSize)
        {
            case 0: ListCorners(new Counted(draw.First), draw, first, count); break;
            case 1: ListCorners(new Indexed<byte>((byte*)draw.Indices), draw, first, count); break;
            case 2: ListCorners(new Indexed<ushort>((ushort*)draw.Indices), draw, first, count); break;
            default: ListCorners(new Indexed<int>((int*)draw.Indices), draw, first, count); break;
        }
        AssignSlots(count, draw.Corners);
    }

    /// <summary>
    /// Which sides of a triangle are sides of its polygon, and not cuts through it: bit 0 for A to B, bit 1 for B to C,
    /// bit 2 for C to A.
    /// </summary>
    public static int Outline(DrawCall draw, int triangle) => draw.Topology switch
    {
        Topology.Quads or Topology.QuadStrip => (triangle & 1) == 0 ? 0b101 : 0b011,
        Topology.Polygon => 0b001 | (triangle == draw.Count - 3 ? 0b010 : 0) | (triangle == 0 ? 0b100 : 0),
        _ => 0b111,
    };

    [MethodImpl(Jit.Kernel)]
    private void ListCorners<T>(T elements, DrawCall draw, int first, int count) where T : struct, IElements
    {
        int* a = A, b = B, c = C;
        Topology topology = draw.Topology;
        if (topology == Topology.Triangles)
        {
            for (int i = 0, at = 3 * first; i < count; i++, at += 3)
            {
                (a[i], b[i], c[i]) = (elements[at], elements[at + 1], elements[at + 2]);
            }
            return;
        }

        for (int i = 0, n = first; i < count; i++, n++)
        {
            int odd = n & 1, even = n - odd;
            (int x, int y, int z) = topology switch
            {
                Topology.Points => (n, n, n),
                Topology.Lines => (2 * n, 2 * n, 2 * n + 1),
                Topology.LineStrip or Topology.LineLoop => (n, n, n + 1 == draw.Count ? 0 : n + 1),
                Topology.TriangleStrip => (n + odd, n + 1 - odd, n + 2),
                Topology.TriangleFan => (0, n + 1, n + 2),
                Topology.Quads => (2 * even + odd, 2 * even + odd + 1, 2 * even + 3),
                Topology.QuadStrip => (even + 2 - 2 * odd, n, even + 3),
                _ => (n + 1, n + 2, 0),
            };
            (a[i], b[i], c[i]) = (elements[x], elements[y], elements[z]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void AssignSlots(int count, int corners)
    {
        int vectors = Lanes.VectorsFor(count);
        for (int i = count; i < vectors * Lanes.Count; i++)
        {
            (A[i], B[i], C[i]) = (A[0], B[0], C[0]);
        }

        Ints* a = (Ints*)A, b = (Ints*)B, c = (Ints*)C;
        Ints lows = a[0], highs = lows;
        for (int i = 0; i < vectors; i++)
        {
            lows = Vector.Min(Vector.Min(lows, a[i]), Vector.Min(b[i], c[i]));
            highs = Vector.Max(Vector.Max(highs, a[i]), Vector.Max(b[i], c[i]));
        }
        int low = lows[0], high = highs[0];
        for (int lane = 1; lane < Lanes.Count; lane++)
        {
            (low, high) = (Math.Min(low, lows[lane]), Math.Max(high, highs[lane]));
        }

        if (high - low >= count * corners)
        {
            AssignScatteredSlots(vectors * Lanes.Count);
            return;
        }

        // Most meshes use a narrow range of vertices at a time, and taking all of it is cheaper than finding the used ones.
        SlotCount = high - low + 1;
        for (int i = 0; i < vectors; i++)
        {
            a[i] -= SplatInt(low);
            b[i] -= SplatInt(low);
            c[i] -= SplatInt(low);
        }
        for (int slot = 0; slot < SlotCount; slot += Lanes.Count)
        {
            *(Ints*)(Ids + slot) = SplatInt(low) + Vector.Min(SplatInt(slot) + Ints.Indices, SplatInt(high - low));
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void AssignScatteredSlots(int count)
    {
        int used = 0;
        for (int i = 0; i < count; i++)
        {
            A[i] = SlotOf(A[i], ref used);
            B[i] = SlotOf(B[i], ref used);
            C[i] = SlotOf(C[i], ref used);
        }
        SlotCount = used;
        Vector.Store(SplatInt(Ids[0]), Ids + used);
    }

    // A stale or colliding entry only costs a second slot for the same vertex, so the table is never cleared.
    [MethodImpl(Jit.Inline)]
    private int SlotOf(int id, ref int used)
    {
        ref int slot = ref slotByHash[id & (HashSize - 1)];
        if ((uint)slot >= (uint)used || Ids[slot] != id)
        {
            slot = used++;
            Ids[slot] = id;
        }
        return slot;
    }

    private readonly struct Counted(int first) : IElements
    {
        public int this[int position] { [MethodImpl(Jit.Inline)] get => first + position; }
    }

    private readonly struct Indexed<T>(T* indices) : IElements where T : unmanaged, IBinaryInteger<T>
    {
        public int this[int position] { [MethodImpl(Jit.Inline)] get => int.CreateTruncating(indices[position]); }
    }
}
