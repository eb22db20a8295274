using System.Globalization;
using System.Reflection;
using System.Text;

namespace GlRepl.Native.Binding;

/// <summary>
/// Writes the headers that programs include. Each function is also a macro, which notes the call's file and line and
/// its arrays' ends, unless <see cref="Plain"/> is defined.
/// </summary>
internal static class CHeaders
{
    public const string Plain = "GLREPL_PLAIN", StubPrefix = "glrepl_to_";

    /// <summary>Each of our own headers, the start of its names, and the names that programs know it by.</summary>
    private static readonly (string Own, string[] Prefixes, string Spellings)[] Headers =
    [
        ("base", [], ""),
        ("glut", ["glut", "GLUT_"], "GL/glut GL/freeglut GL/freeglut_std GL/freeglut_ext GL/GLUT gl/glut gl/freeglut "
            + "gl/GLUT GLUT/glut GLUT/GLUT glut freeglut"),
        ("glu", ["glu", "GLU_"], "GL/glu GL/GLU gl/glu gl/GLU OpenGL/glu"),
        ("glfw", ["glfw", "GLFW_"], "GLFW/glfw3 glfw/glfw3 glfw3"),
        ("loader", ["glad", "glew", "GLEW_"], ""),
        ("glx", ["glX"], "GL/glx"),
        ("gl", ["gl", "GL_"], "GL/gl GL/GL GL/glext gl/gl gl/GL gl/glext"),
        ("glext", [], "GL/glcorearb OpenGL/gl OpenGL/glext OpenGL/gl3 OpenGL/gl3ext OpenGL/OpenGL"),
        ("glad", [], "glad/glad glad/gl GLAD/glad glad"),
        ("glew", [], "GL/glew gl/glew GLEW/glew glew"),
        ("windows", [], "windows Windows"),
    ];

    private static IEnumerable<string> Features => GlNative.ExtensionsOf(GlVersion.Latest).Concat(
        "1_0 1_1 1_2 1_3 1_4 1_5 2_0 2_1 3_0 3_1 3_2 3_3".Split(' ').Select(version => $"GL_VERSION_{version}"));

    // Programs ask about these before they do without.
    private static IEnumerable<string> AbsentFeatures => Enumerable.Range(0, 7).Select(minor => $"GL_VERSION_4_{minor}")
        .Concat(["GL_KHR_debug", "GL_ARB_debug_output", "GL_ARB_imaging", "GL_ARB_direct_state_access"]);

    public static void WriteTo(string folder)
    {
        ILookup<string, CFunction> functions = NativeNames.Functions.Values.ToLookup(function => HomeOf(function.Name));
        ILookup<string, FieldInfo> constants = NativeNames.Constants.ToLookup(constant => HomeOf(constant.Name));
        foreach ((string own, _, string spellings) in Headers)
        {
            string generated = string.Join('\n', [.. constants[own].Select(Define), .. Declare(own, functions)]);
            Write(folder, $"glrepl/{own}.h", Guarded(own, Template($"{own}.h", generated)));
            foreach (string spelling in spellings.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                // Programs count on the real ones to bring exit.
                string library = own is "glut" or "windows" ? "#include <stdlib.h>\n" : "";
                Write(folder, $"{spelling}.h", $"{library}#include <glrepl/{own}.h>\n");
            }
        }
    }

    /// <summary>A file of the folder C, with the generated text in its place.</summary>
    public static string Template(string name, string generated = "")
    {
        using var reader = new StreamReader(typeof(CHeaders).Assembly.GetManifestResourceStream($"C/{name}")!);
        return reader.ReadToEnd().Replace("GLREPL_GENERATED", generated, StringComparison.Ordinal);
    }

    private static string HomeOf(string name) => Headers
        .First(header => header.Prefixes.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal))).Own;

    private static string Guarded(string own, string text) => $$"""
        #ifndef GLREPL_H_{{own}}
        #define GLREPL_H_{{own}}
        #pragma GCC system_header
        #ifdef __cplusplus
        extern "C" {
        #endif
        {{text}}
        #ifdef __cplusplus
        }
        #endif
        #endif

        """;

    private static void Write(string folder, string name, string text)
    {
        string path = Path.Join(folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
    }

    // Spelt as usual, so that a program may define one again.
    private static string Define(FieldInfo constant)
    {
        bool Starts(string prefix) => constant.Name.StartsWith(prefix, StringComparison.Ordinal);
        string value = constant.GetRawConstantValue() switch
        {
            int font when Starts("GLUT_BITMAP_") || Starts("GLUT_STROKE_") => $"((void *){font})",
            int number when Starts("GL_") && number is not (0 or 1) => $"0x{number:X4}",
            int number when number < 0 => $"({number})",
            uint number => $"0x{number:X}u",
            long number => $"0x{number:X}ull",
            var other => Convert.ToString(other, CultureInfo.InvariantCulture)!,
        };
        return $"#define {constant.Name} {value}";
    }

    private static IEnumerable<string> Declare(string own, ILookup<string, CFunction> functions) => own switch
    {
        "gl" =>
        [
            .. Features.Select(feature => $"#define {feature} 1"),
            .. functions[own].Select(PointerType),
            .. functions[own].Where(IsInGlHeader).Select(Prototype),
            Macros(functions[own]),
        ],
        "glext" => functions["gl"].Where(function => !IsInGlHeader(function)).Select(Prototype),
        _ =>
        [
            .. own == "loader" ? Features.Concat(AbsentFeatures).Select(LoaderFlags) : [],
            .. functions[own].OfType<CRoutine>().SelectMany(routine => routine.Definitions).Distinct(),
            .. functions[own].Select(Prototype),
            Macros(functions[own]),
        ],
    };

    // A real gl.h declares no more, and programs rely on that.
    private static bool IsInGlHeader(CFunction command) => command.Since is { Major: 1, Minor: <= 3 };

    private static string LoaderFlags(string feature) =>
        $"#define GLEW_{feature[3..]} (glewIsSupported)(\"{feature}\")\n#define GLAD_{feature} GLEW_{feature[3..]}";

    // The brackets keep the macro out.
    private static string Prototype(CFunction function) =>
        $"{function.Result.Type} ({function.Name})({function.Types});";

    private static string PointerType(CFunction command) =>
        $"typedef {command.Result.Type} (*PFN{command.Name.ToUpperInvariant()}PROC)({command.Types});";

    // A macro passes its arguments on whole, so they may hold commas. The compiler finds the sizes after inlining.
    private static string Macros(IEnumerable<CFunction> functions)
    {
        var text = new StringBuilder($"#ifndef {Plain}\n");
        foreach (CFunction function in functions)
        {
            (string name, string result) = (function.Name, function.Result.Type);
            string parameters = string.Concat(function.Declared(value => value.Type).Select(one => $", {one}"));
            string bounds = string.Concat(function.Parameters.Index().Where(one => one.Item.Passing == Passing.Data)
                .Select((one, count) => $"GLREPL_BOUND({count}, glrepl_{one.Index}); "));
            string call = $"{(result == "void" ? "" : "return ")}{StubPrefix}{name}({function.Arguments});";
            (string takes, string passes) = parameters == "" ? ("", "") : ("...", ", __VA_ARGS__");
            text.Append(CultureInfo.InvariantCulture, $$"""
                {{result}} {{StubPrefix}}{{name}}({{function.Types}});
                GLREPL_INLINE {{result}} glrepl_{{name}}(const char *glrepl_file, int glrepl_line{{parameters}})
                { GLREPL_AT(glrepl_file, glrepl_line); {{bounds}}{{call}} }
                #define {{name}}({{takes}}) glrepl_{{name}}(__FILE__, __LINE__{{passes}})

                """);
        }

        return text.Append("#endif").ToString();
    }
}
