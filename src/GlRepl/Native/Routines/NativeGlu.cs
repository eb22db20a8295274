using GlRepl.Native.Binding;
using static GlRepl.Globals.ScriptGlobals;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Native.Routines;

/// <summary>The routines of GLU that take a function of any type, or data for one.</summary>
internal static unsafe class NativeGlu
{
    private const string AnyFunction = "_GLUfuncptr";

    public static void gluQuadricCallback(GLUquadric? quad, GlEnum which, [CType(AnyFunction)] Action<int>? callback) =>
        glu.QuadricCallback(quad, which, callback);

    public static void gluTessBeginPolygon(GLUtesselator? tess, nint data) => glu.TessBeginPolygon(tess, data);

    public static void gluTessVertex(GLUtesselator? tess, GlPointer location, nint data) =>
        glu.TessVertex(tess, location, data);

    public static void gluNurbsCallbackData(GLUnurbs? nurb, nint data) => glu.NurbsCallbackData(nurb, data);

    public static void gluNurbsCallbackDataEXT(GLUnurbs? nurb, nint data) => gluNurbsCallbackData(nurb, data);

    public static void gluTessCallback(GLUtesselator? tess, GlEnum which, [CType(AnyFunction)] nint function)
    {
        var callback = new NativeCallback(NativeProgram.Current, function);
        glu.TessCallback(tess, which, function == 0 ? null : (int)which switch
        {
            GLU_TESS_END => (Delegate)(() => callback.Call()),
            GLU_TESS_EDGE_FLAG => (byte flag) => callback.Call(flag),
            GLU_TESS_VERTEX or GLU_TESS_END_DATA => (nint data) => callback.Call(data),
            GLU_TESS_BEGIN_DATA or GLU_TESS_ERROR_DATA => (int code, nint polygon) => callback.Call(code, polygon),
            GLU_TESS_EDGE_FLAG_DATA => (byte flag, nint polygon) => callback.Call(flag, polygon),
            GLU_TESS_VERTEX_DATA => (nint data, nint polygon) => callback.Call(data, polygon),
            GLU_TESS_COMBINE => (double[] place, nint[] data, float[] weights) =>
                Combine(callback, place, data, weights, 0),
            GLU_TESS_COMBINE_DATA => (double[] place, nint[] data, float[] weights, nint polygon) =>
                Combine(callback, place, data, weights, polygon),
            _ => (int code) => callback.Call(code),
        });
    }

    public static void gluNurbsCallback(GLUnurbs? nurb, GlEnum which, [CType(AnyFunction)] nint function)
    {
        var callback = new NativeCallback(NativeProgram.Current, function);
        glu.NurbsCallback(nurb, which, function == 0 ? null : (int)which switch
        {
            GLU_NURBS_END => (Delegate)(() => callback.Call()),
            GLU_NURBS_END_DATA => (nint data) => callback.Call(data),
            GLU_NURBS_BEGIN_DATA => (int mode, nint data) => callback.Call(mode, data),
            >= GLU_NURBS_VERTEX and <= GLU_NURBS_TEXTURE_COORD => (float[] values) => Pass(callback, values, 0),
            >= GLU_NURBS_VERTEX_DATA and <= GLU_NURBS_TEXTURE_COORD_DATA => (float[] values, nint data) =>
                Pass(callback, values, data),
            _ => (int code) => callback.Call(code),
        });
    }

    // A C function ignores a last argument that it does not take.
    private static nint Combine(NativeCallback callback, double[] place, nint[] data, float[] weights, nint polygon)
    {
        nint combined = 0;
        fixed (void* placeStart = place, dataStart = data, weightsStart = weights)
        {
            callback.Call((nint)placeStart, (nint)dataStart, (nint)weightsStart, (nint)(&combined), polygon);
        }

        return combined;
    }

    private static void Pass(NativeCallback callback, float[] values, nint data)
    {
        fixed (float* start = values)
        {
            callback.Call((nint)start, data);
        }
    }
}
