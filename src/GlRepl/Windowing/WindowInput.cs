namespace GlRepl.Windowing;

/// <summary>
/// Something the user did in the window. Positions are in the picture's pixels, from its top left corner.
/// </summary>
internal abstract record WindowInput
{
    /// <param name="Name">The key's name, whatever the modifiers: "A", "Space", "Left", "F1".</param>
    /// <param name="Character">What it types, or NUL.</param>
    public sealed record Key(string Name, char Character, ConsoleModifiers Modifiers, bool IsDown, bool IsRepeat)
        : WindowInput
    {
        /// <summary>Where the key is on the keyboard, as USB numbers it.</summary>
        public int Scancode { get; init; }
    }

    public abstract record Mouse : WindowInput
    {
        public ConsoleModifiers Modifiers { get; init; }
    }

    /// <param name="Number">1 left, 2 middle, 3 right.</param>
    public sealed record Button(int Number, bool IsDown, int X, int Y) : Mouse;

    public sealed record Move(int X, int Y) : Mouse
    {
        /// <summary>How far the user moved it. While the mouse is captured, only this has meaning.</summary>
        public float DeltaX { get; init; }

        /// <inheritdoc cref="DeltaX"/>
        public float DeltaY { get; init; }
    }

    /// <param name="Steps">Notches, positive away from the user. A touchpad gives fractions.</param>
    public sealed record Wheel(float Steps, int X, int Y) : Mouse
    {
        /// <summary>Notches to the right.</summary>
        public float Sideways { get; init; }
    }

    public sealed record MouseInside(bool IsInside) : WindowInput;

    /// <summary>Answers <see cref="WindowRequest.Warp"/>, which itself gives no <see cref="Move"/>.</summary>
    public sealed record Warped(bool IsDone) : WindowInput;

    /// <summary>The window has taken the mouse for <see cref="WindowWishes.CapturesMouse"/>, or let it go.</summary>
    public sealed record Captured(bool Holds) : WindowInput;

    /// <param name="Has">Whether the window now has the keyboard.</param>
    public sealed record Focused(bool Has) : WindowInput;

    public sealed record Visible(bool IsVisible) : WindowInput;

    /// <summary>The window's new place on the desktop.</summary>
    public sealed record Moved(int X, int Y) : WindowInput;

    /// <summary>The user has changed the window's size. A picture of this size would fill it.</summary>
    public sealed record Resized(int Width, int Height) : WindowInput;

    public sealed record Closed : WindowInput;
}
