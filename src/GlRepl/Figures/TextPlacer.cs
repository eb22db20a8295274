using System.Drawing;
using System.Numerics;
using GlRepl.Images.Painting;

namespace GlRepl.Figures;

/// <summary>
/// Finds each text a place near its point: inside the picture, off the other texts, and where the picture has fewest
/// edges.
/// </summary>
/// <param name="sides">The choice made for each text and occurrence of it, which it is slow to leave.</param>
internal sealed class TextPlacer(Painter painter, Dictionary<(string, int), int> sides)
{
    private const float Diagonal = 0.70710678f, Gap = 5, RingGap = 13, Collision = 1000;
    private const int Rings = 4, MostRemembered = 4096;

    private readonly List<RectangleF> taken = [];
    private readonly Dictionary<string, int> occurrences = [];

    /// <summary>Those that a reader expects most come first.</summary>
    public static IReadOnlyList<Vector2> Directions { get; } =
    [
        new(Diagonal, -Diagonal), new(1, 0), new(0, -1), new(-Diagonal, -Diagonal),
        new(Diagonal, Diagonal), new(-1, 0), new(0, 1), new(-Diagonal, Diagonal),
    ];

    public void Reserve(RectangleF box) => taken.Add(box);

    /// <returns>Its box, and whether that needs a line to its point; null for a number that finds no room.</returns>
    public (RectangleF Box, bool IsFar)? Place(GlMark mark)
    {
        Vector2 size = Painter.Measure(mark.Text, mark.Size);
        if (mark.Kind == GlMarkKind.Tick)
        {
            return PlaceTick(mark, size) is { } tick ? (tick, false) : null;
        }

        (string, int) key = (mark.Text, occurrences[mark.Text] = occurrences.GetValueOrDefault(mark.Text) + 1);
        int? before = sides.TryGetValue(key, out int side) ? side : null;
        (float least, int best) = (float.MaxValue, 0);

        // Choice -1 is on the point itself. The others go round it in rings.
        for (int choice = mark.Kind == GlMarkKind.Label ? -1 : 0; choice < Rings * Directions.Count; choice++)
        {
            float cost = Reluctance(mark, choice) - (choice == before ? 3 : 0);
            if (cost < least)
            {
                RectangleF box = Letters(BoxOf(mark.At, size, choice), mark.Size);
                cost += taken.Exists(box.IntersectsWith) ? Collision : Edges(box);
                cost += choice >= 0 && box.Contains(mark.At.X, mark.At.Y) ? 4 : 0;
                (least, best) = cost < least - 0.05f ? (cost, choice) : (least, best);
            }
        }

        if (least > Collision / 2 && mark.Kind == GlMarkKind.Number)
        {
            return null;
        }

        if (sides.Count > MostRemembered)
        {
            sides.Clear();
        }

        sides[key] = best;
        RectangleF chosen = BoxOf(mark.At, size, best);
        taken.Add(Letters(chosen, mark.Size));
        return (chosen, best >= 2 * Directions.Count || (best >= Directions.Count && mark.Kind != GlMarkKind.Name));
    }

    /// <summary>A line's box has room above and below its letters.</summary>
    private static RectangleF Letters(RectangleF box, float size) => RectangleF.Inflate(box, 1, -0.13f * size);

    private static float Reluctance(GlMark mark, int choice)
    {
        (int ring, int direction) = Math.DivRem(choice, Directions.Count);
        float turn = mark.Kind == GlMarkKind.Label ? 0.15f + 0.02f * direction
            : 1 - Vector2.Dot(Directions[direction], Vector2.Normalize(mark.To - mark.At));
        return choice < 0 ? 0 : 3 * ring + (float.IsFinite(turn) ? turn : 0);
    }

    /// <summary>Straight out from its axis: on its own side, or on the other where the picture ends.</summary>
    private RectangleF? PlaceTick(GlMark mark, Vector2 size)
    {
        IEnumerable<int> choices = Enumerable.Range(0, Directions.Count).OrderBy(choice => Reluctance(mark, choice));
        RectangleF own = BoxOf(mark.At, size, choices.First());
        RectangleF box = RectangleF.Inflate(own, 2, 0).Contains(mark.At.X, mark.At.Y)
            ? BoxOf(mark.At, size, choices.Last()) : own;
        if (taken.Exists(Letters(box, mark.Size).IntersectsWith))
        {
            return null;
        }

        taken.Add(Letters(box, mark.Size));
        return box;
    }

    private RectangleF BoxOf(Vector2 point, Vector2 size, int choice)
    {
        Vector2 middle = point;
        if (choice >= 0)
        {
            Vector2 way = Directions[choice % Directions.Count];
            Vector2 signs = new(Math.Sign(way.X), Math.Sign(way.Y)), half = (size - new Vector2(0, 5)) / 2;
            middle += way * (Gap + RingGap * (choice / Directions.Count)) + signs * half;
        }

        Vector2 last = new Vector2(painter.Width - 2, painter.Height) - size;
        Vector2 corner = Vector2.Max(Vector2.Min(middle - size / 2, last), new Vector2(2, 0));
        return new RectangleF(corner.X, corner.Y, size.X, size.Y);
    }

    /// <summary>About how many strong edges run through a box.</summary>
    private float Edges(RectangleF box)
    {
        float sum = 0;
        for (float y = box.Top; y < Math.Min(box.Bottom, painter.Height); y++)
        {
            for (float x = box.Left; x < Math.Min(box.Right, painter.Width); x++)
            {
                Vector3 here = painter.InkAt(new(x, y)).Channels;
                sum += Vector3.DistanceSquared(here, painter.InkAt(new(x + 1, y)).Channels)
                    + Vector3.DistanceSquared(here, painter.InkAt(new(x, y + 1)).Channels);
            }
        }

        return Math.Min(MathF.Sqrt(sum / box.Height) / 150, 2.5f);
    }
}
