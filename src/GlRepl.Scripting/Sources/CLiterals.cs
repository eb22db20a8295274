using System.Text.RegularExpressions;

namespace GlRepl.Scripting.Sources;

/// <summary>The string literals of C and C++.</summary>
internal static partial class CLiterals
{
    /// <summary>In the order written.</summary>
    public static IEnumerable<TextLine> LinesOf(ScriptSource source)
    {
        (int line, int counted) = (0, 0);
        foreach (Match token in Token().Matches(source.Text))
        {
            line += source.Text.AsSpan(counted..token.Index).Count('\n');
            counted = token.Index;
            bool isRaw = token.Groups["raw"].Success;
            string text = token.Groups[isRaw ? "raw" : "text"].Value.ReplaceLineEndings("\n");

            // Any other literal goes on to the next line only after a backslash.
            foreach ((int index, string written) in text.Split(isRaw ? "\n" : "\\\n").Index())
            {
                foreach (string part in TextLine.Split(isRaw ? written : Escape().Replace(written, Unescaped)))
                {
                    yield return new TextLine(part, source.Locate(line + index));
                }
            }
        }
    }

    /// <summary>The code with neither literals nor comments.</summary>
    public static string Without(string code) => Token().Replace(code, " ");

    private static string Unescaped(Match escape) => escape.ValueSpan[1] switch
    {
        'n' or 'r' or '0' => "\n",
        't' => "\t",
        var itself => $"{itself}",
    };

    // Comments and characters are matched so that the quotes in them start no literal.
    [GeneratedRegex("""
        //[^\n]* | /\*.*?\*/ | '(\\.|[^'\\\n])' | \b(u8)?R"(?<tag>\w*)\((?<raw>.*?)\)\k<tag>"
        | "(?<text>(\\\r\n|\\.|[^"\\\n])*)"
        """, RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    [GeneratedRegex(@"\\.")]
    private static partial Regex Escape();
}
