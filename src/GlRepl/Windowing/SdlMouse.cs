using SDL;
using static SDL.SDL3;

namespace GlRepl.Windowing;

/// <summary>
/// The cursor, and a program's hold on the mouse. The user can always have it back without the program's help: it is
/// moved or kept only while the window has the keyboard, and from Escape until the next click it is left alone.
/// </summary>
internal sealed unsafe class SdlMouse(SDL_Window* window)
{
    private readonly nint[] cursors = new nint[(int)CursorShape.Falling + 1];
    private CursorShape shown;
    private WindowWishes wishes = new();
    private bool isFreed, wasClicked, isRelative, isOverPanel;

    // A program that warps more than once is steering.
    private int warps;

    public bool IsCaptured { get; private set; }

    /// <summary>For the title; null if the program has no wish for the mouse.</summary>
    public string? Advice => !wishes.CapturesMouse && warps < 2 ? null
        : (wishes.CapturesMouse ? IsCaptured : MayMove) ? "Esc frees the mouse"
        : "click to steer";

    private bool MayMove => !isFreed && SDL_GetKeyboardFocus() == window;

    public void Apply(WindowWishes wanted)
    {
        (wishes, warps) = (wanted, 0);
        Update();
    }

    public void Note(WindowInput input, bool isPanels)
    {
        (isFreed, wasClicked) = input switch
        {
            WindowInput.Key { IsDown: true, Name: "Escape" } => (true, false),
            WindowInput.Button { IsDown: true } when !isPanels => (false, true),
            WindowInput.Focused { Has: false } or WindowInput.Closed => (isFreed, false),
            _ => (isFreed, wasClicked),
        };
        bool wasOverPanel = isOverPanel;
        isOverPanel = input is WindowInput.Mouse ? isPanels : isOverPanel;
        if (input is not WindowInput.Move || isOverPanel != wasOverPanel)
        {
            Update();
        }
    }

    /// <returns>Whether it was done.</returns>
    public bool Warp(float x, float y)
    {
        warps = Math.Min(warps + 1, 2);
        if (MayMove)
        {
            MoveSilently(x, y);
        }

        return MayMove;
    }

    /// <summary>Without SDL's relative mode, which on X11 needs XInput 2, the mouse must not reach an edge.</summary>
    public void Recenter()
    {
        if (IsCaptured && !isRelative)
        {
            int width, height;
            SDL_GetWindowSize(window, &width, &height);
            MoveSilently(width / 2, height / 2);
        }
    }

    private static SDL_SystemCursor SystemCursorOf(CursorShape shape) => shape switch
    {
        CursorShape.Text => SDL_SystemCursor.SDL_SYSTEM_CURSOR_TEXT,
        CursorShape.Crosshair => SDL_SystemCursor.SDL_SYSTEM_CURSOR_CROSSHAIR,
        CursorShape.Hand => SDL_SystemCursor.SDL_SYSTEM_CURSOR_POINTER,
        CursorShape.Wait => SDL_SystemCursor.SDL_SYSTEM_CURSOR_WAIT,
        CursorShape.Forbidden => SDL_SystemCursor.SDL_SYSTEM_CURSOR_NOT_ALLOWED,
        CursorShape.Move => SDL_SystemCursor.SDL_SYSTEM_CURSOR_MOVE,
        CursorShape.LeftRight => SDL_SystemCursor.SDL_SYSTEM_CURSOR_EW_RESIZE,
        CursorShape.UpDown => SDL_SystemCursor.SDL_SYSTEM_CURSOR_NS_RESIZE,
        CursorShape.Rising => SDL_SystemCursor.SDL_SYSTEM_CURSOR_NESW_RESIZE,
        CursorShape.Falling => SDL_SystemCursor.SDL_SYSTEM_CURSOR_NWSE_RESIZE,
        _ => SDL_SystemCursor.SDL_SYSTEM_CURSOR_DEFAULT,
    };

    // The warp's own event would look like the user's movement.
    private void MoveSilently(float x, float y)
    {
        float nowX, nowY;
        SDL_GetMouseState(&nowX, &nowY);
        if ((nowX, nowY) != (x, y))
        {
            SDL_WarpMouseInWindow(window, x, y);
            SDL_PumpEvents();
            SDL_FlushEvent((uint)SDL_EventType.SDL_EVENT_MOUSE_MOTION);
        }
    }

    private void Update()
    {
        bool captures = wishes.CapturesMouse && wasClicked && MayMove;
        if (captures != IsCaptured)
        {
            IsCaptured = captures;
            isRelative = SDL_SetWindowRelativeMouseMode(window, captures) && captures;
            SDL_SetWindowMouseGrab(window, captures);
        }

        bool isUsers = isOverPanel || (isFreed && Advice is not null);
        Show(IsCaptured ? CursorShape.None : isUsers ? CursorShape.Arrow : wishes.Cursor);
    }

    private void Show(CursorShape shape)
    {
        if (shape == shown)
        {
            return;
        }

        shown = shape;
        _ = shape == CursorShape.None ? SDL_HideCursor() : SDL_ShowCursor();
        ref nint cursor = ref cursors[(int)shape];
        cursor = cursor != 0 ? cursor : (nint)SDL_CreateSystemCursor(SystemCursorOf(shape));
        SDL_SetCursor((SDL_Cursor*)cursor);
    }
}
