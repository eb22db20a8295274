namespace GlRepl.Raster;

/// <summary>
/// Vertices in, pixels out. A draw's arrays are free again when it returns. Its pixels wait in bins, which other
/// threads draw while the caller goes on, and all are drawn after <see cref="Flush"/>. The picture does not depend on
/// how many threads there are, or on when they come.
/// </summary>
internal sealed unsafe partial class Renderer
{
    // Waiting work is drawn when it passes any of these, which bounds memory however large a frame is.
    private const long BinBytesPerThread = 2 << 20;
    private const int MaxStates = 1024, MaxBatches = 1 << 16;

    // Below these, waking another thread costs more than it saves.
    private const int SharedPrimitives = 256;
    private const long SharedPixels = 16 * 1024, PixelsBehindCaller = 64 * 1024;

    private readonly GeometryWorker?[] geometryWorkers;
    private readonly List<RenderState> states = [new()];
    private readonly GeometryJob geometryJob;
    private TileJob filling, drawing;
    private Batch[] batches = new Batch[64];
    private BlitJob? blitJob;
    private ImageTransfer? transfer;
    private int batchCount, currentState;
    private bool isLastBatchOpen, hasRoomToShare;

    public Renderer(int width, int height, int threads)
    {
        var tileWorkers = new TileWorker[threads];
        (filling, drawing) = (new TileJob(width, height, tileWorkers), new TileJob(width, height, tileWorkers));
        geometryWorkers = new GeometryWorker[threads];
        geometryJob = new GeometryJob(this);
        State = states[0];
    }

    public int Threads => geometryWorkers.Length;

    /// <summary>
    /// Polled during long work. Once it says so, waiting work is dropped and <see cref="OperationCanceledException"/>
    /// thrown.
    /// </summary>
    public Func<bool>? IsInterrupted { get; set; }

    /// <summary>Where the following draws are counted, if anywhere.</summary>
    public DrawStatistics? Statistics { get; set; }

    /// <summary>
    /// What the fragment stage of the following draws finds in <see cref="FragmentQueue.Constants"/>.
    /// </summary>
    public void* Constants { get; set; }

    /// <summary>Rises whenever no draw waits any more, which may happen in the middle of a long one.</summary>
    public int Epoch { get; private set; }

    public RenderState State { get; private set; }

    /// <summary>
    /// Makes <see cref="State"/> an object that no waiting draw uses, for the caller to fill in completely.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public RenderState ChangeState()
    {
        DrawGathered();
        if (currentState == MaxStates)
        {
            Flush();
        }
        if (batchCount > 0 && batches[batchCount - 1].State == State && ++currentState == states.Count)
        {
            states.Add(new RenderState());
        }
        return State = states[currentState];
    }

    /// <summary>
    /// Gets ready for targets of this size. Draws that wait for targets of another size are drawn first.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Fit(int width, int height)
    {
        if (filling.Bins[0].Fits(width, height))
        {
            return;
        }
        Flush();
        for (int thread = 0; thread < Threads; thread++)
        {
            filling.Bins[thread].Fit(width, height);
            drawing.Bins[thread].Fit(width, height);
        }
    }

    /// <summary>
    /// Queues an image. Its pixels are copied, and <paramref name="vertex"/> is laid out as the state says.
    /// </summary>
    public void DrawImage(ImageRect image, ReadOnlySpan<uint> pixels, ReadOnlySpan<float> vertex)
    {
        DrawGathered();
        Binner binner = GeometryWorkerOf(0).Binner;
        binner.Start(filling.Bins[0], State, AddBatch(new Batch(State, Statistics, Shapes.Images, (nint)Constants)));
        int words = image.Width * image.Height * (image.Content == ImageContent.WideColor ? 4 : 1);
        image.Pixels = binner.Arena.Allocate<int>(words);
        pixels[..words].CopyTo(new Span<uint>(image.Pixels, words));
        binner.AddImage(image, vertex[..State.Layout.Stride]);
        HandOver();
        StopIfInterrupted();
    }

    public void Blit(in Blit blit)
    {
        Flush();
        (blitJob ??= new BlitJob()).Run(blit, Threads);
    }

    /// <summary>Copies what has changed in a surface to the rows of a texture.</summary>
    public void Store(Surface surface, in ImageRows rows)
    {
        Flush();
        (transfer ??= new ImageTransfer()).Store(surface, rows, Threads);
    }

    /// <summary>Draws all that waits. Surfaces and textures may be read or changed only after this.</summary>
    [MethodImpl(Jit.Hot)]
    public void Flush()
    {
        DrawGathered();
        drawing.Finish();
        if (filling.Measure().Pixels is > 0 and var pixels)
        {
            filling.Start(batches, IsInterrupted, pixels < SharedPixels ? 1 : Threads);
        }

        // Finishing may throw, so it comes last.
        (states[0], states[currentState]) = (State, states[0]);
        (currentState, batchCount, isLastBatchOpen) = (0, 0, false);
        Epoch++;
        filling.Finish();
    }

    /// <summary>For the caller's thread, which can go on with its last batch if that is the same.</summary>
    [MethodImpl(Jit.Inline)]
    private int AddBatch(in Batch batch)
    {
        if (!isLastBatchOpen || !batch.IsLike(batches[batchCount - 1]))
        {
            AddBatches(batch, 1);
            isLastBatchOpen = true;
        }
        return batchCount - 1;
    }

    [MethodImpl(Jit.Hot)]
    private int AddBatches(in Batch batch, int count)
    {
        if (batchCount + count > batches.Length)
        {
            // Tiles that are being drawn keep the old array.
            Array.Resize(ref batches, 2 * (batchCount + count));
        }
        for (int i = 0; i < count; i++)
        {
            batches[batchCount++] = batch;
        }
        isLastBatchOpen = false;
        return batchCount - count;
    }

    /// <summary>
    /// Gives the bins to the other threads if they have nothing to do. When the bins are full, the caller helps with
    /// the earlier ones first.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void HandOver()
    {
        (long pixels, long bytes) = filling.Measure();
        bool isFull = bytes > BinBytesPerThread;
        if (batchCount > MaxBatches || (isFull && Threads == 1))
        {
            Flush();
        }
        else if (isFull || (pixels >= PixelsBehindCaller && Threads > 1 && drawing.IsDone))
        {
            MakeRoomToShare();
            drawing.Finish();
            (filling, drawing) = (drawing, filling);
            drawing.Start(batches, IsInterrupted, Threads);
        }
    }

    /// <summary>
    /// Threads race, so in a later frame any bins may get all of the work. Room for that keeps it from allocating.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void MakeRoomToShare()
    {
        for (int thread = 0; thread < Threads && !hasRoomToShare; thread++)
        {
            filling.Bins[thread].Arena.Reserve(BinBytesPerThread * 3 / 2);
            drawing.Bins[thread].Arena.Reserve(BinBytesPerThread * 3 / 2);
        }
        hasRoomToShare = true;
    }

    [MethodImpl(Jit.Inline)]
    private void StopIfInterrupted()
    {
        if (IsInterrupted?.Invoke() == true)
        {
            Flush();
            throw new OperationCanceledException();
        }
    }
}
