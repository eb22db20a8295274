namespace GlRepl.Raster;

/// <summary>One thread's way from a run of a draw's primitives to its bins: position, cull, shade, clip, bin.</summary>
internal sealed unsafe class GeometryWorker
{
    // A survivor is its primitive's number and these flags.
    private const int NumberMask = 0xFFFF, NeedsClipper = 1 << 16;

    private readonly Arena memory = new();
    private readonly PrimitiveAssembler assembler = new();
    private readonly VertexBatch batch = new();
    private readonly VertexCache vertices;
    private readonly Clipper clipper;
    private readonly int* survivors;
    private Amplifier? amplifier;
    private VertexRecords? captured;
    private int survivorCount;
    private GeometryCounts counts;

    public GeometryWorker()
    {
        vertices = new VertexCache(batch);
        clipper = new Clipper(vertices, Binner);
        survivors = memory.Allocate<int>(PrimitiveAssembler.MaxPrimitives);
    }

    public Binner Binner { get; } = new();

    /// <summary>With a <paramref name="sink"/>, primitives go there, clipped exactly, and are not drawn.</summary>
    [MethodImpl(Jit.Inline)]
    public void Process(DrawCall draw, VertexStage stage, RasterState state, in PrimitiveRun run,
        PrimitiveSink? sink, DrawStatistics? statistics)
    {
        if (stage is GeometryShaderStage shaders)
        {
            Amplify(draw, shaders, state, run, sink, statistics);
            return;
        }
        if (!state.DiscardsPrimitives)
        {
            Rasterize(draw, stage, state, run, sink, statistics);
        }
        if (stage is ShaderVertexStage { Capture: not null } shader)
        {
            Capture(draw, shader, state, run);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Amplify(DrawCall draw, GeometryShaderStage stage, RasterState state, in PrimitiveRun run,
        PrimitiveSink? sink, DrawStatistics? statistics)
    {
        amplifier ??= new Amplifier(assembler, batch);
        DrawCall emitted = amplifier.Run(draw, stage, run, state.FirstVertexProvokes);
        var plan = new RunPlan(emitted, PrimitiveAssembler.MaxPrimitives, joinsInstances: false);
        for (long part = 0; part < plan.Count && !state.DiscardsPrimitives; part++)
        {
            Rasterize(emitted, stage, state, plan[part], sink, statistics);
        }
    }

    /// <summary>
    /// Without a geometry shader each primitive's place in the buffers is known, so threads share the work.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private void Capture(DrawCall draw, ShaderVertexStage stage, RasterState state, in PrimitiveRun run)
    {
        CaptureTarget target = stage.Capture!;
        long first = ((long)run.Instance * draw.PrimitiveCount + run.First) * draw.Corners;
        if (first >= target.Room)
        {
            return;
        }
        captured ??= new VertexRecords();
        assembler.AssembleInOrder(draw, run, forShader: false, state.FirstVertexProvokes);
        captured.Shade(stage.Shader, stage.CaptureKernel, target.Slots.Length, draw, assembler, batch);
        for (int i = 0, count = run.Total * draw.Corners; i < count; i++)
        {
            target.Write(first + i, captured[assembler.C[i]]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Rasterize(DrawCall draw, VertexStage stage, RasterState state, in PrimitiveRun run,
        PrimitiveSink? sink, DrawStatistics? statistics)
    {
        if (run.First == 0)
        {
            clipper.RestartStipple();
        }
        assembler.Assemble(draw, run);
        vertices.Position(draw, stage, state, assembler);

        counts = default;
        bool areTriangles = draw.Corners == 3;
        bool isPlain = sink is null && (!areTriangles
            ? draw.Corners == 1 || !state.StipplesLines
            : state.FillsBothFaces && !state.SmoothPolygons);

        // Only the clipper gives a primitive vertices of its own, to hold values that are not its last vertex's.
        bool mayBeFlat = state.FlatShading || stage.Layout.Table is not null;
        bool isNumbered = stage.Layout.PrimitiveId != 0 && stage.NeedsPrimitiveIds;
        isPlain &= !(state.FirstVertexProvokes && mayBeFlat) && !isNumbered;
        Cull(state, run.Total, areTriangles && isPlain, isPlain);
        if (survivorCount > 0)
        {
            vertices.Shade(draw, stage, Binner.Arena, assembler);
            clipper.Start(draw, stage, state, sink ?? Binner);
            Emit(draw, run);
            counts += clipper.Counts;
        }
        statistics?.Add(counts with { Primitives = run.Total });
    }

    [MethodImpl(Jit.Kernel)]
    private void Cull(RasterState state, int count, bool areFilled, bool isPlain)
    {
        int* a = assembler.A, b = assembler.B, c = assembler.C, outcodes = vertices.Outcodes, next = survivors;
        WindowVertex* positions = vertices.Positions;
        byte* needed = vertices.Needed;
        Ints* places = stackalloc Ints[3];
        int cullsClockwise = (state.FrontIsClockwise ? state.CullsFront : state.CullsBack) ? -1 : 0;
        int cullsAnticlockwise = (state.FrontIsClockwise ? state.CullsBack : state.CullsFront) ? -1 : 0;
        int samplesCenters = state.Multisamples ? 0 : -1;
        for (int start = 0; start < count; start += Lanes.Count)
        {
            int alive = count - start >= Lanes.Count ? Lanes.AllBits : (1 << (count - start)) - 1;
            int toClip = isPlain ? 0 : -1;
            Ints slotA = *(Ints*)(a + start), slotB = *(Ints*)(b + start), slotC = *(Ints*)(c + start);
            if (vertices.AnyOutside)
            {
                Ints codeA = Lanes.Gather(outcodes, slotA), codeB = Lanes.Gather(outcodes, slotB),
                    codeC = Lanes.Gather(outcodes, slotC);
                Ints any = codeA | codeB | codeC;
                Ints lostTo = (codeA & codeB & codeC) | (any & SplatInt(Outcode.Undefined));
                int outside = Lanes.SignBits(-lostTo) & alive;
                counts.Outside += BitOperations.PopCount((uint)outside);
                alive &= ~outside;
                toClip |= Lanes.SignBits(-(any & SplatInt(areFilled ? Outcode.GuardVolume : Outcode.ViewVolume)));
            }
            if (areFilled)
            {
                (places[0], places[1], places[2]) = (slotA << 2, slotB << 2, slotC << 2);
                Lanes.GatherPairs((int*)positions, (uint*)places, out Ints xa, out Ints ya);
                Lanes.GatherPairs((int*)positions, (uint*)(places + 1), out Ints xb, out Ints yb);
                Lanes.GatherPairs((int*)positions, (uint*)(places + 2), out Ints xc, out Ints yc);

                // The differences are exact and rounding keeps order, so an inequality here holds exactly;
                // a tie decides nothing.
                Floats left = ToFloats(xb - xa) * ToFloats(yc - ya), right = ToFloats(yb - ya) * ToFloats(xc - xa);
                int culled = alive & ~toClip & ((Lanes.SignBits(Vector.LessThan(left, right)) & cullsClockwise)
                    | (Lanes.SignBits(Vector.GreaterThan(left, right)) & cullsAnticlockwise));
                int empty = alive & ~toClip & ~culled & samplesCenters
                    & Lanes.SignBits(MissesCenters(xa, xb, xc) | MissesCenters(ya, yb, yc));
                counts.Culled += BitOperations.PopCount((uint)culled);
                counts.Empty += BitOperations.PopCount((uint)empty);
                alive &= ~(culled | empty);
            }
            for (; alive != 0; alive &= alive - 1)
            {
                int lane = BitOperations.TrailingZeroCount(alive), number = start + lane;
                *next++ = number | ((toClip >> lane & 1) * NeedsClipper);
                needed[a[number]] = needed[b[number]] = needed[c[number]] = 1;
            }
        }
        survivorCount = (int)(next - survivors);
    }

    [MethodImpl(Jit.Inline)]
    private static Ints MissesCenters(Ints a, Ints b, Ints c) => Vector.Equals(
        (Vector.Min(a, Vector.Min(b, c)) - Ints.One) >> 8, (Vector.Max(a, Vector.Max(b, c)) - Ints.One) >> 8);

    [MethodImpl(Jit.Kernel)]
    private void Emit(DrawCall draw, in PrimitiveRun run)
    {
        int* a = assembler.A, b = assembler.B, c = assembler.C;
        WindowVertex** shaded = vertices.Shaded;
        Binner binner = Binner;
        int corners = draw.Corners;
        for (int* survivor = survivors, end = survivors + survivorCount; survivor < end; survivor++)
        {
            int number = *survivor & NumberMask;
            if ((*survivor & NeedsClipper) != 0)
            {
                clipper.Emit(run.First + number % run.Count, a[number], b[number], c[number], assembler.Ids);
            }
            else if (corners == 3)
            {
                binner.AddTriangle(shaded[c[number]], shaded[a[number]], shaded[b[number]], ref counts);
            }
            else if (corners == 2)
            {
                binner.AddLine(shaded[a[number]], shaded[c[number]], PrimitiveFlags.None);
            }
            else
            {
                binner.AddPoint(shaded[c[number]], PrimitiveFlags.None);
            }
        }
    }
}
