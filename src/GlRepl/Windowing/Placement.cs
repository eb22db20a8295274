namespace GlRepl.Windowing;

/// <summary>Where the picture sits in the window, in the display's pixels.</summary>
internal readonly record struct Placement(int X, int Y, int Width, int Height, double Scale)
{
    /// <summary>Centred, and enlarged only by a whole factor so that all its pixels stay the same size.</summary>
    public static Placement Fit(int width, int height, int windowWidth, int windowHeight)
    {
        double scale = Math.Min((double)windowWidth / width, (double)windowHeight / height);
        scale = scale >= 1 ? Math.Floor(scale) : scale;
        int w = Math.Max(1, (int)Math.Round(width * scale)), h = Math.Max(1, (int)Math.Round(height * scale));
        return new Placement((windowWidth - w) / 2, (windowHeight - h) / 2, w, h, scale);
    }

    public (int X, int Y) ToPicture(double x, double y) =>
        ((int)Math.Floor((x - X) / Scale), (int)Math.Floor((y - Y) / Scale));

    /// <summary>Where a rectangle of the picture sits.</summary>
    public Placement Part(int x, int y, int width, int height) =>
        new(X + Scaled(x), Y + Scaled(y), Scaled(width), Scaled(height), Scale);

    private int Scaled(int length) => (int)Math.Round(length * Scale);
}
