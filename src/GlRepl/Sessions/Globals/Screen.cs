using GlRepl.Images;
using GlRepl.Scripting.Running;
using GlRepl.Sessions;
using GlRepl.Windowing.Animation;

namespace GlRepl.Globals;

/// <summary>The picture that a script draws, as the <c>screen</c> global.</summary>
public sealed partial class Screen
{
    private readonly Session session;

    internal Screen(Session session) => this.session = session;

    /// <summary>The picture's width in pixels.</summary>
    public int Width => session.Gl.Width;

    /// <summary>The picture's height in pixels.</summary>
    public int Height => session.Gl.Height;

    /// <summary>The mouse's position in pixels from the picture's left edge.</summary>
    public int MouseX => Polled.Mouse.X;

    /// <summary>The mouse's position in pixels from the picture's bottom edge, as GL counts.</summary>
    public int MouseY => Height - 1 - Polled.Mouse.Y;

    /// <summary>How many steps the wheel has turned in all, away from the user.</summary>
    public float Wheel => Polled.Wheel;

    private InputState Polled
    {
        get
        {
            session.Callbacks.PollsInput = true;
            return session.Input;
        }
    }

    /// <summary>Whether a key is held in the window: "A", "7", "Space", "Left", "Escape", "Left Shift", "F1".</summary>
    public bool IsKeyDown(string name) => Polled.IsKeyDown(name);

    /// <summary>Whether GLUT_LEFT_BUTTON, GLUT_MIDDLE_BUTTON or GLUT_RIGHT_BUTTON is held.</summary>
    public bool IsMouseDown(int button = GlConstants.GLUT_LEFT_BUTTON) => Polled.IsButtonDown(button + 1);

    /// <summary>
    /// Has a function draw each frame, given the seconds since the first. It replaces any other loop; null ends it.
    /// </summary>
    public void Animate(Action<double>? draw) => session.Callbacks.Animate(session.Noted(draw));

    /// <summary>Sets the function that is given the name of each key pressed in the window.</summary>
    public void OnKey(Action<string>? callback) => session.Callbacks.OnKey = session.Noted(callback);

    /// <summary>Sets the function that is given the position of each left click, from the bottom left corner.</summary>
    public void OnClick(Action<int, int>? callback) => session.Callbacks.OnClick = session.Noted(callback);

    /// <summary>Changes the picture's size. A viewport that covered all of it follows.</summary>
    public void Resize(int width, int height) => session.Resize(Session.RequireSize("screen.Resize", width, height));

    /// <summary>
    /// Writes what the window shows to a PNG or GIF file. A relative path starts at the working folder.
    /// </summary>
    public void Save(string path) => Save(path, session.Options.Transparent);

    /// <summary>Writes the picture to a PNG or GIF file, with or without its alpha.</summary>
    public void Save(string path, bool transparent)
    {
        session.Supervisor.Hosting.NoteShown();
        if (!ScriptRuntime.IsRepeating)
        {
            PictureFile.Save(session.Supervisor.Viewer.Figure(path), path, transparent);
        }
    }
}
