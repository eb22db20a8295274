using System.Buffers;

namespace GlRepl.OpenGL.Core;

/// <summary>Drawing, reading and copying rectangles of pixels (sections 3.6.4, 3.7 and 4.3).</summary>
internal static class PixelCommands
{
    private const string NoBuffer = "the pixels are integers, or the framebuffer has no buffer for them";
    private const string DrawsIncomplete = "the draw framebuffer is incomplete";

    /// <summary>
    /// Draws an image from an array, bottom row first, with its lower left corner at the raster position.
    /// </summary>
    [Command(Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_VALUE, "a side is over 16,384")]
    [Raises(GL_INVALID_OPERATION, When.PackedTypeMismatch)]
    [Raises(GL_INVALID_OPERATION, NoBuffer)]
    [Raises(GL_INVALID_OPERATION, WhenPixels.BufferUnusable)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, DrawsIncomplete)]
    public static void DrawPixels(GlState gl, [NonNegative] int width, [NonNegative] int height,
        [Of(nameof(Enums.PixelFormat))] int format, [Of(nameof(Enums.PixelType))] int type,
        [Captured(nameof(Captures.Image))] GlPointer pixels)
    {
        RequireSize(width, height);
        if (PixelFormat.NamesIntegers(format))
        {
            throw GlError.Operation($"cannot draw {GlNames.Of(format)}. Put integers in a texture, and draw that with "
                + $"a shader.");
        }
        var image = ClientImage.Source(gl, pixels, new PixelFormat(format, type), width, height);
        ImageDrawing.RequireBuffers(gl, image.Format.Content, image.Format.HasStencil);
        if (gl.RenderModes.Rasterizes(gl, GL_DRAW_PIXEL_TOKEN))
        {
            ImageDrawing.Draw(gl, image);
        }
    }

    /// <summary>
    /// Draws the set bits of a one-bit image in the raster colour, then moves the raster position. Text is drawn this
    /// way.
    /// </summary>
    [Command(Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_VALUE, "a side is over 16,384")]
    [Raises(GL_INVALID_OPERATION, WhenPixels.BufferUnusable)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, DrawsIncomplete)]
    public static void Bitmap(GlState gl, [NonNegative] int width, [NonNegative] int height, float xorig, float yorig,
        float xmove, float ymove, [Captured(nameof(CopyBitmap))] GlPointer bitmap)
    {
        RequireSize(width, height);
        int readWidth = PixelBuffers.IsAbsent(gl, bitmap) ? 0 : width;
        var image = ClientImage.Source(gl, bitmap, PixelFormat.Bits, readWidth, height);
        FramebufferState.RequireDrawable(gl);
        RasterPosition raster = gl.RasterPosition;
        if (gl.RenderModes.Rasterizes(gl, GL_BITMAP_TOKEN))
        {
            // A position that is meant to be whole often comes out of the matrices a hair below it.
            const float Slack = 1f / 1024;
            (float left, float bottom) = (raster.Window.X - xorig + Slack, raster.Window.Y - yorig + Slack);
            ImageDrawing.DrawBits(gl, image, MathF.Floor(left), MathF.Floor(bottom));
        }
        if (raster.IsValid)
        {
            raster.Window += new Vector4(xmove, ymove, 0, 0);
        }
    }

    /// <summary>Draws a rectangle of the colour, depth or stencil buffer again at the raster position.</summary>
    [Command(Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_OPERATION, NoBuffer)]
    [Raises(GL_INVALID_OPERATION, WhenPixels.NothingToRead)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, "the read or the draw framebuffer is incomplete")]
    public static void CopyPixels(GlState gl, int x, int y, [NonNegative] int width, [NonNegative] int height,
        [Of(nameof(Enums.CopyType))] int type)
    {
        PixelContent content = Enums.CopyType[type];
        ImageDrawing.RequireBuffers(gl, content, hasStencil: type is GL_STENCIL or GL_DEPTH_STENCIL);
        Surface source = FramebufferState.Source(gl, content);
        Surface? stencil = type == GL_DEPTH_STENCIL ? FramebufferState.Source(gl, PixelContent.Stencil) : null;
        if (content == PixelContent.Color && source.Format.IsInteger)
        {
            throw GlError.Operation($"cannot copy integers. Use BlitFramebuffer.");
        }
        PixelRect area = PixelRect.FromSize(x, y, width, height).Intersect(FramebufferState.ReadableArea(gl));
        if (!gl.RenderModes.Rasterizes(gl, GL_COPY_PIXEL_TOKEN) || area.IsEmpty)
        {
            return;
        }
        ImageDrawing.Copy(gl, source, content, area, x, y, writesDirectly: type is GL_STENCIL or GL_DEPTH_STENCIL);
        if (stencil is not null)
        {
            ImageDrawing.Copy(gl, stencil, PixelContent.Stencil, area, x, y, writesDirectly: true);
        }
    }

    /// <summary>
    /// Copies a rectangle of the picture, or of the depth or stencil buffer, bottom row first, to an array or to the
    /// pixel pack buffer.
    /// </summary>
    [Command(Rule.Query)]
    [Raises(GL_INVALID_OPERATION, When.PackedTypeMismatch)]
    [Raises(GL_INVALID_OPERATION, "format is GL_COLOR_INDEX, or only one of it and the buffer holds integers")]
    [Raises(GL_INVALID_OPERATION, WhenPixels.NothingToRead)]
    [Raises(GL_INVALID_OPERATION, WhenPixels.BufferUnusable)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, WhenPixels.ReadsIncomplete)]
    public static void ReadPixels(GlState gl, int x, int y, [NonNegative] int width, [NonNegative] int height,
        [Of(nameof(Enums.PixelFormat))] int format, [Of(nameof(Enums.PixelType))] int type, [Written] GlPointer pixels)
    {
        var pixelFormat = new PixelFormat(format, type);
        if (format == GL_COLOR_INDEX)
        {
            throw GlError.Operation($"cannot read GL_COLOR_INDEX, because the picture is RGBA.");
        }
        Surface source = FramebufferState.Source(gl, pixelFormat.Content);
        Surface? stencil = format == GL_DEPTH_STENCIL ? FramebufferState.Source(gl, PixelContent.Stencil) : null;
        pixelFormat.RequireSameKind(source.Format, "the read buffer");
        var image = ClientImage.Destination(gl, pixels, pixelFormat, width, height);
        PixelRect area = PixelRect.FromSize(x, y, width, height).Intersect(FramebufferState.ReadableArea(gl));
        if (area.IsEmpty)
        {
            return;
        }
        Read(gl, source, pixelFormat.Content, area, image, x, y);
        if (stencil is not null)
        {
            Read(gl, stencil, PixelContent.Stencil, area, image, x, y);
        }
    }

    public static GlPointer CopyBitmap(GlState gl, int width, int height, GlPointer bitmap) =>
        Captures.Image(gl, bitmap, GL_COLOR_INDEX, GL_BITMAP, width, height);

    private static void RequireSize(int width, int height)
    {
        if (Math.Max(width, height) > Limits.ImageSide)
        {
            throw GlError.Value($"takes an image of at most {Limits.ImageSide} pixels a side, not {width}x{height}.");
        }
    }

    private static void Read(GlState gl, Surface source, PixelContent content, PixelRect area, in ClientImage image,
        int x, int y)
    {
        var colors = new ColorPacking(source.Format, gl.Pixels, gl.Fragments.ClampsReadColor(gl));
        uint[] room = ArrayPool<uint>.Shared.Rent(area.Width * source.Format.Words);
        Span<uint> words = room.AsSpan(0, area.Width * source.Format.Words);
        for (int line = area.Bottom; line < area.Top; line++)
        {
            source.ReadCoarseRow(area.Left, line, words, source.Scale);
            if (content == PixelContent.Color)
            {
                colors.Pack(words, image, image.Row(line - y), area.Left - x);
            }
            else if (content == PixelContent.Depth)
            {
                DepthRows.Pack(words, source.Format, gl.Pixels, image, image.Row(line - y), area.Left - x);
            }
            else
            {
                IndexRows.PackStencil<uint>(words, gl.Pixels, image, image.Row(line - y), area.Left - x);
            }
        }
        ArrayPool<uint>.Shared.Return(room);
    }
}
