namespace GlRepl.OpenGL.Utilities;

/// <summary>
/// The routines that describe curves and surfaces. Lists and the journal record the commands that the End issues, as
/// those depend on the view and on the renderer's settings.
/// </summary>
internal static class NurbsRoutines
{
    [Command("gluBeginCurve", Utility.Computes)]
    public static void BeginCurve(GlState gl, GLUnurbs? nurb) => Begin(gl, nurb, isSurface: false);

    [Command("gluBeginSurface", Utility.Computes)]
    public static void BeginSurface(GlState gl, GLUnurbs? nurb) => Begin(gl, nurb, isSurface: true);

    [Command("gluEndCurve", Utility.Computes)]
    public static void EndCurve(GlState gl, GLUnurbs? nurb) => NurbsSettings.Use(gl, nurb, it =>
        End(gl, it, it.Shape is { IsSurface: false } shape ? shape
            : throw GluError.Operation(GLU_NURBS_ERROR7, $"needs a call of gluBeginCurve first.")));

    [Command("gluEndSurface", Utility.Computes)]
    public static void EndSurface(GlState gl, GLUnurbs? nurb) => NurbsSettings.Use(gl, nurb, it =>
        End(gl, it, it.Shape is { IsSurface: true } shape ? shape
            : throw GluError.Operation(GLU_NURBS_ERROR13, $"needs a call of gluBeginSurface first.")));

    [Command("gluBeginTrim", Utility.Computes)]
    public static void BeginTrim(GlState gl, GLUnurbs? nurb) => Describe(gl, nurb, it =>
    {
        if (it.Shape is not { IsSurface: true } shape)
        {
            throw GluError.Operation(GLU_NURBS_ERROR15, $"belongs between gluBeginSurface and gluEndSurface.");
        }
        if (shape.IsInTrim)
        {
            throw GluError.Operation(GLU_NURBS_ERROR16, $"needs a call of gluEndTrim first, for the loop before.");
        }
        shape.IsInTrim = true;
        shape.Loops.Add([]);
    });

    [Command("gluEndTrim", Utility.Computes)]
    public static void EndTrim(GlState gl, GLUnurbs? nurb) => Describe(gl, nurb, it =>
    {
        if (it.Shape is not { IsInTrim: true } shape)
        {
            throw GluError.Operation(GLU_NURBS_ERROR17, $"needs a call of gluBeginTrim first.");
        }
        shape.IsInTrim = false;
        if (shape is { HasFailed: false, Loops: [.., []] })
        {
            throw GluError.Operation(GLU_NURBS_ERROR18, $"ends an empty loop. Give it a gluPwlCurve or gluNurbsCurve.");
        }
    });

    [Command("gluNurbsSurface", Utility.Computes)]
    public static void Surface(GlState gl, GLUnurbs? nurb, int sKnotCount, GlPointer sKnots, int tKnotCount,
        GlPointer tKnots, int sStride, int tStride, GlPointer control, int sOrder, int tOrder, int type) =>
        Describe(gl, nurb, it =>
        {
            RequireType(Enums.Map2.Contains(type), type, "GL_MAP2_VERTEX_3");
            var s = KnotVector.Read(sKnots, sKnotCount, sOrder, "s knots");
            var t = KnotVector.Read(tKnots, tKnotCount, tOrder, "t knots");
            AddMap(gl, it, Spline.Read(type, s, t, control, sStride, tStride), isSurface: true);
        });

    [Command("gluNurbsCurve", Utility.Computes)]
    public static void Curve(GlState gl, GLUnurbs? nurb, int knotCount, GlPointer knots, int stride, GlPointer control,
        int order, int type) => Describe(gl, nurb, it =>
    {
        RequireType(Enums.Map1.Contains(type) || Spline.IsTrim(type), type, "GL_MAP1_VERTEX_3");
        var u = KnotVector.Read(knots, knotCount, order, nameof(knots));
        var curve = Spline.Read(type, u, KnotVector.Constant, control, stride, 0);
        if (it.Shape is { IsInTrim: true } shape)
        {
            RequireTrimType(type, GLU_NURBS_ERROR14);
            shape.Loops[^1].Add(curve);
            return;
        }
        if (Spline.IsTrim(type))
        {
            throw GluError.Operation(GLU_NURBS_ERROR22,
                $"was given a trimming curve, which belongs between gluBeginTrim and gluEndTrim.");
        }
        AddMap(gl, it, curve, isSurface: false);
    });

    [Command("gluPwlCurve", Utility.Computes)]
    public static void PwlCurve(GlState gl, GLUnurbs? nurb, int count, GlPointer data, int stride, int type) =>
        Describe(gl, nurb, it =>
        {
            if (it.Shape is not { IsInTrim: true } shape)
            {
                throw GluError.Operation(it.Shape is { IsSurface: false } ? GLU_NURBS_ERROR9 : GLU_NURBS_ERROR19,
                    $"only trims surfaces, so it belongs between gluBeginTrim and gluEndTrim.");
            }
            RequireTrimType(type, GLU_NURBS_ERROR22);
            if (count < 2)
            {
                throw GluError.Value(count < 0 ? GLU_NURBS_ERROR33 : GLU_NURBS_ERROR18,
                    $"needs at least 2 points, not {count}.");
            }
            Spline.RequireModest(count);
            double[] knots = [0, .. Enumerable.Range(0, count).Select(i => (double)i), count - 1];
            shape.Loops[^1].Add(Spline.Read(type, new KnotVector(knots, 2), KnotVector.Constant, data, stride, 0));
        });

    private static void Begin(GlState gl, GLUnurbs? nurb, bool isSurface) => NurbsSettings.Use(gl, nurb, it =>
    {
        (NurbsShape? unfinished, it.Shape) = (it.Shape, new NurbsShape(isSurface));
        if (unfinished is not null)
        {
            throw Unfinished(unfinished);
        }
    });

    private static GluError Unfinished(NurbsShape shape) => shape.IsSurface
        ? GluError.Operation(GLU_NURBS_ERROR27, $"needs a call of gluEndSurface first. That surface is not drawn.")
        : GluError.Operation(GLU_NURBS_ERROR6, $"needs a call of gluEndCurve first. That curve is not drawn.");

    private static void Describe(GlState gl, GLUnurbs? nurb, Action<GLUnurbs> part) => NurbsSettings.Use(gl, nurb, it =>
    {
        try
        {
            part(it);
        }
        catch (Exception error) when (error is GlError or GluError)
        {
            it.Shape?.HasFailed = true;
            throw;
        }
    });

    // Outside Begin and End, a map is a whole shape.
    private static void AddMap(GlState gl, GLUnurbs nurb, Spline map, bool isSurface)
    {
        NurbsShape shape = nurb.Shape ?? new NurbsShape(isSurface);
        if (shape.IsSurface != isSurface)
        {
            throw Unfinished(shape);
        }
        shape.Add(map);
        if (nurb.Shape is null)
        {
            End(gl, nurb, shape);
        }
    }

    private static void End(GlState gl, GLUnurbs nurb, NurbsShape shape)
    {
        nurb.Shape = null;
        if (shape.IsInTrim)
        {
            throw GluError.Operation(GLU_NURBS_ERROR12, $"needs a call of gluEndTrim first. The surface is not drawn.");
        }
        if (shape.HasFailed || shape.Maps.Count == 0)
        {
            return;
        }
        if (!shape.Maps.ContainsKey(MapRole.Position))
        {
            string map = shape.IsSurface ? "GL_MAP2" : "GL_MAP1";
            throw GluError.Operation(GLU_NURBS_ERROR8,
                $"has no positions to draw. One of the shape's maps must be {map}_VERTEX_3 or {map}_VERTEX_4.");
        }
        new NurbsDrawing(gl, nurb, shape).Draw();
    }

    private static void RequireType(bool isKnown, int type, string example)
    {
        if (!isKnown)
        {
            throw new GluError(GLU_NURBS_ERROR35,
                GlError.Enum($"does not accept {NamedChoices.Spell(type)} as type. It takes {example} and its like."));
        }
    }

    private static void RequireTrimType(int type, int code)
    {
        if (!Spline.IsTrim(type))
        {
            throw new GluError(code, GlError.Enum($"does not accept {NamedChoices.Spell(type)} as the type of a "
                + $"trimming curve. It takes GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3."));
        }
    }
}
