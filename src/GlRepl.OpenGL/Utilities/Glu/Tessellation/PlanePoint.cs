namespace GlRepl.OpenGL.Utilities;

/// <summary>
/// A vertex that was given, or a crossing of two edges. Questions about points are answered exactly: with doubles if
/// their error cannot matter, and otherwise with integers. So no answer contradicts another, however thin the polygon.
/// </summary>
internal sealed class PlanePoint(double x, double y)
{
    /// <summary>Twice the relative error of one operation on doubles.</summary>
    private const double Roundoff = 2.3e-16;

    /// <summary>Products below this may have lost bits.</summary>
    private const double Underflow = 1e-300;

    private ExactPoint? exact;

    /// <summary>The order of the sweep: by x, and then by y.</summary>
    public static Comparer<PlanePoint> Order { get; } = Comparer<PlanePoint>.Create(Compare);

    public double X => x;

    public double Y => y;

    /// <summary>If so, X and Y are rounded.</summary>
    public bool IsCrossing { get; private init; }

    /// <summary>Counts the given points from 0, and then the crossings.</summary>
    public int Number { get; set; }

    /// <summary>The edges that start here, until the sweep arrives.</summary>
    public List<SweepEdge> Leaving { get; } = [];

    private ExactPoint Exact => exact ??= ExactPoint.Of(x, y);

    private double Size => Math.Max(Math.Abs(x), Math.Abs(y));

    /// <summary>Where the line through a and b meets that through c and d. They must not be parallel.</summary>
    public static PlanePoint Crossing(PlanePoint a, PlanePoint b, PlanePoint c, PlanePoint d)
    {
        ExactPoint at =
            ExactPoint.Join(ExactPoint.Join(a.Exact, b.Exact), ExactPoint.Join(c.Exact, d.Exact)).WithPositiveW();
        return new PlanePoint(ExactPoint.Round(at.X, at.W), ExactPoint.Round(at.Y, at.W))
        {
            exact = at,
            IsCrossing = true,
        };
    }

    public static int Compare(PlanePoint a, PlanePoint b) => a.X != b.X ? a.X.CompareTo(b.X)
        : a != b && (a.IsCrossing || b.IsCrossing) ? a.Exact.Compare(b.Exact)
        : a.Y.CompareTo(b.Y);

    /// <summary>1 if the way from a through b to c turns left, -1 if it turns right, and 0 on one line.</summary>
    public static int Turn(PlanePoint a, PlanePoint b, PlanePoint c)
    {
        (double bx, double by, double cx, double cy) = (b.X - a.X, b.Y - a.Y, c.X - a.X, c.Y - a.Y);
        double area = bx * cy - by * cx, error = 2 * Roundoff * (Math.Abs(bx * cy) + Math.Abs(by * cx)) + Underflow;
        if (a.IsCrossing || b.IsCrossing || c.IsCrossing)
        {
            double shift = 2 * Roundoff * Math.Max(a.Size, Math.Max(b.Size, c.Size));
            error += shift * (Math.Abs(bx) + Math.Abs(by) + Math.Abs(cx) + Math.Abs(cy) + 2 * shift);
        }
        else if ((bx == 0 || cy == 0) && (by == 0 || cx == 0))
        {
            return 0;
        }
        return Math.Abs(area) > error ? Math.Sign(area) : c.Exact.SideOf(ExactPoint.Join(a.Exact, b.Exact));
    }
}
