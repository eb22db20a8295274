namespace GlRepl.OpenGL.Utilities;

/// <summary>Cuts a surface's grid along its trimming loops, with the tessellator's sweep.</summary>
internal sealed class Trimming(GlState gl, NurbsShape shape, SampleGrid grid, NurbsSampling sampling)
{
    /// <summary>The winding number of the domain, which tells it from what a loop encloses beyond it.</summary>
    private const int Domain = 2;

    private const int MostCurveSteps = 1024;

    /// <summary>How far apart the ends of two curves may be, as a fraction of the domain.</summary>
    private const float Slack = 1e-4f;

    private readonly Vector2 low = new((float)grid.U[0], (float)grid.V[0]);
    private readonly Vector2 high = new((float)grid.U[^1], (float)grid.V[^1]);

    /// <summary>Three corners for each triangle that is kept. No triangle crosses a line of the grid.</summary>
    public List<PlanePoint> Triangulate()
    {
        List<Vector2>[] loops = [.. shape.Loops.Select(Trace)];
        RequireNested(loops);
        PlaneFigure figure = FigureOf(loops);
        (int lastU, int lastV) = (grid.U.Length - 1, grid.V.Length - 1);
        var column = new PlanePoint[lastV + 1];
        for (int i = 0; i <= lastU; i++)
        {
            for (int j = 0; j <= lastV; j++)
            {
                (double u, double v) = grid[i, j];
                PlanePoint point = figure.At(u, v);
                PlaneFigure.Connect(i == 0 ? point : column[j], point, BorderWinding(j, lastV));
                PlaneFigure.Connect(point, j == 0 ? point : column[j - 1], BorderWinding(i, lastU));
                column[j] = point;
            }
        }
        int kept = loops.Length == 0 ? Domain : Domain + 1;
        return new Sweep(gl, figure, winding => winding == kept).Corners;
    }

    private static int BorderWinding(int line, int last) => line == 0 ? Domain : line == last ? -Domain : 0;

    private static PlaneFigure FigureOf(List<Vector2>[] loops)
    {
        var figure = new PlaneFigure();
        foreach (List<Vector2> loop in loops)
        {
            PlaneFigure.Close([.. loop.Select(point => figure.At(point.X, point.Y))]);
        }
        return figure;
    }

    private void RequireNested(List<Vector2>[] loops)
    {
        var wrong = new Sweep(gl, FigureOf(loops), winding => winding is not (0 or 1));
        if (wrong.Crossings is [{ Point: var point }, ..])
        {
            throw GluError.Operation(GLU_NURBS_ERROR29,
                $"has trimming curves that cross, at ({point.X:G4}, {point.Y:G4}). Keep the loops apart.");
        }
        if (wrong.Corners is [var corner, ..])
        {
            throw GluError.Operation(GLU_NURBS_ERROR28, $"has a trimming loop that runs the wrong way, at "
                + $"({corner.X:G4}, {corner.Y:G4}). What is on a loop's left is kept: an outer loop runs "
                + $"counterclockwise, and a hole runs clockwise inside one.");
        }
    }

    private List<Vector2> Trace(List<Spline> curves)
    {
        List<Vector2>[] parts = [.. curves.Select(Sample)];
        for (int i = 0; i < parts.Length; i++)
        {
            (Vector2 end, Vector2 start) = (parts[i][^1], parts[(i + 1) % parts.Length][0]);
            if (((end - start) / (high - low)).Length() > Slack)
            {
                throw GluError.Operation(GLU_NURBS_ERROR31, $"has a trimming loop with a gap from ({end.X}, {end.Y}) "
                    + $"to ({start.X}, {start.Y}). Start each curve where the one before ends, and end the last where "
                    + $"the first starts.");
            }
        }
        return [.. parts.SelectMany(part => part.SkipLast(1))];
    }

    private List<Vector2> Sample(Spline curve)
    {
        List<Vector2> points = [];
        double[] breaks = [.. curve.U.Breaks];
        for (int span = 1; span < breaks.Length; span++)
        {
            Utility.StopIfInterrupted(gl);
            EvaluatorMap piece = curve.Patch(breaks[span - 1], breaks[span], 0, 1);

            // The grid cuts a straight piece wherever the surface needs it.
            int steps = piece.U.Order <= 2 ? 1 : StepsOf(piece);
            for (int i = span == 1 ? 0 : 1; i <= steps; i++)
            {
                double at = double.Lerp(piece.U.Start, piece.U.End, (double)i / steps);
                Vector2 point = InDomain(piece, piece.At(at, 0));
                points.Add(float.IsFinite(point.X) && float.IsFinite(point.Y) ? point
                    : throw GluError.Value(GLU_NURBS_ERROR18, $"has a trimming point that is not finite."));
            }
            Spline.RequireModest(points.Count);
        }
        return points;
    }

    private static Vector2 InDomain(EvaluatorMap piece, Vector4 point) =>
        point.AsVector2() / (piece.Components == 3 ? point.Z : 1);

    // As fine as the grid, and as the sampling method makes the curve's image on the surface.
    private int StepsOf(EvaluatorMap piece)
    {
        Vector2[] control = [.. piece.Points.Select(point => Vector2.Clamp(InDomain(piece, point), low, high))];
        Vector2 cell = (high - low) / new Vector2(grid.U.Length - 1, grid.V.Length - 1);
        float longestLeg = control.Zip(control.Skip(1), (a, b) => ((b - a) / cell).Length()).Max();
        int byGrid = (int)Math.Ceiling(longestLeg * (control.Length - 1));
        int byMethod = sampling.Steps([Array.ConvertAll(control, OnSurface)], range: 0, GLU_U_STEP);
        return Math.Clamp(Math.Max(byGrid, byMethod), control.Length, MostCurveSteps);
    }

    private Vector4 OnSurface(Vector2 at) =>
        NurbsSampling.Curves(shape.Maps[MapRole.Position].Patch(at.X, at.X, at.Y, at.Y), alongU: false)[0][0];
}
