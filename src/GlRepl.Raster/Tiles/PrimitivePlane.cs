namespace GlRepl.Raster;

/// <summary>One primitive of a <see cref="Setup"/>, in every lane: what varies linearly over its pixels.</summary>
internal readonly unsafe struct PrimitivePlane
{
    public readonly Floats OriginX, OriginY;
    private readonly Floats weight1X, weight1Y, weight2X, weight2Y, depth, depth1, depth2;

    [MethodImpl(Jit.Inline)]
    public PrimitivePlane(Setup* s, nint lane)
    {
        OriginX = Lanes.Pick(&s->OriginX, lane);
        OriginY = Lanes.Pick(&s->OriginY, lane);
        weight1X = Lanes.Pick(&s->Weight1X, lane);
        weight1Y = Lanes.Pick(&s->Weight1Y, lane);
        weight2X = Lanes.Pick(&s->Weight2X, lane);
        weight2Y = Lanes.Pick(&s->Weight2Y, lane);
        depth = Lanes.Pick(&s->Depth, lane);
        depth1 = Lanes.Pick(&s->Depth1, lane);
        depth2 = Lanes.Pick(&s->Depth2, lane);
    }

    /// <summary>The part of each weight that a row of the tile has in all its columns.</summary>
    [MethodImpl(Jit.Inline)]
    public void WeighRow(Floats y, out Floats row1, out Floats row2)
    {
        row1 = (y - OriginY) * weight1Y;
        row2 = (y - OriginY) * weight2Y;
    }

    /// <summary>Before perspective, so far to the right of the origin.</summary>
    [MethodImpl(Jit.Inline)]
    public void Weigh(Floats dx, Floats row1, Floats row2, out Floats weight1, out Floats weight2)
    {
        weight1 = Fma(dx, weight1X, row1);
        weight2 = Fma(dx, weight2X, row2);
    }

    [MethodImpl(Jit.Inline)]
    public Floats DepthAt(Floats weight1, Floats weight2) => Fma(weight1, depth1, weight2 * depth2) + depth;
}
