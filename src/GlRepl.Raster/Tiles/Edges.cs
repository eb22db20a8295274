namespace GlRepl.Raster;

/// <summary>
/// A side of the primitive in each lane, relative to its tile. A pixel whose centre lies exactly on a side belongs to
/// what is on the right of it; a level side is left to the primitive's bounds, which take their bottom and not their
/// top.
/// </summary>
internal unsafe struct Edges
{
    private Floats x, y, slope;
    private Ints perRow, perColumn, atOrigin, limitsLeft, leavesRight;

    /// <summary>
    /// The primitive lies to the left as one goes along (dx, dy) from the vertex. All are in subpixels.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public void Set(Ints vertexX, Ints vertexY, Ints dx, Ints dy)
    {
        limitsLeft = dy >> 31;
        leavesRight = Vector.LessThanOrEqual(dy, Ints.Zero) >>> 1;
        dx = (dx ^ limitsLeft) - limitsLeft;
        dy = Vector.Abs(dy);
        x = ToFloats(vertexX) * Splat(1f / 256);
        y = ToFloats(vertexY) * Splat(1f / 256);
        slope = ToFloats(dx) / ToFloats(Vector.Max(dy, Ints.One));
        perRow = dx << 8;
        perColumn = dy << 8;
        atOrigin = dx * vertexY - dy * vertexX;
    }

    /// <summary>
    /// Leaves out rows in which this side shuts out every column, as it does most rows of a sliver's bounds. A pixel to
    /// spare covers all rounding. A NaN, which comes of an upright side at that very distance, changes nothing.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public readonly void Narrow(Ints left, Ints right, ref Floats bottom, ref Floats top)
    {
        Floats reach = y + (ToFloats(Select(limitsLeft, right + Ints.One, left - Ints.One)) - x) / slope;
        Ints isSloped = Vector.GreaterThan(perColumn, Ints.Zero);
        Ints limitsTop = limitsLeft ^ Vector.LessThan(slope, Floats.Zero);
        top = Select(isSloped & limitsTop & Vector.LessThan(reach, top), reach, top);
        bottom = Select(Vector.AndNot(isSloped, limitsTop) & Vector.GreaterThan(reach, bottom), reach, bottom);
    }

    /// <summary>
    /// Cuts the spans of some rows of one primitive, exactly. Floats find the crossing to within 0.02 of a pixel, since
    /// coordinates are within 2^14 pixels, and the edge function at the nearest centre decides. Its terms overflow, but
    /// its value there is at most 0.52 * 2^8 * 2^23, so the sum that wraps is right. Far outside the tile any sign will
    /// do.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static void Cut(Edges* edges, nint lane, Ints rows, Floats rowPositions, ref Ints left, ref Ints right)
    {
        Floats crossing = Fma(rowPositions - Lanes.Pick(&edges->y, lane), Lanes.Pick(&edges->slope, lane),
            Lanes.Pick(&edges->x, lane));
        Ints nearest = Round(Clamp(crossing, Splat(-2), Splat(Tile.Size + 1)));
        Ints isBefore = (nearest * Lanes.Pick(&edges->perColumn, lane) - rows * Lanes.Pick(&edges->perRow, lane)
            + Lanes.Pick(&edges->atOrigin, lane)) >> 31;
        Ints boundary = Vector.Max(nearest - isBefore, Ints.Zero);
        left = Vector.Max(left, boundary & Lanes.Pick(&edges->limitsLeft, lane));
        right = Vector.Min(right, boundary | Lanes.Pick(&edges->leavesRight, lane));
    }
}
