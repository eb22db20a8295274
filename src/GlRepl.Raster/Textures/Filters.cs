using Channels = System.Numerics.Vector<short>;

namespace GlRepl.Raster;

/// <summary>Reads and mixes the texels of one level, in whatever form suits them.</summary>
internal unsafe interface IFilter<TValue>
{
    static abstract void Locate(in SampledLevel level, Wide3 coords, Place* place);

    static abstract TValue Read(in Sampler sampler, in SampledLevel level, Place* place);

    static abstract TValue Mix(in TValue from, in TValue to, Floats weight);

    static abstract TValue Select(Ints mask, in TValue whereSet, in TValue whereClear);

    static abstract Wide4 ToColor(in Sampler sampler, in TValue value);
}

/// <summary>An 8-bit colour with 16 bits for each channel, so that one multiplication weights two channels.</summary>
internal readonly struct SplitColor
{
    private readonly Channels redBlue, greenAlpha;

    [MethodImpl(Jit.Inline)]
    private SplitColor(Channels redBlue, Channels greenAlpha)
    {
        this.redBlue = redBlue;
        this.greenAlpha = greenAlpha;
    }

    [MethodImpl(Jit.Inline)]
    public static SplitColor From(Ints packed) =>
        new(Vector.AsVectorInt16(packed) & new Channels(0xFF), Vector.AsVectorInt16(packed) >>> 8);

    /// <summary>The low byte of a position, as a weight for <see cref="Lerp"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public static Channels Weight(Ints position) => Vector.AsVectorInt16((position & SplatInt(0xFF)) * SplatInt(0x00800080));

    [MethodImpl(Jit.Inline)]
    public static SplitColor Lerp(in SplitColor from, in SplitColor to, Channels weight) =>
        new(Lanes.LerpBytes(from.redBlue, to.redBlue, weight), Lanes.LerpBytes(from.greenAlpha, to.greenAlpha, weight));

    [MethodImpl(Jit.Inline)]
    public static SplitColor Select(Ints mask, in SplitColor whereSet, in SplitColor whereClear) => new(
        Vector.ConditionalSelect(Vector.AsVectorInt16(mask), whereSet.redBlue, whereClear.redBlue),
        Vector.ConditionalSelect(Vector.AsVectorInt16(mask), whereSet.greenAlpha, whereClear.greenAlpha));

    /// <summary>Between each indexed texel and the one after it.</summary>
    [MethodImpl(Jit.Inline)]
    public static unsafe SplitColor AlongRow(int* texels, Ints* indices, Channels weight)
    {
        Lanes.GatherPairs(texels, (uint*)indices, out Ints left, out Ints right);
        return Lerp(From(left), From(right), weight);
    }

    [MethodImpl(Jit.Inline)]
    public Wide4 ToColor()
    {
        Ints rb = Vector.AsVectorInt32(redBlue), ga = Vector.AsVectorInt32(greenAlpha), low = SplatInt(0xFF);
        Floats scale = Splat(1f / 255);
        return new Wide4(ToFloats(rb & low) * scale, ToFloats(ga & low) * scale, ToFloats(rb >>> 16) * scale,
            ToFloats(ga >>> 16) * scale);
    }
}

/// <summary>Colour texels. Only <see cref="Volume"/> as the type argument brings in the third dimension.</summary>
internal unsafe struct ColorFilter<TShape> : IFilter<SplitColor> where TShape : struct
{
    [MethodImpl(Jit.Inline)]
    public static void Locate(in SampledLevel level, Wide3 coords, Place* place)
    {
        level.Locate(coords, place);
        if (typeof(TShape) == typeof(Volume))
        {
            place->R = level.R.Locate(coords.Z);
            place->Index = level.Bounded(place->Index + (place->R >> 8) * level.SliceStride);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static SplitColor Read(in Sampler sampler, in SampledLevel level, Place* place) =>
        typeof(TShape) == typeof(Volume) ? ReadVolume(level, place) : ReadSlice(level, level.Texels, place);

    [MethodImpl(Jit.Inline)]
    public static SplitColor Mix(in SplitColor from, in SplitColor to, Floats weight) =>
        SplitColor.Lerp(from, to, SplitColor.Weight(Vector.Min(Round(weight * Splat(256)), SplatInt(255))));

    [MethodImpl(Jit.Inline)]
    public static SplitColor Select(Ints mask, in SplitColor whereSet, in SplitColor whereClear) =>
        SplitColor.Select(mask, whereSet, whereClear);

    [MethodImpl(Jit.Inline)]
    public static Wide4 ToColor(in Sampler sampler, in SplitColor value) => value.ToColor();

    [MethodImpl(Jit.Inline)]
    private static SplitColor ReadSlice(in SampledLevel level, int* texels, Place* place)
    {
        if (!level.IsLinear)
        {
            return SplitColor.From(Lanes.Gather(texels, place->Index));
        }
        Channels alongS = SplitColor.Weight(place->S);
        return SplitColor.Lerp(SplitColor.AlongRow(texels, &place->Index, alongS),
            SplitColor.AlongRow(texels + level.RowStride, &place->Index, alongS), SplitColor.Weight(place->T));
    }

    [MethodImpl(Jit.Kernel)]
    private static SplitColor ReadVolume(in SampledLevel level, Place* place)
    {
        SplitColor near = ReadSlice(level, level.Texels, place);
        return level.IsLinear ? SplitColor.Lerp(near, ReadSlice(level, level.Texels + level.SliceStride, place),
            SplitColor.Weight(place->R)) : near;
    }
}

internal struct Flat;

internal struct Volume;

/// <summary>Depths, or the results of comparing them with r (section 3.8.14), filtered as floats.</summary>
internal unsafe struct DepthFilter : IFilter<Floats>
{
    [MethodImpl(Jit.Inline)]
    public static void Locate(in SampledLevel level, Wide3 coords, Place* place)
    {
        level.Locate(coords, place);
        place->R = PixelValue.RoundDepths(coords.Z * Splat(PixelValue.MaxDepth));
    }

    [MethodImpl(Jit.Kernel)]
    public static Floats Read(in Sampler sampler, in SampledLevel level, Place* place)
    {
        (Ints index, Ints u, Ints v, Ints reference) = (place->Index, place->S, place->T, place->R);
        Floats first = Read(sampler, level.Texels, index, reference);
        if (!level.IsLinear)
        {
            return first;
        }
        int* above = level.Texels + level.RowStride;
        Floats alongS = ToFloats(u & SplatInt(0xFF)) / 256, alongT = ToFloats(v & SplatInt(0xFF)) / 256;
        return Lerp(Lerp(first, Read(sampler, level.Texels + 1, index, reference), alongS),
            Lerp(Read(sampler, above, index, reference), Read(sampler, above + 1, index, reference), alongS), alongT);
    }

    [MethodImpl(Jit.Inline)]
    public static Floats Mix(in Floats from, in Floats to, Floats weight) => Lerp(from, to, weight);

    [MethodImpl(Jit.Inline)]
    public static Floats Select(Ints mask, in Floats whereSet, in Floats whereClear) =>
        WideMath.Select(mask, whereSet, whereClear);

    [MethodImpl(Jit.Inline)]
    public static Wide4 ToColor(in Sampler sampler, in Floats value)
    {
        Floats grey = (sampler.DepthChannels & 0b0111) != 0 ? value : Floats.Zero;
        return new Wide4(grey, grey, grey, (sampler.DepthChannels & 0b1000) != 0 ? value : Floats.One);
    }

    [MethodImpl(Jit.Inline)]
    private static Floats Read(in Sampler sampler, int* texels, Ints index, Ints reference)
    {
        Ints stored = Lanes.Gather(texels, index) & SplatInt(PixelValue.MaxDepth);
        return sampler.ShadowComparison is { } comparison ? -ToFloats(comparison.Passes(reference, stored))
            : ToFloats(stored) / PixelValue.MaxDepth;
    }
}
