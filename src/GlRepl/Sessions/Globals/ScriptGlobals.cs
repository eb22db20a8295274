using System.Diagnostics.CodeAnalysis;
using GlRepl.Scripting.Compiling;
using GlRepl.Scripting.Sources;
using GlRepl.Sessions;
using GlRepl.Shaders;
using GlRepl.Windowing.Animation;

namespace GlRepl.Globals;

/// <summary>
/// The names that every script starts with. They are static so that a script's classes and static functions see them
/// too.
/// </summary>
[SuppressMessage("Style", "IDE1006", Justification = "Scripts use them as variables.")]
public static partial class ScriptGlobals
{
    private static Session session = null!;

    /// <summary>The OpenGL context.</summary>
    public static GlContext gl { get; private set; } = null!;

    /// <summary>The OpenGL Utility Library: cameras, quadrics and mipmaps.</summary>
    public static Glu glu { get; private set; } = null!;

    /// <summary>GLUT: shapes, text and the event loop.</summary>
    public static GlutToolkit glut { get; private set; } = null!;

    /// <summary>The picture as a whole.</summary>
    public static Screen screen { get; private set; } = null!;

    /// <summary>The words that follow -- on the command line.</summary>
    public static IList<string> Args { get; private set; } = [];

    internal static ScriptEnvironment Environment { get; } = new("""
        using System; using System.Collections.Generic; using System.IO; using System.Linq; using System.Numerics;
        using System.Threading; using System.Threading.Tasks;
        using GlRepl.OpenGL;
        using static GlRepl.OpenGL.GlConstants; using static GlRepl.OpenGL.GlFunctions;
        using static GlRepl.Globals.ScriptGlobals; using static GlRepl.Globals.GlutFunctions;
        using static GlRepl.Globals.CLibrary;
        using LoadedImage = GlRepl.Globals.LoadedImage; using GLUquadricObj = GlRepl.OpenGL.GLUquadric;
        using LoadedModel = GlRepl.Globals.LoadedModel; using ModelPart = GlRepl.Globals.ModelPart;
        using ModelMaterial = GlRepl.Globals.ModelMaterial;
        using GLUnurbsObj = GlRepl.OpenGL.GLUnurbs; using GLUtesselatorObj = GlRepl.OpenGL.GLUtesselator;
        using GLUtriangulatorObj = GlRepl.OpenGL.GLUtesselator;
        using GLenum = int; using GLbitfield = int; using GLint = int; using GLsizei = int; using GLuint = uint;
        using GLboolean = GlRepl.OpenGL.GlBoolean;
        using GLfloat = float; using GLclampf = float; using GLdouble = double; using GLclampd = double;
        using GLbyte = sbyte; using GLubyte = byte; using GLshort = short; using GLushort = ushort;
        using GLintptr = nint; using GLsizeiptr = nint; using GLint64 = long; using GLuint64 = ulong;
        using GLchar = byte; using GLhalf = ushort; using GLsync = nint;
        using GLhandleARB = uint; using GLcharARB = byte;
        """, typeof(GlContext).Assembly, typeof(ScriptGlobals).Assembly)
    {
        GlobalTypes = () =>
            [typeof(GlConstants), typeof(GlFunctions), typeof(ScriptGlobals), typeof(GlutFunctions), typeof(CLibrary)],
    };

    /// <summary>Reads a PNG, JPEG, BMP, TGA or GIF file. A relative path starts at the script's folder.</summary>
    [ScriptRelative]
    public static LoadedImage LoadImage(string path) => new(session.ReadImage(path));

    /// <summary>Makes a 2D texture with mipmaps from a picture file, leaves it bound, and returns its name.</summary>
    [ScriptRelative]
    public static GlName LoadTexture(string path) =>
        new LoadedImage(session.ReadImage(path).ShrinkToFit(GlHost.MaxTextureSize, GlHost.MaxTextureSize))
            .ToTexture(gl);

    /// <summary>
    /// Compiles and links shaders from their texts, leaves the program in use, and returns its name. A stage that is
    /// null stays fixed-function. A text may #include files. If the program cannot be built, the script ends.
    /// </summary>
    public static GlName BuildProgram(string? vertex, string? fragment, string? geometry = null)
    {
        var builder = new ProgramBuilder(session);
        return builder.Build(builder.FromText(vertex), builder.FromText(fragment), builder.FromText(geometry));
    }

    /// <summary>As BuildProgram, from files. A relative path starts at the script's folder.</summary>
    [ScriptRelative]
    public static GlName LoadProgram(string? vertex, string? fragment, string? geometry = null)
    {
        var builder = new ProgramBuilder(session);
        return builder.Build(builder.FromFile(vertex), builder.FromFile(fragment), builder.FromFile(geometry));
    }

    /// <summary>
    /// Draws a fragment shader's file over the whole picture in every frame, and returns its program. It has main, or
    /// Shadertoy's mainImage, and is given iTime, iResolution, iMouse and their kin.
    /// </summary>
    [ScriptRelative]
    public static GlName ShowShader(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var show = new ShaderShow(session, path);
        session.Callbacks.Animate(show.Draw);
        return show.Program;
    }

    /// <summary>Ends the script and its animation, but not the prompt. Any status but 0 is a failure.</summary>
    [DoesNotReturn]
    public static void exit(int status)
    {
        if (status == 0)
        {
            session.Callbacks.Exit();
        }

        throw new ScriptExitException(status);
    }

    internal static void PointAt(Session current)
    {
        (session, gl, glu, glut, screen) =
            (current, current.Gl, new Glu(current.Gl), new GlutToolkit(current), current.Screen);
        Args = [.. current.Options.ScriptArguments];
        CLibrary.srand(1);
    }
}
