using System.Runtime.Intrinsics;

namespace GlRepl.Raster;

/// <summary>
/// One word of 32 bits for each pixel of a <see cref="Surface"/>, in tiles. A cleared tile only notes its value, and is
/// filled when first drawn to, by the thread that is about to use it. Until then no memory is taken.
/// </summary>
internal sealed unsafe class TiledWords
{
    private const long Filled = -1;
    private readonly long[] clearValues;
    private readonly int tileColumns;
    private PinnedMemory? memory;

    public TiledWords(PixelRect bounds, uint initial)
    {
        Bounds = bounds;
        tileColumns = Tile.CountFor(bounds.Right);
        clearValues = new long[tileColumns * Tile.CountFor(bounds.Top)];
        Array.Fill(clearValues, initial);
    }

    public PixelRect Bounds { get; }

    /// <summary>The tile's words, ready to be read and written. Each tile lies right after the one before it.</summary>
    [MethodImpl(Jit.Inline)]
    public int* Open(int tile)
    {
        if (clearValues[tile] != Filled)
        {
            FillCleared(tile);
        }
        return (int*)memory!.Start + (long)tile * Tile.Pixels;
    }

    /// <summary>Sets the bits of <paramref name="mask"/> in each pixel of an area within the bounds.</summary>
    [MethodImpl(Jit.Hot)]
    public void Clear(PixelRect area, uint value, uint mask)
    {
        if (area.IsEmpty || mask == 0)
        {
            return;
        }
        for (int y = area.Bottom & -Tile.Size; y < area.Top; y += Tile.Size)
        {
            for (int x = area.Left & -Tile.Size; x < area.Right; x += Tile.Size)
            {
                int tile = TileAt(x, y);
                PixelRect whole = PixelRect.FromSize(x, y, Tile.Size, Tile.Size).Intersect(Bounds);
                PixelRect part = whole.Intersect(area);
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
            uint* pixels = (uint*)Open(tile) + Tile.RowOffset(y);
            while (done < end)
            {
                uint* pixel = pixels + Tile.ColumnOffset(x + done);
                if (((x + done) & 3) != 0 || end - done < 4)
                {
                    row[done++] = *pixel;
                    continue;
                }

                // Four pixels of a row are two pairs, from quads that follow one another.
                for (ref uint first = ref row[0]; end - done >= 4; done += 4, pixel += 4 * Tile.BlockHeight)
                {
                    var pairs = Vector128.Create(*(ulong*)pixel, *(ulong*)(pixel + 4));
                    pairs.AsUInt32().StoreUnsafe(ref first, (nuint)done);
                }
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void WriteRow(int x, int y, ReadOnlySpan<uint> row, uint mask)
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

    /// <summary>Takes the contents of another of the same size.</summary>
    public void CopyFrom(TiledWords source)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(source.Bounds, Bounds);
        for (int tile = 0; tile < clearValues.Length; tile++)
        {
            if (source.clearValues[tile] == Filled)
            {
                new Span<int>(source.Open(tile), Tile.Pixels).CopyTo(new Span<int>(Claim(tile, out _), Tile.Pixels));
            }
            else
            {
                clearValues[tile] = source.clearValues[tile];
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void FillCleared(int tile)
    {
        var block = (Ints*)Claim(tile, out uint word);
        Ints value = SplatInt((int)word);
        for (Ints* end = block + Tile.Pixels / Lanes.Count; block < end; block += 2)
        {
            // The processor's own guesses stop at each page.
            Lanes.Prefetch((byte*)block + 1024);
            block[0] = block[1] = value;
        }
    }

    /// <summary>Gives a tile its memory, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | Jit.Hot)]
    private int* Claim(int tile, out uint clearValue)
    {
        if (Volatile.Read(ref memory) is null)
        {
            lock (clearValues)
            {
                long bytes = (long)clearValues.Length * Tile.Pixels * sizeof(uint);
                Volatile.Write(ref memory, memory ?? new PinnedMemory(bytes));
            }
        }
        (clearValue, clearValues[tile]) = ((uint)clearValues[tile], Filled);
        return (int*)memory!.Start + (long)tile * Tile.Pixels;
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
                *block = Select(Vector.AndNot(SplatInt(mask), outside >> 31), SplatInt(value), *block);
            }
        }
    }
}
