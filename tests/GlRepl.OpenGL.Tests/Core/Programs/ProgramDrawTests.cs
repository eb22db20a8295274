using System.Numerics;

namespace GlRepl.OpenGL.Tests;

public class ProgramDrawTests : ProgramTest
{
    private const string Blocked = """
        #version 140
        layout(std140) uniform Paint { float red; vec2 rest; };
        out vec4 color;
        void main() { color = vec4(red, rest, 1); }
        """;

    [Fact]
    public void Waiting_draws_keep_the_uniforms_that_they_had_and_share_one_state()
    {
        Use(null, Tinted);
        UsePixels();
        HashSet<object> states = [];
        for (int x = 0; x < Width; x++)
        {
            Gl.Uniform("tint", x / 64.0, 0.5, 0, 1);
            Gl.Rectd(x, 0, x + 1, Height);
            states.Add(Gl.State.Renderer.State);
        }
        Assert.Single(states);
        for (int x = 0; x < Width; x++)
        {
            AssertColor(x / 64.0, 0.5, 0, x: x);
        }
    }

    [Fact]
    public void The_values_of_waiting_draws_may_outgrow_their_pool()
    {
        Show("uniform vec4 table[1024];", "table[int(gl_FragCoord.z)]");
        Gl.Disable(GL_DITHER);
        UsePixels();
        for (int i = 0; i < Width * 8; i++)
        {
            Gl.Uniform("table", i % Width / 64.0, i / Width / 8.0, 0, 1);
            Gl.Rectd(i % Width, i / Width, i % Width + 1, i / Width + 1);
        }
        for (int i = 0; i < Width * 8; i += 7)
        {
            AssertColor(i % Width / 64.0, i / Width / 8.0, 0, x: i % Width, y: i / Width);
        }
    }

    [Fact]
    public void A_steady_frame_of_uniforms_and_draws_allocates_nothing()
    {
        uint program = Use("uniform mat4 m; void main() { gl_Position = gl_ModelViewMatrix * m * gl_Vertex; }", Tinted);
        Assert.Equal(0, Allocations.OfEveryFrame(Frame));

        void Frame()
        {
            for (int i = 0; i < 5; i++)
            {
                Gl.UseProgram(i == 3 ? 0 : program);
                Gl.UseProgram(program);
                Gl.UniformMatrix4fv(Gl.GetUniformLocation(program, "m"), 1, false, Matrix4x4.CreateRotationZ(i));
                Gl.Uniform("tint", new Vector4(i / 5f));
                Gl.Rectd(0, 0, 0.5, 0.5);
            }
            Gl.Finish();
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_rest_of_a_draw_keeps_its_uniforms_when_its_start_has_filled_the_bins(int threads)
    {
        Gl = new GlContext(Width, Height, doubleBuffered: false, threads);
        Use(null, Tinted);
        Gl.Uniform("tint", 0.2, 0.4, 0.6, 1);
        float[] points = new float[2 * 300_000];
        points[^2] = 0.51f;
        points[^1] = 0.51f;
        Gl.InterleavedArrays(GL_V2F, 0, points);
        int epoch = Gl.State.Renderer.Epoch;
        Gl.DrawArrays(GL_POINTS, 0, points.Length / 2);

        // Several threads draw full bins behind the caller, with no flush.
        Assert.Equal(threads == 1, epoch != Gl.State.Renderer.Epoch);
        Gl.Uniform("tint", 1, 0, 0, 1);
        Gl.DrawArrays(GL_POINTS, 0, 1);
        AssertColor(0.2, 0.4, 0.6, x: 36, y: 24);
    }

    [Fact]
    public void Undo_brings_back_a_program_with_its_values()
    {
        uint program = Use(null, Tinted);
        Gl.Uniform("tint", 0.2, 0.4, 0.6, 1);
        GlJournal journal = Gl.Inspect.StartJournal();
        Gl.Uniform("tint", new Vector4(0.8f, 0.6f, 0, 1));
        journal.BeginLine();
        Gl.LinkProgram(program);
        Gl.DeleteProgram(program);
        Gl.UseProgram(0);
        journal.Undo();
        Assert.Equal([0.8f, 0.6f, 0, 1], ValueOf(program, "tint", 4));
        journal.Undo();
        Fill();
        AssertColor(0.2, 0.4, 0.6);
    }

    [Fact]
    public void Either_stage_can_stay_fixed_function()
    {
        Use("void main() { gl_Position = gl_Vertex; gl_FrontColor = gl_Color.bgra; }", null);
        Gl.Color3d(0.2, 0.4, 0.6);
        Fill();
        AssertColor(0.6, 0.4, 0.2);
        Show("", "gl_Color.grba");
        Fill();
        AssertColor(0.4, 0.2, 0.6);
        Gl.UseProgram(0);
        Fill();
        AssertColor(0.2, 0.4, 0.6);
    }

    [Fact]
    public void A_material_reaches_the_shader_although_it_makes_nothing_stale()
    {
        Show("", "gl_FrontMaterial.emission");
        Fill();
        Gl.Materialfv(GL_FRONT, GL_EMISSION, new[] { 0.2f, 0.4f, 0.6f, 1 });
        Fill();
        AssertColor(0.2, 0.4, 0.6);
    }

    [Fact]
    public void A_block_reads_its_buffer_as_it_was_at_the_draw_and_zeros_where_there_is_none()
    {
        uint program = Use(null, Blocked);
        UsePixels();
        Gl.Rectd(0, 0, 1, Height);
        Gl.BindBufferBase(GL_UNIFORM_BUFFER, 5, 1);
        Gl.BufferData(GL_UNIFORM_BUFFER, new[] { 0.2f, 9, 0.4f }, GL_DYNAMIC_DRAW);
        Gl.UniformBlockBinding(program, Gl.GetUniformBlockIndex(program, "Paint"), 5);
        Gl.Rectd(1, 0, 2, Height);
        Gl.BufferSubData(GL_UNIFORM_BUFFER, 0, 4, new[] { 0.8f });
        Gl.Rectd(2, 0, 3, Height);
        AssertColor(0, 0, 0, x: 0);
        AssertColor(0.2, 0.4, 0, x: 1);
        AssertColor(0.8, 0.4, 0, x: 2);

        Gl.MapBuffer(GL_UNIFORM_BUFFER, GL_WRITE_ONLY).AsSpan<float>()[2] = 0.6f;
        Gl.DrawArrays(GL_POINTS, 0, 1);
        AssertRefusal(GL_INVALID_OPERATION, "mapped");
        Gl.UnmapBuffer(GL_UNIFORM_BUFFER);
        Gl.Rectd(3, 0, 4, Height);
        AssertColor(0.8, 0.6, 0, x: 3);
    }

    [Fact]
    public void The_raster_position_goes_through_the_vertex_shader_and_images_through_the_fragment_shader()
    {
        Use("uniform vec4 shift; void main() { gl_Position = gl_Vertex + shift; gl_FrontColor = gl_Color.brga; }",
            "void main() { gl_FragColor = gl_Color * vec4(0.5, 1, 1, 1); }");
        Gl.Uniform("shift", 0.5, -0.5, 0, 0);
        Gl.Color3d(0.2, 0.4, 0.8);
        Gl.RasterPos2d(0, 0);
        Assert.Equal([36, 8, 0.5f, 1], Floats(GL_CURRENT_RASTER_POSITION));
        Gl.Bitmap(1, 1, 0, 0, 1, 0, new byte[] { 0x80 });
        Gl.DrawPixels(1, 1, GL_RGB, GL_FLOAT, new[] { 0.4f, 1, 0.6f });
        AssertColor(0.4, 0.2, 0.4, x: 36, y: 8);
        AssertColor(0.2, 1, 0.6, x: 37, y: 8);
    }

    [Fact]
    public void Feedback_and_selection_see_what_the_vertex_shader_makes()
    {
        Use("uniform float x; void main() { gl_Position = vec4(x, gl_Vertex.yzw); }", null);
        float[] tokens = new float[3];
        Gl.FeedbackBuffer(3, GL_2D, tokens);
        Gl.RenderMode(GL_FEEDBACK);
        Gl.Uniform("x", -0.5);
        Draw(GL_POINTS, 9, 0.5);
        Gl.SelectBuffer(4, new uint[4]);
        Gl.RenderMode(GL_SELECT);
        Assert.Equal([GL_POINT_TOKEN, 12, 24], tokens);
        Gl.Uniform("x", 3);
        Draw(GL_POINTS, 0, 0);
        Assert.Equal(0, Gl.RenderMode(GL_RENDER));
    }
}
