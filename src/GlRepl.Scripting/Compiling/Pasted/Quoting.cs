using System.Text.RegularExpressions;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>How advice shows the user's own code.</summary>
internal static partial class Quoting
{
    private const int MaxQuoted = 100;

    public static string Brief(SyntaxNode node) => Brief(node.ToString());

    public static string Brief(string code) =>
        LineBreak().Replace(code, " ") is { Length: <= MaxQuoted } line ? line : "…";

    /// <summary>In brackets, unless it binds more tightly than a cast or any operator.</summary>
    public static string Operand(SyntaxNode node) =>
        node is BinaryExpressionSyntax or ConditionalExpressionSyntax or AssignmentExpressionSyntax
            ? $"({Brief(node)})"
            : Brief(node);

    public static string Replace(SyntaxNode old, string code) => Replace(Brief(old), code);

    public static string Replace(string old, string code) =>
        $"In place of {(old == "…" ? "this" : old)}, write {code}{(code.EndsWith(';') ? "" : ".")}";

    [GeneratedRegex(@"\s*[\r\n]\s*")]
    private static partial Regex LineBreak();
}
