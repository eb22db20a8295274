namespace GlRepl.Scripting.Compiling;

/// <summary>Advice for a list, or another collection, that is given to GL where C has a pointer.</summary>
internal static class CollectionArguments
{
    /// <returns>Null if the error is another.</returns>
    public static string? Explain(Mistake mistake)
    {
        if (mistake.Id is not ("CS1503" or "CS0411"))
        {
            return null;
        }

        // The error is at an argument, or at the name of a generic overload.
        SemanticModel model = mistake.Model;
        SyntaxNode node = mistake.Node.Parent as ArgumentSyntax ?? mistake.Node;
        InvocationExpressionSyntax? call = node.FirstAncestorOrSelf<InvocationExpressionSyntax>();
        if (call is null || !model.GetMemberGroup(call.Expression).Any(GlSymbols.IsOurs))
        {
            return null;
        }

        IEnumerable<ArgumentSyntax> suspects = node is ArgumentSyntax blamed ? [blamed] : call.ArgumentList.Arguments;
        foreach (ExpressionSyntax value in suspects.Select(argument => argument.Expression))
        {
            if (model.GetTypeInfo(value).Type is INamedTypeSymbol type && HoldsPlainValues(type))
            {
                string name = type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
                string operand = value is NameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax
                    ? $"{value}"
                    : $"({value})";
                return $"GL takes an array, and {name} is not one. Write {operand}.ToArray(). "
                    + "That is a copy, so give it to GL again after a change.";
            }
        }

        return null;
    }

    private static bool HoldsPlainValues(INamedTypeSymbol type) =>
        type.SpecialType != SpecialType.System_String && type.AllInterfaces.Append(type).Any(candidate =>
            candidate.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
            && candidate.TypeArguments[0].IsUnmanagedType);
}
