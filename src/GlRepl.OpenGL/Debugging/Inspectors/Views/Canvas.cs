using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// A picture apart from any framebuffer. It is stored as RGBA with the top row first, and addressed as GL's window is,
/// from the lower left. Colours are 0xRRGGBB.
/// </summary>
/// <param name="scale">How many of its pixels, each way, stand for one of GL's.</param>
internal sealed class Canvas(int width, int height, int scale, byte[] rgba)
{
    public const int Ink = 0xFFFFFF, Paper = 0x14161C;

    public int Width => width;

    public int Height => height;

    public int Scale => scale;

    public byte[] Rgba => rgba;

    /// <summary>Like the marks, it belongs on top, and is not in the pixels.</summary>
    public GlLegend? Legend { get; private set; }

    public IReadOnlyList<GlMark> Marks { get; set; } = [];

    public static int ColorOf(Vector3 color) =>
        (int)(BinaryPrimitives.ReverseEndianness(PixelValue.FromColor(new Vector4(color, 0))) >> 8);

    public static Vector3 ChannelsOf(int color) => new Vector3(color >> 16, color >> 8 & 0xFF, color & 0xFF) / 255;

    /// <summary>The size of the window.</summary>
    public static Canvas Transparent(GlState gl)
    {
        (int columns, int rows) = (gl.Framebuffer.Front.Bounds.Width, gl.Framebuffer.Front.Bounds.Height);
        return new Canvas(columns, rows, gl.Framebuffer.Scale, new byte[columns * rows * 4]);
    }

    public static Canvas Blank(GlState gl)
    {
        Canvas canvas = Transparent(gl);
        MemoryMarshal.Cast<byte, uint>(canvas.Rgba.AsSpan()).Fill(WordOf(Paper));
        return canvas;
    }

    /// <summary>A dark copy of the picture. No draw may be waiting.</summary>
    public static Canvas Dimmed(GlState gl) =>
        Of(gl, ValuesOf(gl.Framebuffer.Front), color => ColorOf(PixelValue.ToColor(color).AsVector3() * 0.25f));

    /// <summary>A picture of a surface of the window, with the colour that the function gives each value.</summary>
    public static Canvas Of(GlState gl, uint[] values, Func<uint, int> color)
    {
        Canvas canvas = Transparent(gl);
        for (int i = 0; i < values.Length; i++)
        {
            canvas.Set(i % canvas.Width, i / canvas.Width, color(values[i]));
        }
        return canvas;
    }

    /// <summary>The same, with the mean of the colours of each pixel's samples.</summary>
    public static Canvas OfSamples(GlState gl, Surface surface, Func<uint, int> color)
    {
        Canvas canvas = Of(gl, ValuesOf(surface), color);
        uint[] row = new uint[canvas.Width];
        for (int sample = 1; sample < surface.Samples; sample++)
        {
            for (int y = 0; y < canvas.Height; y++)
            {
                surface.ReadRow(0, y, row, sample);
                for (int x = 0; x < row.Length; x++)
                {
                    canvas.Cover(x, y, WordOf(color(row[x])), 1f / (sample + 1));
                }
            }
        }
        return canvas;
    }

    /// <summary>Bottom row first.</summary>
    public static uint[] ValuesOf(Surface surface)
    {
        int columns = surface.Bounds.Width;
        uint[] values = new uint[columns * surface.Bounds.Height];
        for (int y = 0; y < surface.Bounds.Height; y++)
        {
            surface.ReadRow(0, y, values.AsSpan(y * columns, columns));
        }
        return values;
    }

    /// <summary>One of its own pixels.</summary>
    public void Set(int x, int y, int color)
    {
        if ((uint)x < width && (uint)y < height)
        {
            Word(x, y) = WordOf(color);
        }
    }

    /// <summary>In GL's pixels.</summary>
    public void Fill(int left, int bottom, int columns, int rows, int color)
    {
        for (int y = bottom * scale; y < (bottom + rows) * scale; y++)
        {
            for (int x = left * scale; x < (left + columns) * scale; x++)
            {
                Set(x, y, color);
            }
        }
    }

    /// <summary>A smooth one, in GL's pixels and one of them wide.</summary>
    public void Line(Vector2 from, Vector2 to, int color)
    {
        bool isSteep = Math.Abs(to.Y - from.Y) > Math.Abs(to.X - from.X);
        (from, to) = isSteep ? (new Vector2(from.Y, from.X), new Vector2(to.Y, to.X)) : (from, to);
        (from, to) = from.X > to.X ? (to * scale, from * scale) : (from * scale, to * scale);
        float slope = to.X > from.X ? (to.Y - from.Y) / (to.X - from.X) : 0;
        float half = scale * MathF.Sqrt(1 + slope * slope) / 2;
        for (int along = Math.Max(0, (int)from.X); along <= Math.Min(to.X, isSteep ? height : width); along++)
        {
            float middle = from.Y + slope * (Math.Clamp(along + 0.5f, from.X, to.X) - from.X);
            (float low, float high) = (Math.Max(middle - half, 0), Math.Min(middle + half, Capacity.Side));
            for (int across = (int)low; across < high; across++)
            {
                float coverage = Math.Min(across + 1, high) - Math.Max(across, low);
                Cover(isSteep ? across : along, isSteep ? along : across, WordOf(color), coverage);
            }
        }
    }

    /// <summary>Lays one of the same size on top, which began as transparent.</summary>
    public void Lay(Canvas layer)
    {
        Span<uint> under = MemoryMarshal.Cast<byte, uint>(rgba.AsSpan()),
            over = MemoryMarshal.Cast<byte, uint>(layer.Rgba.AsSpan());
        for (int i = 0; i < Math.Min(under.Length, over.Length); i++)
        {
            if (over[i] != 0)
            {
                Vector4 color = PixelValue.ToColor(over[i]);
                under[i] = PixelValue.FromColor(color + PixelValue.ToColor(under[i]) * (1 - color.W));
            }
        }
    }

    public Canvas WithLegend(string title, IEnumerable<(int Color, string Meaning)> keys)
    {
        Legend = new GlLegend(title, [.. keys]);
        return this;
    }

    private static uint WordOf(int color) => BinaryPrimitives.ReverseEndianness((uint)color << 8 | 0xFF);

    private ref uint Word(int x, int y) =>
        ref MemoryMarshal.Cast<byte, uint>(rgba.AsSpan())[(height - 1 - y) * width + x];

    private void Cover(int x, int y, uint word, float share)
    {
        if ((uint)x < width && (uint)y < height && Word(x, y) != word)
        {
            Vector4 mixed = Vector4.Lerp(PixelValue.ToColor(Word(x, y)), PixelValue.ToColor(word), share);
            Word(x, y) = PixelValue.FromColor(mixed);
        }
    }
}
