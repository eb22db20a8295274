namespace GlRepl.OpenGL.Utilities;

/// <summary>Between object and window coordinates, in double precision. A result is null where there is none.</summary>
internal static class Projecting
{
    [Command("gluProject", Utility.Computes)]
    public static double[]? Project(GlState gl, double x, double y, double z, GlPointer model, GlPointer projection,
        GlPointer viewport)
    {
        (double[] matrix, double[] view) = (Combine(model, projection), Utility.Read(viewport, NumberType.Int, 4));
        return Divide(Transform(matrix, [x, y, z, 1])) is { } device
            ? [view[0] + view[2] * (device[0] + 1) / 2, view[1] + view[3] * (device[1] + 1) / 2, (device[2] + 1) / 2]
            : null;
    }

    [Command("gluUnProject", Utility.Computes)]
    public static double[]? UnProject(GlState gl, double x, double y, double z, GlPointer model, GlPointer projection,
        GlPointer viewport) =>
        UnProject4(gl, x, y, z, 1, model, projection, viewport, 0, 1) is { } point ? Divide(point) : null;

    [Command("gluUnProject4", Utility.Computes)]
    public static double[]? UnProject4(GlState gl, double x, double y, double z, double w, GlPointer model,
        GlPointer projection, GlPointer viewport, double near, double far)
    {
        (double[] matrix, double[] view) = (Combine(model, projection), Utility.Read(viewport, NumberType.Int, 4));
        double depth = (z - near) / (far - near), determinant = Determinant(matrix);
        double[] device = [2 * (x - view[0]) / view[2] - 1, 2 * (y - view[1]) / view[3] - 1, 2 * depth - 1, w];

        // Cramer's rule.
        return determinant == 0 || Numerator(3) == 0 ? null
            : [.. Enumerable.Range(0, 4).Select(column => Numerator(column) / determinant)];

        double Numerator(int column) =>
            Determinant([.. matrix[..(4 * column)], .. device, .. matrix[(4 * column + 4)..]]);
    }

    private static double[] Combine(GlPointer model, GlPointer projection)
    {
        double[] first = Utility.Read(model, NumberType.Double, 16);
        double[] second = Utility.Read(projection, NumberType.Double, 16);
        return [.. first.Chunk(4).SelectMany(column => Transform(second, column))];
    }

    private static double[] Transform(double[] m, double[] v) =>
        [.. Enumerable.Range(0, 4).Select(i => m[i] * v[0] + m[4 + i] * v[1] + m[8 + i] * v[2] + m[12 + i] * v[3])];

    private static double[]? Divide(double[] v) => v[3] == 0 ? null : [v[0] / v[3], v[1] / v[3], v[2] / v[3]];

    private static double Determinant(double[] m)
    {
        return Minor(0, 0, 1) * Minor(8, 2, 3) - Minor(0, 0, 2) * Minor(8, 1, 3) + Minor(0, 0, 3) * Minor(8, 1, 2)
            + Minor(0, 1, 2) * Minor(8, 0, 3) - Minor(0, 1, 3) * Minor(8, 0, 2) + Minor(0, 2, 3) * Minor(8, 0, 1);

        double Minor(int at, int upper, int lower) =>
            m[at + upper] * m[at + 4 + lower] - m[at + lower] * m[at + 4 + upper];
    }
}
