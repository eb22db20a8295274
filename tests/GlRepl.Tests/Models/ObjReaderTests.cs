using System.Numerics;
using System.Text;
using GlRepl.Globals;
using GlRepl.Scripting.Storage;

namespace GlRepl.Tests.Models;

public sealed class ObjReaderTests : ModelTests
{
    [Fact]
    public void Records_are_laid_out_as_the_format_says()
    {
        LoadedModel model = Load("v 1 2 3 1 0 0.5\nv 5 2 3\nv 1 5 3\nvt 0.25 0.75\nvn 0 2 0\nf 1/1/1 2/1/1 3/1/1");
        Assert.Equal([0.25f, 0.75f, 1, 0, 0.5f, 1, 0, 1, 0, 1, 2, 3], model.Vertices[..12]);
        Assert.Equal((48, 0, 8, 24, 36),
            (model.Stride, model.TexCoordOffset, model.ColorOffset, model.NormalOffset, model.PositionOffset));
        Assert.Equal("model a.obj: 1 triangle, 3 vertices as GL_T2F_C4F_N3F_V3F, 1 part, from (1, 2, 3) to (5, 5, 3)",
            model.ToString());
    }

    [Theory]
    [InlineData(Triangle + "f -3 -2 -1\nv 9 9 9")]
    [InlineData("f 1 2 3\n" + Triangle)]
    [InlineData("v 0 0 0\rv 4 0 0\rv 0 3 0\rf 1 2 3\r")]
    [InlineData("# C:\\models\\\r\n\tv\t0 0 0 # a\r\nv 4e0 \\\r\n 0 -0 1\r\nv +0 3. .0\r\nf 1 2 \\  \r\n3#\r\n\x1A")]
    [InlineData("v 0,0 0,0 0,0\nv 4,0 0 0\nv 0 3,0 0\nf 1 2 3")]
    [InlineData(Triangle + "vn -1.#IND00 -1.#IND00 -1.#IND00\nvn 0 0 0\nvn 0 0 7\nf 1//1 2//2 3/0/3")]
    public void One_triangle_is_read_however_it_is_written(string obj)
    {
        Assert.Equal([0, 0, 1, 0, 0, 0, 0, 0, 1, 4, 0, 0, 0, 0, 1, 0, 3, 0], Corners(Load(obj), 0, 6));
        Assert.Equal("", Said);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void Names_survive_any_encoding(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] file = [.. encoding.Preamble, .. encoding.GetBytes($"o Würfel 2\n{Triangle}f 1 2 3")];
        Assert.Equal("Würfel 2", LoadFile(Box.Write("a.obj", file)).Parts[0].Name);
    }

    // The areas are those of the shoelace formula. A triangle outside the outline would be wound the other way.
    [Theory]
    [InlineData("0 0, 2 1, 4 0, 2 5", 8)]
    [InlineData("0 0, 1 0, 1 2, 2 2, 2 0, 3 0, 3 3, 0 3", 7)]
    [InlineData("0 0, 4 0, 4 4, 0 4, 0 0, 1 1, 1 2, 3 2, 3 1, 1 1", 14)]
    public void A_concave_face_is_covered_exactly_from_whichever_corner_it_starts(string outline, float area)
    {
        string[] points = outline.Split(", ");
        string vertices = string.Concat(points.Select(point => $"v 7 {point}\n"));
        for (int start = 0; start < points.Length; start++)
        {
            string face = string.Join(' ', points.Select((_, i) => (start + i) % points.Length + 1));
            float[] corners = Corners(Load($"{vertices}f {face}"), 12, 3);
            float[] areas = [.. corners.Chunk(3).Select(point => new Vector3(point)).Chunk(3)
                .Select(triangle => Vector3.Cross(triangle[1] - triangle[0], triangle[2] - triangle[0]).X / 2)];
            Assert.Equal((area, area), (areas.Sum(), areas.Sum(Math.Abs)));
        }
    }

    // Two faces share the edge along y. One faces +z, and the other is turned about y by an angle.
    [Theory]
    [InlineData("", "", 30, 15)]
    [InlineData("", "", 60, 0)]
    [InlineData("s 1", "", 60, 30)]
    [InlineData("s 1", "s 2", 30, 0)]
    [InlineData("s off", "", 30, 0)]
    public void Missing_normals_follow_the_smoothing_groups_or_else_the_creases(
        string first, string second, float fold, float tilt)
    {
        (float sine, float cosine) = MathF.SinCos(float.DegreesToRadians(fold));
        string obj = FormattableString.Invariant(
            $"v 0 0 0\nv 0 1 0\nv -1 0 0\nv {5 * cosine} 0 {-5 * sine}\n{first}\nf 1 2 3\n{second}\nf 1 4 2");
        float[] normal = Corners(Load(obj), 0, 3);
        Assert.Equal(tilt, float.RadiansToDegrees(MathF.Atan2(normal[0], normal[2])), 0.01f);
    }

    [Fact]
    public void Parts_gather_what_has_one_group_material_and_mode()
    {
        LoadedModel model = Load(Triangle
            + "o car\nusemtl red\nf 1 2 3\ng front wheel\nf 3 2 1\nl 1 2 3\np 2\ng\nf 2 3 1");
        Assert.Equal(
            ["car: 2 triangles of red", "front wheel: 1 triangle of red", "front wheel: 2 lines of red",
                "front wheel: 1 point of red"],
            model.Parts.Select(part => part.ToString()));
        Assert.Equal((6, 9, 4, 1),
            (model.Parts[1].First, model.Indices.Length, model.LineIndices.Length, model.PointIndices.Length));
    }

    [Fact]
    public void Bare_vertices_are_points_and_their_colours_may_be_bytes() =>
        Assert.Equal([1, 0.2f, 0, 1, 0, 0, 1, 1, 2, 3], Load("v 1 2 3 255 51 0").Vertices);

    [Fact]
    public void Fit_centres_a_model_in_a_sphere()
    {
        LoadedModel model = Load(Triangle + "f 1 2 3");
        Assert.Equal((new Vector3(2, 1.5f, 0), 2.5f), (model.Center, model.Radius));
        Assert.Equal([-4, -3, 0, 4, -3, 0, -4, 3, 0], Corners(model.Fit(5), 12, 3));
        Assert.Equal(new Vector3(4, 3, 0), model.Max);
    }

    [Theory]
    [InlineData("f 1 2 3\r\n\r\nf 1 2 9", ", line 6: it uses vertex 9, but the file has only 3.")]
    [InlineData("f 0 1 2", ", line 4: there is no vertex 0.")]
    [InlineData("f -4 1 2", ", line 4: vertex -4 counts back from here, but only 3 came before.")]
    [InlineData("vn 0 0 1\nf 1//2 2 3", ", line 5: it uses normal 2, but the file has only 1.")]
    [InlineData("f 1 \\\n2 3\nf 1 2", ", line 6: f needs 3 or more vertices, and has 2.")]
    [InlineData("f 1 2 3/1/1/1", ", line 4: \"3/1/1/1\" is not a corner.")]
    [InlineData("f 1 2 99999999999", ", line 4: \"99999999999\" is not a corner.")]
    [InlineData("v 1 2", ", line 4: v needs 3 numbers, and has 2.")]
    [InlineData("v 1, 2, 3", ", line 4: \"1,\" is not a number.")]
    [InlineData("v 1 2 1e99", ", line 4: the vertex has a value that is infinite")]
    [InlineData("\0\x01", ": it is not a text file.")]
    public void A_broken_file_is_named_with_its_line(string ending, string message) =>
        Assert.Contains($"a.obj{message}", Assert.Throws<FileProblemException>(() => Load(Triangle + ending)).Message);

    [Fact]
    public void What_is_past_a_limit_is_refused()
    {
        using (FileStream huge = File.Create(Box.PathOf("huge.obj")))
        {
            huge.SetLength((256 << 20) + 1);
        }

        Assert.EndsWith("larger than 256 MiB.",
            Assert.Throws<FileProblemException>(() => LoadFile(Box.PathOf("huge.obj"))).Message);
        Assert.Contains("line 4: a face may have 16384 corners", Assert.Throws<FileProblemException>(
            () => Load(Triangle + "f" + string.Concat(Enumerable.Repeat(" 1", 16385)))).Message);
    }
}
