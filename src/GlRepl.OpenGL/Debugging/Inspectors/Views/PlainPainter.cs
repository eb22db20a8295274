namespace GlRepl.OpenGL.Debugging;

/// <summary>Paints marks and legends in a bitmap font, for a host that has no painter of its own.</summary>
internal sealed class PlainPainter(Canvas canvas)
{
    public const int LetterWidth = 8, LineHeight = 14;
    private static readonly BitmapFont Font = new(FontData.Fixed8By13, LineHeight);

    private readonly int width = canvas.Width / canvas.Scale, height = canvas.Height / canvas.Scale;

    public void Paint(IEnumerable<GlMark> marks)
    {
        int notes = 0;
        foreach (GlMark mark in marks)
        {
            (int x, int y, int color) = ((int)mark.At.X, (int)mark.At.Y, mark.Color ?? Canvas.Ink);
            switch (mark.Kind)
            {
                case GlMarkKind.Line or GlMarkKind.Arrow:
                    canvas.Line(mark.At, mark.To, color);
                    break;
                case GlMarkKind.Dot or GlMarkKind.Ring or GlMarkKind.Sun:
                    canvas.Fill(x - 2, y - 2, 5, 5, color);
                    break;
                case GlMarkKind.Note:
                    Label(0, height - ++notes * LineHeight, mark.Text, color);
                    break;
                default:
                    Label(x + 6, y + 4, mark.Text, color);
                    break;
            }
        }
    }

    /// <summary>Along the bottom, unless the picture is so small that it would be hidden.</summary>
    public void Paint(GlLegend? legend)
    {
        if (legend is null || width < 200 || height < 8 * LineHeight)
        {
            return;
        }
        Label(0, 0, legend.Title);
        (int x, int y) = ((legend.Title.Length + 2) * LetterWidth, 0);
        foreach ((int color, string meaning) in legend.Keys)
        {
            int length = LineHeight + (meaning.Length + 2) * LetterWidth;
            (x, y) = x + length - LetterWidth > width ? (0, y + LineHeight) : (x, y);
            canvas.Fill(x, y, LineHeight, LineHeight, 0x808080);
            canvas.Fill(x + 1, y + 1, LineHeight - 2, LineHeight - 2, color);
            Label(x + LineHeight, y, meaning);
            x += length;
        }
    }

    /// <summary>On a dark plate, moved as far as it must be to stay within the picture.</summary>
    private void Label(int x, int y, string text, int color = Canvas.Ink)
    {
        int length = text.Length * LetterWidth + 4;
        (x, y) = (Math.Max(0, Math.Min(x, width - length)), Math.Max(0, Math.Min(y, height - LineHeight)));
        canvas.Fill(x, y, length, LineHeight, Canvas.Paper);
        foreach ((int place, char letter) in text.Index())
        {
            Glyph glyph = Font[letter];
            for (int bit = 0; bit < glyph.Width * glyph.Height; bit++)
            {
                (int row, int column) = Math.DivRem(bit, glyph.Width);
                if ((glyph.Bits[row * ((glyph.Width + 7) / 8) + column / 8] >> (7 - column % 8) & 1) != 0)
                {
                    canvas.Fill(x + 2 + place * LetterWidth + glyph.Left + column, y + 3 + glyph.Bottom + row, 1, 1,
                        color);
                }
            }
        }
    }
}
