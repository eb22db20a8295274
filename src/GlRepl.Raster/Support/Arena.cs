namespace GlRepl.Raster;

/// <summary>Hands out pinned memory for one thread, and takes it all back at once. Its pages are used again.</summary>
internal sealed unsafe class Arena
{
    private const int PageBytes = 512 * 1024;
    private readonly List<PinnedMemory> pages = [];
    private int pagesInUse;
    private byte* cursor, limit;

    /// <summary>Bytes in the pages that are in use.</summary>
    public long BytesInUse { get; private set; }

    [MethodImpl(Jit.Inline)]
    public T* Allocate<T>(int count) where T : unmanaged
    {
        long bytes = ((long)count * sizeof(T) + 63) & ~63;
        if (limit - cursor < bytes)
        {
            TurnPage(bytes);
        }
        T* start = (T*)cursor;
        cursor += bytes;
        return start;
    }

    /// <summary>Adds pages until this many bytes fit. A page costs little until it is written.</summary>
    public void Reserve(long bytes)
    {
        while ((long)pages.Count * PageBytes < bytes)
        {
            pages.Add(new PinnedMemory(PageBytes));
        }
    }

    [MethodImpl(Jit.Inline)]
    public void Reset()
    {
        pagesInUse = 0;
        BytesInUse = 0;
        cursor = limit = null;
    }

    [MethodImpl(Jit.Hot)]
    private void TurnPage(long bytes)
    {
        if (pagesInUse == pages.Count)
        {
            pages.Add(new PinnedMemory(Math.Max(bytes, PageBytes)));
        }
        else if (pages[pagesInUse].Length < bytes)
        {
            pages[pagesInUse] = new PinnedMemory(bytes);
        }
        PinnedMemory page = pages[pagesInUse++];
        cursor = page.Start;
        limit = cursor + page.Length;
        BytesInUse += page.Length;
    }
}
