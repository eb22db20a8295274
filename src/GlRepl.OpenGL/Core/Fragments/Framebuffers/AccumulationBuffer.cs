using System.Runtime.Intrinsics;

namespace GlRepl.OpenGL.Core;

/// <summary>
/// Signed 16-bit RGBA in which pictures are summed (section 4.2.4). It takes no memory until it is used.
/// </summary>
[Copied]
internal sealed partial class AccumulationBuffer(int width, int height)
{
    private const float One = short.MaxValue;
    private long[]? pixels;

    /// <summary>
    /// Adds the picture, times a value, to the accumulation buffer; or loads, scales or offsets that buffer, or returns
    /// it as the picture.
    /// </summary>
    [Command(Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_OPERATION, "a framebuffer object is bound, or the read buffer is GL_NONE")]
    public static void Accum(GlState gl, [Of(nameof(Enums.AccumOperation))] int op, float value)
    {
        Framebuffer window = gl.Framebuffer.Window;
        if (gl.Framebuffer.Draw != window || gl.Framebuffer.Read != window)
        {
            throw GlError.Operation($"works only on the window, as a framebuffer object has no accumulation buffer. "
                + $"Call BindFramebuffer(GL_FRAMEBUFFER, 0) first.");
        }
        Surface? source = op is GL_ACCUM or GL_LOAD ? FramebufferState.Source(gl, PixelContent.Color) : null;
        if (!Clears.TakeEffect(gl))
        {
            return;
        }
        gl.Renderer.Flush();
        PixelRect area = FramebufferState.WritablePixels(gl);
        Span<uint> colors = stackalloc uint[area.Width];
        for (int y = area.Bottom; y < area.Top; y++)
        {
            source?.ReadRow(area.Left, y, colors);
            Apply(op, value, gl.Framebuffer.Accumulation.Row(area, y), colors);
            if (op != GL_RETURN)
            {
                continue;
            }
            foreach ((int buffer, Attachment attachment) in window.DrawAttachments)
            {
                attachment.Open(gl)[0].WriteRow(area.Left, y, colors,
                    ColorCoding.BytesOf(gl.Fragments.ChannelsOf(buffer)));
            }
        }
    }

    public void Clear(PixelRect area, Vector4 value)
    {
        for (int y = area.Bottom; y < area.Top && (pixels is not null || value != Vector4.Zero); y++)
        {
            Row(area, y).Fill(Store(value));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Apply(int op, float value, Span<long> sums, Span<uint> colors)
    {
        for (int x = 0; x < sums.Length; x++)
        {
            Vector4 sum = Vector128.ConvertToSingle(Vector128.WidenLower(Vector128.CreateScalar(sums[x]).AsInt16()))
                .AsVector4() / One;
            if (op == GL_RETURN)
            {
                colors[x] = PixelValue.FromColor(sum * value);
                continue;
            }
            sums[x] = Store(op switch
            {
                GL_ACCUM => sum + PixelValue.ToColor(colors[x]) * value,
                GL_LOAD => PixelValue.ToColor(colors[x]) * value,
                GL_MULT => sum * value,
                _ => sum + new Vector4(value),
            });
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Store(Vector4 value)
    {
        Vector4 scaled = Vector4.Clamp(value, -Vector4.One, Vector4.One) * One;
        Vector128<int> whole = Vector128.ConvertToInt32(Vector128.Round(scaled.AsVector128()));
        return Vector128.Narrow(whole, whole).AsInt64().ToScalar();
    }

    private Span<long> Row(PixelRect area, int y) =>
        (pixels ??= new long[width * height]).AsSpan(y * width + area.Left, area.Width);
}
