namespace GlRepl.Raster;

/// <summary>A pixel is inside where A * x + B * y + C is not negative, with x and y counted from the tile's corner.</summary>
internal struct Edge
{
    public int A, B, C;

    /// <summary>
    /// The side to the left of (dx, dy) through the vertex, moved outwards by <paramref name="bias"/>. Coordinates are
    /// within 2^22, so A and B are within 2^23 and A * x + B * y is below 2^30 across a tile: a C beyond 2^30 may be
    /// clamped without changing a sign, and the sum fits 32 bits. Pixel steps are multiples of 256, so dropping C's low
    /// bits changes no sign either.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public void Set(int dx, int dy, int vertexX, int vertexY, long bias)
    {
        A = -dy;
        B = dx;
        C = (int)Math.Max(Math.Min(((long)dy * vertexX - (long)dx * vertexY + bias) >> 8, 1 << 30), -(1 << 30));
    }
}

/// <summary>
/// Any primitive as the scanner sees it in one tile: a rectangle cut by three edges, and the weights of V1 and V2 as
/// linear functions of the distance from V0.
/// </summary>
internal unsafe struct Setup
{
    /// <summary>Relative to the tile.</summary>
    public PixelRect Bounds;
    public Edge Edge0, Edge1, Edge2;

    /// <summary>V0 relative to the tile, in pixels. Measuring from there makes values independent of tile and scissor.</summary>
    public float OriginX, OriginY;
    public float Weight1X, Weight1Y, Weight2X, Weight2Y;
    public float Depth, Depth1, Depth2;
    public float InverseW0, InverseW1, InverseW2;

    [MethodImpl(Jit.Inline)]
    public static long DoubleArea(WindowVertex* a, WindowVertex* b, WindowVertex* c) =>
        (long)(b->X - a->X) * (c->Y - a->Y) - (long)(b->Y - a->Y) * (c->X - a->X);

    /// <summary>The pixels whose centres lie among three vertices, or within <paramref name="reach"/> subpixels of them.</summary>
    [MethodImpl(Jit.Inline)]
    public static PixelRect BoundsOf(WindowVertex* a, WindowVertex* b, WindowVertex* c, int reach) => new(
        (Math.Min(a->X, Math.Min(b->X, c->X)) - reach + 255) >> 8, (Math.Min(a->Y, Math.Min(b->Y, c->Y)) - reach + 255) >> 8,
        (Math.Max(a->X, Math.Max(b->X, c->X)) + reach + 255) >> 8, (Math.Max(a->Y, Math.Max(b->Y, c->Y)) + reach + 255) >> 8);

    [MethodImpl(Jit.Inline)]
    public static float PointSize(WindowVertex* vertex, RasterState state, int sizeOffset) =>
        state.AttenuatesPoints ? float.MinNumber(((float*)vertex)[sizeOffset], Capacity.Thickness) : state.PointSize;

    /// <summary>Section 3.3.1.</summary>
    [MethodImpl(Jit.Inline)]
    public static PixelRect PointBounds(WindowVertex* vertex, RasterState state, int sizeOffset)
    {
        int size = Math.Max(1, float.ConvertToIntegerNative<int>(PointSize(vertex, state, sizeOffset) + 0.5f)) + (state.SmoothPoints ? 2 : 0);
        int left = (vertex->X + 256 - size * 128) >> 8, bottom = (vertex->Y + 256 - size * 128) >> 8;
        return new PixelRect(left, bottom, left + size, bottom + size);
    }

    [MethodImpl(Jit.Inline)]
    public void ForTriangle(Primitive* triangle, RasterState state, int tileX, int tileY, in PixelRect scissor)
    {
        WindowVertex* v0 = triangle->V0, v1 = triangle->V1, v2 = triangle->V2;
        int smooth = (int)triangle->Flags / (int)PrimitiveFlags.SmoothSide;
        SetBounds(BoundsOf(v0, v1, v2, smooth == 0 ? 0 : 128), scissor, tileX, tileY);
        int x0 = v0->X - (tileX << 8), y0 = v0->Y - (tileY << 8);
        int dx1 = v1->X - v0->X, dy1 = v1->Y - v0->Y, dx2 = v2->X - v0->X, dy2 = v2->Y - v0->Y;
        Edge0.Set(dx1, dy1, x0, y0, FillRule(dx1, dy1));
        Edge1.Set(dx2 - dx1, dy2 - dy1, x0 + dx1, y0 + dy1, FillRule(dx2 - dx1, dy2 - dy1));
        Edge2.Set(-dx2, -dy2, x0, y0, FillRule(-dx2, -dy2));
        if (smooth != 0)
        {
            WidenSmoothSides(smooth);
        }

        float scale = 256f / ((long)dx1 * dy2 - (long)dy1 * dx2);
        (Weight1X, Weight1Y, Weight2X, Weight2Y) = (dy2 * scale, -dx2 * scale, -dy1 * scale, dx1 * scale);
        SetVertices(v0, v1, v2, x0, y0);
        if (state.OffsetsFill)
        {
            Depth += state.DepthOffset(Depth1 * Weight1X + Depth2 * Weight2X, Depth1 * Weight1Y + Depth2 * Weight2Y);
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void ForLine(Primitive* line, RasterState state, int tileX, int tileY, in PixelRect scissor)
    {
        WindowVertex* to = line->V0, from = line->V1;
        var span = new LineSpan(from, to, state);
        int x0 = to->X - (tileX << 8), y0 = to->Y - (tileY << 8), dx = to->X - from->X, dy = to->Y - from->Y;
        int major = Math.Abs(span.IsSteep ? dy : dx);
        long halfWidth = (long)major * span.Width * 128;
        PixelRect bounds = BoundsOf(from, to, to, span.Width * 128 + 256);
        (Weight2X, Weight2Y) = (0, 0);
        if (state.SmoothLines)
        {
            float square = (float)dx * dx + (float)dy * dy;
            halfWidth = (long)(MathF.Sqrt(square) * (state.LineWidth + 1) * 128);
            (Weight1X, Weight1Y) = (-256f * dx / square, -256f * dy / square);
        }
        else
        {
            // All fragments of a wide line's column have the same values (section 3.4.2).
            int low = span.Step > 0 ? span.First : span.First - span.Length + 1;
            bounds = span.IsSteep ? bounds with { Bottom = low, Top = low + span.Length } : bounds with { Left = low, Right = low + span.Length };
            (Weight1X, Weight1Y) = span.IsSteep ? (0f, -256f / dy) : (-256f / dx, 0f);
        }

        SetBounds(major == 0 ? default : bounds, scissor, tileX, tileY);
        // A line exactly between two rows takes the lower, and between two columns the left: its first edge is that side.
        int sign = span.IsSteep ? -span.Step : span.Step;
        Edge0.Set(dx * sign, dy * sign, x0, y0, halfWidth);
        Edge1.Set(-dx * sign, -dy * sign, x0, y0, halfWidth - 1);
        Edge2 = default;
        SetVertices(to, from, to, x0, y0);
    }

    /// <summary>A point or an image: every pixel has the values of the one vertex.</summary>
    [MethodImpl(Jit.Inline)]
    public void ForRectangle(WindowVertex* vertex, in PixelRect bounds, int tileX, int tileY, in PixelRect scissor)
    {
        this = default;
        SetBounds(bounds, scissor, tileX, tileY);
        Depth = vertex->Z;
        InverseW0 = 1;
    }

    /// <summary>A centre exactly on an edge belongs to the triangle on its right, or above it if the edge is level.</summary>
    [MethodImpl(Jit.Inline)]
    public static long FillRule(int dx, int dy) => (((long)-dy << 32) + dx) >> 63;

    private void WidenSmoothSides(int sides)
    {
        for (int i = 0; i < 3; i++)
        {
            ref Edge edge = ref Unsafe.Add(ref Edge0, i);
            edge.C += (sides >> i & 1) * ((Math.Abs(edge.A) + Math.Abs(edge.B)) / 2 + 1);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void SetBounds(in PixelRect bounds, in PixelRect scissor, int tileX, int tileY)
    {
        PixelRect cut = bounds.Intersect(scissor);
        Bounds = new PixelRect(cut.Left - tileX, cut.Bottom - tileY, cut.Right - tileX, cut.Top - tileY);
    }

    [MethodImpl(Jit.Inline)]
    private void SetVertices(WindowVertex* v0, WindowVertex* v1, WindowVertex* v2, int x0, int y0)
    {
        (OriginX, OriginY) = (x0 / 256f, y0 / 256f);
        (Depth, Depth1, Depth2) = (v0->Z, v1->Z - v0->Z, v2->Z - v0->Z);
        (InverseW0, InverseW1, InverseW2) = (v0->InverseW, v1->InverseW, v2->InverseW);
    }
}
