using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using GlRepl.CommandLine;
using GlRepl.Sessions;
using GlRepl.Windowing.Animation;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Globals;

/// <summary>The <c>glut</c> global: the library's shapes and text, with GLUT's window and event loop.</summary>
[SuppressMessage("Performance", "CA1822", Justification = "Scripts call every routine on glut.")]
public sealed partial class GlutToolkit : Glut
{
    private readonly Session session;
    private readonly GlutWindow window;

    internal GlutToolkit(Session session) : base(session.Gl) =>
        (this.session, window) = (session, new GlutWindow(session));

    private GlutLoop Loop => session.Callbacks.Glut;

    /// <summary>
    /// Starts GLUT afresh: ends any earlier loop and forgets its callbacks. The arguments are not used.
    /// </summary>
    public void Init(params object?[]? arguments) => session.Callbacks.ResetGlut();

    /// <summary>
    /// Starts GLUT afresh: ends any earlier loop and forgets its callbacks. The arguments are not used.
    /// </summary>
    public void Init(ref int argc, string[]? argv) => Init();

    /// <summary>Asks for buffers. The picture always has RGBA, depth, stencil and accumulation.</summary>
    public void InitDisplayMode(GlInteger mode) => window.SetMode(mode.ToInt());

    /// <summary>Sets the size that CreateWindow gives the picture, unless --size was given.</summary>
    public void InitWindowSize(GlInteger width, GlInteger height) =>
        window.InitialSize = Session.RequireSize("glutInitWindowSize", width.ToInt(), height.ToInt());

    /// <summary>Checks that the context has this version or a later one. --gl chooses the version.</summary>
    public void InitContextVersion(GlInteger major, GlInteger minor) =>
        window.RequireVersion(major.ToInt(), minor.ToInt());

    /// <summary>
    /// Checks that the context can run a program for GLUT_CORE_PROFILE or GLUT_COMPATIBILITY_PROFILE. Only with
    /// --gl 3.3core is what the core profile removed refused.
    /// </summary>
    public void InitContextProfile(GlInteger profile) => window.RequireProfile(profile.ToInt());

    /// <summary>Notes a position for Get. The desktop places the window.</summary>
    public void InitWindowPosition(GlInteger x, GlInteger y)
    {
        window.SetOption(GLUT_INIT_WINDOW_X, x.ToInt());
        window.SetOption(GLUT_INIT_WINDOW_Y, y.ToInt());
    }

    /// <summary>Gives the one window its title and size, and returns 1.</summary>
    public int CreateWindow(string title) => window.Create(title);

    /// <summary>Ends the loop, as there is only one window.</summary>
    public void DestroyWindow(GlInteger id)
    {
        Loop.HasNewWindow = false;
        LeaveMainLoop();
    }

    /// <summary>Changes the window's title.</summary>
    public void SetWindowTitle(string title) => session.Display.SetTitle(title);

    /// <summary>Leaves full screen, and changes the picture's size. The reshape callback follows.</summary>
    public void ReshapeWindow(GlInteger width, GlInteger height)
    {
        PictureSize size = Session.RequireSize("glutReshapeWindow", width.ToInt(), height.ToInt());
        window.IsFullScreen = false;
        session.Resize(size);
    }

    /// <summary>
    /// Calls reshape and display, and returns. The loop goes on beside the prompt, or until the window is closed.
    /// </summary>
    public void MainLoop()
    {
        if (Loop.Display is null)
        {
            throw new InvalidOperationException(
                "glutMainLoop has nothing to draw with. Call glutDisplayFunc(display) first.");
        }

        session.Callbacks.StartGlut();
    }

    /// <summary>Ends the loop, and with it a script's run.</summary>
    public void LeaveMainLoop() => session.Callbacks.Exit();

    /// <summary>Asks for the display callback to be called soon.</summary>
    public void PostRedisplay() => Loop.NeedsDisplay = true;

    /// <summary>Has the window show the picture when the callback ends.</summary>
    public void SwapBuffers()
    {
        Loop.HasSwapped = true;
        session.Supervisor.Hosting.NoteShown();
    }

    /// <summary>The window's size and buffers, or GLUT_ELAPSED_TIME in milliseconds.</summary>
    public int Get(GlEnum query) =>
        query == GLUT_ELAPSED_TIME ? (int)Math.Round(Loop.Seconds * 1000) : window.Get(query);

    /// <summary>
    /// Which of GLUT_ACTIVE_SHIFT, GLUT_ACTIVE_CTRL and GLUT_ACTIVE_ALT were held at the latest key event.
    /// </summary>
    public int GetModifiers() => Loop.Input.Modifiers;

    /// <summary>Chooses whether a key that is held down is reported only once.</summary>
    public void IgnoreKeyRepeat(GlBoolean ignore) => Loop.Input.IgnoresRepeats = ignore;

    /// <summary>Sets the function that draws the picture.</summary>
    public void DisplayFunc(Action callback) =>
        (Loop.Display, Loop.DisplaySetAt, Loop.NeedsDisplay) = (session.Noted(callback), session.Engine.Location, true);

    /// <summary>Calls a function once, with the value, after so many milliseconds.</summary>
    public void TimerFunc(GlInteger milliseconds, Action<int> callback, GlInteger value)
    {
        ArgumentNullException.ThrowIfNull(callback);
        if (Loop.SetTimer(milliseconds.ToInt(), callback, value.ToInt()) && !Loop.IsFiring)
        {
            session.Supervisor.Hosting.Hint(new GlHint("timer-doubled", session.Engine.Location,
                "The same timer is waiting already. If it sets itself again, two chains now run, at twice the speed.",
                "Start the chain once, and pause it with a flag that its function reads."));
        }
    }

    /// <summary>Sets the function that is given the width and height, at the start and when they change.</summary>
    public void ReshapeFunc(Action<int, int>? callback) => Loop.Reshape = session.Noted(callback);

    /// <summary>Sets the function that is called once for each frame.</summary>
    public void IdleFunc(Action? callback) => Loop.Idle = session.Noted(callback);

    /// <summary>Sets the function that is given GLUT_VISIBLE or GLUT_NOT_VISIBLE, first as the loop starts.</summary>
    public void VisibilityFunc(Action<int>? callback) => Loop.Visibility = session.Noted(callback);

    /// <summary>Sets the function that is given each character typed, and the mouse's position.</summary>
    [OverloadResolutionPriority(1)]
    public void KeyboardFunc(Action<int, int, int>? callback) => Loop.Input.Keyboard = session.Noted(callback);

    /// <summary>Sets the function that is given each character typed, and the mouse's position.</summary>
    public void KeyboardFunc(Action<char, int, int> callback) => KeyboardFunc((key, x, y) => callback((char)key, x, y));

    /// <summary>Sets the function that is given each character typed, and the mouse's position.</summary>
    public void KeyboardFunc(Action<byte, int, int> callback) => KeyboardFunc((key, x, y) => callback((byte)key, x, y));

    /// <summary>Sets the function that is given each character released, and the mouse's position.</summary>
    [OverloadResolutionPriority(1)]
    public void KeyboardUpFunc(Action<int, int, int>? callback) => Loop.Input.KeyboardUp = session.Noted(callback);

    /// <summary>Sets the function that is given each character released, and the mouse's position.</summary>
    public void KeyboardUpFunc(Action<char, int, int> callback) =>
        KeyboardUpFunc((key, x, y) => callback((char)key, x, y));

    /// <summary>Sets the function that is given each character released, and the mouse's position.</summary>
    public void KeyboardUpFunc(Action<byte, int, int> callback) =>
        KeyboardUpFunc((key, x, y) => callback((byte)key, x, y));

    /// <summary>Sets the function that is given each GLUT_KEY_ code pressed, and the mouse's position.</summary>
    public void SpecialFunc(Action<int, int, int>? callback) => Loop.Input.Special = session.Noted(callback);

    /// <summary>Sets the function that is given each GLUT_KEY_ code released, and the mouse's position.</summary>
    public void SpecialUpFunc(Action<int, int, int>? callback) => Loop.Input.SpecialUp = session.Noted(callback);

    /// <summary>
    /// Sets the function that is given a button, GLUT_DOWN or GLUT_UP, and the position from the top left.
    /// </summary>
    public void MouseFunc(Action<int, int, int, int>? callback) => Loop.Input.Mouse = session.Noted(callback);

    /// <summary>Sets the function that is given the mouse's position as it moves with a button held.</summary>
    public void MotionFunc(Action<int, int>? callback) => Loop.Input.Motion = session.Noted(callback);

    /// <summary>Sets the function that is given the mouse's position as it moves with no button held.</summary>
    public void PassiveMotionFunc(Action<int, int>? callback) => Loop.Input.PassiveMotion = session.Noted(callback);
}
