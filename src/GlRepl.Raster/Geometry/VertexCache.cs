namespace GlRepl.Raster;

/// <summary>The vertices of one run of primitives: every one positioned, and those that are needed shaded.</summary>
internal sealed unsafe class VertexCache
{
    private const int Slots = PrimitiveAssembler.MaxSlots;
    private readonly Arena memory = new();
    private readonly VertexBatch batch;
    private readonly Wide4* clipPositions;
    private readonly float* clipDistances;
    private readonly int* neededIds, neededInstances, neededSlots;
    private readonly WindowVertex* positions;

    public VertexCache(VertexBatch vertexBatch)
    {
        batch = vertexBatch;
        clipPositions = memory.Allocate<Wide4>(Lanes.VectorsFor(Slots));
        clipDistances = memory.Allocate<float>(Slots * Capacity.ClipPlanes);
        neededIds = memory.Allocate<int>(Slots);
        neededInstances = memory.Allocate<int>(Slots);
        neededSlots = memory.Allocate<int>(Slots);
        positions = memory.Allocate<WindowVertex>(Slots);
        Outcodes = memory.Allocate<int>(Slots);
        Needed = memory.Allocate<byte>(Slots);
        Shaded = (WindowVertex**)memory.Allocate<nint>(Slots);
    }

    /// <summary>By slot. Meaningless for a vertex outside the guard volume.</summary>
    public WindowVertex* Positions => positions;

    public int* Outcodes { get; }

    /// <summary>Whether any vertex has a bit set in its outcode.</summary>
    public bool AnyOutside { get; private set; }

    /// <summary>Set to 1 for each slot that <see cref="Shade"/> is to finish.</summary>
    public byte* Needed { get; }

    public WindowVertex** Shaded { get; }

    [MethodImpl(Jit.Inline)]
    public Vector4 ClipPosition(int slot)
    {
        float* x = (float*)(clipPositions + (uint)slot / Lanes.Count) + (uint)slot % Lanes.Count;
        return new Vector4(x[0], x[Lanes.Count], x[2 * Lanes.Count], x[3 * Lanes.Count]);
    }

    public float ClipDistance(int slot, int plane) => clipDistances[plane * Slots + slot];

    [MethodImpl(Jit.Kernel)]
    public void Position(DrawCall draw, VertexStage stage, RasterState state, PrimitiveAssembler slots)
    {
        int count = slots.SlotCount;
        AnyOutside = false;
        new Span<byte>(Needed, count).Clear();
        for (int start = 0; start < count; start += VertexBatch.MaxVertices)
        {
            slots.Start(batch, draw, start);
            stage.Transform(batch, clipPositions + start / Lanes.Count);
            Project(state, start, batch.Vectors);
            for (int plane = 0; plane < stage.ClipPlaneCount; plane++)
            {
                var distances = (Floats*)(clipDistances + plane * Slots + start);
                stage.MeasureClipDistances(batch, plane, distances);
                for (int i = 0; i < batch.Vectors; i++)
                {
                    ((Ints*)(Outcodes + start))[i] |= Vector.LessThan(distances[i], Floats.Zero)
                        & SplatInt(1 << (Outcode.FirstUserBit + plane));
                }
                AnyOutside = true;
            }
        }
    }

    /// <summary>Finishes the needed vertices, in memory that lasts until their primitives are drawn.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Shade(DrawCall draw, VertexStage stage, Arena arena, PrimitiveAssembler slots)
    {
        int needed = ListNeeded(slots.Ids, slots.SlotCount), stride = stage.Layout.Stride;
        if (slots.Instances != null)
        {
            ListInstances(slots.Instances, needed);
        }
        for (int start = 0; start < needed; start += VertexBatch.MaxVertices)
        {
            int size = Math.Min(VertexBatch.MaxVertices, needed - start);
            batch.Start(draw, neededIds + start, slots.Instances == null ? null : neededInstances + start, size);
            float* vertex = arena.Allocate<float>(batch.Vectors * Lanes.Count * stride);
            stage.Shade(batch, vertex);
            for (int* slot = neededSlots + start, end = slot + size; slot < end; slot++, vertex += stride)
            {
                *(WindowVertex*)vertex = positions[*slot];
                Shaded[*slot] = (WindowVertex*)vertex;
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Project(RasterState state, int start, int vectors)
    {
        Viewport viewport = state.Viewport;
        Wide4* clip = clipPositions + start / Lanes.Count;
        Ints* outcodes = (Ints*)(Outcodes + start);
        WindowVertex* window = positions + start;
        Ints any = Ints.Zero;
        for (int i = 0; i < vectors; i++, window += Lanes.Count)
        {
            any |= outcodes[i] = Outcode.Of(clip[i], viewport);
            Records.Scatter(viewport.Snap(clip[i]), (float*)window, 4);
        }
        for (int i = 0; i < vectors && state.ClampsDepth; i++)
        {
            any |= outcodes[i] = Outcode.WithoutDepth(outcodes[i], clip[i].W);
        }
        AnyOutside |= any != Ints.Zero;
    }

    [MethodImpl(Jit.Kernel)]
    private void ListInstances(int* instances, int needed)
    {
        for (int i = 0; i < needed; i++)
        {
            neededInstances[i] = instances[neededSlots[i]];
        }
        Vector.Store(SplatInt(instances[0]), neededInstances + needed);
    }

    [MethodImpl(Jit.Kernel)]
    private int ListNeeded(int* ids, int count)
    {
        int* listedIds = neededIds, listedSlots = neededSlots;
        byte* marks = Needed;
        int needed = 0;
        for (int slot = 0; slot < count; slot++)
        {
            listedIds[needed] = ids[slot];
            listedSlots[needed] = slot;
            needed += marks[slot];
        }
        Vector.Store(SplatInt(ids[0]), listedIds + needed);
        return needed;
    }
}
