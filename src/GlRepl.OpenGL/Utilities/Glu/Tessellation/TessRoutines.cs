namespace GlRepl.OpenGL.Utilities;

/// <summary>How far a tessellator is into the description of a polygon.</summary>
internal enum TessPhase
{
    Idle,
    InPolygon,
    InContour,
}

/// <summary>
/// The routines of a <see cref="GLUtesselator"/>. They draw nothing themselves, so lists and the journal record what
/// the callbacks do.
/// </summary>
internal static class TessRoutines
{
    public static readonly CallbackKind[] CallbackKinds =
    [
        new(nameof(GLU_TESS_BEGIN), GLU_TESS_BEGIN, GLU_TESS_BEGIN_DATA, "int mode"),
        new(nameof(GLU_TESS_VERTEX), GLU_TESS_VERTEX, GLU_TESS_VERTEX_DATA, "object data"),
        new(nameof(GLU_TESS_END), GLU_TESS_END, GLU_TESS_END_DATA),
        new(nameof(GLU_TESS_EDGE_FLAG), GLU_TESS_EDGE_FLAG, GLU_TESS_EDGE_FLAG_DATA, "bool flag"),
        new(nameof(GLU_TESS_COMBINE), GLU_TESS_COMBINE, GLU_TESS_COMBINE_DATA,
            "double[] position", "object[] data", "float[] weights"),
        new(nameof(GLU_TESS_ERROR), GLU_TESS_ERROR, GLU_TESS_ERROR_DATA, "int error"),
    ];

    private static readonly NamedChoices Properties = new((GLU_TESS_WINDING_RULE, nameof(GLU_TESS_WINDING_RULE)),
        (GLU_TESS_BOUNDARY_ONLY, nameof(GLU_TESS_BOUNDARY_ONLY)), (GLU_TESS_TOLERANCE, nameof(GLU_TESS_TOLERANCE)));

    private static readonly NamedChoices WindingRules = new(
        (GLU_TESS_WINDING_ODD, nameof(GLU_TESS_WINDING_ODD)),
        (GLU_TESS_WINDING_NONZERO, nameof(GLU_TESS_WINDING_NONZERO)),
        (GLU_TESS_WINDING_POSITIVE, nameof(GLU_TESS_WINDING_POSITIVE)),
        (GLU_TESS_WINDING_NEGATIVE, nameof(GLU_TESS_WINDING_NEGATIVE)),
        (GLU_TESS_WINDING_ABS_GEQ_TWO, nameof(GLU_TESS_WINDING_ABS_GEQ_TWO)));

    [Command("gluDeleteTess", Utility.Computes)]
    public static void Delete(GlState gl, GLUtesselator? tess)
    {
        if (tess is { IsDeleted: false })
        {
            Reach(gl, tess, TessPhase.Idle);
            tess.IsDeleted = true;
        }
    }

    [Command("gluTessCallback", Utility.Computes)]
    public static void SetCallback(GlState gl, GLUtesselator? tess, int which, Delegate? callback) =>
        Use(gl, tess, it => it.Callbacks.Set(which, callback));

    [Command("gluTessProperty", Utility.Computes)]
    public static void SetProperty(GlState gl, GLUtesselator? tess, int which, double value) => Use(gl, tess, it =>
    {
        switch (Properties.Require(which, nameof(which)))
        {
            case GLU_TESS_WINDING_RULE:
                it.WindingRule = WindingRules.Require((int)value, "the winding rule");
                break;
            case GLU_TESS_BOUNDARY_ONLY:
                it.IsBoundaryOnly = value != 0;
                break;
            default:
                it.Tolerance = value is >= 0 and <= 1 ? value : throw GlError.Value(
                    $"needs a tolerance from 0 to 1, not {value}. It is a fraction of the largest coordinate.");
                break;
        }
    });

    [Command("gluGetTessProperty", Utility.Computes)]
    public static double GetProperty(GlState gl, GLUtesselator? tess, int which)
    {
        double value = 0;
        Use(gl, tess, it => value = Properties.Require(which, nameof(which)) switch
        {
            GLU_TESS_WINDING_RULE => it.WindingRule,
            GLU_TESS_BOUNDARY_ONLY => it.IsBoundaryOnly ? 1 : 0,
            _ => it.Tolerance,
        });
        return value;
    }

    [Command("gluTessNormal", Utility.Computes)]
    public static void SetNormal(GlState gl, GLUtesselator? tess, double x, double y, double z) => Use(gl, tess, it =>
        it.Normal = double.IsNaN(x) || double.IsNaN(y) || double.IsNaN(z)
            ? throw GlError.Value($"needs three numbers, not ({x}, {y}, {z}). Three zeros leave it to GLU.")
            : [x, y, z]);

    [Command("gluTessBeginPolygon", Utility.Computes)]
    public static void BeginPolygon(GlState gl, GLUtesselator? tess, object? data) => Use(gl, tess, it =>
    {
        Reach(gl, it, TessPhase.Idle);
        StartPolygon(it, data);
    });

    [Command("gluTessBeginContour", Utility.Computes)]
    public static void BeginContour(GlState gl, GLUtesselator? tess) => Use(gl, tess, it =>
    {
        Reach(gl, it, TessPhase.InPolygon);
        StartContour(it);
    });

    [Command("gluTessVertex", Utility.Computes)]
    public static void Vertex(GlState gl, GLUtesselator? tess, GlPointer location, object? data) => Use(gl, tess, it =>
    {
        double[] given = Utility.Read(location, NumberType.Double, 3);
        double[] position = [.. given.Select(value => Math.Clamp(value, -GLU_TESS_MAX_COORD, GLU_TESS_MAX_COORD))];
        Reach(gl, it, TessPhase.InContour);
        if (!Array.Exists(position, double.IsNaN))
        {
            it.Contours[^1].Add(new TessVertex(position, data));
        }
        if (!Array.TrueForAll(given, value => Math.Abs(value) <= GLU_TESS_MAX_COORD))
        {
            throw GluError.Value(GLU_TESS_COORD_TOO_LARGE,
                $"needs coordinates from -1e150 to 1e150, not ({given[0]}, {given[1]}, {given[2]}).");
        }
    });

    [Command("gluTessEndContour", Utility.Computes)]
    public static void EndContour(GlState gl, GLUtesselator? tess) => Use(gl, tess, it =>
    {
        Reach(gl, it, TessPhase.InContour);
        it.Phase = TessPhase.InPolygon;
    });

    [Command("gluTessEndPolygon", Utility.Computes)]
    public static void EndPolygon(GlState gl, GLUtesselator? tess) =>
        Use(gl, tess, it => Finish(gl, it, TessPhase.InPolygon));

    [Command("gluBeginPolygon", Utility.Computes)]
    public static void BeginOldPolygon(GlState gl, GLUtesselator? tess) => Use(gl, tess, it =>
    {
        Reach(gl, it, TessPhase.Idle);
        StartPolygon(it, null);
        StartContour(it);
    });

    // The type of a contour was only ever a hint.
    [Command("gluNextContour", Utility.Computes)]
    public static void NextContour(GlState gl, GLUtesselator? tess, int type) => Use(gl, tess, it =>
    {
        Reach(gl, it, TessPhase.InContour);
        StartContour(it);
    });

    [Command("gluEndPolygon", Utility.Computes)]
    public static void EndOldPolygon(GlState gl, GLUtesselator? tess) =>
        Use(gl, tess, it => Finish(gl, it, TessPhase.InContour));

    private static void Use(GlState gl, GLUtesselator? tess, Action<GLUtesselator> routine)
    {
        if (tess is not { IsDeleted: false })
        {
            throw Utility.Unusable(tess, "tessellator", "gluNewTess");
        }
        tess.Callbacks.Attempt(gl, () => routine(tess));
    }

    private static void StartPolygon(GLUtesselator tess, object? data) =>
        (tess.Phase, tess.Contours, tess.Callbacks.Data) = (TessPhase.InPolygon, [], data);

    private static void StartContour(GLUtesselator tess)
    {
        tess.Phase = TessPhase.InContour;
        tess.Contours.Add([]);
    }

    private static void Finish(GlState gl, GLUtesselator tess, TessPhase expected)
    {
        Reach(gl, tess, expected);
        var polygon = new TessPolygon(tess, tess.Contours);
        (tess.Phase, tess.Contours) = (TessPhase.Idle, []);
        polygon.Tessellate(gl);
    }

    /// <summary>Reports each call that is missing before this one, and carries on as if it had been made.</summary>
    private static void Reach(GlState gl, GLUtesselator tess, TessPhase wanted)
    {
        while (tess.Phase != wanted)
        {
            (int code, string missing) = (tess.Phase, wanted) switch
            {
                (TessPhase.Idle, _) => (GLU_TESS_MISSING_BEGIN_POLYGON, "gluTessBeginPolygon"),
                (TessPhase.InContour, _) => (GLU_TESS_MISSING_END_CONTOUR, "gluTessEndContour"),
                (_, TessPhase.InContour) => (GLU_TESS_MISSING_BEGIN_CONTOUR, "gluTessBeginContour"),
                _ => (GLU_TESS_MISSING_END_POLYGON, "gluTessEndPolygon"),
            };
            string outcome = "It goes on as if that had been made.";
            switch (code)
            {
                case GLU_TESS_MISSING_BEGIN_POLYGON:
                    StartPolygon(tess, null);
                    break;
                case GLU_TESS_MISSING_BEGIN_CONTOUR:
                    StartContour(tess);
                    break;
                case GLU_TESS_MISSING_END_CONTOUR:
                    tess.Phase = TessPhase.InPolygon;
                    break;
                default:
                    (tess.Phase, outcome) = (TessPhase.Idle, "The unfinished polygon is not drawn.");
                    break;
            }
            tess.Callbacks.Report(gl, GluError.Operation(code, $"needs a call of {missing} first. {outcome}"));
        }
    }
}
