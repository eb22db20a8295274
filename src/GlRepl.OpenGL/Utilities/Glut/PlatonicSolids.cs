namespace GlRepl.OpenGL.Utilities;

/// <summary>The five regular solids and the rhombic dodecahedron, sized and turned as GLUT has them.</summary>
internal static class PlatonicSolids
{
    public static readonly Lazy<Polyhedron> Tetrahedron =
        new(() => new([Vector3.UnitX, .. RingAt(-1 / 3f, corners: 3)]));

    private static readonly float Golden = (1 + MathF.Sqrt(5)) / 2;

    private static readonly Lazy<Polyhedron> Cube = new(() => new([.. Mirrored(new Vector3(0.5f))]));
    private static readonly Lazy<Polyhedron> Octahedron =
        new(() => new([Vector3.UnitX, -Vector3.UnitX, .. RingAt(0, corners: 4)]));

    private static readonly Lazy<Polyhedron> Icosahedron = new(() => new(
    [
        .. RingAt(1 / MathF.Sqrt(5), corners: 5)
            .Append(Vector3.UnitX)
            .SelectMany(corner => (Vector3[])[corner, -corner]),
    ]));

    private static readonly Lazy<Polyhedron> Dodecahedron = new(() => new([
        .. Mirrored(Vector3.One), .. Mirrored(new(0, Golden, 1 / Golden)),
        .. Mirrored(new(1 / Golden, 0, Golden)), .. Mirrored(new(Golden, 1 / Golden, 0))]));

    private static readonly Lazy<Polyhedron> Rhombic = new(() => new([
        .. Mirrored(Vector3.UnitZ), .. Mirrored(new(MathF.Sqrt(0.5f), MathF.Sqrt(0.5f), 0)),
        .. Mirrored(new(MathF.Sqrt(0.5f), 0, 0.5f)), .. Mirrored(new(0, MathF.Sqrt(0.5f), 0.5f))]));

    [Command("glutSolidCube", Utility.Rules)]
    public static void SolidCube(GlState gl, double size) => Cube.Value.Draw(gl, isSolid: true, size);

    [Command("glutWireCube", Utility.Rules)]
    public static void WireCube(GlState gl, double size) => Cube.Value.Draw(gl, isSolid: false, size);

    [Command("glutSolidTetrahedron", Utility.Rules)]
    public static void SolidTetrahedron(GlState gl) => Tetrahedron.Value.Draw(gl, isSolid: true);

    [Command("glutWireTetrahedron", Utility.Rules)]
    public static void WireTetrahedron(GlState gl) => Tetrahedron.Value.Draw(gl, isSolid: false);

    [Command("glutSolidOctahedron", Utility.Rules)]
    public static void SolidOctahedron(GlState gl) => Octahedron.Value.Draw(gl, isSolid: true);

    [Command("glutWireOctahedron", Utility.Rules)]
    public static void WireOctahedron(GlState gl) => Octahedron.Value.Draw(gl, isSolid: false);

    [Command("glutSolidDodecahedron", Utility.Rules)]
    public static void SolidDodecahedron(GlState gl) => Dodecahedron.Value.Draw(gl, isSolid: true);

    [Command("glutWireDodecahedron", Utility.Rules)]
    public static void WireDodecahedron(GlState gl) => Dodecahedron.Value.Draw(gl, isSolid: false);

    [Command("glutSolidIcosahedron", Utility.Rules)]
    public static void SolidIcosahedron(GlState gl) => Icosahedron.Value.Draw(gl, isSolid: true);

    [Command("glutWireIcosahedron", Utility.Rules)]
    public static void WireIcosahedron(GlState gl) => Icosahedron.Value.Draw(gl, isSolid: false);

    [Command("glutSolidRhombicDodecahedron", Utility.Rules)]
    public static void SolidRhombicDodecahedron(GlState gl) => Rhombic.Value.Draw(gl, isSolid: true);

    [Command("glutWireRhombicDodecahedron", Utility.Rules)]
    public static void WireRhombicDodecahedron(GlState gl) => Rhombic.Value.Draw(gl, isSolid: false);

    // On the unit sphere, around the x axis.
    private static IEnumerable<Vector3> RingAt(float x, int corners) => Enumerable.Range(0, corners)
        .Select(i => Grid.Turn((double)i / corners))
        .Select(turn => new Vector3(x, turn.Cos * MathF.Sqrt(1 - x * x), turn.Sin * MathF.Sqrt(1 - x * x)));

    private static IEnumerable<Vector3> Mirrored(Vector3 corner) => Enumerable.Range(0, 8)
        .Select(signs => corner * new Vector3(1 - 2 * (signs & 1), 1 - (signs & 2), 1 - (signs & 4) / 2))
        .Distinct();
}
