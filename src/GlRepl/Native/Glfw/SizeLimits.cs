namespace GlRepl.Native.Glfw;

/// <summary>The sizes to which a program lets its window be dragged. A value below 1 sets no limit.</summary>
internal readonly record struct SizeLimits((int X, int Y) Least, (int X, int Y) Most, (int X, int Y) Aspect)
{
    public (int Width, int Height) Fit(int width, int height)
    {
        width = Clamp(width, Least.X, Most.X);
        long wanted = Aspect is ( > 0, > 0) ? (long)width * Aspect.Y / Aspect.X : height;
        return (width, Clamp(wanted, Least.Y, Most.Y));
    }

    private static int Clamp(long side, int least, int most) =>
        (int)Math.Clamp(Math.Max(least, most > 0 ? Math.Min(side, most) : side), 1, GlContext.MaxSize);
}
