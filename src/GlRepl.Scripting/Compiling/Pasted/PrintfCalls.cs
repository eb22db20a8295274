using System.Text.RegularExpressions;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>Turns a call of printf or its kin into C#.</summary>
internal static partial class PrintfCalls
{
    public static bool IsOne(ExpressionSyntax callee) =>
        callee.ToString() is "printf" or "fprintf" or "sprintf" or "snprintf" or "fflush";

    /// <returns>Null if it is another call, or its format is not written out or does not fit its values.</returns>
    public static string? Translate(InvocationExpressionSyntax call)
    {
        ExpressionSyntax[] given = [.. call.ArgumentList.Arguments.Select(argument => argument.Expression)];
        return (call.Expression.ToString(), given) switch
        {
            ("printf", _) when Text(given) is { } text => $"Console.Write({text})",
            ("fprintf", [var file, .. var rest]) when Text(rest) is { } text =>
                $"Console{(file.ToString() == "stderr" ? ".Error" : "")}.Write({text})",
            ("sprintf", [var target, .. var rest]) when Text(rest) is { } text => $"{target} = {text}",
            ("snprintf", [var target, _, .. var rest]) when Text(rest) is { } text => $"{target} = {text}",
            _ => null,
        };
    }

    private static string? Text(ExpressionSyntax[] given)
    {
        if (given is not [LiteralExpressionSyntax { Token: { Value: string, Text: var format } }, .. var values]
            || Conversion().Matches(format).Count(found => found.Value != "%%") != values.Length)
        {
            return null;
        }

        int next = 0;
        string escaped = values is [] ? format : "$" + format.Replace("{", "{{").Replace("}", "}}");
        return Conversion().Replace(escaped, found => found.Value == "%%" ? "%" : Hole(found, values[next++]));
    }

    private static string Hole(Match conversion, ExpressionSyntax value)
    {
        (string flags, string width) = (conversion.Groups["flags"].Value, conversion.Groups["width"].Value);
        (string digits, string kind) = (conversion.Groups["digits"].Value, conversion.Groups["kind"].Value);
        bool padsWithZeros = flags.Contains('0') && kind is "d" or "i" or "u" or "x" or "X";
        string format = kind switch
        {
            "f" or "e" or "g" => $":{kind.ToUpperInvariant()}{(digits == "" ? "6" : digits)}",
            "x" or "X" => $":{kind}{(padsWithZeros ? width : "")}",
            _ => padsWithZeros ? $":D{width}" : "",
        };
        string alignment = width == "" || padsWithZeros ? "" : $",{(flags.Contains('-') ? "-" : "")}{width}";
        string shown = kind == "c" ? $"(char){Quoting.Operand(value)}"
            : value is ConditionalExpressionSyntax ? Quoting.Operand(value)
            : Quoting.Brief(value);
        return $"{{{shown}{alignment}{format}}}";
    }

    [GeneratedRegex(@"%%|%(?<flags>[-+ #0]*)(?<width>\d*)(\.(?<digits>\d*))?[hlz]*(?<kind>[diufegxXscp])")]
    private static partial Regex Conversion();
}
