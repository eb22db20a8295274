namespace GlRepl.OpenGL.Debugging;

/// <summary>How many fragments each pixel has had since the last clear, whether or not they passed the tests.</summary>
internal sealed class OverdrawView(int width, int height) : Probe
{
    private static readonly int[] Heat =
        [0x000000, 0x1F3A93, 0x1E9BD7, 0x2ECC71, 0xF1E740, 0xF39C12, 0xE74C3C, 0xFF8AD8, 0xFFFFFF];
    private static readonly StencilTest Counting = new(new Comparison(CompareFunction.Always), 0, 0xFF, 0xFF,
        StencilAction.Keep, StencilAction.Keep, StencilAction.Increment);
    private readonly Surface counts = new(TexelFormat.Stencil8, width, height);

    protected override bool KeepsScale => true;

    public static Canvas Of(GlState gl, CallJournal journal)
    {
        (int width, int height) = (gl.Framebuffer.Front.Bounds.Width, gl.Framebuffer.Front.Bounds.Height);
        uint[] total = new uint[width * height];
        foreach (OverdrawView probe in LookBack(journal, _ => new OverdrawView(width, height)).Probes)
        {
            uint[] part = Canvas.ValuesOf(probe.counts);
            for (int i = 0; i < total.Length; i++)
            {
                total[i] += part[i];
            }
        }
        int most = (int)Math.Min(total.Max(), Heat.Length - 1);
        return Canvas.Of(gl, total, count => Heat[Math.Min(count, Heat.Length - 1)])
            .WithLegend("fragments", Enumerable.Range(0, most + 1).Select(count =>
                (Heat[count], count == Heat.Length - 1 ? $"{count}+" : $"{count}")));
    }

    public override void DrawImage(in ImageRect image, ReadOnlySpan<uint> pixels)
    {
        if (CountOnly())
        {
            Gl.Pipeline.RenderImage(image, pixels);
        }
    }

    protected override void Drawing(DrawCall call)
    {
        if (CountOnly())
        {
            Gl.Pipeline.Render(call);
        }
    }

    protected override void Wiped() => counts.Clear(counts.Bounds, 0, uint.MaxValue);

    /// <summary>Turns the renderer's state into a counter. What was drawn at another size is left out.</summary>
    private bool CountOnly()
    {
        Gl.Pipeline.Stale = Staleness.Everything;
        if (!Gl.Framebuffer.DrawsToWindow)
        {
            return false;
        }
        Gl.Pipeline.Refresh();
        RenderState state = Gl.Renderer.State;
        (state.AlphaTest, state.TestsDepth, state.Targets.ColorCount) = (null, false, 0);
        (state.Targets.Samples, state.Raster.Multisamples, state.Sampling) = (1, false, default);
        (state.TestsStencil, state.FrontStencil, state.BackStencil) = (true, Counting, Counting);
        state.Targets.Stencil = counts.AsLayers;
        return Gl.Framebuffer.Front.Bounds == counts.Bounds;
    }
}
