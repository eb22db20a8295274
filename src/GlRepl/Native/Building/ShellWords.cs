using System.Text.RegularExpressions;
using GlRepl.Scripting.Running;

namespace GlRepl.Native.Building;

/// <summary>Splits text into words as a shell does, with its quotes and backslashes. Nothing is expanded.</summary>
internal static partial class ShellWords
{
    public static string[] OfVariable(string name) => Split(Environment.GetEnvironmentVariable(name) ?? "")
        ?? throw new ProblemException("compile", $"{name} has a quotation mark or a backslash that is not closed.");

    /// <returns>Null if a quotation is not closed.</returns>
    public static string[]? Split(string text) => string.IsNullOrWhiteSpace(Word().Replace(text, ""))
        ? [.. Word().Matches(text).Select(word => string.Concat(word.Groups["part"].Captures.Select(Unquoted)))]
        : null;

    private static string Unquoted(Capture part) => part.Value switch
    {
        ['\'', .. var text, _] => text,
        ['"', .. var text, _] => EscapeInQuotes().Replace(text, "$1"),
        ['\\', .. var escaped] => escaped,
        var plain => plain,
    };

    [GeneratedRegex("""(?<part>'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\]+)+""", RegexOptions.Singleline)]
    private static partial Regex Word();

    [GeneratedRegex("""\\(["\\$`])""")]
    private static partial Regex EscapeInQuotes();
}
