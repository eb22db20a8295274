using System.Collections.Concurrent;
using GlRepl.Images;
using SDL;
using static SDL.SDL3;

namespace GlRepl.Windowing;

/// <summary>Runs SDL on the main thread, as macOS requires. SDL is not loaded until a window is asked for.</summary>
internal sealed unsafe class SdlDisplay : IDisplay, IDisposable
{
    private static readonly TimeSpan RefreshInterval = TimeSpan.FromMilliseconds(50);

    private readonly ConcurrentQueue<Action> requests = new();
    private readonly SemaphoreSlim requested = new(0);
    private readonly ManualResetEventSlim closed = new(true);
    private readonly PictureFeed feed;

    // Closing only hides it. Other threads wake SDL through it, and Xlib ends the process if it has gone meanwhile.
    private volatile SdlWindow? window;
    private bool hasVideo, needsPaint;
    private string currentTitle = WindowTitle.Initial;
    private WindowInput.Move? mouse;
    private DockedPanel? docked;
    private IReadOnlyList<Popup> shownPopups = [];

    public SdlDisplay() => feed = new PictureFeed(spare => Source?.Invoke(spare), () => Post(() => needsPaint = true));

    public event Action<WindowInput>? Input;

    public Func<Picture?, Picture?>? Source { get; set; }

    public bool IsOpen => !closed.IsSet;

    public (int Width, int Height)? DesktopSize { get; private set; }

    public WindowWishes Wishes
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Post(() => Change(open => open.Apply(value)));
            }
        }
    } = new();

    /// <summary>Serves the window on the calling thread, which sleeps whenever nothing happens.</summary>
    public void RunUntil(Task done)
    {
        done.ContinueWith(_ => Post(() => { }), TaskScheduler.Default);
        while (!done.IsCompleted)
        {
            if (window is not null)
            {
                HandleEvents(window);
            }
            else
            {
                // With no window to be woken through, SDL would look for events every millisecond.
                requested.Wait();
            }

            while (requests.TryDequeue(out Action? request))
            {
                request();
            }

            if (needsPaint && IsOpen)
            {
                needsPaint = false;
                feed.Use(picture => window!.Paint(picture, docked?.PictureIn(window), shownPopups));
                UpdateTitle();
            }
        }
    }

    public string? Open(int width, int height)
    {
        var obstacle = new TaskCompletionSource<string?>();
        Post(() => obstacle.SetResult(OpenHere(width, height)));
        return obstacle.Task.Result;
    }

    public void Refresh()
    {
        if (!closed.IsSet)
        {
            feed.Request();
        }
    }

    public IDisposable KeepRefreshing() =>
        new Refreshing(this, closed.IsSet ? null : new Timer(_ => Refresh(), null, RefreshInterval, RefreshInterval));

    public void SetTitle(string title) => Post(() =>
    {
        currentTitle = title;
        window?.SetTitle(title);
    });

    public void Ask(WindowRequest request) => Post(() => Change(open =>
    {
        if (request is WindowRequest.Warp(var x, var y))
        {
            bool isDone = docked is not { IsHeld: true } && open.Warp(x, y);
            Input?.Invoke(new WindowInput.Warped(isDone));
        }
        else
        {
            open.Do(request);
        }
    }));

    public void ShowPanel(ISidePanel? panel) => Post(() =>
    {
        docked = panel is null ? null : docked ?? new DockedPanel();
        docked?.Show(panel!);
        needsPaint = true;
    });

    public void ShowPopups(IReadOnlyList<Popup> popups) => Post(() => (shownPopups, needsPaint) = (popups, true));

    public bool WaitUntilClosed(CancellationToken cancellation) =>
        WaitHandle.WaitAny([closed.WaitHandle, cancellation.WaitHandle]) == 0;

    public void Dispose() => window?.Dispose();

    private void Post(Action request)
    {
        requests.Enqueue(request);
        if (window is not null)
        {
            PushWakeEvent();
        }
        else
        {
            requested.Release();
        }
    }

    private static void PushWakeEvent()
    {
        var wake = new SDL_Event { type = (uint)SDL_EventType.SDL_EVENT_USER };
        SDL_PushEvent(&wake);
    }

    private string? OpenHere(int width, int height)
    {
        if (!hasVideo && SdlVideo.Start() is { } noVideo)
        {
            return noVideo;
        }

        hasVideo = true;
        string? obstacle = null;
        window ??= SdlWindow.Create(currentTitle, width, height, out obstacle);
        if (window is null)
        {
            return obstacle;
        }

        window.Do(new WindowRequest.Show());
        window.Apply(Wishes);
        DesktopSize = SdlWindow.DesktopSize();
        closed.Reset();
        feed.Request();
        return null;
    }

    /// <summary>Does something to the open window, after which the mouse may have been taken or let go.</summary>
    private void Change(Action<SdlWindow> change)
    {
        if (window is { } open && IsOpen)
        {
            bool wasCaptured = open.Mouse.IsCaptured;
            change(open);
            UpdateTitle();
            if (open.Mouse.IsCaptured != wasCaptured)
            {
                Input?.Invoke(new WindowInput.Captured(!wasCaptured));
            }
        }
    }

    private void UpdateTitle() => feed.Use(picture => window?.SetTitle(WindowTitle.Of(currentTitle, picture, mouse)));

    private void HandleEvents(SdlWindow source)
    {
        SDL_Event e;
        for (bool more = SDL_WaitEvent(&e); more; more = SDL_PollEvent(&e))
        {
            if (e.Type is SDL_EventType.SDL_EVENT_WINDOW_EXPOSED or SDL_EventType.SDL_EVENT_WINDOW_PIXEL_SIZE_CHANGED)
            {
                needsPaint = true;
            }
            else if (IsOpen && source.Translate(e) is { } input)
            {
                Receive(input, source.Mouse.IsCaptured ? null : source.TranslateForPanel(e));
            }
        }

        source.Mouse.Recenter();
    }

    private void Receive(WindowInput input, WindowInput.Mouse? inPanel)
    {
        bool isPanels = inPanel is not null && docked?.Take(inPanel) == true;
        needsPaint |= docked is { IsStale: true };
        bool hasLeft = isPanels || input is WindowInput.MouseInside { IsInside: false } or WindowInput.Closed;
        mouse = hasLeft ? null : input as WindowInput.Move ?? mouse;
        Change(open => open.Mouse.Note(input, isPanels));
        if (!isPanels)
        {
            Input?.Invoke(input);
        }

        if (input is WindowInput.Closed)
        {
            window!.Do(new WindowRequest.Hide());
            window.Fit();
            closed.Set();
        }
    }

    private sealed class Refreshing(SdlDisplay display, Timer? timer) : IDisposable
    {
        public void Dispose()
        {
            timer?.Dispose();
            display.Refresh();
        }
    }
}
