using GlRepl.Images;
using GlRepl.Windowing;

namespace GlRepl.Tests.Support;

/// <summary>Records what a window would have shown.</summary>
internal sealed class FakeDisplay : IDisplay, IDisposable
{
    public event Action<WindowInput>? Input;

    public Func<Picture?, Picture?>? Source { get; set; }

    public string? Obstacle { get; set; }

    public bool IsOpen { get; private set; }

    public bool WasAwaited { get; private set; }

    public List<Picture> Shown { get; } = [];

    public string? Open(int width, int height)
    {
        IsOpen = Obstacle is null;
        return Obstacle;
    }

    public void Refresh()
    {
        if (IsOpen)
        {
            Shown.Add(Source!(null)!);
        }
    }

    public IDisposable KeepRefreshing() => this;

    public string Title { get; private set; } = "";

    public void SetTitle(string title) => Title = title;

    public bool WaitUntilClosed(CancellationToken cancellation)
    {
        Input?.Invoke(new WindowInput.Closed());
        return WasAwaited = true;
    }

    void IDisposable.Dispose() => Refresh();
}
