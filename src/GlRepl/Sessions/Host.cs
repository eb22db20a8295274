using GlRepl.CommandLine;
using GlRepl.Images;
using GlRepl.Native;
using GlRepl.Scripting;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions.Output;
using GlRepl.Shaders;
using GlRepl.Windowing;
using GlRepl.Windowing.Animation;

namespace GlRepl.Sessions;

/// <summary>
/// One run of the program: evaluates text in the current session, prints the result, and shows the picture.
/// </summary>
internal sealed class Host : IDisposable
{
    private readonly ProblemWriter problems;
    private readonly RepeatFilter repeats = new();

    private SourceLocation justTyped;
    private int reports;
    private volatile bool holdsPicture;

    public Host(RunOptions options, Terminal terminal, IDisplay display, UserFolders folders)
    {
        (Options, Terminal, Display, Folders) = (options, terminal, display, folders);
        problems = new ProblemWriter(terminal);
        Files = new WrittenFiles(folders.State, terminal);
        Animator = new Animator(this);
        Session = Thread.Invoke(() => StartSession(options));
        display.Source = spare => Animator.BetweenFrames(() => CopyPicture(spare));
    }

    /// <inheritdoc cref="Session.Reading"/>
    public event Action<string>? Reading;

    public RunOptions Options { get; }

    public Terminal Terminal { get; }

    public IDisplay Display { get; }

    public UserFolders Folders { get; }

    public WrittenFiles Files { get; }

    /// <summary>
    /// Held for a whole input of the prompt, or a whole run of --watch, so that neither cuts into the other.
    /// </summary>
    public Lock Turn { get; } = new();

    public ScriptThread Thread { get; } = new();

    public Interrupter Interrupter { get; } = new();

    public Animator Animator { get; }

    public Session Session { get; private set; }

    /// <summary>The C or C++ program that the session has run, if any.</summary>
    public NativeProgram? NativeProgram { get; set; }

    /// <summary>The exit code of the worst failure so far.</summary>
    public int FailureCode { get; private set; }

    public bool HadGlDiagnostics { get; private set; }

    /// <summary>Whether a shader has failed to compile or link, after which a picture is not what was meant.</summary>
    public bool HadShaderErrors { get; private set; }

    /// <summary>Sees each problem before it is printed, and returns true to keep it from being.</summary>
    public Func<Problem, bool>? Withholds { get; set; }

    /// <summary>While set, the window goes on showing what it shows.</summary>
    public bool HoldsPicture
    {
        get => holdsPicture;
        set => holdsPicture = value;
    }

    /// <param name="isScript">The text is a whole program, and not a line that the next may continue.</param>
    /// <param name="alone">Nothing else is evaluated in this session, so the script may come from the cache.</param>
    public ScriptResult Evaluate(ScriptSource source, bool isScript = false, bool alone = false) => Run(cancellation =>
    {
        justTyped = source.Name is null && !source.Text.Contains('\n') ? source.Locate(0) : default;
        bool isTyped = Options.ReadsLines && !isScript;
        if (isTyped)
        {
            Session.Blanks.BeforeLine();
        }

        ScriptCache? cache = Options.NoCache || Folders.Cache is null ? null : new ScriptCache(Folders.Cache);
        ScriptResult result = Session.Supervisor.Line(source, isScript, () =>
            source.Language != Language.CSharp ? NativeRun.Evaluate(this, source, cancellation)
            : alone ? Session.Engine.EvaluateAlone(source, cache, cancellation)
            : new LiveCoding(Session, Terminal.Note).Evaluate(source, cancellation));
        if (isTyped && result.Outcome != Outcome.Rejected)
        {
            Session.Blanks.AfterLine(source.Text);
        }

        Session.Engine.Run(() => Session.Supervisor.Viewer.Update(), cancellation);
        return result;
    });

    /// <summary>
    /// Runs script code on the script thread, under Ctrl+C and the time limit, and reports how it went.
    /// </summary>
    public ScriptResult Run(Func<CancellationToken, ScriptResult> work) => Thread.Invoke(() =>
    {
        repeats.StartEvaluation();
        ScriptResult result;
        using (Display.KeepRefreshing())
        {
            result = Interrupter.Run(work, Options.Timeout);
        }

        if (Session.Callbacks.HasExited && result.Problems is [.., { Id: nameof(ScriptExitException) }])
        {
            result = new ScriptResult(Outcome.Succeeded, [.. result.Problems.SkipLast(1)]);
        }

        Report(result, Interrupter);
        justTyped = default;
        Animator.Update();
        return result;
    });

    /// <summary>Replaces the session with a fresh one.</summary>
    /// <param name="version">Null for that of the command line.</param>
    public void Reset(GlVersion? version = null) => Thread.Invoke(() =>
    {
        EndSession();
        Session = StartSession(version is { } given ? Options with { Gl = given, IsGlGiven = true } : Options);
        Display.SetTitle(WindowTitle.Initial);
        Display.Wishes = new();
        Display.ShowPopups([]);
        Display.Refresh();
    });

    /// <summary>Begins another run: a fresh session, and no failure so far.</summary>
    public void StartOver()
    {
        Reset();
        (FailureCode, HadGlDiagnostics, HadShaderErrors) = (ExitCode.Success, false, false);
    }

    /// <returns>Null if the window is now open; otherwise why it cannot be.</returns>
    public string? OpenWindow() =>
        Display.Open(Session.Gl.Width * Session.Gl.PixelScale, Session.Gl.Height * Session.Gl.PixelScale);

    public void Fail(string message, int exitCode)
    {
        Terminal.Fail(message);
        FailureCode = Math.Max(FailureCode, exitCode);
    }

    /// <summary>Reports the failure that has paused an animation.</summary>
    public void ReportFrame(ScriptResult result, Interrupter interrupter)
    {
        Report(result, interrupter);
        if (Options.ReadsLines && Terminal.IsInteractive && Session.Callbacks.IsListening)
        {
            Terminal.Note("The animation has stopped. :play goes on with it.");
        }
    }

    /// <summary>Draws an animation's present moment once more, under the eyes of the warnings.</summary>
    public void ExplainBlank()
    {
        const int MaxQuote = 60;
        string line = Session.Blanks.Line.Trim().ReplaceLineEndings(" ");
        string quote = line.Length > MaxQuote ? line[..(MaxQuote - 3)] + "..." : line;
        Terminal.Note($"The animation went blank after: {quote}");
        int reportsBefore = reports;
        repeats.StartLoop();
        (Session.Supervisor.JudgesFrame, Session.Callbacks.Glut.NeedsDisplay) = (true, true);
        Animator.RunFrame(Session.Callbacks.Redraw);
        Session.Supervisor.JudgesFrame = false;
        if (reports == reportsBefore)
        {
            Terminal.Note(
                "Its frames leave one colour everywhere. :calls lists a frame, and :why looks at its last draw.");
        }
    }

    /// <summary>Reports an exception that nothing caught, on a thread that a script started.</summary>
    public bool TryReportStray(Exception exception)
    {
        if (exception is not OperationCanceledException)
        {
            Problem problem = ExceptionTrail.Describe(exception, Session.Engine.Sources);
            Report(new ScriptResult(Outcome.Threw, [problem]), Interrupter);
        }

        return true;
    }

    public void Dispose()
    {
        Animator.Dispose();
        EndSession();
        Thread.Dispose();
    }

    private void EndSession()
    {
        NativeProgram?.Dispose();
        NativeProgram = null;
        Session.Dispose();
    }

    private Session StartSession(RunOptions options)
    {
        var session = new Session(options, Display, Animator.Input);
        session.Reported += Report;
        session.Reading += path => Reading?.Invoke(path);
        return session;
    }

    private Picture? CopyPicture(Picture? spare)
    {
        try
        {
            // Asked again afterwards, as the session may have been replaced meanwhile.
            return !HoldsPicture
                && Session.Supervisor.Viewer.Picture(withOverlay: true, spare) is var picture
                && !HoldsPicture
                ? picture
                : null;
        }
        catch (Exception e) when (e is ObjectDisposedException or OperationCanceledException)
        {
            // The session is being replaced, or its drawing stopped. Either is followed by another refresh.
            return null;
        }
    }

    public void Report(ScriptResult result, Interrupter interrupter)
    {
        bool timedOut =
            result.Outcome == Outcome.Interrupted && !interrupter.WasInterrupted && Options.Timeout is not null;
        foreach (Problem problem in result.Problems.Where(problem => problem.Id != nameof(ShaderFailedException)))
        {
            bool isTimeout = timedOut && problem.Severity == GlSeverity.Error;
            Write(isTimeout ? AsTimeout(problem) : problem);
        }

        if (result.Value is not null)
        {
            Terminal.Out.WriteLine(result.Value);
        }

        FailureCode = Math.Max(FailureCode, result.Succeeded ? ExitCode.Success : ExitCode.ScriptFailed);
    }

    private Problem AsTimeout(Problem stop) => stop with
    {
        Id = "timeout",
        Message = $"Stopped after {Options.Timeout?.TotalSeconds} s, the limit set by --timeout.",
    };

    private void Report(GlDiagnostic diagnostic)
    {
        HadGlDiagnostics = true;
        HadShaderErrors |= diagnostic.Id is ProgramBuilder.CompileId or ProgramBuilder.LinkId;

        // A C program's first frame comes before its loop is known.
        object loop = NativeProgram ?? Session.Callbacks.Loop;
        if (repeats.IsNew(diagnostic, loop, Animator.IsInFrame || NativeProgram is { IsInFrame: true }))
        {
            reports++;
            Write(new Problem(diagnostic.Id, diagnostic.Message, diagnostic.Location, diagnostic.Severity));
        }
    }

    private void Write(Problem problem)
    {
        if (Withholds?.Invoke(problem) != true)
        {
            problems.Write(problem, Session.Engine.Sources, justTyped);
        }
    }
}
