using System.Numerics;
using System.Text;
using static StbTrueTypeSharp.StbTrueType;

namespace GlRepl.Images.Painting;

/// <summary>How much of each pixel some letters cover, top row first.</summary>
/// <param name="Left">The place of its first pixel in the picture.</param>
internal sealed record Lettering(int Left, int Top, int Width, int Height, byte[] Coverage)
{
    /// <summary>The same letters, thicker by so many pixels on every side.</summary>
    public Lettering Thickened(float radius)
    {
        int reach = (int)MathF.Ceiling(radius), width = Width + 2 * reach, side = 2 * reach + 1;
        var thick = new Lettering(
            Left - reach, Top - reach, width, Height + 2 * reach, new byte[width * (Height + 2 * reach)]);
        float[] distances = [.. Enumerable.Range(0, side * side)
            .Select(i => new Vector2(i % side - reach, i / side - reach).Length())];
        for (int from = 0; from < Coverage.Length; from++)
        {
            for (int i = 0; Coverage[from] > 0 && i < distances.Length; i++)
            {
                // A pixel that is partly covered has the letter's edge that much further in.
                float share = Math.Clamp(radius + Coverage[from] / 255f - distances[i], 0, 1);
                ref byte to = ref thick.Coverage[(from / Width + i / side) * width + from % Width + i % side];
                to = Math.Max(to, (byte)(share * 255));
            }
        }

        return thick;
    }
}

/// <summary>
/// The Latin, Greek, Cyrillic, arrows and mathematical signs of DejaVu Sans, carried in the program so that a figure
/// is the same on every machine. A size is that of the em, in pixels.
/// </summary>
internal static unsafe class SmoothFont
{
    /// <summary>In ems. The baseline puts a capital letter in the middle of its line.</summary>
    public const float LineHeight = 1.25f, Baseline = 0.99f;

    private static readonly stbtt_fontinfo Font = Load();

    public static float Width(string line, float size) =>
        Glyphs(line).LastOrDefault().End * stbtt_ScaleForMappingEmToPixels(Font, size);

    /// <summary>Each letter of a line whose baseline starts at a point.</summary>
    public static IEnumerable<Lettering> Letters(string line, float size, Vector2 start)
    {
        float scale = stbtt_ScaleForMappingEmToPixels(Font, size);
        return Glyphs(line).Select(glyph => Draw(glyph.Index, scale, start + new Vector2(glyph.Start * scale, 0)));
    }

    private static Lettering Draw(int glyph, float scale, Vector2 origin)
    {
        // A baseline between two rows of pixels would blur the foot of every letter.
        (int x, int y) = ((int)MathF.Floor(origin.X), (int)MathF.Round(origin.Y));
        int left, top, right, bottom;
        stbtt_GetGlyphBitmapBoxSubpixel(Font, glyph, scale, scale, origin.X - x, 0, &left, &top, &right, &bottom);
        (int width, int height) = (right - left, bottom - top);
        byte[] coverage = new byte[width * height];
        fixed (byte* pixels = coverage)
        {
            stbtt_MakeGlyphBitmapSubpixel(Font, pixels, width, height, width, scale, scale, origin.X - x, 0, glyph);
        }

        return new Lettering(x + left, y + top, width, height, coverage);
    }

    /// <summary>With where each starts and ends along the line, in the font's units.</summary>
    private static List<(int Index, int Start, int End)> Glyphs(string line)
    {
        List<(int Index, int Start, int End)> glyphs = [];
        foreach (Rune letter in line.EnumerateRunes())
        {
            int index = stbtt_FindGlyphIndex(Font, Rune.IsControl(letter) ? ' ' : letter.Value), advance;
            stbtt_GetGlyphHMetrics(Font, index, &advance, null);
            int start = glyphs is [.., var last] ? last.End + stbtt_GetGlyphKernAdvance(Font, last.Index, index) : 0;
            glyphs.Add((index, start, start + advance));
        }

        return glyphs;
    }

    private static stbtt_fontinfo Load()
    {
        using Stream stream = typeof(SmoothFont).Assembly.GetManifestResourceStream("DejaVuSans-subset.ttf")!;
        byte[] data = new byte[stream.Length];
        stream.ReadExactly(data);
        return CreateFont(data, 0);
    }
}
