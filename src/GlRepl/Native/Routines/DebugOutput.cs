using System.Runtime.CompilerServices;
using GlRepl.Sessions;

namespace GlRepl.Native.Routines;

/// <summary>
/// The names of OpenGL 4.3's debug output. Tutorials for 3.3 use them after asking whether there is any, so they have
/// to compile.
/// </summary>
internal static class DebugOutput
{
    public const int GL_CONTEXT_FLAG_DEBUG_BIT = 2, GL_DEBUG_OUTPUT = 0x92E0, GL_DEBUG_OUTPUT_SYNCHRONOUS = 0x8242;

    public const int GL_DEBUG_SOURCE_API = 0x8246, GL_DEBUG_SOURCE_WINDOW_SYSTEM = 0x8247,
        GL_DEBUG_SOURCE_SHADER_COMPILER = 0x8248, GL_DEBUG_SOURCE_THIRD_PARTY = 0x8249,
        GL_DEBUG_SOURCE_APPLICATION = 0x824A, GL_DEBUG_SOURCE_OTHER = 0x824B;

    public const int GL_DEBUG_TYPE_ERROR = 0x824C, GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR = 0x824D,
        GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR = 0x824E, GL_DEBUG_TYPE_PORTABILITY = 0x824F,
        GL_DEBUG_TYPE_PERFORMANCE = 0x8250, GL_DEBUG_TYPE_OTHER = 0x8251, GL_DEBUG_TYPE_MARKER = 0x8268,
        GL_DEBUG_TYPE_PUSH_GROUP = 0x8269, GL_DEBUG_TYPE_POP_GROUP = 0x826A;

    public const int GL_DEBUG_SEVERITY_HIGH = 0x9146, GL_DEBUG_SEVERITY_MEDIUM = 0x9147, GL_DEBUG_SEVERITY_LOW = 0x9148,
        GL_DEBUG_SEVERITY_NOTIFICATION = 0x826B;

    public static void glDebugMessageCallback(
        [CType("GLDEBUGPROC")] nint callback, [CType("const void *")] nint data) => Refuse();

    public static void glDebugMessageControl(
        GlEnum source, GlEnum type, GlEnum severity, int count, [CType("const GLuint *")] nint ids, bool enabled) =>
        Refuse();

    private static void Refuse([CallerMemberName] string name = "")
    {
        Session session = NativeProgram.Current.Session;
        string message = $"{name} does nothing: it belongs to OpenGL 4.3, and GlRepl has OpenGL {GlVersion.Latest}. "
            + "Errors are reported without it.";
        session.Report(new GlDiagnostic(GlSeverity.Error, "GL_INVALID_OPERATION", message, session.Engine.Location));
    }
}
