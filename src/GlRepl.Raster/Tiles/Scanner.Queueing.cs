namespace GlRepl.Raster;

// From listed blocks to queued ones, less those that an early depth test hides. There are two walks through the list,
// which give the same values.
internal sealed unsafe partial class Scanner
{
    /// <summary>Gives the common cases of <see cref="EarlyDepth.IsPlain"/> loops with nothing else in them.</summary>
    private interface IDepths
    {
        static abstract bool ArePlain { get; }

        static abstract bool AreUnused { get; }
    }

    /// <summary>
    /// For short rows, in one loop without a branch that depends on shape or depth. Queues while there is room, and
    /// returns the next listed block. <see cref="FindRuns"/> must follow.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private short* QueueBlocks<T>(short* next, short* end) where T : struct, IDepths
    {
        Setup* s = setup;
        Fragments* block = queue.Blocks + queue.Count, full = queue.Blocks + FragmentQueue.Capacity;
        EarlyDepth early = pipeline.Early;
        float* starts = spanStarts;
        Floats* columns = columnPositions, rows = rowPositions;
        for (; next < end && block < full; next++)
        {
            nint entry = *(ushort*)next, lane = entry >> LaneShift, number = entry & BlockMask;
            nint row = (nint)((nuint)number / (nuint)Tile.BlocksPerRow);
            Floats x = columns[number & (Tile.BlocksPerRow - 1)];
            var plane = new PrimitivePlane(s, lane);
            plane.WeighRow(rows[row], out Floats row1, out Floats row2);
            plane.Weigh(x - plane.OriginX, row1, row2, out Floats weight1, out Floats weight2);
            Ints mask = IsInSpans(x, starts + lane * SpanRows + row * Tile.BlockHeight);
            mask = TestDepth<T>(early, block, number, plane.DepthAt(weight1, weight2), mask);
            Place(block, number, mask, weight1, weight2);
            block->Lane = (int)lane;
            block = (Fragments*)((byte*)block + (sizeof(Fragments) & (-Lanes.SignBits(mask) >> 31)));
        }
        queue.Count = (int)((nuint)((byte*)block - (byte*)queue.Blocks) / (nuint)sizeof(Fragments));
        return next;
    }

    /// <summary>
    /// For long rows, which repay a loop of their own. Queues while there is room, and returns the next listed block.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private short* QueueRows<T>(short* next, short* end, Primitive** group) where T : struct, IDepths
    {
        Setup* s = setup;
        Fragments* block = queue.Blocks + queue.Count;
        EarlyDepth early = pipeline.Early;
        nint count = queue.Count, runLane = -1;
        bool hasPerspective = s->HasPerspective;
        while (next < end && count < FragmentQueue.Capacity)
        {
            nint entry = *(ushort*)next, lane = entry >> LaneShift, number = entry & BlockMask;
            nint row = (nint)((nuint)number / (nuint)Tile.BlocksPerRow), countBefore = count;
            nint length = Math.Min(rowEnds[lane * SpanRows + row * Tile.BlockHeight] - entry,
                FragmentQueue.Capacity - count);
            next += length;

            // Whole pixels and 256ths below 2^15, so measuring from the origin is exact.
            var plane = new PrimitivePlane(s, lane);
            float* spans = spanStarts + lane * SpanRows + row * Tile.BlockHeight;
            Floats starts = Lanes.SpreadRows(spans) - plane.OriginX;
            Floats ends = Lanes.SpreadRows(spans + SpanEnds) - plane.OriginX;
            Floats dx = columnPositions[number & (Tile.BlocksPerRow - 1)] - plane.OriginX;
            plane.WeighRow(rowPositions[row], out Floats row1, out Floats row2);
            for (nint last = number + length; number < last; number++, dx += Splat(Tile.BlockWidth))
            {
                plane.Weigh(dx, row1, row2, out Floats weight1, out Floats weight2);
                Ints mask = Vector.GreaterThanOrEqual(dx, starts) & Vector.LessThan(dx, ends);
                mask = TestDepth<T>(early, block, number, plane.DepthAt(weight1, weight2), mask);
                if (Lanes.SignBits(mask) == 0)
                {
                    continue;
                }
                if (hasPerspective)
                {
                    Correct(s, lane, ref weight1, ref weight2);
                }
                Place(block++, number, mask, weight1, weight2);
                count++;
            }
            if (count != countBefore)
            {
                queue.RunCount += lane == runLane ? 0 : 1;
                queue.Runs[queue.RunCount - 1] = new FragmentRun { Primitive = group[lane], End = (int)count };
                runLane = lane;
            }
        }
        queue.Count = (int)count;
        return next;
    }

    /// <summary>Sorts the newly queued blocks into runs, and corrects their weights.</summary>
    [MethodImpl(Jit.Kernel)]
    private void FindRuns(Primitive** group, int first)
    {
        Setup* s = setup;
        FragmentRun* runs = queue.Runs;
        Fragments* block = queue.Blocks + first;
        nint run = queue.RunCount - 1, previousLane = -1;
        bool hasPerspective = s->HasPerspective;
        for (int end = first + 1, count = queue.Count; end <= count; end++, block++)
        {
            nint lane = block->Lane;
            run -= (previousLane - lane) >> (8 * sizeof(nint) - 1);
            previousLane = lane;
            runs[run].Primitive = group[lane];
            runs[run].End = end;
            if (hasPerspective)
            {
                Floats weight1 = block->Weight1, weight2 = block->Weight2;
                Correct(s, lane, ref weight1, ref weight2);
                block->Weight1 = weight1;
                block->Weight2 = weight2;
            }
        }
        queue.RunCount = (int)run + 1;
    }

    [MethodImpl(Jit.Inline)]
    private static Ints IsInSpans(Floats x, float* spans) =>
        Vector.GreaterThanOrEqual(x, Lanes.SpreadRows(spans)) & Vector.LessThan(x, Lanes.SpreadRows(spans + SpanEnds));

    /// <summary>Returns the lanes that are still alive.</summary>
    [MethodImpl(Jit.Inline)]
    private static Ints TestDepth<T>(in EarlyDepth early, Fragments* block, nint number, Floats depth, Ints mask)
        where T : struct, IDepths
    {
        Ints* stored = (Ints*)early.Depths + number;
        if (T.ArePlain)
        {
            return early.Test.Apply(stored, PixelValue.RoundDepths(depth), mask);
        }
        if (T.AreUnused)
        {
            return mask;
        }
        block->Depth = depth;
        return early.Depths == null ? mask
            : early.OnlyRejects ? mask & early.Test.Passes(*stored, early.Coding.Encode(depth))
            : early.Test.Apply(stored, early.Coding.Encode(depth), mask);
    }

    /// <summary>Notes where a block lies in the tile and in its primitive.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Place(Fragments* block, nint number, Ints mask, Floats weight1, Floats weight2)
    {
        block->Mask = mask;
        block->Weight1 = weight1;
        block->Weight2 = weight2;
        block->Offset = (int)number * Lanes.Count;
    }

    /// <summary>
    /// For perspective (section 3.5.1). Equal w leave the weights exactly as they are, whichever primitives share the
    /// group.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static void Correct(Setup* s, nint lane, ref Floats weight1, ref Floats weight2)
    {
        Floats nearness1 = Lanes.Pick(&s->Nearness1, lane), nearness2 = Lanes.Pick(&s->Nearness2, lane);
        Floats sum = Fma(weight1, nearness1 - Floats.One, Fma(weight2, nearness2 - Floats.One, Floats.One));
        Floats w = Floats.One / sum;
        weight1 = weight1 * nearness1 * w;
        weight2 = weight2 * nearness2 * w;
    }

    private struct NoDepths : IDepths
    {
        public static bool ArePlain { [MethodImpl(Jit.Inline)] get => false; }

        public static bool AreUnused { [MethodImpl(Jit.Inline)] get => true; }
    }

    private struct PlainDepths : IDepths
    {
        public static bool ArePlain { [MethodImpl(Jit.Inline)] get => true; }

        public static bool AreUnused { [MethodImpl(Jit.Inline)] get => false; }
    }

    private struct AnyDepths : IDepths
    {
        public static bool ArePlain { [MethodImpl(Jit.Inline)] get => false; }

        public static bool AreUnused { [MethodImpl(Jit.Inline)] get => false; }
    }
}
