using System.Text;
using System.Text.RegularExpressions;

namespace GlRepl.Native.Binding;

/// <summary>Writes the functions that a program is linked with, which lead into GL and the routines.</summary>
internal static partial class CStubs
{
    /// <summary>
    /// The runtime's source, with a stub for each name in the object files. That finds the functions that are called,
    /// and those that are asked for by a string.
    /// </summary>
    public static string RuntimeFor(IEnumerable<byte[]> objectFiles)
    {
        IEnumerable<string> stubs = objectFiles.SelectMany(file => Name().Matches(Encoding.Latin1.GetString(file)))
            .Select(match => match.Groups[1].Value).Distinct()
            .Select(NativeNames.Functions.GetValueOrDefault).OfType<CFunction>().Select(Stub);
        return CHeaders.Template("runtime.c", string.Concat(stubs));
    }

    // The plain name is weak, as the program may have a variable or a function of its own by that name.
    private static string Stub(CFunction function)
    {
        (string name, string result) = (function.Name, function.Result.PlainType);
        string parameters = string.Join(", ", function.Declared(value => value.PlainType).DefaultIfEmpty("void"));
        (string before, string call, string after) =
            function is CRoutine ? ByWords(function) : Directly(function, parameters);
        return $$"""
            {{result}} {{CHeaders.StubPrefix}}{{name}}({{parameters}})
            {
                static void *entry;
                {{before}}
                if (enter(&entry, "{{name}}")) { {{call}}; leave(); }
                {{after}}
            }
            __attribute__((weak)) {{result}} {{name}}({{parameters}})
            {
                return {{CHeaders.StubPrefix}}{{name}}({{function.Arguments}});
            }

            """;
    }

    private static (string Before, string Call, string After) Directly(CFunction command, string parameters)
    {
        string result = command.Result.PlainType, call = $"(({result} (*)({parameters}))entry)({command.Arguments})";
        return result == "void" ? ("", call, "") : ($"{result} result = 0;", $"result = {call}", "return result;");
    }

    private static (string Before, string Call, string After) ByWords(CFunction routine)
    {
        static string Part(CValue value) => value.Passing == Passing.Real ? "real" : "integer";
        IEnumerable<string> stores = routine.Parameters.Select((value, i) =>
            $" words[{i + 1}].{Part(value)} = {(value.Passing == Passing.Real ? "" : "(long long)")}glrepl_{i};");
        CValue result = routine.Result;
        return ($"word words[{routine.Parameters.Count + 1}] = {{ {{ 0 }} }};{string.Concat(stores)}",
            "glrepl_state.route(entry, words)",
            result == CValue.Void ? "" : $"return ({result.PlainType})words[0].{Part(result)};");
    }

    [GeneratedRegex($@"(?:{CHeaders.StubPrefix})?(gl[A-Za-z0-9_]+)\0")]
    private static partial Regex Name();
}
