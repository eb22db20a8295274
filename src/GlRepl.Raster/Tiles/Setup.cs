namespace GlRepl.Raster;

/// <summary>
/// A primitive in each lane, as the scanner sees it in one tile: a rectangle cut by up to three edges, and the weights
/// of V1 and V2 as linear functions of the distance from V0.
/// </summary>
internal unsafe struct Setup
{
    /// <summary>Relative to the tile, and within it.</summary>
    public Ints Left, Bottom, Right, Top;
    public Edges Edge0, Edge1, Edge2;

    /// <summary>
    /// V0 relative to the tile, in pixels. Measuring from there makes values independent of tile and scissor.
    /// </summary>
    public Floats OriginX, OriginY;
    public Floats Weight1X, Weight1Y, Weight2X, Weight2Y;
    public Floats Depth, Depth1, Depth2;

    /// <summary>The w of V0 over that of V1, and of V2.</summary>
    public Floats Nearness1, Nearness2;

    public int EdgeCount;

    /// <summary>In some lane the vertices differ in w.</summary>
    public bool HasPerspective;

    /// <summary>
    /// Every lane of the group must hold a primitive. Triangles can be seen from a sample that lies so many subpixels
    /// from each pixel's centre.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public void Prepare(Primitive** group, RenderState state, int tileX, int tileY, int sampleX = 0, int sampleY = 0)
    {
        PixelRect scissor = state.Raster.Scissor;
        Wide4 v0 = Records.Collect((float***)group, 0);
        Ints x0 = Vector.AsVectorInt32(v0.X) - SplatInt((tileX << 8) + sampleX);
        Ints y0 = Vector.AsVectorInt32(v0.Y) - SplatInt((tileY << 8) + sampleY);
        OriginX = ToFloats(x0) * Splat(1f / 256);
        OriginY = ToFloats(y0) * Splat(1f / 256);
        Depth = v0.Z;
        switch (group[0]->Kind)
        {
            case PrimitiveKind.Triangle:
                ForTriangles(group, state.Raster, v0, x0, y0);
                scissor = scissor.Intersect(state.Raster.Viewport.Bounds);
                break;
            case PrimitiveKind.Line:
                ForLines(group, state.Raster, v0, x0, y0);
                break;
            default:
                ForRectangles(group, state, tileX, tileY);
                break;
        }
        Left = Vector.Max(Left, SplatInt(Math.Max(scissor.Left - tileX, 0)));
        Bottom = Vector.Max(Bottom, SplatInt(Math.Max(scissor.Bottom - tileY, 0)));
        Right = Vector.Min(Right, SplatInt(Math.Min(scissor.Right - tileX, Tile.Size)));
        Top = Vector.Min(Top, SplatInt(Math.Min(scissor.Top - tileY, Tile.Size)));
        if (EdgeCount != 0 && Lanes.SignBits(SplatInt(2 * Lanes.Count) - (Top - Bottom)) != 0)
        {
            NarrowRows();
        }
    }

    /// <summary>
    /// The spans of one lane's primitive in a vector of rows from <paramref name="y"/>. An empty one starts at the end
    /// of the tile and ends at 0.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static void CutRows(Setup* s, nint lane, int y, out Ints left, out Ints right)
    {
        Ints rows = SplatInt(y) + Ints.Indices;
        left = Lanes.Pick(&s->Left, lane);
        right = Lanes.Pick(&s->Right, lane);
        if (s->EdgeCount != 0)
        {
            Edges.Cut(&s->Edge0, lane, rows, ToFloats(rows), ref left, ref right);
            Edges.Cut(&s->Edge1, lane, rows, ToFloats(rows), ref left, ref right);
            if (s->EdgeCount == 3)
            {
                Edges.Cut(&s->Edge2, lane, rows, ToFloats(rows), ref left, ref right);
            }
        }
        Ints isDrawn = Vector.AndNot(((left - right) & (rows - Lanes.Pick(&s->Top, lane))) >> 31,
            (rows - Lanes.Pick(&s->Bottom, lane)) >> 31);
        left = Select(isDrawn, left, SplatInt(Tile.Size));
        right &= isDrawn;
    }

    [MethodImpl(Jit.Kernel)]
    private void NarrowRows()
    {
        Floats bottom = Floats.Zero, top = Splat(Tile.Size);
        Edge0.Narrow(Left, Right, ref bottom, ref top);
        Edge1.Narrow(Left, Right, ref bottom, ref top);
        if (EdgeCount == 3)
        {
            Edge2.Narrow(Left, Right, ref bottom, ref top);
        }
        Bottom = Vector.Max(Bottom, Truncate(Vector.MinNative(bottom, Splat(Tile.Size))));
        Top = Vector.Min(Top, Truncate(Vector.MaxNative(top, Splat(-2))) + SplatInt(2));
    }

    [MethodImpl(Jit.Kernel)]
    private void ForTriangles(Primitive** group, RasterState state, in Wide4 v0, Ints x0, Ints y0)
    {
        Take(Records.Collect((float***)group, 1), v0, out Ints dx1, out Ints dy1, out Depth1, out Nearness1);
        Take(Records.Collect((float***)group, 2), v0, out Ints dx2, out Ints dy2, out Depth2, out Nearness2);
        HasPerspective = !(Nearness1 == Floats.One && Nearness2 == Floats.One);

        // A smooth triangle touches pixels whose centres it misses.
        int reach = state.SmoothPolygons ? 128 : 0;
        Bound(x0 + Vector.Min(Vector.Min(dx1, dx2), Ints.Zero), x0 + Vector.Max(Vector.Max(dx1, dx2), Ints.Zero),
            SplatInt(reach), out Left, out Right);
        Bound(y0 + Vector.Min(Vector.Min(dy1, dy2), Ints.Zero), y0 + Vector.Max(Vector.Max(dy1, dy2), Ints.Zero),
            SplatInt(reach), out Bottom, out Top);
        EdgeCount = 3;
        SetSide(ref Edge0, x0, y0, dx1, dy1, reach);
        SetSide(ref Edge1, x0 + dx1, y0 + dy1, dx2 - dx1, dy2 - dy1, reach);
        SetSide(ref Edge2, x0, y0, -dx2, -dy2, reach);

        // The products nearly cancel in a sliver. Where the area is small enough, integers give it exactly.
        Floats area = ToFloats(dx1) * ToFloats(dy2) - ToFloats(dy1) * ToFloats(dx2);
        Floats scale =
            Splat(256) / Select(Vector.LessThan(area, Splat(1 << 30)), ToFloats(dx1 * dy2 - dy1 * dx2), area);
        Weight1X = ToFloats(dy2) * scale;
        Weight1Y = ToFloats(-dx2) * scale;
        Weight2X = ToFloats(-dy1) * scale;
        Weight2Y = ToFloats(dx1) * scale;
        if (state.OffsetsFill)
        {
            Depth += state.DepthOffset(Depth1 * Weight1X + Depth2 * Weight2X, Depth1 * Weight1Y + Depth2 * Weight2Y);
        }
    }

    /// <summary>A parallelogram: the segment, moved each way along its minor axis (section 3.4.2).</summary>
    [MethodImpl(Jit.Kernel)]
    private void ForLines(Primitive** group, RasterState state, in Wide4 v0, Ints x0, Ints y0)
    {
        Take(Records.Collect((float***)group, 1), v0, out Ints dx, out Ints dy, out Depth1, out Nearness1);
        HasPerspective = Nearness1 != Floats.One;
        Nearness2 = Depth2 = Weight2X = Weight2Y = Floats.Zero;
        var spans = new LineSpans(x0 + dx, y0 + dy, x0, y0, state.WholeLineWidth);
        bool isRectangle = Footprint.LinesAreRectangles(state);
        Ints steep = spans.IsSteep, half = SplatInt(state.WholeLineWidth * 128);

        // All fragments of an aliased line's column have the same values; a smooth line's vary along it.
        Floats alongX = ToFloats(isRectangle ? dx : Vector.AndNot(dx, steep)),
            alongY = ToFloats(isRectangle ? dy : dy & steep);
        Floats square = Vector.MaxNative(alongX * alongX + alongY * alongY, Floats.One);
        Weight1X = alongX * Splat(256) / square;
        Weight1Y = alongY * Splat(256) / square;
        if (isRectangle)
        {
            // Half of its width and of a pixel's diagonal, measured along the minor axis.
            Floats longer = Vector.MaxNative(Vector.MaxNative(Vector.Abs(alongX), Vector.Abs(alongY)), Floats.One);
            half = Truncate(Vector.SquareRoot(square) / longer * Splat(state.LineWidth * 128 + 182)) + SplatInt(2);
        }

        // The ends may lie half a pixel from the first and last centres. Only a level line's bounds must be exact.
        Ints spare = SplatInt(256);
        Bound(x0 + Vector.Min(dx, Ints.Zero), x0 + Vector.Max(dx, Ints.Zero), half + spare, out Left, out Right);
        Bound(y0 + Vector.Min(dy, Ints.Zero), y0 + Vector.Max(dy, Ints.Zero),
            half + Vector.AndNot(spare, Vector.Equals(dy, Ints.Zero)), out Bottom, out Top);
        if (!isRectangle)
        {
            Ints low = spans.First + ((Ints.One - spans.Length) & (spans.Step >> 31)), high = low + spans.Length;
            Left = Select(steep, Left, low);
            Right = Select(steep, Right, high);
            Bottom = Select(steep, low, Bottom);
            Top = Select(steep, high, Top);
        }
        Top = Select(Vector.Equals(dx | dy, Ints.Zero), Bottom, Top);

        // Going up, or to the right, the first edge is the one on the right hand.
        dx *= -spans.Step;
        dy *= -spans.Step;
        Ints shiftX = half & steep, shiftY = -Vector.AndNot(half, steep);
        EdgeCount = 2;
        Edge0.Set(x0 + shiftX, y0 + shiftY, dx, dy);
        Edge1.Set(x0 - shiftX, y0 - shiftY, -dx, -dy);
    }

    /// <summary>
    /// Points and images: every pixel has the values of the one vertex, but for a sprite's coordinates.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private void ForRectangles(Primitive** group, RenderState state, int tileX, int tileY)
    {
        Depth1 = Depth2 = Weight1X = Weight1Y = Weight2X = Weight2Y = Floats.Zero;
        (EdgeCount, HasPerspective) = (0, false);
        bool isPoint = group[0]->Kind == PrimitiveKind.Point;
        PixelRect* bounds = stackalloc PixelRect[16];
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            Primitive* primitive = group[lane];
            bounds[lane] = isPoint ? Footprint.OfPoint(primitive->V0, state) : primitive->Image->Bounds;
        }
        if (isPoint && (state.ReplacedCoords != 0 || (state.Shader.Inputs & FragmentInputs.PointCoords) != 0))
        {
            float* widths = stackalloc float[16];
            for (int lane = 0; lane < Lanes.Count; lane++)
            {
                widths[lane] = Footprint.PointWidth(group[lane]->V0, state);
            }
            Weight1X = Floats.One / Vector.Load(widths);
            Weight2Y = state.Raster.SpriteOriginIsUpper ? -Weight1X : Weight1X;
        }
        Wide4 sides = Records.Collect((float*)bounds);
        Left = Vector.AsVectorInt32(sides.X) - SplatInt(tileX);
        Bottom = Vector.AsVectorInt32(sides.Y) - SplatInt(tileY);
        Right = Vector.AsVectorInt32(sides.Z) - SplatInt(tileX);
        Top = Vector.AsVectorInt32(sides.W) - SplatInt(tileY);
    }

    [MethodImpl(Jit.Inline)]
    private static void Take(in Wide4 vertex, in Wide4 v0, out Ints dx, out Ints dy, out Floats depthChange,
        out Floats nearness)
    {
        dx = Vector.AsVectorInt32(vertex.X) - Vector.AsVectorInt32(v0.X);
        dy = Vector.AsVectorInt32(vertex.Y) - Vector.AsVectorInt32(v0.Y);
        depthChange = vertex.Z - v0.Z;
        nearness = vertex.W / v0.W;
    }

    /// <summary>The pixels whose centres lie from one coordinate up to another, or within reach of them.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Bound(Ints low, Ints high, Ints reach, out Ints first, out Ints end)
    {
        first = (low - reach + SplatInt(255)) >> 8;
        end = (high + reach + SplatInt(255)) >> 8;
    }

    [MethodImpl(Jit.Inline)]
    private static void SetSide(ref Edges edges, Ints x, Ints y, Ints dx, Ints dy, int reach)
    {
        if (reach != 0)
        {
            x += ((dy >> 31) | Ints.One) * reach;
            y -= ((dx >> 31) | Ints.One) * reach;
        }
        edges.Set(x, y, dx, dy);
    }
}
