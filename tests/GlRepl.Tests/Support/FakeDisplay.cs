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

    public (int Width, int Height)? DesktopSize => IsOpen ? (1024, 768) : null;

    public WindowWishes Wishes { get; set; } = new();

    public List<WindowRequest> Requests { get; } = [];

    public ISidePanel? Panel { get; private set; }

    public IReadOnlyList<Popup> Popups { get; private set; } = [];

    /// <summary>False for an animation, whose pictures would fill the memory.</summary>
    public bool KeepsPictures { get; init; } = true;

    public void Send(params WindowInput[] inputs) => Array.ForEach(inputs, Input!);

    public void Ask(WindowRequest request) => Requests.Add(request);

    public void ShowPanel(ISidePanel? panel) => Panel = panel;

    public void ShowPopups(IReadOnlyList<Popup> popups) => Popups = popups;

    public string? Open(int width, int height)
    {
        IsOpen = Obstacle is null;
        return Obstacle;
    }

    public void Refresh()
    {
        if (IsOpen && Source!(null) is var picture && KeepsPictures)
        {
            Shown.Add(picture!);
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
