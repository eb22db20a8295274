using System.Drawing;
using System.Numerics;
using GlRepl.Figures;
using GlRepl.Images;
using GlRepl.Images.Painting;
using GlRepl.OpenGL;

namespace GlRepl.Tests.Figures;

public sealed class PaintingTests
{
    [Theory]
    [InlineData(1), InlineData(3)]
    public void A_shape_covers_its_area_at_any_scale(int scale)
    {
        Assert.Equal(Math.PI * 7 * 7, Area(scale, painter => painter.Disc(new(20.3f, 11.6f), 7, 0xFFFFFF)), 1.0);
        Assert.Equal(25 * 2 + Math.PI, Area(scale, painter => painter.Line(new(5, 20), new(29, 13), 0xFFFFFF, 2)), 1.0);
        Assert.Equal(20 * 10 - (4 - Math.PI) * 9,
            Area(scale, painter => painter.Box(new(3, 4, 20, 10), 0xFFFFFF, 3)), 1.0);
    }

    [Fact]
    public void What_is_far_outside_or_not_a_number_is_left_out() => Assert.Equal(60, Area(1, painter =>
    {
        painter.Line(new(-1e5f, 9.5f), new(1e5f, 9.5f), 0xFFFFFF);
        painter.Line(new(float.NaN, 0), new(5, 5), 0xFFFFFF);
        painter.Arrow(new(5, 5), new(5, 5), 0xFFFFFF);
        painter.Text(new(float.PositiveInfinity, 0), "a", 0xFFFFFF);
    }), 0.5);

    [Fact]
    public void The_font_has_Greek_arrows_and_signs() => Assert.All("αθπΩ←→↔⇒−×·°′√∞≈≤₀²ÉЖ", letter =>
        Assert.NotEqual(AreaOf("\uE000"), AreaOf($"{letter}")));

    [Fact]
    public void Labels_of_one_point_in_a_corner_keep_apart_and_inside()
    {
        var placer = new TextPlacer(new Painter(new Picture(200, 100, new byte[200 * 100 * 4])), []);
        RectangleF[] boxes = [.. "ABCD".Select(letter =>
            placer.Place(new GlMark(GlMarkKind.Label, new Vector2(198, 1), 15) { Text = $"{letter}" })!.Value.Box)];
        Assert.All(boxes, box => Assert.True(new RectangleF(0, 0, 200, 100).Contains(box)));
        Assert.All(boxes, box => Assert.Single(boxes, RectangleF.Inflate(box, 0, -4).IntersectsWith));
    }

    private static double AreaOf(string text) => Area(2, painter => painter.Text(new(9, 9), text, 0xFFFFFF));

    private static double Area(int scale, Action<Painter> paint)
    {
        var picture = new Picture(60 * scale, 30 * scale, new byte[60 * 30 * 4 * scale * scale]) { Scale = scale };
        paint(new Painter(picture));
        return picture.Rgba.Sum(value => (double)value) / (4 * 255 * scale * scale);
    }
}
