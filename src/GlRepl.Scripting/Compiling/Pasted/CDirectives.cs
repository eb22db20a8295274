using System.Text.RegularExpressions;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>The C# for the lines of C's preprocessor.</summary>
internal static partial class CDirectives
{
    public const string NeedlessLine =
        "A script needs no such line: GL, GLU, GLUT and C's maths are there already. Delete it.";

    /// <param name="line">With the lines that continue it, and without comments.</param>
    /// <param name="earlier">The code before it.</param>
    public static string? Explain(string line, string earlier) =>
        OwnHeader().Match(line) is { Success: true } header && !SystemHeader().IsMatch(header.Groups["name"].Value)
            ? ForHeader(header.Groups["name"].Value)
        : Needless().IsMatch(line) ? NeedlessLine
        : Define().Match(line) is { Success: true } define ? ForMacro(define)
        : Condition().Match(line) is { Success: true } condition ? ForCondition(condition, earlier)
        : null;

    private static string ForHeader(string name)
    {
        string script = Path.ChangeExtension(name, ".csx");
        return $"C# has no headers. If {name} has only prototypes and other #includes, delete this line. Otherwise put "
            + $"its code here, or in {script} with #load \"{script}\" as this script's first line.";
    }

    private static string ForMacro(Match define)
    {
        (string name, string value) = (define.Groups["name"].Value, define.Groups["value"].Value.Trim());
        if (define.Groups["parameters"] is { Success: true, Value: var names })
        {
            string parameters = string.Join(", ", PastedText.Items(names).Select(parameter => $"float {parameter}"));
            string function = value.Contains(';') || value.StartsWith("gl", StringComparison.Ordinal)
                ? $"void {name}({parameters}) {{ {Quoting.Brief(value.TrimEnd(';'))}; }}"
                : $"float {name}({parameters}) => {Quoting.Brief(value)};";
            return $"C# has no macros. Make {name} a function, with the types that it needs: {function}";
        }

        if (value == "")
        {
            return $"C# has no macros. Delete this line, and {name} wherever the code has it. "
                + "If only #if asks for it, move the line to the top instead.";
        }

        value = BarePoint().Replace(value, "${0}0");
        string type = TypeOfConstant(SyntaxFactory.ParseExpression(value)) is { } known ? $"const {known}" : "var";
        return $"C# has no macros. Write {type} {name} = {Quoting.Brief(value)};";
    }

    private static string? TypeOfConstant(ExpressionSyntax value) => value switch
    {
        LiteralExpressionSyntax literal => literal.Token.Value switch
        {
            int => "int",
            float => "float",
            double => "double",
            char => "char",
            string => "string",
            _ => null,
        },
        PrefixUnaryExpressionSyntax signed => TypeOfConstant(signed.Operand),
        ParenthesizedExpressionSyntax bracketed => TypeOfConstant(bracketed.Expression),
        IdentifierNameSyntax name when name.Identifier.Text.StartsWith("GL_", StringComparison.Ordinal) => "int",
        BinaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "*" or "/" or "<<" or "|" } both
            when TypeOfConstant(both.Left) is var type && type == TypeOfConstant(both.Right) => type,
        _ => null,
    };

    // In C#, #if knows nothing of GL's names or of constants, and would leave out the very code that is wanted.
    private static string ForCondition(Match condition, string earlier)
    {
        string Truth(string name) =>
            AlwaysDefined().IsMatch(name) || Regex.IsMatch(earlier, $@"(#\s*define|\bconst\s+\w+)\s+{name}\b")
                ? "true"
                : "false";
        string test = condition.Groups["test"].Value.Trim();
        string written = condition.Groups["kind"].Value switch
        {
            "ifdef" => $"if {Truth(Regex.Escape(test))}",
            "ifndef" => $"if {(Truth(Regex.Escape(test)) == "true" ? "false" : "true")}",
            var kind when test is "0" or "1" => $"{kind} {(test == "1" ? "true" : "false")}",
            var kind when Defined().IsMatch(test) =>
                $"{kind} {Defined().Replace(test, found => Truth(found.Groups["name"].Value))}",
            _ => "",
        };
        return written == ""
            ? "In C# #if compares no numbers. Write #if true or #if false, whichever holds."
            : $"In C# #if takes only true, false and names that are defined with no value. Write #{written}.";
    }

    [GeneratedRegex(@"(?<![\w.])\d+\.(?![\d.])")]
    private static partial Regex BarePoint();

    [GeneratedRegex(@"^#\s*include\s*""(?<name>[^""]+)""")]
    private static partial Regex OwnHeader();

    [GeneratedRegex(@"(^|/)(gl|glu|glut|glext|freeglut|glew|glad|glfw3|math|std\w+|string|time|windows|pch)\.h$",
        RegexOptions.IgnoreCase)]
    private static partial Regex SystemHeader();

    [GeneratedRegex(@"^#\s*(include\b|pragma\s+(once|comment)\b|define\s+(GLEW_STATIC|GL_\w+|_USE_MATH_DEFINES)$)")]
    private static partial Regex Needless();

    [GeneratedRegex(@"^#\s*define\s+(?<name>\w+)(\((?<parameters>[^)]*)\))?(?<value>.*)$")]
    private static partial Regex Define();

    [GeneratedRegex(@"^#\s*(?<kind>ifdef|ifndef|if|elif)\b(?<test>.+)$")]
    private static partial Regex Condition();

    [GeneratedRegex(@"\bdefined\s*(\(\s*(?<name>\w+)\s*\)|(?<name>\w+))")]
    private static partial Regex Defined();

    [GeneratedRegex("^(GLU?T?_(?!ES_|VERSION_4)|M_PI$)")]
    private static partial Regex AlwaysDefined();
}
