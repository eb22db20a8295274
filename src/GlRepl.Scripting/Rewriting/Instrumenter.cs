using GlRepl.Scripting.Live;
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

    private const string LeaveFunction =
        "}catch(global::System.Exception __e)when(" + Runtime + ".Passing(__e,__caller))"
        + "{throw;}finally{" + Runtime + ".At=__caller;}}";

    private readonly TextEdits edits = new();
    private readonly Lazy<SemanticModel> model;
    private readonly int fileId;
    private readonly int firstLine;
    private readonly FunctionLinks? links;
    private readonly bool isOutlived;
    private int memberIndex;

    private Instrumenter(
        CSharpCompilation compilation, SyntaxTree tree, ScriptSource source, FunctionLinks? links, bool isOutlived)
    {
        // Binding costs as much as compiling, so only a few kinds of expression ask for it.
        model = new Lazy<SemanticModel>(() => compilation.GetSemanticModel(tree));
        (fileId, firstLine, this.links, this.isOutlived) = (source.FileId, source.FirstLine, links, isOutlived);
        memberIndex = compilation.SyntaxTrees.TakeWhile(other => other != tree)
            .Sum(earlier => earlier.GetCompilationUnitRoot().Members.Count);
    }

    /// <param name="links">Null if no submission comes before or after this one.</param>
    /// <param name="isOutlived">Whether its static variables will have to be emptied.</param>
    public static string Rewrite(
        CSharpCompilation compilation, SyntaxTree tree, ScriptSource source, FunctionLinks? links, bool isOutlived)
    {
        var instrumenter = new Instrumenter(compilation, tree, source, links, isOutlived);
        foreach (SyntaxNode node in tree.GetRoot().DescendantNodes())
        {
            instrumenter.Visit(node);
        }

        return instrumenter.edits.ApplyTo(tree.ToString());
    }

    /// <summary>Such a lambda cannot hold statements, and is left as it is.</summary>
    public static bool IsInExpressionTree(LambdaExpressionSyntax lambda, SemanticModel model) =>
        lambda.AncestorsAndSelf().OfType<LambdaExpressionSyntax>()
            .Any(outer => model.GetTypeInfo(outer).ConvertedType?.ContainingNamespace is { Name: "Expressions" });

    private void Visit(SyntaxNode node)
    {
        if (isOutlived && node is MemberDeclarationSyntax declaration)
        {
            StaticHolders.Report(declaration, fileId, edits);
        }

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
                FileReads.Report(call, call.Expression, call.ArgumentList, model, edits);
                SideEffects.Guard(call, call.Expression, call.ArgumentList, model, edits);
                break;
            case ObjectCreationExpressionSyntax { ArgumentList: { } arguments } creation:
                FileReads.Report(creation, creation.Type, arguments, model, edits);
                SideEffects.Guard(creation, creation.Type, arguments, model, edits);
                break;
            case SimpleNameSyntax name:
                links?.CallOwnSubmission(name, model, edits);
                break;
        }
    }

    private void TrackTopLevel(SyntaxNode member)
    {
        if (memberIndex == 0 && links is not null)
        {
            edits.Before(member.SpanStart, links.Opening);
        }

        if (member is GlobalStatementSyntax or FieldDeclarationSyntax)
        {
            edits.Before(member.SpanStart, $"{Runtime}.Top({PositionOf(member)},{memberIndex});");
        }
        else if (member is MethodDeclarationSyntax function && links is not null)
        {
            edits.Before(member.SpanStart, links.CompanionsOf(function));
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

    private string Mark(StatementSyntax statement) => statement is GotoStatementSyntax
        ? $"{Runtime}.Step({PositionOf(statement)});"
        : $"{Runtime}.At={PositionOf(statement)};";

    private void GuardBody(BlockSyntax body)
    {
        // An iterator may not yield inside a try that has a catch.
        bool yields = FunctionText.Yields(body);
        string enter = yields ? $"{{{Runtime}.Enter({PositionOf(body)});" : EnterFunction(body);
        edits.Wrap(body.Span, enter + links?.PrologueOf(body.Parent!), yields ? "}" : LeaveFunction);
    }

    private void GuardArrow(ArrowExpressionClauseSyntax arrow)
    {
        bool returns = arrow.Expression is not ThrowExpressionSyntax && arrow.Parent switch
        {
            MethodDeclarationSyntax method => FunctionText.ReturnsValue(method.ReturnType, method.Modifiers),
            LocalFunctionStatementSyntax function => FunctionText.ReturnsValue(function.ReturnType, function.Modifiers),
            OperatorDeclarationSyntax op => FunctionText.ReturnsValue(op.ReturnType, op.Modifiers),
            AccessorDeclarationSyntax accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration),
            ConstructorDeclarationSyntax or DestructorDeclarationSyntax => false,
            _ => true,
        };
        bool isProperty = arrow.Parent is BasePropertyDeclarationSyntax;
        edits.Replace(arrow.ArrowToken.Span, (isProperty ? "{get" : "") + EnterFunction(arrow.Expression)
            + links?.PrologueOf(arrow.Parent!) + (returns ? "return " : ""));
        edits.After(arrow.Parent!.Span.End, LeaveFunction + (isProperty ? "}" : ""));
    }

    private void GuardLambda(LambdaExpressionSyntax lambda, ExpressionSyntax body)
    {
        if (model.Value.GetSymbolInfo(lambda).Symbol is not IMethodSymbol method
            || IsInExpressionTree(lambda, model.Value))
        {
            return;
        }

        bool returns = body is not ThrowExpressionSyntax && !method.ReturnsVoid
            && !(method.IsAsync && method.ReturnType is INamedTypeSymbol { IsGenericType: false });
        (string enter, string leave) = MayRecurse(body)
            ? (EnterFunction(body), LeaveFunction)
            : ($"{{{Runtime}.Poll();", "}");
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

    private static bool IsInstanceInitializer(SyntaxNode initializer) =>
        (initializer.Parent is VariableDeclaratorSyntax variable ? variable.Parent?.Parent : initializer.Parent)
            is MemberDeclarationSyntax { Parent: TypeDeclarationSyntax } member
        && !member.Modifiers.Any(SyntaxKind.StaticKeyword) && !member.Modifiers.Any(SyntaxKind.ConstKeyword);

    private static bool MayRecurse(ExpressionSyntax expression) =>
        expression.DescendantNodesAndSelf()
            .Any(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);

    private string EnterFunction(SyntaxNode body) => $"{{long __caller={Runtime}.Enter({PositionOf(body)});try{{";

    private string PositionOf(SyntaxNode node)
    {
        int line = node.SyntaxTree.GetMappedLineSpan(node.Span).StartLinePosition.Line;
        return $"{SourceMap.Position(fileId, firstLine + line)}L";
    }
}
