using GlRepl.Images;

namespace GlRepl.Windowing;

/// <summary>
/// The window, as the rest of the program sees it. Any thread may call it, whether or not it is open.
/// </summary>
internal interface IDisplay
{
    /// <summary>Raised on the window's thread. Pass anything that touches a script on to the script thread.</summary>
    event Action<WindowInput>? Input;

    /// <summary>
    /// Gives the picture to show, or null to keep the last. It is called on a thread of its own, with an earlier result
    /// whose memory it may use again.
    /// </summary>
    Func<Picture?, Picture?>? Source { get; set; }

    bool IsOpen { get; }

    /// <summary>Null until a window has been opened.</summary>
    (int Width, int Height)? DesktopSize { get; }

    WindowWishes Wishes { get; set; }

    /// <returns>Null if the window is now open; otherwise why it cannot be.</returns>
    string? Open(int width, int height);

    /// <summary>Shows the picture as it is now.</summary>
    void Refresh();

    /// <summary>Shows the picture as it changes until the result is disposed, and once more then.</summary>
    IDisposable KeepRefreshing();

    void SetTitle(string title);

    /// <summary>With no window open, it is dropped.</summary>
    void Ask(WindowRequest request);

    /// <summary>Shows a panel as it is now, or none.</summary>
    void ShowPanel(ISidePanel? panel);

    /// <summary>Shows these in place of any earlier ones, the last on top.</summary>
    void ShowPopups(IReadOnlyList<Popup> popups);

    /// <returns>False if the wait was cancelled.</returns>
    bool WaitUntilClosed(CancellationToken cancellation);
}
