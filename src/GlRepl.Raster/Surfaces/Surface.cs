using System.Runtime.InteropServices;

namespace GlRepl.Raster;

/// <summary>
/// A colour, depth or stencil buffer. Each word of each sample has tiles of its own, so a stage that works on one
/// sample is the stage that works on a buffer without samples. Rows hold their words as a texture's rows do.
/// </summary>
internal sealed unsafe class Surface
{
    private readonly TiledWords[] parts;
    private readonly bool[] changedTiles;

    /// <summary>It starts as zeros, with an alpha of 1 if the format has none, and as far depths.</summary>
    public Surface(TexelFormat format, int width, int height, int samples = 1)
    {
        (Format, Samples, Bounds) = (format, samples, new PixelRect(0, 0, width, height));
        changedTiles = new bool[Tile.CountFor(width) * Tile.CountFor(height)];
        parts = new TiledWords[samples * format.Words];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = new TiledWords(Bounds, InitialWord(i % format.Words));
        }
        AsLayers = [this];
    }

    public TexelFormat Format { get; }

    /// <summary>1 unless it is multisampled.</summary>
    public int Samples { get; }

    public PixelRect Bounds { get; }

    /// <summary>How many of its pixels, each way, stand for one of the program's.</summary>
    public int Scale { get; init; } = 1;

    /// <summary>Itself, as the one layer of a target.</summary>
    public Surface[] AsLayers { get; }

    /// <summary>The memory that it takes once all of it has been drawn to.</summary>
    public long Bytes => (long)parts.Length * changedTiles.Length * Tile.Pixels * sizeof(uint);

    public ColorCoding Coding => field ??= new ColorCoding(Format);

    /// <summary>For each tile, whether it may have been written since its owner last cleared this.</summary>
    public Span<bool> ChangedTiles => changedTiles;

    /// <summary>One word of one sample of a tile's pixels, to be read.</summary>
    [MethodImpl(Jit.Inline)]
    public int* Open(int tile, int part) => parts[part].Open(tile);

    /// <summary>
    /// As <see cref="Open"/>, to be written too. The part is the sample times the words, plus the word.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public int* Edit(int tile, int part)
    {
        // Other threads' tiles share the cache line, so it is written only once.
        if (!changedTiles[tile])
        {
            changedTiles[tile] = true;
        }
        return parts[part].Open(tile);
    }

    /// <summary>Sets the bits of the mask in one word of every sample of the area.</summary>
    [MethodImpl(Jit.Hot)]
    public void Clear(PixelRect area, uint value, uint mask, int word = 0)
    {
        area = area.Intersect(Bounds);
        if (area.IsEmpty || mask == 0)
        {
            return;
        }
        MarkChanged(area);
        for (int part = word; part < parts.Length; part += Format.Words)
        {
            parts[part].Clear(area, value, mask);
        }
    }

    /// <summary>
    /// Reads whole pixels: the mean of the samples for packed colours, and otherwise the first sample.
    /// </summary>
    public void ReadRow(int x, int y, Span<uint> words)
    {
        ReadRow(x, y, words, sample: 0);
        if (Samples > 1 && Format.IsPacked)
        {
            AverageSamples(x, y, words);
        }
    }

    /// <summary>Reads a row of larger pixels, each a square of so many a side, by the one in its middle.</summary>
    public void ReadCoarseRow(int x, int y, Span<uint> words, int side)
    {
        if (side == 1)
        {
            ReadRow(x, y, words);
            return;
        }
        for (int i = 0, size = Format.Words; i * size < words.Length; i++)
        {
            ReadRow((x + i) * side + side / 2, y * side + side / 2, words.Slice(i * size, size));
        }
    }

    public void ReadRow(int x, int y, Span<uint> words, int sample)
    {
        if (Format.Words == 1)
        {
            parts[sample].ReadRow(x, y, words);
        }
        else
        {
            ReadWideRow(x, y, words, sample);
        }
    }

    /// <summary>Sets the bits of the mask in each word of every sample.</summary>
    public void WriteRow(int x, int y, ReadOnlySpan<uint> words, uint mask = uint.MaxValue)
    {
        for (int sample = 0; sample < Samples; sample++)
        {
            WriteRow(x, y, words, mask, sample);
        }
    }

    public void WriteRow(int x, int y, ReadOnlySpan<uint> words, uint mask, int sample)
    {
        if (Format.Words == 1)
        {
            parts[sample].WriteRow(x, y, words, mask);
        }
        else
        {
            WriteWideRow(x, y, words, mask, sample);
        }
        MarkChanged(PixelRect.FromSize(x, y, words.Length / Format.Words, 1));
    }

    /// <summary>Takes the contents of a surface of the same size, format and samples.</summary>
    public void CopyFrom(Surface source)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(source.parts.Length, parts.Length);
        for (int part = 0; part < parts.Length; part++)
        {
            parts[part].CopyFrom(source.parts[part]);
        }
        ChangedTiles.Fill(true);
    }

    public Surface Copy()
    {
        var copy = new Surface(Format, Bounds.Right, Bounds.Top, Samples) { Scale = Scale };
        copy.CopyFrom(this);
        ChangedTiles.CopyTo(copy.ChangedTiles);
        return copy;
    }

    /// <summary>A surface of another size that has this one's lower left part.</summary>
    public Surface Resized(int width, int height)
    {
        var resized = new Surface(Format, width, height, Samples) { Scale = Scale };
        uint[] row = new uint[Math.Min(width, Bounds.Right)];
        for (int part = 0; part < parts.Length; part++)
        {
            for (int y = 0; y < Math.Min(height, Bounds.Top); y++)
            {
                parts[part].ReadRow(0, y, row);
                resized.parts[part].WriteRow(0, y, row, uint.MaxValue);
            }
        }
        return resized;
    }

    private uint InitialWord(int word) => Format.HasDepth ? Format.FromDepth(1)
        : Format.HasAlpha || !Format.IsColor ? 0
        : Format.IsPacked ? 0xFF000000 : word == 3 ? (uint)Format.One : 0;

    [MethodImpl(Jit.Hot)]
    private void MarkChanged(PixelRect area)
    {
        int columns = Tile.CountFor(Bounds.Right), first = area.Left >> Tile.Shift;
        for (int row = area.Bottom >> Tile.Shift; row < Tile.CountFor(area.Top); row++)
        {
            changedTiles.AsSpan(row * columns + first, Tile.CountFor(area.Right) - first).Fill(true);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void AverageSamples(int x, int y, Span<uint> pixels)
    {
        Span<uint> values = stackalloc uint[Tile.Size];
        Span<ByteSums> sums = stackalloc ByteSums[Tile.Size / Lanes.Count];
        Span<Ints> vectors = MemoryMarshal.Cast<uint, Ints>(values);
        for (int done = 0; done < pixels.Length; done += Tile.Size)
        {
            int count = Math.Min(Tile.Size, pixels.Length - done);
            sums.Clear();
            foreach (TiledWords sample in parts)
            {
                sample.ReadRow(x + done, y, values[..count]);
                for (int i = 0; i < sums.Length; i++)
                {
                    sums[i].Add(vectors[i]);
                }
            }
            for (int i = 0; i < sums.Length; i++)
            {
                vectors[i] = sums[i].Mean(Samples);
            }
            values[..count].CopyTo(pixels[done..]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void ReadWideRow(int x, int y, Span<uint> words, int sample)
    {
        float* channels = stackalloc float[4 * Tile.Size], texels = stackalloc float[4 * Tile.Size];
        for (int done = 0; done < words.Length / 4; done += Tile.Size)
        {
            int count = Math.Min(Tile.Size, words.Length / 4 - done);
            for (int word = 0; word < 4; word++)
            {
                parts[4 * sample + word].ReadRow(x + done, y, new Span<uint>(channels + word * Tile.Size, count));
            }
            for (int i = 0; i < count; i += Lanes.Count)
            {
                float* red = channels + i, green = red + Tile.Size, blue = green + Tile.Size, alpha = blue + Tile.Size;
                var colors = new Wide4(Vector.Load(red), Vector.Load(green), Vector.Load(blue), Vector.Load(alpha));
                Records.Scatter(colors, texels + 4 * i, 4);
            }
            new Span<uint>(texels, 4 * count).CopyTo(words[(4 * done)..]);
        }
    }

    private void WriteWideRow(int x, int y, ReadOnlySpan<uint> words, uint mask, int sample)
    {
        Span<uint> channel = stackalloc uint[words.Length / 4];
        for (int word = 0; word < 4; word++)
        {
            for (int i = 0; i < channel.Length; i++)
            {
                channel[i] = words[4 * i + word];
            }
            parts[4 * sample + word].WriteRow(x, y, channel, mask);
        }
    }
}
