using System.Numerics;
using GlRepl.Controls;

namespace GlRepl.Globals;

// Values that the user changes in the window. Each call gives the value as it is now, and the first shows the control.
public static partial class ScriptGlobals
{
    /// <summary>A number that the user drags in the window. Moving it draws the picture again.</summary>
    public static float Slider(string name, double least, double most, double initial) =>
        (float)session.Controls.Slider(name, least, most, initial, isWhole: false);

    /// <summary>As Slider, for a whole number.</summary>
    public static int IntSlider(string name, int least, int most, int initial) =>
        (int)session.Controls.Slider(name, least, most, initial, isWhole: true);

    /// <summary>A box that the user ticks in the window. Changing it draws the picture again.</summary>
    public static bool Toggle(string name, bool initial = false) => session.Controls.Toggle(name, initial);

    /// <summary>
    /// One of some GL constants or strings, which the user picks in the window by name. It starts at the first, unless
    /// an initial one follows a list.
    /// </summary>
    public static GlEnum Choice(string name, params ReadOnlySpan<int> options) =>
        session.Controls.Choice(name, options, 0);

    /// <inheritdoc cref="Choice(string, ReadOnlySpan{int})"/>
    public static GlEnum Choice(string name, ReadOnlySpan<int> options, int initial) =>
        session.Controls.Choice(name, options, options.IndexOf(initial));

    /// <inheritdoc cref="Choice(string, ReadOnlySpan{int})"/>
    public static string Choice(string name, params ReadOnlySpan<string> options) =>
        session.Controls.Choice(name, options);

    /// <summary>
    /// Sets the modelview matrix to a camera that circles a point: dragging turns it, and the wheel zooms. It starts at
    /// a distance, so many degrees round from the z axis and up. Call it in place of gluLookAt.
    /// </summary>
    public static void OrbitCamera(double distance, double turn = 30, double tilt = 20, Vector3 center = default)
    {
        Vector3 eye = OrbitEye(distance, turn, tilt, center);
        gl.MatrixMode(GlConstants.GL_MODELVIEW);
        gl.LoadIdentity();
        glu.LookAt(eye.X, eye.Y, eye.Z, center.X, center.Y, center.Z, 0, 1, 0);
    }

    /// <summary>The camera of OrbitCamera as a view matrix for a shader. It changes nothing in GL.</summary>
    public static Matrix4x4 OrbitMatrix(
        double distance, double turn = 30, double tilt = 20, Vector3 center = default) =>
        Matrix4x4.CreateLookAt(OrbitEye(distance, turn, tilt, center), center, Vector3.UnitY);

    private static Vector3 OrbitEye(double distance, double turn, double tilt, Vector3 center) =>
        (session.Controls.Orbit ??= new Orbit(session.Controls)).Eye(distance, turn, tilt, center);
}
