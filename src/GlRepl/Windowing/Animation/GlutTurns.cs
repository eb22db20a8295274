using System.Diagnostics;
using GlRepl.Controls;
using GlRepl.Sessions;

namespace GlRepl.Windowing.Animation;

/// <summary>glutMainLoopEvent: the loop of a program that keeps the script thread, and turns it step by step.</summary>
internal static class GlutTurns
{
    /// <summary>A window that is closed, or was never open, ends the program once it has drawn.</summary>
    public static void Turn(Session session)
    {
        (Callbacks callbacks, GlutLoop loop) = (session.Callbacks, session.Callbacks.Glut);
        if (callbacks.HasExited || (loop.HasStarted && !session.Display.IsOpen))
        {
            loop.TakeClose()?.Invoke();
            callbacks.Exit();
            throw new ScriptExitException(0);
        }

        long start = Stopwatch.GetTimestamp();
        session.Input.Queue.IsServed = true;
        if (session.KnownControls?.TakeMoves() is { } redo and not Redo.Nothing)
        {
            callbacks.AskForFrame(redo == Redo.Reshape);
        }

        callbacks.Call(() => loop.RunDuring(() =>
        {
            if (!loop.HasStarted)
            {
                loop.Start();
            }

            session.Input.Queue.DeliverTo(session);
            loop.Step(callsIdle: false);
        }));
        if (session.Display.IsOpen)
        {
            callbacks.Clock.Run();
            session.Display.Refresh();
            Thread.Sleep(Math.Max(1, (int)(Pacer.FrameTime - Stopwatch.GetElapsedTime(start)).TotalMilliseconds));
        }
    }
}
