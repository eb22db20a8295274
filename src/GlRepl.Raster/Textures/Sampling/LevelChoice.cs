namespace GlRepl.Raster;

/// <summary>For each lane: which levels it reads, and how much of the coarser one it takes (section 3.8.8).</summary>
internal unsafe struct LevelChoice
{
    public const int Minifies = 1, Mixes = 2, ImageShift = 2;

    // A smaller share of the coarser level is below the precision of a filter's weights.
    private const float LeastBlend = 1f / 512;

    // The square of a scale whose level of detail is below that.
    private const float NearlyOne = 1.002f;

    /// <summary>
    /// The number of the finer image, shifted left, with <see cref="Minifies"/> and <see cref="Mixes"/>.
    /// </summary>
    public Ints Keys;
    public Floats Blend;

    /// <summary>
    /// Also leaves the coordinates on their face, and folded unless an offset is still to be added. Each step is a loop
    /// of its own, since it is a long chain of instructions, and only short loops let the processor overlap those.
    /// Returns false, and makes no choices, if all lanes just take the base level with the magnification filter.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool Make(in Sampler sampler, in Lookup lookup, LevelChoice* choices)
    {
        if (sampler.Shape == TextureShape.Cube)
        {
            MeasureOnCube(sampler, lookup, choices);
        }
        else if (StaysOnBase(sampler, lookup, Measure(sampler, lookup, choices)))
        {
            return false;
        }
        if (sampler.UsesLod)
        {
            FindLod(sampler, lookup, choices);
            Choose(sampler, choices, choices + lookup.Count);
        }
        return true;
    }

    /// <summary>
    /// How the coordinates change from one pixel to the next: across for lane 1, and upwards for lane 2.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Wide3 StepOf(in Lookup lookup, int index, int lane)
    {
        if (lookup.Source == LevelSource.Gradients)
        {
            return (lane == 1 ? lookup.StepsX : lookup.StepsY)[index];
        }
        Wide4* value = lookup.Values + index;
        return new(
            Lanes.StepInQuads(value->X, lane), Lanes.StepInQuads(value->Y, lane), Lanes.StepInQuads(value->Z, lane));
    }

    /// <summary>
    /// Leaves the base image's key, and in <see cref="Blend"/> the square of how many texels a pixel covers.
    /// Returns the greatest of those.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private static Floats Measure(in Sampler sampler, in Lookup lookup, LevelChoice* choices)
    {
        var scale = new TexelScale(sampler);
        Ints baseKey = SplatInt(sampler.BaseLevel << ImageShift);
        Floats greatest = Floats.Zero;
        bool measures = lookup.Source != LevelSource.Explicit, folds = lookup.Offset.IsZero;
        Wide4* value = lookup.Values;
        for (int i = 0; i < lookup.Count; i++, value++, choices++)
        {
            choices->Keys = baseKey;
            if (measures)
            {
                choices->Blend = lookup.Source == LevelSource.Quads ? scale.SquaredLengthInQuads(value->Xyz)
                    : Vector.MaxNative(scale.SquaredLength(lookup.StepsX[i]), scale.SquaredLength(lookup.StepsY[i]));
                greatest = Vector.MaxNative(choices->Blend, greatest);
            }
            if (folds)
            {
                *(Wide3*)value = sampler.Wrapping.Fold(value->Xyz);
            }
        }
        return greatest;
    }

    /// <summary>The usual case in a pass over the whole picture, which reads a texel for each pixel.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool StaysOnBase(in Sampler sampler, in Lookup lookup, Floats greatestSquare)
    {
        bool isPlain = lookup.Source != LevelSource.Explicit && lookup.Lod is null;
        float limit = sampler.MinifiesLinearly == sampler.MagnifiesLinearly ? NearlyOne : 1;
        return isPlain && sampler is { LodBias: <= 0, MinLod: <= 0 }
            && Vector.LessThanOrEqualAll(greatestSquare, Splat(limit));
    }

    /// <summary>As <see cref="Measure"/>, for directions.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void MeasureOnCube(in Sampler sampler, in Lookup lookup, LevelChoice* choices)
    {
        Floats squaredSide = Splat((float)sampler.BaseImage.Width * sampler.BaseImage.Width);
        Ints baseKey = SplatInt(sampler.BaseLevel << ImageShift);
        bool measures = sampler.UsesLod && lookup.Source != LevelSource.Explicit;
        Wide4* value = lookup.Values;
        for (int i = 0; i < lookup.Count; i++, value++, choices++)
        {
            var cube = new CubeMap(value->Xyz);
            choices->Keys = baseKey + cube.Faces * (Sampler.LevelsPerFace << ImageShift);
            if (measures)
            {
                Floats acrossX = cube.SquaredLength(StepOf(lookup, i, 1));
                choices->Blend = squaredSide * Vector.MaxNative(acrossX, cube.SquaredLength(StepOf(lookup, i, 2)));
            }
            value->X = cube.S;
            value->Y = cube.T;
        }
    }

    /// <summary>Leaves the level of detail in <see cref="Blend"/>.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void FindLod(in Sampler sampler, in Lookup lookup, LevelChoice* choices)
    {
        Floats ownBias = Splat(sampler.LodBias), least = Splat(sampler.MinLod), greatest = Splat(sampler.MaxLod);
        Floats* given = lookup.Lod;
        bool isExplicit = lookup.Source == LevelSource.Explicit;
        for (nint i = 0, count = lookup.Count; i < count; i++, choices++)
        {
            Floats lod = given is null ? ownBias : ownBias + given[i];
            if (!isExplicit)
            {
                Floats bias = Clamp(lod, Splat(-Sampler.MaxLodBias), Splat(Sampler.MaxLodBias));
                lod = Fma(Log2(choices->Blend), Splat(0.5f), bias);
            }
            choices->Blend = Clamp(lod, least, greatest);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Choose(in Sampler sampler, LevelChoice* choices, LevelChoice* end)
    {
        // Section 3.8.9: the switch to minification waits until it would not look sharper than magnification.
        bool waits = sampler.MagnifiesLinearly && !sampler.MinifiesLinearly && sampler.MipFilter != MipFilter.None;
        bool mayMix = sampler.MipFilter == MipFilter.Linear;
        Floats threshold = Splat(waits ? 0.5f : 0), last = Splat(sampler.LastLevel - sampler.BaseLevel);
        Ints lastLevel = SplatInt(sampler.LastLevel - sampler.BaseLevel), mixes = SplatInt(mayMix ? Mixes : 0);
        for (; choices < end; choices++)
        {
            Ints minified = Vector.GreaterThan(choices->Blend, threshold);
            Floats lod = Clamp(choices->Blend, Floats.Zero, last);
            Floats whole = mayMix ? Vector.Floor(lod) : Vector.Ceiling(lod - Splat(0.5f));
            Ints level = Vector.Max(Vector.Min(Truncate(whole), lastLevel), Ints.Zero);
            choices->Blend = lod - whole;
            Ints flags = (Vector.GreaterThan(lod - whole, Splat(LeastBlend)) & mixes) | SplatInt(Minifies);
            choices->Keys += ((level << ImageShift) | flags) & minified;
        }
    }
}

/// <summary>Measures a step of the coordinates in texels of the base level.</summary>
internal readonly struct TexelScale
{
    private readonly float width, height, depth;
    private readonly int dimensions;

    [MethodImpl(Jit.Inline)]
    public TexelScale(in Sampler sampler)
    {
        TextureImage image = sampler.BaseImage;
        (width, height) = sampler.Wrapping.CountsTexels ? (1, 1) : (image.Width, image.Height);
        (depth, dimensions) = (image.Depth, image.Dimensions);
    }

    /// <summary>The greater of a quad's two steps. Each is measured in the lane that it leads to.</summary>
    [MethodImpl(Jit.Inline)]
    public Floats SquaredLengthInQuads(in Wide3 coords)
    {
        Floats squares = SquaredLength(new Wide3(FromFirst(coords.X), FromFirst(coords.Y), FromFirst(coords.Z)));
        return Vector.MaxNative(Lanes.SpreadInQuads(squares, 1), Lanes.SpreadInQuads(squares, 2));
    }

    [MethodImpl(Jit.Inline)]
    private static Floats FromFirst(Floats coord) => coord - Lanes.SpreadInQuads(coord, 0);

    [MethodImpl(Jit.Inline)]
    public Floats SquaredLength(in Wide3 step)
    {
        Floats along = step.X * width, sum = along * along;
        if (dimensions > 1)
        {
            along = step.Y * height;
            sum = Fma(along, along, sum);
        }
        if (dimensions > 2)
        {
            along = step.Z * depth;
            sum = Fma(along, along, sum);
        }
        return sum;
    }
}
