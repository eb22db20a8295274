using GlRepl.Scripting.Running;

namespace GlRepl.Scripting.Rewriting;

/// <summary>Keeps a script that runs again for a control from changing files, or reading the user's input.</summary>
internal static class SideEffects
{
    public static void Guard(
        ExpressionSyntax call, ExpressionSyntax callee, ArgumentListSyntax arguments, Lazy<SemanticModel> model,
        TextEdits edits)
    {
        string name = callee.GetLastToken().Text;
        bool writes = name.StartsWith("WriteAll", StringComparison.Ordinal)
            || name.StartsWith("AppendAll", StringComparison.Ordinal)
            || name is "AppendText" or "Create" or "CreateText" or "OpenWrite" or nameof(StreamWriter);
        bool alters = name is "Delete" or "Move" or "MoveTo" or "Copy" or "CopyTo" or "Replace" or "Start";
        if (!(writes || alters || name is "ReadLine" or "ReadKey")
            || model.Value.GetSymbolInfo(call).Symbol is not IMethodSymbol method)
        {
            return;
        }

        switch (method.ContainingType.ToDisplayString())
        {
            case "System.IO.File" or "System.IO.StreamWriter" when writes:
                if (arguments.Arguments is [{ NameColon: null, Expression: var path }, ..]
                    && method.Parameters[0].Type.SpecialType == SpecialType.System_String)
                {
                    edits.Wrap(path.Span, $"{Instrumenter.Runtime}.{nameof(ScriptRuntime.Writes)}(", ")");
                }

                break;
            case "System.Console" when arguments.Arguments is [] or [{ Expression: LiteralExpressionSyntax }]:
                edits.Wrap(call.Span, $"{Instrumenter.Runtime}.{nameof(ScriptRuntime.Asks)}(()=>", ")");
                break;
            case "System.IO.File" or "System.IO.Directory" or "System.IO.FileInfo" or "System.IO.DirectoryInfo"
                or "System.IO.FileSystemInfo" or "System.Diagnostics.Process"
                when alters && BecomesStatement(call, method, model.Value):
                string test = $"if(!{Instrumenter.Runtime}.{nameof(ScriptRuntime.IsRepeating)})";
                edits.Wrap(call.Span, test, IsClosing(call.Parent) ? ";" : "");
                break;
        }
    }

    /// <summary>Whether nothing takes its value. The instrumenter gives a function's expression a block.</summary>
    private static bool BecomesStatement(ExpressionSyntax call, IMethodSymbol method, SemanticModel model) =>
        call.Parent switch
        {
            ExpressionStatementSyntax statement => !IsClosing(statement) || method.ReturnsVoid,
            ArrowExpressionClauseSyntax => method.ReturnsVoid,
            LambdaExpressionSyntax lambda => method.ReturnsVoid && !Instrumenter.IsInExpressionTree(lambda, model),
            _ => false,
        };

    /// <summary>A text's last expression has no semicolon, and its value is printed.</summary>
    private static bool IsClosing(SyntaxNode? node) =>
        node is ExpressionStatementSyntax { SemicolonToken.Span.IsEmpty: true };
}
