namespace GlRepl.OpenGL.Core;

/// <summary>A count or a time. Its first use fixes its target for good.</summary>
[Copied]
internal sealed partial class QueryObject(uint name, int target)
{
    /// <summary>Of any but an occlusion query. While time is measured, the clock at the start.</summary>
    public long Value;

    /// <summary>That of the framebuffer when the count began.</summary>
    public int Scale = 1;

    public uint Name => name;

    public int Target => target;

    /// <summary>Where waiting draws count for an occlusion query; null for the others.</summary>
    public DrawStatistics? Samples { get; } = IsOcclusion(target) ? new() : null;

    public static bool IsOcclusion(int target) => target is GL_SAMPLES_PASSED or GL_ANY_SAMPLES_PASSED;

    public long Result(GlState gl)
    {
        if (Samples is null)
        {
            return Value;
        }
        gl.Renderer.Flush();
        long passed = (Samples.Fragments.PassedDepth + Scale * Scale - 1) / (Scale * Scale);
        return Math.Min(passed, target == GL_ANY_SAMPLES_PASSED ? 1 : long.MaxValue);
    }
}
