using static GlRepl.Raster.VaryingMixer;

namespace GlRepl.Raster;

/// <summary>
/// The careful path, one primitive at a time: cuts it to the clip volume (section 2.12), then applies culling and
/// the polygon mode (section 3.5).
/// </summary>
internal sealed unsafe class Clipper(VertexCache cache, Binner binner)
{
    // Each plane adds one vertex to a convex polygon. Rounding can make it concave,
    // and then the cut stops at this size.
    private const int MaxVertices = 32;

    private ClipVertex[] polygon = new ClipVertex[MaxVertices], spare = new ClipVertex[MaxVertices];
    private readonly VaryingMixer mixer = new();
    private DrawCall draw = null!;
    private VertexStage stage = null!;
    private RasterState state = null!;
    private PrimitiveSink sink = null!;
    private bool restartsStipple, isMixerReady;
    private int previousNumber, provokingSlot, primitiveId;

    public GeometryCounts Counts;

    public void Start(DrawCall call, VertexStage vertexStage, RasterState rasterState, PrimitiveSink target)
    {
        (draw, stage, state, sink) = (call, vertexStage, rasterState, target);
        (Counts, isMixerReady) = (default, false);
    }

    /// <summary>
    /// Begins an instance, whose first line starts the stipple pattern even if earlier ones were lost.
    /// </summary>
    public void RestartStipple() => previousNumber = -1;

    [MethodImpl(Jit.Kernel)]
    public void Emit(int number, int a, int b, int c, int* ids)
    {
        if (!isMixerReady)
        {
            mixer.Start(stage.Layout, state.FlatShading);
            isMixerReady = true;
        }
        int outcodes = cache.Outcodes[a] | cache.Outcodes[b] | cache.Outcodes[c];
        Strip strip = draw.StripOf(number);
        Topology topology = draw.Topology;
        restartsStipple |= previousNumber < strip.FirstPrimitive || topology switch
        {
            Topology.LineStrip or Topology.LineLoop or Topology.LineStripAdjacency or Topology.Polygon => false,
            Topology.Quads or Topology.QuadStrip => number / 2 != previousNumber / 2,
            _ => true,
        };
        previousNumber = number;
        primitiveId = !topology.IsSplit() ? number
            : topology != Topology.Polygon ? number / 2 : draw.Strips?.Find(number) ?? 0;
        int n = number - strip.FirstPrimitive, provoker = state.FirstVertexProvokes ? topology.FirstProvoker(n) : 2;
        provokingSlot = provoker == 0 ? a : provoker == 1 ? b : c;
        switch (draw.Corners)
        {
            case 1: sink.Point(Load(c), isBack: false); break;
            case 2: EmitLine(Load(a), Load(c), outcodes & Outcode.ViewVolume); break;
            default: EmitTriangle(topology.Outline(n, strip.Count), a, b, c, ids, outcodes); break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void EmitLine(ClipVertex from, ClipVertex to, int planes)
    {
        for (; planes != 0; planes &= planes - 1)
        {
            int plane = BitOperations.TrailingZeroCount(planes);
            double fromDistance = Distance(from, plane), toDistance = Distance(to, plane);
            if (fromDistance < 0 && toDistance < 0)
            {
                Counts.Outside++;
                return;
            }
            if (fromDistance < 0)
            {
                from = Cut(to, from, toDistance, fromDistance, plane);
            }
            else if (toDistance < 0)
            {
                to = Cut(from, to, fromDistance, toDistance, plane);
            }
        }
        if (from.Clip.W > 0 && to.Clip.W > 0)
        {
            sink.Line(from, to, isBack: false, restartsStipple);
            restartsStipple = false;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void EmitTriangle(int outline, int a, int b, int c, int* ids, int outcodes)
    {
        // A piece of a quad or a polygon starts at C, so that the pieces' outlines follow one another.
        int shift = draw.Topology.IsSplit() ? 1 : 0;
        bool fillsBothFaces = state.FillsBothFaces;
        bool hasEdgeFlags =
            !fillsBothFaces && draw.Topology is Topology.Triangles or Topology.Quads or Topology.Polygon;
        for (int corner = 0; corner < 3; corner++)
        {
            int slot = corner == 0 ? a : corner == 1 ? b : c;
            ref ClipVertex vertex = ref polygon[(corner + shift) % 3];
            vertex = Load(slot);
            vertex.StartsEdge = (outline >> corner & 1) != 0 && (!hasEdgeFlags || EdgeFlag(ids[slot]));
        }

        int count = 3;
        for (int planes = outcodes & (fillsBothFaces && sink is Binner ? Outcode.GuardVolume : Outcode.ViewVolume);
            planes != 0 && count >= 3; planes &= planes - 1)
        {
            count = CutPolygon(count, BitOperations.TrailingZeroCount(planes));
        }
        Span<ClipVertex> clipped = polygon.AsSpan(0, count);
        double area = SignedArea(clipped);
        if (count < 3 || double.IsNaN(area))
        {
            Counts.Outside++;
            return;
        }

        bool isBack = !(state.FrontIsClockwise ? area < 0 : area > 0);
        if (isBack ? state.CullsBack : state.CullsFront)
        {
            Counts.Culled++;
            return;
        }
        PolygonMode mode = isBack ? state.BackMode : state.FrontMode;
        if (mode == PolygonMode.Fill)
        {
            sink.Polygon(clipped, isBack);
        }
        else
        {
            EmitOutline(clipped, mode, isBack);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void EmitOutline(Span<ClipVertex> vertices, PolygonMode mode, bool isBack)
    {
        if (mode == PolygonMode.Line ? state.OffsetsLines : state.OffsetsPoints)
        {
            OffsetDepths(vertices);
        }
        for (int i = 0; i < vertices.Length; i++)
        {
            if (!vertices[i].StartsEdge)
            {
                continue;
            }
            if (mode == PolygonMode.Point)
            {
                sink.Point(vertices[i], isBack);
                continue;
            }
            sink.Line(vertices[i], vertices[i + 1 == vertices.Length ? 0 : i + 1], isBack, restartsStipple);
            restartsStipple = false;
        }
    }

    private void OffsetDepths(Span<ClipVertex> vertices)
    {
        WindowVertex* origin = vertices[0].Window;
        Vector3 normal = default, previous = default;
        foreach (ref ClipVertex vertex in vertices)
        {
            Vector3 side = new((vertex.Window->X - origin->X) / 256f, (vertex.Window->Y - origin->Y) / 256f,
                vertex.Window->Z - origin->Z);
            normal += Vector3.Cross(previous, side);
            previous = side;
        }
        Vector3 slopes = normal.Z == 0 ? Vector3.Zero : normal / normal.Z;
        float offset = state.DepthOffset(Splat(slopes.X), Splat(slopes.Y))[0];
        foreach (ref ClipVertex vertex in vertices)
        {
            vertex.Window = Copy(vertex.Window);
            vertex.Window->Z += offset;
        }
    }

    /// <summary>NaN if a vertex lies at the eye.</summary>
    [MethodImpl(Jit.Inline)]
    private static double SignedArea(ReadOnlySpan<ClipVertex> vertices)
    {
        double area = 0, originX = 0, originY = 0, previousX = 0, previousY = 0;
        for (int i = 0; i < vertices.Length; i++)
        {
            Vector4 clip = vertices[i].Clip;
            double inverseW = clip.W > 0 ? 1.0 / clip.W : double.NaN;
            if (i == 0)
            {
                (originX, originY) = (clip.X * inverseW, clip.Y * inverseW);
            }
            double x = clip.X * inverseW - originX, y = clip.Y * inverseW - originY;
            area += previousX * y - previousY * x;
            (previousX, previousY) = (x, y);
        }
        return area;
    }

    [MethodImpl(Jit.Kernel)]
    private int CutPolygon(int count, int plane)
    {
        int kept = 0;
        double distance = Distance(polygon[0], plane);
        for (int i = 0; i < count && kept < MaxVertices - 1; i++)
        {
            ref ClipVertex current = ref polygon[i], next = ref polygon[i + 1 == count ? 0 : i + 1];
            double nextDistance = Distance(next, plane);
            if (distance >= 0)
            {
                spare[kept++] = current;
                if (nextDistance < 0)
                {
                    // Section 2.12: an edge that clipping makes is a boundary edge.
                    spare[kept++] = Cut(current, next, distance, nextDistance, plane) with { StartsEdge = true };
                }
            }
            else if (nextDistance >= 0)
            {
                ClipVertex entry = Cut(next, current, nextDistance, distance, plane);
                spare[kept++] = entry with { StartsEdge = current.StartsEdge };
            }
            distance = nextDistance;
        }
        (polygon, spare) = (spare, polygon);
        return kept;
    }

    [MethodImpl(Jit.Inline)]
    private double Distance(in ClipVertex vertex, int plane)
    {
        if (plane >= Outcode.FirstUserBit)
        {
            return vertex.Distances[plane - Outcode.FirstUserBit];
        }
        (int axis, float reach) = AxisOf(plane);
        double coordinate = vertex.Clip[axis];
        return vertex.Clip.W * reach + ((plane & 1) == 0 ? coordinate : -coordinate);
    }

    [MethodImpl(Jit.Inline)]
    private (int Axis, float Reach) AxisOf(int plane) => plane < Outcode.FirstGuardBit ? (plane / 2, 1)
        : plane < Outcode.FirstGuardBit + 2 ? (0, state.Viewport.GuardX) : (1, state.Viewport.GuardY);

    /// <summary>
    /// Always from the inside outwards, so that two triangles that share an edge cut it at the very same point.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private ClipVertex Cut(in ClipVertex inside, in ClipVertex outside, double insideDistance, double outsideDistance,
        int plane)
    {
        double t = insideDistance / (insideDistance - outsideDistance);
        ClipVertex cut = inside;
        cut.Clip = new Vector4(Mix(inside.Clip.X, outside.Clip.X, t), Mix(inside.Clip.Y, outside.Clip.Y, t),
            Mix(inside.Clip.Z, outside.Clip.Z, t), Mix(inside.Clip.W, outside.Clip.W, t));
        if (plane < Outcode.FirstUserBit)
        {
            (int axis, float reach) = AxisOf(plane);
            cut.Clip[axis] = cut.Clip.W * ((plane & 1) == 0 ? -reach : reach);
        }
        for (int i = 0; i < stage.ClipPlaneCount; i++)
        {
            cut.Distances[i] = Mix(inside.Distances[i], outside.Distances[i], t);
        }

        float* values = binner.Arena.Allocate<float>(stage.Layout.Stride);
        Wide4 snapped = state.Viewport.Snap(Wide4.From(cut.Clip));
        *(Vector4*)values = new Vector4(snapped.X[0], snapped.Y[0], snapped.Z[0], snapped.W[0]);
        cut.Window = (WindowVertex*)values;
        mixer.Mix(inside.Window, outside.Window, t, cut.Clip.W == 0 ? t : t * outside.Clip.W / cut.Clip.W, cut.Window);
        return cut;
    }

    [MethodImpl(Jit.Inline)]
    private ClipVertex Load(int slot)
    {
        var vertex = new ClipVertex { Clip = cache.ClipPosition(slot), Window = cache.Shaded[slot] };
        for (int plane = 0; plane < stage.ClipPlaneCount; plane++)
        {
            vertex.Distances[plane] = cache.ClipDistance(slot, plane);
        }
        if (stage.NeedsPrimitiveIds || (mixer.HasFlat && slot != provokingSlot))
        {
            vertex.Window = Copy(vertex.Window);
            mixer.CopyFlat(cache.Shaded[provokingSlot], vertex.Window);
        }
        if (stage.NeedsPrimitiveIds)
        {
            ((int*)vertex.Window)[stage.Layout.PrimitiveId] = primitiveId;
        }
        return vertex;
    }

    private WindowVertex* Copy(WindowVertex* vertex)
    {
        float* copy = binner.Arena.Allocate<float>(stage.Layout.Stride);
        Unsafe.CopyBlock(copy, vertex, (uint)stage.Layout.Stride * sizeof(float));
        return (WindowVertex*)copy;
    }

    private bool EdgeFlag(int id) =>
        (draw.IsStreamed(VertexAttribute.EdgeFlag)
            ? draw.Sources[(int)VertexAttribute.EdgeFlag].Read(id)
            : draw.Constants[(int)VertexAttribute.EdgeFlag]).X != 0;
}
