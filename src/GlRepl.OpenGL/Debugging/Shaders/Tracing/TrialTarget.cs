namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// A framebuffer of floats that takes a draw in place of the real one, and tests it against a copy of the real depths
/// and stencil values. It is only for a copy of the state, since queries count its draws too.
/// </summary>
internal sealed class TrialTarget
{
    private readonly Framebuffer framebuffer = new(uint.MaxValue);
    private readonly Renderbuffer colors = new(0), depths = new(0), stencils = new(0);

    public Surface Colors => colors.Pixels!;

    /// <summary>Transform feedback would record the draw twice.</summary>
    public static bool CanTake(GlState gl) => !gl.Buffers.Capture.IsActive && !gl.Pipeline.Vertices.DropsImages;

    /// <summary>Takes the size of the draw framebuffer. Its colours last until that changes.</summary>
    public void Fit(GlState gl)
    {
        (PixelRect bounds, int samples, _) = gl.Framebuffer.Draw.Shape;
        var format = new TexelFormat(TexelChannels.Rgba, ChannelKind.Float, 32);
        framebuffer.Scale = gl.Framebuffer.Draw.Scale;
        colors.Define(new AttachedImage(GL_RGBA32F, format, bounds.Width, bounds.Height, samples > 1 ? samples : 0),
            framebuffer.Scale);
        framebuffer.Colors[0].Attach(colors);
    }

    /// <summary>Draws with no blending and no colour mask, and leaves GL's state as it was.</summary>
    /// <param name="gl">A copy of the state.</param>
    /// <param name="call">The draw.</param>
    /// <param name="area">The only pixels that are drawn.</param>
    /// <param name="tap">Sees the fragments, also those that then fail a test.</param>
    /// <param name="tracer">Listens to the fragment shader.</param>
    public void Draw(GlState gl, DrawCall call, PixelRect area, FragmentTap? tap = null, ShaderTracer? tracer = null)
    {
        gl.Renderer.Flush();
        Fit(gl);
        Framebuffer real = gl.Framebuffer.Draw;
        area = area.Intersect(FramebufferState.WritableArea(gl));
        if (area.IsEmpty)
        {
            return;
        }
        Mirror(gl, real.Depth, framebuffer.Depth, depths, area);
        Mirror(gl, real.Stencil, framebuffer.Stencil, stencils, area);

        FragmentState state = gl.Fragments;
        var before = (state.Scissors, state.ScissorBox, state.Blending, state.UsesColorLogic, state.ColorMasks,
            state.Clamping);
        (state.Scissors, state.ScissorBox) = (true, (area.Left, area.Bottom, area.Width, area.Height));
        (state.Blending, state.UsesColorLogic, state.ColorMasks) = (new BlendState(), false, uint.MaxValue);
        state.Clamping.Vertex = state.ClampsVertexColor(gl) ? GL_TRUE : GL_FALSE;
        state.Clamping.Fragment = GL_FALSE;
        (gl.Framebuffer.Draw, gl.Pipeline.Stale) = (framebuffer, Staleness.Everything);
        Render(gl, call, tap, tracer);
        (state.Scissors, state.ScissorBox, state.Blending, state.UsesColorLogic, state.ColorMasks, state.Clamping) =
            before;
        (gl.Framebuffer.Draw, gl.Pipeline.Stale) = (real, Staleness.Everything);
    }

    private static void Render(GlState gl, DrawCall call, FragmentTap? tap, ShaderTracer? tracer)
    {
        gl.Pipeline.Refresh();
        ShaderBindings? bindings = (gl.Renderer.State.Shader as ShaderFragmentStage)?.Bindings;
        bindings?.Tracer = tracer;
        tap?.Insert(gl);

        // While draws are counted, no fragment is rejected ahead of its turn.
        DrawStatistics? counted = gl.Renderer.Statistics;
        gl.Renderer.Statistics = new DrawStatistics();
        gl.Pipeline.Render(call);
        gl.Renderer.Flush();
        gl.Renderer.Statistics = counted;
        tap?.Remove();
        bindings?.Tracer = null;
    }

    private void Mirror(GlState gl, Attachment real, Attachment own, Renderbuffer store, PixelRect area)
    {
        own.Attach(real.IsAttached ? store : null);
        if (real.Image is not { } image)
        {
            return;
        }
        store.Define(colors.Image with { InternalFormat = image.InternalFormat, Format = image.Format }, colors.Scale);
        area = area.Times(colors.Scale);
        (Surface from, Surface to) = (real.Open(gl)[0], own.Open(gl)[0]);
        uint[] row = new uint[area.Width];
        for (int sample = 0; sample < from.Samples; sample++)
        {
            for (int y = area.Bottom; y < area.Bottom + area.Height; y++)
            {
                from.ReadRow(area.Left, y, row, sample);
                to.WriteRow(area.Left, y, row, uint.MaxValue, sample);
            }
        }
    }
}
