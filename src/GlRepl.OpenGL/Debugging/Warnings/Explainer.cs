namespace GlRepl.OpenGL.Debugging;

/// <summary>What has come to its end.</summary>
internal enum Ending
{
    /// <summary>A typed line, which the next may continue.</summary>
    Line,

    Script,

    /// <summary>A frame of an animation, which may be empty with good reason.</summary>
    Frame,
}

/// <summary>
/// Watches a context from the side, and warns of valid GL that is unlikely to do what was meant. It only reads GL's
/// state. Each topic has its notes; commands reach them through <see cref="WatchAttribute"/>, and draws through here.
/// </summary>
internal sealed class Explainer : IPipelineObserver
{
    // So many draws of a line or script are all examined. After that it is a loop or an animation, and a sample
    // will do.
    private const int DrawsExamined = 16384, SampleStep = 61;

    private readonly Dictionary<(string Id, long Cause), (SourceLocation Place, string Message)> suspicions = [];
    private long draws;
    private int untilSample;

    private Explainer(GlState gl, WarningLog log)
    {
        (State, Log) = (gl, log);
        (Picture, Lists, Textures, Lighting, Arrays) = (new(this), new(this), new(this), new(this), new(this));
        (Primitives, Fragments, Given) = (new(this), new(this), new(gl));
        (DepthOrder, ReversedDepth, IdleCalls, RasterColors) = (new(this), new(this), new(this), new(this));
        (Portability, Stencil, Translucency, Leftovers) = (new(this), new(this), new(this), new(this));
    }

    public GlState State { get; }

    public WarningLog Log { get; set; }

    public PictureNotes Picture { get; }

    public ListNotes Lists { get; }

    public ProgramNotes Programs => field ??= new(this);

    public TextureNotes Textures { get; }

    public LightingNotes Lighting { get; }

    public ArrayNotes Arrays { get; }

    public PrimitiveNotes Primitives { get; }

    public FragmentNotes Fragments { get; }

    public DepthOrderNotes DepthOrder { get; }

    public ReversedDepthNotes ReversedDepth { get; }

    public IdleCallNotes IdleCalls { get; }

    public RasterColorNotes RasterColors { get; }

    public PortabilityNotes Portability { get; }

    public StencilNotes Stencil { get; }

    public TranslucencyNotes Translucency { get; }

    public LeftoverNotes Leftovers { get; }

    public SwitchNotes Switches { get; } = new();

    public ProjectionNotes Projections { get; } = new();

    public ColorRanges Colors { get; } = new();

    public GivenValues Given { get; }

    /// <summary>
    /// The GLU or GLUT routine that is running, which the user knows better than the commands that it issues.
    /// </summary>
    public CommandId? Routine { get; set; }

    public bool DrawsQuadric =>
        Routine is CommandId.gluSphere or CommandId.gluCylinder or CommandId.gluDisk or CommandId.gluPartialDisk;

    /// <summary>Frames since the last line or script.</summary>
    public int Frames { get; private set; }

    /// <summary>Set by the host while it runs a frame of an animation.</summary>
    public bool IsInFrame { get; set; }

    /// <summary>Set by the host if a typed line, a key or a later frame may follow the end of a script.</summary>
    public bool MayGoOn { get; set; }

    /// <summary>Set by the host if a key or a click may yet run more of the program.</summary>
    public bool TakesInput { get; set; }

    /// <summary>Set while the calls are made again to find hints.</summary>
    public Review? Review { get; set; }

    /// <summary>Whether the context has had any draw or image at all.</summary>
    public bool HasDrawn { get; private set; }

    /// <summary>Whether the next draw is one of those that are examined.</summary>
    public bool IsExamining => untilSample == 0;

    /// <summary>A line, a script and an animation's first frame are examined as they were written.</summary>
    public bool TakesMergedDraws => !Picture.IsCounting && (Frames > 0 || !IsExamining);

    public SourceLocation Here => State.Errors.Locator?.Invoke() ?? default;

    /// <summary>With no log, it takes the explainer away.</summary>
    public static void Attach(GlState gl, WarningLog? log)
    {
        gl.Listeners.Draws = gl.Listeners.Explainer = log is null ? null : new Explainer(gl, log);
        gl.Taps = log is null ? gl.Taps & ~Taps.Watch : gl.Taps | Taps.Watch;
    }

    [Watch(Moment.Before, "glu*")]
    public static void RoutineStarts(Explainer explainer, CommandId command) => explainer.Routine = command;

    [Watch(Moment.After, "glu*")]
    public static void RoutineEnds(Explainer explainer) => explainer.Routine = null;

    /// <summary>Ask before wording a warning, and if so, give it.</summary>
    public bool Admits(string id, long cause = 0) => Log.Admit(id, Here, cause);

    public void Warn(string id, Phrase message) => State.Errors.Warn(id, message.Finish() + InList(), Here);

    public void WarnAt(SourceLocation place, string id, Phrase message)
    {
        string text = message.Finish();
        if (Log.Admit(id, place, place.Line == 0 ? text.GetHashCode(StringComparison.Ordinal) : 0))
        {
            State.Errors.Warn(id, text, place);
        }
    }

    /// <summary>
    /// As <see cref="Admits"/>, for a warning whose doubtful cases are only hints. If so, call <see cref="Say"/>.
    /// </summary>
    public bool Speaks(string id, long cause, bool isCertain)
    {
        if (!isCertain)
        {
            Log.Doubted.Add(id);
        }
        return Review is null ? isCertain && Admits(id, cause) : !isCertain;
    }

    /// <param name="blamed">The capability whose line to name, if any.</param>
    public void Say(string id, Phrase evidence, Phrase fix, int blamed = 0)
    {
        string seen = evidence.Finish() + Switches.Sentence(blamed, Here);
        if (Review is null)
        {
            Warn(id, $"{seen} {fix.Finish()}");
        }
        else
        {
            Review.Hint(id, Odds.Fair, $"{seen}", fix);
        }
    }

    public bool MaySuspect(string id, long cause = 0) => Log.IsOn(id) && !suspicions.ContainsKey((id, cause));

    /// <summary>
    /// For what later calls may yet make sense of: the warning waits for the end of the line or script.
    /// </summary>
    public void Suspect(string id, long cause, Phrase message) =>
        suspicions[(id, cause)] = (Here, message.Finish() + InList());

    public void Acquit(string id, long cause = 0)
    {
        if (suspicions.Count > 0)
        {
            suspicions.Remove((id, cause));
        }
    }

    /// <summary>Leaves behind what an animation's frames did, so that a typed line is judged on its own.</summary>
    public void StartLine()
    {
        (draws, untilSample, Frames, Routine) = (0, 0, 0, null);
        Picture.Reset();
        Lists.Reset();
        DepthOrder.Reset();
        ReversedDepth.Reset();
        Translucency.Reset();
        Log.ForgetCauses();
    }

    /// <summary>Ends a line or script that did not run to its end, and so cannot be judged.</summary>
    public void Abandon()
    {
        suspicions.Clear();
        StartLine();
    }

    public void Conclude(Ending ending)
    {
        // Two seconds: long enough for something to fade or move in.
        const int PatientFrames = 120;
        if (ending == Ending.Frame && (Frames = Math.Min(Frames + 1, PatientFrames + 1)) != PatientFrames)
        {
            Picture.Used();
            return;
        }
        if (ending == Ending.Script)
        {
            Primitives.ReportWhatIsOpen();
            if (!MayGoOn)
            {
                IdleCalls.ReportUnused();
                Leftovers.ReportUnused();
            }
        }
        foreach (((string id, _), (SourceLocation place, string message)) in suspicions.ToArray())
        {
            // Lessons turn blending and texturing on with a key.
            if (TakesInput && (id == WarningIds.TextureDisabled
                || (id == WarningIds.AlphaIgnored && !State.Fragments.Blends)))
            {
                Log.Doubted.Add(id);
            }
            else
            {
                WarnAt(place, id, $"{message}");
            }
        }
        suspicions.Clear();
        Picture.Judge(isFinal: ending != Ending.Line);
        if (ending != Ending.Frame)
        {
            StartLine();
        }
    }

    /// <summary>
    /// A call is about to read these vertices of the enabled arrays, to draw them or to compile them.
    /// </summary>
    public void ReadsArrays(in IndexList indices, bool isOneElement)
    {
        Lists.ReadsArrays(indices);
        Arrays.Read(indices, isOneElement);
    }

    public void Draw(DrawCall call)
    {
        HasDrawn = true;
        Primitives.Drawn(call);
        RasterColors.Used();
        Projections.Drawn();
        if (call.PrimitiveCount == 0 || !State.RenderModes.IsRendering)
        {
            State.Pipeline.Render(call);
            Given.Drawn(State, call.Streamed, isExamined: false);
            return;
        }
        bool isExamined = IsExamining;
        if (isExamined)
        {
            Translucency.Drawing(call);
        }
        bool isModern = IsExamining && (State.Programs.InUse is not null || !State.Framebuffer.DrawsToWindow);
        ProgramNotes? programs = isModern ? Programs : null;
        programs?.Drawing();
        Picture.Draw(call);
        programs?.Drawn(call);
        Given.Drawn(State, call.Streamed, isExamined);
        Textures.Drawn(call, isExamined);
        Lighting.Drawn(call, isExamined);
        Fragments.Drawn(call, isExamined);
        Stencil.Drawn();
        if (isExamined)
        {
            Portability.Drawn(call);
            Leftovers.Drawn(call);
            Primitives.CheckOutline(call);
            DepthOrder.Drawn(call);
            ReversedDepth.Drawn(call);
        }
        untilSample = !isExamined ? untilSample - 1 : ++draws < DrawsExamined ? 0 : SampleStep - 1;
    }

    /// <summary>Shows a draw that a review has rendered to the notes that have doubtful cases.</summary>
    public void Reviewed(DrawCall call)
    {
        Given.Drawn(State, call.Streamed, isExamined: true);
        Textures.Drawn(call, isExamined: true);
        Lighting.Drawn(call, isExamined: true);
    }

    public void DrawImage(in ImageRect image, ReadOnlySpan<uint> pixels)
    {
        HasDrawn = true;
        Picture.DrawImage(image, pixels);
        Textures.ImageDrawn();
    }

    public void Cleared(int mask)
    {
        Picture.Cleared(mask);
        Fragments.Cleared(mask);
        Stencil.Cleared(mask);
        Translucency.Cleared();
        DepthOrder.Cleared();
        ReversedDepth.Cleared();
    }

    private string InList() => State.Lists.Running == 0 ? "" : $" The call is in display list {State.Lists.Running}.";
}
