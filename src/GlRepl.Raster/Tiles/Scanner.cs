namespace GlRepl.Raster;

/// <summary>
/// Turns a group of primitives into queued fragments: it finds each row's span, lists the blocks that the spans touch,
/// and queues those that show. The loops for small primitives are flat, so they cost no mispredictions.
/// </summary>
internal sealed unsafe partial class Scanner
{
    // A listed block is its number in the tile, with its primitive's lane above that.
    private const int LaneShift = 10, BlockMask = (1 << LaneShift) - 1;

    // Rows are worked out a vector at a time, which may run past the tile.
    private const int SpanRows = 2 * Tile.Size;

    // From so many blocks in a row, on average, rows are walked one by one.
    private const int LongRow = 4;

    private readonly Arena memory = new();
    private readonly FragmentQueue queue;
    private readonly FragmentPipeline pipeline;
    private readonly Setup* setup;
    private readonly Floats* columnPositions, rowPositions;
    private readonly float* spanStarts;
    private readonly short* listed;

    /// <summary>For each primitive and row, what would be listed after its last block.</summary>
    private readonly int* rowEnds;
    private int listedRows;

    public Scanner(FragmentQueue queue, FragmentPipeline pipeline)
    {
        (this.queue, this.pipeline) = (queue, pipeline);
        setup = memory.Allocate<Setup>(1);
        spanStarts = memory.Allocate<float>(2 * SpanEnds);
        rowEnds = memory.Allocate<int>(Lanes.Count * SpanRows);
        listed = memory.Allocate<short>(Tile.Pixels + Tile.Size);
        columnPositions = memory.Allocate<Floats>(Tile.Size);
        rowPositions = memory.Allocate<Floats>(Tile.Size);
        for (int i = 0; i < Tile.Size; i++)
        {
            columnPositions[i] = ToFloats(SplatInt(i * Tile.BlockWidth) + Tile.LaneX);
            rowPositions[i] = ToFloats(SplatInt(i * Tile.BlockHeight) + Tile.LaneY);
        }
    }

    /// <summary>How far the spans' ends lie after their starts.</summary>
    private static int SpanEnds { [MethodImpl(Jit.Inline)] get => Lanes.Count * SpanRows; }

    /// <summary>Lanes from <paramref name="count"/> on must hold a primitive too, but are not drawn.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Scan(Primitive** group, int count, RenderState state)
    {
        setup->Prepare(group, state, queue.TileX, queue.TileY);
        bool isSampled = state.Raster.Multisamples;
        short* end = isSampled ? ListSampledBlocks(group, count, state) : ListBlocks(count);
        ref EarlyDepth early = ref pipeline.Early;
        bool byRows = !isSampled && end - listed >= LongRow * listedRows;
        int hidden = (int)(end - listed);
        for (short* next = listed; next < end;)
        {
            int first = queue.Count;
            next = isSampled ? QueueSampled(next, end)
                : !early.IsPlain ? Queue<AnyDepths>(next, end, group, byRows)
                : early.Depths == null ? Queue<NoDepths>(next, end, group, byRows)
                : Queue<PlainDepths>(next, end, group, byRows);
            if (!byRows)
            {
                FindRuns(group, first);
            }
            hidden -= queue.Count - first;
            if (queue.Count == FragmentQueue.Capacity)
            {
                pipeline.Drain();
            }
        }
        if (early.HidesSpans)
        {
            pipeline.Occlusion.NoteHidden(hidden, early.Depths);
        }
    }

    [MethodImpl(Jit.Inline)]
    private short* Queue<T>(short* next, short* end, Primitive** group, bool byRows) where T : struct, IDepths =>
        byRows ? QueueRows<T>(next, end, group) : QueueBlocks<T>(next, end);

    /// <summary>
    /// Works out each row's span, and lists the blocks that the spans touch. Returns the end of the list.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private short* ListBlocks(int count)
    {
        Setup* s = setup;
        short* next = listed;
        Ints pixels = Ints.Zero, rows = Ints.Zero;
        Ints* blockRuns = stackalloc Ints[2];
        Occlusion? occlusion = pipeline.Occlusion.IsKnown ? pipeline.Occlusion : null;
        occlusion?.Prepare(s);
        for (nint lane = 0; lane < count; lane++)
        {
            int bottom = ((int*)&s->Bottom)[lane], top = ((int*)&s->Top)[lane];
            for (int y = bottom & -Tile.BlockHeight; y < top; y += Lanes.Count)
            {
                Setup.CutRows(s, lane, y, out Ints left, out Ints right);
                pixels += Vector.Max(right - left, Ints.Zero);
                occlusion?.Hide(lane, y, ref left, ref right);
                nint at = lane * SpanRows + y;
                Vector.Store(ToFloats(left), spanStarts + at);
                Vector.Store(ToFloats(right), spanStarts + at + SpanEnds);
                next = ListRows(next, lane, y, left, right, blockRuns);
                Vector.Store(blockRuns[0] + blockRuns[1], rowEnds + at);
                rows -= Vector.GreaterThan(blockRuns[1], Ints.Zero);
            }
        }
        pipeline.Counts.Rasterized += Vector.Sum(pixels);
        listedRows = Vector.Sum(rows) / Tile.BlockHeight;
        return next;
    }

    /// <summary>Lists the blocks that the spans of a vector of rows touch. It needs two vectors to work in.</summary>
    [MethodImpl(Jit.Inline)]
    private static short* ListRows(short* next, nint lane, int y, Ints left, Ints right, Ints* blockRuns)
    {
        left = Vector.Min(left, Lanes.Swap(left, 1));
        right = Vector.Max(right, Lanes.Swap(right, 1));
        if (Tile.BlockHeight > 2)
        {
            left = Vector.Min(left, Lanes.Swap(left, 2));
            right = Vector.Max(right, Lanes.Swap(right, 2));
        }
        Ints firstBlock = left >> Tile.BlockWidthShift, rows = SplatInt(y) + Ints.Indices;
        blockRuns[0] = firstBlock + rows * (Tile.BlocksPerRow / Tile.BlockHeight) + SplatInt((int)lane << LaneShift);
        blockRuns[1] =
            Vector.Max(((right + SplatInt(Tile.BlockWidth - 1)) >> Tile.BlockWidthShift) - firstBlock, Ints.Zero);
        next = ListRow(next, (int*)blockRuns);
        next = ListRow(next, (int*)blockRuns + Tile.BlockHeight);
        if (Lanes.Count > 4)
        {
            next = ListRow(next, (int*)blockRuns + 2 * Tile.BlockHeight);
            next = ListRow(next, (int*)blockRuns + 3 * Tile.BlockHeight);
        }
        return next;
    }

    /// <summary>Writes whole vectors of block numbers, and keeps as many as the row has.</summary>
    [MethodImpl(Jit.Inline)]
    private static short* ListRow(short* next, int* run)
    {
        int count = run[Lanes.Count];
        Vector<short> blocks = new Vector<short>(*(short*)run) + Vector<short>.Indices;
        Vector.Store(blocks, next);
        int step = Vector<short>.Count;
        for (int done = step; Tile.BlocksPerRow > step && done < count; done += step)
        {
            Vector.Store(blocks + new Vector<short>((short)done), next + done);
        }
        return next + count;
    }
}
