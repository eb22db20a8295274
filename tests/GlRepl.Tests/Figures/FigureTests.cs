using GlRepl.Images;

namespace GlRepl.Tests.Figures;

public sealed class FigureTests : SandboxTests
{
    private const string Square = "gl.Enable(GL_DEPTH_TEST); gl.Color3ub(255, 128, 0); gl.Rectf(-0.8, 0.2, -0.2, 0.8);";
    private const string Wipe = "gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);";
    private const int FarDepth = 0x0A1030;

    [Fact]
    public void A_script_sees_its_usual_size_and_the_file_says_how_large_to_show_it()
    {
        RunResult result = Box.Run("--size", "40x30", "--scale", "3", "-o", Box.PathOf("a.png"), "-e",
            Square + "screen.Width * 100 + glutGet(GLUT_WINDOW_HEIGHT)");
        Assert.Equal(new RunResult(0, "4030", ""), result);
        Picture picture = Pictures.Read(Box.PathOf("a.png"));
        Assert.Equal((120, 90), (picture.Width, picture.Height));
        Assert.Equal((0, Pictures.Orange), (picture.At(11, 9), picture.At(12, 9)));
        Assert.True(PictureFile.IsOurs(Box.PathOf("a.png")));

        // 288 pixels an inch are 11,339 a metre.
        Assert.Contains("7048597300002C4B00002C4B01", Convert.ToHexString(File.ReadAllBytes(Box.PathOf("a.png"))));
    }

    [Theory]
    [InlineData("--scale 9", "from 1 to 8"), InlineData("--scale 4 --size 2049x9", "over 8192")]
    [InlineData("--overlay axes,normal", "Did you mean normals?"), InlineData("--view camera,up", "two angles")]
    [InlineData("--view dept4", "takes one of color, depth")]
    [InlineData("--view texture,7", "texture 7 cannot be shown")]
    public void A_bad_option_names_its_cause_and_writes_nothing(string options, string words)
    {
        RunResult result = Box.Run([.. options.Split(' '), "-o", Box.PathOf("a.png"), "-e", Square]);
        Assert.Equal((2, false), (result.ExitCode, File.Exists(Box.PathOf("a.png"))));
        Assert.Contains(words, result.Error);
    }

    [Fact]
    public void Overlays_reach_the_file_but_not_the_framebuffer_even_when_asked_for_last()
    {
        RunResult result = Box.Run("--size", "200x100", "-o", Box.PathOf("a.png"), "-e", Square + """
            Label(0.5, -0.5, "θ"); screen.Overlay("vertices");
            var read = new uint[200 * 100];
            gl.ReadPixels(0, 0, 200, 100, GL_RGBA, GL_UNSIGNED_BYTE, read);
            read.Count(pixel => pixel != 0)
            """);
        Assert.Equal(new RunResult(0, "1800", ""), result);
        Picture picture = Pictures.Read(Box.PathOf("a.png"));
        Assert.Equal(0xF5B800, picture.At(80, 40));
        Assert.NotEqual(0, Lit(picture, 145, 70));
    }

    [Fact]
    public void A_label_follows_an_animation_and_leaves_no_trail()
    {
        Box.Run("--size", "200x100", "--frames", "3", "--fps", "2", "-o", Box.PathOf("a.png"), "-e",
            $"screen.Animate(t => {{ {Wipe} {Square} Label(t - 0.5, -0.5, \"θ\"); }});");
        Picture[] frames = [.. FrameReader.Read(File.ReadAllBytes(Box.PathOf("a.png")))
            .Select(frame => frame.Picture with { Rgba = [.. frame.Picture.Rgba] })];
        Assert.Equal([(true, false), (false, false), (false, true)],
            frames.Select(frame => (Lit(frame, 45, 70) > 0, Lit(frame, 145, 70) > 0)));
    }

    [Fact]
    public void The_prompt_switches_overlays_and_undo_takes_a_label_back()
    {
        string Save(string name) => $"\n:save {Box.PathOf(name)}\n";
        RunResult result = Box.Pipe($"{Square}\nLabel(0.5, -0.5, \"θ\")\n"
            + ":overlay vertices axes\n:overlay off axes\n:overlay" + Save("a.png")
            + ":undo\n:overlay off" + Save("b.png"), "--size", "200x100");
        Assert.StartsWith("Overlays that are on: vertices, labels.", result.Out);
        (Picture on, Picture off) = (Pictures.Read(Box.PathOf("a.png")), Pictures.Read(Box.PathOf("b.png")));
        Assert.Equal((0xF5B800, true, 0, 0), (on.At(80, 40), Lit(on, 145, 70) > 0, off.At(80, 40), Lit(off, 145, 70)));
    }

    [Fact]
    public void A_scripts_own_Label_is_the_one_that_it_calls() => Assert.Equal(new RunResult(0, "4", ""),
        Box.Run("--headless", "-e",
            "int Label(float x, float y, string s) => s.Length; Label(1, 2, \"mine\")"));

    [Fact]
    public void Scale_and_samples_last_from_fence_to_fence_and_a_view_does_not()
    {
        const string Slope =
            "gl.Begin(GL_TRIANGLES); gl.Vertex2f(0, -1); gl.Vertex2f(1, -1); gl.Vertex2f(1, 0); gl.End();";
        string page = Box.Write("a.md", $"""
            ```csx size=100x75 scale=2 samples=4
            {Square}
            ```
            ```csx view=depth overlay=vertices,axes
            ```
            <img src="depth.png" width="100">

            ```csx fresh
            {Slope}
            ```
            ![](slope.png)
            """);
        RunResult result = Box.Run("doc", page);
        Assert.Contains("<img src=\"slope.png\" width=\"100\">", result.Error);
        Assert.DoesNotContain("<img src=\"depth.png", result.Error);
        Picture depth = Pictures.Read(Box.PathOf("depth.png")), slope = Pictures.Read(Box.PathOf("slope.png"));
        Assert.Equal((FarDepth, 0xF5B800), (depth.At(2, 147), depth.At(20, 15)));
        Assert.Equal((200, 0), (slope.Width, slope.At(2, 147)));
        Assert.Contains(slope.Rgba, value => value is > 0 and < 255);
        Assert.Equal(0, Box.Run("doc", "--check", page).ExitCode);
    }

    [Fact]
    public void A_fence_sets_a_control_and_fails_if_it_has_none_of_that_name()
    {
        const string Code = "gl.ClearColor(Slider(\"red\", 0, 1, 1), 0, 0, 1); gl.Clear(GL_COLOR_BUFFER_BIT);";
        RunResult result = Box.Run("doc", Box.Write("a.md",
            $"```csx size=4x4 set=red=0.2\n{Code}\n```\n![](a.png)\n\n```csx set=blue=1\n{Code}\n```\n"));
        Assert.Equal((1, 0x330000), (result.ExitCode, Pictures.Read(Box.PathOf("a.png")).At(1, 1)));
        Assert.Matches(@"a.md\(6\): error fence: set= .*blue", result.Error);
    }

    [Fact]
    public void Steps_show_the_view_and_name_the_constants_of_GLU_and_GLUT()
    {
        Box.Run("--size", "40x30", "--scale", "2", "--view", "depth", "--steps", Box.PathOf("s"), "-e", Square + """

            gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 8, 8, GL_LUMINANCE, GL_UNSIGNED_BYTE, new byte[64]);
            gl.RasterPos2f(0, -0.8); glutBitmapCharacter(GLUT_BITMAP_9_BY_15, 'A');
            """);
        Picture first = Pictures.Read(Box.PathOf("s/step-0001.png"));
        Assert.Equal((80, FarDepth, 0xFFFFFF), (first.Width, first.At(70, 50), first.At(12, 10)));
        string page = File.ReadAllText(Box.PathOf("s/index.html"));
        Assert.Contains("gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB, 8, 8, GL_LUMINANCE, GL_UNSIGNED_BYTE, ", page);
        Assert.Contains(@"glutBitmapCharacter(GLUT_BITMAP_9_BY_15, \u0027A\u0027)", page);
    }

    /// <summary>How many pixels of a square of ten a side are not black.</summary>
    private static int Lit(Picture picture, int left, int top) =>
        Enumerable.Range(0, 100).Count(i => picture.At(left + i % 10, top + i / 10) != 0);
}
