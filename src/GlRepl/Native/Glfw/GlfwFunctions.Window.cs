using GlRepl.Windowing;

namespace GlRepl.Native.Glfw;

// The window and the monitor.
internal static unsafe partial class GlfwFunctions
{
    public static void glfwDefaultWindowHints() => Initialized()?.Hints = new WindowHints();

    public static void glfwWindowHint(int hint, int value)
    {
        if (Initialized() is not { } library)
        {
            return;
        }

        if (library.Hints.With(hint, value) is { } hints)
        {
            library.Hints = hints;
        }
        else
        {
            Refuse(hint, "a hint such as GLFW_SAMPLES, and then its value");
        }
    }

    public static GLFWwindow? glfwCreateWindow(
        int width, int height, string? title, GLFWmonitor? monitor, GLFWwindow? share) =>
        Initialized()?.CreateWindow(width, height, title ?? "", monitor);

    public static void glfwDestroyWindow(GLFWwindow? window)
    {
        if (window is not null && Open(window) is not null)
        {
            Library.DestroyWindow();
        }
    }

    public static bool glfwWindowShouldClose(GLFWwindow? window)
    {
        GLFWwindow? open = Open(window);
        open?.Loop.NoteAskedToGoOn();

        // A loop that has called glfwTerminate can do no more.
        return open?.ShouldClose ?? true;
    }

    public static void glfwSetWindowShouldClose(GLFWwindow? window, bool value) => Open(window)?.ShouldClose = value;

    public static void glfwSetWindowTitle(GLFWwindow? window, string? title) => Open(window)?.SetTitle(title ?? "");

    public static void glfwSetWindowUserPointer(GLFWwindow? window, nint pointer) =>
        Open(window)?.UserPointer = pointer;

    public static nint glfwGetWindowUserPointer(GLFWwindow? window) => Open(window)?.UserPointer ?? 0;

    public static void glfwGetWindowSize(GLFWwindow? window, out int width, out int height) =>
        (width, height) = Open(window)?.Size ?? default;

    public static void glfwGetFramebufferSize(GLFWwindow? window, out int width, out int height) =>
        (width, height) = Open(window)?.Size ?? default;

    public static void glfwGetWindowContentScale(GLFWwindow? window, out float x, out float y) =>
        x = y = Open(window) is null ? 0 : 1;

    public static void glfwSetWindowSize(GLFWwindow? window, int width, int height)
    {
        if (Open(window) is { } open && Library.IsSize(nameof(glfwSetWindowSize), width, height))
        {
            open.Size = (width, height);
        }
    }

    public static void glfwSetWindowSizeLimits(
        GLFWwindow? window, int minWidth, int minHeight, int maxWidth, int maxHeight)
    {
        GLFWwindow? open = Open(window);
        open?.Limits = open.Limits with { Least = (minWidth, minHeight), Most = (maxWidth, maxHeight) };
    }

    public static void glfwSetWindowAspectRatio(GLFWwindow? window, int width, int height)
    {
        GLFWwindow? open = Open(window);
        open?.Limits = open.Limits with { Aspect = (width, height) };
    }

    public static void glfwGetWindowPos(GLFWwindow? window, out int x, out int y) =>
        (x, y) = Open(window)?.Position ?? default;

    public static void glfwSetWindowPos(GLFWwindow? window, int x, int y) =>
        Open(window)?.Ask(new WindowRequest.MoveTo(x, y));

    public static void glfwShowWindow(GLFWwindow? window) => Open(window)?.Ask(new WindowRequest.Show());

    public static void glfwHideWindow(GLFWwindow? window) => Open(window)?.Ask(new WindowRequest.Hide());

    public static void glfwIconifyWindow(GLFWwindow? window) => Open(window)?.Ask(new WindowRequest.Iconify());

    public static void glfwRestoreWindow(GLFWwindow? window) => Open(window)?.Ask(new WindowRequest.Show());

    public static void glfwFocusWindow(GLFWwindow? window) => Open(window)?.Ask(new WindowRequest.Raise());

    public static int glfwGetWindowAttrib(GLFWwindow? window, int attribute) => Open(window) is not { } open ? 0
        : open.Attribute(attribute) ?? Refuse(attribute, "an attribute such as GLFW_FOCUSED");

    public static GLFWmonitor? glfwGetWindowMonitor(GLFWwindow? window) => Open(window)?.Monitor;

    public static void glfwSetWindowMonitor(
        GLFWwindow? window, GLFWmonitor? monitor, int x, int y, int width, int height, int refreshRate)
    {
        if (Open(window) is { } open && Library.IsSize(nameof(glfwSetWindowMonitor), width, height))
        {
            (open.Size, open.Monitor) = ((width, height), monitor);
        }
    }

    public static GLFWmonitor? glfwGetPrimaryMonitor() => Initialized()?.Monitor;

    [return: CType("GLFWmonitor **")]
    public static long* glfwGetMonitors(out int count)
    {
        GLFWmonitor? monitor = Initialized()?.Monitor;
        count = monitor is null ? 0 : 1;
        return monitor is null ? null : monitor.AsList;
    }

    [return: CType("const GLFWvidmode *")]
    public static GLFWvidmode* glfwGetVideoMode(GLFWmonitor? monitor) =>
        Initialized() is { } library ? library.Monitor.Mode : null;

    [return: CType("const GLFWvidmode *")]
    public static GLFWvidmode* glfwGetVideoModes(GLFWmonitor? monitor, out int count)
    {
        GLFWvidmode* mode = glfwGetVideoMode(monitor);
        count = mode is null ? 0 : 1;
        return mode;
    }

    public static string? glfwGetMonitorName(GLFWmonitor? monitor) => Initialized() is null ? null : "GlRepl";

    public static void glfwGetMonitorPos(GLFWmonitor? monitor, out int x, out int y) => x = y = 0;

    public static void glfwGetMonitorContentScale(GLFWmonitor? monitor, out float x, out float y) => x = y = 1;

    public static GLFWwindowposfun? glfwSetWindowPosCallback(GLFWwindow? window, GLFWwindowposfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.OnPosition, callback) : null;

    public static GLFWwindowsizefun? glfwSetWindowSizeCallback(GLFWwindow? window, GLFWwindowsizefun? callback) =>
        Open(window) is { } open ? Exchange(ref open.OnSize, callback) : null;

    public static GLFWframebuffersizefun? glfwSetFramebufferSizeCallback(
        GLFWwindow? window, GLFWframebuffersizefun? callback) =>
        Open(window) is { } open ? Exchange(ref open.OnFramebufferSize, callback) : null;

    public static GLFWwindowclosefun? glfwSetWindowCloseCallback(GLFWwindow? window, GLFWwindowclosefun? callback) =>
        Open(window) is { } open ? Exchange(ref open.OnClose, callback) : null;

    public static GLFWwindowrefreshfun? glfwSetWindowRefreshCallback(
        GLFWwindow? window, GLFWwindowrefreshfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.OnRefresh, callback) : null;

    public static GLFWwindowfocusfun? glfwSetWindowFocusCallback(GLFWwindow? window, GLFWwindowfocusfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.OnFocus, callback) : null;

    public static GLFWwindowiconifyfun? glfwSetWindowIconifyCallback(
        GLFWwindow? window, GLFWwindowiconifyfun? callback) =>
        Open(window) is { } open ? Exchange(ref open.OnIconify, callback) : null;
}
