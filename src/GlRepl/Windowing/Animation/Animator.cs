using System.Diagnostics;
using GlRepl.Images;
using GlRepl.Scripting;
using GlRepl.Scripting.Running;
using GlRepl.Sessions;

namespace GlRepl.Windowing.Animation;

/// <summary>
/// Plays the session's callbacks while the window is open. Each frame is one piece of work on the script thread, so it
/// never interleaves with a typed line.
/// </summary>
internal sealed partial class Animator : IDisposable
{
    private static readonly TimeSpan StuckAfter = TimeSpan.FromSeconds(0.5);

    private readonly Host host;
    private readonly Interrupter interrupter = new();
    private readonly Pacer pacer;
    private readonly CancellationTokenSource exited = new();
    private readonly Lock drawing = new();
    private long frameStart;
    private volatile bool wasClosed;

    public Animator(Host host)
    {
        this.host = host;
        pacer = new Pacer(host.Thread, Tick);
        interrupter.Unheeded += () => Unheeded?.Invoke();
        host.Display.Input += Receive;
        Input.ControlMoved += WakeForControls;
    }

    /// <inheritdoc cref="Interrupter.Unheeded"/>
    public event Action? Unheeded;

    public InputState Input { get; } = new();

    /// <summary>Cancelled once a callback has asked to end the program.</summary>
    public CancellationToken Exited => exited.Token;

    /// <summary>Whether the calling thread is running a callback.</summary>
    public bool IsInFrame => drawing.IsHeldByCurrentThread && frameStart != 0;

    private Callbacks Callbacks => host.Session.Callbacks;

    private bool IsBusy => host.Session.Gl.OpenPrimitive is not null || host.Session.Gl.OpenList != 0;

    /// <summary>Takes up whatever a line or a command has changed. Call it on the script thread.</summary>
    public void Update()
    {
        if (Callbacks is { IsPaused: false } or { OwesFrame: true } && !IsBusy
            && (Callbacks.OwesFrame || Callbacks.Glut is { IsRunning: true, NeedsDisplay: true }))
        {
            Play(Callbacks.Redraw);
        }

        if (Callbacks.IsPaused)
        {
            Callbacks.Clock.Stop();
        }

        if (Callbacks.HasExited && !host.Options.ReadsLines)
        {
            exited.Cancel();
        }

        if (Callbacks.IsListening && host.Display.IsOpen)
        {
            Input.Queue.IsServed = true;
            pacer.Start();
        }

        pacer.Wake();
    }

    /// <summary>Runs callbacks on the script thread. A failure is reported, and pauses them.</summary>
    public bool RunFrame(Action frame)
    {
        Callbacks callbacks = Callbacks;
        callbacks.Glut.HasSwapped = false;
        ScriptResult result = Draw(token =>
        {
            ScriptResult drawn = host.Session.Engine.Run(() => callbacks.Call(() => Guard(frame)), token);
            if (!drawn.Succeeded)
            {
                CloseWhatIsOpen();
            }

            return drawn;
        });
        if (HasFailed(result))
        {
            (callbacks.IsPaused, callbacks.OwesFrame) = (true, false);
            callbacks.Clock.Stop();
            if (!isFollowing || host.Session.Controls.IsNewFailure(result))
            {
                host.ReportFrame(result, interrupter);
            }
        }

        if (callbacks.HasExited && !host.Options.ReadsLines)
        {
            exited.Cancel();
        }

        if (callbacks.Glut is not { IsRunning: true, IsDouble: true, HasSwapped: false })
        {
            host.Display.Refresh();
        }

        return result.Succeeded;
    }

    /// <summary>
    /// An animation's calls are not kept as it plays, so this draws its present moment into the journal.
    /// </summary>
    public void KeepFrame()
    {
        if (Callbacks.HasLoop && !IsBusy)
        {
            (host.Session.Supervisor.KeepsFrame, Callbacks.Glut.NeedsDisplay) = (true, true);
            RunFrame(Callbacks.Redraw);
            host.Session.Supervisor.KeepsFrame = false;
        }
    }

    /// <summary>Copies the picture when no frame is half drawn.</summary>
    public Picture? BetweenFrames(Func<Picture?> copy)
    {
        lock (drawing)
        {
            pacer.NoteCopied();
            Picture? picture = copy();
            if (picture is not null)
            {
                ShowControls();
            }

            return picture;
        }
    }

    /// <summary>Stops a frame that has run for long. Ctrl+C during a short one was meant for something else.</summary>
    public bool InterruptStuckFrame() =>
        Volatile.Read(ref frameStart) is not 0 and var start && Stopwatch.GetElapsedTime(start) > StuckAfter
            && interrupter.Interrupt();

    /// <summary>Ends the playing, and waits for the frame that is under way.</summary>
    public void Stop()
    {
        host.Display.Input -= Receive;
        pacer.Stop(StuckAfter, () => interrupter.Interrupt());
    }

    public void Dispose()
    {
        Stop();
        exited.Dispose();
    }

    private void Receive(WindowInput input)
    {
        if (input is WindowInput.Mouse mouse && Gestures.Take(mouse))
        {
            return;
        }

        Input.Note(input);
        Input.Queue.Add(input);
        if (input is WindowInput.Closed)
        {
            wasClosed = true;
        }

        pacer.Wake();
    }

    private double? Tick()
    {
        Callbacks callbacks = Callbacks;
        if (Interlocked.Exchange(ref wasClosed, false) && !IsBusy && callbacks.Glut.TakeClose() is { } close)
        {
            RunFrame(close);
        }

        bool hasFollowed = !pacer.IsStopped && (FollowControls() | gestures?.MoveView() == true);
        if (pacer.IsStopped || callbacks.IsPaused || !callbacks.IsListening || !host.Display.IsOpen || IsBusy)
        {
            callbacks.Clock.Stop();
            Input.Queue.Clear();
            return hasFollowed ? 0 : null;
        }

        callbacks.Clock.Run();
        if (callbacks.Wait == 0 || Input.Queue.HasAnyFor(callbacks))
        {
            Play(() =>
            {
                Input.Queue.DeliverTo(host.Session);
                callbacks.Step();
            });
        }

        return hasFollowed ? 0 : callbacks.Wait;
    }

    /// <summary>Runs script code of which the window is to see only the end.</summary>
    private ScriptResult Draw(Func<CancellationToken, ScriptResult> work)
    {
        lock (drawing)
        {
            frameStart = Stopwatch.GetTimestamp();
            ScriptResult result = interrupter.Run(work, host.Options.Timeout);
            frameStart = 0;
            return result;
        }
    }

    // To be stopped because the program is ending is no failure.
    private bool HasFailed(ScriptResult result) =>
        !result.Succeeded && !(pacer is { IsStopped: true, HasStarted: true } && result.Outcome == Outcome.Interrupted);

    private void Play(Action frame)
    {
        Session session = host.Session;
        if (RunFrame(frame) && session.Blanks.AfterFrame(isLast: Callbacks.Wait is null || !host.Display.IsOpen))
        {
            host.ExplainBlank();
        }
    }

    private void Guard(Action frame)
    {
        try
        {
            // No line calls a frame, least of all the one that was typed last.
            ScriptRuntime.At = 0;
            host.Session.Supervisor.Frame(frame);
        }
        catch (ScriptExitException exit) when (exit.Status == 0)
        {
            CloseWhatIsOpen();
        }

        if (Callbacks.HasExited && Callbacks.Glut.TakeClose() is { } close)
        {
            Guard(close);
        }

        if (IsBusy)
        {
            throw new InvalidOperationException(host.Session.Gl.OpenPrimitive is var (mode, _)
                ? $"The frame ended inside Begin({mode}). Call End."
                : $"The frame ended inside NewList({host.Session.Gl.OpenList}). Call EndList.");
        }
    }

    // Left open, either would swallow the lines typed next.
    private void CloseWhatIsOpen()
    {
        GlContext gl = host.Session.Gl;
        if (gl.OpenPrimitive is not null)
        {
            host.Session.Supervisor.Hosting.AbandonPrimitive();
        }

        if (gl.OpenList != 0)
        {
            gl.EndList();
        }
    }
}
