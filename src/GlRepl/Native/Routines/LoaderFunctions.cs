using static GlRepl.Globals.ScriptGlobals;

namespace GlRepl.Native.Routines;

/// <summary>glad, GLEW and GLX. Every function is there from the start, so they have nothing to load.</summary>
internal static class LoaderFunctions
{
    public const int GLEW_OK = 0, GLEW_NO_ERROR = 0, GLEW_ERROR_NO_GL_VERSION = 1, GLEW_ERROR_NO_GLX_DISPLAY = 4;
    public const int GLEW_VERSION = 1, GLEW_VERSION_MAJOR = 2, GLEW_VERSION_MINOR = 3, GLEW_VERSION_MICRO = 4;

    // Tutorials' texture loaders name S3TC, which GL refuses only when a file has it.
    public const int GL_COMPRESSED_RGB_S3TC_DXT1_EXT = 0x83F0, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT = 0x83F1,
        GL_COMPRESSED_RGBA_S3TC_DXT3_EXT = 0x83F2, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT = 0x83F3;

    /// <returns>The version, as glad 2 numbers it.</returns>
    public static int gladLoaderLoadGL()
    {
        NativeProgram.Current.Gate.StartLoader(nameof(gladLoaderLoadGL));
        return gl.Version.Major * 10000 + gl.Version.Minor;
    }

    public static void gladLoaderUnloadGL()
    {
    }

    public static bool gladLoadGLLoader([CType("GLADloadproc")] nint find)
    {
        NativeProgram.Current.Gate.StartLoader(nameof(gladLoadGLLoader));
        return true;
    }

    public static GlEnum glewInit()
    {
        NativeProgram.Current.Gate.StartLoader(nameof(glewInit));
        return GLEW_OK;
    }

    /// <param name="names">Of extensions or versions, such as GL_VERSION_2_1, with spaces between them.</param>
    public static bool glewIsSupported(string? names) =>
        names?.Split(' ', StringSplitOptions.RemoveEmptyEntries).All(Has) == true;

    public static bool glewGetExtension(string? name) => glewIsSupported(name);

    [return: CType("const GLubyte *")]
    public static string glewGetErrorString(GlEnum error) => error == GLEW_OK ? "No error" : "Unknown error";

    [return: CType("const GLubyte *")]
    public static string? glewGetString(GlEnum name) => (int)name switch
    {
        GLEW_VERSION => "2.0.0",
        GLEW_VERSION_MAJOR => "2",
        GLEW_VERSION_MINOR or GLEW_VERSION_MICRO => "0",
        _ => null,
    };

    [return: CType("__GLXextFuncPtr")]
    public static nint glXGetProcAddress([CType("const void *")] string? name) => NativeProgram.Current.AddressOf(name);

    [return: CType("__GLXextFuncPtr")]
    public static nint glXGetProcAddressARB([CType("const void *")] string? name) => glXGetProcAddress(name);

    private static bool Has(string name) => name.Split('_') is ["GL", "VERSION", [var major], [var minor]]
        ? (major - '0', minor - '0').CompareTo((gl.Version.Major, gl.Version.Minor)) <= 0
        : GlNative.ExtensionsOf(gl.Version).Contains(name);
}
