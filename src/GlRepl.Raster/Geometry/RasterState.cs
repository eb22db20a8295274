namespace GlRepl.Raster;

internal enum PolygonMode { Point, Line, Fill }

/// <summary>How primitives become fragments (chapter 3).</summary>
internal sealed class RasterState
{
    public Viewport Viewport;

    /// <summary>The pixels that may be touched: the surfaces' bounds, cut by the scissor box.</summary>
    public PixelRect Scissor;

    /// <summary>
    /// The target's pixels, each way, for one of the program's. Everything here is in the target's; what a vertex or
    /// a shader gives or is given, and the polygon pattern, are in the program's.
    /// </summary>
    public int Scale = 1;

    public bool FlatShading;

    /// <summary>Flat values come from a primitive's first vertex, not its last. It reaches the bins as V0.</summary>
    public bool FirstVertexProvokes;

    /// <summary>Nothing is cut at the near and far planes; fragments' depths are to be held to the range.</summary>
    public bool ClampsDepth;

    /// <summary>The ends of the depth range, in order, from 0 to 1.</summary>
    public float LeastDepth, GreatestDepth = 1;

    /// <summary>Primitives go no further than transform feedback.</summary>
    public bool DiscardsPrimitives;

    /// <summary>Only geometry reads these, so they may change while primitives wait in the bins.</summary>
    public bool FrontIsClockwise, CullsFront, CullsBack;

    public PolygonMode FrontMode, BackMode;

    public float OffsetFactor, OffsetUnits;
    public bool OffsetsPoints, OffsetsLines, OffsetsFill;

    public float PointSize, LineWidth;

    /// <summary>Each point has a size of its own, from its distance or a shader, in its vertex.</summary>
    public bool AttenuatesPoints;

    /// <summary>Points are squares of their exact size, never smooth, with coordinates that run across them.</summary>
    public bool PointSprites;

    /// <summary>A sprite's t is 0 at its top.</summary>
    public bool SpriteOriginIsUpper = true;

    public bool SmoothPoints, SmoothLines, SmoothPolygons;

    /// <summary>Coverage is taken at sample points, so a triangle may show without covering a pixel's centre.</summary>
    public bool Multisamples;

    public bool StipplesLines, StipplesPolygons;
    public int LinePattern, LineRepeat;

    /// <summary>Bit x of row y says whether pixel (x, y) of each 32x32 square is drawn.</summary>
    public readonly int[] PolygonPattern = new int[32];

    /// <summary>The width of a line that is not smooth.</summary>
    public int WholeLineWidth => Math.Max(1, (int)(LineWidth + 0.5f));

    public bool FillsBothFaces => FrontMode == PolygonMode.Fill && BackMode == PolygonMode.Fill;

    /// <summary>Coverage is more than inside or outside, so a stage has to work it out for each fragment.</summary>
    public bool ShapesFragments => SmoothPoints || SmoothLines || SmoothPolygons || StipplesLines || StipplesPolygons;

    /// <summary>
    /// The depth offset of section 3.5.5, for a polygon whose depth changes so much from pixel to pixel.
    /// </summary>
    /// <remarks>Above 2^23 a float cannot show half a step, so two steps are the least that always survive
    /// rounding.</remarks>
    [MethodImpl(Jit.Inline)]
    public Floats DepthOffset(Floats slopeX, Floats slopeY) =>
        Vector.MaxNative(Vector.Abs(slopeX), Vector.Abs(slopeY)) * OffsetFactor + Splat(2 * OffsetUnits);
}
