using System.Globalization;
using System.Text.RegularExpressions;
using GlRepl.Native.Binding;
using GlRepl.Native.Running;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Sources;

namespace GlRepl.Native.Building;

/// <summary>What follows the compiler's own messages: its first error's line, and any advice that we have.</summary>
internal static partial class BuildFailure
{
    private const int MostAdvised = 3;

    /// <param name="id">Also the verb: compile or link.</param>
    public static ProblemException Of(string id, string messages, SourceMap sources)
    {
        if (FirstError().Match(messages) is { Success: true, Groups: var place })
        {
            int line = int.Parse(place["line"].Value, CultureInfo.InvariantCulture);
            ScriptRuntime.At = SourceMap.Position(new SiteNames(sources).SourceOf(place["file"].Value).FileId, line);
        }

        string[] known = [.. NativeNames.Functions.Keys, .. NativeNames.Constants.Select(constant => constant.Name)];
        IEnumerable<string?> advice = QuotedName().Matches(messages).Select(name => name.Groups[1].Value).Except(known)
            .Take(MostAdvised).Select(name => Advise(name, known)).Append(AdviseOnFiles(messages));
        return new ProblemException(id, string.Join(' ', [$"The program does not {id}.", .. advice.OfType<string>()]));
    }

    private static string? Advise(string name, string[] known) => name switch
    {
        "glfwOpenWindow" => "glfwOpenWindow belongs to GLFW 2, and GlRepl has GLFW 3.",
        _ when name.StartsWith("glfw", StringComparison.OrdinalIgnoreCase) =>
            $"GlRepl's GLFW has no {name}; docs/glfw.md lists what it has.",
        _ => GlCatalog.Advise(name, known, spelling => spelling) is { } advice ? $"There is no {name}. {advice}" : null,
    };

    private static string? AdviseOnFiles(string messages) =>
        MissingHeader().IsMatch(messages) ? "If the header is in another folder, name that: CFLAGS=-IFOLDER glrepl …"
        : MissingMain().IsMatch(messages) ? "None of its files has a main function."
        : MissingSymbol().IsMatch(messages) ? "Name all of its source files after glrepl, and any library in LDFLAGS."
        : null;

    [GeneratedRegex(@"^(\S*ld: )?(?<file>[^\n]+?):(?<line>\d{1,9}):(\d+:)? (fatal error|error|undefined reference)",
        RegexOptions.Multiline)]
    private static partial Regex FirstError();

    [GeneratedRegex(@"(?:error|undefined)[^\n]*?['‘`]((?:gl(?:u|ut|fw)?[A-Z]|GL(?:U|UT|FW)?_)\w+)['’]")]
    private static partial Regex QuotedName();

    [GeneratedRegex("fatal error: .*(No such file|not found)")]
    private static partial Regex MissingHeader();

    [GeneratedRegex("undefined .*[ `]main\\b")]
    private static partial Regex MissingMain();

    [GeneratedRegex("undefined (reference to `|symbol: )(?!gl)")]
    private static partial Regex MissingSymbol();
}
