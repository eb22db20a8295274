using GlRepl.CommandLine;
using GlRepl.Sessions;
using GlRepl.Windowing;
using static GlRepl.Native.Glfw.GlfwFunctions;

namespace GlRepl.Native.Glfw;

/// <summary>The session's picture and window, as a GLFW program sees them.</summary>
internal sealed class GLFWwindow : IDisposable
{
    // Fields, so that one function can exchange any of them.
    public GLFWwindowposfun? OnPosition;
    public GLFWwindowsizefun? OnSize;
    public GLFWframebuffersizefun? OnFramebufferSize;
    public GLFWwindowclosefun? OnClose;
    public GLFWwindowrefreshfun? OnRefresh;
    public GLFWwindowfocusfun? OnFocus;
    public GLFWwindowiconifyfun? OnIconify;

    private readonly Session session;
    private (int Width, int Height) knownSize;
    private (int Width, int Height)? draggedTo;
    private bool isFocused, isIconified, isHidden;

    public GLFWwindow(GlfwLibrary library, (int Width, int Height) size, string title, GLFWmonitor? monitor)
    {
        (session, Hints, knownSize) = (library.Session, library.Hints, size);
        Loop = new GlfwLoop(this, library.Clock, session);
        session.Supervisor.Hosting.CreateWindow(Hints.IsDouble);
        if (!session.Options.IsSizeGiven)
        {
            Size = size;
        }

        if (Hints.Samples > 1 && session.Gl.Samples == 0)
        {
            session.Supervisor.Hosting.SetSamples(Hints.Samples > 4 ? 8 : 4);
        }

        (Keyboard, Mouse) = (new GlfwKeyboard(this), new GlfwMouse(this, session.Display));
        (IsResizable, Monitor, isHidden) = (Hints.IsResizable, monitor, !Hints.IsVisible);
        session.Callbacks.PollsInput = true;
        SetTitle(title);
    }

    public WindowHints Hints { get; }

    public GlfwLoop Loop { get; }

    public GlfwKeyboard Keyboard { get; }

    public GlfwMouse Mouse { get; }

    public nint UserPointer { get; set; }

    public bool ShouldClose { get; set; }

    public (int X, int Y) Position { get; private set; }

    /// <summary>Of the window and of its framebuffer alike. The callbacks hear of a change at the next poll.</summary>
    public (int Width, int Height) Size
    {
        get => (session.Gl.Width, session.Gl.Height);
        set
        {
            if (value != Size)
            {
                session.Resize(new PictureSize(value.Width, value.Height));
            }
        }
    }

    public SizeLimits Limits { get; set; }

    public bool HasNewSize => Size != knownSize;

    public bool IsResizable
    {
        get => session.Display.Wishes.IsResizable;
        set => session.Display.Wishes = session.Display.Wishes with { IsResizable = value };
    }

    /// <summary>Null unless the window fills the screen.</summary>
    public GLFWmonitor? Monitor
    {
        get;
        set
        {
            field = value;
            session.Display.Wishes = session.Display.Wishes with { IsFullScreen = value is not null };
        }
    }

    /// <returns>Null if there is no such attribute.</returns>
    public int? Attribute(int name) => name switch
    {
        GLFW_FOCUSED => Flag(isFocused),
        GLFW_ICONIFIED => Flag(isIconified),
        GLFW_RESIZABLE => Flag(IsResizable),
        GLFW_VISIBLE => Flag(!isHidden),
        GLFW_HOVERED => Flag(Mouse.IsInside),
        GLFW_DOUBLEBUFFER => Flag(Hints.IsDouble),
        GLFW_DECORATED => GLFW_TRUE,
        GLFW_CLIENT_API => GLFW_OPENGL_API,
        GLFW_CONTEXT_VERSION_MAJOR => session.Gl.Version.Major,
        GLFW_CONTEXT_VERSION_MINOR => session.Gl.Version.Minor,
        GLFW_OPENGL_PROFILE => session.Gl.Version.IsCore ? GLFW_OPENGL_CORE_PROFILE
            : session.Gl.Version is { Major: 3, Minor: >= 2 } ? GLFW_OPENGL_COMPAT_PROFILE : GLFW_OPENGL_ANY_PROFILE,
        >= GLFW_AUTO_ICONIFY and <= GLFW_FOCUS_ON_SHOW => GLFW_FALSE,
        >= GLFW_CONTEXT_REVISION and <= GLFW_CONTEXT_NO_ERROR => 0,
        _ => null,
    };

    public void SetTitle(string title) => session.Display.SetTitle(title);

    public void Ask(WindowRequest request)
    {
        isHidden = request is WindowRequest.Hide || (isHidden && request is not WindowRequest.Show);
        Position = request is WindowRequest.MoveTo to ? (to.X, to.Y) : Position;
        session.Display.Ask(request);
    }

    public void Deliver(WindowInput input)
    {
        switch (input)
        {
            case WindowInput.Key key:
                Keyboard.Deliver(key);
                break;
            case WindowInput.Resized dragged when IsResizable || Monitor is not null:
                draggedTo = (Monitor is null ? Limits : default).Fit(dragged.Width, dragged.Height);
                break;
            case WindowInput.Moved moved:
                Position = (moved.X, moved.Y);
                OnPosition?.Invoke(this, moved.X, moved.Y);
                break;
            case WindowInput.Focused focus:
                isFocused = focus.Has;
                OnFocus?.Invoke(this, isFocused);
                break;
            case WindowInput.Visible shown when !isHidden && isIconified == shown.IsVisible:
                isIconified = !shown.IsVisible;
                OnIconify?.Invoke(this, isIconified);
                break;

            // Beside a prompt, :window brings the window back, and the program goes on in it.
            case WindowInput.Closed when !session.Options.ReadsLines:
                ShouldClose = true;
                OnClose?.Invoke(this);
                break;
            default:
                Mouse.Deliver(input);
                break;
        }
    }

    public void DeliverSize()
    {
        (Size, draggedTo) = (draggedTo ?? Size, null);
        if (HasNewSize)
        {
            (int width, int height) = knownSize = Size;
            OnFramebufferSize?.Invoke(this, width, height);
            OnSize?.Invoke(this, width, height);
            OnRefresh?.Invoke(this);
        }
    }

    public void Dispose()
    {
        Loop.Dispose();
        Mouse.Mode = GLFW_CURSOR_NORMAL;
        Monitor = null;
    }

    private static int Flag(bool isSet) => isSet ? GLFW_TRUE : GLFW_FALSE;
}
