namespace GlRepl.Images;

/// <summary>A copy of a framebuffer: RGBA bytes, top row first.</summary>
internal sealed record Picture(int Width, int Height, byte[] Rgba)
{
    /// <summary>The framebuffer, if this is a view or has an overlay.</summary>
    public Picture? Beneath { get; init; }

    /// <summary>How many of its pixels, each way, stand for one of the script's.</summary>
    public int Scale { get; init; } = 1;

    /// <param name="spare">An earlier copy whose memory may be used again.</param>
    public static Picture Of(GlContext gl, Picture? spare = null)
    {
        GlView copy = GlViews.Color(gl, spare?.Rgba);
        return new Picture(copy.Width, copy.Height, copy.Rgba) { Scale = copy.Scale };
    }

    /// <summary>Without alpha, as a window shows it.</summary>
    public byte[] ToRgb()
    {
        byte[] rgba = Rgba, rgb = new byte[Width * Height * 3];
        for (int from = 0, to = 0; to < rgb.Length; from += 4, to += 3)
        {
            (rgb[to], rgb[to + 1], rgb[to + 2]) = (rgba[from], rgba[from + 1], rgba[from + 2]);
        }

        return rgb;
    }

    /// <summary>
    /// No larger than the given size, in the same proportions. Pixels are averaged, so thin lines survive.
    /// </summary>
    public Picture ShrinkToFit(int maxWidth, int maxHeight)
    {
        double scale = Math.Min((double)maxWidth / Width, (double)maxHeight / Height);
        if (scale >= 1)
        {
            return this;
        }

        int width = Math.Max(1, (int)Math.Round(Width * scale)), height = Math.Max(1, (int)Math.Round(Height * scale));
        var rgba = new byte[width * height * 4];
        for (int i = 0; i < rgba.Length; i++)
        {
            (int y, int x) = Math.DivRem(i / 4, width);
            (int left, int right) = (x * Width / width, (x + 1) * Width / width);
            rgba[i] = Average(left, right, y * Height / height, (y + 1) * Height / height, i % 4);
        }

        return new Picture(width, height, rgba);
    }

    private byte Average(int left, int right, int top, int bottom, int channel)
    {
        long sum = 0, count = (long)(right - left) * (bottom - top);
        for (int y = top; y < bottom; y++)
        {
            for (int x = left; x < right; x++)
            {
                sum += Rgba[(y * Width + x) * 4 + channel];
            }
        }

        return (byte)((sum + count / 2) / count);
    }
}
