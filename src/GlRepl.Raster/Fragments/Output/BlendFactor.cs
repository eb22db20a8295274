namespace GlRepl.Raster;

/// <summary>
/// A blend factor for all four channels. Each field is a mask with a byte for each channel, so that every factor of
/// table 4.2, with a different one for alpha, is the same few instructions.
/// </summary>
internal readonly record struct BlendFactor(
    uint Source = 0, uint SourceAlpha = 0, uint Destination = 0, uint DestinationAlpha = 0,
    uint Saturation = 0, uint Constant = 0)
{
    public const uint All = uint.MaxValue;

    public bool ReadsOnlySourceAlpha => (Source | Destination | DestinationAlpha | Saturation) == 0;

    public static BlendFactor Of(BlendWeight weight, uint constant)
    {
        BlendFactor factor = weight.Operand switch
        {
            BlendOperand.Source => new(Source: All),
            BlendOperand.SourceAlpha => new(SourceAlpha: All),
            BlendOperand.Destination => new(Destination: All),
            BlendOperand.DestinationAlpha => new(DestinationAlpha: All),
            BlendOperand.Saturation => new(Saturation: All),
            BlendOperand.Constant => new(Constant: constant),
            BlendOperand.ConstantAlpha => new(Constant: (constant >> 24) * 0x01010101),
            _ => default,
        };

        // The constant is XORed in: all ones there make "one minus".
        return weight.IsInverted ? factor with { Constant = ~factor.Constant } : factor;
    }

    public BlendFactor WithAlphaOf(BlendFactor alpha) => new(
        Join(Source, alpha.Source), Join(SourceAlpha, alpha.SourceAlpha),
        Join(Destination, alpha.Destination), Join(DestinationAlpha, alpha.DestinationAlpha),
        Join(Saturation, alpha.Saturation), Join(Constant, alpha.Constant));

    [MethodImpl(Jit.Inline)]
    public Ints For(Ints source, Ints sourceAlpha, Ints destination, Ints destinationAlpha, Ints saturation) =>
        ((source & Mask(Source)) | (sourceAlpha & Mask(SourceAlpha)) | (destination & Mask(Destination))
            | (destinationAlpha & Mask(DestinationAlpha)) | (saturation & Mask(Saturation))) ^ Mask(Constant);

    [MethodImpl(Jit.Inline)]
    public Ints For(Ints sourceAlpha) => (sourceAlpha & Mask(SourceAlpha)) ^ Mask(Constant);

    [MethodImpl(Jit.Inline)]
    private static Ints Mask(uint bytes) => SplatInt((int)bytes);

    private static uint Join(uint color, uint alpha) => (color & 0x00FFFFFF) | (alpha & 0xFF000000);
}
