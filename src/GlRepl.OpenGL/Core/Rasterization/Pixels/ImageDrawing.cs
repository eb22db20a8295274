using System.Buffers;
using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Core;

/// <summary>Takes the rows of an image to the renderer, or straight to the depth or stencil buffer.</summary>
internal static class ImageDrawing
{
    // Images go to the renderer in strips of about this many words, so that their size does not decide the memory used.
    private const int StripWords = 1 << 16;

    private interface IRowSource
    {
        void Read(int y, TexelFormat format, Span<uint> words);
    }

    public static void RequireBuffers(GlState gl, PixelContent content, bool hasStencil)
    {
        FramebufferState.RequireDrawable(gl);
        if (content == PixelContent.Depth)
        {
            FramebufferState.Destination(gl, PixelContent.Depth);
        }
        if (hasStencil)
        {
            FramebufferState.Destination(gl, PixelContent.Stencil);
        }
    }

    public static void Draw(GlState gl, in ClientImage image)
    {
        PixelFormat pixel = image.Format;
        bool isPrecise = pixel.Type != GL_UNSIGNED_BYTE || gl.Pixels.ChangesColors;
        var rows = new ClientRows(image, gl.Pixels);
        ImageRect whole = Zoomed(gl, 0, 0, image.Width, image.Height);
        Draw(gl, whole, FormatFor(gl, pixel.Content, isPrecise, pixel.HasStencil), pixel.HasStencil, rows);
        if (pixel.Format == GL_DEPTH_STENCIL)
        {
            Draw(gl, whole, TexelFormat.Stencil8, writesDirectly: true, rows);
        }
    }

    public static void DrawBits(GlState gl, in ClientImage image, float x, float y)
    {
        var whole = new ImageRect { X = x, Y = y, Width = image.Width, Height = image.Height, ZoomX = 1, ZoomY = 1 };
        int scale = gl.Framebuffer.Draw.Scale;
        if (scale > 1 && Math.Max(image.Width, image.Height) <= EnlargedBitmap.MaxSide)
        {
            var rows = new EnlargedRows(new EnlargedBitmap(image, scale));
            Draw(gl, Finer(whole, scale), TexelFormat.Stencil8, writesDirectly: false, rows);
            return;
        }
        Draw(gl, whole, TexelFormat.Stencil8, writesDirectly: false, new BitRows(image));
    }

    /// <summary>All of the area is read first, because source and destination may overlap.</summary>
    public static void Copy(GlState gl, Surface source, PixelContent content, PixelRect area, int x, int y,
        bool writesDirectly)
    {
        bool needsPrecision = !source.Format.IsPacked || gl.Pixels.ChangesColors;
        TexelFormat format = FormatFor(gl, content, isPrecise: needsPrecision, writesDirectly);
        ImageRect whole = Finer(Zoomed(gl, area.Left - x, area.Bottom - y, area.Width, area.Height), source.Scale);
        area = area.Times(source.Scale);
        int rowWords = area.Width * format.Words;
        uint[] copy = ArrayPool<uint>.Shared.Rent(rowWords * area.Height);
        for (int row = 0; row < area.Height; row++)
        {
            Span<uint> words = copy.AsSpan(row * rowWords, rowWords);
            CopiedRows.Read(source, side: 1, area.Left, area.Bottom + row, gl.Pixels, format, words);
        }
        Draw(gl, whole, format, writesDirectly, new KeptRows(copy));
        ArrayPool<uint>.Shared.Return(copy);
    }

    /// <summary>Bytes are enough for the window, unless a shader may make something of the finer values.</summary>
    private static TexelFormat FormatFor(GlState gl, PixelContent content, bool isPrecise, bool writesDirectly)
    {
        if (content == PixelContent.Color)
        {
            bool keepsPrecision = isPrecise
                && (gl.Framebuffer.DrawsBeyondBytes || gl.Programs.Linked?.Fragment is not null);
            return !keepsPrecision ? TexelFormat.Rgba8 : new TexelFormat(TexelChannels.Rgba, ChannelKind.Float, 32);
        }
        TexelFormat stored = FramebufferState.Destination(gl, content).Format;
        return content == PixelContent.Stencil ? TexelFormat.Stencil8
            : writesDirectly || stored.Bits == 24 ? stored
            : new TexelFormat(TexelChannels.Depth, ChannelKind.Float, 32);
    }

    private static ImageRect Zoomed(GlState gl, int left, int bottom, int width, int height) => new()
    {
        X = gl.RasterPosition.Window.X + left * gl.Pixels.ZoomX,
        Y = gl.RasterPosition.Window.Y + bottom * gl.Pixels.ZoomY,
        ZoomX = gl.Pixels.ZoomX,
        ZoomY = gl.Pixels.ZoomY,
        Width = width,
        Height = height,
    };

    /// <summary>The same rectangle, made of so many times the pixels each way.</summary>
    private static ImageRect Finer(ImageRect image, int scale) => image with
    {
        Width = image.Width * scale,
        Height = image.Height * scale,
        ZoomX = image.ZoomX / scale,
        ZoomY = image.ZoomY / scale,
    };

    private static void Draw<T>(GlState gl, ImageRect whole, TexelFormat format, bool writesDirectly, T source)
        where T : IRowSource
    {
        if (whole.Width == 0 || gl.Rasterization.Discards || gl.Queries.SkipsRendering)
        {
            return;
        }
        whole.Content = format.IsColor ? (format.IsPacked ? ImageContent.Color : ImageContent.WideColor)
            : !format.HasDepth ? ImageContent.Bitmap
            : format.Kind == ChannelKind.Float ? ImageContent.FloatDepth : ImageContent.Depth;
        PixelRect writable = FramebufferState.WritablePixels(gl);
        int rowWords = whole.Width * format.Words;
        uint[] words = ArrayPool<uint>.Shared.Rent(StripWords);
        for (ImageRect strip = whole; strip.FirstRow < whole.Height; strip.FirstRow += strip.Height)
        {
            strip.Height = Math.Min(StripWords / rowWords, whole.Height - strip.FirstRow);
            ImageRect onSurface = strip.Times(gl.Framebuffer.Draw.Scale);
            PixelRect area = onSurface.Bounds.Intersect(writable);
            if (area.IsEmpty)
            {
                continue;
            }
            for (int row = 0; row < strip.Height; row++)
            {
                source.Read(strip.FirstRow + row, format, words.AsSpan(row * rowWords, rowWords));
            }
            if (writesDirectly)
            {
                WriteDirectly(gl, onSurface, format.HasDepth, area, words);
                continue;
            }
            if (whole.Content == ImageContent.WideColor && gl.Fragments.ClampsFragmentColor(gl))
            {
                Saturate(words.AsSpan(0, strip.Height * rowWords));
            }
            gl.Pipeline.DrawImage(strip, words);
        }
        ArrayPool<uint>.Shared.Return(words);
    }

    private static void Saturate(Span<uint> words)
    {
        foreach (ref Vector4 color in MemoryMarshal.Cast<uint, Vector4>(words))
        {
            color = color.Saturated();
        }
    }

    /// <summary>
    /// Stencil values, and depths that come with them, are no fragments: only the scissor box and the write mask apply
    /// (section 4.3.1).
    /// </summary>
    private static void WriteDirectly(GlState gl, in ImageRect strip, bool isDepth, PixelRect area, uint[] values)
    {
        gl.Renderer.Flush();
        Surface surface = FramebufferState.Destination(gl, isDepth ? PixelContent.Depth : PixelContent.Stencil);
        uint mask = !isDepth ? (uint)gl.Fragments.StencilWriteMask & 0xFF
            : gl.Fragments.WritesDepth ? uint.MaxValue
            : 0;
        Span<uint> row = stackalloc uint[area.Width];
        for (int y = area.Bottom; y < area.Top; y++)
        {
            for (int x = 0; x < row.Length; x++)
            {
                row[x] = values[strip.IndexAt(new Vector<int>(area.Left + x), new Vector<int>(y))[0]];
            }
            surface.WriteRow(area.Left, y, row, mask);
        }
    }

    private readonly struct ClientRows(ClientImage image, PixelState transfer) : IRowSource
    {
        public void Read(int y, TexelFormat format, Span<uint> words)
        {
            if (format.IsColor)
            {
                ColorUnpacking.Unpack(image, image.Row(y), transfer, format, words);
            }
            else if (format.HasDepth)
            {
                DepthRows.Unpack(image, image.Row(y), transfer, format, words);
            }
            else
            {
                IndexRows.UnpackStencil(image, image.Row(y), transfer, words);
            }
        }
    }

    private readonly struct KeptRows(uint[] copy) : IRowSource
    {
        public void Read(int y, TexelFormat format, Span<uint> words) =>
            copy.AsSpan(y * words.Length, words.Length).CopyTo(words);
    }

    private readonly struct EnlargedRows(EnlargedBitmap bitmap) : IRowSource
    {
        public void Read(int y, TexelFormat format, Span<uint> words) => bitmap.ReadRow(y, words);
    }

    private readonly struct BitRows(ClientImage image) : IRowSource
    {
        public void Read(int y, TexelFormat format, Span<uint> words)
        {
            Span<byte> row = image.Row(y);
            for (int x = 0; x < words.Length; x++)
            {
                words[x] = (uint)-image.ReadBit(row, x);
            }
        }
    }
}
