namespace GlRepl.Tests.Shaders;

public sealed class UnsetUniformHintTests : SandboxTests
{
    private const string Lights = """
        struct Light { float power, reach; }; uniform Light lights[3]; uniform int count;
        void main()
        {
            gl_FragColor = vec4(1, 0.5, 0, 1);
            for (int i = 0; i < count; i++) gl_FragColor.b += lights[i].power * lights[i].reach;
        }
        """;

    [Fact]
    public void Spare_elements_of_an_array_are_no_mistake() =>
        Assert.Equal("", HintsFor(Lights, Set("lights[0].power") + Set("lights[0].reach")));

    [Fact]
    public void An_element_that_is_half_set_is_named() => Assert.Contains("'lights[1].reach' of program",
        HintsFor(Lights, Set("lights[0].power") + Set("lights[0].reach") + Set("lights[1].power")));

    [Fact]
    public void An_array_that_is_not_set_at_all_is_named() =>
        Assert.Contains("'lights[0].power'", HintsFor(Lights, ""));

    [Fact]
    public void A_texture_without_an_image_is_not_said_to_need_binding() => Assert.Contains(
        "Texture 7 is bound there, but was given no image",
        HintsFor("uniform sampler2D s; void main() { gl_FragColor = texture2D(s, vec2(0)) + 0.5; }",
            "glBindTexture(GL_TEXTURE_2D, 7);"));

    private static string Set(string name) => $"glUniform1f(glGetUniformLocation(p, \"{name}\"), 2);";

    private string HintsFor(string shader, string setup)
    {
        RunResult result = Box.Run("--headless", "--hints", Box.Write("a.csx", $"""
            uint p = BuildProgram(null, @"{shader}"); glUseProgram(p); {setup}
            glClear(GL_COLOR_BUFFER_BIT); glRectf(-0.5, -0.5, 0.5, 0.25);
            """));
        return result.Error + result.Out;
    }
}
