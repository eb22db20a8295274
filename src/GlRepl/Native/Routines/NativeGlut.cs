using GlRepl.CommandLine;
using GlRepl.Globals;
using static GlRepl.Globals.ScriptGlobals;

namespace GlRepl.Native.Routines;

/// <summary>The routines of GLUT that differ in C from <see cref="GlutFunctions"/>.</summary>
internal static class NativeGlut
{
    public static void glutInit([CType("int *")] nint count, [CType("char **")] nint arguments) => glut.Init();

    /// <summary>A program that asks for no size was written for GLUT's own.</summary>
    public static int glutCreateWindow(string? title)
    {
        const int UsualSide = 300;
        if (!NativeProgram.Current.Uses(nameof(GlutFunctions.glutInitWindowSize))
            && new PictureSize(gl.Width, gl.Height) == PictureSize.Default)
        {
            glut.InitWindowSize(UsualSide, UsualSide);
        }

        return glut.CreateWindow(title ?? "");
    }

    /// <summary>It never returns, and main's variables stay alive for the callbacks.</summary>
    public static void glutMainLoop()
    {
        glut.MainLoop();
        NativeProgram.Current.WaitForEver();
    }

    /// <summary>GLUT's loop goes on by itself, and main has a turn after each of its steps.</summary>
    public static void glutMainLoopEvent()
    {
        if (!NativeProgram.Current.OwnsLoop)
        {
            glut.MainLoop();
        }

        NativeProgram.Current.EndFrame();
    }

    public static void glutKeyboardFunc(Action<byte, int, int>? callback) => glut.KeyboardFunc(ForCharacters(callback));

    public static void glutKeyboardUpFunc(Action<byte, int, int>? callback) =>
        glut.KeyboardUpFunc(ForCharacters(callback));

    [return: CType("GLUTproc")]
    public static nint glutGetProcAddress(string? name) => NativeProgram.Current.AddressOf(name);

    private static Action<int, int, int>? ForCharacters(Action<byte, int, int>? callback) =>
        callback is null ? null : (key, x, y) => callback((byte)key, x, y);
}
