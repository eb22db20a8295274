using System.Text.RegularExpressions;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>Pasted C as text, for where its tree is rubble.</summary>
internal static partial class PastedText
{
    /// <summary>The same text, with spaces for comments and for what strings hold.</summary>
    public static string WithoutProse(string text) => Prose().Replace(text, found => found.Value[0] switch
    {
        '/' => Blanks(found.Value),
        '\'' => found.Value,
        _ => $"\"{Blanks(found.Value[1..^1])}\"",
    });

    /// <summary>The same text, with spaces for comments.</summary>
    public static string WithoutComments(string text) =>
        Prose().Replace(text, found => found.Value[0] == '/' ? Blanks(found.Value) : found.Value);

    /// <summary>The items of a list, which ends with the text or at a bracket that it did not open.</summary>
    public static List<string> Items(ReadOnlySpan<char> code)
    {
        List<string> items = [];
        for (int at = 0, start = 0, depth = 0; depth >= 0; at++)
        {
            depth = at == code.Length ? -1 : depth + NestingChange(code[at]);
            if (depth < 0 || (depth == 0 && code[at] == ','))
            {
                items.Add(code[start..at].Trim().ToString());
                start = at + 1;
            }
        }

        items.RemoveAll(item => item == "");
        return items;
    }

    private static int NestingChange(char c) => c switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };

    private static string Blanks(string text) => string.Concat(text.Select(c => c is '\n' or '\r' ? c : ' '));

    [GeneratedRegex(""""
        """[\s\S]*?"""|@"(""|[^"])*"|"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])'|//.*|/\*[\s\S]*?(\*/|\z)
        """")]
    private static partial Regex Prose();
}
