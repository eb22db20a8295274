using System.Text;

namespace GlRepl.OpenGL.Utilities;

/// <summary>GLUT's text drawn with lines, which the modelview matrix places and which moves that on.</summary>
internal static class StrokeText
{
    private const float LineHeight = 152.381f;

    private static readonly NamedChoices FontNames = new(
        (GLUT_STROKE_ROMAN, nameof(GLUT_STROKE_ROMAN)), (GLUT_STROKE_MONO_ROMAN, nameof(GLUT_STROKE_MONO_ROMAN)));

    private static readonly StrokeFont?[] Loaded = new StrokeFont?[GLUT_STROKE_MONO_ROMAN + 1];

    [Command("glutStrokeCharacter", Utility.Rules)]
    public static void DrawCharacter(GlState gl, int font, int character) => Draw(gl, Find(font)[character]);

    [Command("glutStrokeString", Utility.Rules)]
    public static void DrawString(GlState gl, int font, string? text)
    {
        StrokeFont glyphs = Find(font);
        float advanced = 0;
        foreach (Rune character in text.AsSpan().EnumerateRunes())
        {
            if (character.Value == '\n')
            {
                Dispatch.Translatef(gl, -advanced, -LineHeight, 0);
                advanced = 0;
                continue;
            }
            Draw(gl, glyphs[character.Value]);
            advanced += glyphs[character.Value].Advance;
        }
    }

    [Command("glutStrokeWidth", Utility.Computes)]
    public static int RoundedWidth(GlState gl, int font, int character) => (int)(Width(gl, font, character) + 0.5f);

    [Command("glutStrokeWidthf", Utility.Computes)]
    public static float Width(GlState gl, int font, int character) => Find(font)[character].Advance;

    [Command("glutStrokeLength", Utility.Computes)]
    public static int RoundedLength(GlState gl, int font, string? text) => (int)(Length(gl, font, text) + 0.5f);

    [Command("glutStrokeLengthf", Utility.Computes)]
    public static float Length(GlState gl, int font, string? text)
    {
        StrokeFont glyphs = Find(font);
        return (text ?? "").Split('\n')
            .Max(line => line.EnumerateRunes().Sum(character => glyphs[character.Value].Advance));
    }

    [Command("glutStrokeHeight", Utility.Computes)]
    public static float Height(GlState gl, int font)
    {
        FontNames.Require(font, nameof(font));
        return LineHeight;
    }

    private static void Draw(GlState gl, StrokeGlyph glyph)
    {
        foreach (Vector2[] stroke in glyph.Strokes)
        {
            Dispatch.Begin(gl, GL_LINE_STRIP);
            foreach (Vector2 point in stroke)
            {
                Dispatch.Vertex2f(gl, point.X, point.Y);
            }
            Dispatch.End(gl);
        }
        Dispatch.Translatef(gl, glyph.Advance, 0, 0);
    }

    private static StrokeFont Find(int font) => Loaded[FontNames.Require(font, nameof(font))] ??=
        new StrokeFont(font == GLUT_STROKE_ROMAN ? StrokeData.Roman : StrokeData.MonoRoman);
}
