using System.Collections.Concurrent;
using GlRepl.Sessions;
using GlRepl.Windowing;
using static GlRepl.Native.Glfw.GlfwFunctions;

namespace GlRepl.Native.Glfw;

/// <summary>
/// The turns of a loop that the program owns. A frame ends at a swap. A loop that does not swap has its frames ended
/// for it, or it would keep the prompt and the window waiting.
/// </summary>
internal sealed class GlfwLoop : IDisposable
{
    private const int MaxQueuedMoves = 1000;

    // A frame may poll a few times, and a loop that keeps a pace of its own goes round without drawing.
    private const int PatientRounds = 8;
    private const double PatientSeconds = 0.1;

    private readonly ConcurrentQueue<WindowInput> inputs = new();
    private readonly GLFWwindow window;
    private readonly GlfwClock clock;
    private readonly Session session;
    private volatile bool isWoken;
    private int rounds;
    private double frameStart;
    private bool hasEndedFrame;
    private SourceLocation? loopPlace;

    public GlfwLoop(GLFWwindow window, GlfwClock clock, Session session)
    {
        (this.window, this.clock, this.session, frameStart) = (window, clock, session, clock.Elapsed);
        session.Display.Input += Receive;
    }

    // A frame that is recorded, or drawn again for an inspector, must not wait for the user.
    private bool MayWait =>
        session.Callbacks.Clock.IsRunning && session.Supervisor is { KeepsFrame: false, JudgesFrame: false };

    public void Swap()
    {
        session.Supervisor.Hosting.NoteShown();
        EndFrame();
    }

    public void NoteAskedToGoOn()
    {
        loopPlace ??= session.Engine.Location;
        GoRound();
    }

    public void Poll()
    {
        if (!window.Hints.IsDouble && !NativeProgram.Current.Uses(nameof(glfwSwapBuffers)))
        {
            // With one buffer, nothing else says that a picture is finished.
            Swap();
        }

        GoRound();
        for (int left = inputs.Count; left > 0 && inputs.TryDequeue(out WindowInput? input); left--)
        {
            window.Deliver(input);
        }

        window.DeliverSize();
    }

    public void Wait(double seconds)
    {
        double until = clock.Elapsed + seconds;
        while (MayWait && inputs.IsEmpty && !isWoken && !window.HasNewSize && clock.Elapsed < until)
        {
            EndFrame();
        }

        isWoken = false;
        Poll();
    }

    public void Wake() => isWoken = true;

    public void Dispose() => session.Display.Input -= Receive;

    // A paused program misses movement, but never a key that comes up.
    private void Receive(WindowInput input)
    {
        if (inputs.Count < MaxQueuedMoves || input is not (WindowInput.Move or WindowInput.Key { IsRepeat: true }))
        {
            inputs.Enqueue(input);
        }
    }

    private void GoRound()
    {
        if (++rounds > PatientRounds)
        {
            clock.Wait();
            if (clock.Elapsed - frameStart >= PatientSeconds)
            {
                EndFrame();
            }
        }
    }

    private void EndFrame()
    {
        if (!hasEndedFrame && loopPlace is { } place && window.Hints.IsVisible)
        {
            ExplainOmissions(place);
        }

        hasEndedFrame = true;
        NativeProgram.Current.EndFrame();
        (rounds, frameStart) = (0, clock.Elapsed);
        clock.StartFrame();
    }

    // Only what the program does not mention anywhere is certain never to be called.
    private void ExplainOmissions(SourceLocation loop)
    {
        NativeProgram program = NativeProgram.Current;
        if (window.Hints.IsDouble && !program.Uses(nameof(glfwSwapBuffers)))
        {
            session.Supervisor.Hosting.Warn(loop, "nothing-drawn", "With real GLFW nothing would show, because the "
                + "window is double-buffered and never swapped. Call glfwSwapBuffers(window) at the end of this loop.");
        }

        string[] eventReaders = [nameof(glfwPollEvents), nameof(glfwWaitEvents), nameof(glfwWaitEventsTimeout)];
        if (!eventReaders.Any(program.Uses))
        {
            session.Supervisor.Hosting.Warn(loop, "events-ignored", "The program never asks for events, so it hears "
                + "of no key, mouse or close button, and a real window would hang. Call glfwPollEvents() in this "
                + "loop.");
        }
    }
}
