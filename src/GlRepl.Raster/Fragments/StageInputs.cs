namespace GlRepl.Raster;

/// <summary>Fills the rows of the queue that a stage asks for in <see cref="FragmentStage.Inputs"/>.</summary>
internal static unsafe class StageInputs
{
    public static void Fill(FragmentQueue queue, RenderState state)
    {
        FragmentInputs inputs = state.Shader.Inputs;
        if ((inputs & FragmentInputs.PositionXy) != 0)
        {
            FillXy(queue);
        }
        if ((inputs & FragmentInputs.PositionZw) != 0)
        {
            FillZw(queue, state.DepthCoding);
        }
        if ((inputs & (FragmentInputs.LinearWeights | FragmentInputs.CentroidWeights)) != 0)
        {
            FillWeights(queue);
        }
        if ((inputs & FragmentInputs.CentroidWeights) != 0 && state.Raster.Multisamples)
        {
            MoveToCentroids(queue, state.Targets.Samples);
        }
        for (int i = 0; (inputs & FragmentInputs.PointCoords) != 0 && i < queue.Count; i++)
        {
            queue.PointCoords[i].X = queue.Blocks[i].Weight1 + Splat(0.5f);
            queue.PointCoords[i].Y = queue.Blocks[i].Weight2 + Splat(0.5f);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void FillXy(FragmentQueue queue)
    {
        for (int i = 0; i < queue.Count; i++)
        {
            queue.Positions[i].X = ToFloats(queue.WindowX(i)) + Splat(0.5f);
            queue.Positions[i].Y = ToFloats(queue.WindowY(i)) + Splat(0.5f);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void FillZw(FragmentQueue queue, DepthCoding coding)
    {
        for (int run = 0, i = 0; run < queue.RunCount; run++)
        {
            var corners = new Corners(queue.Runs[run].Primitive);
            for (; i < queue.Runs[run].End; i++)
            {
                Fragments* block = queue.Blocks + i;
                Wide4* position = queue.Positions + i;
                position->Z = coding.ToUnit(block->Depth);
                position->W = corners.NearnessAt(block->Weight1, block->Weight2) * Splat(corners.InverseW);
            }
        }
    }

    /// <summary>Takes the perspective out of the weights again. Each centroid starts at its pixel's centre.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void FillWeights(FragmentQueue queue)
    {
        for (int run = 0, i = 0; run < queue.RunCount; run++)
        {
            var corners = new Corners(queue.Runs[run].Primitive);
            for (; i < queue.Runs[run].End; i++)
            {
                Weights* weights = queue.Weights + i;
                Floats weight1 = weights->Centroid1 = queue.Blocks[i].Weight1;
                Floats weight2 = weights->Centroid2 = queue.Blocks[i].Weight2;
                Floats nearness = corners.NearnessAt(weight1, weight2);
                weights->Linear1 = weights->LinearCentroid1 = weight1 * corners.Farness1 * nearness;
                weights->Linear2 = weights->LinearCentroid2 = weight2 * corners.Farness2 * nearness;
            }
        }
    }

    /// <summary>Where a pixel is partly covered, its values are taken at the first of its samples that is.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void MoveToCentroids(FragmentQueue queue, int samples)
    {
        for (int run = 0, i = 0; run < queue.RunCount; run++)
        {
            Primitive* primitive = queue.Runs[run].Primitive;
            var corners = new Corners(primitive);
            (Vector2 slopes1, Vector2 slopes2) = SlopesOf(primitive);
            for (; i < queue.Runs[run].End; i++)
            {
                Ints bits = queue.SampleBits[i];
                Ints isPartial = ~Vector.Equals(bits, SplatInt((1 << samples) - 1)) & queue.Blocks[i].Mask;
                Weights* weights = queue.Weights + i;
                Floats linear1 = weights->Linear1, linear2 = weights->Linear2;
                for (int sample = samples - 1; sample >= 0 && isPartial != Ints.Zero; sample--)
                {
                    Vector2 offset = SamplePattern.Offset(samples, sample);
                    Ints isCovered = SampleCoverage.HasSample(bits, sample) & isPartial;
                    linear1 = Select(isCovered, weights->Linear1 + Splat(Vector2.Dot(slopes1, offset)), linear1);
                    linear2 = Select(isCovered, weights->Linear2 + Splat(Vector2.Dot(slopes2, offset)), linear2);
                }
                Floats near1 = linear1 / corners.Farness1, near2 = linear2 / corners.Farness2;
                Floats sum = Floats.One + (near1 - linear1) + (near2 - linear2);
                (weights->LinearCentroid1, weights->LinearCentroid2) = (linear1, linear2);
                weights->Centroid1 = Select(isPartial, near1 / sum, weights->Centroid1);
                weights->Centroid2 = Select(isPartial, near2 / sum, weights->Centroid2);
            }
        }
    }

    /// <summary>How much each weight changes from pixel to pixel, before perspective.</summary>
    private static (Vector2 Of1, Vector2 Of2) SlopesOf(Primitive* primitive)
    {
        WindowVertex* v0 = primitive->V0, v1 = primitive->V1, v2 = primitive->V2;
        Vector2 side1 = new(v1->X - v0->X, v1->Y - v0->Y), side2 = new(v2->X - v0->X, v2->Y - v0->Y);
        if (primitive->Kind != PrimitiveKind.Triangle)
        {
            return (side1 * 256 / Math.Max(1, side1.LengthSquared()), default);
        }
        float scale = 256f / Footprint.DoubleArea(v0, v1, v2);
        return (new Vector2(side2.Y, -side2.X) * scale, new Vector2(-side1.Y, side1.X) * scale);
    }

    /// <summary>The w of a primitive's vertices, as multiples of that of V0.</summary>
    private readonly struct Corners(Primitive* primitive)
    {
        public readonly float InverseW = primitive->V0->InverseW;
        public readonly float Farness1 = FarnessOf(primitive->V1, primitive->V0);
        public readonly float Farness2 = FarnessOf(primitive->V2, primitive->V0);

        /// <summary>The w of V0 over that of the fragment.</summary>
        [MethodImpl(Jit.Inline)]
        public Floats NearnessAt(Floats weight1, Floats weight2) => Farness1 == 1 && Farness2 == 1 ? Floats.One
            : Floats.One / Fma(weight1, Splat(Farness1 - 1), Fma(weight2, Splat(Farness2 - 1), Floats.One));

        private static float FarnessOf(WindowVertex* vertex, WindowVertex* v0) =>
            vertex == v0 ? 1 : v0->InverseW / vertex->InverseW;
    }
}
