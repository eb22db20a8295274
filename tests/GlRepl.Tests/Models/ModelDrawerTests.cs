using GlRepl.Globals;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Tests.Models;

public sealed class ModelDrawerTests : ModelTests
{
    // The left half of the picture is painted, and the right half textured.
    private const string Halves = """
        mtllib a.mtl
        v -1 -1 0
        v 0 -1 0
        v 0 1 0
        v -1 1 0
        v 1 -1 0
        v 1 1 0
        vt 0.5 0.5
        usemtl paint
        f 1 2 3 4
        usemtl cloth
        f 2/1 5/1 6/1 3/1
        """;

    private static readonly byte[] Painted = [204, 102, 51], Textured = [10, 20, 120];

    [Theory]
    [InlineData("3.3", false, false)]
    [InlineData("3.3", true, false)]
    [InlineData("3.3", false, true)]
    [InlineData("3.3", true, true)]
    [InlineData("1.1", true, false)]
    public void Materials_show_lit_or_unlit_and_from_a_list_that_was_made_before(string version, bool lit, bool listed)
    {
        Version = version;
        LoadedModel model = LoadHalves();
        Gl.NewList(1, GL_COMPILE);
        model.Draw();
        Gl.EndList();
        if (lit)
        {
            // A white light that falls straight on, with no other, shows the diffuse colour as it is.
            Gl.LightModelfv(GL_LIGHT_MODEL_AMBIENT, new float[4]);
            Gl.Enable(GL_LIGHTING);
            Gl.Enable(GL_LIGHT0);
        }

        AssertDraws(listed ? () => Gl.CallList(1) : () => model.Draw(), Painted, Textured);
    }

    [Theory]
    [InlineData("3.3", "aPos", "aTexCoords")]
    [InlineData("3.3core", "vertexPosition", "vertexUV")]
    [InlineData("3.3core", "p", "t")]
    public void A_shader_gets_its_inputs_wherever_they_are(string version, string position, string texCoord)
    {
        Version = version;
        LoadedModel model = LoadHalves();
        ScriptGlobals.BuildProgram($$"""
            #version 330 core
            layout(location = 2) in vec3 {{position}};
            layout(location = 5) in vec2 {{texCoord}};
            layout(location = 1) in vec4 color;
            layout(location = 0) in vec3 normal;
            out vec4 tint; out vec2 place;
            void main() { gl_Position = vec4({{position}}, 1); tint = color * normal.z; place = {{texCoord}}; }
            """, """
            #version 330 core
            uniform sampler2D map; in vec4 tint; in vec2 place; out vec4 result;
            void main() { result = tint * texture(map, place) * 2.0 * place.x + tint * float(place.x == 0.0); }
            """);
        Gl.BindVertexArray(Gl.GenVertexArray());
        Gl.BindBuffer(GL_ARRAY_BUFFER, Gl.GenBuffer());
        Gl.ActiveTexture(GL_TEXTURE3);
        Gl.VertexAttrib4f(1, 0.1, 0.2, 0.3, 0.4);
        AssertDraws(() => model.Draw(), Painted, Textured);
    }

    [Fact]
    public void The_scripts_own_arrays_are_neither_read_nor_changed()
    {
        LoadedModel model = LoadHalves();
        Gl.InterleavedArrays(GL_C3F_V3F, 0, new float[6]);
        Gl.ClientActiveTexture(GL_TEXTURE2);
        AssertDraws(() => model.Draw(), Painted, Textured);
    }

    [Fact]
    public void Without_materials_it_has_the_current_colour()
    {
        LoadedModel model = LoadHalves();
        Gl.Color3ub(1, 2, 3);
        AssertDraws(() => model.Parts[1].Draw(materials: false), [0, 0, 0], [1, 2, 3]);
    }

    [Fact]
    public void Translucent_parts_are_blended_over_those_that_follow_them_in_the_file()
    {
        LoadedModel model = Load($"{Halves}\nusemtl back\nf 1 5 6 4",
            "newmtl paint\nKd 1 0 0\nd 0.2\nnewmtl cloth\nKd 0 1 0\nnewmtl back\nKd 0 0 1");
        AssertDraws(() => model.Draw(), [51, 0, 204], [0, 0, 255]);
    }

    [Fact]
    public void A_mask_cuts_holes()
    {
        Box.Write("mask.pgm", "P2 1 1 255 40\n");
        LoadedModel model = Load(Halves, "newmtl paint\nKd 0.8 0.4 0.2\nnewmtl cloth\nmap_d mask.pgm");
        AssertDraws(() => model.Draw(), Painted, [0, 0, 0]);
    }

    [Fact]
    public void A_change_to_the_vertices_shows_in_the_next_draw()
    {
        LoadedModel model = LoadHalves();
        model.Draw();
        for (int x = model.PositionOffset / 4; x < model.Vertices.Length; x += model.Stride / 4)
        {
            model.Vertices[x] *= -1;
        }

        AssertDraws(() => model.Draw(), Textured, Painted);
    }

    [Fact]
    public void A_model_still_draws_after_its_first_draw_is_undone()
    {
        Box.Write("a.obj", "v -3 -1 0 0 1 0\nv 3 -1 0 0 1 0\nv 0 3 0 0 1 0\nf 1 2 3");
        RunResult result = Box.Pipe($"""
            var model = LoadModel(@"{Box.PathOf("a.obj")}");
            model.Draw();
            :undo
            gl.BindVertexArray(gl.GenVertexArray());
            model.Draw();
            byte[] pixel = new byte[4]; gl.ReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel); pixel
            """, "--strict");
        Assert.Equal(0, result.ExitCode);
        Assert.EndsWith("{ 0, 255, 0, 255 }", result.Out);
    }

    private LoadedModel LoadHalves()
    {
        Box.Write("cloth.ppm", "P3 1 1 255 10 20 240\n");
        return Load(Halves, "newmtl paint\nKd 0.8 0.4 0.2\nnewmtl cloth\nKd 1 1 0.5\nmap_Kd cloth.ppm");
    }

    private void AssertDraws(Action draw, byte[] left, byte[] right)
    {
        string before = Gl.Inspect.State().ToString();
        draw();
        Assert.Equal(before, Gl.Inspect.State().ToString());
        byte[] rgba = new byte[8 * 8 * 4];
        Gl.CopyPicture(rgba);
        Assert.Equal([.. left, .. right], [.. rgba[4..7], .. rgba[24..27]], (a, b) => Math.Abs(a - b) <= 1);
        Gl.ReportFinalWarnings();
        Assert.Equal("", Said);
    }
}
