namespace GlRepl.Raster;

internal enum PrimitiveKind : byte { Triangle, Line, Point, Image }

[Flags]
internal enum PrimitiveFlags : byte
{
    None = 0,
    BackFacing = 1,

    /// <summary>The triangle's side that starts at V0 is antialiased; the next two bits are for V1 and V2.</summary>
    SmoothSide = 2,
}

/// <summary>An entry of a tile's bin. V0 is the vertex whose colour flat shading takes.</summary>
internal unsafe struct Primitive
{
    /// <summary>
    /// A triangle runs anticlockwise. A line runs from V1 to V0. A point or an image has one vertex three times.
    /// </summary>
    public WindowVertex* V0, V1, V2;

    /// <summary>Which of the flush's batches this belongs to. Batches are drawn in order.</summary>
    public int Batch;

    /// <summary>A line's stipple counter at its first fragment.</summary>
    public ushort StippleCount;

    public PrimitiveKind Kind;
    public PrimitiveFlags Flags;

    /// <summary>An image's pixels are described just before its vertex.</summary>
    public readonly ImageRect* Image => (ImageRect*)V0 - 1;
}

internal enum ImageContent
{
    /// <summary>-1 where it draws, and 0 elsewhere.</summary>
    Bitmap,

    /// <summary>RGBA in one word.</summary>
    Color,

    /// <summary>In 24 bits.</summary>
    Depth,

    /// <summary>RGBA in four words: floats, or integers.</summary>
    WideColor,

    /// <summary>A float from 0 to 1.</summary>
    FloatDepth,
}

/// <summary>Pixels to be drawn as fragments (section 3.6.4), with every other value taken from one vertex.</summary>
internal unsafe struct ImageRect
{
    /// <summary>Rows from the bottom.</summary>
    public int* Pixels;

    /// <summary>A tall image is drawn in strips, which share the origin and hold Height rows from FirstRow.</summary>
    public int Width, Height, FirstRow;
    public float X, Y, ZoomX, ZoomY;
    public ImageContent Content;

    /// <summary>The samples that it is drawn to. The binner sets this.</summary>
    public int SampleBits;

    /// <summary>Each of its pixels covers whole pixels of the window.</summary>
    public readonly bool IsAligned =>
        float.IsInteger(X) && float.IsInteger(Y) && float.IsInteger(ZoomX) && float.IsInteger(ZoomY);

    /// <summary>The pixels whose centres lie in the zoomed rectangle.</summary>
    public readonly PixelRect Bounds => new(
        FirstCenter(Math.Min(X, X + ZoomX * Width)),
        FirstCenter(Math.Min(Y + ZoomY * FirstRow, Y + ZoomY * (FirstRow + Height))),
        FirstCenter(Math.Max(X, X + ZoomX * Width)),
        FirstCenter(Math.Max(Y + ZoomY * FirstRow, Y + ZoomY * (FirstRow + Height))));

    /// <summary>The same image where pixels are so many times smaller.</summary>
    public readonly ImageRect Times(int scale) =>
        this with { X = X * scale, Y = Y * scale, ZoomX = ZoomX * scale, ZoomY = ZoomY * scale };

    /// <summary>Which of <see cref="Pixels"/> lies under each window pixel.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly Ints IndexAt(Ints x, Ints y) =>
        SourceOf(y, Y, ZoomY, FirstRow, Height) * Width + SourceOf(x, X, ZoomX, 0, Width);

    [MethodImpl(Jit.Inline)]
    private static Ints SourceOf(Ints window, float origin, float zoom, int first, int size)
    {
        // A centre on the border between two zoomed pixels belongs to the one on its right, whichever way the zoom
        // runs.
        Floats position = (ToFloats(window) + Splat(0.5f) - Splat(origin)) / Splat(zoom);
        Ints index = Truncate(zoom < 0 ? Vector.Ceiling(position) - Floats.One : position);
        return Vector.Max(Vector.Min(index - SplatInt(first), SplatInt(size - 1)), Ints.Zero);
    }

    private static int FirstCenter(float edge) =>
        (int)Math.Clamp(MathF.Ceiling(edge - 0.5f), -Capacity.Side, 2 * Capacity.Side);
}
