using System.Diagnostics.CodeAnalysis;

namespace GlRepl.OpenGL;

// GLU's tessellator.
public sealed partial class Glu
{
    /// <summary>Makes a tessellator, which cuts any polygon into triangles and hands them to its callbacks.</summary>
    [SuppressMessage("Performance", "CA1822", Justification = "Scripts call it as glu.NewTess().")]
    public GLUtesselator NewTess() => new();

    /// <summary>Ends the use of a tessellator.</summary>
    public void DeleteTess(GLUtesselator? tess) => Routines.gluDeleteTess(gl.State, tess);

    /// <summary>
    /// Sets the function for GLU_TESS_BEGIN (such as glBegin), _VERTEX (glVertex3dv), _END (glEnd), _EDGE_FLAG, _ERROR
    /// or _COMBINE, or for a _DATA form. Give a lambda's parameters their types.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public void TessCallback(GLUtesselator? tess, GlEnum which, Delegate? callback) =>
        Routines.gluTessCallback(gl.State, tess, which, callback);

    /// <summary>Sets a callback that takes one int, which a lambda then need not say.</summary>
    public void TessCallback(GLUtesselator? tess, GlEnum which, Action<int>? callback) =>
        Routines.gluTessCallback(gl.State, tess, which, callback);

    /// <summary>Sets GLU_TESS_WINDING_RULE, GLU_TESS_BOUNDARY_ONLY or GLU_TESS_TOLERANCE.</summary>
    public void TessProperty(GLUtesselator? tess, GlEnum which, double data) =>
        Routines.gluTessProperty(gl.State, tess, which, data);

    /// <summary>Reads what gluTessProperty sets.</summary>
    public void GetTessProperty(GLUtesselator? tess, GlEnum which, out double data) =>
        data = Routines.gluGetTessProperty(gl.State, tess, which);

    /// <summary>
    /// Says from which side contours count as counterclockwise, and triangles are. With (0, 0, 0) it is the side from
    /// which the contours' area is positive.
    /// </summary>
    public void TessNormal(GLUtesselator? tess, double x, double y, double z) =>
        Routines.gluTessNormal(gl.State, tess, x, y, z);

    /// <summary>Starts a polygon. The data is passed to the _DATA callbacks, and may be null.</summary>
    public void TessBeginPolygon(GLUtesselator? tess, object? data) =>
        Routines.gluTessBeginPolygon(gl.State, tess, data);

    /// <summary>Starts one of the polygon's closed outlines.</summary>
    public void TessBeginContour(GLUtesselator? tess) => Routines.gluTessBeginContour(gl.State, tess);

    /// <summary>
    /// Adds a vertex at three coordinates. The data, often the same array, is what the vertex callback gets for it.
    /// </summary>
    public void TessVertex(GLUtesselator? tess, GlPointer location, object? data) =>
        Routines.gluTessVertex(gl.State, tess, location, data);

    /// <summary>Ends a contour, joining its last vertex to its first.</summary>
    public void TessEndContour(GLUtesselator? tess) => Routines.gluTessEndContour(gl.State, tess);

    /// <summary>Ends the polygon, and runs the callbacks on its triangles or its boundary.</summary>
    public void TessEndPolygon(GLUtesselator? tess) => Routines.gluTessEndPolygon(gl.State, tess);

    /// <summary>GLU 1.1's way to start a polygon and its first contour.</summary>
    public void BeginPolygon(GLUtesselator? tess) => Routines.gluBeginPolygon(gl.State, tess);

    /// <summary>GLU 1.1's way to end a contour and start the next. The type makes no difference.</summary>
    public void NextContour(GLUtesselator? tess, GlEnum type) => Routines.gluNextContour(gl.State, tess, type);

    /// <summary>GLU 1.1's way to end the last contour and the polygon.</summary>
    public void EndPolygon(GLUtesselator? tess) => Routines.gluEndPolygon(gl.State, tess);
}
