using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Core;

/// <summary>A context's state, topic by topic. Behaviours take this as their first argument.</summary>
[Copied]
internal sealed partial class GlState
{
    /// <summary>Held by every command that touches the renderer, so that another thread can read the picture.</summary>
    [NotCopied]
    public Lock Gate = new();

    /// <summary>The current value of each <see cref="VertexAttribute"/>, materials included.</summary>
    public readonly Vector4[] Current = new Vector4[(int)VertexAttribute.Count];

    public readonly ErrorState Errors = new();
    public readonly ImmediateMode Immediate;
    public readonly ClientArrays Arrays = new();
    [NotCopied]
    public ArrayBinder ArrayBinder = new();
    public readonly BufferObjects Buffers = new();
    public readonly DisplayLists Lists = new();
    public readonly ProgramState Programs = new();
    public readonly TransformState Transform;
    public readonly LightingState Lighting;
    public readonly FogState Fog = new();
    public readonly RasterizationState Rasterization = new();
    public readonly RasterPosition RasterPosition = new();
    public readonly TextureState Textures;
    public readonly PixelState Pixels = new();
    public readonly FragmentState Fragments;
    public readonly FramebufferState Framebuffer;
    public readonly EvaluatorState Evaluators = new();
    public readonly RenderModes RenderModes = new();
    public readonly QueryObjects Queries = new();
    public readonly Hints Hints = new();
    public readonly AttributeStack AttributeStack = new();
    public readonly ClientAttributeStack ClientAttributeStack = new();
    [NotCopied]
    public PipelineState Pipeline;

    /// <summary>Room for <see cref="Numbers.Components"/>.</summary>
    public readonly double[] ConvertedComponents = new double[4];

    /// <summary>The command that is being executed.</summary>
    public CommandId Command;

    public Taps Taps;

    [NotCopied]
    public GlObserver? Observer;

    public GlState(int width, int height, bool doubleBuffered, int threads)
    {
        Immediate = new ImmediateMode(Current);
        Transform = new TransformState(width, height);
        Lighting = new LightingState(Current);
        Textures = new TextureState(Current);
        Fragments = new FragmentState(width, height);
        Framebuffer = new FramebufferState(width, height, doubleBuffered);
        Renderer = new Renderer(width, height, threads);
        Pipeline = new PipelineState(this);
    }

    [NotCopied]
    public Renderer Renderer { get; private set; }

    public GlVersion Version
    {
        get;
        set => (field, Taps) = (value, value == GlVersion.Latest ? Taps & ~Taps.Profile : Taps | Taps.Profile);
    } = GlVersion.Latest;

    public bool IsCore => Version.IsCore;

    /// <summary>Copies the window's front buffer as RGBA, top row first.</summary>
    public void CopyPicture(Span<byte> rgba)
    {
        Renderer.Flush();
        (int width, int height) = (Framebuffer.Front.Bounds.Width, Framebuffer.Front.Bounds.Height);
        Span<uint> pixels = MemoryMarshal.Cast<byte, uint>(rgba);
        for (int y = 0; y < height; y++)
        {
            Framebuffer.Front.ReadRow(0, y, pixels.Slice((height - 1 - y) * width, width));
        }
    }

    public void Resize(int width, int height)
    {
        Renderer.Flush();
        var renderer = new Renderer(width, height, Renderer.Threads) { IsInterrupted = Renderer.IsInterrupted };
        Framebuffer.Resize(width, height);
        Renderer = renderer;
        Pipeline.Stale = Staleness.Everything;
    }

    partial void FinishCopyOf(GlState original)
    {
        (Gate, ArrayBinder) = (new Lock(), new ArrayBinder());
        Renderer = new Renderer(Framebuffer.Width, Framebuffer.Height, original.Renderer.Threads);
        Pipeline = new PipelineState(this);
        Taps &= Taps.List | Taps.Profile;
    }
}
