namespace GlRepl.OpenGL.Core;

/// <summary>How points, lines and polygons are drawn (sections 3.3 to 3.5).</summary>
[Copied]
internal sealed partial class RasterizationState
{
    private const int StippleSide = 32;

    public float Size = 1, MinSize, MaxSize = Capacity.Thickness, FadeThreshold = 1;
    public Vector4 Attenuation = Vector4.UnitX;
    public bool PointSprites, ProgramSizesPoints, Discards;
    public int SpriteOrigin = GL_UPPER_LEFT;
    public float Width = 1;
    public int LinePattern = 0xFFFF, LineRepeat = 1;
    public bool SmoothPoints, SmoothLines, SmoothPolygons, StipplesLines, StipplesPolygons;
    public bool Culls, OffsetsPoints, OffsetsLines, OffsetsFill;
    public int CulledFace = GL_BACK, FrontWinding = GL_CCW, FrontMode = GL_FILL, BackMode = GL_FILL;
    public float OffsetFactor, OffsetUnits;

    /// <summary>Bit x of row y.</summary>
    public readonly int[] PolygonPattern = new int[StippleSide];

    public RasterizationState() => Array.Fill(PolygonPattern, -1);

    public bool AttenuatesPoints => Attenuation.AsVector3() != Vector3.UnitX;

    /// <summary>Sets the width of points, in pixels.</summary>
    [Command(Rule.KeepsPipeline)]
    [Raises(GL_INVALID_VALUE, "size is not above 0")]
    public static void PointSize(GlState gl, float size) => gl.Pipeline.Set(
        ref gl.Rasterization.Size, size > 0 ? size : throw GlError.Value($"needs a size above 0, not {size}."));

    /// <summary>Sets how points shrink with distance, their size limits, or a sprite's origin.</summary>
    [Command("PointParameter{i,f}[v]", Alias = "ARB EXT")]
    [Raises(GL_INVALID_VALUE, "a size is negative")]
    [Raises(GL_INVALID_ENUM, When.WrongConstant)]
    [Raises(GL_INVALID_ENUM, When.OneValueForMany)]
    public static void PointParameter(GlState gl, [Of(nameof(Enums.PointParameter))] int pname,
        [Length(nameof(Captures.ParameterCount))] Numbers param) =>
        StateQueries.Table[pname].Set(gl, param);

    /// <summary>Sets the width of lines, in pixels.</summary>
    [Command(Rule.KeepsPipeline)]
    [Raises(GL_INVALID_VALUE, "width is not above 0")]
    public static void LineWidth(GlState gl, float width) => gl.Pipeline.Set(
        ref gl.Rasterization.Width, width > 0 ? width : throw GlError.Value($"needs a width above 0, not {width}."));

    /// <summary>
    /// Sets the dashes that GL_LINE_STIPPLE draws: 16 bits, lowest first, each used for factor pixels.
    /// </summary>
    [Command]
    public static void LineStipple(GlState gl, int factor, ushort pattern) =>
        (gl.Rasterization.LineRepeat, gl.Rasterization.LinePattern) = (Math.Clamp(factor, 1, 256), pattern);

    /// <summary>Chooses the faces that GL_CULL_FACE leaves out.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void CullFace(GlState gl, [Of(nameof(Enums.Face))] int mode) =>
        gl.Pipeline.Set(ref gl.Rasterization.CulledFace, mode, Staleness.LightsAndFaces);

    /// <summary>Says which way round a front face's vertices run on the screen.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void FrontFace(GlState gl, [Of(nameof(Enums.Winding))] int mode) =>
        gl.Pipeline.Set(ref gl.Rasterization.FrontWinding, mode, Staleness.LightsAndFaces);

    /// <summary>Draws polygons filled, as outlines, or as their corners.</summary>
    [Command(Rule.KeepsPipeline)]
    [Raises(GL_INVALID_ENUM, "a core context is given one face alone")]
    public static void PolygonMode(GlState gl, [Of(nameof(Enums.Face))] int face,
        [Of(nameof(Enums.PolygonMode))] int mode)
    {
        if (gl.IsCore && face != GL_FRONT_AND_BACK)
        {
            throw GlError.Enum($"takes only GL_FRONT_AND_BACK in the core profile. To treat the faces apart, draw "
                + $"twice, and cull the other face each time.");
        }
        RasterizationState state = gl.Rasterization;
        gl.Pipeline.Set(ref state.FrontMode, face == GL_BACK ? state.FrontMode : mode);
        gl.Pipeline.Set(ref state.BackMode, face == GL_FRONT ? state.BackMode : mode);
    }

    /// <summary>
    /// Sets how far GL_POLYGON_OFFSET_FILL and its like push depths back, so that outlines and decals show on top.
    /// </summary>
    [Command]
    public static void PolygonOffset(GlState gl, float factor, float units) =>
        (gl.Rasterization.OffsetFactor, gl.Rasterization.OffsetUnits) = (factor, units);

    /// <summary>The older form of PolygonOffset, whose bias is a depth from 0 to 1 and not a number of steps.</summary>
    [Command]
    public static void PolygonOffsetEXT(GlState gl, float factor, float bias) =>
        PolygonOffset(gl, factor, bias * PixelValue.MaxDepth / 2);

    /// <summary>Sets the 32x32 pattern, 128 bytes, through which GL_POLYGON_STIPPLE draws.</summary>
    [Command]
    [Raises(GL_INVALID_OPERATION, WhenPixels.BufferUnusable)]
    public static void PolygonStipple(GlState gl, [Captured(nameof(CopyPattern))] GlPointer mask)
    {
        ClientImage image = PatternSource(gl, mask);
        for (int y = 0; y < StippleSide; y++)
        {
            int bits = 0;
            for (int x = 0; x < StippleSide; x++)
            {
                bits |= image.ReadBit(image.Row(y), x) << x;
            }
            gl.Rasterization.PolygonPattern[y] = bits;
        }
    }

    /// <summary>Reads the polygon stipple pattern into 128 bytes.</summary>
    [Command(Rule.Query)]
    [Raises(GL_INVALID_OPERATION, WhenPixels.BufferUnusable)]
    public static void GetPolygonStipple(GlState gl, [Written] GlPointer mask)
    {
        ClientImage image = ClientImage.Destination(gl, mask, PixelFormat.Bits, StippleSide, StippleSide);
        for (int i = 0; i < StippleSide * StippleSide; i++)
        {
            (int y, int x) = Math.DivRem(i, StippleSide);
            image.WriteBit(image.Row(y), x, gl.Rasterization.PolygonPattern[y] >> x & 1);
        }
    }

    public static GlPointer CopyPattern(GlState gl, GlPointer mask) => PatternSource(gl, mask).Pack();

    public static void Describe(StateTable<GlState> table) => table
        .Capability(GL_RASTERIZER_DISCARD, gl => ref gl.Rasterization.Discards)
        .Capability(GL_PROGRAM_POINT_SIZE, gl => ref gl.Rasterization.ProgramSizesPoints)
        .SavedBy(GL_POINT_BIT)
        .Capability(GL_POINT_SPRITE, gl => ref gl.Rasterization.PointSprites)
        .Enum(GL_POINT_SPRITE_COORD_ORIGIN, gl => ref gl.Rasterization.SpriteOrigin, Enums.SpriteOrigin)
        .Capability(GL_POINT_SMOOTH, gl => ref gl.Rasterization.SmoothPoints)
        .Real(GL_POINT_SIZE, gl => ref gl.Rasterization.Size)
        .Real(GL_POINT_SIZE_MIN, gl => ref gl.Rasterization.MinSize).NotNegative()
        .Real(GL_POINT_SIZE_MAX, gl => ref gl.Rasterization.MaxSize).NotNegative()
        .Real(GL_POINT_FADE_THRESHOLD_SIZE, gl => ref gl.Rasterization.FadeThreshold).NotNegative()
        .Vector(GL_POINT_DISTANCE_ATTENUATION, gl => ref gl.Rasterization.Attenuation, 3)
        .SavedBy(GL_LINE_BIT)
        .Capability(GL_LINE_SMOOTH, gl => ref gl.Rasterization.SmoothLines)
        .Capability(GL_LINE_STIPPLE, gl => ref gl.Rasterization.StipplesLines)
        .Real(GL_LINE_WIDTH, gl => ref gl.Rasterization.Width)
        .Integer(GL_LINE_STIPPLE_PATTERN, gl => ref gl.Rasterization.LinePattern)
        .Integer(GL_LINE_STIPPLE_REPEAT, gl => ref gl.Rasterization.LineRepeat)
        .SavedBy(GL_POLYGON_BIT)
        .Capability(GL_CULL_FACE, gl => ref gl.Rasterization.Culls)
        .Capability(GL_POLYGON_SMOOTH, gl => ref gl.Rasterization.SmoothPolygons)
        .Capability(GL_POLYGON_STIPPLE, gl => ref gl.Rasterization.StipplesPolygons)
        .Capability(GL_POLYGON_OFFSET_POINT, gl => ref gl.Rasterization.OffsetsPoints)
        .Capability(GL_POLYGON_OFFSET_LINE, gl => ref gl.Rasterization.OffsetsLines)
        .Capability(GL_POLYGON_OFFSET_FILL, gl => ref gl.Rasterization.OffsetsFill)
        .Enum(GL_CULL_FACE_MODE, gl => ref gl.Rasterization.CulledFace, Enums.Face)
        .Enum(GL_FRONT_FACE, gl => ref gl.Rasterization.FrontWinding, Enums.Winding)
        .Real(GL_POLYGON_OFFSET_FACTOR, gl => ref gl.Rasterization.OffsetFactor)
        .Real(GL_POLYGON_OFFSET_UNITS, gl => ref gl.Rasterization.OffsetUnits)
        .Custom(GL_POLYGON_MODE, ValueKind.Enum, 2,
            (gl, values) => values.Put(gl.Rasterization.FrontMode, gl.Rasterization.BackMode),
            (gl, values) => (gl.Rasterization.FrontMode, gl.Rasterization.BackMode) = ((int)values[0], (int)values[1]))
        .SavedBy(GL_POLYGON_STIPPLE_BIT)
        .Custom(-GL_POLYGON_STIPPLE, ValueKind.Integer, StippleSide,
            (gl, values) => Convert<int, double>(gl.Rasterization.PolygonPattern, values),
            (gl, values) => Convert<double, int>(values, gl.Rasterization.PolygonPattern)).Unlisted();

    private static ClientImage PatternSource(GlState gl, GlPointer mask) =>
        ClientImage.Source(gl, mask, PixelFormat.Bits, StippleSide, StippleSide);

    private static void Convert<TFrom, TTo>(ReadOnlySpan<TFrom> from, Span<TTo> to) where TFrom : INumber<TFrom>
        where TTo : INumber<TTo>
    {
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = TTo.CreateTruncating(from[i]);
        }
    }
}
