namespace GlRepl.Raster;

/// <summary>Turns folded coordinates into positions in an image and its apron, in 256ths of a texel.</summary>
internal readonly struct SampledAxis
{
    private readonly float scale, offset, low, high;

    [MethodImpl(Jit.Inline)]
    public SampledAxis(int size, WrapMode mode, bool isLinear)
    {
        // The apron adds a texel. A linear filter starts half a texel earlier, and its weight is rounded.
        scale = size * 256f;
        offset = isLinear ? 128.5f : 256;
        (low, high) = mode == WrapMode.ClampToBorder ? (0, scale + 256) : (offset, scale + (isLinear ? 128.5f : 255));
    }

    [MethodImpl(Jit.Inline)]
    public Ints Locate(Floats coord) => Truncate(Clamp(Fma(coord, Splat(scale), Splat(offset)), Splat(low), Splat(high)));
}

/// <summary>
/// Where each lane's first texel is, and its position along each axis. For a depth texture, R is the depth to compare with.
/// </summary>
internal struct Place
{
    public Ints Index, S, T, R;
}

/// <summary>An image, with what a filter needs of it at hand.</summary>
internal readonly unsafe struct SampledLevel
{
    public readonly int* Texels;
    public readonly SampledAxis S, T, R;
    public readonly int RowStride, SliceStride;
    public readonly bool IsLinear;
    private readonly uint lastIndex;

    [MethodImpl(Jit.Inline)]
    public SampledLevel(TextureImage image, in Wrapping wrapping, bool isLinear)
    {
        Texels = image.Texels;
        S = new SampledAxis(image.Width, wrapping.S, isLinear);
        T = new SampledAxis(image.Height, wrapping.T, isLinear);
        R = new SampledAxis(image.Depth, wrapping.R, isLinear);
        RowStride = image.Dimensions > 1 ? image.RowStride : 0;
        SliceStride = image.Dimensions > 2 ? image.SliceStride : 0;
        IsLinear = isLinear;
        lastIndex = (uint)image.Length - 1;
    }

    [MethodImpl(Jit.Inline)]
    public void Locate(in Wide3 coords, Place* place)
    {
        Ints u = S.Locate(coords.X), v = T.Locate(coords.Y);
        place->Index = Bounded((u >> 8) + (v >> 8) * RowStride);
        place->S = u;
        place->T = v;
    }

    /// <summary>What a clamp does with NaN differs between processors, so memory safety does not rest on it.</summary>
    [MethodImpl(Jit.Inline)]
    public Ints Bounded(Ints index) =>
        Vector.AsVectorInt32(Vector.Min(Vector.AsVectorUInt32(index), new Vector<uint>(lastIndex)));
}
