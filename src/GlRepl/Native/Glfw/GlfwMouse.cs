using GlRepl.Windowing;
using static GlRepl.Native.Glfw.GlfwFunctions;

namespace GlRepl.Native.Glfw;

internal sealed class GLFWcursor(CursorShape shape)
{
    public CursorShape Shape => shape;
}

/// <summary>The window's mouse in GLFW's terms.</summary>
internal sealed class GlfwMouse(GLFWwindow window, IDisplay display)
{
    public GLFWmousebuttonfun? OnButton;
    public GLFWcursorposfun? OnMove;
    public GLFWcursorenterfun? OnEnter;
    public GLFWscrollfun? OnScroll;

    private readonly MouseTrack track = new();
    private bool isCaptured;

    public PressStates Buttons { get; } = new(GLFW_MOUSE_BUTTON_LAST);

    /// <summary>Until the mouse has been in the window, its middle. A disabled cursor has no bounds.</summary>
    public (double X, double Y) Position { get; private set; } = (window.Size.Width / 2, window.Size.Height / 2);

    public bool IsInside { get; private set; }

    /// <summary>GLFW_CURSOR_NORMAL, GLFW_CURSOR_HIDDEN or GLFW_CURSOR_DISABLED.</summary>
    public int Mode
    {
        get;
        set
        {
            field = value;
            ShowCursor();
        }
    } = GLFW_CURSOR_NORMAL;

    public GLFWcursor? Cursor
    {
        get;
        set
        {
            field = value;
            ShowCursor();
        }
    }

    private bool IsDisabled => Mode == GLFW_CURSOR_DISABLED;

    public void MoveTo(double x, double y)
    {
        Position = (x, y);
        if (!IsDisabled)
        {
            track.Warp((int)x, (int)y);
            display.Ask(new WindowRequest.Warp((int)x, (int)y));
        }
    }

    public void Deliver(WindowInput input)
    {
        track.Note(input);
        switch (input)
        {
            case WindowInput.Captured capture:
                isCaptured = capture.Holds;
                break;
            case WindowInput.MouseInside crossing:
                IsInside = crossing.IsInside;
                OnEnter?.Invoke(window, IsInside);
                break;

            // A mouse that the user has taken back, or not yet given, does not steer.
            case WindowInput.Move move when isCaptured || !IsDisabled:
                Position = IsDisabled ? (Position.X + move.DeltaX, Position.Y + move.DeltaY) : (track.X, track.Y);
                OnMove?.Invoke(window, Position.X, Position.Y);
                break;
            case WindowInput.Button button when ButtonOf(button.Number) is <= GLFW_MOUSE_BUTTON_LAST and var number:
                Position = IsDisabled ? Position : (track.X, track.Y);
                Buttons.Note(number, button.IsDown);
                int action = button.IsDown ? GLFW_PRESS : GLFW_RELEASE;
                OnButton?.Invoke(window, number, action, window.Keyboard.ModsOf(button.Modifiers));
                break;

            // GLFW counts to the left.
            case WindowInput.Wheel wheel:
                OnScroll?.Invoke(window, 0 - wheel.Sideways, wheel.Steps);
                break;
        }
    }

    private static int ButtonOf(int number) => number switch
    {
        2 => GLFW_MOUSE_BUTTON_MIDDLE,
        3 => GLFW_MOUSE_BUTTON_RIGHT,
        _ => number - 1,
    };

    private void ShowCursor()
    {
        CursorShape shape = Mode == GLFW_CURSOR_HIDDEN ? CursorShape.None : Cursor?.Shape ?? CursorShape.Arrow;
        display.Wishes = display.Wishes with { Cursor = shape, CapturesMouse = IsDisabled };
    }
}
