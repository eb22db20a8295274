using System.Runtime.Intrinsics;

namespace GlRepl.Raster;

/// <summary>The pixels that one primitive may touch.</summary>
internal static unsafe class Footprint
{
    [MethodImpl(Jit.Inline)]
    public static long DoubleArea(WindowVertex* a, WindowVertex* b, WindowVertex* c) =>
        (long)(b->X - a->X) * (c->Y - a->Y) - (long)(b->Y - a->Y) * (c->X - a->X);

    /// <summary>What makes <see cref="Of"/> take pixels whose centres lie within so many subpixels too.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<int> Margin(int reach) => Vector128.Create(-1, -1, 1, 1) * reach + Vector128.Create(255);

    /// <summary>The pixels whose centres lie among three vertices, or within a <see cref="Margin"/> of them.</summary>
    [MethodImpl(Jit.Inline)]
    public static PixelRect Of(WindowVertex* a, WindowVertex* b, WindowVertex* c, Vector128<int> margin)
    {
        // The JIT turns Math.Min in a loop into a branch, which these values would make unpredictable.
        Vector128<int> p = Twice(a), q = Twice(b), r = Twice(c);
        Vector128<int> corners =
            PixelRect.Join(Vector128.Min(p, Vector128.Min(q, r)), Vector128.Max(p, Vector128.Max(q, r)));
        return PixelRect.From((corners + margin) >> 8);
    }

    /// <summary>Smooth and multisampled lines are true rectangles; others are made of columns of pixels.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool LinesAreRectangles(RasterState state) => state.SmoothLines || state.Multisamples;

    [MethodImpl(Jit.Inline)]
    public static float PointSize(WindowVertex* vertex, RenderState state) => !state.Raster.AttenuatesPoints
        ? state.Raster.PointSize
        : float.MaxNative(float.MinNumber(((float*)vertex)[state.Layout.PointSize], Capacity.Thickness), 0)
            * state.Raster.Scale;

    /// <summary>The side of a point's square, or the diameter of a multisampled one (section 3.3).</summary>
    [MethodImpl(Jit.Inline)]
    public static float PointWidth(WindowVertex* vertex, RenderState state)
    {
        float size = PointSize(vertex, state);
        return state.Raster.Multisamples ? float.MaxNative(size, state.PointFadeSize)
            : float.MaxNative(state.Raster.Scale, state.Raster.PointSprites ? size : MathF.Floor(size + 0.5f));
    }

    [MethodImpl(Jit.Inline)]
    public static PixelRect OfPoint(WindowVertex* vertex, RenderState state)
    {
        int reach = float.ConvertToIntegerNative<int>(PointWidth(vertex, state) * 128 + 0.5f)
            + (state.Raster.SmoothPoints ? 256 : state.Raster.Multisamples ? 128 : 0);
        return PixelRect.From((Twice(vertex) + Vector128.Create(-1, -1, 1, 1) * reach + Vector128.Create(256)) >> 8);
    }

    /// <summary>X, Y, X, Y.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector128<int> Twice(WindowVertex* vertex) => Vector128.Create(*(long*)vertex).AsInt32();
}
