using System.Text.RegularExpressions;
using static GlRepl.Scripting.Compiling.Pasted.Quoting;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>The C# for where C turns one kind of number into another, or into a truth, and C# does not.</summary>
internal static partial class CNumbers
{
    private const string NoTruth = "In C# a number is neither true nor false.";
    private const string NoNumber = "In C# true and false are no numbers.";

    public static Advice? Explain(Mistake mistake) => (mistake.Id, mistake.Node) switch
    {
        ("CS0664", var node) when mistake.Says("to type 'float'") => ForDouble(node),
        ("CS0266" or "CS1503", var node) when mistake.Says("'double' to 'float'") => ForDouble(node),
        ("CS0266", { Parent: CaseSwitchLabelSyntax { Parent.Parent: { } choice } }) when mistake.Says("'char'") =>
            new Advice(CDeclarations.KeyAsInt, choice),
        ("CS0266" or "CS1503" or "CS0031", ExpressionSyntax value)
            when mistake.IsNumber(value) && NumberType().Match(mistake.Message) is { Success: true } wanted =>
            ForCast(mistake, value, wanted.Groups["type"].Value),
        ("CS0029" or "CS0031" or "CS1503", ExpressionSyntax value)
            when mistake.Says("to 'bool'") || mistake.Says("a 'bool'") => ForCondition(mistake, value),
        ("CS0029" or "CS0030" or "CS1503", ExpressionSyntax value) when NumberType().IsMatch(mistake.Message)
            && (value is CastExpressionSyntax cast ? cast.Expression : value) is var truth && mistake.IsBool(truth) =>
            $"{NoNumber} {Replace(truth, AsNumber(truth))}",
        ("CS0023", PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not) => ForNot(mistake, not),
        ("CS0019", BinaryExpressionSyntax both) => ForOperator(mistake, both),
        ("CS0019", AssignmentExpressionSyntax sum) when mistake.IsNumber(sum.Left) && mistake.IsBool(sum.Right) =>
            $"{NoNumber} {Replace(sum.Right, AsNumber(sum.Right))}",
        ("CS1061", { Parent: MemberAccessExpressionSyntax { Expression: LiteralExpressionSyntax whole } number } name)
            when name.ToString() is "f" or "F" =>
            $"In C# a digit must follow the point. {Replace(number, $"{whole}.0f")}",
        _ => null,
    };

    private static Advice ForDouble(SyntaxNode node)
    {
        SyntaxNode value = node is AssignmentExpressionSyntax assignment ? assignment.Right : node;
        bool isLiteral = value is LiteralExpressionSyntax
            or PrefixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax };

        // A table of numbers that all lack their f is one mistake.
        SyntaxNode? table = isLiteral && value.Parent is InitializerExpressionSyntax or ExpressionElementSyntax
            ? value.FirstAncestorOrSelf<EqualsValueClauseSyntax>()
            : null;
        string fix = isLiteral ? $"{value.ToString().TrimEnd('d', 'D')}f" : $"(float){Operand(value)}";
        return new Advice($"{Brief(value)} is a double, which C# does not turn into a float unasked. "
            + $"Write {fix}{(table is null ? "" : ", and likewise the others")}.", table);
    }

    // This is no mistake of C's alone, so the compiler's words stay.
    private static string ForCast(Mistake mistake, ExpressionSyntax value, string type)
    {
        string said = mistake.Message.Split(". ")[0];
        if (value is AssignmentExpressionSyntax { OperatorToken.Text: [.. var operation and not "", '='] } compound)
        {
            string result = $"{compound.Left} {operation} {Operand(compound.Right)}";
            return $"{said}. {Replace(value, $"{compound.Left} = ({type})({result})")}";
        }

        string cast = $"({type}){Operand(value)}";
        bool overflows = mistake.Id == "CS0031"
            || (mistake.Model.GetConstantValue(value).Value is int and < 0 or uint && type != "long");
        return $"{said}. {Replace(value, overflows ? $"unchecked({cast})" : cast)}";
    }

    private static string? ForCondition(Mistake mistake, ExpressionSyntax value) =>
        value is LiteralExpressionSyntax { Token.Value: int number }
            ? $"{NoTruth} {Replace(value, number == 0 ? "false" : "true")}"
        : mistake.IsNumber(value) ? $"{NoTruth} Write {Compared(mistake, value, "!=")}{OrAsBool(value)}."
        : Compared(mistake, value, "!=") is { } test ? $"In C# only a bool is true or false. {Replace(value, test)}"
        : null;

    private static string? ForNot(Mistake mistake, PrefixUnaryExpressionSyntax not)
    {
        if (Compared(mistake, not.Operand, "==") is not { } test)
        {
            return null;
        }

        bool staysNumber = not.Parent switch
        {
            AssignmentExpressionSyntax assignment => mistake.IsNumber(assignment.Left),
            EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax variable } =>
                mistake.IsNumber(variable.Type),
            _ => false,
        };
        return !mistake.IsNumber(not.Operand) ? $"In C# only a bool is true or false. {Replace(not, test)}"
            : staysNumber ? $"{NoTruth} {Replace(not, $"{test} ? 1 : 0")}"
            : $"{NoTruth} Write {test}{OrAsBool(not.Operand)}.";
    }

    private static string? ForOperator(Mistake mistake, BinaryExpressionSyntax both)
    {
        (ExpressionSyntax left, string sign, ExpressionSyntax right) = (both.Left, both.OperatorToken.Text, both.Right);
        if (sign is not ("||" or "&&"))
        {
            return mistake.IsBool(left) && mistake.IsNumber(right) ? $"{NoNumber} {Replace(left, AsNumber(left))}"
                : mistake.IsNumber(left) && mistake.IsBool(right) ? $"{NoNumber} {Replace(right, AsNumber(right))}"
                : null;
        }

        if (mistake.IsNumber(left) && right.ToString().StartsWith("GL", StringComparison.Ordinal))
        {
            return $"{sign} is for true and false. Join bits with |, or compare each number with 0.";
        }

        (string? first, string? second) = (Compared(mistake, left, "!="), Compared(mistake, right, "!="));
        return (first ?? second) is null
            ? null
            : $"{NoTruth} {Replace(both, $"{first ?? Brief(left)} {sign} {second ?? Brief(right)}")}";
    }

    /// <returns>Null unless it is what C would test: a number, or what stands for a pointer.</returns>
    private static string? Compared(Mistake mistake, ExpressionSyntax value, string comparison) =>
        mistake.IsNumber(value) || mistake.TypeOf(value)?.Name is nameof(GlName) or nameof(GlEnum)
            ? $"{Operand(value)} {comparison} 0"
        : value is not LiteralExpressionSyntax && mistake.TypeOf(value) is { IsReferenceType: true }
            ? $"{Operand(value)} {comparison} null"
        : null;

    private static string OrAsBool(ExpressionSyntax value) =>
        value is IdentifierNameSyntax ? $", or declare {value} as a bool" : "";

    private static string AsNumber(ExpressionSyntax truth) => $"({Brief(truth)} ? 1 : 0)";

    [GeneratedRegex("to (type |a )?'(?<type>s?byte|u?short|u?int|u?long|char|float|double)'")]
    private static partial Regex NumberType();
}
