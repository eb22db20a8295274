namespace GlRepl.Raster;

/// <summary>How much of each scanned pixel a primitive really covers: stipples, antialiasing and bitmaps.</summary>
internal static unsafe class Coverage
{
    [MethodImpl(Jit.Kernel)]
    public static void Apply(FragmentQueue queue, RenderState renderState)
    {
        RasterState state = renderState.Raster;
        for (int run = 0, i = 0; run < queue.RunCount; run++)
        {
            Primitive* primitive = queue.Runs[run].Primitive;
            if (primitive->Kind == PrimitiveKind.Line)
            {
                OfLine(primitive, state, queue, i, queue.Runs[run].End);
                i = queue.Runs[run].End;
            }
            for (; i < queue.Runs[run].End; i++)
            {
                Ints x = queue.WindowX(i), y = queue.WindowY(i);
                ref Fragments block = ref queue.Blocks[i];
                Floats coverage = primitive->Kind switch
                {
                    PrimitiveKind.Triangle => OfTriangle(primitive, state, x, y),
                    PrimitiveKind.Point => OfPoint(primitive->V0, renderState, x, y),
                    _ => OfImage(primitive->Image, ref block, x, y),
                };
                Keep(queue, i, coverage);
            }
        }
    }

    /// <summary>The distance in pixels from a snapped coordinate to each pixel's centre.</summary>
    [MethodImpl(Jit.Inline)]
    public static Floats From(int snapped, Ints pixels) =>
        ToFloats((pixels << 8) - SplatInt(snapped)) * Splat(1f / 256);

    /// <summary>The image's pixel under each fragment.</summary>
    [MethodImpl(Jit.Inline)]
    private static Ints Sample(ImageRect* image, Ints x, Ints y) => Lanes.Gather(image->Pixels, image->IndexAt(x, y));

    [MethodImpl(Jit.Kernel)]
    private static Floats OfImage(ImageRect* image, ref Fragments block, Ints x, Ints y)
    {
        if (image->Content == ImageContent.Bitmap)
        {
            block.Mask &= Sample(image, x, y);
        }
        else if (image->Content == ImageContent.Depth)
        {
            block.Depth = ToFloats(Sample(image, x, y));
        }
        else if (image->Content == ImageContent.FloatDepth)
        {
            block.Depth = Vector.AsVectorSingle(Sample(image, x, y)) * Splat(PixelValue.MaxDepth);
        }
        return Floats.One;
    }

    [MethodImpl(Jit.Kernel)]
    private static Floats OfPoint(WindowVertex* center, RenderState state, Ints x, Ints y)
    {
        float size = Footprint.PointSize(center, state), radius = size / 2;
        if (!state.Raster.SmoothPoints)
        {
            // Section 3.3: a multisampled point that is too small fades instead.
            return size < state.PointFadeSize ? Splat(size * size / (state.PointFadeSize * state.PointFadeSize))
                : Floats.One;
        }
        Floats dx = From(center->X, x), dy = From(center->Y, y);
        Floats ramp = Saturate(Splat(radius + 0.5f) - Vector.SquareRoot(dx * dx + dy * dy));
        // The ramp sums to pi * (r^2 + 1/12); scaling it makes a point as bright as its area, however small.
        return radius < 1 ? ramp * Splat(radius * radius / (radius * radius + 1f / 12)) : ramp;
    }

    [MethodImpl(Jit.Inline)]
    private static void Keep(FragmentQueue queue, int block, Floats coverage)
    {
        queue.Blocks[block].Mask &= Vector.GreaterThan(coverage, Floats.Zero);
        queue.Coverages[block] = coverage;
    }

    /// <summary>For all of a run's blocks, which share the line's direction.</summary>
    [MethodImpl(Jit.Kernel)]
    private static void OfLine(Primitive* line, RasterState state, FragmentQueue queue, int first, int end)
    {
        WindowVertex* from = line->V1, to = line->V0;
        Vector2 direction = new Vector2(to->X - from->X, to->Y - from->Y) / 256;
        float length = direction.Length(), halfWidth = state.LineWidth / 2;
        Floats alongX = Splat(direction.X / length), alongY = Splat(direction.Y / length);
        for (int i = first; i < end; i++)
        {
            Ints x = queue.WindowX(i), y = queue.WindowY(i);
            Floats dx = From(from->X, x), dy = From(from->Y, y);
            Floats along = dx * alongX + dy * alongY, across = dy * alongX - dx * alongY;
            Floats coverage =
                state.SmoothLines ? Overlap(along, 0, length) * Overlap(across, -halfWidth, halfWidth) : Floats.One;
            if (state.StipplesLines)
            {
                coverage = Select(IsInDash(line, state, x, y, along), coverage, Floats.Zero);
            }
            Keep(queue, i, coverage);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static Ints IsInDash(Primitive* line, RasterState state, Ints x, Ints y, Floats along)
    {
        Ints steps = Truncate(Vector.MaxNative(along, Floats.Zero));
        if (!Footprint.LinesAreRectangles(state))
        {
            var span = LineSpans.Of(line->V1, line->V0, state);
            steps = (Select(span.IsSteep, y, x) - span.First) * span.Step;
        }
        Ints bit = Truncate((ToFloats(steps) + Splat(line->StippleCount + 0.5f)) / state.LineRepeat) & SplatInt(15);
        return HasBit(SplatInt(state.LinePattern), bit);
    }

    [MethodImpl(Jit.Kernel)]
    private static Floats OfTriangle(Primitive* triangle, RasterState state, Ints x, Ints y)
    {
        Floats coverage = state.SmoothPolygons ? CountSamples(triangle, x, y) : Floats.One;
        if (!state.StipplesPolygons)
        {
            return coverage;
        }
        if (state.Scale > 1)
        {
            x = Truncate((ToFloats(x) + Splat(0.5f)) / state.Scale);
            y = Truncate((ToFloats(y) + Splat(0.5f)) / state.Scale);
        }
        fixed (int* rows = state.PolygonPattern)
        {
            return Select(HasBit(Lanes.Gather(rows, y & SplatInt(31)), x & SplatInt(31)), coverage, Floats.Zero);
        }
    }

    /// <summary>
    /// Sixteen samples, no two in one row or column. A side that only cuts through a polygon is tested at the centre,
    /// so it leaves no seam.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private static Floats CountSamples(Primitive* triangle, Ints x, Ints y)
    {
        const int Samples = 16;
        Ints count = Ints.Zero;
        for (int sample = 0; sample < Samples; sample++)
        {
            float offsetX = (sample + 0.5f) / Samples - 0.5f, offsetY = (sample * 5 % Samples + 0.5f) / Samples - 0.5f;
            Ints inside = Ints.AllBitsSet;
            for (int side = 0; side < 3; side++)
            {
                bool isSmooth = ((int)triangle->Flags & ((int)PrimitiveFlags.SmoothSide << side)) != 0;
                inside &= IsLeftOf((&triangle->V0)[side], (&triangle->V0)[(side + 1) % 3], x, y,
                    isSmooth ? offsetX : 0, isSmooth ? offsetY : 0);
            }
            count -= inside;
        }
        return ToFloats(count) / Samples;
    }

    /// <summary>
    /// Worked out from the lower end, so that the two triangles on a side give opposite answers whatever the rounding.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static Ints IsLeftOf(WindowVertex* from, WindowVertex* to, Ints x, Ints y, float offsetX, float offsetY)
    {
        bool rises = to->Y > from->Y || (to->Y == from->Y && to->X < from->X);
        WindowVertex* low = rises ? from : to, high = rises ? to : from;
        Ints isLeft = Vector.GreaterThan((From(low->Y, y) + Splat(offsetY)) * (high->X - low->X),
            (From(low->X, x) + Splat(offsetX)) * (high->Y - low->Y));
        return rises ? isLeft : ~isLeft;
    }

    /// <summary>How much of the unit interval around each centre lies between two ends.</summary>
    [MethodImpl(Jit.Inline)]
    private static Floats Overlap(Floats center, float low, float high) =>
        Saturate(Vector.MinNative(center + Splat(0.5f), Splat(high))
            - Vector.MaxNative(center - Splat(0.5f), Splat(low)));

    // Vector<T> cannot shift each lane by its own amount, so the bit is found by halving.
    [MethodImpl(Jit.Inline)]
    private static Ints HasBit(Ints bits, Ints index)
    {
        for (int step = 16; step > 0; step >>= 1)
        {
            bits = Vector.ConditionalSelect(Vector.Equals(index & SplatInt(step), Ints.Zero), bits, bits >>> step);
        }
        return -(bits & Ints.One);
    }
}
