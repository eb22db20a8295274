using System.Runtime.CompilerServices;
using GlRepl.Scripting.Running;

namespace GlRepl.Native.Glfw;

/// <summary>
/// GLFW 3.3, as far as tutorials use it. GLFW/glfw3.h is made from the public members. This part has the library
/// itself, time, events and the context.
/// </summary>
internal static unsafe partial class GlfwFunctions
{
    private const long TicksPerSecond = 1_000_000_000;

    private static GlfwLibrary Library => NativeProgram.Current.State(session => new GlfwLibrary(session));

    public static bool glfwInit()
    {
        Library.Initialize();
        return true;
    }

    /// <summary>These hints concern joysticks and the Mac's menu bar, so none changes anything.</summary>
    public static void glfwInitHint(int hint, int value)
    {
        if (hint is not (GLFW_JOYSTICK_HAT_BUTTONS or GLFW_COCOA_CHDIR_RESOURCES or GLFW_COCOA_MENUBAR))
        {
            Refuse(hint, "GLFW_COCOA_MENUBAR and its like; for the window there is glfwWindowHint");
        }
    }

    public static void glfwTerminate() => Library.Terminate();

    public static void glfwGetVersion(out int major, out int minor, out int revision) =>
        (major, minor, revision) = (GLFW_VERSION_MAJOR, GLFW_VERSION_MINOR, GLFW_VERSION_REVISION);

    public static string glfwGetVersionString() =>
        $"{GLFW_VERSION_MAJOR}.{GLFW_VERSION_MINOR}.{GLFW_VERSION_REVISION} GlRepl";

    public static GLFWerrorfun? glfwSetErrorCallback(GLFWerrorfun? callback) =>
        Exchange(ref Library.OnError, callback);

    public static int glfwGetError([CType("const char **")] out nint description) =>
        Library.TakeError(out description);

    public static double glfwGetTime() => Initialized()?.Clock.Read() ?? 0;

    public static void glfwSetTime(double time)
    {
        const double Most = (double)(ulong.MaxValue / TicksPerSecond);
        if (time is >= 0 and <= Most)
        {
            Initialized()?.Clock.Seconds = time;
        }
        else
        {
            Library.Fail(GLFW_INVALID_VALUE, $"glfwSetTime takes seconds from 0 to {Most}, not {time}.");
        }
    }

    public static ulong glfwGetTimerValue() => (ulong)((Initialized()?.Clock.Elapsed ?? 0) * TicksPerSecond);

    public static ulong glfwGetTimerFrequency() => TicksPerSecond;

    public static void glfwPollEvents() => Initialized()?.Window?.Loop.Poll();

    public static void glfwWaitEvents() => Initialized()?.Window?.Loop.Wait(double.PositiveInfinity);

    public static void glfwWaitEventsTimeout(double seconds) => Initialized()?.Window?.Loop.Wait(seconds);

    public static void glfwPostEmptyEvent() => Initialized()?.Window?.Loop.Wake();

    public static void glfwMakeContextCurrent(GLFWwindow? window)
    {
        // NULL often comes from a glfwCreateWindow that failed, and is tested only afterwards.
        Initialized()?.Current = window is null ? null : Open(window);
        NativeProgram.Current.LacksContext &= Library.Current is null;
    }

    public static GLFWwindow? glfwGetCurrentContext() => Initialized()?.Current;

    public static void glfwSwapBuffers(GLFWwindow? window) => Open(window)?.Loop.Swap();

    /// <summary>Frames come at the window's pace, whatever the interval.</summary>
    public static void glfwSwapInterval(int interval) => HasContext();

    public static bool glfwExtensionSupported(string? extension) =>
        HasContext() && GlNative.ExtensionsOf(Library.Session.Gl.Version).Contains(extension);

    [return: CType("GLFWglproc")]
    public static nint glfwGetProcAddress(string? name) =>
        HasContext() && name is not null ? NativeProgram.Current.AddressOf(name) : 0;

    private static GlfwLibrary? Initialized([CallerMemberName] string caller = "")
    {
        if (Library is { IsInitialized: true } library)
        {
            return library;
        }

        Library.Fail(GLFW_NOT_INITIALIZED, Library.HasHadWindow
            ? $"{caller} does nothing after glfwTerminate. Call that last."
            : $"{caller} does nothing before glfwInit. Call glfwInit() first.");
        return null;
    }

    /// <returns>Null, after an error, if the window is no more.</returns>
    private static GLFWwindow? Open(GLFWwindow? window, [CallerMemberName] string caller = "")
    {
        if (Initialized(caller) is not { } library)
        {
            return null;
        }

        // Real GLFW would crash.
        return window is not null && window == library.Window ? window : throw new ProblemException("no-window",
            window is null
                ? $"{caller} was given NULL as its window. Pass what glfwCreateWindow returned, and stop if it is NULL."
                : $"{caller} was given a window that has been destroyed.");
    }

    private static bool HasContext([CallerMemberName] string caller = "")
    {
        if (Initialized(caller) is { Current: null } library)
        {
            library.Fail(GLFW_NO_CURRENT_CONTEXT,
                $"{caller} needs a current context. Call glfwMakeContextCurrent(window) first.");
        }

        return Library.Current is not null;
    }

    /// <summary>Reports a constant that the function does not take, and gives the result for that.</summary>
    private static int Refuse(int constant, string accepted, [CallerMemberName] string caller = "")
    {
        Library.Fail(GLFW_INVALID_ENUM, $"{caller} does not accept {constant} (0x{constant:X}). It takes {accepted}.");
        return 0;
    }

    private static T? Exchange<T>(ref T? kept, T? callback)
        where T : Delegate => Interlocked.Exchange(ref kept, callback);
}
