namespace GlRepl.Raster;

/// <summary>What gives fragments their colours. Several threads call one stage at once, each with its own queue.</summary>
internal abstract unsafe class FragmentStage
{
    /// <summary>Returns a colour for each queued block, in one of the queue's rows.</summary>
    public abstract Wide4* Shade(FragmentQueue queue, RenderState state, bool isImage);
}
