namespace GlRepl.OpenGL;

// The C spellings of GLU's NURBS.
public static partial class GlFunctions
{
    /// <inheritdoc cref="Glu.NewNurbsRenderer"/>
    public static GLUnurbs gluNewNurbsRenderer() => CurrentGlu.NewNurbsRenderer();

    /// <inheritdoc cref="Glu.DeleteNurbsRenderer"/>
    public static void gluDeleteNurbsRenderer(GLUnurbs? nurb) => CurrentGlu.DeleteNurbsRenderer(nurb);

    /// <inheritdoc cref="Glu.NurbsProperty"/>
    public static void gluNurbsProperty(GLUnurbs? nurb, GlEnum property, double value) =>
        CurrentGlu.NurbsProperty(nurb, property, value);

    /// <inheritdoc cref="Glu.GetNurbsProperty"/>
    public static void gluGetNurbsProperty(GLUnurbs? nurb, GlEnum property, out float data) =>
        CurrentGlu.GetNurbsProperty(nurb, property, out data);

    /// <inheritdoc cref="Glu.LoadSamplingMatrices"/>
    public static void gluLoadSamplingMatrices(GLUnurbs? nurb, GlPointer model, GlPointer perspective,
        GlPointer view) =>
        CurrentGlu.LoadSamplingMatrices(nurb, model, perspective, view);

    /// <summary>
    /// Sets the function for GLU_NURBS_ERROR or, in the mode GLU_NURBS_TESSELLATOR, for GLU_NURBS_BEGIN, _VERTEX,
    /// _NORMAL, _COLOR, _TEXTURE_COORD or _END, or for a _DATA form. Give a lambda's parameters their types.
    /// </summary>
    [OverloadResolutionPriority(1)]
    public static void gluNurbsCallback(GLUnurbs? nurb, GlEnum which, Delegate? callback) =>
        CurrentGlu.NurbsCallback(nurb, which, callback);

    /// <summary>Sets a callback that takes one int, which a lambda then need not say.</summary>
    public static void gluNurbsCallback(GLUnurbs? nurb, GlEnum which, Action<int>? callback) =>
        CurrentGlu.NurbsCallback(nurb, which, callback);

    /// <inheritdoc cref="Glu.NurbsCallbackData"/>
    public static void gluNurbsCallbackData(GLUnurbs? nurb, object? userData) =>
        CurrentGlu.NurbsCallbackData(nurb, userData);

    /// <inheritdoc cref="Glu.NurbsCallbackDataEXT"/>
    public static void gluNurbsCallbackDataEXT(GLUnurbs? nurb, object? userData) =>
        CurrentGlu.NurbsCallbackDataEXT(nurb, userData);

    /// <inheritdoc cref="Glu.BeginCurve"/>
    public static void gluBeginCurve(GLUnurbs? nurb) => CurrentGlu.BeginCurve(nurb);

    /// <inheritdoc cref="Glu.NurbsCurve"/>
    public static void gluNurbsCurve(GLUnurbs? nurb, GlInteger knotCount, GlPointer knots, GlInteger stride,
        GlPointer control, GlInteger order, GlEnum type) =>
        CurrentGlu.NurbsCurve(nurb, knotCount, knots, stride, control, order, type);

    /// <inheritdoc cref="Glu.EndCurve"/>
    public static void gluEndCurve(GLUnurbs? nurb) => CurrentGlu.EndCurve(nurb);

    /// <inheritdoc cref="Glu.BeginSurface"/>
    public static void gluBeginSurface(GLUnurbs? nurb) => CurrentGlu.BeginSurface(nurb);

    /// <inheritdoc cref="Glu.NurbsSurface"/>
    public static void gluNurbsSurface(GLUnurbs? nurb, GlInteger sKnotCount, GlPointer sKnots, GlInteger tKnotCount,
        GlPointer tKnots, GlInteger sStride, GlInteger tStride, GlPointer control, GlInteger sOrder, GlInteger tOrder,
        GlEnum type) =>
        CurrentGlu.NurbsSurface(nurb, sKnotCount, sKnots, tKnotCount, tKnots, sStride, tStride, control, sOrder, tOrder,
            type);

    /// <inheritdoc cref="Glu.EndSurface"/>
    public static void gluEndSurface(GLUnurbs? nurb) => CurrentGlu.EndSurface(nurb);

    /// <inheritdoc cref="Glu.BeginTrim"/>
    public static void gluBeginTrim(GLUnurbs? nurb) => CurrentGlu.BeginTrim(nurb);

    /// <inheritdoc cref="Glu.PwlCurve"/>
    public static void gluPwlCurve(GLUnurbs? nurb, GlInteger count, GlPointer data, GlInteger stride, GlEnum type) =>
        CurrentGlu.PwlCurve(nurb, count, data, stride, type);

    /// <inheritdoc cref="Glu.EndTrim"/>
    public static void gluEndTrim(GLUnurbs? nurb) => CurrentGlu.EndTrim(nurb);
}
