using System.Runtime.InteropServices;
using GlRepl.Sessions;
using static GlRepl.Native.Glfw.GlfwFunctions;

namespace GlRepl.Native.Glfw;

/// <summary>What GLFW keeps for one program, and its way of reporting errors.</summary>
internal sealed class GlfwLibrary(Session session) : IDisposable
{
    public GLFWerrorfun? OnError;

    private int errorCode;
    private nint errorText;

    public Session Session => session;

    public bool IsInitialized { get; private set; }

    public WindowHints Hints { get; set; } = new();

    public GlfwClock Clock { get; } = new(session.Callbacks.Clock);

    public GLFWmonitor Monitor => field ??= new GLFWmonitor(session);

    public GLFWwindow? Window { get; private set; }

    /// <summary>The window whose context is current.</summary>
    public GLFWwindow? Current { get; set; }

    public bool HasHadWindow { get; private set; }

    public void Initialize()
    {
        if (!IsInitialized)
        {
            (IsInitialized, Hints, Clock.Seconds) = (true, new WindowHints(), 0);
        }
    }

    public GLFWwindow? CreateWindow(int width, int height, string title, GLFWmonitor? monitor)
    {
        if (Window is not null)
        {
            Fail(GLFW_PLATFORM_ERROR, "glfwCreateWindow returns NULL for a second window: GlRepl has only one.");
            return null;
        }

        if (Hints.Refusal(isVersionGiven: session.Options.IsGlGiven) is var (code, reason))
        {
            Fail(code, $"glfwCreateWindow returns NULL: {reason}");
            return null;
        }

        if (!IsSize(nameof(glfwCreateWindow), width, height))
        {
            return null;
        }

        // A window that follows another inherits its context, with all that is in it.
        if (Hints.WantsCore && !session.Options.IsGlGiven && !HasHadWindow)
        {
            session.Supervisor.Hosting.SetVersion("3.3core");
        }

        HasHadWindow = true;
        return Window = new GLFWwindow(this, (width, height), title, monitor);
    }

    public void DestroyWindow()
    {
        Window?.Dispose();
        (Window, Current) = (null, null);
    }

    public void Terminate()
    {
        DestroyWindow();
        IsInitialized = false;
    }

    /// <summary>Like a GL error, it is printed whether or not the program asks for it.</summary>
    public void Fail(int code, string description)
    {
        Marshal.FreeCoTaskMem(errorText);
        (errorCode, errorText) = (code, Marshal.StringToCoTaskMemUTF8(description));
        session.Report(new GlDiagnostic(GlSeverity.Error, NameOf(code), description, session.Engine.Location));
        OnError?.Invoke(code, description);
    }

    /// <summary>The description lasts until the next error.</summary>
    public int TakeError(out nint description)
    {
        (int code, description, errorCode) = (errorCode, errorCode == GLFW_NO_ERROR ? 0 : errorText, GLFW_NO_ERROR);
        return code;
    }

    public bool IsSize(string caller, int width, int height)
    {
        try
        {
            Session.RequireSize(caller, width, height);
            return true;
        }
        catch (ArgumentException e)
        {
            Fail(GLFW_INVALID_VALUE, e.Message);
            return false;
        }
    }

    public void Dispose()
    {
        DestroyWindow();
        Marshal.FreeCoTaskMem(Interlocked.Exchange(ref errorText, 0));
    }

    private static string NameOf(int code) => code switch
    {
        GLFW_NOT_INITIALIZED => nameof(GLFW_NOT_INITIALIZED),
        GLFW_NO_CURRENT_CONTEXT => nameof(GLFW_NO_CURRENT_CONTEXT),
        GLFW_INVALID_ENUM => nameof(GLFW_INVALID_ENUM),
        GLFW_INVALID_VALUE => nameof(GLFW_INVALID_VALUE),
        GLFW_API_UNAVAILABLE => nameof(GLFW_API_UNAVAILABLE),
        GLFW_VERSION_UNAVAILABLE => nameof(GLFW_VERSION_UNAVAILABLE),
        GLFW_FORMAT_UNAVAILABLE => nameof(GLFW_FORMAT_UNAVAILABLE),
        _ => nameof(GLFW_PLATFORM_ERROR),
    };
}
