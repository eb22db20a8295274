namespace GlRepl.Raster;

/// <summary>The columns (or rows, for a steep line) in which a segment makes fragments, by the diamond-exit rule of section 3.4.1.</summary>
internal readonly unsafe struct LineSpan
{
    [MethodImpl(Jit.Inline)]
    public LineSpan(WindowVertex* from, WindowVertex* to, RasterState state)
    {
        int dx = to->X - from->X, dy = to->Y - from->Y;
        IsSteep = Math.Abs(dy) > Math.Abs(dx);
        Step = (IsSteep ? dy : dx) < 0 ? -1 : 1;
        Width = Math.Max(1, (int)(state.LineWidth + 0.5f));
        int shift = (Width - 1) * 128;
        First = IsSteep ? NextToLeave(from->Y, from->X - shift, Step) : NextToLeave(from->X, from->Y - shift, Step);
        int end = IsSteep ? NextToLeave(to->Y, to->X - shift, Step) : NextToLeave(to->X, to->Y - shift, Step);
        Length = state.SmoothLines ? (int)(MathF.Sqrt((float)dx * dx + (float)dy * dy) / 256 + 0.5f) : Math.Max(0, (end - First) * Step);
    }

    public bool IsSteep { get; }

    public int First { get; }

    /// <summary>1 or -1.</summary>
    public int Step { get; }

    /// <summary>How far the segment advances the stipple counter.</summary>
    public int Length { get; }

    public int Width { get; }

    /// <summary>The first column whose diamond a line has not yet left when it is at this point.</summary>
    [MethodImpl(Jit.Inline)]
    private static int NextToLeave(int along, int across, int step)
    {
        int nearest = (along + 128) >> 8, beyondCenter = (along - (nearest << 8)) * step;
        int offCenter = Math.Abs(((across + 128) & 255) - 128);
        return beyondCenter > 0 && beyondCenter + offCenter >= 128 ? nearest + step : nearest;
    }
}
