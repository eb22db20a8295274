using System.Text.RegularExpressions;
using GlRepl.OpenGL;

namespace GlRepl.Tests.Prompting.Inspecting;

/// <summary>Runs each script of docs/diagnostics.md, with its mistake and with its fix.</summary>
public sealed class DiagnosticsPageTests : SandboxTests
{
    private static readonly string Page = ReadPage("diagnostics.md");

    private static readonly Match[] Samples =
        [.. Regex.Matches(Page, "```diff\n(?<diff>[^`]*)```\n\n```text\n(?<message>[^`]*)```").Cast<Match>()];

    public static IEnumerable<object[]> Headings =>
        Samples.Select((sample, i) => new object[] { i, HeadingOf(sample) });

    internal static string Folder => Path.Join(FindRoot(AppContext.BaseDirectory), "docs");

    internal static string ReadPage(string name) => File.ReadAllText(Path.Join(Folder, name)).ReplaceLineEndings("\n");

    [Fact]
    public void Every_warning_has_a_sample_and_every_sample_a_message()
    {
        // These need other files than a script, and are tested with what gives them.
        string[] elsewhere = ["model-incomplete", "events-ignored", .. ShaderMistakesPageTests.Ids];
        Assert.Empty(GlCatalog.Warnings.Except(Samples.Select(HeadingOf)).Except(elsewhere));
        Assert.Equal(Regex.Count(Page, "```diff"), Samples.Length);
    }

    [Theory]
    [MemberData(nameof(Headings))]
    public void The_mistake_gets_the_message_and_the_fix_gets_none(int number, string id)
    {
        string[] lines = Samples[number].Groups["diff"].Value.TrimEnd().Split('\n');
        string said = string.Join(' ', Run('+').Error.Split('\n').Where(line => !line.StartsWith(' '))).Trim();
        Assert.Equal(Regex.Replace(Samples[number].Groups["message"].Value, @"\s+", " ").Trim(), said);
        Assert.Contains($" {id}: ", said);
        Assert.Equal(new RunResult(0, "", ""), Run('-'));

        RunResult Run(char without) => Box.Run("--headless", "--strict",
            Box.Write("a.csx", string.Join('\n', lines.Where(line => line[0] != without).Select(line => line[1..]))));
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Join(folder, "GlRepl.sln")) ? folder : FindRoot(Directory.GetParent(folder)!.FullName);

    private static string HeadingOf(Match sample) =>
        Regex.Matches(Page[..sample.Index], "\n### (.*)")[^1].Groups[1].Value;
}
