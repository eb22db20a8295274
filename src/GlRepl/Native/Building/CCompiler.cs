using System.Text.RegularExpressions;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Sources;

namespace GlRepl.Native.Building;

/// <summary>The system's compiler for one language, with our flags and then the user's.</summary>
internal sealed partial class CCompiler
{
    private readonly bool isCpp;
    private readonly string[] given;

    /// <exception cref="ProblemException">There is none, or the flags cannot work.</exception>
    public CCompiler(Language language)
    {
        isCpp = language == Language.Cpp;
        Tool = isCpp ? Find("CXX", "C++", ["c++", "g++", "clang++"]) : Find("CC", "C", ["cc", "gcc", "clang"]);
        given = [.. FlagsIn("CPPFLAGS"), .. FlagsIn("CFLAGS"), .. isCpp ? FlagsIn("CXXFLAGS") : []];
    }

    public Tool Tool { get; }

    /// <summary>All that decides what a source compiles to, but for its text and its headers'.</summary>
    public string Identity => string.Join('\0', [
        Tool.Identity, Environment.CurrentDirectory, .. given,
        .. ((string[])["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH"]).Select(Environment.GetEnvironmentVariable),
    ]);

    /// <summary>The end of a source file's name.</summary>
    public string Extension => isCpp ? ".cpp" : ".c";

    /// <summary>
    /// Array ends are found only with optimisation, and a crash's line with -g1. Old programs do what newer compilers
    /// refuse.
    /// </summary>
    public IEnumerable<string> CompileFlags =>
    [
        Standard, "-O1", "-g1", "-fno-strict-aliasing", "-U_FORTIFY_SOURCE",
        .. OperatingSystem.IsLinux() ? ["-fstack-clash-protection"] : Array.Empty<string>(),
        .. isCpp ? (string[])["-Wno-narrowing", "-Wno-write-strings"] :
        [
            "-fcommon", "-Wno-implicit-int", "-Wno-error=implicit-function-declaration", "-Wno-error=int-conversion",
            "-Wno-error=incompatible-pointer-types", "-Wno-error=return-type",
        ],
        .. given.Where(flag => !LinkFlag().IsMatch(flag)), "-fPIC",
    ];

    /// <summary>They follow the files. The program's own names must win over those that the process has.</summary>
    public IEnumerable<string> LinkFlags =>
    [
        .. given, .. FlagsIn("LDFLAGS"), .. FlagsIn("LDLIBS"),
        Standard, "-O1", "-g0", "-w", "-U_FORTIFY_SOURCE", "-fvisibility=default", "-fexceptions",
        "-fPIC", "-shared", "-lm",
        .. OperatingSystem.IsLinux() ? ["-pthread", "-ldl", "-Wl,-Bsymbolic,--no-undefined"] : Array.Empty<string>(),
    ];

    private string Standard => isCpp ? "-std=gnu++17" : "-std=gnu17";

    private static Tool Find(string variable, string language, string[] usual)
    {
        if (ShellWords.OfVariable(variable) is [var name, ..] words)
        {
            return Tool.Find(words) ?? throw new ProblemException("no-compiler",
                $"{variable} names {name}, and there is no such program. Install it, or unset {variable}.");
        }

        string install = OperatingSystem.IsMacOS() ? "Run xcode-select --install"
            : "Install one, as with sudo apt install build-essential or sudo dnf install gcc gcc-c++";
        return usual.Select(name => Tool.Find(name)).FirstOrDefault(tool => tool is not null)
            ?? throw new ProblemException("no-compiler", $"This program needs a {language} compiler, and none of "
                + $"{string.Join(", ", usual)} is on the PATH. {install}, or name yours in {variable}.");
    }

    // CFLAGS serves both languages, and a tutorial's flags name libraries whose place we take.
    private IEnumerable<string> FlagsIn(string variable) => ShellWords.OfVariable(variable)
        .Where(flag => !flag.StartsWith("-std=", StringComparison.Ordinal) || flag.Contains("++") == isCpp)
        .Where(flag => !Replaced().IsMatch(flag))
        .Select(flag => !Sanitizer().IsMatch(flag) ? flag : throw new ProblemException("compile",
            $"{flag} needs a process of its own, and the program runs inside glrepl. Take it out of {variable}."));

    [GeneratedRegex("^(-l(GL|GLU|GLX|OpenGL|GLEW|glut|freeglut|glfw3?|glad|opengl32|glu32|glew32)|-flto.*)$")]
    private static partial Regex Replaced();

    [GeneratedRegex("^-fsanitize=.*(address|thread|memory|leak)")]
    private static partial Regex Sanitizer();

    [GeneratedRegex("^-(l.|L.|Wl,)")]
    private static partial Regex LinkFlag();
}
