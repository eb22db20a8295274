using System.Text.RegularExpressions;
using static GlRepl.Scripting.Compiling.Pasted.Quoting;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>The C# for the names of C's library, and of the libraries that open windows and load GL.</summary>
internal static partial class CNames
{
    public const string NoArguments = "Call glutInit() with no arguments.";

    private const string NoLoader = "A script needs no loader: every command is there already.";

    private const string Glfw = "GLFW is for C and C++: save the program as a.cpp and run glrepl a.cpp. "
        + "A script has its window already: leave out GLFW's calls, and put the body of the render loop in "
        + "screen.Animate(seconds => { … });";

    public static Advice? Explain(Mistake mistake)
    {
        if (mistake.Id is not ("CS0103" or "CS0246" or "CS0432") || mistake.Node is not IdentifierNameSyntax node)
        {
            return null;
        }

        string name = node.Identifier.ValueText;
        if (node.Ancestors().OfType<InvocationExpressionSyntax>().Any(call => PrintfCalls.IsOne(call.Expression))
            && name is "stderr" or "stdout")
        {
            return Advice.None;
        }

        return name switch
        {
            _ when name.StartsWith("glfw", StringComparison.OrdinalIgnoreCase) => Advice.Once(Glfw),
            _ when Loader().IsMatch(name) => $"{NoLoader} Delete the statement.",
            _ when LoaderTest().IsMatch(name) => $"{NoLoader} {Replace(node, "true")}",
            "std" or "glm" => Advice.Once($"{name} is C++'s: save the program as a.cpp and run glrepl a.cpp. "
                + "A script has Console.WriteLine, List<T>, Vector3 and Matrix4x4."),
            "argc" or "argv" => ForArguments(node),
            "GLvoid" => "Write void for GLvoid.",
            "size_t" => "C# has no size_t. Write int.",
            "_GLUfuncptr" or "GLUfuncptr" => $"A function is passed as it is. Leave out ({name}).",
            _ when node.Parent is InvocationExpressionSyntax call && ForCall(mistake, name, call) is { } said => said,
            _ => Spelling(name) is { } spelling ? $"C# has no {name}. Write {spelling}." : null,
        };
    }

    /// <returns>Null unless the value is a call of malloc or calloc.</returns>
    public static string? ForAllocation(Mistake mistake, ExpressionSyntax value)
    {
        if (value is not InvocationExpressionSyntax call || call.Expression.ToString() is not ("malloc" or "calloc")
            || mistake.Model.GetSymbolInfo(call).Symbol is not null)
        {
            return null;
        }

        List<ExpressionSyntax> factors = [.. call.ArgumentList.Arguments.SelectMany(size => Factors(size.Expression))];
        var cast = call.Parent as CastExpressionSyntax;
        SizeOfExpressionSyntax? unit = factors.OfType<SizeOfExpressionSyntax>().FirstOrDefault();
        string type = (unit?.Type ?? (cast?.Type as PointerTypeSyntax)?.ElementType)?.ToString() ?? "byte";
        string count = string.Join(" * ", factors.Where(factor => factor != unit).Select(Brief).DefaultIfEmpty("1"));
        return $"C# has no {call.Expression}. {Replace(cast ?? value, $"new {type}[{count}]")} Nothing needs freeing.";
    }

    private static IEnumerable<ExpressionSyntax> Factors(ExpressionSyntax size) =>
        size is BinaryExpressionSyntax { OperatorToken.Text: "*" } product
            ? [.. Factors(product.Left), product.Right]
            : [size];

    private static string ForArguments(IdentifierNameSyntax node)
    {
        const string Lack = "A script has no argc or argv: the words after -- on the command line are in Args.";
        string? called = node.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.Expression.ToString();
        return called is "glutInit" or "glut.Init" ? NoArguments
            : node.Parent is not ElementAccessExpressionSyntax { ArgumentList.Arguments: [var index] } word
                || word.Expression != node
                ? $"{Lack} {Replace(node, node.Identifier.Text == "argc" ? "(Args.Count + 1)" : "Args")}"
            : index.Expression switch
            {
                LiteralExpressionSyntax { Token.Value: 0 } =>
                    $"A script has no argv. {Replace(word, "\"My program\"")}",
                LiteralExpressionSyntax { Token.Value: int number } => $"{Lack} {Replace(word, $"Args[{number - 1}]")}",
                _ => $"{Lack} {Replace(word, $"Args[{Operand(index.Expression)} - 1]")}",
            };
    }

    private static string? ForCall(Mistake mistake, string name, InvocationExpressionSyntax call)
    {
        string[] given = [.. call.ArgumentList.Arguments.Select(argument => Operand(argument.Expression))];
        string? code = (name, given) switch
        {
            ("puts", [var text]) => $"Console.WriteLine({text})",
            ("putchar", [var character]) => $"Console.Write((char){character})",
            ("strlen", [var text]) => $"{text}.Length",
            ("strcmp", [var first, var second]) => $"string.CompareOrdinal({first}, {second})",
            ("strcpy", [var to, var from]) => $"{to} = {from}",
            ("atoi", [var text]) => $"int.Parse({text})",
            ("atof", [var text]) => $"double.Parse({text})",
            ("time", _) => "Environment.TickCount",
            ("random", []) => "rand()",
            ("drand48", []) => "(rand() / (RAND_MAX + 1.0))",
            ("abort", []) => "exit(1)",
            ("memset", [var array, "0", _]) => $"Array.Clear({array})",
            ("memcpy" or "memmove", [var to, var from, var bytes]) => $"Buffer.BlockCopy({from}, 0, {to}, 0, {bytes})",
            ("fmin" or "fminf" or "min", [var a, var b]) => $"Math.Min({a}, {b})",
            ("fmax" or "fmaxf" or "max", [var a, var b]) => $"Math.Max({a}, {b})",
            ("assert", [_]) => $"if (!({Brief(call.ArgumentList.Arguments[0])})) exit(1)",
            _ => PrintfCalls.Translate(call),
        };
        return code is not null ? $"C# has no {name}. {Replace(call, code)}"
            : name is "free" or "fflush" ? $"C# needs no {name}. Delete the statement."
            : ForAllocation(mistake, call);
    }

    private static string? Spelling(string name) => name switch
    {
        "NULL" or "nullptr" => "null",
        "TRUE" => "true",
        "FALSE" => "false",
        "EXIT_SUCCESS" => "0",
        "EXIT_FAILURE" => "1",
        "M_PI_2" => "(M_PI / 2)",
        "M_PI_4" => "(M_PI / 4)",
        "M_SQRT2" => "sqrt(2)",
        "printf" or "fprintf" or "cout" => "Console.WriteLine($\"x is {x}\")",
        "sprintf" or "snprintf" => "text = $\"x is {x}\"",
        _ => null,
    };

    [GeneratedRegex("^(glew[A-Z]|gladLoad|GLEW_OK$|GLADloadproc$)")]
    private static partial Regex Loader();

    [GeneratedRegex("^(GLEW|GLAD_GL)_")]
    private static partial Regex LoaderTest();
}
