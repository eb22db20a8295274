namespace GlRepl.Raster;

/// <summary>
/// For a segment in each lane: the columns (or rows, for a steep one) in which it makes fragments, by the diamond-exit
/// rule of section 3.4.1.
/// </summary>
internal readonly unsafe struct LineSpans
{
    /// <summary>A mask.</summary>
    public readonly Ints IsSteep;

    /// <summary>The first column, and 1 or -1 to get to the next.</summary>
    public readonly Ints First, Step;

    public readonly Ints Length;

    [MethodImpl(Jit.Inline)]
    public LineSpans(Ints fromX, Ints fromY, Ints toX, Ints toY, int width)
    {
        IsSteep = Vector.GreaterThan(Vector.Abs(toY - fromY), Vector.Abs(toX - fromX));
        Ints from = Select(IsSteep, fromY, fromX), to = Select(IsSteep, toY, toX), shift = SplatInt((width - 1) * 128);
        Step = ((to - from) >> 31) | Ints.One;
        First = NextToLeave(from, Select(IsSteep, fromX, fromY) - shift, Step);
        Length = Vector.Max((NextToLeave(to, Select(IsSteep, toX, toY) - shift, Step) - First) * Step, Ints.Zero);
    }

    /// <summary>One segment, in every lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static LineSpans Of(WindowVertex* from, WindowVertex* to, RasterState state) =>
        new(SplatInt(from->X), SplatInt(from->Y), SplatInt(to->X), SplatInt(to->Y), state.WholeLineWidth);

    /// <summary>The first column whose diamond a line has not yet left when it is at this point.</summary>
    [MethodImpl(Jit.Inline)]
    private static Ints NextToLeave(Ints along, Ints across, Ints step)
    {
        Ints half = SplatInt(128), nearest = (along + half) >> 8, beyondCenter = (along - (nearest << 8)) * step;
        Ints offCenter = Vector.Abs(((across + half) & SplatInt(255)) - half);
        return nearest + (step & Vector.GreaterThan(beyondCenter, Ints.Zero)
            & Vector.GreaterThanOrEqual(beyondCenter + offCenter, half));
    }
}
