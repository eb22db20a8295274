namespace GlRepl.Raster;

/// <summary>Blending, logic operations and the write mask (sections 4.1.8 to 4.2.2), on 8-bit channels.</summary>
internal unsafe struct ByteOutput
{
    public OutputMode Mode;
    public BlendFactor SourceFactor, DestinationFactor;
    public LogicOperation Logic;
    public uint WriteMask;

    /// <summary>A source colour, with as much worked out as needs no destination.</summary>
    private interface IMerge<TSelf>
    {
        static abstract TSelf For(in ByteOutput output, Ints source);

        Ints Merge(in ByteOutput output, Ints destination);
    }

    public readonly bool IsCommon => Mode == OutputMode.Replace || IsAlphaBlend;

    private readonly bool IsAlphaBlend =>
        Mode == OutputMode.Add && SourceFactor.ReadsOnlySourceAlpha && DestinationFactor.ReadsOnlySourceAlpha;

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
        OutputMode.Replace => WriteRow<Replace>(queue, colors, pixels, countsChanges),
        _ when IsAlphaBlend => WriteRow<AlphaBlend>(queue, colors, pixels, countsChanges),
        <= OutputMode.ReverseSubtract => WriteRow<Blend>(queue, colors, pixels, countsChanges),
        _ => WriteRow<Unweighted>(queue, colors, pixels, countsChanges),
    };

    /// <summary>Takes the colours straight from the vertices, where it <see cref="IsCommon"/>.</summary>
    /// <param name="tints">What to multiply them by, if anything.</param>
    [MethodImpl(Jit.Inline)]
    public readonly void WriteVertexColors(FragmentQueue queue, RenderState state, Wide4* tints, int* pixels)
    {
        if (Mode == OutputMode.Replace)
        {
            WriteRamps<Replace>(queue, state, tints, pixels);
        }
        else
        {
            WriteRamps<AlphaBlend>(queue, state, tints, pixels);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private readonly int WriteRow<T>(FragmentQueue queue, Wide4* colors, int* pixels, bool countsChanges)
        where T : struct, IMerge<T>
    {
        int changed = 0;
        Ints writeMask = SplatInt((int)WriteMask);
        for (Fragments* block = queue.Blocks, end = block + queue.Count; block < end; block++, colors++)
        {
            Ints changes = Store(T.For(this, colors->ToRgba8()), block, pixels, writeMask);
            if (countsChanges)
            {
                // Alpha is not seen in the window, so it does not count as a change.
                changed += Lanes.CountSet(-(changes & SplatInt(0xFFFFFF)));
            }
        }
        return changed;
    }

    /// <summary>For a primitive of one colour, the source's half of the work is done once.</summary>
    [MethodImpl(Jit.Kernel)]
    private readonly void WriteRamps<T>(FragmentQueue queue, RenderState state, Wide4* tints, int* pixels)
        where T : struct, IMerge<T>
    {
        Ints writeMask = SplatInt((int)WriteMask);
        Fragments* blocks = queue.Blocks, block = blocks;
        (int backShift, bool isFlat) = (state.Layout.BackShift, state.Raster.FlatShading);
        for (FragmentRun* run = queue.Runs, lastRun = run + queue.RunCount; run < lastRun; run++)
        {
            var ramp = new Varyings.ColorRamp(run->Primitive, VertexLayout.Color, backShift, isFlat);
            Fragments* end = blocks + run->End;
            if (ramp.IsLevel && tints == null)
            {
                T source = T.For(this, ramp.Level.ToRgba8());
                do
                {
                    Store(source, block, pixels, writeMask);
                }
                while (++block < end);
                continue;
            }
            do
            {
                Wide4 color = ramp.At(block);
                if (tints != null)
                {
                    color = color.Times(*tints++);
                }
                Store(T.For(this, color.ToRgba8()), block, pixels, writeMask);
            }
            while (++block < end);
        }
    }

    /// <summary>Returns the bits that have changed.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly Ints Store<T>(in T source, Fragments* block, int* pixels, Ints writeMask)
        where T : struct, IMerge<T>
    {
        var target = (Ints*)(pixels + block->Offset);
        Ints old = *target, changes = (source.Merge(this, old) ^ old) & block->Mask & writeMask;
        *target = old ^ changes;
        return changes;
    }

    [MethodImpl(Jit.Inline)]
    private static Ints AlphaInAllBytes(Ints color) => (color >>> 24) * SplatInt(0x01010101);

    private readonly struct Replace(Ints source) : IMerge<Replace>
    {
        [MethodImpl(Jit.Inline)]
        public static Replace For(in ByteOutput output, Ints source) => new(source);

        [MethodImpl(Jit.Inline)]
        public Ints Merge(in ByteOutput output, Ints destination) => source;
    }

    /// <summary>
    /// Transparency and additive light: the same as <see cref="Blend"/>, with the terms that are zero left out.
    /// </summary>
    private readonly struct AlphaBlend : IMerge<AlphaBlend>
    {
        private readonly HalfColor weighted, destinationFactors;

        [MethodImpl(Jit.Inline)]
        private AlphaBlend(in ByteOutput output, Ints source)
        {
            Ints alpha = AlphaInAllBytes(source);
            weighted = HalfColor.Of(source).Times(HalfColor.Of(output.SourceFactor.For(alpha)));
            destinationFactors = HalfColor.Of(output.DestinationFactor.For(alpha));
        }

        [MethodImpl(Jit.Inline)]
        public static AlphaBlend For(in ByteOutput output, Ints source) => new(output, source);

        [MethodImpl(Jit.Inline)]
        public Ints Merge(in ByteOutput output, Ints destination) =>
            HalfColor.Mix(OutputMode.Add, weighted, HalfColor.Of(destination).Times(destinationFactors));
    }

    private readonly struct Blend(Ints source) : IMerge<Blend>
    {
        [MethodImpl(Jit.Inline)]
        public static Blend For(in ByteOutput output, Ints source) => new(source);

        [MethodImpl(Jit.Inline)]
        public Ints Merge(in ByteOutput output, Ints destination)
        {
            Ints sourceAlpha = AlphaInAllBytes(source), destinationAlpha = AlphaInAllBytes(destination);
            Ints saturation = Vector.AsVectorInt32(
                Vector.Min(Vector.AsVectorByte(sourceAlpha), Vector.AsVectorByte(~destinationAlpha)));
            Ints ofSource = output.SourceFactor.For(source, sourceAlpha, destination, destinationAlpha, saturation);
            Ints ofDestination =
                output.DestinationFactor.For(source, sourceAlpha, destination, destinationAlpha, saturation);
            return HalfColor.Mix(output.Mode, HalfColor.Of(source).Times(HalfColor.Of(ofSource)),
                HalfColor.Of(destination).Times(HalfColor.Of(ofDestination)));
        }
    }

    private readonly struct Unweighted(Ints source) : IMerge<Unweighted>
    {
        [MethodImpl(Jit.Inline)]
        public static Unweighted For(in ByteOutput output, Ints source) => new(source);

        [MethodImpl(Jit.Inline)]
        public Ints Merge(in ByteOutput output, Ints destination) => output.Mode switch
        {
            OutputMode.Min =>
                Vector.AsVectorInt32(Vector.Min(Vector.AsVectorByte(source), Vector.AsVectorByte(destination))),
            OutputMode.Max =>
                Vector.AsVectorInt32(Vector.Max(Vector.AsVectorByte(source), Vector.AsVectorByte(destination))),
            _ => output.Logic.Apply(source, destination),
        };
    }
}
