namespace GlRepl.Raster;

internal enum TextureShape { Line, Plane, Volume, Cube }

internal enum MipFilter { None, Nearest, Linear }

/// <summary>A complete texture and how it is sampled: chooses each fragment's face, levels and filter (section 3.8.8).</summary>
internal unsafe struct Sampler
{
    public const int LevelsPerFace = 14;

    /// <summary>Face by face. Every image in use is wrapped as <see cref="Wrapping"/> says.</summary>
    public TextureImage?[] Images;
    public TextureShape Shape;
    public int BaseLevel, LastLevel;
    public Wrapping Wrapping;
    public bool MinifiesLinearly, MagnifiesLinearly;
    public MipFilter MipFilter;
    public float LodBias, MinLod, MaxLod;

    /// <summary>For a depth texture: which channels (bit 0 for red) take the depth; the rest are 0, and alpha 1.</summary>
    public int DepthChannels;
    public Comparison? ShadowComparison;

    /// <summary>Replaces each block's texture coordinates with its texel colours.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly void Sample(FragmentQueue queue, Wide4* values)
    {
        if (DepthChannels != 0)
        {
            Sample<DepthFilter, Floats>(queue, values);
        }
        else if (Shape == TextureShape.Volume)
        {
            Sample<ColorFilter<Volume>, SplitColor>(queue, values);
        }
        else
        {
            // A line is a plane whose rows are no distance apart.
            Sample<ColorFilter<Flat>, SplitColor>(queue, values);
        }
    }

    [MethodImpl(Jit.Inline)]
    private readonly void Sample<TFilter, TValue>(FragmentQueue queue, Wide4* values)
        where TFilter : IFilter<TValue> where TValue : struct
    {
        if (MipFilter == MipFilter.None && MinifiesLinearly == MagnifiesLinearly && Shape != TextureShape.Cube)
        {
            SampleBaseLevel<TFilter, TValue>(values, queue.Count);
            return;
        }
        ChooseLevels(values, queue.Count, (Choice*)queue.Temporary);
        SampleChosenLevels<TFilter, TValue>(queue, values, (Choice*)queue.Temporary);
    }

    [MethodImpl(Jit.Kernel)]
    private readonly void SampleBaseLevel<TFilter, TValue>(Wide4* values, int count)
        where TFilter : IFilter<TValue> where TValue : struct
    {
        var level = new SampledLevel(Images[BaseLevel]!, Wrapping, MagnifiesLinearly);

        // Two loops, so that the texel loads of many blocks are under way at once.
        for (int i = 0; i < count; i++)
        {
            TFilter.Locate(level, Fold(values[i].Xyz), (Place*)(values + i));
        }
        for (int i = 0; i < count; i++)
        {
            values[i] = TFilter.ToColor(this, TFilter.Read(this, level, (Place*)(values + i)));
        }
    }

    /// <summary>Also leaves the coordinates folded, and on their face.</summary>
    [MethodImpl(Jit.Kernel)]
    private readonly void ChooseLevels(Wide4* values, int count, Choice* choices)
    {
        TextureImage baseImage = Images[BaseLevel]!;
        for (Wide4* end = values + count; values < end; values++, choices++)
        {
            Floats squaredScale;
            Ints firstImages = Ints.Zero;
            if (Shape == TextureShape.Cube)
            {
                firstImages = CubeMap.Project(values) * LevelsPerFace;
                squaredScale = values->W * ((float)baseImage.Width * baseImage.Width);
            }
            else
            {
                squaredScale = SquaredScale(values->Xyz, baseImage);
            }
            choices->Keys = Choose(squaredScale, out choices->Blend) + (firstImages << 2);
            *(Wide3*)values = Fold(values->Xyz);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private readonly void SampleChosenLevels<TFilter, TValue>(FragmentQueue queue, Wide4* values, Choice* choices)
        where TFilter : IFilter<TValue> where TValue : struct
    {
        Unsafe.SkipInit(out SampledLevel finer);
        Unsafe.SkipInit(out SampledLevel coarser);
        Place near, far;
        int loadedKey = -1;
        for (Fragments* block = queue.Blocks, end = block + queue.Count; block < end; block++, values++, choices++)
        {
            // Nearly always all of a block's fragments use the same levels, and this runs once.
            TValue result = default;
            for (int left = Lanes.SignBits(block->Mask); left != 0;)
            {
                int key = ((int*)&choices->Keys)[BitOperations.TrailingZeroCount(left)];
                if (key != loadedKey)
                {
                    Load(key, out finer, out coarser);
                    loadedKey = key;
                }
                TFilter.Locate(finer, values->Xyz, &near);
                TFilter.Locate(coarser, values->Xyz, &far);
                TValue value = TFilter.Read(this, finer, &near);
                if ((key & 2) != 0)
                {
                    value = TFilter.Mix(value, TFilter.Read(this, coarser, &far), choices->Blend);
                }
                Ints served = Vector.Equals(choices->Keys, SplatInt(key));
                result = TFilter.Select(served, value, result);
                left &= ~Lanes.SignBits(served);
            }
            *values = TFilter.ToColor(this, result);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private readonly void Load(int key, out SampledLevel finer, out SampledLevel coarser)
    {
        bool isLinear = (key & 1) != 0 ? MinifiesLinearly : MagnifiesLinearly;
        finer = new SampledLevel(Images[key >> 2]!, Wrapping, isLinear);
        coarser = new SampledLevel(Images[(key >> 2) + (key >> 1 & 1)]!, Wrapping, isLinear);
    }

    /// <summary>Each lane's key: its level times 4, plus 2 if the next level is mixed in, plus 1 if it is minified.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly Ints Choose(Floats squaredScale, out Floats blend)
    {
        Floats lod = Clamp(Fma(Log2(squaredScale), Splat(0.5f), Splat(LodBias)), Splat(MinLod), Splat(MaxLod));
        // Section 3.8.9: the switch to minification waits until it would not look sharper than magnification.
        float threshold = MagnifiesLinearly && !MinifiesLinearly && MipFilter != MipFilter.None ? 0.5f : 0;
        Ints minified = Vector.GreaterThan(lod, Splat(threshold)), last = SplatInt(LastLevel - BaseLevel);
        lod = Clamp(lod, Floats.Zero, Splat(LevelsPerFace));
        Floats whole = MipFilter == MipFilter.Linear ? Vector.Floor(lod) : Vector.Ceiling(lod - Splat(0.5f));
        blend = lod - whole;
        Ints level = Vector.Max(Vector.Min(Truncate(whole), last), Ints.Zero);
        Ints mixes = Vector.LessThan(level, last) & SplatInt(MipFilter == MipFilter.Linear ? 2 : 0);
        return (((level << 2) | mixes | Ints.One) & minified) + SplatInt(BaseLevel << 2);
    }

    /// <summary>The square of rho: how many texels one pixel's step crosses, at most.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly Floats SquaredScale(in Wide3 coords, TextureImage image)
    {
        Floats acrossX = Floats.Zero, acrossY = Floats.Zero;
        AddSteps(coords.X * image.Width, ref acrossX, ref acrossY);
        if (Shape != TextureShape.Line)
        {
            AddSteps(coords.Y * image.Height, ref acrossX, ref acrossY);
        }
        if (Shape == TextureShape.Volume)
        {
            AddSteps(coords.Z * image.Depth, ref acrossX, ref acrossY);
        }
        return Vector.MaxNative(acrossX, acrossY);
    }

    [MethodImpl(Jit.Inline)]
    private static void AddSteps(Floats texels, ref Floats acrossX, ref Floats acrossY)
    {
        Floats stepX = Lanes.StepInQuads(texels, 1), stepY = Lanes.StepInQuads(texels, 2);
        acrossX = Fma(stepX, stepX, acrossX);
        acrossY = Fma(stepY, stepY, acrossY);
    }

    /// <summary>Brings repeating coordinates into [0, 1]. The r of a depth texture is the depth to compare with.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly Wide3 Fold(in Wide3 coords) =>
        new(Fold(coords.X, Wrapping.S), Fold(coords.Y, Wrapping.T),
            Shape == TextureShape.Volume ? Fold(coords.Z, Wrapping.R) : coords.Z);

    [MethodImpl(Jit.Inline)]
    private static Floats Fold(Floats coord, WrapMode mode) => mode == WrapMode.Repeat ? coord - Vector.Floor(coord)
        : mode == WrapMode.MirroredRepeat ? Vector.Abs(coord - Vector.Round(coord * Splat(0.5f)) * Splat(2)) : coord;

    /// <summary>For each lane: which levels it reads, and how much of the coarser one it takes.</summary>
    private struct Choice
    {
        public Ints Keys;
        public Floats Blend;
    }
}
