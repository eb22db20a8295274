namespace GlRepl.OpenGL.Core;

/// <summary>Images that come from the read framebuffer (section 3.8.2).</summary>
internal static class TextureCopies
{
    public static void Define(GlState gl, TextureSlot slot, int internalFormat, int x, int y, int width, int height,
        int border)
    {
        if (internalFormat is >= 1 and <= 4)
        {
            throw GlError.Enum($"needs a named internalformat, such as GL_RGBA, not {internalFormat}.");
        }
        TextureLevel level = ImageRules.Describe(gl, slot, internalFormat, width, height, 1, border);
        (Surface source, Surface? stencil) = SourcesFor(gl, level);
        PixelRect readable = FramebufferState.ReadableArea(gl);
        slot.StartEditing(gl);
        Copy(gl, slot, TexelBox.Around(slot.Define(level)), source, stencil, readable, x, y);
    }

    public static void Update(GlState gl, TextureSlot slot, int left, int bottom, int slice, int x, int y, int width,
        int height)
    {
        var box = new TexelBox(left, bottom, slice, width, height, 1);
        ImageRules.RequireInside(slot, box);
        (Surface source, Surface? stencil) = SourcesFor(gl, slot.Info);
        slot.StartEditing(gl);
        Copy(gl, slot, box, source, stencil, FramebufferState.ReadableArea(gl), x, y);
    }

    private static (Surface Source, Surface? Stencil) SourcesFor(GlState gl, in TextureLevel level)
    {
        Surface source = FramebufferState.Source(gl, level.Content);
        TexelFormat from = source.Format, to = level.Format;
        if ((from.IsInteger || to.IsInteger) && from.Kind != to.Kind)
        {
            throw GlError.Operation($"cannot copy {KindText(from)} from the read buffer into a texture of "
                + $"{KindText(to)}.");
        }
        return (source, to.HasStencil ? FramebufferState.Source(gl, PixelContent.Stencil) : null);

        static string KindText(TexelFormat format) =>
            format.Kind == ChannelKind.Int ? "signed integers" : format.IsInteger ? "unsigned integers" : "colours";
    }

    /// <summary>Texels whose pixels lie outside the framebuffer are undefined, and keep their values.</summary>
    private static void Copy(GlState gl, TextureSlot slot, in TexelBox box, Surface source, Surface? stencil,
        PixelRect readable, int x, int y)
    {
        PixelRect area = PixelRect.FromSize(x, y, box.Width, box.Height).Intersect(readable);
        Span<uint> values = stackalloc uint[stencil is null || area.IsEmpty ? 0 : area.Width];
        for (int row = area.Bottom; row < area.Top && !area.IsEmpty; row++)
        {
            (int left, int line) = (box.X + (area.Left - x), box.Y + (row - y));
            Span<uint> texels = slot.Edit(left, line, box.Z, area.Width);
            CopiedRows.Read(source, source.Scale, area.Left, row, gl.Pixels, slot.Info.Format, texels);
            if (stencil is not null)
            {
                CopiedRows.Read(stencil, stencil.Scale, area.Left, row, gl.Pixels, TexelFormat.Stencil8, values);
                Span<byte> stored = slot.EditStencil(left, line, box.Z, area.Width);
                for (int i = 0; i < stored.Length; i++)
                {
                    stored[i] = (byte)values[i];
                }
            }
        }
        slot.FinishEditing(box);
    }
}
