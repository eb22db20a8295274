namespace GlRepl.Raster;

/// <summary>
/// A coarse copy of one tile's depths, which tells that a whole span is hidden. It is made only once much has been
/// found hidden block by block. Under a test that keeps the nearer depth, an old copy errs on the safe side.
/// </summary>
internal sealed unsafe class Occlusion
{
    private const int Columns = 4, ColumnWidth = Tile.Size / Columns, Rows = 2 * Tile.Size;

    // Making the copy costs about as much as testing a fifth of these.
    private const int HiddenBlocksForCopy = 192;

    private readonly Arena memory = new();

    /// <summary>For each column, the greatest depth of each row; infinite if nothing can lie behind that.</summary>
    private readonly float* farthest;

    /// <summary>For each primitive, a plane that is nowhere behind it: its depth at the corner, and slopes.</summary>
    private readonly Floats* planes;
    private float farthestOfAll;
    private int hiddenBlocks;

    public Occlusion()
    {
        farthest = memory.Allocate<float>(Columns * Rows);
        planes = memory.Allocate<Floats>(3);
        new Span<float>(farthest, Columns * Rows).Clear();
    }

    public bool IsKnown { get; private set; }

    [MethodImpl(Jit.Inline)]
    public void Forget() => (IsKnown, hiddenBlocks) = (false, 0);

    [MethodImpl(Jit.Inline)]
    public void NoteHidden(int blocks, int* depths)
    {
        if ((hiddenBlocks += blocks) * Lanes.Count >= HiddenBlocksForCopy * 8)
        {
            Copy((Ints*)depths);
        }
    }

    /// <summary>Gets ready for a group, and leaves no row to a primitive that is hidden in all of the tile.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Prepare(Setup* s)
    {
        Floats slopeX = s->Depth1 * s->Weight1X + s->Depth2 * s->Weight2X;
        Floats slopeY = s->Depth1 * s->Weight1Y + s->Depth2 * s->Weight2Y;

        // A fragment's depth is a sum of these terms, and either way of adding them is right to 2^-21 of their sizes.
        Floats termsX = Vector.Abs(s->Depth1 * s->Weight1X) + Vector.Abs(s->Depth2 * s->Weight2X);
        Floats termsY = Vector.Abs(s->Depth1 * s->Weight1Y) + Vector.Abs(s->Depth2 * s->Weight2Y);
        Floats terms = Vector.Abs(s->Depth) + termsX * (Vector.Abs(s->OriginX) + Splat(Tile.Size))
            + termsY * (Vector.Abs(s->OriginY) + Splat(Tile.Size));
        planes[0] = s->Depth - slopeX * s->OriginX - slopeY * s->OriginY - Fma(terms, Splat(1f / (1 << 19)), Splat(1));
        (planes[1], planes[2]) = (slopeX, slopeY);
        Floats nearest = planes[0] + Least(slopeX, s->Left, s->Right) + Least(slopeY, s->Bottom, s->Top);
        s->Top = Vector.AndNot(s->Top, Vector.GreaterThan(nearest, Splat(farthestOfAll)));
    }

    /// <summary>Empties those spans of a vector of rows that lie wholly behind what is drawn.</summary>
    [MethodImpl(Jit.Inline)]
    public void Hide(nint lane, int y, ref Ints left, ref Ints right)
    {
        Floats slopeX = Lanes.Pick(planes + 1, lane), rows = ToFloats(SplatInt(y) + Ints.Indices);
        Floats nearest = Fma(rows, Lanes.Pick(planes + 2, lane), Lanes.Pick(planes, lane))
            + Least(slopeX, left, right);
        Floats behind = Vector.MaxNative(
            Vector.MaxNative(FarthestIn(0, y, left, right), FarthestIn(1, y, left, right)),
            Vector.MaxNative(FarthestIn(2, y, left, right), FarthestIn(3, y, left, right)));
        Ints isHidden = Vector.GreaterThan(nearest, behind);
        left = Vector.Max(left, isHidden & SplatInt(Tile.Size));
        right = Vector.AndNot(right, isHidden);
    }

    [MethodImpl(Jit.Inline)]
    private static Floats Least(Floats slope, Ints first, Ints end) =>
        Vector.MinNative(ToFloats(first) * slope, ToFloats(end - Ints.One) * slope);

    [MethodImpl(Jit.Inline)]
    private Floats FarthestIn(int column, int y, Ints left, Ints right) => Vector.Load(farthest + column * Rows + y)
        & Vector.AsVectorSingle(Vector.LessThan(left, SplatInt((column + 1) * ColumnWidth))
            & Vector.GreaterThan(right, SplatInt(column * ColumnWidth)));

    [MethodImpl(Jit.Kernel)]
    private void Copy(Ints* block)
    {
        Floats ofAll = Floats.Zero;
        for (int y = 0; y < Tile.Size; y += Tile.BlockHeight)
        {
            for (float* target = farthest + y; target < farthest + Columns * Rows; target += Rows)
            {
                Ints greatest = Ints.Zero;
                for (Ints* end = block + ColumnWidth / Tile.BlockWidth; block < end; block += 2)
                {
                    greatest = Vector.Max(greatest, Vector.Max(block[0], block[1]));
                }
                greatest = Lanes.Greatest(greatest);
                Ints isLast = Vector.GreaterThan(greatest, SplatInt(PixelValue.MaxDepth - 1));

                // The rows after this block's are written again in their turn.
                Floats depth = Select(isLast, Splat(float.PositiveInfinity), ToFloats(greatest));
                Vector.Store(depth, target);
                ofAll = Vector.MaxNative(ofAll, depth);
            }
        }
        (IsKnown, hiddenBlocks, farthestOfAll) = (true, 0, ofAll[0]);
    }
}
