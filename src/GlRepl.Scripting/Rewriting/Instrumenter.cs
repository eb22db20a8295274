using GlRepl.Scripting.Sources;

namespace GlRepl.Scripting.Rewriting;

/// <summary>
/// Adds calls to <see cref="Running.ScriptRuntime"/>: each statement notes its line, each loop can be interrupted, and
/// each function checks the stack. It edits text because that is the only form in which Roslyn takes a #load file.
/// </summary>
internal sealed class Instrumenter
{
    /// <summary>The alias by which rewritten code names the runtime.</summary>
    public const string Runtime = "__Script";

    private const string LeaveFunction = "}catch(global::System.Exception __e)when(" + Runtime + ".Passing(__e,__caller))"
        + "{throw;}finally{" + Runtime + ".At=__caller;}}";

    private readonly TextEdits edits = new();
    private readonly Lazy<SemanticModel> model;
    private readonly int fileId;
    private readonly int firstLine;
    private readonly bool countsMembers;
    private int memberIndex;

    private Instrumenter(CSharpCompilation compilation, SyntaxTree tree, ScriptSource source, bool isOutermost)
    {
        // Binding costs as much as compiling, so only a few kinds of expression ask for it.
        model = new Lazy<SemanticModel>(() => compilation.GetSemanticModel(tree));
        (fileId, firstLine, countsMembers) = (source.FileId, source.FirstLine, isOutermost);
    }

    public static string Rewrite(CSharpCompilation compilation, SyntaxTree tree, ScriptSource source, bool isOutermost)
    {
        var instrumenter = new Instrumenter(compilation, tree, source, isOutermost);
        foreach (SyntaxNode node in tree.GetRoot().DescendantNodes())
        {
            instrumenter.Visit(node);
        }

        return instrumenter.edits.ApplyTo(tree.ToString());
    }

    private void Visit(SyntaxNode node)
    {
        switch (node)
        {
            case MemberDeclarationSyntax { Parent: CompilationUnitSyntax }:
                TrackTopLevel(node);
                break;
            case BlockSyntax { Parent: BaseMethodDeclarationSyntax or AccessorDeclarationSyntax } or
                BlockSyntax { Parent: LocalFunctionStatementSyntax or AnonymousFunctionExpressionSyntax }:
                GuardBody((BlockSyntax)node);
                break;
            case StatementSyntax statement:
                Track(statement);
                break;
            case ArrowExpressionClauseSyntax arrow:
                GuardArrow(arrow);
                break;
            case LambdaExpressionSyntax { ExpressionBody: { } body } lambda:
                GuardLambda(lambda, body);
                break;
            case EqualsValueClauseSyntax { Value: var value } when IsInstanceInitializer(node) && MayRecurse(value):
                GuardInitializer(value);
                break;
            case CatchClauseSyntax { Filter: { } filter }:
                edits.Wrap(filter.FilterExpression.Span, $"{Runtime}.MayCatch&&(", ")");
                break;
            case CatchClauseSyntax clause:
                edits.Before(clause.Block.SpanStart, $" when({Runtime}.MayCatch)");
                break;
            case InvocationExpressionSyntax call:
                GlResults.EndDynamicCall(call, model, edits);
                GlResults.PrintByName(call, model, edits);
                SliceArguments.KeepByReference(call, model, edits);
                break;
        }
    }

    private void TrackTopLevel(SyntaxNode member)
    {
        if (member is GlobalStatementSyntax or FieldDeclarationSyntax)
        {
            string position = PositionOf(member);
            edits.Before(member.SpanStart,
                countsMembers ? $"{Runtime}.Top({position},{memberIndex});" : $"{Runtime}.At={position};");
        }

        memberIndex++;
    }

    private void Track(StatementSyntax statement)
    {
        switch (statement.Parent)
        {
            case WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax:
                // The loop's own line is restored afterwards, for what its condition may throw or report.
                string loop = PositionOf(statement.Parent);
                edits.Wrap(statement.Span, $"{{{Runtime}.Step({PositionOf(statement)});", $"{Runtime}.At={loop};}}");
                break;
            case GlobalStatementSyntax:
            case not null when statement is BlockSyntax or LocalFunctionStatementSyntax:
                break;
            case BlockSyntax or SwitchSectionSyntax or LabeledStatementSyntax:
                edits.Before(statement.SpanStart, Mark(statement));
                break;
            default:
                edits.Wrap(statement.Span, "{" + Mark(statement), "}");
                break;
        }
    }

    private string Mark(StatementSyntax statement) =>
        statement is GotoStatementSyntax ? $"{Runtime}.Step({PositionOf(statement)});" : $"{Runtime}.At={PositionOf(statement)};";

    private void GuardBody(BlockSyntax body)
    {
        // An iterator may not yield inside a try that has a catch.
        bool yields = body.DescendantNodes(node => node is not (ExpressionSyntax or LocalFunctionStatementSyntax))
            .Any(node => node is YieldStatementSyntax);
        string enter = yields ? $"{{{Runtime}.Enter({PositionOf(body)});" : EnterFunction(body);
        edits.Wrap(body.Span, enter, yields ? "}" : LeaveFunction);
    }

    private void GuardArrow(ArrowExpressionClauseSyntax arrow)
    {
        bool returns = arrow.Expression is not ThrowExpressionSyntax && arrow.Parent switch
        {
            MethodDeclarationSyntax method => ReturnsValue(method.ReturnType, method.Modifiers),
            LocalFunctionStatementSyntax function => ReturnsValue(function.ReturnType, function.Modifiers),
            OperatorDeclarationSyntax op => ReturnsValue(op.ReturnType, op.Modifiers),
            AccessorDeclarationSyntax accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration),
            ConstructorDeclarationSyntax or DestructorDeclarationSyntax => false,
            _ => true,
        };
        bool isProperty = arrow.Parent is BasePropertyDeclarationSyntax;
        edits.Replace(arrow.ArrowToken.Span, (isProperty ? "{get" : "") + EnterFunction(arrow.Expression)
            + (returns ? "return " : ""));
        edits.After(arrow.Parent!.Span.End, LeaveFunction + (isProperty ? "}" : ""));
    }

    private void GuardLambda(LambdaExpressionSyntax lambda, ExpressionSyntax body)
    {
        if (model.Value.GetSymbolInfo(lambda).Symbol is not IMethodSymbol method
            || lambda.AncestorsAndSelf().OfType<LambdaExpressionSyntax>().Any(IsExpressionTree))
        {
            return;
        }

        bool returns = body is not ThrowExpressionSyntax && !method.ReturnsVoid
            && !(method.IsAsync && method.ReturnType is INamedTypeSymbol { IsGenericType: false });
        (string enter, string leave) = MayRecurse(body) ? (EnterFunction(body), LeaveFunction) : ($"{{{Runtime}.Poll();", "}");
        edits.Replace(lambda.ArrowToken.Span, "=>" + enter + (returns ? "return " : ""));
        edits.After(body.Span.End, ";" + leave);
    }

    // "class Node { Node next = new Node(); }" recurses without ever entering a constructor's body.
    private void GuardInitializer(ExpressionSyntax value)
    {
        if (value is not InitializerExpressionSyntax)
        {
            edits.Wrap(value.Span, $"{Runtime}.Enter({Runtime}.At)>=0?(", "):throw null");
        }
    }

    private bool IsExpressionTree(LambdaExpressionSyntax lambda) =>
        model.Value.GetTypeInfo(lambda).ConvertedType?.ContainingNamespace is { Name: "Expressions" };

    private static bool IsInstanceInitializer(SyntaxNode initializer) =>
        (initializer.Parent is VariableDeclaratorSyntax variable ? variable.Parent?.Parent : initializer.Parent)
            is MemberDeclarationSyntax { Parent: TypeDeclarationSyntax } member
        && !member.Modifiers.Any(SyntaxKind.StaticKeyword) && !member.Modifiers.Any(SyntaxKind.ConstKeyword);

    private static bool MayRecurse(ExpressionSyntax expression) =>
        expression.DescendantNodesAndSelf().Any(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);

    private static bool ReturnsValue(TypeSyntax type, SyntaxTokenList modifiers) => modifiers.Any(SyntaxKind.AsyncKeyword)
        ? type.GetLastToken().IsKind(SyntaxKind.GreaterThanToken)
        : !type.GetLastToken().IsKind(SyntaxKind.VoidKeyword);

    private string EnterFunction(SyntaxNode body) => $"{{long __caller={Runtime}.Enter({PositionOf(body)});try{{";

    private string PositionOf(SyntaxNode node) =>
        $"{SourceMap.Position(fileId, firstLine + node.SyntaxTree.GetMappedLineSpan(node.Span).StartLinePosition.Line)}L";
}
