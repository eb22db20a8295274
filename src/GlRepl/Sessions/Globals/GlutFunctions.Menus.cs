using static GlRepl.Globals.ScriptGlobals;

namespace GlRepl.Globals;

public static partial class GlutFunctions
{
    /// <inheritdoc cref="GlutToolkit.CreateMenu"/>
    public static int glutCreateMenu(Action<int>? callback) => glut.CreateMenu(callback);

    /// <inheritdoc cref="GlutToolkit.DestroyMenu"/>
    public static void glutDestroyMenu(GlInteger menu) => glut.DestroyMenu(menu);

    /// <inheritdoc cref="GlutToolkit.GetMenu"/>
    public static int glutGetMenu() => glut.GetMenu();

    /// <inheritdoc cref="GlutToolkit.SetMenu"/>
    public static void glutSetMenu(GlInteger menu) => glut.SetMenu(menu);

    /// <inheritdoc cref="GlutToolkit.AddMenuEntry"/>
    public static void glutAddMenuEntry(string label, GlInteger value) => glut.AddMenuEntry(label, value);

    /// <inheritdoc cref="GlutToolkit.AddSubMenu"/>
    public static void glutAddSubMenu(string label, GlInteger menu) => glut.AddSubMenu(label, menu);

    /// <inheritdoc cref="GlutToolkit.ChangeToMenuEntry"/>
    public static void glutChangeToMenuEntry(GlInteger item, string label, GlInteger value) =>
        glut.ChangeToMenuEntry(item, label, value);

    /// <inheritdoc cref="GlutToolkit.ChangeToSubMenu"/>
    public static void glutChangeToSubMenu(GlInteger item, string label, GlInteger menu) =>
        glut.ChangeToSubMenu(item, label, menu);

    /// <inheritdoc cref="GlutToolkit.RemoveMenuItem"/>
    public static void glutRemoveMenuItem(GlInteger item) => glut.RemoveMenuItem(item);

    /// <inheritdoc cref="GlutToolkit.AttachMenu"/>
    public static void glutAttachMenu(GlInteger button) => glut.AttachMenu(button);

    /// <inheritdoc cref="GlutToolkit.DetachMenu"/>
    public static void glutDetachMenu(GlInteger button) => glut.DetachMenu(button);

    /// <inheritdoc cref="GlutToolkit.MenuStatusFunc"/>
    public static void glutMenuStatusFunc(Action<int, int, int>? callback) => glut.MenuStatusFunc(callback);

    /// <inheritdoc cref="GlutToolkit.MenuStateFunc"/>
    public static void glutMenuStateFunc(Action<int>? callback) => glut.MenuStateFunc(callback);
}
