using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using GlRepl.Scripting.Running;

namespace GlRepl.Windowing.Animation;

/// <summary>A thread that queues work on the script thread up to 60 times a second, and sleeps in between.</summary>
/// <param name="tick">The work. It gives the seconds until it is next due; null if only a wake-up makes it so.</param>
[SuppressMessage("Design", "CA1001", Justification = "The window's threads may still signal after the end.")]
internal sealed class Pacer(ScriptThread scripts, Func<double?> tick)
{
    public static readonly TimeSpan FrameTime = TimeSpan.FromSeconds(1.0 / 60);

    private readonly AutoResetEvent wake = new(false), copied = new(false);
    private readonly Lock starting = new();
    private Thread? thread;
    private volatile bool isStopped;

    public bool HasStarted => thread is not null;

    public bool IsStopped => isStopped;

    public void Start()
    {
        lock (starting)
        {
            if (thread is null && !isStopped)
            {
                thread = new Thread(Pace) { Name = "animation", IsBackground = true };
                thread.Start();
            }
        }
    }

    public void Wake() => wake.Set();

    /// <summary>Says that the window has its copy of the latest frame.</summary>
    public void NoteCopied() => copied.Set();

    /// <summary>Waits for the work under way, and calls <paramref name="hurry"/> while that takes long.</summary>
    public void Stop(TimeSpan patience, Action hurry)
    {
        lock (starting)
        {
            isStopped = true;
        }

        wake.Set();
        while (thread?.Join(patience) == false)
        {
            hurry();
        }
    }

    private void Pace()
    {
        while (!isStopped)
        {
            long start = Stopwatch.GetTimestamp();
            copied.Reset();
            double? wait = scripts.Invoke(tick);
            if (wait == 0)
            {
                // Frames that follow each other without a gap would keep the window from copying any.
                copied.WaitOne(FrameTime);
            }

            if (FrameTime - Stopwatch.GetElapsedTime(start) is { Ticks: > 0 } rest)
            {
                Thread.Sleep(rest);
                wait -= rest.TotalSeconds;
            }

            wake.WaitOne(wait is { } seconds
                ? (int)Math.Clamp(Math.Ceiling(seconds * 1000), 0, int.MaxValue)
                : Timeout.Infinite);
        }

        // For a close callback, which the window's closing both calls for and cuts short.
        scripts.Invoke(tick);
    }
}
