using System.Numerics;
using GlRepl.Globals;
using GlRepl.Scripting.Storage;

namespace GlRepl.Tests.Models;

public sealed class ModelLoaderTests : ModelTests
{
    private const string Face = Triangle + "vt 0.5 0.25\nusemtl Material #2\nf 1/1 2/1 3/1\n";
    private const string Picture = "P3 1 1 255 10 20 30\n";

    [Theory]
    [InlineData("d 0.25", 0.25f)]
    [InlineData("Tr 0.25", 0.75f)]
    [InlineData("d 0.5\nTr 0.25", 0.5f)]
    [InlineData("Tr 0.25\nd -halo 0.5", 0.5f)]
    [InlineData("Tr 1", 1)]
    public void A_material_has_its_colours_and_d_counts_before_Tr(string lines, float opacity)
    {
        string mtl = $"newmtl Material #1\nKd 1 1 1\nnewmtl Material #2\n\tKd 0.1 0.2 0.3\nks 0.5\nNs 9\nPr 1\n{lines}";
        ModelMaterial material = Load($"mtllib a.mtl\n{Face}", mtl).Materials[0];
        Assert.Equal((new Vector3(0.1f, 0.2f, 0.3f), new Vector3(0.5f), 9, opacity),
            (material.Diffuse, material.Specular, material.Shininess, material.Opacity));
    }

    [Theory]
    [InlineData("Maps/Red Brick.ppm", @"maps\red brick.PPM")]
    [InlineData("brick.ppm", @"C:\Users\someone\My Pictures\brick.ppm")]
    [InlineData("Textures/brick.ppm", "brick.ppm")]
    [InlineData("2 bricks.ppm", "-blendu on -mm 0 1 -bm 2 -clamp on \"2 bricks.ppm\"")]
    [InlineData("maps/brick.ppm", "//maps/brick.ppm # relative")]
    public void A_picture_is_found_and_watched_however_it_is_named(string file, string named)
    {
        Box.Write(file, Picture);
        Box.Write("My Things.MTL", $"newmtl Material #2\nKd 0 0 0\nmap_Kd {named}");
        List<string> watched = [];
        Host.Reading += path => watched.Add(Path.GetFullPath(path));
        ModelMaterial material = Load($"mtllib my things.mtl\n{Face}").Materials[0];
        Assert.Equal((Vector3.One, ""), (material.Diffuse, Said));
        Assert.Equal([Box.PathOf("a.obj"), Box.PathOf("My Things.MTL"), Path.GetFullPath(Box.PathOf(file))], watched);
    }

    [Fact]
    public void A_maps_scale_and_offset_go_into_the_coordinates()
    {
        Box.Write("b.ppm", Picture);
        LoadedModel model = Load(Face, "newmtl Material #2\nmap_Kd -s 2 4 1 -o 0.5 b.ppm");
        Assert.Equal([1.5f, 1], model.Vertices[..2]);
    }

    [Theory]
    [InlineData("mtllib b.mtl", null, "a.obj, line 1: There is no b.mtl")]
    [InlineData("mtllib a.mtl", "newmtl other", "a.obj, line 6: No library has a material \"Material #2\"")]
    [InlineData("mtllib a.mtl", "newmtl Material #2\nmap_Kd b.png", "a.mtl, line 2: There is no b.png")]
    [InlineData("mtllib a.mtl", "newmtl Material #2\nmap_Kd a.obj", "a.mtl, line 2: The material goes without")]
    [InlineData("vv 1 2 3", null, "a.obj, line 1: \"vv\" is no statement of OBJ")]
    public void What_is_missing_gets_one_warning_and_the_rest_loads(string first, string? mtl, string message)
    {
        Assert.Equal(3, Load($"{first}\n{Face}", mtl).Indices.Length);
        Assert.StartsWith($"warning model-incomplete: {message}", Assert.Single(Said.Trim().Split('\n')));
    }

    [Fact]
    public void A_broken_library_is_named_with_its_line() => Assert.EndsWith("a.mtl, line 2: \"red\" is not a number.",
        Assert.Throws<FileProblemException>(() => Load($"mtllib a.mtl\n{Face}", "newmtl a\nKd red")).Message);

    [Fact]
    public void A_path_starts_at_the_scripts_folder()
    {
        Box.Write("scene/data/a.obj", Triangle + "f 1 2 3");
        string script = Box.Write("scene/a.csx", "var model = LoadModel(\"data/a.obj\"); model.Parts");
        Assert.Equal(new RunResult(0, "{ 1 triangle }", ""), Box.Run("--headless", script));
    }
}
