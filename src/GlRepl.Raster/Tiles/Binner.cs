using System.Runtime.Intrinsics;

namespace GlRepl.Raster;

/// <summary>Enters primitives in the bins of the tiles that they may touch.</summary>
internal sealed unsafe class Binner : PrimitiveSink
{
    // What a primitive costs before its first pixel, in pixels.
    private const int SetupWork = 32;

    private Bins bins = null!;
    private RenderState render = null!;
    private RasterState state = null!;
    private Vector128<int> triangleMargin, lineMargin;
    private PixelRect scissor, triangleScissor;
    private int batch, stippleCount, lineReach;

    public Arena Arena => bins.Arena;

    [MethodImpl(Jit.Hot)]
    public void Start(Bins target, RenderState renderState, int batchNumber)
    {
        (bins, render, state) = (target, renderState, renderState.Raster);
        batch = batchNumber;
        scissor = state.Scissor;
        triangleScissor = scissor.Intersect(state.Viewport.Bounds);
        lineReach = (int)(state.LineWidth * 128) + 384;
        lineMargin = Footprint.Margin(lineReach);
        triangleMargin = Footprint.Margin(state.SmoothPolygons || state.Multisamples ? 128 : 0);
    }

    public override void Point(in ClipVertex vertex, bool isBack) => AddPoint(vertex.Window, Facing(isBack));

    [MethodImpl(Jit.Kernel)]
    public override void Line(in ClipVertex from, in ClipVertex to, bool isBack, bool restartsStipple)
    {
        if (restartsStipple)
        {
            stippleCount = 0;
        }
        AddLine(from.Window, to.Window, Facing(isBack));
        if (state.StipplesLines)
        {
            float smoothLength =
                new Vector2(to.Window->X - from.Window->X, to.Window->Y - from.Window->Y).Length() / 256;
            stippleCount += Footprint.LinesAreRectangles(state) ? (int)(smoothLength + 0.5f)
                : LineSpans.Of(from.Window, to.Window, state).Length[0];
            stippleCount %= 16 * state.LineRepeat;
        }
    }

    [MethodImpl(Jit.Kernel)]
    public override void Polygon(ReadOnlySpan<ClipVertex> vertices, bool isBack)
    {
        bool isClockwise = isBack != state.FrontIsClockwise;
        for (int i = 2; i < vertices.Length; i++)
        {
            WindowVertex* a = vertices[0].Window, b = vertices[i - 1].Window, c = vertices[i].Window;
            int sides = !state.SmoothPolygons ? 0 : (i == 2 && vertices[0].StartsEdge ? 1 : 0)
                | (vertices[i - 1].StartsEdge ? 2 : 0) | (i == vertices.Length - 1 && vertices[i].StartsEdge ? 4 : 0);
            if (isClockwise)
            {
                b = c;
                c = vertices[i - 1].Window;
                sides = (sides & 2) | (sides >> 2) | ((sides & 1) << 2);
            }

            // Snapping can turn a sliver over, and then it covers nothing.
            if (Footprint.DoubleArea(a, b, c) > 0)
            {
                AddAnticlockwise(a, b, c, Facing(isBack) | (PrimitiveFlags)(sides * (int)PrimitiveFlags.SmoothSide));
            }
        }
    }

    /// <summary>A filled triangle that lies within the guard volume.</summary>
    [MethodImpl(Jit.Inline)]
    public void AddTriangle(WindowVertex* provoking, WindowVertex* second, WindowVertex* third,
        ref GeometryCounts counts)
    {
        long area = Footprint.DoubleArea(provoking, second, third);
        bool isClockwise = area < 0, isBack = isClockwise != state.FrontIsClockwise;
        if (area == 0)
        {
            counts.Empty++;
        }
        else if (isBack ? state.CullsBack : state.CullsFront)
        {
            counts.Culled++;
        }
        else
        {
            AddAnticlockwise(provoking, isClockwise ? third : second, isClockwise ? second : third, Facing(isBack));
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void AddLine(WindowVertex* from, WindowVertex* to, PrimitiveFlags flags) =>
        Add(to, from, to, PrimitiveKind.Line, flags, Footprint.Of(from, to, to, lineMargin).Intersect(scissor));

    [MethodImpl(Jit.Kernel)]
    public void AddPoint(WindowVertex* vertex, PrimitiveFlags flags)
    {
        PixelRect bounds = Footprint.OfPoint(vertex, render).Intersect(scissor);
        if (render.ReplacedCoords == 0)
        {
            Add(vertex, vertex, vertex, PrimitiveKind.Point, flags, bounds);
        }
        else if (!bounds.IsEmpty)
        {
            // A sprite's weights run along s and t from its centre, so plain interpolation gives its coordinates.
            Add(WithCoords(vertex, 0.5f, 0.5f), WithCoords(vertex, 1.5f, 0.5f), WithCoords(vertex, 0.5f, 1.5f),
                PrimitiveKind.Point, flags, bounds);
        }
    }

    /// <summary>An image whose pixels do not line up with the window's is drawn once for each sample.</summary>
    public void AddImage(ImageRect image, ReadOnlySpan<float> values)
    {
        int samples = state.Multisamples && !image.IsAligned ? render.Targets.Samples : 1;
        for (int sample = 0; sample < samples; sample++)
        {
            var kept = (ImageRect*)Arena.Allocate<byte>(sizeof(ImageRect) + values.Length * sizeof(float));
            var vertex = (WindowVertex*)(kept + 1);
            Vector2 offset = SamplePattern.Offset(samples, sample);
            int bits = samples == 1 ? -1 : 1 << sample;
            *kept = image with { X = image.X - offset.X, Y = image.Y - offset.Y, SampleBits = bits };
            values.CopyTo(new Span<float>(vertex, values.Length));
            Add(vertex, vertex, vertex, PrimitiveKind.Image, PrimitiveFlags.None, kept->Bounds.Intersect(scissor));
        }
    }

    private WindowVertex* WithCoords(WindowVertex* vertex, float s, float t)
    {
        float* copy = Arena.Allocate<float>(render.Layout.Stride);
        Unsafe.CopyBlock(copy, vertex, (uint)render.Layout.Stride * sizeof(float));
        for (int units = render.ReplacedCoords & render.Layout.TextureUnitMask; units != 0; units &= units - 1)
        {
            *(Vector4*)(copy + render.Layout.TexCoord(BitOperations.TrailingZeroCount(units))) =
                new Vector4(s, t, 0, 1);
        }
        return (WindowVertex*)copy;
    }

    [MethodImpl(Jit.Inline)]
    private static PrimitiveFlags Facing(bool isBack) => isBack ? PrimitiveFlags.BackFacing : PrimitiveFlags.None;

    [MethodImpl(Jit.Inline)]
    private void AddAnticlockwise(WindowVertex* a, WindowVertex* b, WindowVertex* c, PrimitiveFlags flags) =>
        Add(a, b, c, PrimitiveKind.Triangle, flags, Footprint.Of(a, b, c, triangleMargin).Intersect(triangleScissor));

    [MethodImpl(Jit.Inline)]
    private void Add(WindowVertex* v0, WindowVertex* v1, WindowVertex* v2, PrimitiveKind kind,
        PrimitiveFlags flags, PixelRect bounds)
    {
        if (bounds.IsEmpty)
        {
            return;
        }
        bins.Work += SetupWork + bounds.Width * bounds.Height;
        int left = bounds.Left >> Tile.Shift, bottom = bounds.Bottom >> Tile.Shift;
        Primitive spread;
        bool isInOneTile = (left ^ ((bounds.Right - 1) >> Tile.Shift) | bottom ^ ((bounds.Top - 1) >> Tile.Shift)) == 0;
        Primitive* entry = isInOneTile ? bins.Append(bottom * bins.Columns + left) : &spread;
        entry->V0 = v0;
        entry->V1 = v1;
        entry->V2 = v2;
        entry->Batch = batch;
        entry->StippleCount = (ushort)stippleCount;
        entry->Kind = kind;
        entry->Flags = flags;
        if (!isInOneTile)
        {
            Spread(entry, bounds.Left, bounds.Bottom, bounds.Right, bounds.Top);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Spread(Primitive* primitive, int left, int bottom, int right, int top)
    {
        bool mayMissTiles = primitive->Kind <= PrimitiveKind.Line && Math.Min(right - left, top - bottom) > Tile.Size;
        for (int y = bottom & -Tile.Size; y < top; y += Tile.Size)
        {
            for (int x = left & -Tile.Size; x < right; x += Tile.Size)
            {
                if (!mayMissTiles || MayTouch(primitive, x, y))
                {
                    *bins.Append((y >> Tile.Shift) * bins.Columns + (x >> Tile.Shift)) = *primitive;
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private bool MayTouch(Primitive* p, int x, int y) => p->Kind == PrimitiveKind.Line
        ? Reaches(p->V0, p->V1, x, y, lineReach) && Reaches(p->V1, p->V0, x, y, lineReach)
        : Reaches(p->V0, p->V1, x, y, 256) && Reaches(p->V1, p->V2, x, y, 256) && Reaches(p->V2, p->V0, x, y, 256);

    /// <summary>
    /// Whether some of the tile, grown by <paramref name="reach"/> subpixels, lies to the left of a line.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static bool Reaches(WindowVertex* from, WindowVertex* to, int tileX, int tileY, int reach)
    {
        long a = from->Y - to->Y, b = to->X - from->X;
        long atCenter = a * ((tileX + Tile.Size / 2) * 256 - from->X) + b * ((tileY + Tile.Size / 2) * 256 - from->Y);
        return atCenter + (Math.Abs(a) + Math.Abs(b)) * (Tile.Size * 128 + reach) >= 0;
    }
}
