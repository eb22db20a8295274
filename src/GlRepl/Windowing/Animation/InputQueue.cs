using System.Collections.Concurrent;
using GlRepl.CommandLine;
using GlRepl.Sessions;

namespace GlRepl.Windowing.Animation;

/// <summary>What has happened in the window, on its way from the window's thread to a script's callbacks.</summary>
internal sealed class InputQueue
{
    private const int MaxInputs = 1000;

    private readonly ConcurrentQueue<WindowInput> inputs = new();
    private WindowInput.Resized? draggedTo;

    /// <summary>Until something takes from it, only the window's size is kept.</summary>
    public bool IsServed { get; set; }

    public void Add(WindowInput input)
    {
        if (input is WindowInput.Resized size)
        {
            Volatile.Write(ref draggedTo, size);
        }
        else if (IsServed && inputs.Count < MaxInputs)
        {
            inputs.Enqueue(input);
        }
    }

    public void Clear() => inputs.Clear();

    public bool HasAnyFor(Callbacks callbacks) =>
        !inputs.IsEmpty || (callbacks.Glut.IsRunning && draggedTo is not null);

    public void DeliverTo(Session session)
    {
        if (session.Callbacks.Glut.IsRunning && Interlocked.Exchange(ref draggedTo, null) is { } size)
        {
            Follow(session, size);
        }

        for (int left = inputs.Count; left > 0 && inputs.TryDequeue(out WindowInput? input); left--)
        {
            session.Callbacks.Deliver(input);
        }
    }

    // As in GLUT, the picture is the whole window.
    private static void Follow(Session session, WindowInput.Resized window)
    {
        if ((window.Width, window.Height) != (session.Gl.Width, session.Gl.Height))
        {
            session.Resize(new PictureSize(window.Width, window.Height));
            if (session.Options.ReadsLines)
            {
                session.Engine.Transcript.AddEvent("screen.Resize", $"{window.Width}, {window.Height}");
            }
        }
    }
}
