using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Windowing.Animation;

/// <summary>GLUT's answers about what there is besides the window: mostly nothing.</summary>
internal static class GlutQueries
{
    public static int Device(GlutInput input, int query) => query switch
    {
        GLUT_HAS_KEYBOARD or GLUT_HAS_MOUSE => 1,
        GLUT_NUM_MOUSE_BUTTONS => 3,
        GLUT_DEVICE_IGNORE_KEY_REPEAT => input.IgnoresRepeats ? 1 : 0,
        GLUT_DEVICE_KEY_REPEAT => input.RepeatMode,
        >= GLUT_HAS_SPACEBALL and <= GLUT_JOYSTICK_POLL_RATE => 0,
        _ => throw Unknown("glutDeviceGet", query, "GLUT_HAS_MOUSE, GLUT_HAS_JOYSTICK"),
    };

    public static int Layer(int query) => query switch
    {
        GLUT_OVERLAY_POSSIBLE or GLUT_HAS_OVERLAY or GLUT_NORMAL_DAMAGED => 0,
        GLUT_LAYER_IN_USE => GLUT_NORMAL,
        GLUT_TRANSPARENT_INDEX or GLUT_OVERLAY_DAMAGED => -1,
        _ => throw Unknown("glutLayerGet", query, "GLUT_OVERLAY_POSSIBLE, GLUT_HAS_OVERLAY"),
    };

    public static bool HasExtension(GlContext gl, string name)
    {
        if (!gl.Version.IsCore)
        {
            return name is { Length: > 0 } && gl.GetString(GL_EXTENSIONS)?.Split(' ').Contains(name) == true;
        }

        int[] count = [0];
        gl.GetIntegerv(GL_NUM_EXTENSIONS, count);
        return Enumerable.Range(0, count[0]).Any(index => gl.GetStringi(GL_EXTENSIONS, index) == name);
    }

    public static ArgumentException Unknown(string routine, int given, string examples) =>
        new($"{routine} does not accept {given}. It takes {examples} and their like.");
}
