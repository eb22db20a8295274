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
        if (!(writes || name is "Delete" or "Move" or "Copy" or "Replace" or "Start" or "ReadLine" or "ReadKey")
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
            case "System.IO.File" or "System.IO.Directory" or "System.Diagnostics.Process"
                when call.Parent is ExpressionStatementSyntax { SemicolonToken.Span.IsEmpty: var isClosing }
                    && (!isClosing || method.ReturnsVoid):
                string test = $"if(!{Instrumenter.Runtime}.{nameof(ScriptRuntime.IsRepeating)})";
                edits.Wrap(call.Span, test, isClosing ? ";" : "");
                break;
        }
    }
}
