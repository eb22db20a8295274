using static GlRepl.Globals.ScriptGlobals;

namespace GlRepl.Globals;

public static partial class GlutFunctions
{
    /// <inheritdoc cref="GlutToolkit.InitDisplayString"/>
    public static void glutInitDisplayString(string mode) => glut.InitDisplayString(mode);

    /// <inheritdoc cref="GlutToolkit.InitContextFlags"/>
    public static void glutInitContextFlags(GlInteger flags) => glut.InitContextFlags(flags);

    /// <inheritdoc cref="GlutToolkit.SetOption"/>
    public static void glutSetOption(GlEnum option, GlInteger value) => glut.SetOption(option, value);

    /// <inheritdoc cref="GlutToolkit.MainLoopEvent"/>
    public static void glutMainLoopEvent() => glut.MainLoopEvent();

    /// <inheritdoc cref="GlutToolkit.Exit"/>
    public static void glutExit() => glut.Exit();

    /// <inheritdoc cref="GlutToolkit.GetWindow"/>
    public static int glutGetWindow() => glut.GetWindow();

    /// <inheritdoc cref="GlutToolkit.SetWindow"/>
    public static void glutSetWindow(GlInteger id) => glut.SetWindow(id);

    /// <inheritdoc cref="GlutToolkit.PostWindowRedisplay"/>
    public static void glutPostWindowRedisplay(GlInteger id) => glut.PostWindowRedisplay(id);

    /// <inheritdoc cref="GlutToolkit.SetIconTitle"/>
    public static void glutSetIconTitle(string title) => glut.SetIconTitle(title);

    /// <inheritdoc cref="GlutToolkit.PositionWindow"/>
    public static void glutPositionWindow(GlInteger x, GlInteger y) => glut.PositionWindow(x, y);

    /// <inheritdoc cref="GlutToolkit.ShowWindow"/>
    public static void glutShowWindow() => glut.ShowWindow();

    /// <inheritdoc cref="GlutToolkit.HideWindow"/>
    public static void glutHideWindow() => glut.HideWindow();

    /// <inheritdoc cref="GlutToolkit.IconifyWindow"/>
    public static void glutIconifyWindow() => glut.IconifyWindow();

    /// <inheritdoc cref="GlutToolkit.PopWindow"/>
    public static void glutPopWindow() => glut.PopWindow();

    /// <inheritdoc cref="GlutToolkit.PushWindow"/>
    public static void glutPushWindow() => glut.PushWindow();

    /// <inheritdoc cref="GlutToolkit.FullScreen"/>
    public static void glutFullScreen() => glut.FullScreen();

    /// <inheritdoc cref="GlutToolkit.LeaveFullScreen"/>
    public static void glutLeaveFullScreen() => glut.LeaveFullScreen();

    /// <inheritdoc cref="GlutToolkit.FullScreenToggle"/>
    public static void glutFullScreenToggle() => glut.FullScreenToggle();

    /// <inheritdoc cref="GlutToolkit.SetCursor"/>
    public static void glutSetCursor(GlInteger cursor) => glut.SetCursor(cursor);

    /// <inheritdoc cref="GlutToolkit.WarpPointer"/>
    public static void glutWarpPointer(GlInteger x, GlInteger y) => glut.WarpPointer(x, y);

    /// <inheritdoc cref="GlutToolkit.SetKeyRepeat"/>
    public static void glutSetKeyRepeat(GlInteger mode) => glut.SetKeyRepeat(mode);

    /// <inheritdoc cref="GlutToolkit.EntryFunc"/>
    public static void glutEntryFunc(Action<int>? callback) => glut.EntryFunc(callback);

    /// <inheritdoc cref="GlutToolkit.MouseWheelFunc"/>
    public static void glutMouseWheelFunc(Action<int, int, int, int>? callback) => glut.MouseWheelFunc(callback);

    /// <inheritdoc cref="GlutToolkit.WindowStatusFunc"/>
    public static void glutWindowStatusFunc(Action<int>? callback) => glut.WindowStatusFunc(callback);

    /// <inheritdoc cref="GlutToolkit.PositionFunc"/>
    public static void glutPositionFunc(Action<int, int>? callback) => glut.PositionFunc(callback);

    /// <inheritdoc cref="GlutToolkit.CloseFunc"/>
    public static void glutCloseFunc(Action? callback) => glut.CloseFunc(callback);

    /// <inheritdoc cref="GlutToolkit.WMCloseFunc"/>
    public static void glutWMCloseFunc(Action? callback) => glut.WMCloseFunc(callback);

    /// <inheritdoc cref="GlutToolkit.GameModeString"/>
    public static void glutGameModeString(string mode) => glut.GameModeString(mode);

    /// <inheritdoc cref="GlutToolkit.EnterGameMode"/>
    public static int glutEnterGameMode() => glut.EnterGameMode();

    /// <inheritdoc cref="GlutToolkit.LeaveGameMode"/>
    public static void glutLeaveGameMode() => glut.LeaveGameMode();

    /// <inheritdoc cref="GlutToolkit.GameModeGet"/>
    public static int glutGameModeGet(GlEnum query) => glut.GameModeGet(query);

    /// <inheritdoc cref="GlutToolkit.ExtensionSupported"/>
    public static GlBoolean glutExtensionSupported(string extension) => glut.ExtensionSupported(extension);

    /// <inheritdoc cref="GlutToolkit.ReportErrors"/>
    public static void glutReportErrors() => glut.ReportErrors();
}
