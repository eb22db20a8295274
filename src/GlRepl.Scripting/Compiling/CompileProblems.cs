using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GlRepl.Scripting.Compiling.Pasted;
using GlRepl.Scripting.Sources;
using Microsoft.CodeAnalysis.Text;

namespace GlRepl.Scripting.Compiling;

/// <summary>Turns the compiler's diagnostics into problems in the user's terms.</summary>
internal static partial class CompileProblems
{
    private const int MaxErrors = 10, MaxExamined = 500;
    private const string UnexpectedCharacter = "CS1056";

    public static IEnumerable<Problem> OfSyntax(
        IEnumerable<Diagnostic> diagnostics, Func<SyntaxTree?, ScriptSource> sourceOf)
    {
        Diagnostic[] errors = [.. ErrorsIn(diagnostics)];
        return errors.Length == 0 ? [] : Describe(CausesOfSyntax(errors), errors, sourceOf);
    }

    public static IEnumerable<Problem> OfMeaning(
        IEnumerable<Diagnostic> diagnostics, Func<SyntaxTree?, ScriptSource> sourceOf,
        Compilation compilation, ScriptEnvironment environment)
    {
        Diagnostic[] errors = [.. ErrorsIn(diagnostics)];
        var bindings = new OtherBindings(environment);
        Advice? Explain(Diagnostic error) => Mistake.Of(error, compilation) is not { } mistake ? null
            : bindings.Explain(mistake) ?? CFunctions.Explain(mistake) ?? CNames.Explain(mistake)
                ?? UnknownNames.Explain(error, environment) ?? CPointers.Explain(mistake) ?? CNumbers.Explain(mistake)
                ?? CollectionArguments.Explain(mistake);

        // Where a line has an error that is understood, its other errors mostly follow from that one.
        Cause[] causes = [.. errors.Take(MaxExamined).Select(error => new Cause(error, Explain(error)))
            .GroupBy(cause => LineOf(cause.Error))
            .SelectMany(line => line.Any(IsUnderstood) ? line.Where(IsUnderstood).DistinctBy(c => c.Advice) : line)
            .Where(cause => cause.Advice != Advice.None)
            .DistinctBy(cause => cause.Advice?.Topic ?? cause)];
        return Describe(causes, errors, sourceOf);
    }

    public static string MessageOf(Diagnostic error) =>
        SubmissionName().Replace(error.GetMessage(CultureInfo.InvariantCulture), "");

    /// <summary>
    /// Warns if a guess at the file's code page decides the value of a string. In comments it does not matter.
    /// </summary>
    public static IEnumerable<Problem> DoubtfulText(SyntaxTree tree, ScriptSource source) =>
        source.AssumedEncoding is null
            ? []
            : tree.GetRoot().DescendantTokens()
                .Where(token => !token.IsKind(SyntaxKind.IdentifierToken) && !Ascii.IsValid(token.Text))
                .Take(1)
                .Select(token => new Problem("encoding",
                    $"The file is not Unicode, so {token.Text} was read as {source.AssumedEncoding}. "
                    + "Save it as UTF-8 to be sure.",
                    source.Locate(tree.GetMappedLineSpan(token.Span).StartLinePosition.Line), GlSeverity.Warning));

    private static IEnumerable<Diagnostic> ErrorsIn(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    private static (SyntaxTree?, int) LineOf(Diagnostic error) =>
        (error.Location.SourceTree, error.Location.GetLineSpan().StartLinePosition.Line);

    private static bool IsUnderstood(Cause cause) => cause.Advice is not null;

    // One pasted character, or one declaration in C's syntax, sets off a cascade of errors, none of which names it.
    private static Cause[] CausesOfSyntax(Diagnostic[] errors)
    {
        Cause[] characters = [.. errors.Select(error => new Cause(error, PastedCharacter(error))).Where(IsUnderstood)];
        return characters.Length > 0
            ? characters
            : [.. errors.DistinctBy(LineOf).Take(MaxExamined).GroupBy(error => error.Location.SourceTree)
                .Where(file => file.Key is not null).SelectMany(file => InC(file.Key!, file)).Where(IsUnderstood)];
    }

    private static IEnumerable<Cause> InC(SyntaxTree tree, IEnumerable<Diagnostic> errors)
    {
        var declarations = new CDeclarations(tree);
        return errors.Select(error => new Cause(error, declarations.Explain(error)));
    }

    private static List<Problem> Describe(Cause[] causes, Diagnostic[] errors, Func<SyntaxTree?, ScriptSource> sourceOf)
    {
        Cause[] distinct = [.. (causes.Length > 0 ? causes : errors.Select(error => new Cause(error, null)))
            .DistinctBy(cause => (cause.Error.Location.SourceTree, cause.Error.Location.SourceSpan.Start))];
        List<Problem> problems = [.. distinct.Take(MaxErrors).Select(cause => Describe(cause, sourceOf))];
        if (distinct.Length - MaxErrors is > 0 and var more)
        {
            string count = errors.Length > MaxExamined ? $"At least {more}" : $"{more}";
            problems[^1] = problems[^1] with
            {
                Postscript = $"{count} more {(more == 1 ? "error is" : "errors are")} not listed. Mend these first.",
            };
        }

        return problems.Count == 0 ? [] : WholePrograms.Introduce(problems, sourceOf(errors[0].Location.SourceTree));
    }

    private static Problem Describe(Cause cause, Func<SyntaxTree?, ScriptSource> sourceOf)
    {
        (Diagnostic error, Advice? advice) = cause;
        LinePosition at = error.Location.GetMappedLineSpan().StartLinePosition;
        SourceLocation place = sourceOf(error.Location.SourceTree).Locate(at.Line);
        return new Problem(error.Id, advice?.Text ?? MessageOf(error), place) { Column = at.Character + 1 };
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

    private sealed record Cause(Diagnostic Error, Advice? Advice);
}
