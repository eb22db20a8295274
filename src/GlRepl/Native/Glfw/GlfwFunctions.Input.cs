using GlRepl.Windowing;

namespace GlRepl.Native.Glfw;

// The keys and the mouse.
internal static partial class GlfwFunctions
{
    private const string InputModes =
        "GLFW_CURSOR, GLFW_STICKY_KEYS, GLFW_STICKY_MOUSE_BUTTONS or GLFW_RAW_MOUSE_MOTION";

    public static int glfwGetInputMode(GLFWwindow? window, int mode) => Open(window) is not { } open ? 0 : mode switch
    {
        GLFW_CURSOR => open.Mouse.Mode,
        GLFW_STICKY_KEYS => open.Keyboard.Keys.AreSticky ? GLFW_TRUE : GLFW_FALSE,
        GLFW_STICKY_MOUSE_BUTTONS => open.Mouse.Buttons.AreSticky ? GLFW_TRUE : GLFW_FALSE,
        GLFW_RAW_MOUSE_MOTION => GLFW_FALSE,
        _ => Refuse(mode, InputModes),
    };

    public static void glfwSetInputMode(GLFWwindow? window, int mode, int value)
    {
        if (Open(window) is not { } open)
        {
            return;
        }

        switch (mode)
        {
            case GLFW_CURSOR when value is >= GLFW_CURSOR_NORMAL and <= GLFW_CURSOR_DISABLED:
                open.Mouse.Mode = value;
                break;
            case GLFW_CURSOR:
                Refuse(value, "GLFW_CURSOR_NORMAL, GLFW_CURSOR_HIDDEN or GLFW_CURSOR_DISABLED");
                break;
            case GLFW_STICKY_KEYS:
                open.Keyboard.Keys.AreSticky = value != 0;
                break;
            case GLFW_STICKY_MOUSE_BUTTONS:
                open.Mouse.Buttons.AreSticky = value != 0;
                break;

            // Programs ask for it without asking whether there is any, and steer just as well without.
            case GLFW_RAW_MOUSE_MOTION:
                break;
            default:
                Refuse(mode, InputModes);
                break;
        }
    }

    public static bool glfwRawMouseMotionSupported() => false;

    public static int glfwGetKey(GLFWwindow? window, int key) => key is >= GLFW_KEY_SPACE and <= GLFW_KEY_LAST
        ? Open(window)?.Keyboard.Keys.Read(key) ?? GLFW_RELEASE
        : Refuse(key, "a key such as GLFW_KEY_ESCAPE; for the mouse there is glfwGetMouseButton");

    public static string? glfwGetKeyName(int key, int scancode) =>
        GlfwKeyboard.NameOf(key == GLFW_KEY_UNKNOWN ? GlfwKeyboard.KeyOf(scancode) : key);

    public static int glfwGetKeyScancode(int key) => key == GLFW_KEY_UNKNOWN ? -1 : GlfwKeyboard.ScancodeOf(key);

    public static int glfwGetMouseButton(GLFWwindow? window, int button) => button is >= 0 and <= GLFW_MOUSE_BUTTON_LAST
        ? Open(window)?.Mouse.Buttons.Read(button) ?? GLFW_RELEASE
        : Refuse(button, "a button such as GLFW_MOUSE_BUTTON_LEFT; for keys there is glfwGetKey");

    public static void glfwGetCursorPos(GLFWwindow? window, out double x, out double y) =>
        (x, y) = Open(window)?.Mouse.Position ?? default;

    public static void glfwSetCursorPos(GLFWwindow? window, double x, double y)
    {
        if (double.IsFinite(x) && double.IsFinite(y))
        {
            Open(window)?.Mouse.MoveTo(x, y);
        }
        else
        {
            Library.Fail(GLFW_INVALID_VALUE, $"glfwSetCursorPos takes finite numbers, not ({x}, {y}).");
        }
    }

    public static GLFWcursor? glfwCreateStandardCursor(int shape)
    {
        ReadOnlySpan<CursorShape> shapes =
        [
            CursorShape.Arrow, CursorShape.Text, CursorShape.Crosshair, CursorShape.Hand, CursorShape.LeftRight,
            CursorShape.UpDown,
        ];
        if (shape is >= GLFW_ARROW_CURSOR and <= GLFW_VRESIZE_CURSOR)
        {
            return new GLFWcursor(shapes[shape - GLFW_ARROW_CURSOR]);
        }

        Refuse(shape, "a shape such as GLFW_HAND_CURSOR");
        return null;
    }

    public static void glfwSetCursor(GLFWwindow? window, GLFWcursor? cursor) => Open(window)?.Mouse.Cursor = cursor;

    public static void glfwDestroyCursor(GLFWcursor? cursor)
    {
        if (Initialized()?.Window?.Mouse is { } mouse && mouse.Cursor == cursor)
        {
            mouse.Cursor = null;
        }
    }

    public static bool glfwJoystickPresent(int joystick) => false;

    public static GLFWkeyfun? glfwSetKeyCallback(GLFWwindow? window, GLFWkeyfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.Keyboard.OnKey, callback) : null;

    public static GLFWcharfun? glfwSetCharCallback(GLFWwindow? window, GLFWcharfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.Keyboard.OnCharacter, callback) : null;

    public static GLFWmousebuttonfun? glfwSetMouseButtonCallback(GLFWwindow? window, GLFWmousebuttonfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.Mouse.OnButton, callback) : null;

    public static GLFWcursorposfun? glfwSetCursorPosCallback(GLFWwindow? window, GLFWcursorposfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.Mouse.OnMove, callback) : null;

    public static GLFWcursorenterfun? glfwSetCursorEnterCallback(GLFWwindow? window, GLFWcursorenterfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.Mouse.OnEnter, callback) : null;

    public static GLFWscrollfun? glfwSetScrollCallback(GLFWwindow? window, GLFWscrollfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.Mouse.OnScroll, callback) : null;
}
