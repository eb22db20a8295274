namespace GlRepl.Tests.Controls;

/// <summary>Controls with no window: their initial values, --set and :set.</summary>
public sealed class SettingTests : SandboxTests
{
    private const string Script = """
        float fov = Slider("fov", 10, 120, 45);
        double near = Slider("z near", 0.1f, 5, 0.5);
        int slices = IntSlider("slices", 3, 40, 8), factor = Choice("factor", GL_ONE, GL_ZERO, GL_SRC_ALPHA);
        (fov, near, slices, factor, Toggle("lit", true), Choice("shape", "cube", "torus"))
        """;

    [Fact]
    public void Controls_give_their_initial_values() =>
        Assert.Equal(new RunResult(0, "(45, 0.5, 8, 1, true, \"cube\")", ""), Run());

    [Fact]
    public void The_command_line_sets_each_kind() => Assert.Equal(
        new RunResult(0, "(60.5, 0.25, 13, 770, false, \"torus\")", ""),
        Run("fov=60.5", "z near=0.25", "slices=13", "factor=src_alpha", "lit=off", "shape=torus"));

    [Theory]
    [InlineData("fov=121", 1, "a.csx(1): error ArgumentException: fov cannot be set to '121'.")]
    [InlineData("fov=NaN", 1, "It takes a number"), InlineData("slices=3.5", 1, "a whole number from 3 to 40")]
    [InlineData("factor=GL_LINES", 1, "one of GL_ONE, GL_ZERO, GL_SRC_ALPHA"), InlineData("lit=2", 1, "on or off")]
    [InlineData("fovy=60", 2, "there is no control 'fovy' to set. Did you mean fov?")]
    public void A_bad_setting_fails_and_writes_nothing(string setting, int exitCode, string words)
    {
        RunResult result = Run(setting);
        Assert.Contains(words, result.Error);
        Assert.Equal(exitCode, result.ExitCode);
        Assert.False(File.Exists(Box.PathOf("a.png")));
    }

    [Theory]
    [InlineData("Slider(\"a\", 45, 10, 120)", "its least value"), InlineData("Slider(\"a\", 0, 1, 2)", "between them")]
    [InlineData("Toggle(\"a=b\")", "without '='"), InlineData("Choice(\"a\", [GL_ONE], GL_FLAT)", "among them")]
    [InlineData("for (int i = 0; ; i++) Toggle($\"t{i}\");", "must not change")]
    [InlineData("OrbitCamera(0)", "above 0")]
    [InlineData(":set a=1", "none has been called")]
    public void A_bad_call_says_what_it_takes(string line, string words) =>
        Assert.Contains(words, Box.Pipe(line).Error);

    [Fact]
    public void Set_lists_constants_by_the_names_that_were_written() => Assert.Equal("""
        mode = GL_POINTS   one of GL_POINTS, GL_LINES
        source = GL_ONE    one of GL_ZERO, GL_ONE, GL_DST_COLOR
        """, Values("""
        gl.Begin(Choice("mode", GL_POINTS, GL_LINES)); gl.End();
        int[] factors = [GL_ZERO, GL_ONE, GL_DST_COLOR];
        gl.BlendFunc(Choice("source", factors, GL_ONE), GL_ONE);
        :set
        """));

    [Theory]
    [InlineData("class Slider { public int At = 3; } new Slider().At")]
    [InlineData("int Slider(string name, int a, int b, int c) => 3; Slider(\"a\", 5, 9, 7)")]
    [InlineData("int Toggle = 1, Choice = 2; static int OrbitCamera(double d) => 0; Toggle + Choice + OrbitCamera(1)")]
    [InlineData("enum Choice { A = 3 } class B { public static int C => (int)Choice.A; } B.C")]
    public void A_scripts_own_names_win(string script) => Assert.Equal("3", Values(script));

    [Fact]
    public void The_orbit_is_one_camera_for_fixed_function_and_for_shaders() => Assert.Equal("true\ntrue", Values("""
        OrbitCamera(2, 90, 30, new(1, 0, 0)); var view = OrbitMatrix(2, 90, 30, new(1, 0, 0)); var m = new float[16];
        gl.GetFloatv(GL_MODELVIEW_MATRIX, m); Matrix4x4.Invert(view, out var back);
        Enumerable.Range(0, 16).All(i => Math.Abs(m[i] - view[i / 4, i % 4]) < 1e-5)
        Vector3.Distance(back.Translation, new(1 + MathF.Sqrt(3), 1, 0)) < 1e-5
        """));

    private RunResult Run(params string[] settings) => Box.Run(
        [Box.Write("a.csx", Script), "-o", Box.PathOf("a.png"), .. settings.SelectMany(one => new[] { "--set", one })]);
}
