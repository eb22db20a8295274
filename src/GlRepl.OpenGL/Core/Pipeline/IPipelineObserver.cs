namespace GlRepl.OpenGL.Core;

/// <summary>
/// Stands between GL and the renderer: the explanations, or an inspector while the journal is replayed.
/// </summary>
internal interface IPipelineObserver
{
    /// <summary>Whether a list may give it many Begin and End pairs as one draw.</summary>
    bool TakesMergedDraws => false;

    /// <summary>
    /// Also called for a draw with too few vertices for a primitive, and in selection and feedback mode.
    /// </summary>
    void Draw(DrawCall call);

    void DrawImage(in ImageRect image, ReadOnlySpan<uint> pixels);

    /// <summary>Called after the clear, when no draw is waiting.</summary>
    void Cleared(int mask);
}
