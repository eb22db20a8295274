using GlRepl.Images;

namespace GlRepl.Windowing;

/// <summary>
/// Keeps a copy of the picture for the window. Copying waits for a draw that is under way, so it is done on another
/// thread, and the window stays alive meanwhile. Requests that come faster than the copies are merged.
/// </summary>
internal sealed class PictureFeed(Func<Picture?, Picture?> source, Action onFresh)
{
    private readonly Lock showing = new();
    private Picture? latest;
    private Picture? spare;
    private int requests;

    public void Request()
    {
        if (Interlocked.Increment(ref requests) == 1)
        {
            ThreadPool.QueueUserWorkItem(_ => Copy());
        }
    }

    /// <summary>Lends out the latest copy, if there is one yet.</summary>
    public void Use(Action<Picture> show)
    {
        lock (showing)
        {
            if (latest is not null)
            {
                show(latest);
            }
        }
    }

    private void Copy()
    {
        for (int served = requests; served > 0; served = Interlocked.Add(ref requests, -served))
        {
            if (source(spare) is { } fresh)
            {
                lock (showing)
                {
                    (latest, spare) = (fresh, latest);
                }

                onFresh();
            }
        }
    }
}
