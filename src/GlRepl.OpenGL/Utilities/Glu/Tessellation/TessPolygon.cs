namespace GlRepl.OpenGL.Utilities;

/// <summary>A finished polygon on its way to a tessellator's callbacks.</summary>
internal sealed class TessPolygon(GLUtesselator tess, List<List<TessVertex>> contours)
{
    private readonly CallbackSet callbacks = tess.Callbacks;
    private readonly TessPlane plane = TessPlane.Of(tess.Normal, contours);

    /// <summary>By the number of their points.</summary>
    private readonly List<TessVertex> vertices = [];

    /// <summary>With a tolerance, the first point in each square of that size.</summary>
    private readonly Dictionary<(double, double), PlanePoint> squares = [];

    public void Tessellate(GlState gl)
    {
        var sweep = new Sweep(gl, Flatten(), IsInside);
        bool isOutline = tess.IsBoundaryOnly;
        List<PlanePoint> used = isOutline ? sweep.Boundary.ConvertAll(edge => edge.From) : sweep.Corners;
        if (callbacks.Has(GLU_TESS_COMBINE))
        {
            sweep.Crossings.ForEach(crossing => vertices.Add(Combine(crossing)));
        }
        else if (used.Find(point => point.IsCrossing) is { } crossing)
        {
            double[] at = PositionOf(sweep.Crossings[crossing.Number - vertices.Count]);
            throw GluError.Operation(GLU_TESS_NEED_COMBINE_CALLBACK,
                $"needs a new vertex where two edges cross, at ({at[0]:G6}, {at[1]:G6}, {at[2]:G6}), and has no "
                + $"callback to make its data, so nothing is drawn. Call gluTessCallback with GLU_TESS_COMBINE and a "
                + $"function such as (double[] position, object[] data, float[] weights) => position.");
        }

        vertices.ForEach(vertex => callbacks.RequireFit(GLU_TESS_VERTEX, vertex.Data));
        callbacks.RequireFit(GLU_TESS_EDGE_FLAG, true);
        callbacks.RequireFit(GLU_TESS_END);
        if (isOutline)
        {
            SendLoops(sweep.Boundary);
        }
        else if (used.Count > 0)
        {
            SendTriangles(sweep);
        }
    }

    private bool IsInside(int winding) => tess.WindingRule switch
    {
        GLU_TESS_WINDING_ODD => winding % 2 != 0,
        GLU_TESS_WINDING_NONZERO => winding != 0,
        GLU_TESS_WINDING_POSITIVE => winding > 0,
        GLU_TESS_WINDING_NEGATIVE => winding < 0,
        _ => Math.Abs(winding) >= 2,
    };

    private PlaneFigure Flatten()
    {
        var figure = new PlaneFigure();
        IEnumerable<double> sizes = contours.SelectMany(it => it).SelectMany(it => it.Position).Select(Math.Abs);
        double reach = tess.Tolerance == 0 ? 0 : tess.Tolerance * sizes.DefaultIfEmpty().Max();
        foreach (List<TessVertex> contour in contours)
        {
            PlaneFigure.Close([.. contour.Select(vertex => Add(figure, vertex, reach))]);
        }
        return figure;
    }

    private PlanePoint Add(PlaneFigure figure, TessVertex vertex, double reach)
    {
        (double x, double y) = plane.Project(vertex.Position);
        PlanePoint point = reach == 0 ? figure.At(x, y) : Near(figure, x, y, reach);
        if (point.Number == vertices.Count)
        {
            vertices.Add(vertex);
        }
        else if (callbacks.Has(GLU_TESS_COMBINE))
        {
            TessVertex first = vertices[point.Number];
            object? data = Mix(first.Position, [first.Data, vertex.Data, first.Data, vertex.Data], [0.5f, 0.5f, 0, 0]);
            vertices[point.Number] = first with { Data = data ?? first.Data };
        }
        return point;
    }

    private PlanePoint Near(PlaneFigure figure, double x, double y, double reach)
    {
        (double column, double row) = (Math.Floor(x / reach), Math.Floor(y / reach));
        for (int i = 0; i < 9; i++)
        {
            if (squares.TryGetValue((column + i % 3 - 1, row + i / 3 - 1), out PlanePoint? other)
                && double.Hypot(other.X - x, other.Y - y) <= reach)
            {
                return other;
            }
        }
        PlanePoint point = figure.At(x, y);
        squares.TryAdd((column, row), point);
        return point;
    }

    private TessVertex Combine(EdgeCrossing crossing)
    {
        (PlanePoint point, PlanePoint a, PlanePoint b, PlanePoint c, PlanePoint d) = crossing;
        (float s, float t) = ((float)Fraction(a, point, b), (float)Fraction(c, point, d));
        double[] position = PositionOf(crossing);
        float[] weights = [(1 - s) / 2, s / 2, (1 - t) / 2, t / 2];
        object? data = Mix(position, [DataOf(a), DataOf(b), DataOf(c), DataOf(d)], weights);
        return new TessVertex(position, data ?? throw GluError.Operation(GLU_TESS_NEED_COMBINE_CALLBACK,
            $"got null from the GLU_TESS_COMBINE callback, so nothing is drawn. Return the new vertex's data."));
    }

    private object? Mix(double[] position, object?[] data, float[] weights) =>
        callbacks.Call(GLU_TESS_COMBINE, position.Clone(), data, weights) is not (nint)0 and var mixed ? mixed : null;

    private double[] PositionOf(EdgeCrossing crossing)
    {
        return plane.Lift(crossing.Point, (HeightOn(crossing.A, crossing.B) + HeightOn(crossing.C, crossing.D)) / 2);

        // Without a combine callback an earlier crossing has no vertex, but an edge always ends at one.
        double HeightOn(PlanePoint start, PlanePoint end)
        {
            double last = vertices[end.Number].Position[plane.NormalAxis];
            double first = start.Number < vertices.Count ? vertices[start.Number].Position[plane.NormalAxis] : last;
            return first + (last - first) * Fraction(start, crossing.Point, end);
        }
    }

    private static double Fraction(PlanePoint start, PlanePoint point, PlanePoint end)
    {
        double before = double.Hypot(point.X - start.X, point.Y - start.Y);
        return before == 0 ? 0 : before / (before + double.Hypot(end.X - point.X, end.Y - point.Y));
    }

    private object? DataOf(PlanePoint point) => vertices[point.Number].Data;

    private void SendLoops(List<BoundaryEdge> boundary)
    {
        HashSet<BoundaryEdge> sent = [];
        foreach (BoundaryEdge first in boundary.Where(edge => !sent.Contains(edge)))
        {
            callbacks.Call(GLU_TESS_BEGIN, GL_LINE_LOOP);
            for (BoundaryEdge edge = first; sent.Add(edge); edge = edge.Next)
            {
                callbacks.Call(GLU_TESS_VERTEX, DataOf(edge.From));
            }
            callbacks.Call(GLU_TESS_END);
        }
    }

    private void SendTriangles(Sweep sweep)
    {
        HashSet<(PlanePoint, PlanePoint)>? boundary =
            callbacks.Has(GLU_TESS_EDGE_FLAG) ? [.. sweep.Boundary.Select(edge => (edge.From, edge.Next.From))] : null;
        List<PlanePoint> corners = sweep.Corners;
        bool? flag = null;
        callbacks.Call(GLU_TESS_BEGIN, GL_TRIANGLES);
        for (int i = 0; i < corners.Count; i++)
        {
            bool? isBoundary = boundary?.Contains((corners[i], corners[i % 3 == 2 ? i - 2 : i + 1]));
            if (isBoundary != flag)
            {
                flag = isBoundary;
                callbacks.Call(GLU_TESS_EDGE_FLAG, flag);
            }
            callbacks.Call(GLU_TESS_VERTEX, DataOf(corners[i]));
        }
        callbacks.Call(GLU_TESS_END);
    }
}
