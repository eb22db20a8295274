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
            Sample<ColorFilter<VolumeReader>, SplitColor>(queue, values);
        }
        else
        {
            // A line is a plane whose rows are no distance apart.
            Sample<ColorFilter<PlaneReader>, SplitColor>(queue, values);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private readonly void Sample<TFilter, TValue>(FragmentQueue queue, Wide4* values) where TFilter : IFilter<TValue> where TValue : struct
    {
        TextureImage baseImage = Images[BaseLevel]!;
        bool needsLod = MipFilter != MipFilter.None || MinifiesLinearly != MagnifiesLinearly;
        if (!needsLod && Shape != TextureShape.Cube)
        {
            var level = new SampledLevel(baseImage, Wrapping, MagnifiesLinearly);
            for (Wide4* end = values + queue.Count; values < end; values++)
            {
                *values = TFilter.ToColor(this, TFilter.Sample(this, level, Fold(values->Xyz)));
            }
            return;
        }

        Unsafe.SkipInit(out SampledLevel finer);
        Unsafe.SkipInit(out SampledLevel coarser);
        int loadedKey = -1;
        for (int i = 0; i < queue.Count; i++)
        {
            Wide3 coords = values[i].Xyz;
            Floats squaredScale;
            Ints firstImages = Ints.Zero;
            if (Shape == TextureShape.Cube)
            {
                firstImages = CubeMap.Project(values + i, out squaredScale) * LevelsPerFace;
                coords = values[i].Xyz;
                squaredScale *= (float)baseImage.Width * baseImage.Width;
            }
            else
            {
                squaredScale = SquaredScale(coords, baseImage);
            }
            Ints keys = Choose(squaredScale, out Floats blend) + (firstImages << 2);
            coords = Fold(coords);

            // Nearly always all of a block's fragments use the same levels, and this runs once.
            TValue result = default;
            for (int left = Lanes.SignBits(queue.Blocks[i].Mask); left != 0;)
            {
                int key = keys[BitOperations.TrailingZeroCount(left)];
                if (key != loadedKey)
                {
                    Load(key, out finer, out coarser);
                    loadedKey = key;
                }
                TValue value = TFilter.Sample(this, finer, coords);
                if ((key & 2) != 0)
                {
                    value = TFilter.Mix(value, TFilter.Sample(this, coarser, coords), blend);
                }
                Ints served = Vector.Equals(keys, SplatInt(key));
                result = TFilter.Select(served, value, result);
                left &= ~Lanes.SignBits(served);
            }
            values[i] = TFilter.ToColor(this, result);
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
        new(Fold(coords.X, Wrapping.S), Fold(coords.Y, Wrapping.T), Shape == TextureShape.Volume ? Fold(coords.Z, Wrapping.R) : coords.Z);

    [MethodImpl(Jit.Inline)]
    private static Floats Fold(Floats coord, WrapMode mode) => mode == WrapMode.Repeat ? coord - Vector.Floor(coord)
        : mode == WrapMode.MirroredRepeat ? Vector.Abs(coord - Vector.Round(coord * Splat(0.5f)) * Splat(2)) : coord;
}
