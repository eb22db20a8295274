namespace GlRepl.Windowing.Animation;

/// <summary>All that a session's scripts have asked to have called later. Use it on the script thread.</summary>
internal sealed class Callbacks
{
    private readonly GlContext gl;
    private Action<double>? frame;
    private double firstFrameAt;
    private bool keepsLoop, isRebuilding;

    public Callbacks(GlContext gl)
    {
        this.gl = gl;
        Glut = new GlutLoop(gl, Clock);
    }

    public SceneClock Clock { get; } = new();

    public GlutLoop Glut { get; private set; }

    public Action<string>? OnKey { get; set; }

    public Action<int, int>? OnClick { get; set; }

    /// <summary>For each routine that sets a callback, such as IdleFunc, where it was last called.</summary>
    public Dictionary<string, SourceLocation> SetAt { get; } = [];

    public bool IsPaused { get; set; }

    /// <summary>Whether the program has asked to end, as a C program does with exit(0).</summary>
    public bool HasExited { get; private set; }

    /// <summary>Whether there is a new animation, or a new size, that no frame has shown yet.</summary>
    public bool OwesFrame { get; set; }

    /// <summary>Whether the code that is running is a callback, and not a line or a script itself.</summary>
    public bool IsCalling { get; private set; }

    /// <summary>Another object for each loop that is started.</summary>
    public object Loop { get; private set; } = new();

    public bool HasLoop => frame is not null || Glut.IsRunning;

    public bool IsListening => HasLoop || OnKey is not null || OnClick is not null;

    /// <summary>Whether time or input may yet run script code that has not run so far.</summary>
    public bool MayRunMore => Wait is not null || TakesInput;

    public bool TakesInput => Glut.Input.IsListening || OnKey is not null || OnClick is not null;

    /// <summary>Whether the program asks about the keys or the mouse without a callback.</summary>
    public bool PollsInput { get; set; }

    /// <summary>Seconds until the next step is due; null if only input can bring one about.</summary>
    public double? Wait => frame is not null ? 0 : Glut.Wait;

    /// <summary>There is one loop at a time, so this ends GLUT's.</summary>
    public void Animate(Action<double>? draw)
    {
        if (keepsLoop)
        {
            frame = draw;
            return;
        }

        Glut.Stop();
        Replace(draw);
    }

    /// <summary>
    /// Runs code in which <see cref="Animate"/> changes the function only, and neither the clock nor a pause.
    /// </summary>
    public T Undisturbed<T>(Func<T> code)
    {
        keepsLoop = true;
        try
        {
            return code();
        }
        finally
        {
            keepsLoop = false;
        }
    }

    /// <summary>
    /// Forgets every callback, and runs code that sets them again. To the clock, a pause and the messages it is then
    /// the same loop.
    /// </summary>
    public void Rebuild(Action code)
    {
        (double startedAt, bool wasPaused) = (firstFrameAt, IsPaused);
        ResetGlut();
        (frame, OnKey, OnClick, OwesFrame, HasExited, isRebuilding) = (null, null, null, false, false, true);
        code();
        (firstFrameAt, IsPaused, isRebuilding) = (startedAt, wasPaused, false);
    }

    public void Call(Action callbacks)
    {
        bool wasCalling = IsCalling;
        IsCalling = true;
        try
        {
            callbacks();
        }
        finally
        {
            IsCalling = wasCalling;
        }
    }

    public void AskForFrame(bool reshapes)
    {
        (OwesFrame, Glut.NeedsDisplay) = (HasLoop, true);
        if (reshapes)
        {
            Glut.AskForReshape();
        }
    }

    public void ResetGlut()
    {
        Glut.Stop();
        Glut = new GlutLoop(gl, Clock);
        foreach (string routine in SetAt.Keys.Where(name => name.EndsWith("Func", StringComparison.Ordinal)))
        {
            SetAt.Remove(routine);
        }
    }

    public void StartGlut()
    {
        Replace(null);

        // If the first display throws, the loop stays paused and does not report that a second time.
        IsPaused = true;
        Call(Glut.Start);
        IsPaused = false;
    }

    public void Exit()
    {
        Animate(null);
        HasExited = true;
    }

    /// <summary>Draws the present moment without moving on.</summary>
    public void Redraw()
    {
        Glut.Redraw();
        DrawFrame();
    }

    public void Step()
    {
        Glut.Step();
        DrawFrame();
    }

    public void Deliver(WindowInput input)
    {
        if (Glut.IsRunning)
        {
            Glut.Deliver(input);
        }

        if (input is WindowInput.Key { IsDown: true } key)
        {
            OnKey?.Invoke(key.Name);
        }
        else if (input is WindowInput.Button { IsDown: true, Number: 1 } click)
        {
            OnClick?.Invoke(click.X, gl.Height - 1 - click.Y);
        }
    }

    private void Replace(Action<double>? draw)
    {
        Clock.Stop();
        (frame, firstFrameAt, OwesFrame, IsPaused, HasExited) = (draw, Clock.Seconds, draw is not null, false, false);
        Loop = isRebuilding ? Loop : new object();
        if (draw is null)
        {
            SetAt.Remove(nameof(Animate));
        }
    }

    private void DrawFrame()
    {
        OwesFrame = false;
        frame?.Invoke(Clock.Seconds - firstFrameAt);
    }
}
