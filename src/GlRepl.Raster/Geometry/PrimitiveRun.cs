namespace GlRepl.Raster;

/// <summary>
/// What one thread takes of a draw at once: some primitives of one instance, or several whole instances.
/// </summary>
internal readonly record struct PrimitiveRun(int First, int Count, int Instance = 0, int Instances = 1)
{
    public int Total => Count * Instances;
}

/// <summary>Cuts a draw into runs of at most so many primitives.</summary>
internal readonly struct RunPlan
{
    private readonly int primitives, instances, length, runsPerInstance, instancesPerRun;

    [MethodImpl(Jit.Hot)]
    public RunPlan(DrawCall draw, int runLength, bool joinsInstances)
    {
        (primitives, instances, length) = (draw.PrimitiveCount, draw.Instances, runLength);
        runsPerInstance = (int)(((long)primitives + length - 1) / length);
        instancesPerRun = joinsInstances ? Math.Max(1, length / Math.Max(1, primitives)) : 1;
        Count = ((long)instances + instancesPerRun - 1) / instancesPerRun * runsPerInstance;
    }

    public long Count { get; }

    public PrimitiveRun this[long run]
    {
        get
        {
            (long group, long part) = Math.DivRem(run, runsPerInstance);
            int first = (int)part * length, instance = (int)group * instancesPerRun;
            int count = Math.Min(length, primitives - first);
            return new(first, count, instance, Math.Min(instancesPerRun, instances - instance));
        }
    }
}
