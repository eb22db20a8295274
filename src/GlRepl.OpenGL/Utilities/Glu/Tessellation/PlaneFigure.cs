namespace GlRepl.OpenGL.Utilities;

/// <summary>Closed contours in a plane, as edges in any order. Points in the same place are one point.</summary>
internal sealed class PlaneFigure
{
    private readonly Dictionary<(double, double), PlanePoint> points = [];

    public IReadOnlyCollection<PlanePoint> Points => points.Values;

    public PlanePoint At(double x, double y)
    {
        if (!points.TryGetValue((x, y), out PlanePoint? point))
        {
            points[(x, y)] = point = new PlanePoint(x, y) { Number = points.Count };
        }
        return point;
    }

    /// <param name="winding">What it adds to the winding number on its left. With 0 it only divides triangles.</param>
    public static void Connect(PlanePoint from, PlanePoint to, int winding)
    {
        if (PlanePoint.Compare(from, to) > 0)
        {
            (from, to, winding) = (to, from, -winding);
        }
        if (from != to)
        {
            from.Leaving.Add(new SweepEdge(from, to, winding, isCut: winding == 0));
        }
    }

    public static void Close(ReadOnlySpan<PlanePoint> contour)
    {
        for (int i = 0; i < contour.Length; i++)
        {
            Connect(contour[i], contour[(i + 1) % contour.Length], 1);
        }
    }
}
