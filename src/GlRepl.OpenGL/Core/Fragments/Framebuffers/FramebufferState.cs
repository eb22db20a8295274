namespace GlRepl.OpenGL.Core;

/// <summary>The window's buffers, the framebuffer objects, and which of them are drawn to and read from.</summary>
[Copied]
internal sealed partial class FramebufferState
{
    public const string IsIncomplete = "the framebuffer object is incomplete";

    public readonly Framebuffer Window = new(0);
    public Framebuffer Draw, Read;
    public Renderbuffer? BoundRenderbuffer;
    public ClearValues ClearValues = new();

    private readonly Renderbuffer front = new(0), depthStencil = new(0);
    private readonly Renderbuffer? back;

    public FramebufferState(int width, int height, bool doubleBuffered)
    {
        Draw = Read = Window;
        back = doubleBuffered ? new Renderbuffer(0) : null;
        Window.Colors[0].Attach(front);
        Window.Colors[1].Attach(back);
        Window.Depth.Attach(depthStencil);
        Window.Stencil.Attach(depthStencil);
        Window.DrawModes[0] = Window.ReadMode = doubleBuffered ? GL_BACK : GL_FRONT;
        DefineWindow(width, height, samples: 0, scale: 1);
        Accumulation = new AccumulationBuffer(width, height);
    }

    public NameTable<Framebuffer> Objects => field ??= new();

    public NameTable<Renderbuffer> Renderbuffers => field ??= new();

    /// <summary>For a host that shows the one buffer only at a swap, and so lets programs call it GL_BACK.</summary>
    public bool FrontServesAsBack { get; set; }

    /// <summary>This and the next few are the window's, whatever is bound.</summary>
    public Surface Front => front.Pixels!;

    public Surface? Back => back?.Pixels;

    public Surface Depth => depthStencil.Pixels!;

    public Surface Stencil => depthStencil.Stencils!;

    public AccumulationBuffer Accumulation { get; private set; }

    public int Width => front.Image.Width;

    public int Height => front.Image.Height;

    /// <summary>0, 4 or 8.</summary>
    public int Samples => front.Image.Samples;

    public int Scale => Window.Scale;

    public PixelRect Bounds => Window.Shape.Bounds;

    public bool DrawsToWindow => Draw == Window;

    /// <summary>Whether some colour buffer that is drawn to holds more than a byte for each channel.</summary>
    public bool DrawsBeyondBytes => !DrawsToWindow && Draw.HasColor(static format => !format.IsPacked);

    /// <summary>
    /// Draws everything that is waiting. GlRepl does this itself whenever the picture is shown or read.
    /// </summary>
    [Command(Rule.Query)]
    public static void Flush(GlState gl) => gl.Renderer.Flush();

    /// <summary>Draws everything that is waiting, and returns when that is done.</summary>
    [Command(Rule.Query)]
    public static void Finish(GlState gl) => gl.Renderer.Flush();

    public static void Describe(StateTable<GlState> table) => table
        .Derived(GL_DRAW_FRAMEBUFFER_BINDING, ValueKind.Integer, gl => gl.Framebuffer.Draw.Name)
        .Derived(GL_READ_FRAMEBUFFER_BINDING, ValueKind.Integer, gl => gl.Framebuffer.Read.Name)
        .Derived(GL_RENDERBUFFER_BINDING, ValueKind.Integer, gl => gl.Framebuffer.BoundRenderbuffer?.Name ?? 0)
        .Constant(GL_MAX_COLOR_ATTACHMENTS, TargetSet.MaxColors).Constant(GL_MAX_RENDERBUFFER_SIZE, Capacity.Side)
        .Include(AttachmentQueries.DescribeDrawFramebuffer).Include(ColorBuffers.Describe).Include(Clears.Describe);

    /// <summary>The draw framebuffer, or as much of it as the scissor test lets through.</summary>
    [MethodImpl(Jit.Hot)]
    public static PixelRect WritableArea(GlState gl)
    {
        (int x, int y, int boxWidth, int boxHeight) = gl.Fragments.ScissorBox;
        PixelRect whole = gl.Framebuffer.Draw.Shape.Bounds;
        PixelRect area = gl.Fragments.Scissors ? whole.Intersect(PixelRect.FromSize(x, y, boxWidth, boxHeight)) : whole;
        return area.IsEmpty ? default : area;
    }

    /// <summary>The same in the pixels of its surfaces.</summary>
    public static PixelRect WritablePixels(GlState gl) => WritableArea(gl).Times(gl.Framebuffer.Draw.Scale);

    public static PixelRect ReadableArea(GlState gl) => gl.Framebuffer.Read.Shape.Bounds;

    /// <summary>
    /// Refuses a draw that the framebuffer cannot take. While the pipeline is up to date, that is known.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireDrawable(GlState gl)
    {
        if (gl.Pipeline.Stale == Staleness.Everything)
        {
            gl.Framebuffer.Draw.RequireComplete("draw to");
            ColorBuffers.RequireOneForTwoSources(gl);
            ColorBuffers.RequireShaderForIntegers(gl);
        }
    }

    /// <summary>The buffer that ReadPixels and the copy commands read, with all drawing done.</summary>
    public static Surface Source(GlState gl, PixelContent content)
    {
        Framebuffer read = gl.Framebuffer.Read;
        read.RequireComplete("read");
        if (!read.IsWindow && read.SampleCount > 0)
        {
            throw GlError.Operation($"cannot read {read.Words}, because it is multisampled. Resolve it first: "
                + $"BlitFramebuffer it to one that is not, and read that.");
        }
        Surface source = Open(gl, read, content, "read");
        gl.Renderer.Flush();
        return source;
    }

    /// <summary>The depth or stencil buffer that is drawn to. Flush before writing its rows.</summary>
    public static Surface Destination(GlState gl, PixelContent content)
    {
        gl.Framebuffer.Draw.RequireComplete("draw to");
        return Open(gl, gl.Framebuffer.Draw, content, "draw");
    }

    /// <summary>Gives the window the least number of samples that serves a request, and keeps its picture.</summary>
    public static void SetWindowSamples(GlState gl, int samples) => Redefine(gl, samples, gl.Framebuffer.Scale);

    /// <summary>Keeps its picture, but not its accumulation buffer.</summary>
    public static void SetWindowScale(GlState gl, int scale)
    {
        FramebufferState state = gl.Framebuffer;
        if (scale != state.Scale)
        {
            Redefine(gl, state.Samples, scale);
            state.Accumulation = new AccumulationBuffer(state.Width * scale, state.Height * scale);
        }
    }

    public void Resize(int width, int height)
    {
        front.Resize(width, height);
        back?.Resize(width, height);
        depthStencil.Resize(width, height);
        Window.NoteShape();
        Accumulation = new AccumulationBuffer(width * Scale, height * Scale);
    }

    private static void Redefine(GlState gl, int samples, int scale)
    {
        FramebufferState state = gl.Framebuffer;
        gl.Renderer.Flush();
        Surface?[] before = [state.Front, state.Back, state.Depth, state.Stencil];
        state.DefineWindow(state.Width, state.Height, samples, scale);
        foreach ((Surface? old, Surface? now) in before.Zip([state.Front, state.Back, state.Depth, state.Stencil]))
        {
            if (old != now)
            {
                (PixelRect from, PixelRect to) = (old!.Bounds, now!.Bounds);
                (BlitAxis x, BlitAxis y) = (new(0, from.Width, 0, to.Width), new(0, from.Height, 0, to.Height));
                gl.Renderer.Blit(new Blit(old, now, x, y) { Readable = from, Writable = to });
            }
        }
        gl.Pipeline.Stale = Staleness.Everything;
    }

    private static Surface Open(GlState gl, Framebuffer framebuffer, PixelContent content, string verb)
    {
        (Attachment? attachment, string values) = content switch
        {
            PixelContent.Depth => (framebuffer.Depth, "depths"),
            PixelContent.Stencil => (framebuffer.Stencil, "stencil values"),
            _ => (framebuffer.ReadAttachment, "colours"),
        };
        return attachment is { IsAttached: true } ? attachment.Open(gl)[0]
            : attachment is null ? throw GlError.Operation(
                $"cannot {verb} colours, because the read buffer of {framebuffer.Words} is GL_NONE. Choose one with "
                    + $"ReadBuffer.")
            : throw GlError.Operation($"cannot {verb} {values}, because {framebuffer.Words} has nothing at "
                + $"{GlNames.Of(attachment.Point)}. Attach a texture or a renderbuffer there.");
    }

    /// <summary>Its colours are what a monitor shows, so GL_FRAMEBUFFER_SRGB applies to them.</summary>
    private void DefineWindow(int width, int height, int samples, int scale)
    {
        var color = new AttachedImage(GL_RGBA8, TexelFormat.Rgba8 with { IsSrgb = true }, width, height, samples);
        TexelFormat depths = TexelFormat.Depth24 with { Channels = TexelChannels.DepthStencil };
        front.Define(color, scale);
        back?.Define(color, scale);
        depthStencil.Define(color with { InternalFormat = GL_DEPTH24_STENCIL8, Format = depths }, scale);
        Window.Scale = scale;
        Window.NoteShape();
    }
}
