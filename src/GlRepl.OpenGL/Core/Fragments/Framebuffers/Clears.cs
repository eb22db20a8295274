using System.Runtime.Intrinsics;

namespace GlRepl.OpenGL.Core;

/// <summary>
/// What Clear fills each buffer with. The colour is kept as it was given, and clamped to each buffer's range.
/// </summary>
internal struct ClearValues()
{
    public Vector4 Color, Accumulation;

    /// <summary>The exact bits, if the colour was given as integers.</summary>
    public Vector128<int>? IntegerColor;
    public float Depth = 1, Index;
    public int Stencil;
}

/// <summary>Section 4.2.3. A clear reaches every sample and every layer.</summary>
internal static class Clears
{
    private const int ClearBits =
        GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
    private const string BadDrawBuffer = "drawbuffer is not from 0 to 7 for GL_COLOR, or not 0 for another buffer";

    /// <summary>Sets the colour that Clear fills the picture with.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void ClearColor(GlState gl, float red, float green, float blue, float alpha) =>
        SetColor(gl, new Vector4(red, green, blue, alpha), null);

    /// <summary>ClearColor, for a buffer of signed integers.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void ClearColorIiEXT(GlState gl, int red, int green, int blue, int alpha) =>
        SetColor(gl, new Vector4(red, green, blue, alpha), Vector128.Create(red, green, blue, alpha));

    /// <summary>ClearColor, for a buffer of unsigned integers.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void ClearColorIuiEXT(GlState gl, uint red, uint green, uint blue, uint alpha) =>
        SetColor(gl, new Vector4(red, green, blue, alpha), Vector128.Create(red, green, blue, alpha).AsInt32());

    /// <summary>Sets the depth, from 0 to 1, that Clear fills the depth buffer with.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void ClearDepth(GlState gl, double depth) =>
        gl.Framebuffer.ClearValues.Depth = (float)depth.Saturated();

    /// <summary>Sets the value that Clear fills the stencil buffer with.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void ClearStencil(GlState gl, int s) => gl.Framebuffer.ClearValues.Stencil = s;

    /// <summary>Sets the values, from -1 to 1, that Clear fills the accumulation buffer with.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void ClearAccum(GlState gl, float red, float green, float blue, float alpha) =>
        gl.Framebuffer.ClearValues.Accumulation =
            Vector4.Clamp(new Vector4(red, green, blue, alpha), -Vector4.One, Vector4.One);

    /// <summary>Sets the clear value of a colour-index window. It has no effect on an RGBA picture.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void ClearIndex(GlState gl, float c) => gl.Framebuffer.ClearValues.Index = c;

    /// <summary>
    /// Fills the buffers that the mask names, such as GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT. The scissor box and
    /// write masks apply.
    /// </summary>
    [Command(Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_VALUE, "mask has a bit that names no buffer")]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    [MethodImpl(Jit.Hot)]
    public static void Clear(GlState gl, [Bits] int mask)
    {
        if ((mask & ~ClearBits) != 0 || (gl.IsCore && (mask & GL_ACCUM_BUFFER_BIT) != 0))
        {
            throw GlError.Value(
                $"does not accept {GlNames.Of(mask)} as its mask. It takes GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT"
                + $"{(gl.IsCore ? " and GL_STENCIL_BUFFER_BIT" : ", GL_STENCIL_BUFFER_BIT and GL_ACCUM_BUFFER_BIT")}, "
                + $"joined with |.");
        }
        Fill(gl, mask, gl.Framebuffer.ClearValues, buffers: -1);
    }

    /// <summary>
    /// Fills one buffer with the given value: GL_COLOR with the number of a draw buffer, or GL_DEPTH (as a float) or
    /// GL_STENCIL (as an int) with 0. Use the form whose type the buffer stores.
    /// </summary>
    [Command("ClearBuffer{i,ui,f}v", Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_ENUM, "the buffer does not take values of this type")]
    [Raises(GL_INVALID_VALUE, BadDrawBuffer)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void ClearBuffer(GlState gl, [Of(nameof(Enums.ClearedBuffer))] int buffer, int drawbuffer,
        [Length(nameof(ValueCount))] Numbers value)
    {
        if (buffer != GL_COLOR && value.Type != (buffer == GL_DEPTH ? NumberType.Float : NumberType.Int))
        {
            throw GlError.Enum($"cannot clear {GlNames.Of(buffer)}. Call "
                + $"ClearBuffer{(buffer == GL_DEPTH ? "f" : "i")}v.");
        }
        RequireDrawBuffer(buffer, drawbuffer);
        value.Require(ValueCount(buffer));
        var values = new ClearValues { Depth = (float)value[0].Saturated(), Stencil = (int)value[0] };
        if (buffer == GL_COLOR)
        {
            values.Color = new Vector4((float)value[0], (float)value[1], (float)value[2], (float)value[3]);
            var bits = Vector128.Create(value.ReadName(0), value.ReadName(1), value.ReadName(2), value.ReadName(3));
            values.IntegerColor = value.Type == NumberType.Float ? null : bits.AsInt32();
        }
        int mask = buffer == GL_COLOR ? GL_COLOR_BUFFER_BIT : buffer == GL_DEPTH ? GL_DEPTH_BUFFER_BIT
            : GL_STENCIL_BUFFER_BIT;
        Fill(gl, mask, values, 1 << drawbuffer);
    }

    /// <summary>
    /// Fills the depth and the stencil buffer with the given values. It takes GL_DEPTH_STENCIL and 0.
    /// </summary>
    [Command(Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_VALUE, "drawbuffer is not 0")]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void ClearBufferfi(GlState gl, [Of(nameof(Enums.ClearedPair))] int buffer, int drawbuffer,
        float depth, int stencil)
    {
        RequireDrawBuffer(buffer, drawbuffer);
        var values = new ClearValues { Depth = depth.Saturated(), Stencil = stencil };
        Fill(gl, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, values, buffers: 0);
    }

    public static long ValueCount(int buffer) => buffer == GL_COLOR ? 4 : 1;

    /// <summary>Selection, feedback, rasterizer discard and a failed condition all leave the buffers alone.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool TakeEffect(GlState gl) =>
        gl.RenderModes.IsRendering && !gl.Rasterization.Discards && !gl.Queries.SkipsRendering;

    public static void Describe(StateTable<GlState> table)
    {
        ColorClamping.AddColor(table.SavedBy(GL_COLOR_BUFFER_BIT), GL_COLOR_CLEAR_VALUE,
            gl => ref gl.Framebuffer.ClearValues.Color);
        table.Real(GL_INDEX_CLEAR_VALUE, gl => ref gl.Framebuffer.ClearValues.Index)
            .SavedBy(GL_DEPTH_BUFFER_BIT)
            .Real(GL_DEPTH_CLEAR_VALUE, gl => ref gl.Framebuffer.ClearValues.Depth, ValueKind.Normalized)
            .SavedBy(GL_STENCIL_BUFFER_BIT)
            .Integer(GL_STENCIL_CLEAR_VALUE, gl => ref gl.Framebuffer.ClearValues.Stencil)
            .SavedBy(GL_ACCUM_BUFFER_BIT)
            .Color(GL_ACCUM_CLEAR_VALUE, gl => ref gl.Framebuffer.ClearValues.Accumulation);
    }

    private static void SetColor(GlState gl, Vector4 color, Vector128<int>? integers) =>
        (gl.Framebuffer.ClearValues.Color, gl.Framebuffer.ClearValues.IntegerColor) = (color, integers);

    private static void RequireDrawBuffer(int buffer, int drawbuffer)
    {
        if (buffer != GL_COLOR && drawbuffer != 0)
        {
            throw GlError.Value($"needs drawbuffer to be 0 for {GlNames.Of(buffer)}, not {drawbuffer}.");
        }
        ColorBuffers.RequireIndex(drawbuffer, nameof(drawbuffer));
    }

    /// <param name="buffers">One bit for each draw buffer that a colour goes to.</param>
    [MethodImpl(Jit.Hot)]
    private static void Fill(GlState gl, int mask, in ClearValues values, int buffers)
    {
        Framebuffer framebuffer = gl.Framebuffer.Draw;
        framebuffer.RequireComplete("clear");
        if (!TakeEffect(gl))
        {
            return;
        }
        gl.Renderer.Flush();
        (FragmentState state, PixelRect area) = (gl.Fragments, FramebufferState.WritablePixels(gl));
        if ((mask & GL_COLOR_BUFFER_BIT) != 0)
        {
            FillColors(gl, area, values, buffers);
        }
        foreach (Surface layer in Layers(gl, framebuffer.Depth, (mask & GL_DEPTH_BUFFER_BIT) != 0 && state.WritesDepth))
        {
            layer.Clear(area, new DepthCoding(layer.Format).Encode(values.Depth), uint.MaxValue);
        }
        foreach (Surface layer in Layers(gl, framebuffer.Stencil, (mask & GL_STENCIL_BUFFER_BIT) != 0))
        {
            layer.Clear(area, (uint)values.Stencil & 0xFF, (uint)state.StencilWriteMask | ~0xFFu);
        }
        if ((mask & GL_ACCUM_BUFFER_BIT) != 0 && framebuffer.IsWindow)
        {
            gl.Framebuffer.Accumulation.Clear(area, values.Accumulation);
        }
        gl.Pipeline.Observer?.Cleared(mask);
    }

    [MethodImpl(Jit.Hot)]
    private static void FillColors(GlState gl, PixelRect area, in ClearValues values, int buffers)
    {
        Vector4 integers =
            (values.IntegerColor ?? Vector128.ConvertToInt32(values.Color.AsVector128())).AsSingle().AsVector4();
        foreach ((int buffer, Attachment attachment) in gl.Framebuffer.Draw.DrawAttachments)
        {
            foreach (Surface layer in Layers(gl, attachment, (buffers >> buffer & 1) != 0))
            {
                ColorCoding.Clear(layer, area, layer.Format.IsInteger ? integers : values.Color,
                    gl.Fragments.ChannelsOf(buffer), gl.Fragments.EncodesSrgb && layer.Format.IsSrgb);
            }
        }
    }

    private static Surface[] Layers(GlState gl, Attachment attachment, bool isCleared) =>
        isCleared && attachment.IsAttached ? attachment.Open(gl) : [];
}
