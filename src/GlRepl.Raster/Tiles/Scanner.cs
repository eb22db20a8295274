namespace GlRepl.Raster;

/// <summary>Finds the blocks of pixels that a primitive covers, and queues them with their depths and vertex weights.</summary>
internal static unsafe class Scanner
{
    // In a narrower rectangle, trying every block is cheaper than working out where each row starts and ends.
    private const int WideRow = 24;

    /// <summary>Scans rows of blocks from <paramref name="y"/> while the queue has room, and returns the next row.</summary>
    [MethodImpl(Jit.Kernel)]
    public static int Scan(in Setup s, int y, FragmentQueue queue, FragmentPipeline pipeline)
    {
        Ints lane0 = AtLanes(s.Edge0), lane1 = AtLanes(s.Edge1), lane2 = AtLanes(s.Edge2);
        Fragments* next = queue.Blocks + queue.Count, lastStart = queue.Blocks + FragmentQueue.Capacity - Tile.BlocksPerRow;
        int* earlyDepths = pipeline.EarlyDepths;
        int rasterized = 0;
        do
        {
            int left = s.Bounds.Left, right = s.Bounds.Right;
            if (right - left > WideRow)
            {
                Narrow(s.Edge0, y, ref left, ref right);
                Narrow(s.Edge1, y, ref left, ref right);
                Narrow(s.Edge2, y, ref left, ref right);
            }
            Ints ys = SplatInt(y) + Tile.LaneY;
            Ints offRow = (ys - SplatInt(s.Bounds.Bottom)) | (SplatInt(s.Bounds.Top - 1) - ys);
            Floats dy = ToFloats(ys) - Splat(s.OriginY);
            for (int x = left & -Tile.BlockWidth; x < right; x += Tile.BlockWidth)
            {
                Ints xs = SplatInt(x) + Tile.LaneX;
                Ints outside = (lane0 + At(s.Edge0, x, y)) | (lane1 + At(s.Edge1, x, y)) | (lane2 + At(s.Edge2, x, y))
                    | offRow | (xs - SplatInt(s.Bounds.Left)) | (SplatInt(s.Bounds.Right - 1) - xs);
                int inside = Lanes.SignBits(outside) ^ Lanes.AllBits;
                if (inside == 0)
                {
                    continue;
                }
                rasterized += BitOperations.PopCount((uint)inside);

                Ints mask = ~outside >> 31;
                Floats dx = ToFloats(xs) - Splat(s.OriginX);
                Floats weight1 = Fma(dx, Splat(s.Weight1X), dy * Splat(s.Weight1Y)), weight2 = Fma(dx, Splat(s.Weight2X), dy * Splat(s.Weight2Y));
                Ints depth = PixelValue.RoundDepths(Fma(weight1, Splat(s.Depth1), weight2 * Splat(s.Depth2)) + Splat(s.Depth));
                int offset = y * Tile.Size + x * Tile.BlockHeight;
                if (earlyDepths != null)
                {
                    mask = pipeline.DepthTest.Apply((Ints*)(earlyDepths + offset), depth, mask);
                    if (Lanes.SignBits(mask) == 0)
                    {
                        continue;
                    }
                }

                // Perspective correction, section 3.5.1.
                Floats weight0 = Floats.One - weight1 - weight2;
                weight1 *= Splat(s.InverseW1);
                weight2 *= Splat(s.InverseW2);
                Floats w = Floats.One / Fma(weight0, Splat(s.InverseW0), weight1 + weight2);
                next->Mask = mask;
                next->Depth = depth;
                next->Weight1 = weight1 * w;
                next->Weight2 = weight2 * w;
                next->Offset = offset;
                next++;
            }
            y += Tile.BlockHeight;
        }
        while (y < s.Bounds.Top && next <= lastStart);
        queue.Count = (int)((nuint)((byte*)next - (byte*)queue.Blocks) / (nuint)sizeof(Fragments));
        pipeline.Counts.Rasterized += rasterized;
        return y;
    }

    [MethodImpl(Jit.Inline)]
    private static Ints AtLanes(in Edge edge) => SplatInt(edge.A) * Tile.LaneX + SplatInt(edge.B) * Tile.LaneY;

    [MethodImpl(Jit.Inline)]
    private static Ints At(in Edge edge, int x, int y) => SplatInt(edge.A * x + edge.B * y + edge.C);

    /// <summary>Drops the columns that are outside an edge in every line of the row, keeping a pixel to spare.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Narrow(in Edge edge, int y, ref int left, ref int right)
    {
        int best = edge.C + edge.B * (edge.B > 0 ? y + Tile.BlockHeight - 1 : y);
        if (edge.A != 0)
        {
            int crossing = float.ConvertToIntegerNative<int>(float.ClampNative(-(float)best / edge.A, -4, 2 * Tile.Size));
            left = edge.A > 0 ? Math.Max(left, crossing - 1) : left;
            right = edge.A < 0 ? Math.Min(right, crossing + 2) : right;
        }
    }
}
