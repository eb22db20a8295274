using System.Text;
using GlRepl.Images;
using StbImageSharp;

namespace GlRepl.Tests.Authoring;

public sealed class DocumentTests : SandboxTests
{
    private const string Blue = "gl.ClearColor(0, 0.2, 1, 1); gl.Clear(GL_COLOR_BUFFER_BIT);";

    [Theory]
    [InlineData("docs/tutorial.md"), InlineData("docs/shader-tutorial.md"), InlineData("docs/figures.md")]
    public void The_tutorial_runs_and_its_figures_are_current(string page)
    {
        RunResult result = Box.Run("doc", "--check", Repository.PathOf(page));
        Assert.True(result.ExitCode == 0, result.Error);
        Assert.Matches(@"[1-9]\d* fences passed; \d+ figures, none out of date", result.Error);
    }

    [Theory]
    [InlineData("```csx\nglFlush();\n```\n<!-- a remark -->\n\n![](a.png)\n", "figure-stale: a.png")]
    [InlineData("```csharp\nglFlush();\n```\n![](a.png)\n", "Nothing was checked")]
    public void A_check_does_not_pass_by_overlooking_a_figure(string text, string words)
    {
        RunResult result = Box.Run("doc", "--check", Box.Write("a.md", text));
        Assert.Equal(1, result.ExitCode);
        Assert.Contains(words, result.Error);
    }

    [Fact]
    public void A_declaration_in_a_fence_only_hides_the_one_that_an_animation_uses()
    {
        const string Loop = "var red = 0.2; double Green() => 0.4; "
            + "screen.Animate(t => { gl.ClearColor(red, Green(), 0, 1); gl.Clear(GL_COLOR_BUFFER_BIT); });";
        string text = Fence("size=4x4", Loop, "a.png")
            + Fence("frames=2", "var red = 1.0; double Green() => 1;", "b.png");
        Assert.Equal(
            new RunResult(0, "", "Wrote a.png\nWrote b.png\na.md: 2 fences passed; 2 figures, 2 written.\n"),
            Box.Run("doc", Box.Write("a.md", text)));
        Assert.Equal(0x336600, Pictures.Read(Box.PathOf("b.png")).At(1, 1));
    }

    [Fact]
    public void The_help_of_doc_does_not_ask_for_a_script() =>
        Assert.DoesNotContain("<script>", Box.Run("doc", "--help").Out);

    [Fact]
    public void Fences_share_a_context_until_one_is_fresh()
    {
        string text = Fence("size=30x20", $"{Blue} var left = -1;", "figures/a%20b.png")
            + Fence("skip", "not C# at all", "screenshot.png")
            + "```csharp\nnor this\n```\n![](other.png)\n\n"
            + Fence("", "gl.Color3ub(255, 128, 0); gl.Rectf(left, 0, 0, 1);", "b.png")
            + Fence("fresh expect=CS0103", "left", "c.png") + "Text.\n\n![](photo.png)\n";
        const string Report =
            "Wrote figures/a b.png\nWrote b.png\nWrote c.png\na.md: 3 fences passed; 3 figures, 3 written.\n";
        Assert.Equal(new RunResult(0, "", Report), Doc(text));
        Assert.Equal(Pictures.Blue, Read("figures/a b.png").At(1, 1));
        Assert.Equal((Pictures.Orange, Pictures.Blue), (Read("b.png").At(1, 1), Read("b.png").At(28, 1)));
        Assert.Equal((30, 20, 0), (Read("c.png").Width, Read("c.png").Height, Read("c.png").At(1, 1)));
        Assert.Equal(["a.md", "b.png", "c.png"], Directory.GetFiles(Box.Folder).Select(Path.GetFileName).Order());
        Assert.Equal(text, File.ReadAllText(Box.PathOf("a.md")));
    }

    [Theory]
    [InlineData("[![alt](x.png \"title\")](big.html) and text")]
    [InlineData("![alt][figure]\n\n[figure]: ./x.png?raw=true")]
    [InlineData("<img alt=\"a\" src=\"x.png\" width=\"300\">")]
    [InlineData("<p align=center>\n  <img src='x.png'>\n</p>")]
    [InlineData("![](https://example.org/y.png) ![](x.png)")]
    public void A_figure_may_be_linked_in_any_usual_way(string link)
    {
        Assert.Equal(0, Doc($"~~~csx\n{Blue}\n~~~\n{link}\n").ExitCode);
        Assert.Equal(["x.png"], Directory.GetFiles(Box.Folder, "*.png").Select(Path.GetFileName));
    }

    [Theory]
    [InlineData("\n", "utf-8"), InlineData("\r\n", "utf-16"), InlineData("\r", "utf-8")]
    public void An_error_points_at_the_Markdowns_own_line_and_column(string newline, string encoding)
    {
        string text = "\uFEFF# Tïtle\n\n1. Step\n\n   > ```csx\n   > var a = 1;\n   >\n   > var b = nope;\n   > ```\n";
        byte[] bytes = Encoding.GetEncoding(encoding).GetBytes(text.Replace("\n", newline));
        RunResult result = Box.Run("doc", Box.Write("a.md", bytes));
        Assert.Equal(1, result.ExitCode);
        Assert.StartsWith("a.md(8,14): error CS0103", result.Error);
    }

    [Theory]
    [InlineData("expect=GL_INVALID_ENUM", "gl.Enable(1);", 0, "a.md: 1 fence passed")]
    [InlineData("expect=CS0103,IOException", "throw new IOException();", 1,
        "should give CS0103, but it gave IOException.")]
    [InlineData("expect=nothing-drawn", "gl.Rectf(5, 5, 6, 6);", 0, "a.md: 1 fence passed")]
    [InlineData("expect=GL_INVALID_ENUM", Blue, 1,
        "a.md(1): error expect: This fence should give GL_INVALID_ENUM, but")]
    [InlineData("", "gl.Enable(1);", 1, "a.md(2): error GL_INVALID_ENUM")]
    [InlineData("", "gl.Rectf(5, 5, 6, 6);", 1, "a.md(2): warning nothing-drawn")]
    [InlineData("frsh", Blue, 1, "a.md(1): error fence: A csx fence does not take 'frsh'. Did you mean fresh?")]
    [InlineData("size=big", Blue, 1, "a.md(1): error fence: size= takes WIDTHxHEIGHT")]
    [InlineData("frames=3", Blue, 1, "need an animation")]
    public void A_fence_passes_only_with_the_diagnostics_that_it_expects(
        string words, string code, int exit, string message)
    {
        RunResult result = Doc(Fence(words, code, "x.png"));
        Assert.Contains(message, result.Error);
        Assert.Equal((exit, exit == 0), (result.ExitCode, File.Exists(Box.PathOf("x.png"))));
        Assert.Equal(exit == 0, !result.Error.Contains("a.md(", StringComparison.Ordinal));
    }

    [Fact]
    public void After_a_failure_the_run_goes_on_at_the_next_fresh_fence()
    {
        RunResult result = Doc(
            Fence("", "throw new Exception();", "a.png") + Fence("", Blue, "b.png") + Fence("fresh", Blue, "c.png"));
        Assert.Equal(1, result.ExitCode);
        Assert.Contains("Not run, because of a failure above: 1 fence.", result.Error);
        Assert.Equal(["c.png"], Directory.GetFiles(Box.Folder, "*.png").Select(Path.GetFileName));
    }

    [Fact]
    public void Check_finds_a_missing_or_stale_figure_and_writes_nothing()
    {
        string text = Fence("", Blue, "figures/x.png");
        Assert.Contains("a.md(4): error figure-stale: figures/x.png is not what the code draws: there is no",
            Doc(text, "--check").Error);
        Assert.False(Directory.Exists(Box.PathOf("figures")));

        Doc(text);
        Assert.Equal(0, Doc(text, "--check").ExitCode);

        // The same pixels in another encoding are current, and are left as they are.
        PictureFile.Save(Read("figures/x.png"), Box.PathOf("figures/x.png"), transparent: true);
        byte[] saved = File.ReadAllBytes(Box.PathOf("figures/x.png"));
        Assert.Equal((0, 0), (Doc(text, "--check").ExitCode, Doc(text).ExitCode));

        RunResult dot =
            Doc(Fence("", Blue + "gl.Begin(GL_POINTS); gl.Vertex2f(0, 0); gl.End();", "figures/x.png"), "--check");
        Assert.Equal(1, dot.ExitCode);
        Assert.Contains("it differs in 1 pixel.", dot.Error);
        Assert.Contains("it is 640x480, not 8x6", Doc(text, "--check", "--size", "8x6").Error);
        Assert.Equal(saved, File.ReadAllBytes(Box.PathOf("figures/x.png")));

        Box.Write("figures/x.png", saved[..(saved.Length / 2)]);
        Assert.Equal((1, 0, 0), (Doc(text, "--check").ExitCode, Doc(text).ExitCode, Doc(text, "--check").ExitCode));
    }

    [Theory]
    [InlineData("x.gif"), InlineData("x.png")]
    public void An_animated_figure_is_checked_in_every_frame(string name)
    {
        string Text(string words, string red) => Fence(
            words, $"screen.Animate(t => {{ gl.ClearColor({red}, 0, 0, 1); gl.Clear(GL_COLOR_BUFFER_BIT); }});", name);
        Assert.Equal(0, Doc(Text("size=8x6 frames=3 fps=5", "t")).ExitCode);
        Assert.Equal(0, Doc(Text("size=8x6 frames=3 fps=5", "t"), "--check").ExitCode);
        Assert.Contains("48 pixels of frame 3", Doc(Text("size=8x6 frames=3 fps=5", "t * t * 5"), "--check").Error);
        Assert.Contains("it has 3 frames, not 4", Doc(Text("size=8x6 frames=4 fps=5", "t"), "--check").Error);
        Assert.Contains("another speed", Doc(Text("size=8x6 frames=3 fps=10", "t * 2"), "--check").Error);
    }

    [Fact]
    public void A_later_fence_films_an_earlier_ones_animation_with_its_own_changes()
    {
        const string Fade = "screen.Animate(t => { gl.ClearColor(t, green, 0, 1); gl.Clear(GL_COLOR_BUFFER_BIT); });";
        Doc(Fence("size=8x6", $"double green = 0; {Fade}", "a.png") + Fence("frames=2 fps=5", "green = 1;", "b.gif"));
        using FileStream file = File.OpenRead(Box.PathOf("b.gif"));
        Assert.Equal([0x00FF00, 0x33FF00],
            ImageResult.AnimatedGifFramesFromStream(file, ColorComponents.RedGreenBlueAlpha)
                .Select(frame => new Picture(frame.Width, frame.Height, frame.Data).At(1, 1)));
    }

    [Theory]
    [InlineData("../x.png", "outside"), InlineData("%2E%2E/x.png", "outside"), InlineData("../docs2/x.png", "outside")]
    [InlineData("FOLDER/x.png", "outside"), InlineData("up/x.png", "outside"), InlineData("link.png", "outside")]
    [InlineData("notes.png", "no picture"), InlineData("a.md", "must end in .png or .gif")]
    [InlineData("FIRST.png", "line 4 has")]
    public void A_figure_that_may_not_be_written_stops_the_run_before_it_starts(string link, string reason)
    {
        Box.Write("docs/notes.png", "These are my notes.");
        Directory.CreateSymbolicLink(Box.PathOf("docs/up"), "..");
        File.CreateSymbolicLink(Box.PathOf("docs/link.png"), "up/x.png");
        string markdown = Fence("", "1 + 1", "first.png") + Fence("", Blue, link.Replace("FOLDER", Box.Folder));
        RunResult result = Box.Run("doc", Box.Write("docs/a.md", markdown));
        Assert.Equal((2, ""), (result.ExitCode, result.Out));
        Assert.Matches($@"^docs/a.md\(9\): error figure: cannot write .*{reason}", result.Error);
        Assert.Empty(Directory.GetFiles(Box.Folder));
        Assert.Equal("These are my notes.", File.ReadAllText(Box.PathOf("docs/notes.png")));
    }

    [Fact]
    public void A_picture_that_the_code_loads_is_not_overwritten()
    {
        PictureFile.Save(new Picture(1, 1, [255, 128, 0, 255]), Box.PathOf("crate.png"));
        Assert.Contains("the code loads that picture",
            Doc(Fence("", "LoadTexture(\"crate.png\");", "crate.png")).Error);
        Assert.Equal(Pictures.Orange, Read("crate.png").At(0, 0));
    }

    [Fact]
    public void A_figure_may_follow_the_list_that_its_fence_ends()
    {
        Doc($"1. Clear.\n\n   ```csx\n   {Blue}\n   ```\n\n[x]: x.png\n\n![][x]\n");
        Assert.Equal(Pictures.Blue, Read("x.png").At(0, 0));
    }

    [Fact]
    public void A_fence_that_is_never_closed_is_refused() =>
        Assert.StartsWith("a.md(1): error fence: This fence is never closed.", Doc("```csx\n1\n\nText").Error);

    private static string Fence(string words, string code, string link) =>
        $"```csx {words}\n{code}\n```\n![A figure]({link})\n\n";

    private RunResult Doc(string text, params string[] options) =>
        Box.Run(["doc", Box.Write("a.md", text), .. options]);

    private Picture Read(string name) => Pictures.Read(Box.PathOf(name));
}
