namespace GlRepl.OpenGL.Hosting;

/// <summary>A picture as RGBA, top row first.</summary>
public sealed record GlView(int Width, int Height, byte[] Rgba)
{
    /// <summary>A sentence about the range of the values, where they need not be colours.</summary>
    public string? Caption { get; init; }

    /// <summary>How many of its pixels, each way, stand for one of GL's.</summary>
    public int Scale { get; init; } = 1;

    /// <summary>What its colours mean.</summary>
    public GlLegend? Legend { get; init; }

    /// <summary>What it has on top.</summary>
    public IReadOnlyList<GlMark> Marks { get; init; } = [];

    /// <summary>
    /// The pixels without the legend and the marks, for a host that can paint those better.
    /// </summary>
    public byte[]? Bare { get; init; }
}

/// <summary>What a context has drawn, kept so that it can be seen from any side at little cost.</summary>
public sealed class GlScene
{
    internal GlScene(CameraView view) => View = view;

    internal CameraView View { get; }

    /// <summary>With its view volume and lights, from so many degrees round and up. A zoom of 1 shows it all.</summary>
    public GlView From(float turn, float tilt, float zoom = 1) => GlViews.Finish(View.From(turn, tilt, zoom));
}

/// <summary>
/// Pictures that a window can show in place of the framebuffer, or on top of it. None touches the framebuffer.
/// </summary>
public static class GlViews
{
    /// <summary>The front buffer, measured and copied in one step so that any thread may ask.</summary>
    /// <param name="spare">An earlier copy's memory, which is used again if its size fits.</param>
    public static GlView Color(GlContext context, byte[]? spare = null) => context.Inspect.Ask(_ =>
    {
        (int width, int height) = (context.Width * context.PixelScale, context.Height * context.PixelScale);
        byte[] rgba = spare?.Length == width * height * 4 ? spare : new byte[width * height * 4];
        var copy = new GlView(width, height, rgba) { Scale = context.PixelScale };
        context.CopyPicture(copy.Rgba);
        return copy;
    });

    /// <summary>The depth buffer, stretched over the depths that occur.</summary>
    public static GlView Depth(GlContext context) => Of(context, BufferViews.Depth);

    /// <summary>The stencil buffer, with a colour for each value.</summary>
    public static GlView Stencil(GlContext context) => Of(context, BufferViews.Stencil);

    /// <summary>The edges of what was drawn. It needs the journal.</summary>
    public static GlView Wireframe(GlContext context) => Of(context, gl => WireframeView.Of(gl, context.Inspect.Past));

    /// <summary>How often each pixel was drawn. It needs the journal.</summary>
    public static GlView Overdraw(GlContext context) => Of(context, gl => OverdrawView.Of(gl, context.Inspect.Past));

    /// <summary>The scene and its view volume, seen from so many degrees round and up. It needs the journal.</summary>
    public static GlView Camera(GlContext context, float turn, float tilt) => Scene(context).From(turn, tilt);

    /// <summary>What <see cref="Camera"/> shows, with overlays. It needs the journal.</summary>
    /// <param name="context">Whose picture.</param>
    /// <param name="overlays">Lights are always shown.</param>
    /// <param name="earlier">The frame before, whose framing is kept as long as it serves.</param>
    public static GlScene Scene(GlContext context, GlOverlays overlays = GlOverlays.None, GlScene? earlier = null) =>
        new(context.Inspect.Ask(gl => new CameraView(gl, context.Inspect.Past, overlays, earlier?.View)));

    /// <summary>The marks that show these things on the picture. It needs the journal.</summary>
    public static IReadOnlyList<GlMark> Overlay(GlContext context, GlOverlays overlays) =>
        context.Inspect.Ask(gl => Overlays.Of(gl, context.Inspect.Past, overlays));

    /// <summary>A variable of the fragment shader, or a part such as light.tint.xy. It needs the journal.</summary>
    public static GlView Variable(GlContext context, string name) =>
        Captioned(context, gl => VariableView.Of(gl, context.Inspect.Past, name));

    /// <summary>An image of a texture. The layer is a slice, an element of an array or a face of a cube.</summary>
    public static GlView Texture(GlContext context, GlName texture, int level = 0, int layer = 0) =>
        Captioned(context, gl => ImageViews.OfTexture(gl, texture, level, layer));

    /// <summary>What a framebuffer has at a point, such as color1, depth or stencil; by default the first.</summary>
    public static GlView Attachment(GlContext context, GlName framebuffer, string? point = null) =>
        Captioned(context, gl => ImageViews.OfAttachment(gl, framebuffer, point));

    /// <summary>Text in place of a view.</summary>
    /// <param name="context">Gives the size.</param>
    /// <param name="lines">Is told how many letters fit across, and gives the lines.</param>
    public static GlView Notice(GlContext context, Func<int, IEnumerable<string>> lines) => Of(context, gl =>
    {
        Canvas notice = Canvas.Blank(gl);
        notice.Marks = [.. lines(context.Width / PlainPainter.LetterWidth - 1)
            .Select(line => new GlMark(GlMarkKind.Note, default, 0) { Text = line })];
        return notice;
    });

    /// <summary>The marks that show the vertices of an open Begin; none if none is open.</summary>
    public static IReadOnlyList<GlMark> OpenMarks(GlContext context) => BeginOverlay.Of(context.State);

    /// <summary>
    /// What paints the vertices of an open Begin onto a picture; null if none is open. Any thread may call the result.
    /// </summary>
    public static Action<GlView>? OpenPrimitive(GlContext context) => OpenMarks(context) is [_, ..] marks
        ? view => new PlainPainter(new Canvas(view.Width, view.Height, view.Scale, view.Rgba)).Paint(marks)
        : null;

    internal static GlView Finish(Canvas canvas)
    {
        var view = new GlView(canvas.Width, canvas.Height, canvas.Rgba)
        {
            Scale = canvas.Scale,
            Legend = canvas.Legend,
            Marks = canvas.Marks,
            Bare = [.. canvas.Rgba],
        };
        var painter = new PlainPainter(canvas);
        painter.Paint(canvas.Marks);
        painter.Paint(canvas.Legend);
        return view;
    }

    private static GlView Captioned(GlContext context, Func<GlState, (Canvas, string)> paint)
    {
        (Canvas canvas, string caption) = context.Inspect.Ask(paint);
        return Finish(canvas) with { Caption = caption };
    }

    private static GlView Of(GlContext context, Func<GlState, Canvas> paint) => Finish(context.Inspect.Ask(paint));
}
