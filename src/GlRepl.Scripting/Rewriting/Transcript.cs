using System.Text;
using GlRepl.Scripting.Compiling;
using GlRepl.Scripting.Sources;

namespace GlRepl.Scripting.Rewriting;

/// <summary>
/// What a session has run, as one script that does the same. One script is stricter than a series of lines: directives
/// and usings must come first, a name can be declared only once, and a bare expression is no statement.
/// </summary>
internal sealed class Transcript
{
    private readonly List<Entry> entries = [];

    public int Count => entries.Count;

    /// <summary>Whether a statement that was taken back assigns, or calls something that might.</summary>
    public bool HasUndoneMoreThanGl => entries.Where(entry => entry.IsUndone)
        .SelectMany(entry => entry.Compilation.SyntaxTrees).SelectMany(tree => tree.GetCompilationUnitRoot().Members)
        .Where(IsUndoable).SelectMany(statement => statement.DescendantNodes())
        .Any(node => node switch
        {
            InvocationExpressionSyntax call => !call.ToString().StartsWith("gl", StringComparison.Ordinal)
                && !call.ToString().StartsWith("Math", StringComparison.Ordinal),
            ArgumentSyntax argument => argument.RefKindKeyword != default,
            _ => node is ExpressionSyntax { Parent: not ForStatementSyntax { Declaration: not null } } value
                && IsStatement(value),
        });

    /// <param name="failedMember">The top-level member at which it threw or was stopped, if it did.</param>
    /// <param name="kept">Whether later submissions can see what it declares.</param>
    public void Add(Submission submission, SourceLocation start, int? failedMember, bool kept) => entries.Add(new Entry(
        submission.Original, [.. submission.DeclaredNames.Distinct()], submission.Script.References, failedMember, kept, start));

    /// <summary>Turns the statements of the latest text that started there into comments, if they call anything.</summary>
    public void TakeBack(SourceLocation start) =>
        entries.FindLast(entry => entry.Start == start && !entry.IsUndone)?.IsUndone = true;

    public string ToScript()
    {
        Dictionary<(string Assembly, string Name), string> renamed = RenameRedeclarations();
        List<string> head = [.. entries.SelectMany(entry => entry.References).Select(path => $"#r \"{path}\"")];
        var body = new StringBuilder();
        foreach (Entry entry in entries)
        {
            // A copy, so that the session does not hold on to the analysis. Loaded files come before their loader.
            CSharpCompilation compilation = entry.Compilation.Clone();
            foreach (SyntaxTree tree in compilation.SyntaxTrees)
            {
                head.AddRange(tree.GetCompilationUnitRoot().Usings
                    .Where(directive => tree.GetLineVisibility(directive.SpanStart) != LineVisibility.Hidden)
                    .Select(directive => directive.ToString()));
                int? failed = tree == compilation.SyntaxTrees[^1] ? entry.FailedMember : null;
                string text = Restate(compilation.GetSemanticModel(tree), failed, entry.IsUndone, renamed).Trim();
                body.Append(text).Append(text.Length > 0 ? "\n" : "");
            }
        }

        return string.Concat(head.Distinct().Select(line => line + "\n")) + body;
    }

    // The declaration that is in force at the end keeps its name.
    private Dictionary<(string Assembly, string Name), string> RenameRedeclarations()
    {
        HashSet<string> taken =
        [
            .. entries.SelectMany(entry => entry.Compilation.SyntaxTrees)
                .SelectMany(tree => tree.GetRoot().DescendantTokens()).Select(token => token.ValueText),
        ];
        HashSet<string> seen = [];
        Dictionary<(string, string), string> renamed = [];
        foreach (Entry entry in Enumerable.Reverse(entries).OrderBy(entry => !entry.Kept))
        {
            foreach (string name in entry.Names.Where(name => !seen.Add(name)))
            {
                renamed[(entry.Compilation.AssemblyName!, name)] =
                    Enumerable.Range(1, int.MaxValue).Select(n => $"{name}_{n}").First(taken.Add);
            }
        }

        return renamed;
    }

    private static string Restate(
        SemanticModel model, int? failed, bool isUndone, Dictionary<(string Assembly, string Name), string> renamed)
    {
        CompilationUnitSyntax root = model.SyntaxTree.GetCompilationUnitRoot();
        HashSet<string> names = [.. renamed.Keys.Select(key => key.Name)];
        string NameOf(SyntaxToken token) => names.Contains(token.ValueText) && TopLevelSymbol(model, token) is { } symbol
            ? renamed.GetValueOrDefault((symbol.ContainingAssembly.Name, symbol.Name), token.Text)
            : token.Text;

        var edits = new TextEdits();
        foreach (SyntaxNode moved in root.Usings.Concat<SyntaxNode>(
            root.DescendantTrivia().Where(IsFileDirective).Select(t => t.GetStructure()!)))
        {
            edits.Replace(moved.Span, "");
        }

        foreach (MemberDeclarationSyntax member in root.Members.Skip(failed ?? int.MaxValue))
        {
            if (member is GlobalStatementSyntax)
            {
                edits.Replace(member.Span, "// Did not finish: " + member.ToString().ReplaceLineEndings("\n// ") + "\n");
            }
            else if (member is FieldDeclarationSyntax field && !field.Modifiers.Any(SyntaxKind.ConstKeyword))
            {
                SeparatedSyntaxList<VariableDeclaratorSyntax> variables = field.Declaration.Variables;
                ITypeSymbol type = ((IFieldSymbol)model.GetDeclaredSymbol(variables[0])!).Type;
                string list = string.Join(", ", variables.Select(variable => NameOf(variable.Identifier)));
                string typeName = type.IsAnonymousType ? "dynamic" : type.ToMinimalDisplayString(model, member.SpanStart);
                edits.Replace(member.Span, $"{typeName} {list};");
            }
        }

        MemberDeclarationSyntax[] undone = [.. root.Members.Take(isUndone ? failed ?? int.MaxValue : 0).Where(IsUndoable)];
        foreach (MemberDeclarationSyntax member in undone)
        {
            edits.Replace(member.Span, "// Undone: " + member.ToString().ReplaceLineEndings("\n// ") + "\n");
        }

        if (failed is null && ScriptSyntax.ClosingExpression(root) is { } closing && !undone.Any(m => m.Contains(closing)))
        {
            bool needsDiscard = !IsStatement(closing);
            edits.Wrap(closing.Span, needsDiscard ? "_ = (object)(" : "", needsDiscard ? ");" : ";");
        }

        foreach (SyntaxToken token in root.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)))
        {
            edits.Replace(token.Span, NameOf(token));
        }

        return edits.ApplyTo(root.ToFullString()).ReplaceLineEndings("\n");
    }

    private static bool IsUndoable(MemberDeclarationSyntax member) =>
        member is GlobalStatementSyntax && member.DescendantNodes().OfType<InvocationExpressionSyntax>().Any();

    private static bool IsFileDirective(SyntaxTrivia trivia) => trivia.Kind() is SyntaxKind.LoadDirectiveTrivia
        or SyntaxKind.ReferenceDirectiveTrivia or SyntaxKind.ShebangDirectiveTrivia or SyntaxKind.LineDirectiveTrivia;

    private static bool IsStatement(ExpressionSyntax expression) => expression switch
    {
        ConditionalAccessExpressionSyntax access => IsStatement(access.WhenNotNull),
        InvocationExpressionSyntax call => call.Expression is not IdentifierNameSyntax { Identifier.Text: "nameof" },
        AssignmentExpressionSyntax or AwaitExpressionSyntax => true,
        _ => expression.Kind() is SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression
            or SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression,
    };

    private static ISymbol? TopLevelSymbol(SemanticModel model, SyntaxToken token)
    {
        ISymbol? symbol = model.GetDeclaredSymbol(token.Parent!) ?? model.GetSymbolInfo(token.Parent!).Symbol;
        symbol = symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType : symbol;
        return symbol?.ContainingSymbol is INamedTypeSymbol { IsScriptClass: true } ? symbol : null;
    }

    private sealed record Entry(
        CSharpCompilation Compilation, string[] Names, IReadOnlyList<string> References, int? FailedMember, bool Kept,
        SourceLocation Start)
    {
        public bool IsUndone { get; set; }
    }
}
