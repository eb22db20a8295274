using GlRepl.Windowing;
using GlRepl.Windowing.Animation;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Globals;

// The window on the desktop, and freeglut's additions.
public sealed partial class GlutToolkit
{
    private GlutGameMode GameMode => field ??= new GlutGameMode(window);

    /// <summary>Asks for buffers by name, as in "rgba double depth".</summary>
    public void InitDisplayString(string mode) => window.SetMode(mode);

    /// <summary>
    /// Notes GLUT_DEBUG or GLUT_FORWARD_COMPATIBLE for Get. Errors are always reported, and --gl chooses the context.
    /// </summary>
    public void InitContextFlags(GlInteger flags) => window.SetOption(GLUT_INIT_FLAGS, flags.ToInt());

    /// <summary>
    /// Sets something that Get gives, such as GLUT_ACTION_ON_WINDOW_CLOSE, or the number of samples for
    /// GLUT_MULTISAMPLE.
    /// </summary>
    public void SetOption(GlEnum option, GlInteger value) => window.SetOption(option, value.ToInt());

    /// <summary>
    /// Handles the input and timers that are due, and draws if that was asked for. With no window open, the second call
    /// ends the program.
    /// </summary>
    public void MainLoopEvent() => GlutTurns.Turn(session);

    /// <summary>Ends the loop, and forgets its callbacks.</summary>
    public void Exit() => Init();

    /// <summary>The number of the one window, 1.</summary>
    public int GetWindow() => GlutWindow.Id;

    /// <summary>Checks that this is the one window, which is always current.</summary>
    public void SetWindow(GlInteger id) => GlutWindow.RequireId("glutSetWindow", id.ToInt());

    /// <summary>As PostRedisplay, for the one window.</summary>
    public void PostWindowRedisplay(GlInteger id)
    {
        GlutWindow.RequireId("glutPostWindowRedisplay", id.ToInt());
        PostRedisplay();
    }

    /// <summary>Has no effect: desktops show the window's own title on its icon.</summary>
    public void SetIconTitle(string title)
    {
    }

    /// <summary>Leaves full screen, and moves the window on the desktop.</summary>
    public void PositionWindow(GlInteger x, GlInteger y)
    {
        window.IsFullScreen = false;
        session.Display.Ask(new WindowRequest.MoveTo(x.ToInt(), y.ToInt()));
    }

    /// <summary>Shows a window that was hidden or iconified.</summary>
    public void ShowWindow() => session.Display.Ask(new WindowRequest.Show());

    /// <summary>Takes the window off the desktop. The loop goes on.</summary>
    public void HideWindow() => session.Display.Ask(new WindowRequest.Hide());

    /// <summary>Minimises the window.</summary>
    public void IconifyWindow() => session.Display.Ask(new WindowRequest.Iconify());

    /// <summary>Brings the window in front of others.</summary>
    public void PopWindow() => session.Display.Ask(new WindowRequest.Raise());

    /// <summary>Has no effect: only the user can put the window behind others.</summary>
    public void PushWindow()
    {
    }

    /// <summary>Has the window fill the screen. The reshape callback follows.</summary>
    public void FullScreen() => window.IsFullScreen = true;

    /// <summary>Gives the window the size that it had before FullScreen.</summary>
    public void LeaveFullScreen() => window.IsFullScreen = false;

    /// <summary>Enters full screen, or leaves it.</summary>
    public void FullScreenToggle() => window.IsFullScreen = !window.IsFullScreen;

    /// <summary>Chooses the cursor over the picture, such as GLUT_CURSOR_CROSSHAIR or GLUT_CURSOR_NONE.</summary>
    public void SetCursor(GlInteger cursor) => window.SetOption(GLUT_WINDOW_CURSOR, cursor.ToInt());

    /// <summary>
    /// Moves the mouse to a position from the top left. The cursor itself moves only while the window has the keyboard,
    /// and not from Escape until the next click.
    /// </summary>
    public void WarpPointer(GlInteger x, GlInteger y)
    {
        if (session.Display.IsOpen && Loop.Input.Menus is not { IsOpen: true })
        {
            Loop.Input.NoteWarp(x.ToInt(), y.ToInt());
            session.Display.Ask(new WindowRequest.Warp(x.ToInt(), y.ToInt()));
        }
    }

    /// <summary>With GLUT_KEY_REPEAT_OFF, a key that is held down is reported only once.</summary>
    public void SetKeyRepeat(GlInteger mode) =>
        Loop.Input.RepeatMode = mode.ToInt() is >= GLUT_KEY_REPEAT_OFF and <= GLUT_KEY_REPEAT_DEFAULT
            ? mode.ToInt()
            : throw GlutQueries.Unknown("glutSetKeyRepeat", mode.ToInt(), "GLUT_KEY_REPEAT_OFF, GLUT_KEY_REPEAT_ON");

    /// <summary>
    /// Sets the function that is given GLUT_ENTERED or GLUT_LEFT as the mouse crosses the window's edge.
    /// </summary>
    public void EntryFunc(Action<int>? callback) => Loop.Input.Entry = session.Noted(callback);

    /// <summary>Sets the function that is given 0, then 1 or -1, and the mouse's position, for each notch.</summary>
    public void MouseWheelFunc(Action<int, int, int, int>? callback) => Loop.Input.Wheel = session.Noted(callback);

    /// <summary>Sets the function that is given GLUT_FULLY_RETAINED or GLUT_HIDDEN, first as the loop starts.</summary>
    public void WindowStatusFunc(Action<int>? callback) => Loop.WindowStatus = session.Noted(callback);

    /// <summary>Sets the function that is given the window's new place on the desktop.</summary>
    public void PositionFunc(Action<int, int>? callback) => Loop.Position = session.Noted(callback);

    /// <summary>Sets the function that is called once, when the window is closed or the loop is ended.</summary>
    public void CloseFunc(Action? callback) => Loop.Close = session.Noted(callback);

    /// <summary>An older name for CloseFunc.</summary>
    public void WMCloseFunc(Action? callback) => CloseFunc(callback);

    /// <summary>Notes a mode such as "800x600:32". Its size is used only where there is no window.</summary>
    public void GameModeString(string mode) => GameMode.Describe(mode);

    /// <summary>Does as CreateWindow and FullScreen do, and returns 1.</summary>
    public int EnterGameMode() => GameMode.Enter();

    /// <summary>Leaves full screen.</summary>
    public void LeaveGameMode() => GameMode.Leave();

    /// <summary>GLUT_GAME_MODE_POSSIBLE, GLUT_GAME_MODE_WIDTH and their like.</summary>
    public int GameModeGet(GlEnum query) => GameMode.Get(query);

    /// <summary>Whether the context has an extension, such as "GL_ARB_multitexture".</summary>
    public GlBoolean ExtensionSupported(string extension) => GlutQueries.HasExtension(session.Gl, extension);

    /// <summary>Takes the error that GetError would give, if there is one, and prints it.</summary>
    public void ReportErrors()
    {
        if (session.Gl.GetError() is var error && error != GL_NO_ERROR)
        {
            Console.Error.WriteLine($"GL error: {error}");
        }
    }
}
