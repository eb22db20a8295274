namespace GlRepl.Scripting.Sources;

/// <summary>The text that a script's string literals hold.</summary>
internal static class StringLiterals
{
    /// <summary>In the order written. A hole of an interpolated string ends a part.</summary>
    public static IEnumerable<TextLine> LinesOf(ScriptSource script) =>
        script.Language == Language.CSharp ? LinesOfCSharp(script) : CLiterals.LinesOf(script);

    private static IEnumerable<TextLine> LinesOfCSharp(ScriptSource script)
    {
        if (!script.Text.Contains('"') || ScriptLimits.Check(script) is not null)
        {
            yield break;
        }

        SyntaxTree tree = ScriptSyntax.ParseExactly(script.Text);
        foreach (SyntaxToken token in tree.GetRoot().DescendantTokens().Where(IsText))
        {
            FileLinePositionSpan span = tree.GetMappedLineSpan(token.Span);
            int first = span.StartLinePosition.Line + (StartsBelowQuotes(token) ? 1 : 0);

            // On one line, a line break can only be an escape.
            int step = span.EndLinePosition.Line > span.StartLinePosition.Line ? 1 : 0;
            foreach ((int index, string line) in TextLine.Split(ValueOf(token)).Index())
            {
                yield return new TextLine(line, script.Locate(first + index * step));
            }
        }
    }

    private static bool IsText(SyntaxToken token) => StartsBelowQuotes(token) || token.Kind()
        is SyntaxKind.StringLiteralToken or SyntaxKind.Utf8StringLiteralToken or SyntaxKind.InterpolatedStringTextToken
        or SyntaxKind.SingleLineRawStringLiteralToken or SyntaxKind.Utf8SingleLineRawStringLiteralToken;

    private static bool StartsBelowQuotes(SyntaxToken token) =>
        token.Kind() is SyntaxKind.MultiLineRawStringLiteralToken or SyntaxKind.Utf8MultiLineRawStringLiteralToken;

    private static string ValueOf(SyntaxToken token)
    {
        bool doublesBraces = token.Parent?.Parent is InterpolatedStringExpressionSyntax whole
            && whole.StringEndToken.IsKind(SyntaxKind.InterpolatedStringEndToken);
        return doublesBraces
            ? token.ValueText.Replace("{{", "{", StringComparison.Ordinal).Replace("}}", "}", StringComparison.Ordinal)
            : token.ValueText;
    }
}
