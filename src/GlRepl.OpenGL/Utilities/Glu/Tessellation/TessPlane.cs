namespace GlRepl.OpenGL.Utilities;

internal readonly record struct TessVertex(double[] Position, object? Data);

/// <summary>
/// The plane that a polygon is cut up in, seen from the side that its normal points to. It is the nearest of the three
/// coordinate planes, since leaving a coordinate out rounds nothing.
/// </summary>
internal readonly record struct TessPlane(int NormalAxis, int Sign)
{
    private int XAxis => (NormalAxis + 1) % 3;

    private int YAxis => (NormalAxis + 2) % 3;

    /// <param name="normal">If it is zero, the side is that from which the contours' signed area is positive.</param>
    public static TessPlane Of(double[] normal, List<List<TessVertex>> contours)
    {
        int axis = LongestAxis(normal);
        if (normal[axis] != 0)
        {
            return new TessPlane(axis, Math.Sign(normal[axis]));
        }
        var plane = new TessPlane(FlattestAxis([.. contours.SelectMany(it => it).Select(it => it.Position)]), 1);
        return plane with { Sign = contours.Sum(plane.Area) < 0 ? -1 : 1 };
    }

    public (double X, double Y) Project(double[] position) => (position[XAxis], Sign * position[YAxis]);

    public double[] Lift(PlanePoint point, double height)
    {
        double[] position = new double[3];
        (position[XAxis], position[YAxis], position[NormalAxis]) = (point.X, Sign * point.Y + 0.0, height);
        return position;
    }

    // From a wide triangle, as the areas of a figure of eight cancel.
    private static int FlattestAxis(double[][] positions)
    {
        double[][] offsets = [.. positions.Select(position => Difference(position, positions[0]))];
        double[] far = offsets.MaxBy(Length) ?? [0, 0, 0];
        double[] along = Array.ConvertAll(far, value => value == 0 ? 0 : value / Length(far));
        return LongestAxis(offsets.Select(offset => Cross(along, offset)).MaxBy(Length) ?? far);
    }

    private static double[] Difference(double[] a, double[] b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

    private static double[] Cross(double[] a, double[] b) =>
        [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

    private static double Length(double[] v) => Math.Max(Math.Abs(v[0]), Math.Max(Math.Abs(v[1]), Math.Abs(v[2])));

    private static int LongestAxis(double[] v) => Array.FindLastIndex(v, value => Math.Abs(value) == Length(v));

    private double Area(List<TessVertex> contour)
    {
        double area = 0;
        for (int i = 2; i < contour.Count; i++)
        {
            double[] first = contour[0].Position, from = contour[i - 1].Position, to = contour[i].Position;
            area += Cross(Difference(from, first), Difference(to, first))[NormalAxis];
        }
        return area;
    }
}
