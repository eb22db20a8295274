namespace GlRepl.Windowing;

/// <summary>Something that a program asks of an open window, and that the desktop may refuse.</summary>
internal abstract record WindowRequest
{
    /// <summary>Moves the mouse to a pixel of the picture. <see cref="WindowInput.Warped"/> answers.</summary>
    public sealed record Warp(int X, int Y) : WindowRequest;

    public sealed record MoveTo(int X, int Y) : WindowRequest;

    public sealed record Show : WindowRequest;

    public sealed record Hide : WindowRequest;

    public sealed record Iconify : WindowRequest;

    public sealed record Raise : WindowRequest;
}
