namespace GlRepl.Raster;

/// <summary>The rows of a <see cref="FragmentQueue"/> that are filled only for a stage that asks for them.</summary>
[Flags]
internal enum FragmentInputs
{
    None = 0, PositionXy = 1, PositionZw = 2, LinearWeights = 4, CentroidWeights = 8, PointCoords = 16,
}

/// <summary>
/// What gives fragments their colours. Several threads call one stage at once, each with its own queue.
/// </summary>
internal abstract unsafe class FragmentStage
{
    /// <summary>Outputs below this are for the draw buffers; this one is the second source of blending.</summary>
    public const int SecondSource = TargetSet.MaxColors;

    public FragmentInputs Inputs;

    /// <summary>The stage may clear lanes of <see cref="Fragments.Mask"/>.</summary>
    public bool Discards;

    /// <summary>The stage fills <see cref="FragmentQueue.Depths"/>.</summary>
    public bool WritesDepth;

    /// <summary>One bit for each output that the stage writes.</summary>
    public int Outputs = 1;

    /// <summary>Output 0 goes to every draw buffer.</summary>
    public bool Broadcasts = true;

    /// <summary>
    /// Returns output 0 of each queued block, unclamped, and integers as their bits. Output n follows n times
    /// <see cref="FragmentQueue.Capacity"/> later, as in <see cref="FragmentQueue.Outputs"/>. Lanes that are not
    /// alive have weights too, so derivatives can be taken.
    /// </summary>
    public abstract Wide4* Shade(FragmentQueue queue, RenderState state, bool isImage);
}
