using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Utilities;

/// <summary>A new point, with the ends of two edges that cross there. Those come before it in number.</summary>
internal readonly record struct EdgeCrossing(PlanePoint Point, PlanePoint A, PlanePoint B, PlanePoint C, PlanePoint D);

/// <summary>
/// Cuts a figure into triangles in one pass from left to right. It keeps the edges under the sweep line in order, finds
/// crossings between neighbours (as Bentley and Ottmann do), and cuts off ears in each gap that is inside.
/// </summary>
internal sealed class Sweep
{
    public const int MaxCrossings = 1 << 20;

    private readonly Func<int, bool> isInside;
    private readonly int givenCount;
    private readonly List<SweepEdge> active = [];
    private readonly PriorityQueue<PlanePoint, PlanePoint> ahead = new(PlanePoint.Order);
    private readonly List<(BoundaryEdge Edge, bool Departs)> around = [];

    /// <summary>Uses up the figure's edges.</summary>
    /// <param name="isInside">For a winding number; false for 0.</param>
    public Sweep(GlState gl, PlaneFigure figure, Func<int, bool> isInside)
    {
        (this.isInside, givenCount) = (isInside, figure.Points.Count);
        foreach (PlanePoint given in figure.Points.Order(PlanePoint.Order))
        {
            PlanePoint point;
            do
            {
                Utility.StopIfInterrupted(gl);
                point = TakeNext(given);
                Visit(point);
            }
            while (point != given);
        }
    }

    /// <summary>Three for each triangle, counterclockwise.</summary>
    public List<PlanePoint> Corners { get; } = [];

    public List<EdgeCrossing> Crossings { get; } = [];

    public List<BoundaryEdge> Boundary { get; } = [];

    private PlanePoint TakeNext(PlanePoint given)
    {
        bool isEarlier = ahead.TryPeek(out PlanePoint? crossing, out _) && PlanePoint.Compare(crossing, given) < 0;
        PlanePoint next = isEarlier ? crossing! : given;
        while (ahead.TryPeek(out crossing, out _) && PlanePoint.Compare(crossing, next) == 0)
        {
            ahead.Dequeue();
        }
        return next;
    }

    private void Visit(PlanePoint point)
    {
        Span<SweepEdge> arriving = EdgesThrough(point, out int first);
        if (point.IsCrossing)
        {
            // One of the edges that were to cross may since have been cancelled by its reverse.
            if (arriving.Length < 2)
            {
                return;
            }
            NoteCrossing(point, arriving[0], arriving[^1]);
        }
        SweepGap lowest = first == 0 ? default : active[first - 1].Above;
        around.Clear();
        List<SweepEdge> leaving = SortLeaving(point, arriving);
        if (arriving.IsEmpty && leaving.Count == 0)
        {
            return;
        }

        (Rim? down, Rim? up) = Advance(lowest, point);
        foreach (SweepEdge edge in arriving)
        {
            up = Advance(edge.Above, point).Up;
            NoteBoundary(edge, departs: !edge.Above.IsInside);
        }
        around.Reverse();
        SweepGap below = OpenGaps(point, new SweepGap(lowest.Winding, down, up), leaving);
        if (first > 0)
        {
            active[first - 1].Above = below;
        }
        LinkBoundary(point);

        Replace(first, arriving.Length, leaving);
        LookForCrossing(first);
        if (leaving.Count > 0)
        {
            LookForCrossing(first + leaving.Count);
        }
    }

    private Span<SweepEdge> EdgesThrough(PlanePoint point, out int first)
    {
        first = 0;
        for (int high = active.Count; first < high;)
        {
            int middle = (first + high) / 2;
            (first, high) = active[middle].SideOf(point) > 0 ? (middle + 1, high) : (first, middle);
        }
        int end = first;
        while (end < active.Count && active[end].SideOf(point) == 0)
        {
            end++;
        }
        return CollectionsMarshal.AsSpan(active)[first..end];
    }

    private void NoteCrossing(PlanePoint point, SweepEdge one, SweepEdge other)
    {
        if (Crossings.Count == MaxCrossings)
        {
            throw GlError.Memory($"found that edges cross over {MaxCrossings} times, which is the limit.");
        }
        point.Number = givenCount + Crossings.Count;
        Crossings.Add(new EdgeCrossing(point, one.Start, one.End, other.Start, other.End));
    }

    // From the lowest to the highest, and with those that pass through the point.
    private static List<SweepEdge> SortLeaving(PlanePoint point, ReadOnlySpan<SweepEdge> arriving)
    {
        List<SweepEdge> leaving = point.Leaving;
        foreach (SweepEdge edge in arriving)
        {
            if (edge.End != point)
            {
                leaving.Add(edge);
            }
        }
        leaving.Sort(static (a, b) => -a.SideOf(b.End));
        for (int i = leaving.Count - 1; i > 0; i--)
        {
            if (leaving[i].SideOf(leaving[i - 1].End) == 0)
            {
                leaving[i - 1] = SweepEdge.Merge(leaving[i - 1], leaving[i]);
                leaving.RemoveAt(i);
            }
        }
        leaving.RemoveAll(static edge => edge is { Winding: 0, IsCut: false });
        return leaving;
    }

    private (Rim? Down, Rim? Up) Advance(SweepGap gap, PlanePoint point) =>
        gap.IsInside ? (CutEars(gap.Down!, point, turn: -1), CutEars(gap.Up!, point, turn: 1)) : default;

    private Rim CutEars(Rim rim, PlanePoint point, int turn)
    {
        for (; rim.Rest is { } rest && PlanePoint.Turn(rest.Point, rim.Point, point) == turn; rim = rest)
        {
            Corners.AddRange(turn > 0 ? rest.Point : rim.Point, turn > 0 ? rim.Point : rest.Point, point);
        }
        return new Rim(point, rim);
    }

    /// <summary>Divides the gap after a point among the edges that leave it, and returns the lowest part.</summary>
    private SweepGap OpenGaps(PlanePoint point, SweepGap whole, List<SweepEdge> leaving)
    {
        var alone = new Rim(point);
        SweepGap below = whole;
        foreach (SweepEdge edge in leaving)
        {
            int winding = below.Winding + edge.Winding;
            edge.Start = point;
            edge.Above = isInside(winding) ? new(winding, alone, edge == leaving[^1] ? whole.Up : alone) : new(winding);
            edge.Boundary = edge.Above.IsInside == below.IsInside ? null : new BoundaryEdge();
            NoteBoundary(edge, departs: edge.Above.IsInside);
            below = edge.Above;
        }
        return whole.IsInside && leaving.Count > 0 ? whole with { Up = alone } : whole;
    }

    private void NoteBoundary(SweepEdge edge, bool departs)
    {
        if (edge.Boundary is { } boundary)
        {
            around.Add((boundary, departs));
        }
    }

    // Going counterclockwise, an inside sector starts at an edge that departs and ends at the one that leads to that.
    private void LinkBoundary(PlanePoint point)
    {
        for (int i = 0; i < around.Count; i++)
        {
            if (around[i] is (var edge, Departs: true))
            {
                edge.From = point;
                around[(i + 1) % around.Count].Edge.Next = edge;
                Boundary.Add(edge);
            }
        }
    }

    // Most points end one edge and start one, which moves no other.
    private void Replace(int first, int count, List<SweepEdge> edges)
    {
        int common = Math.Min(count, edges.Count);
        Span<SweepEdge> added = CollectionsMarshal.AsSpan(edges);
        added[..common].CopyTo(CollectionsMarshal.AsSpan(active)[first..]);
        active.RemoveRange(first + common, count - common);
        active.InsertRange(first + common, added[common..]);
    }

    private void LookForCrossing(int upper)
    {
        if (upper > 0 && upper < active.Count && active[upper - 1].CrossingWith(active[upper]) is { } crossing)
        {
            ahead.Enqueue(crossing, crossing);
        }
    }
}
