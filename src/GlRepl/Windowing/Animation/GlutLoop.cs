using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Windowing.Animation;

/// <summary>The state of GLUT's event loop, which is turned one step at a time.</summary>
internal sealed class GlutLoop(GlContext gl, SceneClock clock)
{
    // How far behind real time a chain of timers may catch up. Slow ones would otherwise never let a frame end.
    private const double MaxLagSeconds = 0.05;

    // Lets a timer that is due exactly at a frame's time fire in it, whatever the rounding.
    private const double Slack = 1e-9;

    private readonly PriorityQueue<Timer, (double Due, long Order)> timers = new();
    private long timersSet;
    private double? firingAt;
    private (int Width, int Height) shapedFor;
    private bool isVisible;

    public GlutInput Input { get; } = new();

    public Action? Display { get; set; }

    public SourceLocation DisplaySetAt { get; set; }

    public Action? Idle { get; set; }

    public Action<int>? Visibility { get; set; }

    public Action<int>? WindowStatus { get; set; }

    public Action<int, int>? Position { get; set; }

    public Action? Close { get; set; }

    public Action<int, int>? Reshape
    {
        get;
        set => (field, shapedFor) = (value, default);
    }

    public bool IsRunning { get; private set; }

    public bool HasStarted { get; private set; }

    /// <summary>Whether glutCreateWindow has been called, and its loop is yet to start.</summary>
    public bool HasNewWindow { get; set; }

    public bool IsReshaping { get; private set; }

    public bool NeedsDisplay { get; set; }

    /// <summary>Whether the program means its picture to be seen only at glutSwapBuffers.</summary>
    public bool IsDouble { get; set; }

    public bool HasSwapped { get; set; }

    /// <summary>Whether a timer's callback is running.</summary>
    public bool IsFiring => firingAt is not null;

    /// <summary>
    /// Inside a timer's callback, the time at which it was due, so that a chain of timers keeps its pace.
    /// </summary>
    public double Seconds => firingAt ?? clock.Seconds;

    /// <summary>Seconds until there is something to do; null if only input can bring that about.</summary>
    public double? Wait => !IsRunning ? null
        : NeedsDisplay || Idle is not null || shapedFor != (gl.Width, gl.Height) ? 0
        : timers.TryPeek(out _, out (double Due, long) next) ? Math.Max(0, next.Due - clock.Seconds) : null;

    /// <returns>Whether the same timer was waiting already.</returns>
    public bool SetTimer(long milliseconds, Action<int> callback, int value)
    {
        // With many waiting, they are particles or events, and not one chain.
        const int MostCompared = 16;
        var timer = new Timer(callback, value, milliseconds);
        bool isDoubled = timers.Count is > 0 and <= MostCompared
            && timers.UnorderedItems.Any(other => other.Element == timer);
        timers.Enqueue(timer, (Seconds + Math.Max(1, milliseconds) / 1000.0, timersSet++));
        return isDoubled;
    }

    public void Start()
    {
        (IsRunning, HasStarted, HasNewWindow, shapedFor) = (true, true, false, default);
        TellVisibility(true);
        Redraw();
    }

    /// <summary>Has the loop run for as long as some work takes, for a program that turns it itself.</summary>
    public void RunDuring(Action work)
    {
        bool wasRunning = IsRunning;
        IsRunning = true;
        try
        {
            work();
        }
        finally
        {
            IsRunning &= wasRunning;
        }
    }

    /// <summary>The close callback, which is called once only.</summary>
    public Action? TakeClose()
    {
        (Action? close, Close) = (Close, null);
        return close;
    }

    public void Deliver(WindowInput input)
    {
        if (input is WindowInput.Visible(var shows) && shows != isVisible)
        {
            TellVisibility(shows);
        }
        else if (input is WindowInput.Moved(var x, var y))
        {
            Position?.Invoke(x, y);
        }

        Input.Deliver(input);
    }

    public void AskForReshape() => shapedFor = default;

    public void Stop()
    {
        IsRunning = false;
        timers.Clear();
        Input.Menus?.Dismiss();
    }

    public void Step(bool callsIdle = true)
    {
        FireTimers();
        if (IsRunning)
        {
            (callsIdle ? Idle : null)?.Invoke();
            Redraw();
        }
    }

    public void Redraw()
    {
        if (IsRunning && shapedFor != (gl.Width, gl.Height))
        {
            (shapedFor, NeedsDisplay) = ((gl.Width, gl.Height), true);
            CallReshape();
        }

        if (IsRunning && NeedsDisplay)
        {
            NeedsDisplay = false;
            Display?.Invoke();
        }
    }

    private void CallReshape()
    {
        IsReshaping = true;
        try
        {
            (Reshape ?? ((width, height) => gl.Viewport(0, 0, width, height)))(gl.Width, gl.Height);
        }
        finally
        {
            IsReshaping = false;
        }
    }

    private void TellVisibility(bool shows)
    {
        isVisible = shows;
        Visibility?.Invoke(shows ? GLUT_VISIBLE : GLUT_NOT_VISIBLE);
        WindowStatus?.Invoke(shows ? GLUT_FULLY_RETAINED : GLUT_HIDDEN);
    }

    private void FireTimers()
    {
        double now = clock.Seconds, earliest = clock.IsRunning ? now - MaxLagSeconds : 0;
        try
        {
            while (IsRunning && timers.TryPeek(out _, out (double Due, long) next) && next.Due <= now + Slack)
            {
                firingAt = Math.Max(next.Due, earliest);
                Timer timer = timers.Dequeue();
                timer.Callback(timer.Value);
            }
        }
        finally
        {
            firingAt = null;
        }
    }

    private readonly record struct Timer(Action<int> Callback, int Value, long Milliseconds);
}
