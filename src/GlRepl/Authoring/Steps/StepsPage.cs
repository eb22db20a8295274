using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using GlRepl.Scripting.Editing;
using GlRepl.Scripting.Sources;

namespace GlRepl.Authoring.Steps;

/// <summary>The page: one file that holds its code, pictures, style and script. The steps go in as JSON.</summary>
internal static class StepsPage
{
    public const string Signature = """<meta name="generator" content="glrepl --steps">""";

    public static string Write(ScriptSource[] files, List<Step> steps)
    {
        int FileOf(SourceLocation place) => Math.Max(0, Array.FindIndex(files, file => file.Name == place.File));
        var data = new JsonObject
        {
            ["files"] = List(files.Select(file => new JsonObject
            {
                // The page may be published, and the author's folders are no part of it.
                ["name"] = Path.GetFileName(file.Name),
                ["lines"] = List(Highlight(file.Text).Select(line => (JsonNode)line)),
            })),
            ["steps"] = List(steps.Select(step => new JsonObject
            {
                ["file"] = FileOf(step.Place),
                ["width"] = step.Width,
                ["line"] = step.Place.Line,
                ["ran"] = List(step.Lines.Where(line => line.File == step.Place.File)
                    .Select(line => (JsonNode)line.Line)),
                ["calls"] = string.Join('\n', step.Calls),
            })),
        };

        // The default encoder escapes < and &, so no text can end the element that holds the JSON.
        using var template = new StreamReader(typeof(StepsPage).Assembly.GetManifestResourceStream("StepsPage.html")!);
        string[] parts = template.ReadToEnd().Split(["{title}", "{data}", "{pictures}"], StringSplitOptions.None);
        string pictures = string.Join('\n', steps.Select(step => Convert.ToBase64String(step.Png)));
        string? title = WebUtility.HtmlEncode(Path.GetFileName(files[0].Name));
        return string.Concat(parts[0], title, parts[1], data.ToJsonString(), parts[2], pictures, parts[3]);
    }

    private static JsonArray List(IEnumerable<JsonNode> items) => [.. items];

    /// <returns>HTML for each line, counted as the compiler counts them.</returns>
    private static string[] Highlight(string source)
    {
        string text = source.Replace("\f", " ").ReplaceLineEndings("\n").TrimEnd();
        var html = new StringBuilder();
        int copied = 0;
        var parts = Highlighter.Classify(text).Where(part => part.Start >= copied);
        foreach ((int start, int length, TextKind kind) in parts)
        {
            html.Append(WebUtility.HtmlEncode(text[copied..start]));
            copied = Math.Min(start + length, text.Length);
            html.AppendJoin('\n', text[start..copied].Split('\n')
                .Select(piece => $"<span class={kind}>{WebUtility.HtmlEncode(piece)}</span>"));
        }

        return html.Append(WebUtility.HtmlEncode(text[copied..])).ToString().Split('\n');
    }
}
