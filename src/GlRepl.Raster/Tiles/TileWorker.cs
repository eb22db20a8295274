namespace GlRepl.Raster;

/// <summary>Primitives that share their state and follow one another in a draw.</summary>
internal readonly record struct Batch(RenderState State, DrawStatistics? Statistics, bool IsImage);

/// <summary>One thread's way from a tile's bins to its pixels: set up, scan, and feed the fragment pipeline.</summary>
internal sealed unsafe class TileWorker
{
    private readonly FragmentQueue queue = new();
    private readonly FragmentPipeline pipeline;
    private Batch batch;
    private PixelRect scissor, triangleScissor;

    public TileWorker() => pipeline = new FragmentPipeline(queue);

    [MethodImpl(Jit.Kernel)]
    public void Draw(int tile, ReadOnlySpan<Bins> bins, ReadOnlySpan<Batch> batches, Func<bool>? isInterrupted)
    {
        Bins.Reader* readers = stackalloc Bins.Reader[bins.Length];
        for (int i = 0; i < bins.Length; i++)
        {
            readers[i] = bins[i].Read(tile);
        }
        queue.Start(tile, tile % bins[0].Columns * Tile.Size, tile / bins[0].Columns * Tile.Size);
        batch = default;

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
            DrawBatch(ref *earliest);
        }
        if (batch.State is not null)
        {
            pipeline.Finish();
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Use(in Batch next)
    {
        if (ReferenceEquals(next.State, batch.State) && next.Statistics == batch.Statistics && next.IsImage == batch.IsImage)
        {
            return;
        }
        if (batch.State is not null)
        {
            pipeline.Finish();
        }
        batch = next;
        pipeline.Start(batch);
        scissor = batch.State.Raster.Scissor.Intersect(new PixelRect(queue.TileX, queue.TileY, queue.TileX + Tile.Size, queue.TileY + Tile.Size));
        triangleScissor = scissor.Intersect(batch.State.Raster.Viewport.Bounds);
    }

    [MethodImpl(Jit.Kernel)]
    private void DrawBatch(ref Bins.Reader shared)
    {
        Bins.Reader reader = shared;
        RasterState state = batch.State.Raster;
        int number = reader.Current->Batch, tileX = queue.TileX, tileY = queue.TileY;
        Unsafe.SkipInit(out Setup setup);
        do
        {
            Primitive* primitive = reader.Current;
            reader.Advance();
            switch (primitive->Kind)
            {
                case PrimitiveKind.Triangle:
                    setup.ForTriangle(primitive, state, tileX, tileY, triangleScissor);
                    break;
                case PrimitiveKind.Line:
                    setup.ForLine(primitive, state, tileX, tileY, scissor);
                    break;
                case PrimitiveKind.Point:
                    setup.ForRectangle(primitive->V0, Setup.PointBounds(primitive->V0, state, batch.State.Layout.PointSize), tileX, tileY, scissor);
                    break;
                default:
                    setup.ForRectangle(primitive->V0, ((ImageRect*)primitive->V1)->Bounds, tileX, tileY, scissor);
                    break;
            }
            if (setup.Bounds.IsEmpty)
            {
                continue;
            }
            for (int y = setup.Bounds.Bottom & -Tile.BlockHeight; y < setup.Bounds.Top;)
            {
                y = Scanner.Scan(setup, y, queue, pipeline);
                queue.EndRun(primitive);
                if (!queue.HasRoomForRow)
                {
                    pipeline.Drain();
                }
            }
        }
        while (!reader.IsDone && reader.Current->Batch == number);
        shared = reader;
    }
}
