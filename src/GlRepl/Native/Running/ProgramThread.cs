using System.Runtime.ExceptionServices;

namespace GlRepl.Native.Running;

/// <summary>
/// The thread on which all C code runs, so that main can wait in the middle of a call. It takes turns with the script
/// thread: one of the two is always waiting for the other. It serves every program of the process, as one that crashed
/// may have left it holding a lock of stdio.
/// </summary>
internal static class ProgramThread
{
    public const int StackBytes = 16 << 20;

    private static readonly SemaphoreSlim ToProgram = new(0), ToScript = new(0);
    private static readonly Thread Own = Start();
    private static Action? next;
    private static ExceptionDispatchInfo? failure;

    public static bool IsCurrent => Thread.CurrentThread == Own;

    /// <summary>How many calls of <see cref="Pause"/> have not returned.</summary>
    public static int Pauses { get; private set; }

    /// <summary>Waits until the work ends or pauses, and passes its exception on.</summary>
    /// <param name="work">Null to let the latest pause return.</param>
    /// <param name="meanwhile">Called every few milliseconds.</param>
    public static void Turn(Action? work, Action meanwhile)
    {
        next = work;
        ToProgram.Release();
        while (!HasTurnEnded())
        {
            meanwhile();
        }

        Interlocked.Exchange(ref failure, null)?.Throw();
    }

    /// <summary>On this thread: ends the turn, and does the work of later turns until one has none.</summary>
    public static void Pause()
    {
        Pauses++;
        ToScript.Release();
        Serve();
        Pauses--;
    }

    private static Thread Start()
    {
        var thread = new Thread(Serve, StackBytes) { Name = "program", IsBackground = true };
        thread.Start();
        return thread;
    }

    private static void Serve()
    {
        for (ToProgram.Wait(); next is { } work; ToProgram.Wait())
        {
            try
            {
                work();
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e);
            }

            ToScript.Release();
        }
    }

    // A script that is being stopped has its waits interrupted, but this one must last as long as the C code runs.
    private static bool HasTurnEnded()
    {
        try
        {
            return ToScript.Wait(2);
        }
        catch (ThreadInterruptedException)
        {
            return false;
        }
    }
}
