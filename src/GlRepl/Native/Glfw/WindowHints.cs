using static GlRepl.Native.Glfw.GlfwFunctions;

namespace GlRepl.Native.Glfw;

/// <summary>What glfwWindowHint has asked of the next window. Hints that change nothing are not kept.</summary>
internal sealed record WindowHints
{
    public int Api { get; private init; } = GLFW_OPENGL_API;

    public int Major { get; private init; } = 1;

    public int Minor { get; private init; }

    public int Profile { get; private init; }

    public int Samples { get; private init; }

    public bool IsForwardCompatible { get; private init; }

    public bool IsStereo { get; private init; }

    public bool IsDouble { get; private init; } = true;

    public bool IsResizable { get; private init; } = true;

    public bool IsVisible { get; private init; } = true;

    /// <summary>A forward-compatible context lacks what the core profile removed, whatever its profile.</summary>
    public bool WantsCore => Profile == GLFW_OPENGL_CORE_PROFILE
        || (Profile == GLFW_OPENGL_ANY_PROFILE && IsForwardCompatible);

    /// <returns>Null if there is no such hint.</returns>
    public WindowHints? With(int hint, int value) => hint switch
    {
        GLFW_CLIENT_API => this with { Api = value },
        GLFW_CONTEXT_VERSION_MAJOR => this with { Major = value },
        GLFW_CONTEXT_VERSION_MINOR => this with { Minor = value },
        GLFW_OPENGL_PROFILE => this with { Profile = value },
        GLFW_SAMPLES => this with { Samples = value },
        GLFW_OPENGL_FORWARD_COMPAT => this with { IsForwardCompatible = value != 0 },
        GLFW_STEREO => this with { IsStereo = value != 0 },
        GLFW_DOUBLEBUFFER => this with { IsDouble = value != 0 },
        GLFW_RESIZABLE => this with { IsResizable = value != 0 },
        GLFW_VISIBLE => this with { IsVisible = value != 0 },
        GLFW_ICONIFIED or GLFW_HOVERED or GLFW_CONTEXT_REVISION => null,
        (>= GLFW_FOCUSED and <= GLFW_FOCUS_ON_SHOW) or (>= GLFW_RED_BITS and <= GLFW_REFRESH_RATE)
            or (>= GLFW_CONTEXT_ROBUSTNESS and <= GLFW_SCALE_TO_MONITOR) or GLFW_COCOA_RETINA_FRAMEBUFFER => this,
        _ => null,
    };

    /// <summary>Why there can be no such window, with GLFW's error code; null if there can.</summary>
    /// <param name="isVersionGiven">Whether the user has chosen a version, which overrules the program's.</param>
    public (int Code, string Reason)? Refusal(bool isVersionGiven) => this switch
    {
        { Api: not GLFW_OPENGL_API } =>
            (GLFW_API_UNAVAILABLE, "GlRepl has desktop OpenGL only. Leave out the hint GLFW_CLIENT_API."),
        { IsStereo: true } => (GLFW_FORMAT_UNAVAILABLE, "there is one picture. Leave out the hint GLFW_STEREO."),
        { Profile: not (GLFW_OPENGL_ANY_PROFILE or GLFW_OPENGL_CORE_PROFILE or GLFW_OPENGL_COMPAT_PROFILE) } =>
            (GLFW_INVALID_ENUM, $"GLFW_OPENGL_PROFILE is 0x{Profile:X}. Give it GLFW_OPENGL_CORE_PROFILE."),
        { Major: < 1 } or { Minor: < 0 } or { Major: 1, Minor: > 5 } or { Major: 2, Minor: > 1 }
            or { Major: 3, Minor: > 3 } => (GLFW_INVALID_VALUE, $"there is no OpenGL {Major}.{Minor}. {AskFor33}"),
        { Profile: not GLFW_OPENGL_ANY_PROFILE } and ({ Major: < 3 } or { Major: 3, Minor: < 2 }) =>
            (GLFW_INVALID_VALUE, $"profiles begin with OpenGL 3.2, and the hints ask for {Major}.{Minor}. {AskFor33}"),
        { IsForwardCompatible: true, Major: < 3 } =>
            (GLFW_INVALID_VALUE, $"GLFW_OPENGL_FORWARD_COMPAT needs OpenGL 3.0, not {Major}.{Minor}. {AskFor33}"),
        { Major: > 3 } when !isVersionGiven => (GLFW_VERSION_UNAVAILABLE,
            $"the hints ask for OpenGL {Major}.{Minor}, and GlRepl has {GlVersion.Latest}. If the program uses nothing "
            + $"later, run it with --gl 3.3{(WantsCore ? "core" : "")}, which overrules them."),
        _ => null,
    };

    private static string AskFor33 => "Set both GLFW_CONTEXT_VERSION_MAJOR and GLFW_CONTEXT_VERSION_MINOR to 3.";
}
