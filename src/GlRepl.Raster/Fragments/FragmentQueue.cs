using System.Diagnostics.CodeAnalysis;

namespace GlRepl.Raster;

/// <summary>One block of a primitive's fragments, one to a lane.</summary>
internal struct Fragments
{
    /// <summary>All ones in the lanes that are still alive.</summary>
    public Ints Mask;

    /// <summary>
    /// At the pixel's centre, times <see cref="PixelValue.MaxDepth"/>. Set only if a later stage needs it.
    /// </summary>
    public Floats Depth;

    /// <summary>The share of V1 and of V2 in each varying value.</summary>
    public Floats Weight1, Weight2;

    // A whole vector, so that the next block stays aligned.
    private Ints place;

    /// <summary>Where the block lies in its tile.</summary>
    [UnscopedRef]
    public ref int Offset { [MethodImpl(Jit.Inline)] get => ref Unsafe.As<Ints, int>(ref place); }

    /// <summary>Which of the scanner's primitives it comes from.</summary>
    [UnscopedRef]
    public ref int Lane { [MethodImpl(Jit.Inline)] get => ref Unsafe.Add(ref Offset, 1); }

    /// <summary>How much the depth changes from pixel to pixel. Set only while multisampling.</summary>
    [UnscopedRef]
    public ref Vector2 DepthSlopes
    {
        [MethodImpl(Jit.Inline)]
        get => ref Unsafe.As<int, Vector2>(ref Unsafe.Add(ref Offset, 2));
    }

    /// <summary>Assigning the whole would call a routine.</summary>
    [MethodImpl(Jit.Inline)]
    public void CopyFrom(in Fragments other)
    {
        (Mask, Depth, place) = (other.Mask, other.Depth, other.place);
        (Weight1, Weight2) = (other.Weight1, other.Weight2);
    }
}

/// <summary>The share of V1 and of V2 in a varying value, for the other ways to interpolate.</summary>
internal struct Weights
{
    public Floats Linear1, Linear2, Centroid1, Centroid2, LinearCentroid1, LinearCentroid2;
}

/// <summary>Blocks of one primitive: those after the previous run's, up to <see cref="End"/>.</summary>
internal unsafe struct FragmentRun
{
    public Primitive* Primitive;
    public int End;
}

/// <summary>
/// Blocks of one tile and one state that wait to be shaded. Each stage loops over all of them, so it looks at the state
/// once for hundreds of fragments, and no code has to be compiled for a new state.
/// </summary>
internal sealed unsafe class FragmentQueue
{
    /// <summary>Few enough that all stages find them in the first-level cache.</summary>
    public const int Capacity = 48;

    private const int RowCount = 4 + Raster.Capacity.TextureUnits;
    private readonly Arena memory = new();
    private readonly Wide4* rows;

    public readonly Fragments* Blocks;
    public readonly FragmentRun* Runs;
    public int Count, RunCount;

    /// <summary>The pixel's centre from the lower left, its depth from 0 to 1, and 1/w.</summary>
    public readonly Wide4* Positions;

    /// <summary>Where in its point each fragment lies, in X and Y.</summary>
    public readonly Wide4* PointCoords;

    public readonly Weights* Weights;

    /// <summary>For a multisampled target: one bit for each sample that is still alive.</summary>
    public readonly Ints* SampleBits;

    /// <summary>What antialiasing multiplies alpha by.</summary>
    public readonly Floats* Coverages;

    /// <summary>A stage's own depths, from 0 to 1.</summary>
    public readonly Floats* Depths;

    /// <summary>A row for each output of a stage.</summary>
    public readonly Wide4* Outputs;

    /// <summary>Values that change from draw to draw while the state stays: a shader's uniforms.</summary>
    public void* Constants;

    /// <summary>Whatever a stage wants to keep for this thread.</summary>
    public object? Scratch;

    /// <summary>For a stage to poll in a long loop. Once it says so, the stage may return anything.</summary>
    public Func<bool>? IsInterrupted;

    public FragmentQueue()
    {
        Blocks = memory.Allocate<Fragments>(Capacity);
        Runs = memory.Allocate<FragmentRun>(Capacity + 1);
        rows = memory.Allocate<Wide4>(Capacity * RowCount);
        Positions = memory.Allocate<Wide4>(Capacity);
        PointCoords = memory.Allocate<Wide4>(Capacity);
        Weights = memory.Allocate<Weights>(Capacity);
        SampleBits = memory.Allocate<Ints>(Capacity);
        Coverages = memory.Allocate<Floats>(Capacity);
        Depths = memory.Allocate<Floats>(Capacity);
        Outputs = memory.Allocate<Wide4>(Capacity * (FragmentStage.SecondSource + 1));
    }

    public int TileX { get; private set; }

    public int TileY { get; private set; }

    /// <summary>The colours before texturing.</summary>
    public Wide4* Primary => rows;

    public Wide4* Combined => rows + Capacity;

    public Wide4* Temporary => rows + 2 * Capacity;

    public Wide4* Constant => rows + 3 * Capacity;

    public Wide4* Texels(int unit) => rows + (4 + unit) * Capacity;

    public void Start(int x, int y)
    {
        (TileX, TileY) = (x, y);
        Clear();
    }

    /// <summary>The number that the tile has in a surface, which may be larger than the other targets.</summary>
    [MethodImpl(Jit.Inline)]
    public int TileOf(Surface surface) =>
        (TileY >> Tile.Shift) * Tile.CountFor(surface.Bounds.Right) + (TileX >> Tile.Shift);

    public void Clear() => Count = RunCount = 0;

    [MethodImpl(Jit.Inline)]
    public Ints WindowX(int block) => SplatInt(TileX + Tile.BlockX(Blocks[block].Offset)) + Tile.LaneX;

    [MethodImpl(Jit.Inline)]
    public Ints WindowY(int block) => SplatInt(TileY + Tile.BlockY(Blocks[block].Offset)) + Tile.LaneY;

    /// <summary>Closes the gaps that blocks without a living fragment leave, so that they are not shaded.</summary>
    [MethodImpl(Jit.Kernel)]
    public void DropDead()
    {
        int kept = 0, keptRuns = 0;
        for (int run = 0, i = 0; run < RunCount; run++)
        {
            int first = kept;
            for (; i < Runs[run].End; i++)
            {
                if (kept != i)
                {
                    Blocks[kept].CopyFrom(Blocks[i]);
                    SampleBits[kept] = SampleBits[i];
                    Coverages[kept] = Coverages[i];
                }
                kept += Lanes.SignBits(Blocks[i].Mask) == 0 ? 0 : 1;
            }
            if (kept != first)
            {
                Runs[keptRuns++] = Runs[run] with { End = kept };
            }
        }
        (Count, RunCount) = (kept, keptRuns);
    }

    [MethodImpl(Jit.Kernel)]
    public int CountAlive()
    {
        int alive = 0;
        for (Fragments* block = Blocks, end = Blocks + Count; block < end; block++)
        {
            alive += Lanes.CountSet(block->Mask);
        }
        return alive;
    }
}
