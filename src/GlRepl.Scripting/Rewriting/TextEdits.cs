using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace GlRepl.Scripting.Rewriting;

/// <summary>Changes to a text that nest properly, provided that outer syntax is edited before inner.</summary>
internal sealed class TextEdits
{
    private readonly List<Edit> edits = [];

    public void Before(int position, string text) => Replace(new TextSpan(position, 0), text);

    public void After(int position, string text) => edits.Add(new Edit(position, 0, -edits.Count - 1, text));

    public void Replace(TextSpan span, string text) => edits.Add(new Edit(span.Start, span.Length, edits.Count, text));

    public void Wrap(TextSpan span, string before, string after)
    {
        Before(span.Start, before);
        After(span.End, after);
    }

    /// <summary>An edit inside a span that another one replaces is dropped.</summary>
    public string ApplyTo(string text)
    {
        edits.Sort((a, b) => a.Start != b.Start ? a.Start - b.Start : a.Order - b.Order);
        var result = new StringBuilder();
        int copied = 0;
        foreach (Edit edit in edits)
        {
            if (edit.Start >= copied)
            {
                result.Append(text, copied, edit.Start - copied).Append(edit.Text);
                copied = edit.Start + edit.Length;
            }
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }

    // At one position, closings (negative Order) come first, innermost first; then openings, outermost first.
    private sealed record Edit(int Start, int Length, int Order, string Text);
}
