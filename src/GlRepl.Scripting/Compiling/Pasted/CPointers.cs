using System.Text.RegularExpressions;
using static GlRepl.Scripting.Compiling.Pasted.Quoting;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>The C# for pointers, addresses and the indexing of arrays.</summary>
internal static partial class CPointers
{
    /// <summary>The type that stands for a pointer to this one.</summary>
    public static string InPlaceOf(string type) => type switch
    {
        "char" or "GLchar" => "string",
        "void" or "GLvoid" => nameof(GlPointer),
        ['G', 'L', 'U', ..] => type,
        _ => $"{type}[]",
    };

    public static Advice? Explain(Mistake mistake) => (mistake.Id, mistake.Node) switch
    {
        ("CS0212" or "CS0214" or "CS0211" or "CS8500", _) => ForPointer(mistake),
        ("CS1615", { Parent: ArgumentSyntax { RefKindKeyword.Text: "ref" } argument }) when IsGlCall(argument) =>
            ForAddress(mistake, argument.Expression, argument),
        ("CS0022", ElementAccessExpressionSyntax access) => ForIndices(mistake, access),
        ("CS0193", PrefixUnaryExpressionSyntax read) => ForRead(mistake, read),
        ("CS0193", MemberAccessExpressionSyntax member) =>
            $"C# has no ->. {Replace(member, $"{member.Expression}.{member.Name}")}",
        ("CS0023", PostfixUnaryExpressionSyntax { OperatorToken.Text: "++", Operand: var array } step)
            when mistake.TypeOf(array) is IArrayTypeSymbol => ForStep(step, array),
        ("CS0029", ExpressionSyntax { Parent: AssignmentExpressionSyntax { Left: var name } })
            when mistake.Says("'string' to 'byte[]'") => $"GL gives text as a string. Declare {name} as one.",

        // Outside a function, "Type *name" reads as a product.
        ("CS0119" or "CS0118", { Parent: BinaryExpressionSyntax { OperatorToken.Text: "*" } product } type)
            when product.Left == type => ForPointerType(type.ToString()),
        _ => null,
    };

    private static Advice? ForPointer(Mistake mistake)
    {
        SyntaxNode node = mistake.Node;
        if (node.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { Identifier.Text: "main" } main
            && main.ParameterList.Span.Contains(node.Span))
        {
            return CDeclarations.NoMain;
        }

        ArgumentSyntax? argument = node.FirstAncestorOrSelf<ArgumentSyntax>(IsOfCall);
        if (argument is not null && CalledName(argument) is "glutInit" or "Init")
        {
            return CNames.NoArguments;
        }

        if (node.FirstAncestorOrSelf<CastExpressionSyntax>(cast => cast.Type is PointerTypeSyntax) is { } cast)
        {
            return CNames.ForAllocation(mistake, cast.Expression) ?? (argument is not null && IsGlCall(argument)
                ? $"GL takes an array or a byte offset as it is. Leave out ({cast.Type})."
                : $"C# has arrays where C has pointers, and they need no cast. Leave out ({cast.Type}).");
        }

        if (argument?.Expression is PrefixUnaryExpressionSyntax { OperatorToken.Text: "&" } address)
        {
            return ForAddress(mistake, address.Operand, argument);
        }

        if (node.FirstAncestorOrSelf<PointerTypeSyntax>() is { } pointer)
        {
            return ForPointerType($"{pointer.ElementType}");
        }

        // Each use of a pointer is an error too, until its declaration is mended.
        ISymbol? used = node.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>()
            .FirstOrDefault(name => mistake.TypeOf(name) is IPointerTypeSymbol) is { } name
            ? mistake.Model.GetSymbolInfo(name).Symbol
            : null;
        return used?.DeclaringSyntaxReferences.Length > 0 ? Advice.None : null;
    }

    public static string ForPointerType(string type) => type switch
    {
        "char" or "GLchar" => $"Text is a string in C#. Write string in place of {type} *.",
        "void" or "GLvoid" => $"C# needs the real type in place of {type} *: an array, or int for a GLUT font.",
        ['G', 'L', 'U', ..] => $"A {type} is an object in C#. Leave out the *.",
        _ => $"C# has arrays where C has pointers. Write {type}[] in place of {type} *, or ref {type} for one value.",
    };

    private static string ForRead(Mistake mistake, PrefixUnaryExpressionSyntax read) =>
        mistake.TypeOf(read.Operand) is IArrayTypeSymbol or { SpecialType: SpecialType.System_String }
            ? $"An array is read by its index. {Replace(read, $"{Operand(read.Operand)}[0]")}"
            : $"This is the value itself, and no pointer. {Replace(read, Brief(read.Operand))}";

    private static string ForStep(PostfixUnaryExpressionSyntax step, ExpressionSyntax array) =>
        step.Parent is ExpressionStatementSyntax or ForStatementSyntax
            ? $"An array does not move. {Replace(step, $"{array} = {array}[1..]")} That is a copy, to read from."
            : $"An array does not move. Count with an int at = 0, and write {array}[at++] in place of *{step}.";

    private static string ForAddress(Mistake mistake, ExpressionSyntax target, ArgumentSyntax argument)
    {
        string called = CalledName(argument);
        (ExpressionSyntax array, List<ExpressionSyntax> indices) = Indexing(target);
        bool isJagged = mistake.TypeOf(array) is IArrayTypeSymbol { ElementType: IArrayTypeSymbol };
        if (!IsGlCall(argument))
        {
            return indices.Count == 0
                ? $"C# passes a variable with ref. Write ref {target}, and declare the parameter with ref too."
                : $"C# has arrays where C has pointers. {Replace(argument, Rest(mistake, target, array, indices))}";
        }

        string fix = called.EndsWith("Project", StringComparison.Ordinal) ? $"out {target}"
            : indices.Count == 0 ? WritesResult().IsMatch(called) ? $"out {target}" : $"new[] {{ {target} }}"
            : indices.TrueForAll(IsZero) ? $"{array}"
            : indices.Count > 1 && !isJagged ? PointerTo(array, indices, indices.Count)
            : Rest(mistake, target, array, indices);
        return $"GL takes no address here. In place of {Brief(argument)}, pass \"{fix}\"."
            + (isJagged && fix == $"{array}" ? " It must be a rectangular array, declared with [,]." : "");
    }

    /// <summary>The elements from this one to the end of its row.</summary>
    private static string Rest(
        Mistake mistake, ExpressionSyntax element, ExpressionSyntax array, List<ExpressionSyntax> indices)
    {
        string row = mistake.TypeOf(array) is IArrayTypeSymbol { Rank: 2 } && indices.Count == 2
            ? CopyOfRow(array, indices[0])
            : Brief(((ElementAccessExpressionSyntax)element).Expression);
        return IsZero(indices[^1]) ? row : $"{row}[{Operand(indices[^1])}..]";
    }

    private static Advice? ForIndices(Mistake mistake, ElementAccessExpressionSyntax access)
    {
        ExpressionSyntax whole = access;
        while (whole.Parent is ElementAccessExpressionSyntax outer && outer.Expression == whole)
        {
            whole = outer;
        }

        if (whole.Parent is PrefixUnaryExpressionSyntax { OperatorToken.Text: "&", Parent: ArgumentSyntax addressed }
            && IsOfCall(addressed))
        {
            return ForAddress(mistake, whole, addressed);
        }

        (ExpressionSyntax array, List<ExpressionSyntax> indices) = Indexing(whole);
        int rank = (mistake.TypeOf(array) as IArrayTypeSymbol)?.Rank ?? 0;
        string start = $"{array} is a rectangular array, so its indices share one bracket";
        return rank < 2 || indices.Count > rank ? null
            : indices.Count == rank
                ? new Advice($"{start}. {Replace(whole, $"{array}[{string.Join(", ", indices)}]")[..^1]}, "
                    + "and likewise elsewhere.", $"{array}[,]")
            : whole.Parent is ArgumentSyntax argument && IsGlCall(argument)
                ? $"{start}: {array}[i, j]. To give GL one row, write {PointerTo(array, indices, rank)}."
            : rank == 2 ? $"{start}, and a row has to be copied. {Replace(whole, CopyOfRow(array, indices[0]))}"
            : null;
    }

    private static (ExpressionSyntax Array, List<ExpressionSyntax> Indices) Indexing(ExpressionSyntax element)
    {
        List<ExpressionSyntax> indices = [];
        for (; element is ElementAccessExpressionSyntax access; element = access.Expression)
        {
            indices.InsertRange(0, access.ArgumentList.Arguments.Select(index => index.Expression));
        }

        return (element, indices);
    }

    private static string PointerTo(ExpressionSyntax array, List<ExpressionSyntax> indices, int rank) =>
        $"(GlPointer){array}" + string.Concat(indices.Select((index, i) => IsZero(index) ? "" : $" + {Operand(index)}"
            + string.Concat(Enumerable.Range(i + 1, rank - i - 1).Select(side => $" * {array}.GetLength({side})"))));

    private static string CopyOfRow(ExpressionSyntax array, ExpressionSyntax row) =>
        $"Enumerable.Range(0, {array}.GetLength(1)).Select(column => {array}[{Brief(row)}, column]).ToArray()";

    private static bool IsZero(ExpressionSyntax index) => index.ToString() == "0";

    private static bool IsOfCall(ArgumentSyntax argument) => argument.Parent?.Parent is InvocationExpressionSyntax;

    private static bool IsGlCall(ArgumentSyntax argument) => argument.Parent?.Parent is InvocationExpressionSyntax call
        && call.Expression.ToString().StartsWith("gl", StringComparison.Ordinal);

    private static string CalledName(ArgumentSyntax argument) =>
        ((InvocationExpressionSyntax)argument.Parent!.Parent!).Expression.GetLastToken().Text;

    [GeneratedRegex("^(gl|glu)?(Gen|Get|ReadPixels)")]
    private static partial Regex WritesResult();
}
