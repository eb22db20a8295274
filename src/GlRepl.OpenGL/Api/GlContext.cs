using System.Diagnostics.CodeAnalysis;

namespace GlRepl.OpenGL;

/// <summary>
/// An OpenGL context and its framebuffer: RGBA with 8 bits a channel, 24 bits of depth, 8 of stencil, and an
/// accumulation buffer with 16 a channel. Every command is a method, under its C name less the prefix.
/// </summary>
public sealed partial class GlContext : IDisposable
{
    /// <summary>The greatest width and height of a context.</summary>
    public const int MaxSize = Capacity.Side;

    /// <summary>The greatest <see cref="PixelScale"/>.</summary>
    public const int MaxScale = 8;

    [ThreadStatic]
    private static GlContext? currentOnThread;
    private static GlContext? lastMadeCurrent;

    // While only one context can be current, vertex commands need not pay for thread-local storage.
    private static int everCurrentCount;
    private GlState? state;
    private int wasEverCurrent;

    /// <summary>Creates a context in the specification's initial state.</summary>
    /// <exception cref="FormatException">The environment variable GLREPL_GL names no version.</exception>
    [OverloadResolutionPriority(1)]
    public GlContext(int width, int height, bool doubleBuffered = false)
        : this(width, height, doubleBuffered, DefaultThreads())
    {
    }

    /// <summary>Creates a context of a given version, or with multisampling.</summary>
    /// <param name="version">Such as "2.1" or "3.3core"; without one, <see cref="GlVersion.Default"/>.</param>
    /// <param name="samples">For each pixel: 0, 4 or 8.</param>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The released form has priority wherever both would fit.")]
    public GlContext(int width, int height, bool doubleBuffered = false, GlVersion? version = null, int samples = 0)
        : this(width, height, doubleBuffered, DefaultThreads(), version)
    {
        if (RequireSamples(samples) > 0)
        {
            FramebufferState.SetWindowSamples(State, samples);
        }
    }

    internal GlContext(int width, int height, bool doubleBuffered, int threads, GlVersion? version = null)
    {
        RequireSize(width, height, scale: 1);
        state = new GlState(width, height, doubleBuffered, threads) { Version = version ?? GlVersion.Default };
    }

    internal GlContext(GlState state) => this.state = state;

    /// <summary>
    /// Raised at once for each GL error and warning. It does not use up the error that GetError returns.
    /// </summary>
    public event Action<GlDiagnostic>? Reported
    {
        add => State.Errors.Reported += value;
        remove => state?.Errors.Reported -= value;
    }

    /// <summary>The context last made current on this thread; on a thread that has none, on any thread.</summary>
    public static GlContext? Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => everCurrentCount == 1 && lastMadeCurrent is { } only ? only : CurrentOfThread();
    }

    /// <summary>The version and profile that the context reports.</summary>
    public GlVersion Version => State.Version;

    /// <summary>The framebuffer's width in pixels.</summary>
    public int Width => State.Framebuffer.Width;

    /// <summary>The framebuffer's height in pixels.</summary>
    public int Height => State.Framebuffer.Height;

    /// <summary>The framebuffer's samples for each pixel; 0 without multisampling.</summary>
    public int Samples => State.Framebuffer.Samples;

    /// <summary>
    /// How many pixels the picture has, each way, for one that GL counts. Only <see cref="CopyPicture"/> shows the
    /// difference. Setting it keeps the picture.
    /// </summary>
    public int PixelScale
    {
        get => State.Framebuffer.Scale;
        set
        {
            RequireSize(Width, Height, value);
            if (value != PixelScale)
            {
                Perform(new HostCall(HostCall.SetScale, [value], gl => FramebufferState.SetWindowScale(gl, value)));
            }
        }
    }

    /// <summary>Whether there is a back buffer.</summary>
    public bool IsDoubleBuffered => State.Framebuffer.Back is not null;

    /// <summary>The display list being compiled, or 0.</summary>
    public int OpenList => (int)(State.Lists.Open?.Name ?? 0);

    /// <summary>Between Begin and End: the primitive, and how many vertices it has so far.</summary>
    public (GlEnum Mode, int Vertices)? OpenPrimitive =>
        State.Immediate is { IsOpen: true } immediate
            ? (new GlEnum(immediate.Mode, Enums.Primitive), immediate.Count)
            : null;

    /// <summary>
    /// Tells where in the caller's source the running command stands, for diagnostics. It must be cheap.
    /// </summary>
    public Func<SourceLocation>? Locator
    {
        get => State.Errors.Locator;
        set => State.Errors.Locator = value;
    }

    /// <summary>
    /// Polled, from several threads, in long draws and list calls, which then throw
    /// <see cref="OperationCanceledException"/>.
    /// </summary>
    internal Func<bool>? IsInterrupted
    {
        get => State.Renderer.IsInterrupted;
        set => State.Renderer.IsInterrupted = value;
    }

    internal GlState State => state ?? Disposed();

    internal static GlState? CurrentState { [MethodImpl(Jit.Inline)] get => Current?.state; }

    internal static GlContext Required => Current ?? NoneCurrent();

    /// <summary>
    /// The address of a command with the C calling convention, such as "glBegin"; 0 if there is none.
    /// </summary>
    public static nint GetProcAddress(string name) => NativeEntryPoints.Find(name);

    /// <summary>Why a picture of this size cannot have this <see cref="PixelScale"/>; null if it can.</summary>
    public static string? RefuseScale(int width, int height, int scale) =>
        scale is < 1 or > MaxScale ? $"The scale must be from 1 to {MaxScale}, not {scale}."
        : (long)Math.Max(width, height) * scale <= MaxSize ? null
        : $"{width}x{height} at scale {scale} is over {MaxSize} pixels a side. Choose a smaller size or scale.";

    /// <summary>Makes this the target of the C spellings and the native entry points.</summary>
    public void MakeCurrent()
    {
        ObjectDisposedException.ThrowIf(state is null, this);
        Interlocked.Add(ref everCurrentCount, 1 - Interlocked.Exchange(ref wasEverCurrent, 1));
        currentOnThread = lastMadeCurrent = this;
    }

    /// <summary>Finishes drawing and copies the back buffer, if there is one, to the front.</summary>
    public void SwapBuffers()
    {
        Perform(new HostCall(nameof(SwapBuffers), [], static gl =>
        {
            gl.Renderer.Flush();
            if (gl.Framebuffer.Back is { } back)
            {
                gl.Framebuffer.Front.CopyFrom(back);
                gl.Explainer?.Picture.Swapped();
            }
        }));
    }

    /// <summary>
    /// Gives the framebuffer a new size and keeps its lower left part. As in a real window, the viewport stays.
    /// </summary>
    public void Resize(int width, int height)
    {
        RequireSize(width, height, PixelScale);
        Perform(new HostCall(nameof(Resize), [width, height], gl => gl.Resize(width, height)));
    }

    /// <summary>
    /// Copies the front buffer as RGBA, top row first, <see cref="PixelScale"/> times as wide and high as GL counts.
    /// It changes no GL state, and any thread may call it at any time.
    /// </summary>
    public void CopyPicture(Span<byte> rgba)
    {
        GlState gl = State;
        lock (gl.Gate)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(rgba.Length, Width * Height * PixelScale * PixelScale * 4);
            gl.CopyPicture(rgba);
        }
    }

    /// <summary>Releases the framebuffer and all objects.</summary>
    public void Dispose()
    {
        state = null;
        Interlocked.CompareExchange(ref lastMadeCurrent, null, this);
        Interlocked.Add(ref everCurrentCount, -Interlocked.Exchange(ref wasEverCurrent, 0));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static GlContext? CurrentOfThread() => currentOnThread is { state: not null } own ? own : lastMadeCurrent;

    private static int DefaultThreads() => Math.Clamp(
        int.TryParse(Environment.GetEnvironmentVariable("GLREPL_THREADS"), out int threads) ? threads
        : Environment.ProcessorCount, 1, 16);

    internal static int RequireSamples(int samples) => samples is 0 or 4 or 8 ? samples
        : throw new ArgumentOutOfRangeException(nameof(samples), $"A context has 0, 4 or 8 samples, not {samples}.");

    private static void RequireSize(int width, int height, int scale)
    {
        if (width is < 1 or > MaxSize || height is < 1 or > MaxSize)
        {
            throw new ArgumentOutOfRangeException(width is < 1 or > MaxSize ? nameof(width) : nameof(height),
                $"A context's width and height must be from 1 to {MaxSize}, not {width}x{height}.");
        }
        if (RefuseScale(width, height, scale) is { } refusal)
        {
            throw new ArgumentException(refusal);
        }
    }

    private static GlState Disposed() => throw new ObjectDisposedException(nameof(GlContext));

    private static GlContext NoneCurrent() =>
        throw new InvalidOperationException("No GlContext is current. Create one and call its MakeCurrent().");
}
