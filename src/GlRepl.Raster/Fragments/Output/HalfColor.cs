namespace GlRepl.Raster;

using Halves = Vector<ushort>;

/// <summary>A colour's channels in 16 bits each, so that one multiplication weights two of them.</summary>
internal readonly struct HalfColor
{
    private readonly Halves redBlue, greenAlpha;

    [MethodImpl(Jit.Inline)]
    private HalfColor(Halves redBlue, Halves greenAlpha)
    {
        this.redBlue = redBlue;
        this.greenAlpha = greenAlpha;
    }

    [MethodImpl(Jit.Inline)]
    public static HalfColor Of(Ints bytes) =>
        new(Vector.AsVectorUInt16(bytes) & new Halves(0xFF), Vector.AsVectorUInt16(bytes) >> 8);

    [MethodImpl(Jit.Inline)]
    public HalfColor Times(in HalfColor factors) => new(redBlue * factors.redBlue, greenAlpha * factors.greenAlpha);

    /// <summary>The sum or difference of two weighted colours, divided by 255 and rounded once.</summary>
    [MethodImpl(Jit.Inline)]
    public static Ints Mix(OutputMode mode, in HalfColor source, in HalfColor destination) => Vector.AsVectorInt32(
        (Mix(mode, source.redBlue, destination.redBlue) >> 8)
        | Vector.AndNot(Mix(mode, source.greenAlpha, destination.greenAlpha), new Halves(0xFF)));

    /// <summary>The result is in the high byte.</summary>
    [MethodImpl(Jit.Inline)]
    private static Halves Mix(OutputMode mode, Halves source, Halves destination)
    {
        // The source has room for the half, and sums that saturate give 255 anyway.
        Halves half = new(128);
        Halves sum = mode == OutputMode.Add ? Vector.AddSaturate(source + half, destination)
            : mode == OutputMode.Subtract ? Vector.SubtractSaturate(source, destination) + half
            : Vector.SubtractSaturate(destination, source) + half;
        return Vector.AddSaturate(sum, sum >> 8);
    }
}
