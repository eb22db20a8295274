using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace GlRepl.Raster;

/// <summary>
/// The process's rendering threads. The caller is worker 0, and never waits for a thread that has not joined.
/// </summary>
internal static class WorkerPool
{
    // A context has two jobs at most: tiles behind the caller, and one that the caller shares in.
    private const int MaxOpenJobs = 4;

    // Long enough to bridge the gap between the draws of a frame, since waking a thread costs about as much.
    private static readonly long SpinTicks = Stopwatch.Frequency / 5000;
    private static readonly object Bell = new();
    private static readonly Job?[] Open = new Job[MaxOpenJobs];
    private static int jobNumber, sleeping, started = 1;

    [MethodImpl(Jit.Hot)]
    public static void Run(Job job, int workers)
    {
        Start(job, workers);
        Finish(job);
    }

    /// <summary>Lets other threads begin. While other contexts fill the pool, all is left for the caller.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Start(Job job, int workers)
    {
        job.Workers = workers;
        for (int place = 0; place < MaxOpenJobs && workers > 1; place++)
        {
            if (Interlocked.CompareExchange(ref Open[place], job, null) is null)
            {
                Announce(workers);
                return;
            }
        }
    }

    /// <summary>Does what is left, and waits for the other threads' last pieces.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Finish(Job job)
    {
        Work(job, 0);
        for (SpinWait wait = default; Volatile.Read(ref job.Busy) != 0;)
        {
            wait.SpinOnce(sleep1Threshold: -1);
        }
        if (job.Failure is { } thrown)
        {
            job.Failure = null;
            ExceptionDispatchInfo.Throw(thrown);
        }
    }

    /// <summary>Whoever finds nothing left closes the job, so one that is never finished keeps no place.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Work(Job job, int worker)
    {
        try
        {
            job.Work(worker);
        }
        catch (Exception exception)
        {
            job.Failure = exception;
        }
        for (int place = 0; place < MaxOpenJobs && job.Workers > 1; place++)
        {
            Interlocked.CompareExchange(ref Open[place], null, job);
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void Announce(int workers)
    {
        Interlocked.Increment(ref jobNumber);
        if (Volatile.Read(ref sleeping) == 0 && Volatile.Read(ref started) >= workers)
        {
            return;
        }
        lock (Bell)
        {
            for (; started < workers; started++)
            {
                new Thread(static index => Serve((int)index!)) { IsBackground = true, Name = "GlRepl raster" }
                    .UnsafeStart(started);
            }
            Monitor.PulseAll(Bell);
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void Serve(int index)
    {
        for (int seen = 0; ;)
        {
            seen = AwaitJobAfter(seen);
            for (int place = 0; place < MaxOpenJobs; place++)
            {
                Join(place, index);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void Join(int place, int index)
    {
        if (Volatile.Read(ref Open[place]) is not { } job)
        {
            return;
        }

        // Looked at again once its owner is sure to wait for this thread.
        Interlocked.Increment(ref job.Busy);
        if (Volatile.Read(ref Open[place]) == job && index < job.Workers)
        {
            Work(job, index);
        }
        Interlocked.Decrement(ref job.Busy);
    }

    [MethodImpl(Jit.Hot)]
    private static int AwaitJobAfter(int seen)
    {
        for (long end = Stopwatch.GetTimestamp() + SpinTicks; Volatile.Read(ref jobNumber) == seen
            && Stopwatch.GetTimestamp() < end;)
        {
            Thread.SpinWait(4);
        }
        if (Volatile.Read(ref jobNumber) == seen)
        {
            lock (Bell)
            {
                Interlocked.Increment(ref sleeping);
                while (Volatile.Read(ref jobNumber) == seen)
                {
                    Monitor.Wait(Bell);
                }
                Interlocked.Decrement(ref sleeping);
            }
        }
        return Volatile.Read(ref jobNumber);
    }
}
