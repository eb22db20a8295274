using System.Runtime.Intrinsics;

namespace GlRepl.Raster;

/// <summary>The pixels that one primitive may touch.</summary>
internal static unsafe class Footprint
{
    [MethodImpl(Jit.Inline)]
    public static long DoubleArea(WindowVertex* a, WindowVertex* b, WindowVertex* c) =>
        (long)(b->X - a->X) * (c->Y - a->Y) - (long)(b->Y - a->Y) * (c->X - a->X);

    /// <summary>
    /// The pixels whose centres lie among three vertices, or within <paramref name="reach"/> subpixels of them.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static PixelRect Of(WindowVertex* a, WindowVertex* b, WindowVertex* c, int reach)
    {
        // The JIT turns Math.Min in a loop into a branch, which these values would make unpredictable.
        Vector128<int> p = Twice(a), q = Twice(b), r = Twice(c);
        Vector128<int> corners = PixelRect.Join(Vector128.Min(p, Vector128.Min(q, r)), Vector128.Max(p, Vector128.Max(q, r)));
        return PixelRect.From((corners + Vector128.Create(-1, -1, 1, 1) * reach + Vector128.Create(255)) >> 8);
    }

    [MethodImpl(Jit.Inline)]
    public static float PointSize(WindowVertex* vertex, RasterState state, int sizeOffset) =>
        state.AttenuatesPoints ? float.MinNumber(((float*)vertex)[sizeOffset], Capacity.Thickness) : state.PointSize;

    /// <summary>Section 3.3.1.</summary>
    [MethodImpl(Jit.Inline)]
    public static PixelRect OfPoint(WindowVertex* vertex, RasterState state, int sizeOffset)
    {
        int size = Math.Max(1, float.ConvertToIntegerNative<int>(PointSize(vertex, state, sizeOffset) + 0.5f))
            + (state.SmoothPoints ? 2 : 0);
        return PixelRect.From((Twice(vertex) + Vector128.Create(-128, -128, 128, 128) * size + Vector128.Create(256)) >> 8);
    }

    /// <summary>X, Y, X, Y.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector128<int> Twice(WindowVertex* vertex) => Vector128.Create(*(long*)vertex).AsInt32();
}
