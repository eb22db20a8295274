namespace GlRepl.Raster;

/// <summary>
/// Turns a group of primitives into queued fragments, in passes whose loops are flat: no branch in them depends on a
/// primitive's shape or on a depth, so small primitives cost no mispredictions.
/// </summary>
internal sealed unsafe class Scanner
{
    // A listed block is its number in the tile, with its primitive's lane above that.
    private const int LaneShift = 10, BlockMask = (1 << LaneShift) - 1;

    // Rows are worked out a vector at a time, which may run past the tile.
    private const int SpanRows = 2 * Tile.Size;

    private readonly Arena memory = new();
    private readonly FragmentQueue queue;
    private readonly FragmentPipeline pipeline;
    private readonly Setup* setup;
    private readonly Floats* columnPositions, rowPositions;
    private readonly float* spanStarts, spanEnds;
    private readonly short* listed;

    public Scanner(FragmentQueue queue, FragmentPipeline pipeline)
    {
        (this.queue, this.pipeline) = (queue, pipeline);
        setup = memory.Allocate<Setup>(1);
        spanStarts = memory.Allocate<float>(Lanes.Count * SpanRows);
        spanEnds = memory.Allocate<float>(Lanes.Count * SpanRows);
        listed = memory.Allocate<short>(Tile.Pixels + Tile.Size);
        columnPositions = memory.Allocate<Floats>(Tile.Size);
        rowPositions = memory.Allocate<Floats>(Tile.Size);
        for (int i = 0; i < Tile.Size; i++)
        {
            columnPositions[i] = ToFloats(SplatInt(i * Tile.BlockWidth) + Tile.LaneX);
            rowPositions[i] = ToFloats(SplatInt(i * Tile.BlockHeight) + Tile.LaneY);
        }
    }

    /// <summary>Lanes from <paramref name="count"/> on must hold a primitive too, but are not drawn.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Scan(Primitive** group, int count, RenderState state)
    {
        setup->Prepare(group, state, queue.TileX, queue.TileY);
        for (short* next = listed, end = ListBlocks(count); next < end;)
        {
            int first = queue.Count;
            next = QueueVisible(next, end);
            Finish(group, first);
            if (queue.Count == FragmentQueue.Capacity)
            {
                pipeline.Drain();
            }
        }
    }

    /// <summary>Works out each row's span, and lists the blocks that the spans touch. Returns the end of the list.</summary>
    [MethodImpl(Jit.Kernel)]
    private short* ListBlocks(int count)
    {
        Setup* s = setup;
        short* next = listed;
        Ints pixels = Ints.Zero;
        Ints* blockRuns = stackalloc Ints[2];
        for (nint lane = 0; lane < count; lane++)
        {
            for (int y = ((int*)&s->Bottom)[lane] & -Tile.BlockHeight, top = ((int*)&s->Top)[lane]; y < top; y += Lanes.Count)
            {
                Ints rows = SplatInt(y) + Ints.Indices, left = Lanes.Pick(&s->Left, lane), right = Lanes.Pick(&s->Right, lane);
                if (s->EdgeCount != 0)
                {
                    Edges.Cut(&s->Edge0, lane, rows, ToFloats(rows), ref left, ref right);
                    Edges.Cut(&s->Edge1, lane, rows, ToFloats(rows), ref left, ref right);
                    if (s->EdgeCount == 3)
                    {
                        Edges.Cut(&s->Edge2, lane, rows, ToFloats(rows), ref left, ref right);
                    }
                }
                Ints isDrawn = Vector.AndNot(((left - right) & (rows - SplatInt(top))) >> 31,
                    (rows - Lanes.Pick(&s->Bottom, lane)) >> 31);
                pixels += (right - left) & isDrawn;
                left = Select(isDrawn, left, SplatInt(Tile.Size));
                right &= isDrawn;
                Vector.Store(ToFloats(left), spanStarts + lane * SpanRows + y);
                Vector.Store(ToFloats(right), spanEnds + lane * SpanRows + y);

                for (int distance = 1; distance < Tile.BlockHeight; distance *= 2)
                {
                    left = Vector.Min(left, Lanes.Swap(left, distance));
                    right = Vector.Max(right, Lanes.Swap(right, distance));
                }
                Ints firstBlock = left >> Tile.BlockWidthShift;
                blockRuns[0] = firstBlock + rows * (Tile.BlocksPerRow / Tile.BlockHeight) + SplatInt((int)lane << LaneShift);
                blockRuns[1] = Vector.Max(
                    ((right + SplatInt(Tile.BlockWidth - 1)) >> Tile.BlockWidthShift) - firstBlock, Ints.Zero);
                next = ListRow(next, (int*)blockRuns);
                next = ListRow(next, (int*)blockRuns + Tile.BlockHeight);
                if (Lanes.Count > 4)
                {
                    next = ListRow(next, (int*)blockRuns + 2 * Tile.BlockHeight);
                    next = ListRow(next, (int*)blockRuns + 3 * Tile.BlockHeight);
                }
            }
        }
        pipeline.Counts.Rasterized += Vector.Sum(pixels);
        return next;
    }

    /// <summary>Writes whole vectors of block numbers, and keeps as many as the row has.</summary>
    [MethodImpl(Jit.Inline)]
    private static short* ListRow(short* next, int* run)
    {
        int count = run[Lanes.Count];
        Vector<short> blocks = new Vector<short>(*(short*)run) + Vector<short>.Indices;
        Vector.Store(blocks, next);
        for (int done = Vector<short>.Count; Tile.BlocksPerRow > Vector<short>.Count && done < count; done += Vector<short>.Count)
        {
            Vector.Store(blocks + new Vector<short>((short)done), next + done);
        }
        return next + count;
    }

    /// <summary>
    /// Queues listed blocks while there is room, less those that an early depth test hides. Returns the next one.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private short* QueueVisible(short* next, short* end)
    {
        Setup* s = setup;
        Fragments* block = queue.Blocks + queue.Count, full = queue.Blocks + FragmentQueue.Capacity;
        int* earlyDepths = pipeline.EarlyDepths;
        bool needsDepth = pipeline.NeedsDepth;
        DepthTest depthTest = pipeline.DepthTest;
        float* spanStarts = this.spanStarts, spanEnds = this.spanEnds;
        for (; next < end && block < full; next++)
        {
            nint entry = *(ushort*)next, lane = entry >> LaneShift, number = entry & BlockMask;
            nint row = (nint)((nuint)number / (nuint)Tile.BlocksPerRow), spanAt = lane * SpanRows + row * Tile.BlockHeight;
            Floats x = columnPositions[number & (Tile.BlocksPerRow - 1)];
            Ints mask = Vector.GreaterThanOrEqual(x, Lanes.SpreadRows(spanStarts + spanAt))
                & Vector.LessThan(x, Lanes.SpreadRows(spanEnds + spanAt));
            Floats dx = x - Lanes.Pick(&s->OriginX, lane), dy = rowPositions[row] - Lanes.Pick(&s->OriginY, lane);
            Floats weight1 = Fma(dx, Lanes.Pick(&s->Weight1X, lane), dy * Lanes.Pick(&s->Weight1Y, lane));
            Floats weight2 = Fma(dx, Lanes.Pick(&s->Weight2X, lane), dy * Lanes.Pick(&s->Weight2Y, lane));
            block->Weight1 = weight1;
            block->Weight2 = weight2;
            block->Offset = (int)number * Lanes.Count;
            block->Lane = (int)lane;
            if (needsDepth)
            {
                Ints depth = PixelValue.RoundDepths(Fma(weight1, Lanes.Pick(&s->Depth1, lane),
                    weight2 * Lanes.Pick(&s->Depth2, lane)) + Lanes.Pick(&s->Depth, lane));
                if (earlyDepths == null)
                {
                    block->Depth = depth;
                }
                else
                {
                    mask = depthTest.Apply((Ints*)earlyDepths + number, depth, mask);
                }
            }
            block->Mask = mask;
            block = (Fragments*)((byte*)block + (sizeof(Fragments) & (-Lanes.SignBits(mask) >> 31)));
        }
        queue.Count = (int)((nuint)((byte*)block - (byte*)queue.Blocks) / (nuint)sizeof(Fragments));
        return next;
    }

    /// <summary>Sorts the newly queued blocks into runs, and corrects their weights for perspective (section 3.5.1).</summary>
    [MethodImpl(Jit.Kernel)]
    private void Finish(Primitive** group, int first)
    {
        Setup* s = setup;
        FragmentRun* runs = queue.Runs;
        Fragments* block = queue.Blocks + first;
        nint run = queue.RunCount - 1, previousLane = -1;
        for (int end = first + 1, count = queue.Count; end <= count; end++, block++)
        {
            nint lane = block->Lane;
            run -= (previousLane - lane) >> (8 * sizeof(nint) - 1);
            previousLane = lane;
            runs[run].Primitive = group[lane];
            runs[run].End = end;
            if (s->HasPerspective)
            {
                Floats weight1 = block->Weight1, weight2 = block->Weight2;
                Floats nearness1 = Lanes.Pick(&s->Nearness1, lane), nearness2 = Lanes.Pick(&s->Nearness2, lane);

                // Written so that equal w leave the weights exactly as they are, whichever primitives share the group.
                Floats w = Floats.One / Fma(weight1, nearness1 - Floats.One, Fma(weight2, nearness2 - Floats.One, Floats.One));
                block->Weight1 = weight1 * nearness1 * w;
                block->Weight2 = weight2 * nearness2 * w;
            }
        }
        queue.RunCount = (int)run + 1;
    }
}
