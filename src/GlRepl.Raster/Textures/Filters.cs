using Channels = System.Numerics.Vector<short>;

namespace GlRepl.Raster;

/// <summary>Reads and mixes the texels of one level, in whatever form suits them.</summary>
internal interface IFilter<TValue>
{
    static abstract TValue Sample(in Sampler sampler, in SampledLevel level, in Wide3 coords);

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
    public static SplitColor From(Ints packed) => new(Vector.AsVectorInt16(packed) & new Channels(0xFF), Vector.AsVectorInt16(packed) >>> 8);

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
        return new Wide4(ToFloats(rb & low) * scale, ToFloats(ga & low) * scale, ToFloats(rb >>> 16) * scale, ToFloats(ga >>> 16) * scale);
    }
}

/// <summary>How the colour texels of one level are read.</summary>
internal interface IColorReader
{
    static abstract SplitColor Read(in SampledLevel level, in Wide3 coords);
}

internal struct ColorFilter<TReader> : IFilter<SplitColor> where TReader : IColorReader
{
    [MethodImpl(Jit.Inline)]
    public static SplitColor Sample(in Sampler sampler, in SampledLevel level, in Wide3 coords) => TReader.Read(level, coords);

    [MethodImpl(Jit.Inline)]
    public static SplitColor Mix(in SplitColor from, in SplitColor to, Floats weight) =>
        SplitColor.Lerp(from, to, SplitColor.Weight(Vector.Min(Round(weight * Splat(256)), SplatInt(255))));

    [MethodImpl(Jit.Inline)]
    public static SplitColor Select(Ints mask, in SplitColor whereSet, in SplitColor whereClear) => SplitColor.Select(mask, whereSet, whereClear);

    [MethodImpl(Jit.Inline)]
    public static Wide4 ToColor(in Sampler sampler, in SplitColor value) => value.ToColor();
}

internal unsafe struct PlaneReader : IColorReader
{
    [MethodImpl(Jit.Inline)]
    public static SplitColor Read(in SampledLevel level, in Wide3 coords)
    {
        Ints u = level.S.Locate(coords.X), v = level.T.Locate(coords.Y);
        return Read(level, level.Texels, level.Index(u, v), u, v);
    }

    [MethodImpl(Jit.Inline)]
    public static SplitColor Read(in SampledLevel level, int* texels, Ints index, Ints u, Ints v)
    {
        if (!level.IsLinear)
        {
            return SplitColor.From(Lanes.Gather(texels, index));
        }
        Ints indices = index;
        Channels alongS = SplitColor.Weight(u);
        return SplitColor.Lerp(SplitColor.AlongRow(texels, &indices, alongS), SplitColor.AlongRow(texels + level.RowStride, &indices, alongS), SplitColor.Weight(v));
    }
}

internal unsafe struct VolumeReader : IColorReader
{
    [MethodImpl(Jit.Kernel)]
    public static SplitColor Read(in SampledLevel level, in Wide3 coords)
    {
        Ints u = level.S.Locate(coords.X), v = level.T.Locate(coords.Y), w = level.R.Locate(coords.Z);
        Ints index = level.Bounded(level.Index(u, v) + (w >> 8) * level.SliceStride);
        SplitColor near = PlaneReader.Read(level, level.Texels, index, u, v);
        return level.IsLinear ? SplitColor.Lerp(near, PlaneReader.Read(level, level.Texels + level.SliceStride, index, u, v), SplitColor.Weight(w)) : near;
    }
}

/// <summary>Depths, or the results of comparing them with r (section 3.8.14), filtered as floats.</summary>
internal unsafe struct DepthFilter : IFilter<Floats>
{
    [MethodImpl(Jit.Kernel)]
    public static Floats Sample(in Sampler sampler, in SampledLevel level, in Wide3 coords)
    {
        Ints u = level.S.Locate(coords.X), v = level.T.Locate(coords.Y), index = level.Index(u, v);
        Ints reference = PixelValue.RoundDepths(coords.Z * Splat(PixelValue.MaxDepth));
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
    public static Floats Select(Ints mask, in Floats whereSet, in Floats whereClear) => WideMath.Select(mask, whereSet, whereClear);

    [MethodImpl(Jit.Inline)]
    public static Wide4 ToColor(in Sampler sampler, in Floats value)
    {
        Floats grey = (sampler.DepthChannels & 0b0111) != 0 ? value : Floats.Zero;
        return new Wide4(grey, grey, grey, (sampler.DepthChannels & 0b1000) != 0 ? value : Floats.One);
    }

    [MethodImpl(Jit.Inline)]
    private static Floats Read(in Sampler sampler, int* texels, Ints index, Ints reference)
    {
        Ints stored = Lanes.Gather(texels, index);
        return sampler.ShadowComparison is { } comparison ? -ToFloats(comparison.Passes(reference, stored)) : ToFloats(stored) / PixelValue.MaxDepth;
    }
}
