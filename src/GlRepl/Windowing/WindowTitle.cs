using GlRepl.Images;

namespace GlRepl.Windowing;

internal static class WindowTitle
{
    public const string Initial = "GlRepl";

    /// <summary>
    /// Adds the pixel under the mouse, counted from the lower left as GL and :pixel do, and the framebuffer's colour
    /// there.
    /// </summary>
    public static string Of(string title, Picture shown, WindowInput.Move? mouse)
    {
        Picture picture = shown.Beneath ?? shown;
        (int scale, int width, int height) = (shown.Scale, picture.Width / shown.Scale, picture.Height / shown.Scale);
        if (mouse is not var (x, y) || (uint)x >= width || (uint)y >= height)
        {
            return title;
        }

        ReadOnlySpan<byte> color = picture.Rgba.AsSpan((y * picture.Width + x) * scale * 4, 4);
        return $"{title} - pixel {x} {height - 1 - y}: RGBA {color[0]} {color[1]} {color[2]} {color[3]}";
    }
}
