using GlRepl.Prompting.Commands;

namespace GlRepl.Tests.Prompting;

public sealed class CommandTests : SandboxTests
{
    [Theory]
    [InlineData("step(); glRectf(0, 0, a, a)", true)]
    [InlineData("glRectf(0, 0, ++a, a)", true)]
    [InlineData("for (int i = 0; i < 2; i++) glRectf(0, 0, Math.Cos(i), 1);", false)]
    public void Save_says_when_an_undone_line_may_have_changed_a_variable(string line, bool says) => Assert.Equal(says,
        Box.Pipe($"float a;\nvoid step() {{ a++; }}\n{line}\n:undo\n:save {Box.PathOf("a.csx")}")
            .Error.Contains("another picture"));

    [Fact]
    public void Reset_takes_back_the_title_of_a_GLUT_window()
    {
        Values("glutCreateWindow(\"planet\");\n:reset");
        Assert.Equal("GlRepl", Box.Display.Title);
    }

    [Fact]
    public void Help_lists_every_command_and_its_example_draws()
    {
        string help = Values(":help");
        Assert.All(PromptCommands.All, command => Assert.Contains(command.Usage, help));
        Box.Type(string.Join('\n', help.Split('\n').Where(line => line.StartsWith("  gl.", StringComparison.Ordinal))));
        Assert.NotEqual(0, Box.Display.Shown[^1].At(320, 240));
    }

    [Theory]
    [InlineData("Slider(\"size\", 0, 2, 1)"), InlineData("OrbitCamera(5)")]
    public void Help_shows_a_control_as_it_can_be_typed(string call)
    {
        Assert.Contains(call, Values(":help"));
        Assert.Equal(new RunResult(0, "", ""), Box.Pipe($"{call};"));
    }

    [Fact]
    public void Reset_forgets_variables_and_GL_state()
    {
        RunResult result = Box.Pipe("var x = 1; gl.Enable(GL_BLEND)\n:reset\n(bool)glIsEnabled(GL_BLEND)\nx");
        Assert.Equal("false", result.Out);
        Assert.Contains("'x' does not exist", result.Error);
    }

    [Fact]
    public void Load_keeps_what_the_file_declares() =>
        Assert.Equal("9", Values($":load \"{Box.Write("my shapes.csx", "int Sides() => 9;")}\"\nSides()"));

    [Theory]
    [InlineData(":nope", 1, "there is no command :nope")]
    [InlineData(":load", 1, "the form is :load FILE")]
    [InlineData(":reset now", 1, "the form is :reset")]
    [InlineData(":save a.txt", 1, "must end in .png")]
    [InlineData(":load missing.csx", 2, "no such file")]
    [InlineData(":save missing/a.png", 2, "its folder does not exist")]
    [InlineData(":doc DrawArays", 1, "Did you mean DrawArrays?")]
    [InlineData(":recover", 1, "no session to recover")]
    public void A_bad_command_is_explained_and_the_prompt_goes_on(string command, int exitCode, string message)
    {
        RunResult result = Box.Pipe($"var x = 3\n{command}\nx");
        Assert.Equal((exitCode, "3"), (result.ExitCode, result.Out));
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void A_saved_script_draws_the_same_picture_despite_redeclarations_loads_and_failures()
    {
        string shapes = Box.Write("shapes.csx",
            "using static System.Math;\nvoid Box(double x) => gl.Rectd(x, 0, x + 0.1, Abs(x));");
        Box.Pipe($$"""
            #load "{{shapes}}"
            var x = -0.9
            void Old() => Box(x)
            x * 2 // just looking
            var x = 0.3f
            using System.Text;
            struct S { public int A; }
            struct S { public double B; public S(double b) { B = b; } }
            Old(); Box(x); Box(new S(0.5).B)
            Box(nope)
            Box(0.7); var late = double.Parse("z"); Box(-0.5);
            Box(late - 0.2)
            :save {{Box.PathOf("typed.png")}}
            :save {{Box.PathOf("saved.csx")}}
            """);
        File.Delete(shapes);

        Assert.Equal(new RunResult(0, "", ""), Box.Run(Box.PathOf("saved.csx"), "-o", Box.PathOf("again.png")));
        Assert.Equal(0xFFFFFF, Pictures.Read(Box.PathOf("again.png")).At(560, 200));
        Assert.Equal(File.ReadAllBytes(Box.PathOf("typed.png")), File.ReadAllBytes(Box.PathOf("again.png")));
    }

    [Fact]
    public void Save_replaces_its_own_scripts_but_not_one_written_by_hand()
    {
        string mine = Box.Write("mine.csx", "// hours of work"), saved = Box.PathOf("saved.csx");
        Assert.Equal(2, Box.Pipe($":save {mine}\n:save {saved}\nvar x = 1\n:save {saved}").ExitCode);
        Assert.Equal("// hours of work", File.ReadAllText(mine));
        Assert.EndsWith("var x = 1;\n", File.ReadAllText(saved));
    }

    [Fact]
    public void Show_draws_characters_where_there_is_no_colour() =>
        Assert.Equal("@@\n@@", Box.Pipe("gl.Recti(-1, -1, 0, 1)\n:show", "--size", "4x4").Out.Replace("  \n", "\n"));

    [Theory]
    [InlineData("glInterleavedArrays", "GL_T4F_C4F_N3F_V4F", "Not recorded", "GL_INVALID_VALUE if stride is negative",
        "Not allowed between")]
    [InlineData("gl.arrayelement(", "copy of the array data", "Allowed between")]
    [InlineData("Vertex", "Vertex2f, ", "VertexPointer")]
    [InlineData("GL_LINE_LOOP", "= 0x0002", "Taken by Begin")]
    public void Doc_tells_the_rules(string name, params string[] facts) =>
        Assert.All(facts, fact => Assert.Contains(fact, Values($":doc {name}").Replace("\n ", "")));

    [Fact]
    public void History_is_searched_whatever_the_case()
    {
        var history = new GlRepl.Prompting.Editors.History(Box.PathOf("state"));
        Array.ForEach(["gl.Begin(GL_LINES)", "gl.End()", "if (x)\n  glBegin(0);"], history.Add);
        Assert.Equal("gl.Begin(GL_LINES)\nif (x)\n  glBegin(0);", Values(":history begin"));
    }
}
