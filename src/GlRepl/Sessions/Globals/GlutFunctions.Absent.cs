using static GlRepl.Globals.ScriptGlobals;

namespace GlRepl.Globals;

public static partial class GlutFunctions
{
    /// <inheritdoc cref="GlutToolkit.DeviceGet"/>
    public static int glutDeviceGet(GlEnum query) => glut.DeviceGet(query);

    /// <inheritdoc cref="GlutToolkit.LayerGet"/>
    public static int glutLayerGet(GlEnum query) => glut.LayerGet(query);

    /// <inheritdoc cref="GlutToolkit.VideoResizeGet"/>
    public static int glutVideoResizeGet(GlEnum query) => glut.VideoResizeGet(query);

    /// <inheritdoc cref="GlutToolkit.JoystickFunc"/>
    public static void glutJoystickFunc(Action<uint, int, int, int>? callback, GlInteger pollInterval) =>
        glut.JoystickFunc(callback, pollInterval);

    /// <inheritdoc cref="GlutToolkit.ForceJoystickFunc"/>
    public static void glutForceJoystickFunc() => glut.ForceJoystickFunc();

    /// <inheritdoc cref="GlutToolkit.SpaceballMotionFunc"/>
    public static void glutSpaceballMotionFunc(Action<int, int, int>? callback) => glut.SpaceballMotionFunc(callback);

    /// <inheritdoc cref="GlutToolkit.SpaceballRotateFunc"/>
    public static void glutSpaceballRotateFunc(Action<int, int, int>? callback) => glut.SpaceballRotateFunc(callback);

    /// <inheritdoc cref="GlutToolkit.SpaceballButtonFunc"/>
    public static void glutSpaceballButtonFunc(Action<int, int>? callback) => glut.SpaceballButtonFunc(callback);

    /// <inheritdoc cref="GlutToolkit.ButtonBoxFunc"/>
    public static void glutButtonBoxFunc(Action<int, int>? callback) => glut.ButtonBoxFunc(callback);

    /// <inheritdoc cref="GlutToolkit.DialsFunc"/>
    public static void glutDialsFunc(Action<int, int>? callback) => glut.DialsFunc(callback);

    /// <inheritdoc cref="GlutToolkit.TabletMotionFunc"/>
    public static void glutTabletMotionFunc(Action<int, int>? callback) => glut.TabletMotionFunc(callback);

    /// <inheritdoc cref="GlutToolkit.TabletButtonFunc"/>
    public static void glutTabletButtonFunc(Action<int, int, int, int>? callback) => glut.TabletButtonFunc(callback);

    /// <inheritdoc cref="GlutToolkit.CreateSubWindow"/>
    public static int glutCreateSubWindow(
        GlInteger parent, GlInteger x, GlInteger y, GlInteger width, GlInteger height) =>
        glut.CreateSubWindow(parent, x, y, width, height);

    /// <inheritdoc cref="GlutToolkit.UseLayer"/>
    public static void glutUseLayer(GlEnum layer) => glut.UseLayer(layer);

    /// <inheritdoc cref="GlutToolkit.EstablishOverlay"/>
    public static void glutEstablishOverlay() => glut.EstablishOverlay();

    /// <inheritdoc cref="GlutToolkit.RemoveOverlay"/>
    public static void glutRemoveOverlay() => glut.RemoveOverlay();

    /// <inheritdoc cref="GlutToolkit.ShowOverlay"/>
    public static void glutShowOverlay() => glut.ShowOverlay();

    /// <inheritdoc cref="GlutToolkit.HideOverlay"/>
    public static void glutHideOverlay() => glut.HideOverlay();

    /// <inheritdoc cref="GlutToolkit.PostOverlayRedisplay"/>
    public static void glutPostOverlayRedisplay() => glut.PostOverlayRedisplay();

    /// <inheritdoc cref="GlutToolkit.PostWindowOverlayRedisplay"/>
    public static void glutPostWindowOverlayRedisplay(GlInteger id) => glut.PostWindowOverlayRedisplay(id);

    /// <inheritdoc cref="GlutToolkit.OverlayDisplayFunc"/>
    public static void glutOverlayDisplayFunc(Action? callback) => glut.OverlayDisplayFunc(callback);

    /// <inheritdoc cref="GlutToolkit.SetColor"/>
    public static void glutSetColor(GlInteger cell, double red, double green, double blue) =>
        glut.SetColor(cell, red, green, blue);

    /// <inheritdoc cref="GlutToolkit.GetColor"/>
    public static float glutGetColor(GlInteger cell, GlInteger component) => glut.GetColor(cell, component);

    /// <inheritdoc cref="GlutToolkit.CopyColormap"/>
    public static void glutCopyColormap(GlInteger id) => glut.CopyColormap(id);
}
