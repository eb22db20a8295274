namespace GlRepl.OpenGL.Debugging;

/// <summary>New contexts that are like another one.</summary>
internal static class InitialState
{
    /// <summary>
    /// Makes states with the size, buffers and version that this one has now. It does not keep this one alive.
    /// </summary>
    public static Func<GlState> Of(GlState gl)
    {
        (int width, int height) = (gl.Framebuffer.Width, gl.Framebuffer.Height);
        bool isDouble = gl.Framebuffer.Back is not null;
        (int threads, GlVersion version, int samples) = (gl.Renderer.Threads, gl.Version, gl.Framebuffer.Samples);
        int scale = gl.Framebuffer.Scale;
        return () =>
        {
            var initial = new GlState(width, height, isDouble, threads) { Version = version };
            if (samples > 1)
            {
                FramebufferState.SetWindowSamples(initial, samples);
            }
            FramebufferState.SetWindowScale(initial, scale);
            return initial;
        };
    }
}
