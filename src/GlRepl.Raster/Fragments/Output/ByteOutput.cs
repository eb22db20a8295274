namespace GlRepl.Raster;

using Halves = Vector<ushort>;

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
    public Halves For(Ints source, Ints sourceAlpha, Ints destination, Ints destinationAlpha,
        Ints saturation) => Vector.AsVectorUInt16(
        ((source & Mask(Source)) | (sourceAlpha & Mask(SourceAlpha)) | (destination & Mask(Destination))
            | (destinationAlpha & Mask(DestinationAlpha)) | (saturation & Mask(Saturation))) ^ Mask(Constant));

    [MethodImpl(Jit.Inline)]
    public Halves For(Ints sourceAlpha) => Vector.AsVectorUInt16((sourceAlpha & Mask(SourceAlpha)) ^ Mask(Constant));

    [MethodImpl(Jit.Inline)]
    private static Ints Mask(uint bytes) => SplatInt((int)bytes);

    private static uint Join(uint color, uint alpha) => (color & 0x00FFFFFF) | (alpha & 0xFF000000);
}

/// <summary>Blending, logic operations and the write mask (sections 4.1.8 to 4.2.2), on 8-bit channels.</summary>
internal unsafe struct ByteOutput
{
    public OutputMode Mode;
    public BlendFactor SourceFactor, DestinationFactor;
    public LogicOperation Logic;
    public uint WriteMask;

    private interface IMerge
    {
        static abstract Ints Merge(in ByteOutput output, Ints source, Ints destination);
    }

    /// <summary>False if the target needs more than this can do.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool TryMake(in ColorTarget target, RenderState state, out ByteOutput output)
    {
        output = new ByteOutput { WriteMask = ColorCoding.BytesOf(target.Channels) };
        TexelFormat format = target.Layers[0].Format;
        (BlendRule color, BlendRule alpha, Vector4 constant) = state.Blending;
        if (!format.IsPacked || target.IsSrgb || ColorCoding.SpreadsRed(format)
            || (target.Blends && (color.Mode != alpha.Mode || state.Blending.ReadsSecondSource)))
        {
            return false;
        }
        if (state.Logic is { } logic)
        {
            (output.Mode, output.Logic) = (OutputMode.Logic, logic);
        }
        else if (target.Blends)
        {
            uint bytes = PixelValue.FromColor(constant);
            output.Mode = color.Mode;
            output.SourceFactor = BlendFactor.Of(color.Source, bytes).WithAlphaOf(BlendFactor.Of(alpha.Source, bytes));
            output.DestinationFactor =
                BlendFactor.Of(color.Destination, bytes).WithAlphaOf(BlendFactor.Of(alpha.Destination, bytes));
        }
        return true;
    }

    /// <summary>Returns how many pixels changed, if asked to count them.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly int Write(FragmentQueue queue, Wide4* colors, int* pixels, bool countsChanges) => Mode switch
    {
        OutputMode.Replace => Write<Replace>(queue, colors, pixels, countsChanges),
        OutputMode.Add when SourceFactor.ReadsOnlySourceAlpha && DestinationFactor.ReadsOnlySourceAlpha =>
            Write<AlphaBlend>(queue, colors, pixels, countsChanges),
        <= OutputMode.ReverseSubtract => Write<Blend>(queue, colors, pixels, countsChanges),
        _ => Write<Unweighted>(queue, colors, pixels, countsChanges),
    };

    [MethodImpl(Jit.Kernel)]
    private readonly int Write<T>(FragmentQueue queue, Wide4* colors, int* pixels, bool countsChanges) where T : IMerge
    {
        int changed = 0;
        Ints writeMask = SplatInt((int)WriteMask);
        for (Fragments* block = queue.Blocks, end = block + queue.Count; block < end; block++, colors++)
        {
            var target = (Ints*)(pixels + block->Offset);
            Ints old = *target;
            Ints merged = Vector.ConditionalSelect(block->Mask & writeMask, T.Merge(this, colors->ToRgba8(), old), old);
            *target = merged;
            if (countsChanges)
            {
                // Alpha is not seen in the window, so it does not count as a change.
                changed += Lanes.CountSet(-((merged ^ old) & SplatInt(0xFFFFFF)));
            }
        }
        return changed;
    }

    /// <summary>The weighted sum or difference of two colours, divided by 255 and rounded once.</summary>
    [MethodImpl(Jit.Inline)]
    private static Ints Mix(OutputMode mode, Ints source, Halves sourceFactors, Ints destination,
        Halves destinationFactors)
    {
        Halves s = Vector.AsVectorUInt16(source), d = Vector.AsVectorUInt16(destination), low = new(0xFF);
        Halves redBlue = Mix(mode, (s & low) * (sourceFactors & low), (d & low) * (destinationFactors & low));
        Halves greenAlpha = Mix(mode, (s >> 8) * (sourceFactors >> 8), (d >> 8) * (destinationFactors >> 8));
        return Vector.AsVectorInt32((redBlue >> 8) | Vector.AndNot(greenAlpha, low));
    }

    /// <summary>The result is in the high byte.</summary>
    [MethodImpl(Jit.Inline)]
    private static Halves Mix(OutputMode mode, Halves source, Halves destination)
    {
        Halves sum = mode == OutputMode.Add ? Vector.Min(Vector.AddSaturate(source, destination), new Halves(255 * 255))
            : mode == OutputMode.Subtract ? Vector.SubtractSaturate(source, destination)
            : Vector.SubtractSaturate(destination, source);
        sum += new Halves(128);
        return sum + (sum >> 8);
    }

    [MethodImpl(Jit.Inline)]
    private static Ints AlphaInAllBytes(Ints color) => (color >>> 24) * SplatInt(0x01010101);

    private struct Replace : IMerge
    {
        [MethodImpl(Jit.Inline)]
        public static Ints Merge(in ByteOutput output, Ints source, Ints destination) => source;
    }

    /// <summary>
    /// Transparency and additive light: the same as <see cref="Blend"/>, with the terms that are zero left out.
    /// </summary>
    private struct AlphaBlend : IMerge
    {
        [MethodImpl(Jit.Inline)]
        public static Ints Merge(in ByteOutput output, Ints source, Ints destination)
        {
            Ints alpha = AlphaInAllBytes(source);
            return Mix(OutputMode.Add, source, output.SourceFactor.For(alpha), destination,
                output.DestinationFactor.For(alpha));
        }
    }

    private struct Blend : IMerge
    {
        [MethodImpl(Jit.Inline)]
        public static Ints Merge(in ByteOutput output, Ints source, Ints destination)
        {
            Ints sourceAlpha = AlphaInAllBytes(source), destinationAlpha = AlphaInAllBytes(destination);
            Ints saturation = Vector.AsVectorInt32(
                Vector.Min(Vector.AsVectorByte(sourceAlpha), Vector.AsVectorByte(~destinationAlpha)));
            return Mix(output.Mode,
                source, output.SourceFactor.For(source, sourceAlpha, destination, destinationAlpha, saturation),
                destination,
                output.DestinationFactor.For(source, sourceAlpha, destination, destinationAlpha, saturation));
        }
    }

    private struct Unweighted : IMerge
    {
        [MethodImpl(Jit.Inline)]
        public static Ints Merge(in ByteOutput output, Ints source, Ints destination) => output.Mode switch
        {
            OutputMode.Min =>
                Vector.AsVectorInt32(Vector.Min(Vector.AsVectorByte(source), Vector.AsVectorByte(destination))),
            OutputMode.Max =>
                Vector.AsVectorInt32(Vector.Max(Vector.AsVectorByte(source), Vector.AsVectorByte(destination))),
            _ => output.Logic.Apply(source, destination),
        };
    }
}
