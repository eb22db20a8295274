namespace GlRepl.OpenGL.Core;

/// <summary>The commands that make vertices from the enabled maps (section 5.1).</summary>
internal static class Evaluation
{
    // Places in EvaluatorState's lists of maps.
    private const int Color = 0, Normal = 2, FirstTexCoord = 3, Vertex3 = 7, Vertex4 = 8;

    /// <summary>
    /// Adds the vertex that the enabled curves give at u. The current colour, normal and texture coordinates stay as
    /// they are.
    /// </summary>
    [Command("EvalCoord1{f,d}[v]", Rule.Vertex)]
    public static void EvalCoord1(GlState gl, double u) => Evaluate(gl, gl.Evaluators.Curves, u, 0, makesNormal: false);

    /// <summary>
    /// Adds the vertex that the enabled surfaces give at (u, v). The current colour, normal and texture coordinates
    /// stay as they are.
    /// </summary>
    [Command("EvalCoord2{f,d}[v]", Rule.Vertex)]
    public static void EvalCoord2(GlState gl, double u, double v) =>
        Evaluate(gl, gl.Evaluators.Surfaces, u, v, gl.Evaluators.MakesNormals);

    /// <summary>EvalCoord1 at a point of the grid that MapGrid1 set.</summary>
    [Command(Rule.Vertex)]
    public static void EvalPoint1(GlState gl, int i) => EvalCoord1(gl, gl.Evaluators.CurveGrid.At(i));

    /// <summary>EvalCoord2 at a point of the grid that MapGrid2 set.</summary>
    [Command(Rule.Vertex)]
    public static void EvalPoint2(GlState gl, int i, int j) =>
        EvalCoord2(gl, gl.Evaluators.GridU.At(i), gl.Evaluators.GridV.At(j));

    /// <summary>Draws the enabled curve through the grid points from i1 to i2, as points or as a line.</summary>
    [Command(Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_OUT_OF_MEMORY, "there are over 16,777,216 vertices")]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void EvalMesh1(GlState gl, [Of(nameof(Enums.Mesh1Mode))] int mode, int i1, int i2)
    {
        RequireModest((double)i2 - i1 + 1);
        ImmediateMode.Begin(gl, mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP);
        for (long i = i1; i <= i2; i++)
        {
            EvalPoint1(gl, (int)i);
        }
        ImmediateMode.End(gl);
    }

    /// <summary>
    /// Draws the enabled surface over the grid points from (i1, j1) to (i2, j2), as points, lines or filled.
    /// </summary>
    [Command(Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_OUT_OF_MEMORY, "there are over 16,777,216 vertices")]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void EvalMesh2(GlState gl, [Of(nameof(Enums.PolygonMode))] int mode, int i1, int i2, int j1, int j2)
    {
        if (i2 < i1 || j2 < j1)
        {
            return;
        }
        RequireModest(2 * ((double)i2 - i1 + 1) * ((double)j2 - j1 + 1));
        for (long j = j1; j <= (mode == GL_FILL ? j2 - 1L : j2); j++)
        {
            int primitive = mode switch { GL_POINT => GL_POINTS, GL_LINE => GL_LINE_STRIP, _ => GL_QUAD_STRIP };
            ImmediateMode.Begin(gl, primitive);
            for (long i = i1; i <= i2; i++)
            {
                EvalPoint2(gl, (int)i, (int)j);
                if (mode == GL_FILL)
                {
                    EvalPoint2(gl, (int)i, (int)j + 1);
                }
            }
            ImmediateMode.End(gl);
        }
        for (long i = i1; i <= i2 && mode == GL_LINE; i++)
        {
            ImmediateMode.Begin(gl, GL_LINE_STRIP);
            for (long j = j1; j <= j2; j++)
            {
                EvalPoint2(gl, (int)i, (int)j);
            }
            ImmediateMode.End(gl);
        }
    }

    private static void RequireModest(double vertices)
    {
        if (vertices > Limits.Vertices)
        {
            throw GlError.Memory($"would make {vertices} vertices, and the limit is {Limits.Vertices}.");
        }
    }

    private static void Evaluate(GlState gl, EvaluatorMap[] maps, double u, double v, bool makesNormal)
    {
        if (LastEnabled(maps, Vertex3, Vertex4) is not { } shape)
        {
            return;
        }
        Vector4 position = shape.At(u, v, out Vector4 alongU, out Vector4 alongV);
        Vector4 color = Substitute(gl, VertexAttribute.Color, LastEnabled(maps, Color, Color)?.At(u, v));
        Vector4? mapped = LastEnabled(maps, FirstTexCoord, Vertex3 - 1)?.At(u, v);
        Vector4 coords = Substitute(gl, VertexAttribute.TexCoord, mapped);
        Vector4 normal = Substitute(gl, VertexAttribute.Normal,
            makesNormal ? NormalAt(shape, position, alongU, alongV) : LastEnabled(maps, Normal, Normal)?.At(u, v));
        try
        {
            gl.Immediate.Add(position);
        }
        finally
        {
            Substitute(gl, VertexAttribute.Color, color);
            Substitute(gl, VertexAttribute.TexCoord, coords);
            Substitute(gl, VertexAttribute.Normal, normal);
        }
    }

    /// <summary>Returns the value that was current.</summary>
    private static Vector4 Substitute(GlState gl, VertexAttribute attribute, Vector4? value)
    {
        Vector4 old = gl.Current[(int)attribute];
        if (value is { } changed && changed != old)
        {
            gl.Immediate.Set(attribute, changed);
        }
        return old;
    }

    public static Vector4 NormalAt(EvaluatorMap shape, Vector4 position, Vector4 alongU, Vector4 alongV)
    {
        // The quotient rule for a rational surface, less a positive factor. Without w, its slopes are zero.
        Vector3 du = (alongU * position.W - position * alongU.W).AsVector3(), dv =
            (alongV * position.W - position * alongV.W).AsVector3();
        Vector3 normal = Vector3.Cross(du, dv) * (shape.U.End > shape.U.Start == shape.V.End > shape.V.Start ? 1 : -1);
        return new Vector4(normal == Vector3.Zero ? normal : Vector3.Normalize(normal), 1);
    }

    private static EvaluatorMap? LastEnabled(EvaluatorMap[] maps, int first, int last)
    {
        while (last >= first && !maps[last].Enabled)
        {
            last--;
        }
        return last >= first ? maps[last] : null;
    }
}
