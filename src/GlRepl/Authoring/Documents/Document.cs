using System.Text.RegularExpressions;
using GlRepl.Scripting;
using GlRepl.Scripting.Sources;
using Markdig;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;

namespace GlRepl.Authoring.Documents;

/// <summary>The fences and figures of a Markdown text.</summary>
internal sealed partial class Document
{
    private static readonly MarkdownPipeline Pipeline = BuildPipeline();

    private readonly string[] lines;

    public Document(ScriptSource source)
    {
        Source = source;
        string text = source.Text.Replace("\r\n", "\n").Replace('\r', '\n');
        lines = text.Split('\n');
        try
        {
            MarkdownDocument parsed = Markdown.Parse(text, Pipeline);
            Fences = [.. parsed.Descendants<FencedCodeBlock>().Select(Read).OfType<Fence>()];
            Strays = [.. FindStrays(parsed).Select(source.Locate).Except(Fences.Select(fence => fence.Place))];
        }
        catch (ArgumentException)
        {
            // Markdig's one refusal.
            Mistakes.Add(new Problem("markdown", "The text is nested too deeply to be read.", source.Locate(0)));
        }
    }

    public ScriptSource Source { get; }

    public IReadOnlyList<Fence> Fences { get; } = [];

    /// <summary>The lines that look like the start of a csx fence, and are none.</summary>
    public IReadOnlyList<SourceLocation> Strays { get; } = [];

    /// <summary>What is wrong with how the fences are written.</summary>
    public List<Problem> Mistakes { get; } = [];

    /// <summary>Whether the paragraph or the HTML that holds a figure says how wide something is.</summary>
    public bool GivesWidth(Figure figure) => lines.Skip(figure.Place.Line - 1).TakeWhile(line => line.Trim() != "")
        .Any(line => line.Contains("width", StringComparison.OrdinalIgnoreCase));

    private static MarkdownPipeline BuildPipeline()
    {
        MarkdownPipelineBuilder builder = new MarkdownPipelineBuilder().UseYamlFrontMatter();
        builder.BlockParsers.Insert(0, new SiteBlockParser());
        return builder.Build();
    }

    private Fence? Read(FencedCodeBlock block)
    {
        if (FenceInfo.Read($"{block.Info} {block.Arguments}") is not var (language, words))
        {
            return null;
        }

        ScriptSource code = Source with { Text = CodeOf(block), FirstLine = block.Line + 2, Language = language };
        var fence = new Fence(code, Source.Locate(block.Line)) { IsFresh = language != Language.CSharp };
        if (block.ClosingFencedCharCount == 0)
        {
            Mistakes.Add(new Problem("fence", "This fence is never closed.", fence.Place));
        }

        foreach (string word in words)
        {
            try
            {
                fence = fence.With(word);
            }
            catch (FormatException e)
            {
                Mistakes.Add(new Problem("fence", e.Message, fence.Place));
            }
        }

        return fence.IsSkipped ? fence : fence with { Figures = [.. FigureLinks.After(block, Source)] };
    }

    // What is in a comment, or in a fence that shows Markdown, is not meant to run. A fence whose own marks are no
    // longer than the line's shows nothing: its end was forgotten.
    private IEnumerable<int> FindStrays(MarkdownDocument parsed)
    {
        Dictionary<int, LeafBlock> holders = [];
        foreach (LeafBlock block in parsed.Descendants<LeafBlock>())
        {
            int first = block is FencedCodeBlock ? block.Line + 1 : block.Line;
            for (int i = 0; i < block.Lines.Count; i++)
            {
                holders[first + i] = block;
            }
        }

        return Enumerable.Range(0, lines.Length).Where(line =>
            FenceStart().Match(lines[line]) is { Success: true } start && FenceInfo.Mentions(start.Groups["info"].Value)
            && !IsQuoted(start.Groups["marks"].Value, holders.GetValueOrDefault(line)));
    }

    private static bool IsQuoted(string marks, LeafBlock? holder) => holder switch
    {
        FencedCodeBlock outer => outer.FencedChar != marks[0] || outer.OpeningFencedCharCount > marks.Length,
        _ => holder is YamlFrontMatterBlock or HtmlBlock { Type: HtmlBlockType.Comment },
    };

    // In a list or a quotation, blanks stand for what Markdown took off each line, so that columns are the file's own.
    // They would change a verbatim string.
    private string CodeOf(FencedCodeBlock block)
    {
        string[] code = [.. Enumerable.Range(0, block.Lines.Count).Select(i => block.Lines.Lines[i].Slice.ToString())];
        bool mayPad = !code.Any(line => line.Replace("$", "").Contains("@\"", StringComparison.Ordinal));
        return string.Join('\n',
            code.Select((line, i) => mayPad ? line.PadLeft(lines[block.Line + 1 + i].Length) : line));
    }

    [GeneratedRegex(@"^([\s\d>:*+.)-]|<[^>]*>)*(?<marks>`{3,}|~{3,})(?<info>[^`]*)$", RegexOptions.NonBacktracking)]
    private static partial Regex FenceStart();
}
