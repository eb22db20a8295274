namespace GlRepl.Raster;

/// <summary>
/// A colour, depth or stencil buffer: 32 bits a pixel, in tiles. A cleared tile only notes its value, and is filled
/// when first drawn to, by the thread that is about to use it.
/// </summary>
internal sealed unsafe class Surface
{
    private const long Filled = -1;
    private readonly PinnedMemory memory;
    private readonly long[] clearValues;
    private readonly int tileColumns;

    public Surface(int width, int height, uint initial)
    {
        Bounds = new PixelRect(0, 0, width, height);
        tileColumns = Tile.CountFor(width);
        clearValues = new long[tileColumns * Tile.CountFor(height)];
        Array.Fill(clearValues, initial);
        memory = new PinnedMemory((long)clearValues.Length * Tile.Pixels * sizeof(uint));
    }

    public PixelRect Bounds { get; }

    /// <summary>The tile's pixels, ready to be read and written.</summary>
    public int* Open(int tile)
    {
        uint* pixels = (uint*)memory.Start + (long)tile * Tile.Pixels;
        if (clearValues[tile] != Filled)
        {
            new Span<uint>(pixels, Tile.Pixels).Fill((uint)clearValues[tile]);
            clearValues[tile] = Filled;
        }
        return (int*)pixels;
    }

    /// <summary>Sets the bits of <paramref name="mask"/> in each pixel of the area.</summary>
    public void Clear(PixelRect area, uint value, uint mask)
    {
        area = area.Intersect(Bounds);
        if (area.IsEmpty || mask == 0)
        {
            return;
        }
        for (int y = area.Bottom & -Tile.Size; y < area.Top; y += Tile.Size)
        {
            for (int x = area.Left & -Tile.Size; x < area.Right; x += Tile.Size)
            {
                int tile = TileAt(x, y);
                PixelRect whole = PixelRect.FromSize(x, y, Tile.Size, Tile.Size).Intersect(Bounds), part = whole.Intersect(area);
                if (part == whole && (mask == uint.MaxValue || clearValues[tile] != Filled))
                {
                    clearValues[tile] = ((uint)clearValues[tile] & ~mask) | (value & mask);
                }
                else
                {
                    Fill(Open(tile), part, (int)value, (int)mask);
                }
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void ReadRow(int x, int y, Span<uint> row)
    {
        RequireInside(x, y, row.Length);
        for (int done = 0; done < row.Length;)
        {
            int tile = TileAt(x + done, y);
            int end = Math.Min(row.Length, done + Tile.Size - ((x + done) & (Tile.Size - 1)));
            if (clearValues[tile] != Filled)
            {
                row[done..end].Fill((uint)clearValues[tile]);
                done = end;
                continue;
            }
            for (uint* pixels = (uint*)Open(tile) + Tile.RowOffset(y); done < end; done++)
            {
                row[done] = pixels[Tile.ColumnOffset(x + done)];
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void WriteRow(int x, int y, ReadOnlySpan<uint> row, uint mask = uint.MaxValue)
    {
        RequireInside(x, y, row.Length);
        for (int done = 0; done < row.Length;)
        {
            int end = Math.Min(row.Length, done + Tile.Size - ((x + done) & (Tile.Size - 1)));
            for (uint* pixels = (uint*)Open(TileAt(x + done, y)) + Tile.RowOffset(y); done < end; done++)
            {
                uint* pixel = pixels + Tile.ColumnOffset(x + done);
                *pixel = (*pixel & ~mask) | (row[done] & mask);
            }
        }
    }

    /// <summary>Takes the contents of a surface of the same size.</summary>
    public void CopyFrom(Surface source)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(source.Bounds, Bounds);
        source.clearValues.CopyTo(clearValues, 0);
        for (int tile = 0; tile < clearValues.Length; tile++)
        {
            if (clearValues[tile] == Filled)
            {
                new Span<int>(source.Open(tile), Tile.Pixels).CopyTo(new Span<int>(Open(tile), Tile.Pixels));
            }
        }
    }

    private int TileAt(int x, int y) => (y >> Tile.Shift) * tileColumns + (x >> Tile.Shift);

    private void RequireInside(int x, int y, int length)
    {
        if (x < 0 || (long)x + length > Bounds.Right || (uint)y >= (uint)Bounds.Top)
        {
            throw new ArgumentOutOfRangeException(nameof(x), "The row leaves the surface.");
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Fill(int* pixels, PixelRect area, int value, int mask)
    {
        for (int y = area.Bottom & -Tile.BlockHeight; y < area.Top; y += Tile.BlockHeight)
        {
            for (int x = area.Left & -Tile.BlockWidth; x < area.Right; x += Tile.BlockWidth)
            {
                Ints xs = SplatInt(x) + Tile.LaneX, ys = SplatInt(y) + Tile.LaneY;
                Ints outside = (xs - SplatInt(area.Left)) | (SplatInt(area.Right - 1) - xs)
                    | (ys - SplatInt(area.Bottom)) | (SplatInt(area.Top - 1) - ys);
                var block = (Ints*)(pixels + Tile.RowOffset(y) + Tile.ColumnOffset(x));
                *block = Vector.ConditionalSelect(Vector.AndNot(SplatInt(mask), outside >> 31), SplatInt(value), *block);
            }
        }
    }
}
