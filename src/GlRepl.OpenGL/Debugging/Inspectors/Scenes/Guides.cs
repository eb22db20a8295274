using System.Globalization;

namespace GlRepl.OpenGL.Debugging;

/// <summary>The world's axes and grid.</summary>
internal sealed class Guides(Lens lens, Ruler ruler)
{
    private const int MostLines = 64;
    private static readonly int[] Colors = [0xE5484D, 0x2FA84F, 0x3F83F8];
    private static readonly GlMark GridLine = new(GlMarkKind.Line, default, 0.8f) { Opacity = 0.5f };

    public void Grid()
    {
        // Ground that is seen edge on would be one line.
        int normal = ruler.FlatAxis ?? (Math.Abs(ruler.Sight[ruler.Up]) > 0.02f ? ruler.Up
            : Math.Abs(ruler.Sight.X) > 0.99f ? 0 : 3 - ruler.Up);
        (int first, int second) = ((normal + 1) % 3, (normal + 2) % 3);
        foreach ((int axis, int other) in (ReadOnlySpan<(int, int)>)[(first, second), (second, first)])
        {
            (float from, float to) = Extent(other);
            foreach (float value in Multiples(axis, Extent(axis)))
            {
                Vector3 start = default, end = default;
                (start[axis], end[axis], start[other], end[other]) = (value, value, from, to);
                GlMark line = value == 0 ? GridLine with { Opacity = 1 } : GridLine;
                lens.Line(ruler.ToEye(start), ruler.ToEye(end), line);
            }
        }
    }

    public void Axes()
    {
        for (int axis = 0; axis < 3; axis++)
        {
            if (ruler.FlatAxis is not { } flat)
            {
                SolidAxis(axis);
            }
            else if (axis != flat)
            {
                FlatAxis(axis, 3 - axis - flat);
            }
        }
    }

    private static Vector3 Along(int axis, float value) => Vector3.Zero.WithElement(axis, value);

    private static GlMark Arrow(int axis) => new(GlMarkKind.Arrow, default, 1.6f) { Color = Colors[axis] };

    private static string NameOf(int axis) => "xyz"[axis..(axis + 1)];

    private float Step(int axis)
    {
        if (ruler.FlatAxis is null)
        {
            return Ruler.Round(ruler.Reach / 4);
        }

        // A chart may have other units along each axis.
        const float Spacing = 44;
        float span = ruler.High[axis] - ruler.Low[axis];
        Vector2 pixels = lens.Project(ruler.ToEye(Along(axis, span))) - lens.Project(ruler.ToEye(default));
        return Ruler.Round(span * Spacing / pixels.Length());
    }

    private (float From, float To) Extent(int axis)
    {
        if (ruler.FlatAxis is not null)
        {
            return (ruler.Low[axis], ruler.High[axis]);
        }
        float step = Step(axis);
        (float middle, float cells) = (MathF.Round(ruler.Focus[axis] / step), MathF.Round(ruler.Reach / step));
        return ((middle - cells) * step, (middle + cells) * step);
    }

    private IEnumerable<float> Multiples(int axis, (float From, float To) range)
    {
        float step = Step(axis), first = MathF.Ceiling(range.From / step - 0.001f);
        return Enumerable.Range(0, MostLines).Select(i => (first + i) * step)
            .TakeWhile(value => value <= range.To + step / 1000);
    }

    /// <summary>From the origin, with one tick numbered: 1 if it can be, and none that lies over the scene.</summary>
    private void SolidAxis(int axis)
    {
        const float LeastPixels = 10;
        float length = 0.86f * ruler.Reach;
        Vector4 origin = ruler.ToEye(default);
        if (lens.Cut(origin, ruler.ToEye(Along(axis, length))) is not var (start, end))
        {
            return;
        }
        Vector2 way = (end - start).AsVector2();
        if (way.Length() < LeastPixels)
        {
            lens.Add(new GlMark(GlMarkKind.Ring, start.AsVector2(), 4.5f) { Color = Colors[axis] });
            lens.Name(start.AsVector2(), -Vector2.One, NameOf(axis), Colors[axis]);
            return;
        }

        // Perspective may carry the tip out of view.
        for (int tries = 0; tries < 12 && IsInView(0) && !IsInView(1.08f * length); tries++)
        {
            length *= 0.93f;
        }
        Vector4 tip = ruler.ToEye(Along(axis, length));
        lens.Line(origin, tip, Arrow(axis), showsHidden: true);
        lens.Name((lens.Cut(origin, tip)?.To ?? end).AsVector2(), way, NameOf(axis), Colors[axis]);
        float[] ticks = [.. Multiples(axis, (Step(axis), 0.88f * length))];
        float numbered = ticks.OrderBy(value => value != 1).FirstOrDefault(value =>
            lens.Place(ruler.ToEye(Along(axis, value))) is { } place && lens.IsOnBackground(place));
        foreach (float value in ticks)
        {
            Tick(ruler.ToEye(Along(axis, value)), way, axis, value == numbered ? value : null);
        }

        bool IsInView(float value) => lens.Place(ruler.ToEye(Along(axis, value))) is not null;
    }

    /// <summary>Right across the picture. If it passes outside, its numbers run along the nearest edge.</summary>
    private void FlatAxis(int axis, int other)
    {
        Vector3 beside = Along(other, Math.Clamp(0, ruler.Low[other], ruler.High[other]));
        (float from, float to) = Extent(axis);
        Vector4 start = ruler.ToEye(beside + Along(axis, from)), end = ruler.ToEye(beside + Along(axis, to));
        Vector2 way = lens.Project(end) - lens.Project(start);
        if (Math.Abs(beside[other]) < Step(other) / 1000)
        {
            lens.Line(start, end, Arrow(axis) with { Size = 1.3f }, showsHidden: true);
        }
        Vector2 along = Vector2.Normalize(way);
        lens.Name(lens.Project(end) - 7 * along, Vector2.Abs(new Vector2(way.Y, way.X)), NameOf(axis), Colors[axis]);
        float margin = Step(axis) / 3;
        foreach (float value in Multiples(axis, (from + margin, to - margin)).Where(value => value != 0))
        {
            Tick(ruler.ToEye(beside + Along(axis, value)), way, axis, value);
        }
    }

    private void Tick(Vector4 point, Vector2 way, int axis, float? number)
    {
        if (lens.Place(point) is not { } place || !lens.Shows(place))
        {
            return;
        }

        // Numbers go below an axis, or to its left.
        Vector2 at = place.AsVector2(), side = Vector2.Normalize(new Vector2(way.Y, -way.X));
        side = side.X + side.Y > 0 ? -side : side;
        lens.Add(new GlMark(GlMarkKind.Line, at - 2.5f * side, 1.1f) { To = at + 2.5f * side, Color = Colors[axis] });
        if (number is { } value)
        {
            string text = value.ToString("G6", CultureInfo.InvariantCulture).Replace('-', '−');
            lens.Add(new GlMark(GlMarkKind.Tick, at, 10.5f) { To = at + side, Text = text, Opacity = 0.75f });
        }
    }
}
