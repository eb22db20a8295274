using GlRepl.Scripting.Editing;

namespace GlRepl.Scripting.Rewriting;

/// <summary>
/// Makes a slice that is passed to GL behave like a C pointer into the array. In C#, <c>data[3..]</c> is a copy, and a
/// span cannot outlive the call.
/// </summary>
internal static class SliceArguments
{
    public static void KeepByReference(InvocationExpressionSyntax call, Lazy<SemanticModel> model, TextEdits edits)
    {
        foreach (ExpressionSyntax argument in call.ArgumentList.Arguments.Select(item => item.Expression))
        {
            if (argument is ElementAccessExpressionSyntax slice
                && slice.ArgumentList.Arguments is [{ Expression: RangeExpressionSyntax }]
                && model.Value.GetTypeInfo(slice) is { Type: IArrayTypeSymbol, ConvertedType.Name: nameof(GlPointer) })
            {
                edits.Wrap(slice.Span, $"global::{typeof(GlPointer).FullName}.From(", ")");
                edits.After(slice.Expression.Span.End, ".AsMemory()");
            }
            else if (argument is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax span }
                && span.Name.Identifier.Text == "AsSpan"
                && model.Value.GetTypeInfo(span.Expression).Type is IArrayTypeSymbol && KeepsPointer(call, model.Value))
            {
                edits.Replace(span.Name.Identifier.Span, "AsMemory");
            }
        }
    }

    private static bool KeepsPointer(InvocationExpressionSyntax call, SemanticModel model) =>
        GlSymbols.CommandName(model.GetMemberGroup(call.Expression).FirstOrDefault()) is { } name
        && GlReference.Find(name)?.Parameters.Any(parameter => parameter.IsKept) == true;
}
