namespace GlRepl.Raster;

// Multisampling. A triangle is set up and cut into spans once for each sample, as exactly as for the centre, so
// triangles that share a side share no sample. Other primitives take every pixel near them, and SampleCoverage trims
// them.
internal sealed unsafe partial class Scanner
{
    private Setup* sampleSetups;
    private float* sampleSpans;
    private int spanSets;

    /// <summary>The starts of one sample's spans, then their ends.</summary>
    private static int SpanSetSize => 2 * SpanEnds;

    [MethodImpl(Jit.Kernel)]
    private short* ListSampledBlocks(Primitive** group, int count, RenderState state)
    {
        Setup* setups = PrepareSamples(group, state);
        short* next = listed;
        Ints covered = Ints.Zero;
        Ints* blockRuns = stackalloc Ints[2];
        for (nint lane = 0; lane < count; lane++)
        {
            (int bottom, int top) = (Tile.Size, 0);
            for (Setup* s = setups; s < setups + spanSets; s++)
            {
                (bottom, top) = (Math.Min(bottom, ((int*)&s->Bottom)[lane]), Math.Max(top, ((int*)&s->Top)[lane]));
            }
            for (int y = bottom & -Tile.BlockHeight; y < top; y += Lanes.Count)
            {
                Ints anyLeft = SplatInt(Tile.Size), anyRight = Ints.Zero;
                for (int set = 0; set < spanSets; set++)
                {
                    float* spans = sampleSpans + set * SpanSetSize + lane * SpanRows + y;
                    Setup.CutRows(setups + set, lane, y, out Ints left, out Ints right);
                    Vector.Store(ToFloats(left), spans);
                    Vector.Store(ToFloats(right), spans + SpanEnds);
                    (anyLeft, anyRight) = (Vector.Min(anyLeft, left), Vector.Max(anyRight, right));
                }
                covered += Vector.Max(anyRight - anyLeft, Ints.Zero);
                next = ListRows(next, lane, y, anyLeft, anyRight, blockRuns);
            }
        }
        pipeline.Counts.Rasterized += Vector.Sum(covered);
        return next;
    }

    private Setup* PrepareSamples(Primitive** group, RenderState state)
    {
        if (sampleSetups == null)
        {
            sampleSpans = memory.Allocate<float>(SamplePattern.MaxSamples * SpanSetSize + Lanes.Count);
            sampleSetups = memory.Allocate<Setup>(SamplePattern.MaxSamples);
        }
        if (group[0]->Kind != PrimitiveKind.Triangle)
        {
            spanSets = 1;
            return setup;
        }
        spanSets = state.Targets.Samples;
        for (int sample = 0; sample < spanSets; sample++)
        {
            Vector2 offset = SamplePattern.Offset(spanSets, sample) * 256;
            sampleSetups[sample].Prepare(group, state, queue.TileX, queue.TileY, (int)offset.X, (int)offset.Y);
        }
        return sampleSetups;
    }

    [MethodImpl(Jit.Kernel)]
    private short* QueueSampled(short* next, short* end)
    {
        Setup* s = setup;
        Floats slopesX = s->Depth1 * s->Weight1X + s->Depth2 * s->Weight2X;
        Floats slopesY = s->Depth1 * s->Weight1Y + s->Depth2 * s->Weight2Y;
        int count = queue.Count;
        for (; next < end && count < FragmentQueue.Capacity; next++)
        {
            nint entry = *(ushort*)next, lane = entry >> LaneShift, number = entry & BlockMask;
            nint row = (nint)((nuint)number / (nuint)Tile.BlocksPerRow);
            Floats x = columnPositions[number & (Tile.BlocksPerRow - 1)];
            float* spans = sampleSpans + lane * SpanRows + row * Tile.BlockHeight;
            Ints bits = Ints.Zero, bit = SplatInt(spanSets == 1 ? -1 : 1);
            for (int set = 0; set < spanSets; set++, spans += SpanSetSize, bit += bit)
            {
                bits |= IsInSpans(x, spans) & bit;
            }
            Fragments* block = queue.Blocks + count;
            var plane = new PrimitivePlane(s, lane);
            plane.WeighRow(rowPositions[row], out Floats row1, out Floats row2);
            plane.Weigh(x - plane.OriginX, row1, row2, out Floats weight1, out Floats weight2);
            Place(block, number, ~Vector.Equals(bits, Ints.Zero), weight1, weight2);
            block->Lane = (int)lane;
            block->Depth = plane.DepthAt(weight1, weight2);
            block->DepthSlopes = new Vector2(((float*)&slopesX)[lane], ((float*)&slopesY)[lane]);
            queue.SampleBits[count] = bits;
            count += bits == Ints.Zero ? 0 : 1;
        }
        queue.Count = count;
        return next;
    }
}
