using System.Globalization;
using System.Text;

namespace GlRepl.OpenGL.Utilities;

internal readonly record struct StrokeGlyph(float Advance, Vector2[][] Strokes);

/// <summary>An ASCII font, read from <see cref="StrokeData"/>.</summary>
internal sealed class StrokeFont(ReadOnlySpan<byte> data)
{
    /// <summary>A capital is 21 squares of the grid high, and 100 units.</summary>
    private const float Square = 100f / 21;

    private readonly StrokeGlyph[] glyphs = [.. Encoding.ASCII.GetString(data).Split('\n').Select(Read)];

    /// <summary>A control character is blank, and one that the font lacks is a question mark.</summary>
    public StrokeGlyph this[int character] => character < ' ' ? new StrokeGlyph(0, [])
        : glyphs[(character - ' ' < glyphs.Length ? character : '?') - ' '];

    private static StrokeGlyph Read(string line)
    {
        string[] fields = line.Trim().Split(' ');
        float[] numbers = Array.ConvertAll(fields[1..3], field => float.Parse(field, CultureInfo.InvariantCulture));
        return new StrokeGlyph(numbers[0], [.. fields[3..].Select(stroke => stroke.Chunk(2).Select(Point).ToArray())]);

        Vector2 Point(char[] pair) => new(numbers[1] + Square * (pair[0] - 'H'), Square * (pair[1] - 'H'));
    }
}
