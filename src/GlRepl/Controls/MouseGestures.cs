using GlRepl.Figures;
using GlRepl.Sessions;
using GlRepl.Windowing;

namespace GlRepl.Controls;

/// <summary>
/// What the mouse does over the picture besides reaching a script's callbacks: a drag and the wheel move the camera
/// view or the script's orbit, and a click asks about a pixel.
/// </summary>
internal sealed class MouseGestures(Host host)
{
    private const float DegreesPerPixel = 0.4f, ZoomPerNotch = 1.1f;
    private const int ClickSlack = 3;

    private readonly Lock gate = new();
    private WindowInput.Button? press;
    private bool isDrag, isViews;
    private (float Turn, float Tilt, float Zoom)? viewMove;

    /// <summary>Raised on the window's thread with a pixel, counted from the top left.</summary>
    public event Action<int, int>? PixelClicked;

    private Orbit? Orbit => host.Session.KnownControls?.Orbit;

    private View View => host.Session.Supervisor.Viewer.View;

    /// <summary>Call it on the window's thread.</summary>
    /// <returns>Whether the camera view has used it. That is not the script's picture, so it is not told.</returns>
    public bool Take(WindowInput.Mouse input)
    {
        if (press is null && host.Session.Callbacks.Glut.Input.Menus is { IsOpen: true })
        {
            return false;
        }

        isViews = press is null ? View == View.Camera && !input.Modifiers.HasFlag(ConsoleModifiers.Shift) : isViews;
        switch (input)
        {
            case WindowInput.Button { Number: 1, IsDown: true } down:
                (press, isDrag) = (down, false);
                return isViews;
            case WindowInput.Move move when press is not null:
                isDrag |= Math.Abs(move.X - press.X) + Math.Abs(move.Y - press.Y) > ClickSlack;
                if (isDrag)
                {
                    Move(-move.DeltaX * DegreesPerPixel, move.DeltaY * DegreesPerPixel, 1);
                }

                return isViews;
            case WindowInput.Button { Number: 1 } when press is { } click:
                press = null;
                AskAbout(click);
                return isViews;
            case WindowInput.Button { Number: 2, IsDown: true }:
                Orbit?.Reset();
                return false;
            case WindowInput.Wheel wheel:
                Move(0, 0, MathF.Pow(ZoomPerNotch, wheel.Steps));
                return isViews;
            default:
                return false;
        }
    }

    /// <summary>Gives the camera view the moves that have come since the last call, on the script thread.</summary>
    /// <returns>Whether there were any.</returns>
    public bool MoveView()
    {
        (float Turn, float Tilt, float Zoom)? taken;
        lock (gate)
        {
            (taken, viewMove) = (viewMove, null);
        }

        if (taken is not var (turn, tilt, zoom) || View != View.Camera)
        {
            return false;
        }

        host.Session.Supervisor.Viewer.Orbit(turn, tilt, zoom);
        host.Display.Refresh();
        return true;
    }

    private void Move(float turn, float tilt, float zoom)
    {
        if (!isViews)
        {
            Orbit?.Move(turn, tilt, zoom);
            return;
        }

        lock (gate)
        {
            (float oldTurn, float oldTilt, float oldZoom) = viewMove ?? (0, 0, 1);
            viewMove = (oldTurn + turn, oldTilt + tilt, oldZoom * zoom);
        }

        host.Animator.Input.NoteControlMoved();
    }

    // A program that takes any input is clicked for its own sake, if only to give it the keyboard.
    private void AskAbout(WindowInput.Button click)
    {
        bool isMeant = click.Modifiers.HasFlag(ConsoleModifiers.Control)
            || host.Session.Callbacks is { TakesInput: false, PollsInput: false };
        if (isMeant && !isDrag && View is not (View.Camera or View.Texture or View.Framebuffer))
        {
            PixelClicked?.Invoke(click.X, click.Y);
        }
    }
}
