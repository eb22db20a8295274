namespace GlRepl.OpenGL.Utilities;

/// <summary>Samples a finished curve or surface, and sends it on one Bezier patch at a time.</summary>
internal sealed class NurbsDrawing
{
    public const int MaxCutFacets = 1 << 20;

    private readonly GlState gl;
    private readonly GLUnurbs nurb;
    private readonly NurbsShape shape;
    private readonly NurbsSampling sampling;
    private readonly SampleRates u, v;

    public NurbsDrawing(GlState gl, GLUnurbs nurb, NurbsShape shape)
    {
        (this.gl, this.nurb, this.shape) = (gl, nurb, shape);
        SamplingView view = nurb.Properties[GLU_AUTO_LOAD_MATRIX] != 0 ? SamplingView.Of(gl.Transform) : nurb.View;
        sampling = new NurbsSampling(nurb.Properties, view, shape.IsSurface);
        u = new SampleRates(shape.Breaks(map => map.U), GLU_U_STEP);
        v = new SampleRates(shape.Breaks(map => map.V), GLU_V_STEP);
    }

    /// <summary>Whether it needs separate triangles, where strips would otherwise do.</summary>
    private bool IsCut => shape.IsSurface && (shape.Loops.Count > 0 || nurb.Properties[GLU_DISPLAY_MODE] != GLU_FILL);

    public void Draw()
    {
        RequireModest((double)u.Spans * v.Spans);
        List<(int I, int J)> patches = Measure();
        RequireModest((double)u.Total * (shape.IsSurface ? v.Total : 1));
        SampleGrid? grid = shape.IsSurface ? new SampleGrid(u, v) : null;
        ILookup<(int, int), PlanePoint[]>? triangles =
            IsCut ? new Trimming(gl, shape, grid!, sampling).Triangulate().Chunk(3).ToLookup(PatchUnder) : null;
        double[] curve = grid is null ? u.Border(0) : [];

        using INurbsOutput output = nurb.Properties[GLU_NURBS_MODE] == GLU_NURBS_TESSELLATOR
            ? new NurbsCallbackOutput(nurb.Callbacks, shape)
            : new NurbsEvaluatorOutput(gl, shape);
        foreach ((int i, int j) in patches.Where(patch => triangles?.Contains(patch) != false))
        {
            Utility.StopIfInterrupted(gl);
            foreach (Spline map in shape.Maps.Values)
            {
                output.Load(map, Patch(map, i, j));
            }
            if (grid is null)
            {
                (int first, int last) = SampleGrid.LinesOf(curve, u.Breaks, i);
                Send(output, GL_LINE_STRIP, curve[first..(last + 1)].Select(at => (at, 0.0)));
            }
            else if (triangles is null)
            {
                SendStrips(output, grid, i, j);
            }
            else
            {
                SendTriangles(output, triangles[(i, j)]);
            }
        }
    }

    private EvaluatorMap Patch(Spline map, int i, int j) =>
        map.Patch(u.Breaks[i], u.Breaks[i + 1], v.Breaks[j], v.Breaks[j + 1]);

    /// <summary>Finds the rates, and returns the patches that are not culled.</summary>
    private List<(int, int)> Measure()
    {
        List<(int, int)> patches = [];
        for (int i = 0; i < u.Spans; i++)
        {
            for (int j = 0; j < v.Spans; j++)
            {
                Utility.StopIfInterrupted(gl);
                EvaluatorMap patch = Patch(shape.Maps[MapRole.Position], i, j);
                Vector4[][] curves = NurbsSampling.Curves(patch, alongU: true);
                u.Measure(sampling, i, curves, j == 0, j == v.Spans - 1);
                v.Measure(sampling, j, NurbsSampling.Curves(patch, alongU: false), i == 0, i == u.Spans - 1);
                if (nurb.Properties[GLU_CULLING] == 0 || !sampling.View.Misses(curves))
                {
                    patches.Add((i, j));
                }
            }
        }
        return patches;
    }

    private void RequireModest(double facets)
    {
        int most = IsCut ? MaxCutFacets : Grid.MaxFacets;
        if (facets > most)
        {
            string mend = nurb.Properties[GLU_SAMPLING_METHOD] == GLU_DOMAIN_DISTANCE
                ? "Lower GLU_U_STEP and GLU_V_STEP, which count steps for each unit of the knots"
                : "Raise the tolerance with gluNurbsProperty";
            throw GlError.Value($"draws at most {most} facets of this kind of shape, and it needs {facets}. {mend}.");
        }
    }

    private (int, int) PatchUnder(PlanePoint[] triangle) => (
        KnotVector.SpanOf(u.Breaks, triangle.Min(corner => corner.X)),
        KnotVector.SpanOf(v.Breaks, triangle.Min(corner => corner.Y)));

    private void SendStrips(INurbsOutput output, SampleGrid grid, int i, int j)
    {
        (int left, int right) = SampleGrid.LinesOf(grid.U, u.Breaks, i);
        (int bottom, int top) = SampleGrid.LinesOf(grid.V, v.Breaks, j);
        for (int line = left; line < right; line++)
        {
            Utility.StopIfInterrupted(gl);
            output.Begin(GL_TRIANGLE_STRIP);
            for (int row = bottom; row <= top; row++)
            {
                output.Vertex(grid[line, row]);
                output.Vertex(grid[line + 1, row]);
            }
            output.End();
        }
    }

    private void SendTriangles(INurbsOutput output, IEnumerable<PlanePoint[]> triangles)
    {
        int mode = (int)nurb.Properties[GLU_DISPLAY_MODE];
        if (mode == GLU_FILL)
        {
            Send(output, GL_TRIANGLES, triangles.SelectMany(corners => corners).Select(corner => (corner.X, corner.Y)));
            return;
        }

        // An edge inside the patch belongs to two triangles, which go along it in opposite directions.
        HashSet<(PlanePoint From, PlanePoint To)> edges =
            [.. triangles.SelectMany(corners => corners.Select((corner, k) => (corner, corners[(k + 1) % 3])))];
        IEnumerable<(PlanePoint From, PlanePoint To)> drawn = edges.Where(edge => !edges.Contains((edge.To, edge.From))
            || (mode == GLU_OUTLINE_POLYGON && edge.From.Number < edge.To.Number));
        Send(output, GL_LINES, drawn.SelectMany(edge => new[] { (edge.From.X, edge.From.Y), (edge.To.X, edge.To.Y) }));
    }

    private static void Send(INurbsOutput output, int mode, IEnumerable<(double, double)> points)
    {
        output.Begin(mode);
        foreach ((double, double) point in points)
        {
            output.Vertex(point);
        }
        output.End();
    }
}
