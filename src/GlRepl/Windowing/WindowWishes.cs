namespace GlRepl.Windowing;

/// <summary><see cref="Rising"/> and <see cref="Falling"/> are the diagonal double arrows.</summary>
internal enum CursorShape
{
    Arrow, None, Text, Crosshair, Hand, Wait, Forbidden, Move, LeftRight, UpDown, Rising, Falling,
}

/// <summary>How a program wants its window. It holds whether or not one is open.</summary>
internal sealed record WindowWishes
{
    public CursorShape Cursor { get; init; }

    /// <summary>Whether the mouse is to be hidden and kept, so that it moves without bound.</summary>
    public bool CapturesMouse { get; init; }

    /// <summary>The window reports its size on entering, and follows the picture's on leaving.</summary>
    public bool IsFullScreen { get; init; }

    public bool IsResizable { get; init; } = true;
}
