using System.Numerics;

namespace GlRepl.Utilities.Tests.Nurbs;

public sealed class NurbsTests : IDisposable
{
    private static readonly float[] Linear = [0, 0, 1, 1], Quadratic = [0, 0, 0, 1, 1, 1];
    private static readonly Vector3[] Square = [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 0)];

    private readonly GlContext gl = new(200, 200);
    private readonly List<string> errors = [];
    private readonly List<(int Mode, List<Vector3> Points)> primitives = [];
    private readonly GLUnurbs nurb;

    public NurbsTests()
    {
        gl.MakeCurrent();
        gl.Reported += diagnostic => errors.Add(diagnostic.Message);
        nurb = gluNewNurbsRenderer();
        gluNurbsProperty(nurb, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
        gluNurbsCallback(nurb, GLU_NURBS_BEGIN, mode => primitives.Add((mode, [])));
        gluNurbsCallback(nurb, GLU_NURBS_VERTEX, (Vector3 point) => primitives[^1].Points.Add(point));
    }

    private IEnumerable<Vector3[]> Triangles => primitives
        .SelectMany(it => it.Mode == GL_TRIANGLES ? it.Points.Chunk(3) : Strip(it.Points))
        .Where(corners => corners.Distinct().Count() == 3);

    private IEnumerable<(Vector3 A, Vector3 B)> Edges =>
        Triangles.SelectMany(corners => corners.Select((corner, i) => (corner, corners[(i + 1) % 3])));

    public void Dispose() => gl.Dispose();

    // The viewport makes a unit 100 pixels.
    [Theory, InlineData(GLU_PATH_LENGTH, 9), InlineData(GLU_OBJECT_PATH_LENGTH, 0.09)]
    public void No_edge_is_longer_than_the_sampling_tolerance(int method, double tolerance)
    {
        gluNurbsProperty(nurb, GLU_SAMPLING_METHOD, method);
        gluNurbsProperty(nurb, GLU_SAMPLING_TOLERANCE, tolerance);
        Vector3[] net = Net(3, 3, (i, j) => new Vector3(i * i * 0.2f + j * 0.1f, j * (0.3f + i % 2 * 0.1f), 0));
        gluNurbsSurface(nurb, 6, Quadratic, 6, Quadratic, 9, 3, net, 3, 3, GL_MAP2_VERTEX_3);
        Assert.InRange(Edges.Max(edge => Vector3.Distance(edge.A, edge.B)), 0.03, 0.09);
    }

    [Fact]
    public void A_saddle_with_straight_borders_stays_within_the_parametric_tolerance()
    {
        gluNurbsProperty(nurb, GLU_SAMPLING_METHOD, GLU_OBJECT_PARAMETRIC_ERROR);
        gluNurbsProperty(nurb, GLU_PARAMETRIC_TOLERANCE, 0.002);
        Vector3[] net = Net(2, 2, (i, j) => new Vector3(i, j, 3 * i * j));
        gluNurbsSurface(nurb, 4, Linear, 4, Linear, 6, 3, net, 2, 2, GL_MAP2_VERTEX_3);
        IEnumerable<Vector3> middles = Edges.Select(edge => (edge.A + edge.B) / 2);
        Assert.InRange(middles.Max(point => Math.Abs(point.Z - 3 * point.X * point.Y)), 0.0002, 0.002);
    }

    [Fact]
    public void Weights_make_an_exact_circle_which_is_sampled_for_the_loaded_matrices()
    {
        float w = MathF.Sqrt(0.5f);
        gluNurbsProperty(nurb, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
        gluLoadSamplingMatrices(nurb, Matrix4x4.CreateScale(0.5f), Matrix4x4.Identity, new[] { 0, 0, 4000, 4000 });
        gluNurbsCurve(nurb, 6, Quadratic, 4, new[] { 1, 0, 0, 1, w, w, 0, w, 0, 1, 0, 1 }, 3, GL_MAP1_VERTEX_4);
        List<Vector3> points = Assert.Single(primitives).Points;
        Assert.All(points, point => Assert.Equal(1, point.Length(), 1e-6));
        Assert.InRange(1000 * points.Zip(points.Skip(1), Vector3.Distance).Max(), 15, 50);
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3)]
    public void Patches_and_surfaces_that_share_a_curve_meet_without_cracks(int seed)
    {
        var random = new Random(seed);
        float[] knots = [0, 0, 0, 0.7f, 1.5f, 3, 3, 3];
        Vector3[] net = Net(9, 5, (i, j) => new Vector3(i, j, (i < 4 ? 9 : 1) * random.NextSingle()));
        gluNurbsProperty(nurb, GLU_SAMPLING_METHOD, GLU_OBJECT_PATH_LENGTH);
        gluNurbsProperty(nurb, GLU_SAMPLING_TOLERANCE, 2);
        gluNurbsSurface(nurb, 8, knots, 8, knots, 15, 3, net, 3, 3, GL_MAP2_VERTEX_3);
        gluNurbsSurface(nurb, 8, knots, 8, knots, 15, 3, net + 20, 3, 3, GL_MAP2_VERTEX_3);

        HashSet<(Vector3 A, Vector3 B)> edges = [.. Edges];
        Vector3[] open = [.. edges.Where(it => !edges.Contains((it.B, it.A))).Select(it => (it.A + it.B) / 2)];
        Assert.NotEmpty(open);
        Assert.DoesNotContain(open, point => point is { X: > 1e-4f and < 7.9999f, Y: > 1e-4f and < 3.9999f });
    }

    [Theory, InlineData(GLU_PATH_LENGTH), InlineData(GLU_PARAMETRIC_ERROR), InlineData(GLU_DOMAIN_DISTANCE)]
    public void Trimming_keeps_what_is_left_of_the_loops_and_in_the_domain(int method)
    {
        gluNurbsProperty(nurb, GLU_SAMPLING_METHOD, method);
        gluNurbsProperty(nurb, GLU_U_STEP, 7);
        DrawTrimmed([-1, -1, 0.75f, -1, 0.75f, 2, -1, 2, -1, -1], [0.1f, 0.1f, 0.1f, 0.9f, 0.6f, 0.1f, 0.1f, 0.1f],
            [0.2f, 0.2f, 0.4f, 0.2f, 0.2f, 0.3f, 0.2f, 0.2f]);
        Assert.Equal(0.75 - 0.2 + 0.01, Triangles.Sum(it => Vector3.Cross(it[1] - it[0], it[2] - it[0]).Z / 2), 1e-5);
    }

    // libGLU is no reference here: it crashes on a loop with a gap.
    [Theory]
    [InlineData(GLU_NURBS_ERROR28, "runs the wrong way", new float[] { 0, 0, 0, 1, 1, 0, 0, 0 })]
    [InlineData(GLU_NURBS_ERROR29, "cross, at (0.75, 0.75)", new float[] { 0, 0, 1, 1, 1, 0, 0, 3, 0, 0 })]
    [InlineData(GLU_NURBS_ERROR31, "a gap from (0, 1) to (0, 0)", new float[] { 0, 0, 1, 0, 0, 1 })]
    public void A_bad_loop_is_refused_with_its_code_and_its_place(int code, string words, float[] loop)
    {
        List<int> codes = [];
        gluNurbsCallback(nurb, GLU_NURBS_ERROR, codes.Add);
        DrawTrimmed(loop);
        Assert.Equal([code], codes);
        Assert.Contains(words, Assert.Single(errors));
        Assert.Empty(primitives);
    }

    [Theory, InlineData(GLU_OUTLINE_PATCH, 4), InlineData(GLU_OUTLINE_POLYGON, 4 + 1 + 2 * 1.118034)]
    public void An_outline_has_each_of_its_edges_once(int mode, double length)
    {
        gluNurbsProperty(nurb, GLU_DISPLAY_MODE, mode);
        gluNurbsProperty(nurb, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
        gluNurbsProperty(nurb, GLU_U_STEP, 2);
        gluNurbsProperty(nurb, GLU_V_STEP, 1);
        DrawTrimmed();
        Assert.Equal(length, Assert.Single(primitives).Points.Chunk(2).Sum(it => Vector3.Distance(it[0], it[1])), 1e-5);
    }

    [Theory, InlineData(GL_FALSE, 1.5, true), InlineData(GL_TRUE, 1.5, false), InlineData(GL_TRUE, 0.9, true)]
    public void Culling_leaves_out_a_patch_beyond_the_view(int culling, double x, bool isSent)
    {
        gluNurbsProperty(nurb, GLU_CULLING, culling);
        gl.Translated(x, 0, 0);
        DrawTrimmed();
        Assert.Equal(isSent, primitives.Count > 0);
    }

    [Fact]
    public void Too_many_facets_are_refused_before_any_is_made()
    {
        gluNurbsProperty(nurb, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
        gluNurbsProperty(nurb, GLU_U_STEP, 1e30);
        DrawTrimmed();
        Assert.StartsWith("gluEndSurface draws at most 4194304 facets", Assert.Single(errors));
        Assert.Empty(primitives);
    }

    [Fact]
    public void A_list_gets_normals_by_the_state_when_it_is_called_and_restores_the_evaluators()
    {
        gluNurbsProperty(nurb, GLU_NURBS_MODE, GLU_NURBS_RENDERER);
        gl.NewList(1, GL_COMPILE);
        DrawTrimmed();
        gl.EndList();
        gl.Enable(GL_LIGHTING);
        gl.Enable(GL_LIGHT0);
        gl.Enable(GL_AUTO_NORMAL);
        gl.Normal3f(0, 0, -1);
        gl.CallList(1);
        float[] red = new float[1];
        gl.ReadPixels(150, 130, 1, 1, GL_RED, GL_FLOAT, red);
        Assert.Equal(0.84, red[0], 0.01);
        Assert.False(gl.IsEnabled(GL_MAP2_VERTEX_3));
    }

    [Fact]
    public void Each_error_code_has_words_of_its_own()
    {
        IEnumerable<int> codes = Enumerable.Range(GLU_NURBS_ERROR1, 37).Concat(Enumerable.Range(GLU_TESS_ERROR1, 6));
        Assert.Equal(43, codes.Select(code => gluErrorString(code)).OfType<string>().Distinct().Count());
    }

    private static Vector3[] Net(int rows, int columns, Func<int, int, Vector3> point) =>
        [.. Enumerable.Range(0, rows * columns).Select(i => point(i / columns, i % columns))];

    private static IEnumerable<Vector3[]> Strip(List<Vector3> points) => Enumerable.Range(0, points.Count - 2)
        .Select(i => new[] { points[i + i % 2], points[i + 1 - i % 2], points[i + 2] });

    private void DrawTrimmed(params float[][] loops)
    {
        gluBeginSurface(nurb);
        gluNurbsSurface(nurb, 4, Linear, 4, Linear, 6, 3, Square, 2, 2, GL_MAP2_VERTEX_3);
        foreach (float[] loop in loops)
        {
            gluBeginTrim(nurb);
            gluPwlCurve(nurb, loop.Length / 2, loop, 2, GLU_MAP1_TRIM_2);
            gluEndTrim(nurb);
        }
        gluEndSurface(nurb);
    }
}
