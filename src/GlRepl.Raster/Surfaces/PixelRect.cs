namespace GlRepl.Raster;

/// <summary>Pixels from (Left, Bottom) up to, but not including, (Right, Top).</summary>
internal readonly record struct PixelRect(int Left, int Bottom, int Right, int Top)
{
    public int Width => Right - Left;

    public int Height => Top - Bottom;

    public bool IsEmpty => Right <= Left || Top <= Bottom;

    public static PixelRect FromSize(int x, int y, int width, int height) =>
        new(x, y, (int)Math.Min((long)x + width, int.MaxValue), (int)Math.Min((long)y + height, int.MaxValue));

    [MethodImpl(Jit.Inline)]
    public PixelRect Intersect(in PixelRect other) => new(
        Math.Max(Left, other.Left), Math.Max(Bottom, other.Bottom), Math.Min(Right, other.Right), Math.Min(Top, other.Top));
}
