namespace GlRepl.Raster;

/// <summary>
/// Turns a run of a draw's primitives into corners, and lists each vertex that they use once. The last corner is the
/// one that provokes by the usual convention.
/// </summary>
internal sealed unsafe class PrimitiveAssembler
{
    public const int MaxPrimitives = 4096;

    /// <summary>Leaves room to pad any list to whole vectors.</summary>
    public const int MaxSlots = 3 * MaxPrimitives + 16;

    private const int HashSize = 4096;
    private readonly Arena memory = new();
    private readonly int* slotByHash, instances;

    public PrimitiveAssembler()
    {
        A = memory.Allocate<int>(MaxPrimitives);
        B = memory.Allocate<int>(MaxPrimitives);
        C = memory.Allocate<int>(MaxPrimitives);
        Ids = memory.Allocate<int>(MaxSlots);
        instances = memory.Allocate<int>(MaxSlots);
        slotByHash = memory.Allocate<int>(HashSize);
    }

    private interface IElements
    {
        int this[int position] { get; }
    }

    /// <summary>
    /// Each primitive's corners, as slots in <see cref="Ids"/>. A line runs from A to C; a point is C.
    /// </summary>
    public int* A { get; }

    public int* B { get; }

    public int* C { get; }

    /// <summary>The vertex in each slot.</summary>
    public int* Ids { get; }

    /// <summary>The instance in each slot; null if the draw has only one.</summary>
    public int* Instances { get; private set; }

    public int SlotCount { get; private set; }

    /// <summary>Makes a batch of the slots from one on.</summary>
    [MethodImpl(Jit.Inline)]
    public void Start(VertexBatch batch, DrawCall draw, int slot)
    {
        int batchSize = Math.Min(VertexBatch.MaxVertices, SlotCount - slot);
        batch.Start(draw, Ids + slot, Instances == null ? null : Instances + slot, batchSize);
    }

    [MethodImpl(Jit.Hot)]
    public void Assemble(DrawCall draw, in PrimitiveRun run)
    {
        switch (draw.IndexSize)
        {
            case 0: ListCorners(new Counted(draw.First), draw, run); break;
            case 1: ListCorners(new Indexed<byte>(draw), draw, run); break;
            case 2: ListCorners(new Indexed<ushort>(draw), draw, run); break;
            default: ListCorners(new Indexed<int>(draw), draw, run); break;
        }
        AssignSlots(run.Count, draw.Corners);
        Repeat(draw, run, run.Count);
    }

    /// <summary>
    /// Lists in <see cref="C"/> the slots of one primitive after another, as a geometry shader takes them or else as
    /// transform feedback does. There must be at most <see cref="MaxPrimitives"/> of them.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public void AssembleInOrder(DrawCall draw, in PrimitiveRun run, bool forShader, bool firstProvokes)
    {
        int each = forShader ? draw.Topology.Inputs() : draw.Corners;
        for (int i = 0; i < run.Count; i++)
        {
            Strip strip = draw.StripOf(run.First + i);
            int n = run.First + i - strip.FirstPrimitive;
            var positions = new Span<int>(C + i * each, each);
            if (forShader)
            {
                draw.Topology.ListInputs(n, strip.Count, positions);
            }
            else
            {
                draw.Topology.ListCorners(n, strip.Count, firstProvokes, positions);
            }
            for (int at = i * each; at < (i + 1) * each; at++)
            {
                A[at] = B[at] = C[at] = draw.VertexAt(strip.Start + C[at]);
            }
        }
        AssignSlots(run.Count * each, 1);
        Repeat(draw, run, run.Count * each);
    }

    [MethodImpl(Jit.Kernel)]
    private void ListCorners<T>(T elements, DrawCall draw, in PrimitiveRun run) where T : struct, IElements
    {
        int* a = A, b = B, c = C;
        Topology topology = draw.Topology;
        StripList? strips = draw.Strips;
        for (int i = 0, number = strips?.Find(run.First) ?? 0; i < run.Count; number++)
        {
            (int start, int vertices, int firstPrimitive) = strips?[number] ?? new Strip(0, draw.Count, 0);
            int n = run.First + i - firstPrimitive;
            int end = strips is null ? run.Count : i + Math.Min(run.Count - i, topology.PrimitivesIn(vertices) - n);
            if (topology == Topology.Triangles)
            {
                for (int at = start + 3 * n; i < end; i++, at += 3)
                {
                    (a[i], b[i], c[i]) = (elements[at], elements[at + 1], elements[at + 2]);
                }
            }
            for (; i < end; i++, n++)
            {
                (int x, int y, int z) = topology.CornersAt(n, vertices);
                (a[i], b[i], c[i]) = (elements[start + x], elements[start + y], elements[start + z]);
            }
        }
    }

    /// <summary>Copies the first instance's corners and slots for the others.</summary>
    [MethodImpl(Jit.Inline)]
    private void Repeat(DrawCall draw, in PrimitiveRun run, int count)
    {
        Instances = null;
        if (draw.Instances > 1)
        {
            Repeat(run, count);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Repeat(in PrimitiveRun run, int count)
    {
        int slots = SlotCount;
        SlotCount *= run.Instances;
        for (int i = count; i < count * run.Instances; i++)
        {
            (A[i], B[i], C[i]) = (A[i - count] + slots, B[i - count] + slots, C[i - count] + slots);
        }
        Pad(count * run.Instances);
        new Span<int>(instances, slots).Fill(run.Instance);
        for (int slot = slots; slot < SlotCount; slot++)
        {
            (Ids[slot], instances[slot]) = (Ids[slot - slots], instances[slot - slots] + 1);
        }
        Vector.Store(SplatInt(Ids[0]), Ids + SlotCount);
        Vector.Store(SplatInt(run.Instance), instances + SlotCount);
        Instances = instances;
    }

    [MethodImpl(Jit.Inline)]
    private void Pad(int count)
    {
        for (int i = count; i < Lanes.VectorsFor(count) * Lanes.Count; i++)
        {
            (A[i], B[i], C[i]) = (A[0], B[0], C[0]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void AssignSlots(int count, int corners)
    {
        int vectors = Lanes.VectorsFor(count);
        Pad(count);

        Ints* a = (Ints*)A, b = (Ints*)B, c = (Ints*)C;
        Ints lows = a[0], highs = lows;
        for (int i = 0; i < vectors; i++)
        {
            lows = Vector.Min(Vector.Min(lows, a[i]), Vector.Min(b[i], c[i]));
            highs = Vector.Max(Vector.Max(highs, a[i]), Vector.Max(b[i], c[i]));
        }
        int low = lows[0], high = highs[0];
        for (int lane = 1; lane < Lanes.Count; lane++)
        {
            (low, high) = (Math.Min(low, lows[lane]), Math.Max(high, highs[lane]));
        }

        if ((long)high - low >= count * corners)
        {
            AssignScatteredSlots(count);
            return;
        }

        // Most meshes use a narrow range of vertices at a time, and taking all of it is cheaper than
        // finding the used ones.
        SlotCount = high - low + 1;
        for (int i = 0; i < vectors; i++)
        {
            a[i] -= SplatInt(low);
            b[i] -= SplatInt(low);
            c[i] -= SplatInt(low);
        }
        for (int slot = 0; slot < SlotCount; slot += Lanes.Count)
        {
            *(Ints*)(Ids + slot) = SplatInt(low) + Vector.Min(SplatInt(slot) + Ints.Indices, SplatInt(high - low));
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void AssignScatteredSlots(int count)
    {
        int used = 0;
        for (int i = 0; i < count; i++)
        {
            A[i] = SlotOf(A[i], ref used);
            B[i] = SlotOf(B[i], ref used);
            C[i] = SlotOf(C[i], ref used);
        }
        Pad(count);
        SlotCount = used;
        Vector.Store(SplatInt(Ids[0]), Ids + used);
    }

    // A stale or colliding entry only costs a second slot for the same vertex, so the table is never cleared.
    [MethodImpl(Jit.Inline)]
    private int SlotOf(int id, ref int used)
    {
        ref int slot = ref slotByHash[id & (HashSize - 1)];
        if ((uint)slot >= (uint)used || Ids[slot] != id)
        {
            slot = used++;
            Ids[slot] = id;
        }
        return slot;
    }

    private readonly struct Counted(int first) : IElements
    {
        public int this[int position] { [MethodImpl(Jit.Inline)] get => first + position; }
    }

    private readonly struct Indexed<T>(DrawCall draw) : IElements where T : unmanaged, IBinaryInteger<T>
    {
        private readonly T* indices = (T*)draw.Indices;
        private readonly int shift = draw.BaseVertex;

        public int this[int position]
        {
            [MethodImpl(Jit.Inline)]
            get => int.CreateTruncating(indices[position]) + shift;
        }
    }
}
