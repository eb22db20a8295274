using System.Runtime.CompilerServices;
using GlRepl.Windowing.Animation;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Globals;

// Devices that are never there, whose callbacks GLUT accepts all the same, and what has to be refused.
public sealed partial class GlutToolkit
{
    /// <summary>GLUT_HAS_MOUSE and their like. There is a keyboard and a mouse, and no other device.</summary>
    public int DeviceGet(GlEnum query) => GlutQueries.Device(Loop.Input, query);

    /// <summary>GLUT_OVERLAY_POSSIBLE and their like. There is no overlay.</summary>
    public int LayerGet(GlEnum query) => GlutQueries.Layer(query);

    /// <summary>0, as video resizing is not possible.</summary>
    public int VideoResizeGet(GlEnum query) => 0;

    /// <summary>There is no joystick, so the function is never called.</summary>
    public void JoystickFunc(Action<uint, int, int, int>? callback, GlInteger pollInterval)
    {
    }

    /// <summary>There is no joystick to read.</summary>
    public void ForceJoystickFunc()
    {
    }

    /// <summary>There is no Spaceball, so the function is never called.</summary>
    public void SpaceballMotionFunc(Action<int, int, int>? callback)
    {
    }

    /// <summary>There is no Spaceball, so the function is never called.</summary>
    public void SpaceballRotateFunc(Action<int, int, int>? callback)
    {
    }

    /// <summary>There is no Spaceball, so the function is never called.</summary>
    public void SpaceballButtonFunc(Action<int, int>? callback)
    {
    }

    /// <summary>There is no button box, so the function is never called.</summary>
    public void ButtonBoxFunc(Action<int, int>? callback)
    {
    }

    /// <summary>There is no dial box, so the function is never called.</summary>
    public void DialsFunc(Action<int, int>? callback)
    {
    }

    /// <summary>There is no tablet, so the function is never called.</summary>
    public void TabletMotionFunc(Action<int, int>? callback)
    {
    }

    /// <summary>There is no tablet, so the function is never called.</summary>
    public void TabletButtonFunc(Action<int, int, int, int>? callback)
    {
    }

    /// <summary>Refused: there is one window.</summary>
    public int CreateSubWindow(GlInteger parent, GlInteger x, GlInteger y, GlInteger width, GlInteger height) =>
        throw GlutWindow.NoOther("glutCreateSubWindow");

    /// <summary>Accepts GLUT_NORMAL only.</summary>
    public void UseLayer(GlEnum layer)
    {
        if (layer != GLUT_NORMAL)
        {
            throw NoOverlay();
        }
    }

    /// <summary>Refused: there is no overlay.</summary>
    public void EstablishOverlay() => throw NoOverlay();

    /// <summary>Refused: there is no overlay.</summary>
    public void RemoveOverlay() => throw NoOverlay();

    /// <summary>Refused: there is no overlay.</summary>
    public void ShowOverlay() => throw NoOverlay();

    /// <summary>Refused: there is no overlay.</summary>
    public void HideOverlay() => throw NoOverlay();

    /// <summary>Refused: there is no overlay.</summary>
    public void PostOverlayRedisplay() => throw NoOverlay();

    /// <summary>Refused: there is no overlay.</summary>
    public void PostWindowOverlayRedisplay(GlInteger id) => throw NoOverlay();

    /// <summary>Refused: there is no overlay.</summary>
    public void OverlayDisplayFunc(Action? callback) => throw NoOverlay();

    /// <summary>Refused: there is no colour map.</summary>
    public void SetColor(GlInteger cell, double red, double green, double blue) => throw NoColorMap();

    /// <summary>Refused: there is no colour map.</summary>
    public float GetColor(GlInteger cell, GlInteger component) => throw NoColorMap();

    /// <summary>Refused: there is no colour map.</summary>
    public void CopyColormap(GlInteger id) => throw NoColorMap();

    private static NotSupportedException NoOverlay([CallerMemberName] string routine = "") => new(
        $"glut{routine} needs an overlay plane, and there is none. Draw that part last, with the depth test off.");

    private static NotSupportedException NoColorMap([CallerMemberName] string routine = "") =>
        new($"glut{routine} needs a colour-index window, and the picture is RGBA. Give colours with glColor3f.");
}
