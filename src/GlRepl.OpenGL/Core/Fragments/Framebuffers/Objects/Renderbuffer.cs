namespace GlRepl.OpenGL.Core;

/// <summary>An image that can be drawn to but not sampled (section 4.4.2).</summary>
[Copied]
internal sealed partial class Renderbuffer(uint name)
{
    /// <summary>Of one renderbuffer, with all its samples.</summary>
    private const long MaxBytes = 1L << 31;
    private const string NoneBound = "no renderbuffer is bound";

    public static StateTable<Renderbuffer> Table => field ??= Describe();

    public uint Name => name;

    public AttachedImage Image { get; private set; } = new(GL_RGBA, default, 0, 0, 0);

    /// <inheritdoc cref="Framebuffer.Scale"/>
    public int Scale { get; private set; } = 1;

    /// <summary>Its colours or depths, if it has any.</summary>
    public Surface? Pixels { get; private set; }

    public Surface? Stencils { get; private set; }

    /// <summary>Writes n unused renderbuffer names to an array.</summary>
    [Command(Rule.Immediate, Alias = "EXT", Element = "ui")]
    [Raises(GL_OUT_OF_MEMORY, When.TooManyNames)]
    public static void GenRenderbuffers(GlState gl, [NonNegative] int n, [Written] Numbers renderbuffers) =>
        gl.Framebuffer.Renderbuffers.Generate(n, renderbuffers);

    /// <summary>
    /// Chooses the renderbuffer that RenderbufferStorage gives an image to, creating it if it is new.
    /// </summary>
    [Command(Rule.Immediate)]
    [Raises(GL_INVALID_OPERATION, "the name does not come from GenRenderbuffers")]
    public static void BindRenderbuffer(GlState gl, [Of(nameof(Enums.RenderbufferTarget))] int target,
        uint renderbuffer)
    {
        if (renderbuffer != 0 && !gl.Framebuffer.Renderbuffers.IsInUse(renderbuffer))
        {
            throw GlError.Operation($"was given {renderbuffer}, which GenRenderbuffers did not make, or which was "
                + $"deleted.");
        }
        BindRenderbufferEXT(gl, target, renderbuffer);
    }

    /// <summary>BindRenderbuffer, which also takes a name of your own choosing.</summary>
    [Command(Rule.Immediate)]
    public static void BindRenderbufferEXT(GlState gl, [Of(nameof(Enums.RenderbufferTarget))] int target,
        uint renderbuffer) =>
        gl.Framebuffer.BoundRenderbuffer =
            renderbuffer == 0 ? null : gl.Framebuffer.Renderbuffers[renderbuffer] ??= new Renderbuffer(renderbuffer);

    /// <summary>
    /// Deletes n renderbuffers. They are detached from the bound framebuffers; others keep their images.
    /// </summary>
    [Command(Rule.NotRecorded, Alias = "EXT", Element = "ui")]
    public static void DeleteRenderbuffers(GlState gl, [NonNegative] int n, Numbers renderbuffers)
    {
        renderbuffers.Require(n);
        FramebufferState state = gl.Framebuffer;
        for (int i = 0; i < n; i++)
        {
            if (state.Renderbuffers.Remove(renderbuffers.ReadName(i)) is { } deleted)
            {
                state.BoundRenderbuffer = state.BoundRenderbuffer == deleted ? null : state.BoundRenderbuffer;
                FramebufferObjects.Detach(gl, deleted);
            }
        }
    }

    /// <summary>Says whether a renderbuffer of this name exists. A new name has none until it is bound.</summary>
    [Command(Rule.Query, Alias = "EXT")]
    public static bool IsRenderbuffer(GlState gl, uint renderbuffer) =>
        gl.Framebuffer.Renderbuffers[renderbuffer] is not null;

    /// <summary>Gives the bound renderbuffer an image, such as one of GL_RGBA8 or GL_DEPTH24_STENCIL8.</summary>
    [Command(Rule.NotRecorded, Alias = "EXT")]
    [Raises(GL_INVALID_ENUM, "internalformat cannot be drawn to")]
    [Raises(GL_INVALID_VALUE, "a side is over 8,192")]
    [Raises(GL_INVALID_OPERATION, NoneBound)]
    public static void RenderbufferStorage(GlState gl, [Of(nameof(Enums.RenderbufferTarget))] int target,
        int internalformat, [NonNegative] int width, [NonNegative] int height) =>
        RenderbufferStorageMultisample(gl, target, 0, internalformat, width, height);

    /// <summary>
    /// RenderbufferStorage with several samples a pixel: asking for 1 to 4 gives 4, and for 5 to 8 gives 8.
    /// </summary>
    [Command(Rule.NotRecorded, Alias = "EXT")]
    [Raises(GL_INVALID_ENUM, "internalformat cannot be drawn to")]
    [Raises(GL_INVALID_VALUE, "a side is over 8,192, or samples is over 8")]
    [Raises(GL_INVALID_OPERATION, NoneBound)]
    [Raises(GL_OUT_OF_MEMORY, "the image would take over 2 GiB")]
    public static void RenderbufferStorageMultisample(GlState gl, [Of(nameof(Enums.RenderbufferTarget))] int target,
        [NonNegative] int samples, int internalformat, [NonNegative] int width, [NonNegative] int height)
    {
        Renderbuffer bound = Bound(gl);
        TexelFormat format = FormatOf(gl, internalformat);
        if (Math.Max(width, height) > Capacity.Side || samples > SamplePattern.MaxSamples)
        {
            throw samples > SamplePattern.MaxSamples
                ? GlError.Value($"takes at most {SamplePattern.MaxSamples} samples, not {samples}.")
                : GlError.Value($"takes at most {Capacity.Side} pixels a side, not {width}x{height}.");
        }
        int words = format.Channels == TexelChannels.DepthStencil ? 2 : format.Words;
        if ((long)width * height * SamplePattern.CountFor(samples) * words * sizeof(uint) > MaxBytes)
        {
            throw GlError.Memory($"cannot make an image of over 2 GiB. Ask for fewer pixels or samples.");
        }
        bound.Define(new AttachedImage(internalformat, format, width, height, samples));
    }

    /// <summary>Reads the size, the format or the number of samples of the bound renderbuffer.</summary>
    [Command("GetRenderbufferParameter{i}v", Rule.Query, Alias = "EXT")]
    [Raises(GL_INVALID_OPERATION, NoneBound)]
    public static void GetRenderbufferParameter(GlState gl, [Of(nameof(Enums.RenderbufferTarget))] int target,
        [Of(nameof(Enums.RenderbufferParameter))] int pname, [Written] Numbers @params) =>
        Table[pname].Get(Bound(gl), @params);

    /// <summary>Keeps its surfaces if they fit.</summary>
    public void Define(AttachedImage image, int scale = 1)
    {
        int samples = SamplePattern.CountFor(image.Samples);
        image = image with { Samples = samples == 1 ? 0 : samples };
        if (image != Image || scale != Scale)
        {
            Pixels = image.Format.Channels == TexelChannels.Stencil ? null : NewSurface(image.Format);
            Stencils = image.Format.HasStencil ? NewSurface(TexelFormat.Stencil8) : null;
            (Image, Scale) = (image, scale);
        }

        Surface NewSurface(TexelFormat format) =>
            new(format, image.Width * scale, image.Height * scale, samples) { Scale = scale };
    }

    /// <summary>Keeps the lower left part.</summary>
    public void Resize(int width, int height) => (Pixels, Stencils, Image) =
        (Pixels?.Resized(width * Scale, height * Scale), Stencils?.Resized(width * Scale, height * Scale),
            Image with { Width = width, Height = height });

    private static Renderbuffer Bound(GlState gl) => gl.Framebuffer.BoundRenderbuffer ?? throw GlError.Operation(
        $"needs a renderbuffer, and none is bound. Call BindRenderbuffer(GL_RENDERBUFFER, name) first.");

    private static TexelFormat FormatOf(GlState gl, int name) =>
        name is GL_STENCIL_INDEX or (>= GL_STENCIL_INDEX1 and <= GL_STENCIL_INDEX16) ? TexelFormat.Stencil8
        : name > 4 && InternalFormats.IsRenderable(name) && !(gl.IsCore && InternalFormats.IsLegacy(name))
        ? InternalFormats.Require(name)
        : throw GlError.Enum($"does not accept {(name is >= 0 and <= 4 ? $"{name}" : GlNames.Of(name))} as "
            + $"internalformat. It takes a format that can be drawn to, such as GL_RGBA8, GL_RGBA16F, "
            + $"GL_DEPTH_COMPONENT24, GL_DEPTH24_STENCIL8 or GL_STENCIL_INDEX8.");

    private static StateTable<Renderbuffer> Describe()
    {
        StateTable<Renderbuffer> table = new StateTable<Renderbuffer>()
            .Derived(GL_RENDERBUFFER_WIDTH, ValueKind.Integer, buffer => buffer.Image.Width)
            .Derived(GL_RENDERBUFFER_HEIGHT, ValueKind.Integer, buffer => buffer.Image.Height)
            .Derived(GL_RENDERBUFFER_INTERNAL_FORMAT, ValueKind.Enum, buffer => buffer.Image.InternalFormat)
            .Derived(GL_RENDERBUFFER_SAMPLES, ValueKind.Integer, buffer => buffer.Image.Samples);
        foreach (int name in EnumGroup.Range(GL_RENDERBUFFER_RED_SIZE, 6))
        {
            table.Derived(name, ValueKind.Integer,
                buffer => AttachmentQueries.BitsOf(buffer.Image.Format, name - GL_RENDERBUFFER_RED_SIZE));
        }
        return table;
    }
}
