namespace GlRepl.OpenGL.Hosting;

/// <summary>
/// For a program that runs other people's GL code in a window, as glrepl does. It tells the warnings and the journal
/// where lines, scripts and frames begin and end, and does what a window system does to a context.
/// </summary>
public sealed partial class GlHost
{
    private readonly GlContext context;
    private bool isInFrame;

    /// <param name="context">It must not have had a call yet.</param>
    /// <param name="keepsCalls">Whether to start its journal.</param>
    /// <param name="isInterrupted">
    /// Polled, from several threads, in long draws and list calls, which then throw
    /// <see cref="OperationCanceledException"/>.
    /// </param>
    public GlHost(GlContext context, bool keepsCalls, Func<bool>? isInterrupted = null)
    {
        this.context = context;
        context.IsInterrupted = isInterrupted;
        if (keepsCalls)
        {
            context.Inspect.StartJournal(isInitial: true);
        }
    }

    /// <summary>The greatest width and height of a 2D texture.</summary>
    public static int MaxTextureSize => Limits.TextureSide;

    /// <summary>Whether a typed line, a key or a later frame may follow the end of a script.</summary>
    public bool MayGoOn { get; set; }

    /// <summary>Whether the program has said that it shows its picture by swapping buffers.</summary>
    public bool ExpectsSwap { get; set; }

    /// <summary>Whether a key or a click may yet run more of the program.</summary>
    public bool TakesInput { get; set; }

    /// <summary>
    /// Gives the text of a line of the program, for the warnings that need to see how a value was written.
    /// </summary>
    public Func<SourceLocation, string?>? SourceLine
    {
        get => context.Warnings.SourceLine;
        set => context.Warnings.SourceLine = value;
    }

    /// <summary>Whether warnings are on and have seen no draw at all.</summary>
    public bool HasNeverDrawn => Explainer is { HasDrawn: false };

    /// <summary>The first buffer object that is mapped, if any is.</summary>
    public uint? MappedBuffer => context.State.Buffers.Names.All.FirstOrDefault(buffer => buffer.IsMapped)?.Name;

    private Explainer? Explainer => context.State.Explainer;

    private CallJournal? Journal => context.Inspect.Journal?.Calls;

    /// <summary>
    /// Pixels without padding, which GL reads correctly whatever the program has put in the pixel store.
    /// </summary>
    public static GlPointer PackedImage(byte[] pixels) => Utility.Packed(pixels);

    /// <summary>Begins a typed line or a script.</summary>
    public void BeginLine(SourceLocation start)
    {
        Explainer?.StartLine();
        Journal?.BeginLine(start);
    }

    /// <summary>
    /// Ends its calls. Then judge it, or abandon it, unless an animation's frames are to finish its picture.
    /// </summary>
    public void EndLine(bool wasInterrupted = false) => Journal?.End(wasInterrupted);

    /// <summary>Reports what shows only at the end of a line, which the next may continue.</summary>
    public void JudgeLine() => Conclude(Ending.Line);

    /// <summary>Reports what shows only at the end of a whole program.</summary>
    public void JudgeScript() => Conclude(Ending.Script);

    /// <summary>For a line or script that failed, and whose picture is unfinished for that reason.</summary>
    public void Abandon() => Explainer?.Abandon();

    /// <summary>Says that the picture now changes only on request, so that an empty one is no longer suspect.</summary>
    public void Settle() => Explainer?.Picture.Settle();

    /// <summary>
    /// For an animation that has gone blank: forgets what its frames have shown, and that they were warned of before.
    /// Run one frame, and <see cref="JudgeLine"/> says why it shows nothing.
    /// </summary>
    public void ExamineAfresh()
    {
        Explainer?.StartLine();
        Explainer?.Log.ForgetPlaces(WarningIds.NothingDrawn);
    }

    /// <summary>Runs a frame of an animation.</summary>
    /// <param name="frame">The program's code.</param>
    /// <param name="keepsCalls">Whether the journal keeps this frame's calls, in place of an earlier frame's.</param>
    /// <returns>Whether the journal then has any calls of it.</returns>
    public bool RunFrame(Action frame, bool keepsCalls)
    {
        if (keepsCalls)
        {
            Journal?.BeginFrame();
        }

        bool hasEnded = false;
        try
        {
            isInFrame = true;
            Explainer?.IsInFrame = true;
            frame();
            hasEnded = true;
        }
        finally
        {
            (isInFrame, keepsCalls) = (false, Journal?.IsOpen == true);
            Explainer?.IsInFrame = false;
            Journal?.End(wasInterrupted: !hasEnded);
        }
        return keepsCalls && Journal?.Chapters is [.., { Lines: not [] }];
    }

    /// <summary>Reports what shows only after frames, once there have been enough of them.</summary>
    public void JudgeFrame() => Conclude(Ending.Frame);

    /// <summary>
    /// Says that the picture was shown or saved in the middle of a script, which may then clear it away.
    /// </summary>
    public void NoteShown()
    {
        lock (context.State.Gate)
        {
            Explainer?.Picture.Swapped();
        }
    }

    /// <summary>
    /// Gives a warning of the host's own, under one of the known ids and with their rules against repeats.
    /// </summary>
    public void Warn(SourceLocation place, string id, string message) => Explainer?.WarnAt(place, id, $"{message}");

    /// <summary>Adds a hint of the host's own to those of <see cref="GlInspector.Hints"/>.</summary>
    public void Hint(GlHint hint)
    {
        List<GlHint> given = context.Inspect.Given;
        if (!given.Exists(known => (known.Id, known.Location) == (hint.Id, hint.Location)))
        {
            given.Add(hint with { Odds = Odds.Good });
        }
    }

    /// <summary>
    /// The ids of the warnings that were in doubt since the last call, and so were left to the hints.
    /// </summary>
    public IReadOnlyList<string> TakeDoubts()
    {
        string[] ids = [.. context.Warnings.Doubted];
        context.Warnings.Doubted.Clear();
        return ids;
    }

    /// <summary>
    /// Says which buffers the program asked its window not to have, as bits of Clear. Using one is not portable.
    /// </summary>
    public void NoteMissingBuffers(int mask) => Explainer?.Portability.MissingBuffers = mask;

    /// <summary>Resizes the framebuffer. A viewport or scissor box that covered all of it goes on doing so.</summary>
    public void ResizeWindow(int width, int height)
    {
        GlState gl = context.State;
        (int, int, int, int) whole = (0, 0, context.Width, context.Height);
        (bool viewportFollows, bool scissorFollows) = (gl.Transform.View == whole, gl.Fragments.ScissorBox == whole);
        gl.Listeners.IsHostCalling = true;
        try
        {
            context.Resize(width, height);
            if (viewportFollows)
            {
                context.Viewport(0, 0, width, height);
            }
            if (scissorFollows)
            {
                context.Scissor(0, 0, width, height);
            }
        }
        finally
        {
            gl.Listeners.IsHostCalling = false;
        }
    }

    /// <summary>For a host that shows the one buffer only at a swap: lets the program call it GL_BACK.</summary>
    public void CreateWindow(bool isDoubleBuffered) =>
        context.Perform(
            new HostCall(nameof(CreateWindow), [], gl => gl.Framebuffer.FrontServesAsBack = isDoubleBuffered));

    /// <summary>Gives the window 0, 4 or 8 samples for each pixel, and keeps its picture.</summary>
    public void SetSamples(int samples) => context.Perform(
        new HostCall(nameof(SetSamples), [GlContext.RequireSamples(samples)],
            gl => FramebufferState.SetWindowSamples(gl, samples)));

    /// <summary>Makes it a context of another version or profile. It must not have had a GL call yet.</summary>
    public void SetVersion(GlVersion version) =>
        context.Perform(new HostCall(nameof(SetVersion), [$"{version}"], gl => gl.Version = version));

    /// <summary>Keeps the calls from here to the end of the line or frame, if that is not being done.</summary>
    public void KeepCalls()
    {
        context.Inspect.StartJournal(isInitial: false);
        if (Journal is { IsOpen: false } journal)
        {
            journal.Begin(new JournalLine(default, isInFrame));
        }
    }

    /// <summary>
    /// Ties a text to a point under the current matrices, for <see cref="GlOverlays.Labels"/>, until the picture is
    /// cleared. It is kept in the journal, and GL knows nothing of it.
    /// </summary>
    public void Label(Vector3 point, string text)
    {
        KeepCalls();
        context.Perform(new HostCall(HostCall.Label, [point.X, point.Y, point.Z, text], static _ => { }));
    }

    /// <summary>Leaves an open Begin without drawing its vertices.</summary>
    public void AbandonPrimitive() =>
        context.Perform(new HostCall(nameof(ImmediateMode.Abandon), [], static gl => gl.Immediate.Abandon()));

    private void Conclude(Ending ending)
    {
        Explainer?.MayGoOn = MayGoOn;
        Explainer?.TakesInput = TakesInput;
        Explainer?.Picture.ExpectsSwap = ExpectsSwap;
        context.Conclude(ending);
    }
}
