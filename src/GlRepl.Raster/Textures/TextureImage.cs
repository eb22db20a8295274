namespace GlRepl.Raster;

internal enum WrapMode { Repeat, MirroredRepeat, ClampToEdge, Clamp, ClampToBorder }

/// <summary>What lies beyond a texture's edges.</summary>
internal readonly record struct Wrapping(WrapMode S, WrapMode T, WrapMode R, uint BorderTexel)
{
    public WrapMode this[int axis] => axis == 0 ? S : axis == 1 ? T : R;
}

/// <summary>
/// One level of a texture, or of a cube's face. The sampler's copy has an apron one texel wide that holds whatever
/// the wrap modes put beyond each edge, so a filter's neighbours are always next to each other in memory.
/// </summary>
internal sealed unsafe class TextureImage
{
    private readonly PinnedMemory memory;

    // An image with a border of its own is kept apart, because some wrap modes cover that border in the apron.
    private readonly uint[]? bordered;
    private Wrapping? apron;

    /// <summary>The sizes leave out the border.</summary>
    public TextureImage(int dimensions, int width, int height, int depth, int border)
    {
        (Dimensions, Width, Height, Depth, Border) = (dimensions, width, height, depth, border);
        RowStride = width + 2;
        SliceStride = RowStride * (dimensions > 1 ? height + 2 : 1);
        Length = checked(SliceStride * (dimensions > 2 ? depth + 2 : 1));

        // A filter at the far edge also reads the next row and slice, with a weight of zero.
        int allocated = checked(Length + (dimensions > 2 ? SliceStride : 0) + RowStride + 2);
        memory = new PinnedMemory((long)allocated * sizeof(uint));
        new Span<uint>(memory.Start, allocated).Clear();
        bordered = border == 0 ? null : new uint[Length];
    }

    public int Dimensions { get; }

    public int Width { get; }

    public int Height { get; }

    public int Depth { get; }

    public int Border { get; }

    public int RowStride { get; }

    public int SliceStride { get; }

    /// <summary>Texels, with the apron.</summary>
    public int Length { get; }

    public int* Texels => (int*)memory.Start;

    private Span<uint> Sampled => new(memory.Start, Length);

    /// <summary>A row with its border, if it has one. Rows and slices are numbered from -Border.</summary>
    public ReadOnlySpan<uint> Row(int y, int z) => StoredRow(y, z);

    /// <summary>As <see cref="Row"/>. No draw that uses the image may be waiting.</summary>
    public Span<uint> EditRow(int y, int z)
    {
        apron = null;
        return StoredRow(y, z);
    }

    public bool IsWrappedAs(in Wrapping wrapping) => apron == wrapping;

    /// <summary>Fills the apron. No draw that uses the image may be waiting.</summary>
    public void Wrap(in Wrapping wrapping)
    {
        Span<uint> texels = Sampled;
        bordered?.CopyTo(texels);
        for (int axis = 0; axis < Dimensions; axis++)
        {
            (int size, int step) = axis == 0 ? (Width, 1) : axis == 1 ? (Height, RowStride) : (Depth, SliceStride);
            WrapMode mode = wrapping[axis];
            for (int start = 0; start < Length; start += (size + 2) * step)
            {
                Span<uint> before = texels.Slice(start, step), after = texels.Slice(start + (size + 1) * step, step);
                Span<uint> first = texels.Slice(start + step, step), last = texels.Slice(start + size * step, step);
                if (mode < WrapMode.Clamp)
                {
                    (mode == WrapMode.Repeat ? last : first).CopyTo(before);
                    (mode == WrapMode.Repeat ? first : last).CopyTo(after);
                }
                else if (Border == 0)
                {
                    before.Fill(wrapping.BorderTexel);
                    after.Fill(wrapping.BorderTexel);
                }
            }
        }
        apron = wrapping;
    }

    private Span<uint> StoredRow(int y, int z)
    {
        int start = (Dimensions > 2 ? z + 1 : 0) * SliceStride + (Dimensions > 1 ? y + 1 : 0) * RowStride + 1 - Border;
        return (bordered is null ? Sampled : bordered).Slice(start, Width + 2 * Border);
    }
}
