namespace GlRepl.OpenGL.Utilities;

/// <summary>freeglut's tetrahedron of tetrahedra: each level puts one of half the size in each corner.</summary>
internal static class SierpinskiSponge
{
    /// <summary>That makes <see cref="Grid.MaxFacets"/>.</summary>
    private const int MaxLevels = 10;

    [Command("glutSolidSierpinskiSponge", Utility.Rules)]
    public static void DrawSolid(GlState gl, int levels, GlPointer offset, double scale) =>
        Draw(gl, isSolid: true, levels, offset, scale);

    [Command("glutWireSierpinskiSponge", Utility.Rules)]
    public static void DrawWire(GlState gl, int levels, GlPointer offset, double scale) =>
        Draw(gl, isSolid: false, levels, offset, scale);

    private static void Draw(GlState gl, bool isSolid, int levels, GlPointer offset, double scale)
    {
        if (levels is < 0 or > MaxLevels)
        {
            throw GlError.Value($"needs from 0 to {MaxLevels} levels, not {levels}.");
        }
        Polyhedron tetrahedron = PlatonicSolids.Tetrahedron.Value;
        double[] middle = Utility.Read(offset, NumberType.Double, 3);
        Divide(levels, new Vector3((float)middle[0], (float)middle[1], (float)middle[2]), (float)scale);

        void Divide(int level, Vector3 centre, float size)
        {
            Utility.StopIfInterrupted(gl);
            if (level == 0)
            {
                tetrahedron.Draw(gl, isSolid, size, centre);
                return;
            }
            foreach (Vector3 corner in tetrahedron.Corners)
            {
                Divide(level - 1, centre + corner * size / 2, size / 2);
            }
        }
    }
}
