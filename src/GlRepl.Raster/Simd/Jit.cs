namespace GlRepl.Raster;

/// <summary>How the pipeline's methods are compiled.</summary>
internal static class Jit
{
    /// <summary>A piece of a loop body: vectors must stay in registers across it.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>
    /// A loop over a batch. Unoptimised vector code is so slow that a first frame cannot wait for tiering.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    /// <summary>
    /// On the way of every call or draw. Left to tiering, it would be slow for an animation's first second, and then be
    /// compiled twice more on a core that is drawing. Precompiled code starts quick, and this would bypass it.
    /// </summary>
#if PRECOMPILED
    public const MethodImplOptions Hot = 0;
#else
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
#endif
}
