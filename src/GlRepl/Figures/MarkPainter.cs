using System.Drawing;
using System.Numerics;
using GlRepl.Images;
using GlRepl.Images.Painting;

namespace GlRepl.Figures;

/// <summary>Paints a view's marks and legend onto a picture, in inks that suit a light or a dark one.</summary>
internal sealed class MarkPainter
{
    private const int Dark = 0x14161C, Light = 0xFFFFFF, Grey = 0x888E9A;
    private const float PlateText = 12, PlateRow = 19, Margin = 4, Padding = 7, Swatch = 10;

    private readonly Painter painter;
    private readonly TextPlacer placer;
    private readonly Ink ink, paper, rule;

    /// <param name="sides">Where each text went before, which is brought up to date.</param>
    public MarkPainter(Picture picture, Dictionary<(string, int), int>? sides = null)
    {
        painter = new Painter(picture);
        placer = new TextPlacer(painter, sides ?? []);
        Ink ground = Median(new RectangleF(0, 0, painter.Width, painter.Height));
        (ink, paper) = IsLight(ground) ? (Dark, Light) : (Light, Dark);

        // Grey lines show on light and dark shapes alike.
        rule = ground.Brightness is > 0.3f and < 0.8f ? ink.Faded(0.7f) : Grey;
    }

    /// <summary>Text comes last, to keep clear of all the rest. The script's own has first choice.</summary>
    public void Paint(IReadOnlyList<GlMark> marks, GlLegend? legend = null)
    {
        GlMark[] flipped = [.. marks.Select(mark => mark with { At = Flip(mark.At), To = Flip(mark.To) })];
        Array.ForEach(flipped, Shape);
        Legend(legend);
        foreach ((int row, GlMark note) in flipped.Where(mark => mark.Kind == GlMarkKind.Note).Distinct().Index())
        {
            Plate(new RectangleF(Margin, Margin + row * PlateRow, Measure(note.Text) + 2 * Padding, PlateRow));
            painter.Text(new Vector2(Margin + Padding, Margin + row * PlateRow + 2), note.Text, ink, PlateText);
        }

        IEnumerable<GlMark> texts = flipped.Where(mark => mark.Kind is >= GlMarkKind.Label and <= GlMarkKind.Tick);
        foreach (GlMark text in texts.Distinct().OrderBy(mark => mark.Kind))
        {
            Text(text);
        }
    }

    private static bool IsLight(Ink color) => color.Brightness > 0.55f;

    private static float Measure(string text) => Painter.Measure(text, PlateText).X;

    private Vector2 Flip(Vector2 at) => new(at.X, painter.Height - at.Y);

    private void Shape(GlMark mark)
    {
        Ink color = (mark.Color ?? (mark.Kind == GlMarkKind.Line ? rule : ink)).Faded(mark.Opacity);
        switch (mark.Kind)
        {
            case GlMarkKind.Line or GlMarkKind.Arrow when mark.IsDashed:
                painter.Line(mark.At, mark.To, color, Math.Min(mark.Size, 1.2f), dash: 3.5f);
                if (mark.Kind == GlMarkKind.Arrow)
                {
                    painter.Arrowhead(mark.At, mark.To, color, 8);
                }

                break;
            case GlMarkKind.Line:
                painter.Line(mark.At, mark.To, color, mark.Size);
                break;
            case GlMarkKind.Arrow:
                painter.Arrow(mark.At, mark.To, color, mark.Size);
                break;
            case GlMarkKind.Dot:
                painter.Disc(mark.At, mark.Size * 1.3f, new Ink(mark.Color is null ? paper.Rgb : Dark, 0.8f));
                painter.Disc(mark.At, mark.Size, color);
                break;
            case GlMarkKind.Ring:
                painter.Ring(mark.At, mark.Size, new Ink(Dark, 0.35f), 2.4f);
                painter.Ring(mark.At, mark.Size, color, 1.3f);
                break;
            case GlMarkKind.Sun:
                painter.Disc(mark.At, mark.Size, color);
                for (int ray = 0; ray < 8; ray++)
                {
                    Vector2 way = TextPlacer.Directions[ray] * mark.Size;
                    painter.Line(mark.At + way * 1.55f, mark.At + way * 2.2f, color, 1.3f);
                }

                placer.Reserve(new RectangleF(mark.At.X - 10, mark.At.Y - 10, 20, 20));
                break;
        }
    }

    private void Text(GlMark mark)
    {
        if (placer.Place(mark) is not var (box, isFar))
        {
            return;
        }

        // On plain ground the halo is the ground's own colour, and only clears lines away from the letters.
        Ink ground = Median(box), plain = IsLight(ground) ? Dark : Light, color = mark.Color ?? plain;
        bool standsOut = Math.Abs(color.Brightness - ground.Brightness) > 0.3f;
        bool isEven = Samples(box).Count(sample => Math.Abs(sample.Brightness - ground.Brightness) > 0.03f) < 26;
        Ink contrast = mark.Color is not null ? paper : IsLight(color) ? Dark : Light;
        Ink halo = standsOut && isEven ? ground : contrast.Faded(0.75f);
        if (isFar)
        {
            Vector2 nearest = Vector2.Clamp(mark.At, new(box.Left, box.Top), new(box.Right, box.Bottom));
            painter.Line(mark.At + Vector2.Normalize(nearest - mark.At) * 3, nearest, color.Faded(0.6f), 0.7f);
        }

        painter.Text(new Vector2(box.X, box.Y), mark.Text, color.Faded(mark.Opacity), mark.Size, halo);
    }

    /// <summary>Along the bottom, unless the picture is so small that it would be hidden.</summary>
    private void Legend(GlLegend? legend)
    {
        if (legend is null || painter.Width < 200 || painter.Height < 112)
        {
            return;
        }

        (float x, int row, float widest) = (Measure(legend.Title), 0, Measure(legend.Title));
        List<(float X, int Row)> places = [];
        foreach (float length in legend.Keys.Select(key => Swatch + Margin + Measure(key.Meaning)))
        {
            bool fits = x + 2 * Padding + length <= painter.Width - 2 * (Margin + Padding);
            places.Add(fits ? (x + 2 * Padding, row) : (0, ++row));
            x = places[^1].X + length;
            widest = Math.Max(widest, x);
        }

        var corner = new Vector2(Margin + Padding, painter.Height - Margin - (row + 1) * PlateRow + 2);
        Plate(new RectangleF(Margin, corner.Y - 2, widest + 2 * Padding, (row + 1) * PlateRow));
        painter.Text(corner, legend.Title, ink.Faded(0.7f), PlateText);
        foreach (((int color, string meaning), (float left, int line)) in legend.Keys.Zip(places))
        {
            Vector2 at = corner + new Vector2(MathF.Round(left), line * PlateRow);
            var swatch = new RectangleF(at.X, at.Y + 2, Swatch, Swatch);
            painter.Box(swatch, color, radius: 2);
            painter.Frame(swatch, ink.Faded(0.3f), radius: 2);
            painter.Text(at + new Vector2(Swatch + Margin, 0), meaning, ink, PlateText);
        }
    }

    private void Plate(RectangleF box)
    {
        painter.Box(box, paper.Faded(0.85f), radius: 4);
        placer.Reserve(box);
    }

    private Ink Median(RectangleF box) => Samples(box).OrderBy(sample => sample.Brightness).ElementAt(32);

    /// <summary>Eight by eight.</summary>
    private IEnumerable<Ink> Samples(RectangleF box) => Enumerable.Range(0, 64).Select(i =>
        painter.InkAt(new Vector2(box.X + box.Width * (i % 8 + 0.5f) / 8, box.Y + box.Height * (i / 8 + 0.5f) / 8)));
}
