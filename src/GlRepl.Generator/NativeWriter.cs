using System.Text;

namespace GlRepl.Generator;

/// <summary>The C-callable functions. Each acts on the current context, and lets no exception out.</summary>
internal static class NativeWriter
{
    public static string Write(List<EntryPoint> entries)
    {
        var code = new StringBuilder("internal static unsafe partial class NativeEntryPoints\n{\n");
        foreach (EntryPoint entry in entries)
        {
            code.AppendLine(Function(entry));
        }
        IEnumerable<string> aliases =
            entries.SelectMany(entry => entry.Aliases.Select(alias => $"{alias}=gl{entry.Name}"));
        code.AppendLine($"    internal const string Prototypes = \"{string.Join("\\n", entries.Select(Prototype))}\";");
        return code.AppendLine($"    private const string Aliases = \" {string.Join(" ", aliases)} \";\n}}").ToString();
    }

    /// <summary>The names, the result's type and each parameter's, with bars between them.</summary>
    private static string Prototype(EntryPoint entry)
    {
        string result = entry.Result switch
        {
            "void" => "void",
            "GlEnum" => "GLenum",
            "GlPointer" => "void *",
            "string" or "string?" => "const GLubyte *",
            var number => CType.OfManaged(number)?.Name ?? throw new InvalidOperationException($"C has no {number}."),
        };

        // C passes a list whose items are constant only to a parameter that says so.
        IEnumerable<string> parameters = entry.Arguments.Select(argument =>
            argument.Kind is ArgumentKind.TextList or ArgumentKind.DataList
                ? argument.CName.Replace("**", "*const *")
                : argument.CName);
        return string.Join("|", [string.Join(" ", entry.CNames), result, .. parameters]);
    }

    private static string Function(EntryPoint entry)
    {
        static string TypeOf(Argument it) => it.Kind == ArgumentKind.Scalar ? it.Type.Native : "nint";
        string parameters = entry.Arguments.Select(argument => $"{TypeOf(argument)} {argument.Id}").Commas();
        string call = $"Dispatch.{entry.Name}(gl{entry.Arguments.Select(Convert).Following()})";
        Argument? returned = entry.Arguments.FirstOrDefault(argument => argument.Kind == ArgumentKind.ReturnedData);
        (string result, string statement) = entry.Result switch
        {
            "void" when returned is not null => ("void",
                $"int before = gl.Errors.Count; {call}; "
                    + $"if (gl.Errors.Count == before) Store({returned.Id}, returned);"),
            "void" => ("void", $"{call};"),
            "bool" => ("byte", $"return {call} ? (byte)1 : (byte)0;"),
            "nint" => ("nint", $"return {call};"),
            "GlPointer" => ("nint", $"return {call}.Address;"),
            "string" or "string?" => ("nint", $"return Hosting.GlNative.Intern({call});"),
            _ => ("int", $"return (int){call};"),
        };
        return $$"""
                [System.Runtime.InteropServices.UnmanagedCallersOnly]
                public static {{result}} gl{{entry.Name}}({{parameters}})
                {
                    try { if (GlContext.CurrentState is { } gl) { {{statement}} } }
                    catch (Exception exception) { Contain(CommandId.{{entry.Name}}, exception); }
                    {{(result == "void" ? "" : "return 0;")}}
                }
            """;
    }

    private static string Convert(Argument argument) => argument.Kind switch
    {
        ArgumentKind.Scalar => argument.Type.Managed == "bool" ? $"{argument.Id} != 0" : argument.Id,
        ArgumentKind.DataList => $"new PointerList({argument.Id})",
        ArgumentKind.Text => $"System.Runtime.InteropServices.Marshal.PtrToStringUTF8({argument.Id})!",
        ArgumentKind.TextList => $"new TextList({argument.Id})",
        ArgumentKind.ReturnedData => "out GlPointer returned",
        _ => argument.FromPointer($"Hosting.GlNative.At({argument.Id})"),
    };
}
