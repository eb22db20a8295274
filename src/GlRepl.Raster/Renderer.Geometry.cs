namespace GlRepl.Raster;

internal sealed unsafe partial class Renderer
{
    private const int RunsAtOnce = 1024;

    // In vertices. What is gathered should still be in the cache when it is drawn.
    private const int SmallDraw = 256, EnoughGathered = 1536;

    private GatheredDraws? gathered;
    private FixedFunctionVertexStage? gatheredStage;
    private bool followsDraw;

    /// <summary>
    /// A small draw of fixed function may wait for others, so call <see cref="DrawGathered"/> before changing a stage.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public void Draw(DrawCall draw, VertexStage stage)
    {
        // A draw that has a state to itself gains nothing from a copy.
        if (followsDraw && draw is { IsPacked: true, Count: <= SmallDraw } && Statistics is null
            && stage is FixedFunctionVertexStage plain && State.Shader == State.FixedFunction)
        {
            Gather(draw, plain);
        }
        else
        {
            DrawGathered();
            DrawNow(draw, stage, Statistics);
        }
        followsDraw = true;
        StopIfInterrupted();
    }

    /// <summary>Takes the small draws that wait through their vertex stage.</summary>
    [MethodImpl(Jit.Inline)]
    public void DrawGathered()
    {
        followsDraw = false;
        if (gatheredStage is { } stage)
        {
            gatheredStage = null;
            DrawNow(gathered!.Joined, stage, null);
        }
    }

    /// <summary>
    /// Sends the draw's primitives to a sink instead of the surfaces: for feedback, selection and the raster position.
    /// </summary>
    public void Trace(DrawCall draw, VertexStage stage, RasterState state, PrimitiveSink sink)
    {
        var plan = new RunPlan(draw, stage.LongestRun, joinsInstances: false);
        for (long run = 0; run < plan.Count; run++)
        {
            // It enters nothing, but its vertices need memory.
            GeometryWorkerOf(0).Binner.Start(filling.Bins[0], State, 0);
            GeometryWorkerOf(0).Process(draw, stage, state, plan[run], sink, null);
            HandOver();
            StopIfInterrupted();
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Gather(DrawCall draw, FixedFunctionVertexStage stage)
    {
        gathered ??= new GatheredDraws();
        if (gathered.Joined.Topology != draw.Topology || gathered.Joined.Count > EnoughGathered)
        {
            DrawGathered();
        }
        if (gatheredStage is null)
        {
            gathered.Start(draw.Topology, stage.AttributesRead());
            gatheredStage = stage;
        }
        gathered.Add(draw);
    }

    [MethodImpl(Jit.Kernel)]
    private void DrawNow(DrawCall draw, VertexStage stage, DrawStatistics? statistics)
    {
        long total = (long)draw.PrimitiveCount * draw.Instances;
        bool areFilled = draw.Corners == 3 && stage is not GeometryShaderStage && State.Raster.FillsBothFaces;
        Shapes shapes = areFilled ? Shapes.FilledTriangles : Shapes.AnyPrimitives;
        var batch = new Batch(State, statistics, shapes, (nint)Constants);

        // The stipple counter runs from one segment to the next.
        bool isStippled = State.Raster.StipplesLines && !areFilled;
        int longest = stage.LongestRun, shortest = Math.Min(SharedPrimitives, longest);
        int threads = total < 2 * shortest || isStippled || stage.IsSerial ? 1 : Threads;
        int runLength = threads == 1 ? longest : (int)Math.Clamp((total / (2 * threads) + 16) & -16, shortest, longest);

        // One run's entries are bounded too: at worst each of its primitives touches every tile.
        runLength = Math.Min(runLength, Math.Max(64, (1 << 20) / filling.TileCount));
        if (total > 0 && total <= runLength && draw.Instances == 1)
        {
            DrawRun(0, AddBatch(batch), draw, stage, new PrimitiveRun(0, (int)total));
            HandOver();
            return;
        }
        if (threads > 1)
        {
            MakeRoomToShare();
        }
        var plan = new RunPlan(draw, runLength, joinsInstances: !isStippled);
        for (long done = 0; done < plan.Count && IsInterrupted?.Invoke() != true;)
        {
            int runs = (int)Math.Min(plan.Count - done, RunsAtOnce);
            done += geometryJob.Run(draw, stage, plan, done, runs, AddBatches(batch, runs), threads);
            HandOver();
        }
    }

    [MethodImpl(Jit.Inline)]
    private void DrawRun(int worker, int batch, DrawCall draw, VertexStage stage, in PrimitiveRun run)
    {
        GeometryWorker geometry = GeometryWorkerOf(worker);
        geometry.Binner.Start(filling.Bins[worker], State, batch);
        geometry.Process(draw, stage, State.Raster, run, null, batches[batch].Statistics);
    }

    [MethodImpl(Jit.Inline)]
    private GeometryWorker GeometryWorkerOf(int worker) => geometryWorkers[worker] ??= new GeometryWorker();

    /// <summary>
    /// Threads take runs of primitives in order, until all are taken or one of them has filled its bins.
    /// </summary>
    private sealed class GeometryJob(Renderer renderer) : Job
    {
        private DrawCall draw = null!;
        private VertexStage stage = null!;
        private RunPlan plan;
        private long firstRun;
        private int runs, firstBatch, taken;
        private volatile bool isFull;

        /// <summary>Returns how many of the runs are now done.</summary>
        [MethodImpl(Jit.Hot)]
        public int Run(DrawCall call, VertexStage vertexStage, in RunPlan runPlan, long first, int count, int batch,
            int threads)
        {
            (draw, stage, plan) = (call, vertexStage, runPlan);
            (firstRun, runs, firstBatch, taken, isFull) = (first, count, batch, 0, false);
            WorkerPool.Run(this, Math.Min(threads, runs));
            return Math.Min(taken, runs);
        }

        [MethodImpl(Jit.Kernel)]
        public override void Work(int worker)
        {
            for (int run; !isFull && (run = Interlocked.Increment(ref taken) - 1) < runs;)
            {
                renderer.DrawRun(worker, firstBatch + run, draw, stage, plan[firstRun + run]);
                long bytes = renderer.filling.Bins[worker].Arena.BytesInUse;
                if (bytes > BinBytesPerThread || renderer.IsInterrupted?.Invoke() == true)
                {
                    isFull = true;
                }
            }
        }
    }
}
