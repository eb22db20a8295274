namespace GlRepl.OpenGL.Core;

/// <summary>
/// The pixels, samples and layers that all of a framebuffer's images have. The counts are at least 1.
/// </summary>
internal readonly record struct FramebufferShape(PixelRect Bounds, int Samples, int Layers);

/// <summary>
/// A framebuffer object (section 4.4), or with the name 0 the window, whose front and back buffers are its first two
/// colours.
/// </summary>
[Copied]
internal sealed partial class Framebuffer
{
    public readonly int[] DrawModes = new int[TargetSet.MaxColors];
    public int ReadMode = GL_COLOR_ATTACHMENT0;
    private FramebufferShape windowShape;

    public Framebuffer(uint name)
    {
        Name = name;
        DrawModes[0] = GL_COLOR_ATTACHMENT0;
        Attachments = new Attachment[TargetSet.MaxColors + 2];
        for (int i = 0; i < TargetSet.MaxColors; i++)
        {
            Attachments[i] = new Attachment(GL_COLOR_ATTACHMENT0 + i);
        }
        (Attachments[^2], Attachments[^1]) =
            (new Attachment(GL_DEPTH_ATTACHMENT), new Attachment(GL_STENCIL_ATTACHMENT));
    }

    public uint Name { get; }

    public bool IsWindow => Name == 0;

    /// <summary>
    /// How many pixels its surfaces have, each way, for one that GL counts. GL's state and every size here are in GL's
    /// own, which are multiplied only on their way to a surface or the renderer.
    /// </summary>
    public int Scale { get; set; } = 1;

    /// <summary>What messages call it.</summary>
    public string Words => IsWindow ? "the window" : $"framebuffer {Name}";

    /// <summary>The colours, then depth and stencil.</summary>
    public Attachment[] Attachments { get; }

    public ReadOnlySpan<Attachment> Colors => Attachments.AsSpan(0, TargetSet.MaxColors);

    public Attachment Depth => Attachments[^2];

    public Attachment Stencil => Attachments[^1];

    /// <summary>Null if the read buffer is GL_NONE.</summary>
    public Attachment? ReadAttachment =>
        ReadMode == GL_NONE ? null : Attachments[BitOperations.TrailingZeroCount(ColorsOf(ReadMode))];

    /// <summary>Each image that is drawn to, with the number of its draw buffer.</summary>
    public DrawBufferWalk DrawAttachments => new(this);

    /// <summary>Found anew each time, since any attached texture may have been given another image.</summary>
    public FramebufferShape Shape => IsWindow ? windowShape : FindShape();

    /// <summary>As GL counts them: 0 if it is not multisampled.</summary>
    public int SampleCount => Shape.Samples is var samples and > 1 ? samples : 0;

    public bool IsFixedPoint => IsWindow || !HasColor(static format => format.Kind >= ChannelKind.Float);

    public bool HasColor(Func<TexelFormat, bool> condition)
    {
        foreach (Attachment attachment in Colors)
        {
            if (attachment.Image is { } image && condition(image.Format))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>One bit for each of <see cref="Colors"/> that a constant names; 0 if it has no such buffer.</summary>
    [MethodImpl(Jit.Inline)]
    public int ColorsOf(int mode) => mode == GL_NONE ? 0 : !IsWindow
        ? ((uint)(mode - GL_COLOR_ATTACHMENT0) < TargetSet.MaxColors ? 1 << (mode - GL_COLOR_ATTACHMENT0) : 0)
        : mode switch
        {
            GL_FRONT or GL_FRONT_LEFT => 1,
            GL_BACK or GL_BACK_LEFT => Attachments[1].IsAttached ? 2 : 1,
            GL_LEFT or GL_FRONT_AND_BACK => 3,
            _ => 0,
        };

    public bool Has(TextureObject texture)
    {
        foreach (Attachment attachment in Attachments)
        {
            if (attachment.Texture == texture)
            {
                return true;
            }
        }
        return false;
    }

    [MethodImpl(Jit.Hot)]
    public void RequireComplete(string verb)
    {
        if (!IsWindow && FramebufferFault.Of(this) is { } fault)
        {
            throw new GlError(GL_INVALID_FRAMEBUFFER_OPERATION,
                $"cannot {verb} {Words}, because it is incomplete ({GlNames.Of(fault.Status)}): {fault.Reason}");
        }
    }

    /// <summary>Call it when the window's images have changed.</summary>
    public void NoteShape() => windowShape = FindShape();

    private FramebufferShape FindShape()
    {
        (int width, int height, int samples, int layers) = (int.MaxValue, int.MaxValue, 1, int.MaxValue);
        foreach (Attachment attachment in Attachments)
        {
            if (attachment.Image is { } image)
            {
                (width, height) = (Math.Min(width, image.Width), Math.Min(height, image.Height));
                samples = Math.Max(samples, image.Samples);
                layers = Math.Min(layers, attachment.IsLayered ? image.Layers : 1);
            }
        }
        return width == int.MaxValue ? new(default, 1, 1) : new(new PixelRect(0, 0, width, height), samples, layers);
    }

    public struct DrawBufferWalk(Framebuffer framebuffer)
    {
        private int buffer = -1, colors;

        public (int Buffer, Attachment Attachment) Current { get; private set; }

        public readonly DrawBufferWalk GetEnumerator() => this;

        [MethodImpl(Jit.Hot)]
        public bool MoveNext()
        {
            while (colors != 0 || ++buffer < TargetSet.MaxColors)
            {
                colors = colors != 0 ? colors : framebuffer.ColorsOf(framebuffer.DrawModes[buffer]);
                if (colors == 0)
                {
                    continue;
                }
                Current = (buffer, framebuffer.Attachments[BitOperations.TrailingZeroCount(colors)]);
                colors &= colors - 1;
                if (Current.Attachment.IsAttached)
                {
                    return true;
                }
            }
            return false;
        }
    }
}
