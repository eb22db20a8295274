namespace GlRepl.OpenGL;

// The C spellings of GLU's tessellator.
public static partial class GlFunctions
{
    /// <inheritdoc cref="Glu.NewTess"/>
    public static GLUtesselator gluNewTess() => CurrentGlu.NewTess();

    /// <inheritdoc cref="Glu.DeleteTess"/>
    public static void gluDeleteTess(GLUtesselator? tess) => CurrentGlu.DeleteTess(tess);

    /// <summary>
    /// Sets the function for GLU_TESS_BEGIN (such as glBegin), _VERTEX (glVertex3dv), _END (glEnd), _EDGE_FLAG, _ERROR
    /// or _COMBINE, or for a _DATA form. Give a lambda's parameters their types.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static void gluTessCallback(GLUtesselator? tess, GlEnum which, Delegate? callback) =>
        CurrentGlu.TessCallback(tess, which, callback);

    /// <summary>Sets a callback that takes one int, which a lambda then need not say.</summary>
    public static void gluTessCallback(GLUtesselator? tess, GlEnum which, Action<int>? callback) =>
        CurrentGlu.TessCallback(tess, which, callback);

    /// <inheritdoc cref="Glu.TessProperty"/>
    public static void gluTessProperty(GLUtesselator? tess, GlEnum which, double data) =>
        CurrentGlu.TessProperty(tess, which, data);

    /// <inheritdoc cref="Glu.GetTessProperty"/>
    public static void gluGetTessProperty(GLUtesselator? tess, GlEnum which, out double data) =>
        CurrentGlu.GetTessProperty(tess, which, out data);

    /// <inheritdoc cref="Glu.TessNormal"/>
    public static void gluTessNormal(GLUtesselator? tess, double x, double y, double z) =>
        CurrentGlu.TessNormal(tess, x, y, z);

    /// <inheritdoc cref="Glu.TessBeginPolygon"/>
    public static void gluTessBeginPolygon(GLUtesselator? tess, object? data) =>
        CurrentGlu.TessBeginPolygon(tess, data);

    /// <inheritdoc cref="Glu.TessBeginContour"/>
    public static void gluTessBeginContour(GLUtesselator? tess) => CurrentGlu.TessBeginContour(tess);

    /// <inheritdoc cref="Glu.TessVertex"/>
    public static void gluTessVertex(GLUtesselator? tess, GlPointer location, object? data) =>
        CurrentGlu.TessVertex(tess, location, data);

    /// <inheritdoc cref="Glu.TessEndContour"/>
    public static void gluTessEndContour(GLUtesselator? tess) => CurrentGlu.TessEndContour(tess);

    /// <inheritdoc cref="Glu.TessEndPolygon"/>
    public static void gluTessEndPolygon(GLUtesselator? tess) => CurrentGlu.TessEndPolygon(tess);

    /// <inheritdoc cref="Glu.BeginPolygon"/>
    public static void gluBeginPolygon(GLUtesselator? tess) => CurrentGlu.BeginPolygon(tess);

    /// <inheritdoc cref="Glu.NextContour"/>
    public static void gluNextContour(GLUtesselator? tess, GlEnum type) => CurrentGlu.NextContour(tess, type);

    /// <inheritdoc cref="Glu.EndPolygon"/>
    public static void gluEndPolygon(GLUtesselator? tess) => CurrentGlu.EndPolygon(tess);
}
