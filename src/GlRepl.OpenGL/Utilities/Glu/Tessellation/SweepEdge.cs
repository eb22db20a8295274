namespace GlRepl.OpenGL.Utilities;

/// <summary>An edge, pointing the way that the sweep goes. Its origin and its end are given points.</summary>
internal sealed class SweepEdge(PlanePoint origin, PlanePoint end, int winding, bool isCut)
{
    public PlanePoint Origin { get; } = origin;

    /// <summary>The last point on it that the sweep has visited.</summary>
    public PlanePoint Start { get; set; } = origin;

    public PlanePoint End => end;

    /// <summary>How much greater the winding number is above it than below.</summary>
    public int Winding { get; private set; } = winding;

    /// <summary>Whether it divides triangles even though the winding number is the same on both sides.</summary>
    public bool IsCut { get; private set; } = isCut;

    public SweepGap Above { get; set; }

    /// <summary>For the part from <see cref="Start"/> on, if just one side of it is inside.</summary>
    public BoundaryEdge? Boundary { get; set; }

    /// <summary>1 for a point above its line, -1 below, and 0 on it.</summary>
    public int SideOf(PlanePoint point) => point == end ? 0 : PlanePoint.Turn(Origin, end, point);

    /// <summary>
    /// Makes one edge of two that leave a point in the same direction. The rest of the longer starts where that ends.
    /// </summary>
    public static SweepEdge Merge(SweepEdge a, SweepEdge b)
    {
        (SweepEdge shorter, SweepEdge longer) = PlanePoint.Compare(a.End, b.End) <= 0 ? (a, b) : (b, a);
        if (longer.End != shorter.End)
        {
            shorter.End.Leaving.Add(new SweepEdge(shorter.End, longer.End, longer.Winding, longer.IsCut));
        }
        shorter.Winding += longer.Winding;
        shorter.IsCut |= longer.IsCut;
        return shorter;
    }

    /// <summary>Where it passes through its neighbour above, if that is before either ends.</summary>
    public PlanePoint? CrossingWith(SweepEdge upper)
    {
        bool crosses = PlanePoint.Compare(end, upper.End) <= 0 ? upper.SideOf(end) > 0 : SideOf(upper.End) < 0;
        return crosses ? PlanePoint.Crossing(Origin, end, upper.Origin, upper.End) : null;
    }
}

/// <summary>
/// The space between two neighbouring edges. If it is inside, the rim of the triangles made so far runs from its latest
/// point down to the start of the lower edge, and up to that of the upper. Neither part has an ear left to cut off.
/// </summary>
internal readonly record struct SweepGap(int Winding, Rim? Down = null, Rim? Up = null)
{
    public bool IsInside => Down is not null;
}

internal sealed class Rim(PlanePoint point, Rim? rest = null)
{
    public PlanePoint Point => point;

    public Rim? Rest => rest;
}

/// <summary>An edge with the inside on its left and the outside on its right.</summary>
internal sealed class BoundaryEdge
{
    public PlanePoint From { get; set; } = null!;

    public BoundaryEdge Next { get; set; } = null!;
}
