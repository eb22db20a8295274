using System.Globalization;

namespace GlRepl.Scripting.Compiling;

/// <summary>An error in code that parses, with what advice needs to know of it.</summary>
internal sealed record Mistake(Diagnostic Error, SyntaxNode Node, SemanticModel Model)
{
    public string Id => Error.Id;

    public string Message => CompileProblems.MessageOf(Error);

    /// <returns>Null if it has no place in the code.</returns>
    public static Mistake? Of(Diagnostic error, Compilation compilation) =>
        error.Location.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree)
            ? new Mistake(error, tree.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true),
                compilation.GetSemanticModel(tree))
            : null;

    // A diagnostic gives out the types that it is about in no other way.
    public bool Says(string words) =>
        Error.GetMessage(CultureInfo.InvariantCulture).Contains(words, StringComparison.Ordinal);

    public ITypeSymbol? TypeOf(ExpressionSyntax value) => Model.GetTypeInfo(value).Type;

    public bool IsNumber(ExpressionSyntax value) =>
        TypeOf(value)?.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_Double
            and not SpecialType.System_Decimal;

    public bool IsBool(ExpressionSyntax value) => TypeOf(value)?.Name is nameof(Boolean) or nameof(GlBoolean);
}
