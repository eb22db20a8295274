namespace GlRepl.Raster;

/// <summary>Work that any number of threads can share: each takes pieces until none is left.</summary>
internal abstract class Job
{
    /// <summary>The pool's own notes: how many threads may join, how many have, and what one of them threw.</summary>
    public int Workers, Busy;
    public Exception? Failure;

    /// <summary>Returns once nothing is left to take, though other threads may still be at their pieces.</summary>
    public abstract void Work(int worker);
}
