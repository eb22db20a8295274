using System.Diagnostics.CodeAnalysis;

namespace GlRepl.OpenGL;

// GLU's NURBS.
public sealed partial class Glu
{
    /// <summary>Makes the object that NURBS curves and surfaces are drawn with.</summary>
    [SuppressMessage("Performance", "CA1822", Justification = "Scripts call it as glu.NewNurbsRenderer().")]
    public GLUnurbs NewNurbsRenderer() => new();

    /// <summary>Ends the use of a NURBS renderer.</summary>
    public void DeleteNurbsRenderer(GLUnurbs? nurb) => Routines.gluDeleteNurbsRenderer(gl.State, nurb);

    /// <summary>
    /// Sets GLU_SAMPLING_METHOD, GLU_SAMPLING_TOLERANCE, GLU_PARAMETRIC_TOLERANCE, GLU_U_STEP, GLU_V_STEP,
    /// GLU_DISPLAY_MODE, GLU_CULLING, GLU_AUTO_LOAD_MATRIX or GLU_NURBS_MODE.
    /// </summary>
    public void NurbsProperty(GLUnurbs? nurb, GlEnum property, double value) =>
        Routines.gluNurbsProperty(gl.State, nurb, property, value);

    /// <summary>Reads what gluNurbsProperty sets.</summary>
    public void GetNurbsProperty(GLUnurbs? nurb, GlEnum property, out float data) =>
        data = Routines.gluGetNurbsProperty(gl.State, nurb, property);

    /// <summary>Gives the view to sample and cull for while GLU_AUTO_LOAD_MATRIX is off.</summary>
    public void LoadSamplingMatrices(GLUnurbs? nurb, GlPointer model, GlPointer perspective, GlPointer view) =>
        Routines.gluLoadSamplingMatrices(gl.State, nurb, model, perspective, view);

    /// <summary>
    /// Sets the function for GLU_NURBS_ERROR or, in the mode GLU_NURBS_TESSELLATOR, for GLU_NURBS_BEGIN, _VERTEX,
    /// _NORMAL, _COLOR, _TEXTURE_COORD or _END, or for a _DATA form. Give a lambda's parameters their types.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public void NurbsCallback(GLUnurbs? nurb, GlEnum which, Delegate? callback) =>
        Routines.gluNurbsCallback(gl.State, nurb, which, callback);

    /// <summary>Sets a callback that takes one int, which a lambda then need not say.</summary>
    public void NurbsCallback(GLUnurbs? nurb, GlEnum which, Action<int>? callback) =>
        Routines.gluNurbsCallback(gl.State, nurb, which, callback);

    /// <summary>Sets what the _DATA callbacks get as their last argument.</summary>
    public void NurbsCallbackData(GLUnurbs? nurb, object? userData) =>
        Routines.gluNurbsCallbackData(gl.State, nurb, userData);

    /// <summary>An older name of gluNurbsCallbackData.</summary>
    public void NurbsCallbackDataEXT(GLUnurbs? nurb, object? userData) => NurbsCallbackData(nurb, userData);

    /// <summary>
    /// Starts a curve, which has one gluNurbsCurve of positions and may have more for its attributes.
    /// </summary>
    public void BeginCurve(GLUnurbs? nurb) => Routines.gluBeginCurve(gl.State, nurb);

    /// <summary>
    /// Gives one map of a curve, such as GL_MAP1_VERTEX_3, or a part of a trimming loop. There are knotCount - order
    /// control points, which lie stride numbers apart.
    /// </summary>
    public void NurbsCurve(GLUnurbs? nurb, GlInteger knotCount, GlPointer knots, GlInteger stride, GlPointer control,
        GlInteger order, GlEnum type) =>
        Routines.gluNurbsCurve(gl.State, nurb, knotCount.ToInt(), knots, stride.ToInt(), control, order.ToInt(), type);

    /// <summary>Ends the curve and draws it.</summary>
    public void EndCurve(GLUnurbs? nurb) => Routines.gluEndCurve(gl.State, nurb);

    /// <summary>
    /// Starts a surface, which has one gluNurbsSurface of positions and may have more for its attributes.
    /// </summary>
    public void BeginSurface(GLUnurbs? nurb) => Routines.gluBeginSurface(gl.State, nurb);

    /// <summary>
    /// Gives one map of a surface, such as GL_MAP2_VERTEX_3. Along s and along t there are as many control points as
    /// the knots less the order; the strides count numbers.
    /// </summary>
    public void NurbsSurface(GLUnurbs? nurb, GlInteger sKnotCount, GlPointer sKnots, GlInteger tKnotCount,
        GlPointer tKnots, GlInteger sStride, GlInteger tStride, GlPointer control, GlInteger sOrder, GlInteger tOrder,
        GlEnum type) =>
        Routines.gluNurbsSurface(gl.State, nurb, sKnotCount.ToInt(), sKnots, tKnotCount.ToInt(), tKnots,
            sStride.ToInt(), tStride.ToInt(), control, sOrder.ToInt(), tOrder.ToInt(), type);

    /// <summary>Ends the surface and draws it.</summary>
    public void EndSurface(GLUnurbs? nurb) => Routines.gluEndSurface(gl.State, nurb);

    /// <summary>
    /// Starts a closed loop in the surface's parameters. What lies on its left is kept, so a hole runs clockwise.
    /// </summary>
    public void BeginTrim(GLUnurbs? nurb) => Routines.gluBeginTrim(gl.State, nurb);

    /// <summary>Adds straight pieces to a trimming loop. The type is GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3.</summary>
    public void PwlCurve(GLUnurbs? nurb, GlInteger count, GlPointer data, GlInteger stride, GlEnum type) =>
        Routines.gluPwlCurve(gl.State, nurb, count.ToInt(), data, stride.ToInt(), type);

    /// <summary>Ends a trimming loop, whose last curve must end where the first starts.</summary>
    public void EndTrim(GLUnurbs? nurb) => Routines.gluEndTrim(gl.State, nurb);
}
