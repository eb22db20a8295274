using System.Drawing;
using System.Numerics;

namespace GlRepl.Images.Painting;

/// <summary>
/// Paints smooth shapes and text onto a picture. Places and sizes are in the script's pixels, from the top left
/// corner, whatever the picture's scale. What lies outside the picture, or is not finite, is left out.
/// </summary>
internal sealed class Painter(Picture picture)
{
    public const float TextSize = 13;
    private const float HaloWidth = 1.75f;

    private readonly float scale = picture.Scale;
    private Rectangle clip = new(0, 0, picture.Width, picture.Height);

    public float Width => picture.Width / scale;

    public float Height => picture.Height / scale;

    /// <summary>The width and height of the box that <see cref="Text"/> fills.</summary>
    public static Vector2 Measure(string text, float size = TextSize)
    {
        string[] lines = text.Split('\n');
        float width = lines.Max(line => SmoothFont.Width(line, size));
        return new Vector2(width, lines.Length * size * SmoothFont.LineHeight);
    }

    /// <summary>A painter of the same picture that leaves all but a part of it alone.</summary>
    public Painter Within(RectangleF part) => new(picture)
    {
        clip = Rectangle.Intersect(clip, Rectangle.Round(
            new RectangleF(part.X * scale, part.Y * scale, part.Width * scale, part.Height * scale))),
    };

    /// <param name="corner">The top left one of its box.</param>
    /// <param name="halo">Surrounds the letters, so that they can be read on any picture.</param>
    public void Text(Vector2 corner, string text, Ink ink, float size = TextSize, Ink? halo = null)
    {
        if (!(corner.Length() < 1e6f))
        {
            return;
        }

        Lettering[] letters = [.. text.Split('\n').SelectMany((line, row) => SmoothFont.Letters(line, size * scale,
            (corner + new Vector2(0, size * (row * SmoothFont.LineHeight + SmoothFont.Baseline))) * scale))];
        if (halo is { } around)
        {
            Array.ForEach(letters, letter => Print(letter.Thickened(HaloWidth * scale), around));
        }

        Array.ForEach(letters, letter => Print(letter, ink));
    }

    /// <summary>With round ends.</summary>
    /// <param name="dash">The length of each dash and of each gap; 0 for none.</param>
    public void Line(Vector2 from, Vector2 to, Ink ink, float width = 1, float dash = 0)
    {
        (from, to) = (from * scale, to * scale);
        (Vector2 along, float radius) = (to - from, width * scale / 2);
        (float length, float reach) = (Math.Max(along.Length(), 1e-6f), radius + 1);
        Rectangle area = Around(Vector2.Min(from, to), Vector2.Max(from, to), reach);
        for (int y = area.Top; y < area.Bottom; y++)
        {
            // Only the part of the line within reach of this row can touch it.
            float first = along.Y == 0 ? 0 : Math.Clamp((y - reach - from.Y) / along.Y, 0, 1);
            float last = along.Y == 0 ? 1 : Math.Clamp((y + 1 + reach - from.Y) / along.Y, 0, 1);
            (Vector2 start, Vector2 end) = (from + along * first, from + along * last);
            Rectangle run = Around(Vector2.Min(start, end), Vector2.Max(start, end), reach);
            for (int x = run.Left; x < run.Right; x++)
            {
                Vector2 offset = new Vector2(x + 0.5f, y + 0.5f) - from;
                float share = Math.Clamp(Vector2.Dot(offset, along) / (length * length), 0, 1);
                float coverage = Math.Min(radius + 0.5f - (offset - along * share).Length(), Math.Min(2 * radius, 1));
                Blend(x, y, ink, dash > 0 ? coverage * Dashed(share * length, dash * scale) : coverage);
            }
        }
    }

    public void Arrow(Vector2 from, Vector2 to, Ink ink, float width = 1.5f)
    {
        float length = Vector2.Distance(from, to), head = Math.Min(6 * width, 0.6f * length);
        Line(from, Vector2.Lerp(to, from, 0.8f * head / length), ink, width);
        Arrowhead(from, to, ink, head);
    }

    /// <summary>At the end of a line, without the line.</summary>
    public void Arrowhead(Vector2 from, Vector2 to, Ink ink, float length)
    {
        Vector2 back = Vector2.Normalize(from - to) * length, across = new Vector2(-back.Y, back.X) * 0.36f;
        Polygon([to, to + back + across, to + back - across], ink);
    }

    public void Disc(Vector2 center, float radius, Ink ink) =>
        Fill(center, center, radius, ink, at => Vector2.Distance(at, center) - radius);

    public void Ring(Vector2 center, float radius, Ink ink, float width = 1) =>
        Fill(center, center, radius + width, ink, at => Math.Abs(Vector2.Distance(at, center) - radius) - width / 2);

    /// <param name="radius">That of its corners.</param>
    public void Box(RectangleF box, Ink ink, float radius = 0) =>
        Fill(new(box.Left, box.Top), new(box.Right, box.Bottom), 0, ink, at => Outside(box, radius, at));

    /// <summary>The outline of a box, just inside it.</summary>
    public void Frame(RectangleF box, Ink ink, float radius = 0, float width = 1) =>
        Fill(new(box.Left, box.Top), new(box.Right, box.Bottom), 0, ink,
            at => Math.Abs(Outside(box, radius, at) + width / 2) - width / 2);

    /// <summary>A convex one, wound either way.</summary>
    public void Polygon(Vector2[] corners, Ink ink)
    {
        Vector2 middle = corners.Aggregate(Vector2.Add) / corners.Length;
        Vector2[] outwards = [.. corners.Select((corner, i) =>
        {
            Vector2 edge = Vector2.Normalize(corners[(i + 1) % corners.Length] - corner), across = new(-edge.Y, edge.X);
            return Vector2.Dot(across, corner - middle) < 0 ? -across : across;
        })];
        Fill(corners.Aggregate(Vector2.Min), corners.Aggregate(Vector2.Max), 0, ink, at =>
        {
            float distance = float.MinValue;
            for (int i = 0; i < corners.Length; i++)
            {
                distance = Math.Max(distance, Vector2.Dot(at - corners[i], outwards[i]));
            }

            return distance;
        });
    }

    /// <summary>The colour that the picture has at a point, or at the nearest one within it.</summary>
    public Ink InkAt(Vector2 at)
    {
        int x = Math.Clamp((int)(at.X * scale), 0, picture.Width - 1);
        int y = Math.Clamp((int)(at.Y * scale), 0, picture.Height - 1);
        Span<byte> pixel = picture.Rgba.AsSpan((y * picture.Width + x) * 4, 3);
        return pixel[0] << 16 | pixel[1] << 8 | pixel[2];
    }

    private static float Dashed(float distance, float dash) =>
        Math.Clamp(dash / 2 + 0.5f - Math.Abs((distance + dash / 2) % (2 * dash) - dash), 0, 1);

    private static float Outside(RectangleF box, float radius, Vector2 at)
    {
        Vector2 half = new Vector2(box.Width, box.Height) / 2;
        radius = Math.Min(radius, Math.Min(half.X, half.Y));
        Vector2 beyond = Vector2.Abs(at - new Vector2(box.X, box.Y) - half) - half + new Vector2(radius);
        return Vector2.Max(beyond, Vector2.Zero).Length() + Math.Min(Math.Max(beyond.X, beyond.Y), 0) - radius;
    }

    /// <summary>Paints a shape that is known by how far each point lies outside it.</summary>
    private void Fill(Vector2 low, Vector2 high, float margin, Ink ink, Func<Vector2, float> outside)
    {
        Rectangle area = Around(low * scale, high * scale, margin * scale + 1);
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
            {
                Blend(x, y, ink, Math.Min(0.5f - outside(new Vector2(x + 0.5f, y + 0.5f) / scale) * scale, 1));
            }
        }
    }

    private void Print(Lettering letters, Ink ink)
    {
        Rectangle area = Rectangle.Intersect(clip, new(letters.Left, letters.Top, letters.Width, letters.Height));
        for (int y = area.Top; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++)
            {
                Blend(x, y, ink, letters.Coverage[(y - letters.Top) * letters.Width + x - letters.Left] / 255f);
            }
        }
    }

    /// <summary>The pixels that may be painted within a margin of a box.</summary>
    private Rectangle Around(Vector2 low, Vector2 high, float margin)
    {
        (Vector2 least, Vector2 most) = (new(clip.Left, clip.Top), new(clip.Right, clip.Bottom));
        bool isFinite = float.IsFinite((high - low).LengthSquared() + margin);
        low = Vector2.Clamp(low - new Vector2(margin), least, most);
        high = Vector2.Clamp(high + new Vector2(margin + 1), least, most);
        return isFinite ? Rectangle.FromLTRB((int)low.X, (int)low.Y, (int)high.X, (int)high.Y) : Rectangle.Empty;
    }

    private void Blend(int x, int y, Ink ink, float coverage)
    {
        if (coverage > 0)
        {
            Span<byte> pixel = picture.Rgba.AsSpan((y * picture.Width + x) * 4, 4);
            var under = new Vector4(pixel[0], pixel[1], pixel[2], pixel[3]);
            Vector4 mixed = under + (new Vector4(ink.Channels, 255) - under) * (coverage * ink.Opacity);
            mixed += new Vector4(0.5f);
            (pixel[0], pixel[1], pixel[2], pixel[3]) = ((byte)mixed.X, (byte)mixed.Y, (byte)mixed.Z, (byte)mixed.W);
        }
    }
}
