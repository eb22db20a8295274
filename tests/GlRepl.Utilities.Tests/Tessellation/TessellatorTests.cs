using System.Numerics;

namespace GlRepl.Utilities.Tests.Tessellation;

public sealed class TessellatorTests : IDisposable
{
    private static readonly (int Rule, Func<int, bool> Selects)[] Rules =
    [
        (GLU_TESS_WINDING_ODD, w => w % 2 != 0), (GLU_TESS_WINDING_NONZERO, w => w != 0),
        (GLU_TESS_WINDING_POSITIVE, w => w > 0), (GLU_TESS_WINDING_NEGATIVE, w => w < 0),
        (GLU_TESS_WINDING_ABS_GEQ_TWO, w => Math.Abs(w) >= 2),
    ];

    private readonly GlContext gl = new(8, 8);
    private readonly List<string> errors = [];
    private readonly List<List<double[]>> primitives = [];
    private readonly GLUtesselator tess;

    public TessellatorTests()
    {
        gl.MakeCurrent();
        gl.Reported += diagnostic => errors.Add(diagnostic.Message);
        tess = gluNewTess();
        gluTessCallback(tess, GLU_TESS_BEGIN, mode => primitives.Add([]));
        gluTessCallback(tess, GLU_TESS_VERTEX, (double[] vertex) => primitives[^1].Add(vertex));
    }

    public void Dispose() => gl.Dispose();

    // A small grid is full of shared points and edges. Turned, it is full of those that miss by a rounding error.
    [Theory, InlineData(4, 0, 1), InlineData(5, 0.3, 1), InlineData(1000, 1, 1)]
    [InlineData(4, 0.7, 1e140), InlineData(4, 2, 1e-140)]
    public void Triangles_and_boundaries_cover_once_just_what_the_rule_selects(int grid, double angle, double scale)
    {
        var random = new Random(grid);
        (double sin, double cos) = Math.SinCos(angle);
        gluTessNormal(tess, 0, 0, 1);
        gluTessCallback(tess, GLU_TESS_COMBINE, (double[] at, object[] data, float[] weights) => at);
        for (int round = 0; round < 120; round++)
        {
            (int rule, Func<int, bool> selects) = Rules[round % Rules.Length];
            double[][][] contours = Many(1, 4, () => Many(0, 9, () => Place(random.Next(grid), random.Next(grid))));
            gluTessProperty(tess, GLU_TESS_WINDING_RULE, rule);
            gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_FALSE);
            double[][][] triangles = [.. Tessellate(contours).SelectMany(corners => corners.Chunk(3))];
            gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, GL_TRUE);
            double[][][] loops = Tessellate(contours);

            Assert.All(triangles, corners => Assert.True(Area(corners) / scale / scale > -1e-13 * grid * grid));
            foreach (double[] point in Many(60, 61, () => Place(Anywhere(), Anywhere())))
            {
                int expected = selects(contours.Sum(contour => Winding(contour, point))) ? 1 : 0;
                Assert.Equal(expected, triangles.Sum(corners => Math.Abs(Winding(corners, point))));
                Assert.Equal(expected, loops.Sum(loop => Winding(loop, point)));
            }
        }
        Assert.Empty(errors);

        T[] Many<T>(int least, int limit, Func<T> make) =>
            [.. Enumerable.Range(0, random.Next(least, limit)).Select(_ => make())];

        double Anywhere() => random.NextDouble() * (grid - 1);

        double[] Place(double x, double y) => [scale * (x * cos - y * sin), scale * (x * sin + y * cos), 0];
    }

    [Theory, InlineData(3), InlineData(17), InlineData(200), InlineData(40_000)]
    public void A_simple_polygon_needs_no_combine_callback_and_keeps_its_vertices_and_orientation(int count)
    {
        var random = new Random(count);
        double[][] clockwise = [.. Enumerable.Range(0, count).Select(Corner)];
        double[][] corners = Assert.Single(Tessellate(clockwise));
        Assert.Equal(3 * (count - 2), corners.Length);
        Assert.True(corners.ToHashSet().SetEquals(clockwise));
        Assert.DoesNotContain(corners.Chunk(3), triangle => Area(triangle) > 0);
        Assert.Equal(Area(clockwise), corners.Chunk(3).Sum(Area), 1e-9);

        double[] Corner(int i)
        {
            (double sin, double cos) = double.SinCosPi(2.0 * i / count);
            double radius = 0.5 + random.NextDouble();
            return [radius * sin, radius * cos, 0.3 * radius * sin];
        }
    }

    [Fact]
    public void Contours_that_touch_or_run_back_along_themselves_need_no_combine_callback()
    {
        double[][] keyhole = Flat(0, 0, 6, 0, 6, 6, 0, 6, 0, 0, 2, 2, 2, 4, 4, 4, 4, 2, 2, 2);
        double[][] corners = Assert.Single(Tessellate(keyhole, Flat(6, 3, 9, 1, 9, 5), Flat(-1, 3, 7, 4)));
        Assert.Equal(36 - 4 + 6, corners.Chunk(3).Sum(Area));
        Assert.Empty(errors);
    }

    [Fact]
    public void Without_a_combine_callback_a_crossing_draws_nothing_and_says_where_and_what_to_write()
    {
        Assert.Empty(Tessellate(Flat(0, 0, 4, 4, 4, 0, 0, 12)));
        Assert.Matches(@"^gluTessEndPolygon .* cross, at \(3, 3, 0\).*GLU_TESS_COMBINE", Assert.Single(errors));
    }

    [Fact]
    public void The_weights_mix_the_four_vertices_into_the_crossing_in_any_plane()
    {
        List<(Vector3 Position, Vector3 Mixed)> crossings = [];
        gluTessCallback(tess, GLU_TESS_COMBINE, (double[] at, Vector3[] data, float[] weights) =>
        {
            Vector3 mixed = data.Zip(weights, Vector3.Multiply).Aggregate(Vector3.Add);
            crossings.Add((new Vector3((float)at[0], (float)at[1], (float)at[2]), mixed));
            return at;
        });
        Tessellate([[0, 0, 0], [1, 4, 4], [1, 4, 0], [0, 0, 12]]);
        Assert.Equal((new Vector3(0.75f, 3, 3), new Vector3(0.75f, 3, 3)), Assert.Single(crossings));
    }

    [Theory, InlineData(0, 3), InlineData(0.01, 2)]
    public void The_tolerance_merges_vertices_by_a_fraction_of_the_largest_coordinate(double tolerance, int triangles)
    {
        gluTessProperty(tess, GLU_TESS_TOLERANCE, tolerance);
        Assert.Equal(3 * triangles, Assert.Single(Tessellate(Flat(0, 0, 100, 0, 100, 50, 99.5, 50.5, 0, 60))).Length);
    }

    [Fact]
    public void A_data_callback_takes_the_place_of_the_plain_one_and_gets_the_polygons_data()
    {
        List<string> heard = [];
        gluTessCallback(tess, GLU_TESS_BEGIN_DATA, (GlEnum mode, string data) => heard.Add($"{(int)mode} {data}"));
        gluTessCallback(tess, GLU_TESS_VERTEX, null);
        Tessellate(Flat(0, 0, 1, 0, 0, 2));
        Assert.Equal([$"{GL_TRIANGLES} polygon"], heard);
        Assert.Empty(primitives);
    }

    [Fact]
    public void Data_of_the_wrong_type_is_refused_before_a_primitive_begins()
    {
        gluTessCallback(tess, GLU_TESS_VERTEX, (float[] vertex) => { });
        Assert.Empty(Tessellate(Flat(0, 0, 1, 0, 0, 2)));
        Assert.Contains("has a Double[] for the GLU_TESS_VERTEX callback, which takes Single[]", Assert.Single(errors));
    }

    [Fact]
    public void A_callbacks_exception_arrives_as_it_is_and_leaves_the_tessellator_ready()
    {
        gluTessCallback(tess, GLU_TESS_END, void () => throw new FormatException());
        Assert.Throws<FormatException>(() => Tessellate(Flat(0, 0, 1, 0, 0, 2)));
        gluTessCallback(tess, GLU_TESS_END, null);
        Assert.Single(Tessellate(Flat(0, 0, 1, 0, 0, 2)));
        Assert.Empty(errors);
    }

    private static double[][] Flat(params double[] pairs) =>
        [.. pairs.Chunk(2).Select(pair => new[] { pair[0], pair[1], 0 })];

    private static IEnumerable<(double[] A, double[] B)> Edges(double[][] loop) =>
        loop.Select((point, i) => (point, loop[(i + 1) % loop.Length]));

    private static double Area(double[][] loop) => Edges(loop).Sum(edge => Side(edge.A, edge.B, loop[0])) / 2;

    private static double Side(double[] a, double[] b, double[] p) =>
        (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);

    private static int Winding(double[][] loop, double[] p) => Edges(loop).Sum(edge =>
        edge.A[1] <= p[1] && edge.B[1] > p[1] && Side(edge.A, edge.B, p) > 0 ? 1
        : edge.A[1] > p[1] && edge.B[1] <= p[1] && Side(edge.A, edge.B, p) < 0 ? -1
        : 0);

    private double[][][] Tessellate(params double[][][] contours)
    {
        primitives.Clear();
        gluTessBeginPolygon(tess, "polygon");
        foreach (double[][] contour in contours)
        {
            gluTessBeginContour(tess);
            Array.ForEach(contour, vertex => gluTessVertex(tess, vertex, vertex));
            gluTessEndContour(tess);
        }
        gluTessEndPolygon(tess);
        return [.. primitives.Select(vertices => vertices.ToArray())];
    }
}
