namespace GlRepl.OpenGL.Debugging;

/// <summary>Pictures of the depth and the stencil buffer.</summary>
internal static class BufferViews
{
    private static readonly int[] Distinct =
        [0x4E9AF1, 0xF2A93B, 0x57C785, 0xE5534B, 0xB083F0, 0x45D4D4, 0xF07CB8, 0xE8E36B];

    /// <summary>Stretched over the depths that occur, since perspective crowds them all close to 1.</summary>
    public static Canvas Depth(GlState gl)
    {
        const int Untouched = 0x0A1030;
        gl.Renderer.Flush();
        uint[] depths = Canvas.ValuesOf(gl.Framebuffer.Depth);
        (uint nearest, uint farthest) = (PixelValue.MaxDepth, 0);
        foreach (uint depth in depths)
        {
            (nearest, farthest) = depth == PixelValue.MaxDepth ? (nearest, farthest)
                : (Math.Min(nearest, depth), Math.Max(farthest, depth));
        }
        long range = Math.Max(1, (long)farthest - nearest);
        uint[] keys = nearest > farthest ? [PixelValue.MaxDepth]
            : [.. new[] { nearest, farthest, (uint)PixelValue.MaxDepth }.Distinct()];
        return Canvas.OfSamples(gl, gl.Framebuffer.Depth, Shade).WithLegend("depth",
            keys.Select(depth => (Shade(depth), Words.Of($"{PixelValue.ToDepth(depth):0.######}"))));

        int Shade(uint depth) => depth == PixelValue.MaxDepth ? Untouched
            : 0x010101 * (int)(255 - 200 * Math.Clamp((long)depth - nearest, 0, range) / range);
    }

    public static Canvas Stencil(GlState gl)
    {
        gl.Renderer.Flush();
        uint[] values = Canvas.ValuesOf(gl.Framebuffer.Stencil);
        return Canvas.OfSamples(gl, gl.Framebuffer.Stencil, Shade).WithLegend("stencil",
            values.Distinct().Order().Take(Distinct.Length + 1).Select(value => (Shade(value), $"{value}")));

        static int Shade(uint value) => value == 0 ? 0 : Distinct[(value - 1) % Distinct.Length];
    }
}
