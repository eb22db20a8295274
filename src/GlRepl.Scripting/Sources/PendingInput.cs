using System.Text;

namespace GlRepl.Scripting.Sources;

/// <summary>Collects lines until they make a whole input.</summary>
internal sealed class PendingInput
{
    // Up to here, parsing everything again after each line costs nothing worth saving.
    private const int ShortLength = 4096;

    private readonly StringBuilder text = new();
    private int openBrackets;

    public bool IsEmpty { get; private set; } = true;

    public string Text => text.ToString();

    /// <returns>Whether the input is now complete.</returns>
    public bool Add(string line)
    {
        text.Append(IsEmpty ? "" : "\n").Append(line);
        IsEmpty = false;
        if (text.Length > ScriptLimits.MaxLength)
        {
            return true;
        }

        // A line is lexed alone, so a bracket in a comment or string of several lines may count. Hence the exact test
        // still runs whenever the length passes a power of two.
        openBrackets += SyntaxFactory.ParseTokens(line).Sum(ScriptLimits.NestingChange);
        bool hasDoubled = int.Log2(text.Length) > int.Log2(Math.Max(0, text.Length - line.Length - 1));
        return (text.Length <= ShortLength || openBrackets <= 0 || hasDoubled) && ScriptSyntax.IsComplete(Text);
    }
}
