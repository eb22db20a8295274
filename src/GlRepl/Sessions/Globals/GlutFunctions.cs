using System.Runtime.CompilerServices;
using static GlRepl.Globals.ScriptGlobals;

namespace GlRepl.Globals;

/// <summary>The C spellings of the routines of <see cref="GlutToolkit"/>.</summary>
public static partial class GlutFunctions
{
    /// <summary>
    /// Starts GLUT afresh: ends any earlier loop and forgets its callbacks. The arguments are not used.
    /// </summary>
    public static void glutInit(params object?[]? arguments) => glut.Init(arguments);

    /// <summary>
    /// Starts GLUT afresh: ends any earlier loop and forgets its callbacks. The arguments are not used.
    /// </summary>
    public static void glutInit(ref int argc, string[]? argv) => glut.Init(ref argc, argv);

    /// <inheritdoc cref="GlutToolkit.InitDisplayMode"/>
    public static void glutInitDisplayMode(GlInteger mode) => glut.InitDisplayMode(mode);

    /// <inheritdoc cref="GlutToolkit.InitWindowSize"/>
    public static void glutInitWindowSize(GlInteger width, GlInteger height) => glut.InitWindowSize(width, height);

    /// <inheritdoc cref="GlutToolkit.InitContextVersion"/>
    public static void glutInitContextVersion(GlInteger major, GlInteger minor) =>
        glut.InitContextVersion(major, minor);

    /// <inheritdoc cref="GlutToolkit.InitContextProfile"/>
    public static void glutInitContextProfile(GlInteger profile) => glut.InitContextProfile(profile);

    /// <inheritdoc cref="GlutToolkit.InitWindowPosition"/>
    public static void glutInitWindowPosition(GlInteger x, GlInteger y) => glut.InitWindowPosition(x, y);

    /// <inheritdoc cref="GlutToolkit.CreateWindow"/>
    public static int glutCreateWindow(string title) => glut.CreateWindow(title);

    /// <inheritdoc cref="GlutToolkit.DestroyWindow"/>
    public static void glutDestroyWindow(GlInteger id) => glut.DestroyWindow(id);

    /// <inheritdoc cref="GlutToolkit.SetWindowTitle"/>
    public static void glutSetWindowTitle(string title) => glut.SetWindowTitle(title);

    /// <inheritdoc cref="GlutToolkit.ReshapeWindow"/>
    public static void glutReshapeWindow(GlInteger width, GlInteger height) => glut.ReshapeWindow(width, height);

    /// <inheritdoc cref="GlutToolkit.MainLoop"/>
    public static void glutMainLoop() => glut.MainLoop();

    /// <inheritdoc cref="GlutToolkit.LeaveMainLoop"/>
    public static void glutLeaveMainLoop() => glut.LeaveMainLoop();

    /// <inheritdoc cref="GlutToolkit.PostRedisplay"/>
    public static void glutPostRedisplay() => glut.PostRedisplay();

    /// <inheritdoc cref="GlutToolkit.SwapBuffers"/>
    public static void glutSwapBuffers() => glut.SwapBuffers();

    /// <inheritdoc cref="GlutToolkit.Get"/>
    public static int glutGet(GlEnum query) => glut.Get(query);

    /// <inheritdoc cref="GlutToolkit.GetModifiers"/>
    public static int glutGetModifiers() => glut.GetModifiers();

    /// <inheritdoc cref="GlutToolkit.IgnoreKeyRepeat"/>
    public static void glutIgnoreKeyRepeat(GlBoolean ignore) => glut.IgnoreKeyRepeat(ignore);

    /// <inheritdoc cref="GlutToolkit.DisplayFunc"/>
    public static void glutDisplayFunc(Action callback) => glut.DisplayFunc(callback);

    /// <inheritdoc cref="GlutToolkit.TimerFunc"/>
    public static void glutTimerFunc(GlInteger milliseconds, Action<int> callback, GlInteger value) =>
        glut.TimerFunc(milliseconds, callback, value);

    /// <inheritdoc cref="GlutToolkit.ReshapeFunc"/>
    public static void glutReshapeFunc(Action<int, int>? callback) => glut.ReshapeFunc(callback);

    /// <inheritdoc cref="GlutToolkit.IdleFunc"/>
    public static void glutIdleFunc(Action? callback) => glut.IdleFunc(callback);

    /// <inheritdoc cref="GlutToolkit.VisibilityFunc"/>
    public static void glutVisibilityFunc(Action<int>? callback) => glut.VisibilityFunc(callback);

    /// <summary>Sets the function that is given each character typed, and the mouse's position.</summary>
    [OverloadResolutionPriority(1)]
    public static void glutKeyboardFunc(Action<int, int, int>? callback) => glut.KeyboardFunc(callback);

    /// <summary>Sets the function that is given each character typed, and the mouse's position.</summary>
    public static void glutKeyboardFunc(Action<char, int, int> callback) => glut.KeyboardFunc(callback);

    /// <summary>Sets the function that is given each character typed, and the mouse's position.</summary>
    public static void glutKeyboardFunc(Action<byte, int, int> callback) => glut.KeyboardFunc(callback);

    /// <summary>Sets the function that is given each character released, and the mouse's position.</summary>
    [OverloadResolutionPriority(1)]
    public static void glutKeyboardUpFunc(Action<int, int, int>? callback) => glut.KeyboardUpFunc(callback);

    /// <summary>Sets the function that is given each character released, and the mouse's position.</summary>
    public static void glutKeyboardUpFunc(Action<char, int, int> callback) => glut.KeyboardUpFunc(callback);

    /// <summary>Sets the function that is given each character released, and the mouse's position.</summary>
    public static void glutKeyboardUpFunc(Action<byte, int, int> callback) => glut.KeyboardUpFunc(callback);

    /// <inheritdoc cref="GlutToolkit.SpecialFunc"/>
    public static void glutSpecialFunc(Action<int, int, int>? callback) => glut.SpecialFunc(callback);

    /// <inheritdoc cref="GlutToolkit.SpecialUpFunc"/>
    public static void glutSpecialUpFunc(Action<int, int, int>? callback) => glut.SpecialUpFunc(callback);

    /// <inheritdoc cref="GlutToolkit.MouseFunc"/>
    public static void glutMouseFunc(Action<int, int, int, int>? callback) => glut.MouseFunc(callback);

    /// <inheritdoc cref="GlutToolkit.MotionFunc"/>
    public static void glutMotionFunc(Action<int, int>? callback) => glut.MotionFunc(callback);

    /// <inheritdoc cref="GlutToolkit.PassiveMotionFunc"/>
    public static void glutPassiveMotionFunc(Action<int, int>? callback) => glut.PassiveMotionFunc(callback);
}
