namespace GlRepl.Raster;

/// <summary>A stretch of a frame: first every thread's bins as they fill, then the drawing of their tiles.</summary>
/// <param name="workers">The renderer's, which its jobs use one after another.</param>
internal sealed class TileJob(int width, int height, TileWorker?[] workers) : Job
{
    private Batch[] batches = [];
    private Func<bool>? isInterrupted;
    private int taken;
    private bool isStarted;

    public Bins[] Bins { get; } = [.. workers.Select(_ => new Bins(width, height))];

    public int TileCount => Bins[0].TileCount;

    /// <summary>Whether <see cref="Finish"/> would have nothing to draw or wait for.</summary>
    public bool IsDone
    {
        [MethodImpl(Jit.Inline)]
        get => !isStarted || (Volatile.Read(ref taken) >= TileCount && Volatile.Read(ref Busy) == 0);
    }

    /// <summary>The drawing that waits here, roughly in pixels, and the memory of the fullest thread.</summary>
    [MethodImpl(Jit.Inline)]
    public (long Pixels, long Bytes) Measure()
    {
        long pixels = 0, bytes = 0;
        foreach (Bins bins in Bins)
        {
            (pixels, bytes) = (pixels + bins.Work, Math.Max(bytes, bins.Arena.BytesInUse));
        }
        return (pixels, bytes);
    }

    /// <summary>Nothing more may be entered in the bins until <see cref="Finish"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public void Start(Batch[] allBatches, Func<bool>? poll, int threads)
    {
        (batches, isInterrupted, taken, isStarted) = (allBatches, poll, 0, true);
        WorkerPool.Start(this, threads);
    }

    /// <summary>Draws the rest, if it was started, and empties the bins.</summary>
    [MethodImpl(Jit.Hot)]
    public void Finish()
    {
        try
        {
            if (isStarted)
            {
                WorkerPool.Finish(this);
            }
        }
        finally
        {
            isStarted = false;
            foreach (Bins bins in Bins)
            {
                bins.Clear();
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    public override void Work(int worker)
    {
        TileWorker tiles = workers[worker] ??= new TileWorker();
        for (int tile; (tile = Take()) < TileCount;)
        {
            tiles.Draw(tile, Bins, batches, isInterrupted);
        }
    }

    /// <summary>The next tile that has anything to draw.</summary>
    [MethodImpl(Jit.Inline)]
    private int Take()
    {
        while (true)
        {
            int first = Volatile.Read(ref taken), tile = first;
            while (tile < TileCount && IsEmpty(tile))
            {
                tile++;
            }
            if (first >= TileCount || Interlocked.CompareExchange(ref taken, tile + 1, first) == first)
            {
                return tile;
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private bool IsEmpty(int tile)
    {
        foreach (Bins bins in Bins)
        {
            if (!bins.Read(tile).IsDone)
            {
                return false;
            }
        }
        return true;
    }
}
