using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GlRepl.Scripting.Sources;
using Microsoft.CodeAnalysis.Text;

namespace GlRepl.Scripting.Compiling;

/// <summary>Turns the compiler's diagnostics into problems in the user's terms.</summary>
internal static partial class CompileProblems
{
    private const int MaxErrors = 10;
    private const string UnexpectedCharacter = "CS1056";

    public static IEnumerable<Problem> Describe(IEnumerable<Diagnostic> diagnostics, Func<SyntaxTree?, ScriptSource> sourceOf,
        ScriptEnvironment environment)
    {
        Diagnostic[] errors = [.. diagnostics.Where(d => d.Severity == DiagnosticSeverity.Error)];

        // One pasted character sets off a cascade of errors, none of which names it.
        Diagnostic[] pasted = [.. errors.Where(error => PastedCharacter(error) is not null)];
        return (pasted.Length > 0 ? pasted : errors)
            .DistinctBy(error => (error.Location.SourceTree, error.Location.SourceSpan.Start))
            .Take(MaxErrors)
            .Select(error => Describe(error, sourceOf(error.Location.SourceTree), environment));
    }

    /// <summary>Warns if a guess at the file's code page decides the value of a string. In comments it does not matter.</summary>
    public static IEnumerable<Problem> DoubtfulText(SyntaxTree tree, ScriptSource source) => source.AssumedEncoding is null
        ? []
        : tree.GetRoot().DescendantTokens()
            .Where(token => !token.IsKind(SyntaxKind.IdentifierToken) && !Ascii.IsValid(token.Text))
            .Take(1)
            .Select(token => new Problem("encoding",
                $"The file is not Unicode, so {token.Text} was read as {source.AssumedEncoding}. Save it as UTF-8 to be sure.",
                source.Locate(tree.GetMappedLineSpan(token.Span).StartLinePosition.Line), GlSeverity.Warning));

    private static Problem Describe(Diagnostic error, ScriptSource source, ScriptEnvironment environment)
    {
        LinePosition at = error.Location.GetMappedLineSpan().StartLinePosition;
        string message = PastedCharacter(error) ?? UnknownNames.Explain(error, environment)
            ?? SubmissionName().Replace(error.GetMessage(CultureInfo.InvariantCulture), "");
        return new Problem(error.Id, message, source.Locate(at.Line)) { Column = at.Character + 1 };
    }

    private static string? PastedCharacter(Diagnostic error)
    {
        if (error.Id != UnexpectedCharacter || error.Location.SourceTree?.GetText() is not { } text
            || error.Location.SourceSpan.Start >= text.Length)
        {
            return null;
        }

        char found = text[error.Location.SourceSpan.Start];
        (string Name, string Fix)? known = found switch
        {
            '“' or '”' or '„' or '″' or '«' or '»' => ("a curly quote", "Type \" instead"),
            '‘' or '’' or '‚' or '′' or '´' => ("a curly apostrophe", "Type ' instead"),
            '–' or '—' or '‐' or '‑' or '‒' => ("a dash", "Type - instead"),
            '−' => ("a typographic minus sign", "Type - instead"),
            '×' or '∗' => ("a multiplication sign", "Type * instead"),
            '…' => ("an ellipsis", "Type what it stands for"),
            >= '\uFF01' and <= '\uFF5E' => ("a full-width character", $"Type {(char)(found - 0xFEE0)} instead"),
            _ when char.GetUnicodeCategory(found) == UnicodeCategory.Format => ("an invisible character", "Delete it"),
            _ => null,
        };
        return known is var (name, fix)
            ? $"{found} (U+{(int)found:X4}) is {name}, as web pages and word processors write. {fix}."
            : null;
    }

    [GeneratedRegex(@"Submission#\d+\.")]
    private static partial Regex SubmissionName();
}
