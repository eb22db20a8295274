using System.Numerics;
using GlRepl.OpenGL.Hosting;

namespace GlRepl.OpenGL.Tests.Explain;

/// <summary>Where the marks belong is worked out with gluProject, or from a projection in pixels.</summary>
public sealed class OverlayTests : IDisposable
{
    private readonly GlContext gl = new(300, 200);
    private readonly GlHost host;
    private readonly Glu glu;

    public OverlayTests()
    {
        (host, glu) = (new GlHost(gl, keepsCalls: true), new Glu(gl));
        gl.Reported += report => Assert.Fail(report.Message);
        host.BeginLine(default);
    }

    public void Dispose() => gl.Dispose();

    [Theory]
    [InlineData("gluLookAt"), InlineData("pushed"), InlineData("in the projection")]
    public void The_world_is_where_the_camera_left_it_and_not_where_the_first_model_is(string camera)
    {
        Perspective(keepsMode: camera == "in the projection");
        if (camera == "pushed")
        {
            gl.Translatef(0.5, -0.2, -6);
            gl.Rotatef(25, 1, 0.5, 0);
        }
        else
        {
            glu.LookAt(3, 2, 5, 0.4, 0, 0, 0, 1, 0);
        }
        gl.MatrixMode(GL_MODELVIEW);
        Vector2 origin = Projected(0, 0, 0), along = Vector2.Normalize(Projected(1, 0, 0) - origin);
        if (camera == "pushed")
        {
            gl.PushMatrix();
        }
        gl.Translatef(1, 1, 0);
        gl.Rotatef(40, 0, 0, 1);
        gl.Rectf(0, 0, 1, 1);
        GlMark x = Marks(GlOverlays.Axes, GlMarkKind.Arrow)[0];
        AssertNear(origin, x.At);
        AssertNear(along * 100, Vector2.Normalize(x.To - x.At) * 100);
    }

    [Fact]
    public void The_grid_stops_behind_what_is_nearer_and_shows_on_a_floor_that_it_lies_in()
    {
        Camera();
        Draw(GL_QUADS, -9, 0, -9, -9, 0, 9, 9, 0, 9, 9, 0, -9);
        float onFloor = GridLength();
        gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        Assert.Equal(GridLength(), onFloor, 2f);

        gl.Rectf(-1, 0, 1, 1);
        Vector2 behind = Projected(0, 0, -0.5f), before = Projected(0, 0, 0.5f);
        Assert.Equal((false, true), (IsOnGrid(behind), IsOnGrid(before)));

        float GridLength() => Marks(GlOverlays.Grid, GlMarkKind.Line).Sum(line => Vector2.Distance(line.At, line.To));

        bool IsOnGrid(Vector2 at) => Marks(GlOverlays.Grid, GlMarkKind.Line).Any(line =>
            Vector2.Distance(line.At, at) + Vector2.Distance(at, line.To) < Vector2.Distance(line.At, line.To) + 0.01f);
    }

    [Fact]
    public void Vertices_have_their_elements_numbers_and_share_a_dot_and_hidden_ones_are_rings()
    {
        Camera();
        gl.Rectf(-1, -1, 1, 1);
        gl.EnableClientState(GL_VERTEX_ARRAY);
        gl.VertexPointer(3, GL_FLOAT, 0, new float[] { 9, 9, 9, 0, 0, -0.5f, 0.5f, 0, 1, 0.5f, 0, 1, 3, 2, 9 });
        gl.DrawElements(GL_POINTS, 4, GL_UNSIGNED_BYTE, new byte[] { 3, 1, 2, 4 });
        GlMark[] numbers = Marks(GlOverlays.Vertices, GlMarkKind.Number)[4..];
        Assert.Equal(["2, 3", "1"], numbers.Select(mark => mark.Text));
        AssertNear(Projected(0.5f, 0, 1), numbers[0].At);
        AssertNear(Projected(0, 0, -0.5f), Assert.Single(Marks(GlOverlays.Vertices, GlMarkKind.Ring)).At);
    }

    [Fact]
    public void A_draw_of_too_many_vertices_says_so_and_has_no_numbers()
    {
        Draw(GL_POINTS, [.. Enumerable.Range(0, 303).Select(i => MathF.Sin(i * i))]);
        Assert.Empty(Marks(GlOverlays.Vertices, GlMarkKind.Number));
        Assert.Contains("Too many", Assert.Single(Marks(GlOverlays.Vertices, GlMarkKind.Note)).Text);
    }

    [Fact]
    public void A_normal_stays_at_right_angles_to_a_stretched_surface()
    {
        gl.MatrixMode(GL_PROJECTION);
        gl.Ortho(0, 300, 0, 200, -1, 1);
        gl.MatrixMode(GL_MODELVIEW);
        gl.Scalef(3, 1, 1);
        gl.Normal3f(1, 1, 0);
        Draw(GL_POINTS, 20, 50, 0);
        GlMark arrow = Assert.Single(Marks(GlOverlays.Normals, GlMarkKind.Arrow));
        AssertNear(new(60, 50), arrow.At);
        Assert.Equal(3, (arrow.To.Y - 50) / (arrow.To.X - 60), 0.01);
    }

    [Fact]
    public void A_light_is_where_the_matrix_put_it_or_says_that_it_is_not_in_view()
    {
        Camera();
        Vector2 expected = Projected(1, 1.2f, -1);
        Array.ForEach([GL_LIGHTING, GL_LIGHT0, GL_LIGHT2, GL_LIGHT3], light => gl.Enable(light));
        gl.Lightfv(GL_LIGHT0, GL_POSITION, new float[] { 0, 1, 0, 0 });
        gl.Lightfv(GL_LIGHT2, GL_POSITION, new float[] { 2, 2.4f, -2, 2 });
        gl.Lightfv(GL_LIGHT3, GL_POSITION, new float[] { 9, 2, 9, 1 });
        gl.Translatef(-1, 0, 0);
        gl.Rectf(0, 0, 0.1, 0.1);
        Assert.Equal(["light 0", "light 2", "light 3, behind the eye"],
            Marks(GlOverlays.Lights, GlMarkKind.Name).Select(mark => mark.Text));
        AssertNear(expected, Marks(GlOverlays.Lights, GlMarkKind.Sun)[0].At);
        Assert.All(Marks(GlOverlays.Lights, GlMarkKind.Arrow)[..3],
            ray => AssertNear(-100 * Vector2.UnitY, 100 * Vector2.Normalize(ray.To - ray.At)));
    }

    [Fact]
    public void Labels_keep_their_viewports_and_go_with_a_clear_of_theirs_or_behind_the_eye()
    {
        Camera();
        host.Label(new(3, 2, 9), "behind");
        gl.Viewport(0, 0, 150, 200);
        host.Label(new(0, 1, 0), "left");
        gl.Viewport(150, 0, 150, 100);
        host.Label(new(0, 1, 0), "right");
        AssertNear(Projected(0, 1, 0), Marks(GlOverlays.Labels, GlMarkKind.Label)[1].At);
        gl.Enable(GL_SCISSOR_TEST);
        gl.Scissor(0, 0, 150, 200);
        gl.Clear(GL_COLOR_BUFFER_BIT);
        Assert.Equal("right", Assert.Single(Marks(GlOverlays.Labels, GlMarkKind.Label)).Text);
    }

    [Fact]
    public void A_shaders_world_is_known_by_the_names_of_its_matrices()
    {
        GlName program = gl.CreateProgram(), shader = gl.CreateShader(GL_VERTEX_SHADER);
        gl.ShaderSource(shader, """
            uniform mat4 model, lightView, uView, projection;
            void main() { gl_Position = projection * uView * model * gl_Vertex; gl_FrontColor = lightView[0]; }
            """);
        gl.CompileShader(shader);
        gl.AttachShader(program, shader);
        gl.LinkProgram(program);
        gl.UseProgram(program);
        gl.Uniform("model", Matrix4x4.CreateTranslation(1, 0, 0));
        gl.Uniform("uView", Matrix4x4.CreateTranslation(20, 30, 0));
        gl.Uniform("projection", Matrix4x4.CreateOrthographicOffCenter(0, 300, 0, 200, -1, 1));
        Draw(GL_POINTS, 50, 70, 0);
        host.Label(new(100, 5, 0), "θ");
        AssertNear(new(71, 100), Marks(GlOverlays.Vertices, GlMarkKind.Dot)[0].At);
        AssertNear(new(121, 35), Marks(GlOverlays.Labels, GlMarkKind.Label)[0].At);
        AssertNear(new(300, 30), Marks(GlOverlays.Axes, GlMarkKind.Arrow)[0].To);
    }

    [Fact]
    public void The_camera_view_finds_an_eye_that_is_kept_in_the_projection()
    {
        GlMark[] eyes = [.. ((bool[])[false, true]).Select(isInProjection =>
        {
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.PushMatrix();
            Perspective(keepsMode: isInProjection);
            glu.LookAt(3, 2, 5, 0, 0, 0, 0, 1, 0);
            gl.Rectf(0, 0, 1, 1);
            gl.MatrixMode(GL_PROJECTION);
            gl.LoadIdentity();
            gl.MatrixMode(GL_MODELVIEW);
            gl.PopMatrix();
            return GlViews.Camera(gl, 70, 10).Marks.Single(mark => mark.Text == "eye");
        })];
        AssertNear(eyes[0].At, eyes[1].At);
    }

    private static void AssertNear(Vector2 expected, Vector2 actual) =>
        Assert.True(Vector2.Distance(expected, actual) < 0.5f, $"Expected {expected}, found {actual}.");

    private GlMark[] Marks(GlOverlays overlays, GlMarkKind kind) =>
        [.. GlViews.Overlay(gl, overlays).Where(mark => mark.Kind == kind)];

    private Vector2 Projected(float x, float y, float z) => glu.Project(x, y, z).AsVector2();

    private void Perspective(bool keepsMode = false)
    {
        gl.MatrixMode(GL_PROJECTION);
        glu.Perspective(40, 1.5, 1, 30);
        gl.MatrixMode(keepsMode ? GL_PROJECTION : GL_MODELVIEW);
    }

    private void Camera()
    {
        Perspective();
        glu.LookAt(3, 2, 5, 0, 0, 0, 0, 1, 0);
        gl.Enable(GL_DEPTH_TEST);
    }

    private void Draw(int mode, params float[] xyz)
    {
        gl.Begin(mode);
        Array.ForEach([.. xyz.Chunk(3)], point => gl.Vertex3fv(point));
        gl.End();
    }
}
