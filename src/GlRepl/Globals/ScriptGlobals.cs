using System.Diagnostics.CodeAnalysis;
using GlRepl.Scripting.Compiling;
using GlRepl.Sessions;

namespace GlRepl.Globals;

/// <summary>
/// The names that every script starts with. They are static so that a script's classes and static functions see them too.
/// </summary>
[SuppressMessage("Style", "IDE1006", Justification = "Scripts use them as variables.")]
public static class ScriptGlobals
{
    /// <summary>The OpenGL context.</summary>
    public static GlContext gl { get; private set; } = null!;

    /// <summary>The picture as a whole.</summary>
    public static Screen screen { get; private set; } = null!;

    internal static ScriptEnvironment Environment { get; } = new("""
        using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Numerics;
        using System.Threading; using System.Threading.Tasks;
        using GlRepl.OpenGL;
        using static GlRepl.OpenGL.GlConstants; using static GlRepl.OpenGL.GlFunctions;
        using static GlRepl.Globals.ScriptGlobals;
        using GLenum = int; using GLbitfield = int; using GLint = int; using GLsizei = int; using GLuint = uint;
        using GLboolean = GlRepl.OpenGL.GlBoolean;
        using GLfloat = float; using GLclampf = float; using GLdouble = double; using GLclampd = double;
        using GLbyte = sbyte; using GLubyte = byte; using GLshort = short; using GLushort = ushort;
        using GLintptr = nint; using GLsizeiptr = nint;
        """, typeof(GlContext).Assembly, typeof(ScriptGlobals).Assembly);

    internal static void PointAt(Session session) => (gl, screen) = (session.Gl, session.Screen);
}
