using System.Text;
using System.Text.RegularExpressions;
using GlRepl.Scripting;
using GlRepl.Scripting.Sources;

namespace GlRepl.Sessions.Output;

/// <summary>Prints problems in the form that editors jump to, each with the line that it is about.</summary>
internal sealed partial class ProblemWriter(Terminal terminal)
{
    private const int MaxExcerpt = 120;

    /// <param name="justTyped">A line that the user is looking at, and that need not be named or repeated.</param>
    public void Write(Problem problem, SourceMap sources, SourceLocation justTyped = default)
    {
        SourceLocation at = problem.Location;
        bool isInView = at == justTyped || at.Line == 0;
        string place = isInView ? "" : Name(at, problem.Column) + ": ";
        bool isError = problem.Severity == GlSeverity.Error;
        string title = $"{(isError ? "error" : "warning")} {problem.Id}";
        int column = place.Length + title.Length + 2;
        bool quotesShader = Caret().IsMatch(problem.Message);
        string message =
            quotesShader ? FitAroundQuotes(problem.Message, column) : terminal.Fit(problem.Message, column);

        var text = new StringBuilder($"{place}{terminal.Paint(title, isError ? "1;31" : "1;33")}: {message}");
        if (!quotesShader && (!isInView || problem.Column > 0) && sources.LineText(at) is { } line)
        {
            text.Append(Excerpt(line, problem.Column));
        }

        foreach (SourceLocation caller in problem.Callers.Where(caller => caller != justTyped))
        {
            text.Append("\n  called from ").Append(Name(caller, 0)).Append(": ")
                .Append(Clip(sources.LineText(caller)?.Trim() ?? ""));
        }

        terminal.WriteError(problem.Postscript is null ? $"{text}" : $"{text}\n{problem.Postscript}");
    }

    private static string Name(SourceLocation at, int column) =>
        at.File is null ? $"line {at.Line}" : column > 0 ? $"{at.File}({at.Line},{column})" : $"{at.File}({at.Line})";

    private string FitAroundQuotes(string message, int column) => string.Join('\n', message.Split('\n').Select(
        (line, index) => index == 0 ? terminal.Fit(line, column)
            : Caret().IsMatch(line) ? terminal.Paint(line, "1;32")
            : line.StartsWith("    ", StringComparison.Ordinal) ? line
            : "  " + terminal.Fit(line.TrimStart(), 2)));

    private string Excerpt(string line, int column)
    {
        int start = column > MaxExcerpt - 20
            ? Math.Min(column - MaxExcerpt / 2, line.Length)
            : line.Length - line.TrimStart().Length;
        string shown = Clip(line[start..].Replace('\t', ' ').TrimEnd());
        return shown.Length == 0 ? ""
            : column > start ? $"\n    {shown}\n    {new string(' ', column - 1 - start)}{terminal.Paint("^", "1;32")}"
            : $"\n    {shown}";
    }

    private static string Clip(string text) => text.Length > MaxExcerpt ? text[..MaxExcerpt] + "..." : text;

    [GeneratedRegex(@"^ {4,}\^~*$", RegexOptions.Multiline)]
    private static partial Regex Caret();
}
