namespace GlRepl.Raster;

/// <summary>One thread's way from a tile's bins to its pixels: set up, scan, and feed the fragment pipeline.</summary>
internal sealed unsafe class TileWorker
{
    private readonly Arena memory = new();
    private readonly FragmentQueue queue = new();
    private readonly FragmentPipeline pipeline;
    private readonly Scanner scanner;

    // Primitives of one kind and one state, which wait until there is one for every lane.
    private readonly Primitive** group;
    private int groupCount;
    private Batch batch;

    public TileWorker()
    {
        pipeline = new FragmentPipeline(queue);
        scanner = new Scanner(queue, pipeline);
        group = (Primitive**)memory.Allocate<nint>(Lanes.Count);
    }

    [MethodImpl(Jit.Kernel)]
    public void Draw(int tile, ReadOnlySpan<Bins> bins, ReadOnlySpan<Batch> batches, Func<bool>? isInterrupted)
    {
        Bins.Reader* readers = stackalloc Bins.Reader[bins.Length];
        for (int i = 0; i < bins.Length; i++)
        {
            readers[i] = bins[i].Read(tile);
        }
        queue.Start(tile % bins[0].Columns * Tile.Size, tile / bins[0].Columns * Tile.Size);
        queue.IsInterrupted = isInterrupted;
        (batch, groupCount) = (default, 0);

        // Each thread's bin is in order and no two share a batch, so merging them restores the order of drawing.
        while (isInterrupted?.Invoke() != true)
        {
            Bins.Reader* earliest = null;
            for (Bins.Reader* reader = readers; reader < readers + bins.Length; reader++)
            {
                if (!reader->IsDone && (earliest == null || reader->Current->Batch < earliest->Current->Batch))
                {
                    earliest = reader;
                }
            }
            if (earliest == null)
            {
                break;
            }
            Use(batches[earliest->Current->Batch]);
            if (batch.State.Targets.Layers > 1 && batch.State.Layout.Layer != 0 && !batch.IsImage)
            {
                DrawLayeredBatch(ref *earliest);
            }
            else
            {
                DrawBatch(ref *earliest);
            }
        }
        Finish();
    }

    [MethodImpl(Jit.Kernel)]
    private void Use(in Batch next)
    {
        if (next.IsLike(batch))
        {
            return;
        }
        Finish();
        batch = next;
        pipeline.Start(batch);
    }

    [MethodImpl(Jit.Kernel)]
    private void DrawBatch(ref Bins.Reader shared)
    {
        Bins.Reader reader = shared;
        int number = reader.Current->Batch;
        do
        {
            Take(reader.Current);
            reader.Advance();
        }
        while (!reader.IsDone && reader.Current->Batch == number);
        shared = reader;
    }

    /// <summary>What is sent to a layer that does not exist is dropped.</summary>
    [MethodImpl(Jit.Kernel)]
    private void DrawLayeredBatch(ref Bins.Reader reader)
    {
        for (int number = reader.Current->Batch; !reader.IsDone && reader.Current->Batch == number; reader.Advance())
        {
            int layer = ((int*)reader.Current->V0)[batch.State.Layout.Layer];
            if ((uint)layer >= (uint)batch.State.Targets.Layers)
            {
                continue;
            }
            if (layer != pipeline.Layer)
            {
                ScanGroup();
                pipeline.Drain();
                pipeline.UseLayer(layer);
            }
            Take(reader.Current);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Take(Primitive* primitive)
    {
        if (groupCount == Lanes.Count || (groupCount > 0 && primitive->Kind != group[0]->Kind))
        {
            ScanGroup();
        }
        group[groupCount++] = primitive;
    }

    [MethodImpl(Jit.Inline)]
    private void ScanGroup()
    {
        if (groupCount == 0)
        {
            return;
        }
        for (int lane = groupCount; lane < Lanes.Count; lane++)
        {
            group[lane] = group[0];
        }
        scanner.Scan(group, groupCount, batch.State);
        groupCount = 0;
    }

    [MethodImpl(Jit.Kernel)]
    private void Finish()
    {
        if (batch.State is not null)
        {
            ScanGroup();
            pipeline.Finish();
        }
    }
}
