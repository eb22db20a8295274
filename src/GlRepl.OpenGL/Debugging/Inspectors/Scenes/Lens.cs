namespace GlRepl.OpenGL.Debugging;

/// <summary>Turns points and lines in eye coordinates into marks, less what is clipped or hidden.</summary>
internal sealed class Lens(Matrix4x4 toClip, Viewport viewport, DepthMap depths, List<GlMark> marks)
{
    public const float NameSize = 13, NumberSize = 11.5f, LabelSize = 15;

    // What lies on the edge of the view is often a hair outside it.
    private const float Slack = 1.0005f;

    /// <summary>Whether there is a near plane to respect. A parallel view shows guides at any depth.</summary>
    public bool HasNearPlane { get; init; }

    public Vector2 Middle => viewport.Center.AsVector2();

    public Vector2 HalfSize => viewport.Scale.AsVector2();

    public void Add(GlMark mark) => marks.Add(mark);

    public void Note(string text) => Add(new GlMark(GlMarkKind.Note, default, 0) { Text = text });

    /// <summary>Text beside a point, on the side that a direction gives.</summary>
    public void Name(Vector2 at, Vector2 side, string text, int? color = null) =>
        Add(new GlMark(GlMarkKind.Name, at, NameSize) { To = at + side, Text = text, Color = color });

    public Vector4 Clip(Vector4 eye) => Vector4.Transform(eye, toClip);

    /// <summary>In window coordinates, whether or not it is in view.</summary>
    public Vector2 Project(Vector4 eye) => viewport.ToWindow(Clip(eye)).AsVector2();

    /// <summary>In window coordinates; null if it is out of view.</summary>
    public Vector3? Place(Vector4 eye) => Cut(eye, eye) is var (at, _) && !depths.IsCovered(at) ? at : null;

    public bool Shows(Vector3 place) => depths.ShowsAround(place);

    /// <summary>Whether nothing of the scene is there, at any depth.</summary>
    public bool IsOnBackground(Vector3 place) => Shows(place with { Z = 0 }) && Shows(place with { Z = 1 });

    /// <summary>The ends, in window coordinates, of the part of a line that is in view.</summary>
    public (Vector3 From, Vector3 To)? Cut(Vector4 from, Vector4 to)
    {
        (from, to) = (Clip(from), Clip(to));
        (float first, float last) = (0, 1);
        ReadOnlySpan<Vector4> planes =
            [new(1, 0, 0, Slack), new(-1, 0, 0, Slack), new(0, 1, 0, Slack), new(0, -1, 0, Slack), new(0, 0, 1, Slack)];
        foreach (Vector4 plane in HasNearPlane ? planes : planes[..^1])
        {
            (float start, float end) = (Vector4.Dot(from, plane), Vector4.Dot(to, plane));
            if (!(start >= 0 || end >= 0))
            {
                return null;
            }
            first = start < 0 ? Math.Max(first, start / (start - end)) : first;
            last = end < 0 ? Math.Min(last, start / (start - end)) : last;
        }
        (Vector3 a, Vector3 b) =
            (viewport.ToWindow(Vector4.Lerp(from, to, first)), viewport.ToWindow(Vector4.Lerp(from, to, last)));
        return first <= last && a.AsVector2().Length() + b.AsVector2().Length() < 8 * Capacity.Side ? (a, b) : null;
    }

    /// <summary>A line or an arrow in the manner of a mark. An arrow has its head only if its end shows.</summary>
    /// <param name="showsHidden">Whether what lies behind the scene is dashed, and not left out.</param>
    public void Line(Vector4 from, Vector4 to, GlMark manner, bool showsHidden = false)
    {
        if (Cut(from, to) is not var (start, end))
        {
            return;
        }
        int steps = (int)((end - start).AsVector2().Length() * depths.Scale) + 1;
        for (int first = 0, last; first < steps; first = last)
        {
            bool? shows = ShowsAt(first);
            last = first + 1;
            while (last < steps && ShowsAt(last) == shows)
            {
                last++;
            }
            GlMark piece = manner with { At = At(first).AsVector2(), To = At(last).AsVector2() };
            piece = last == steps && Place(to) is not null ? piece : piece with { Kind = GlMarkKind.Line };
            if (shows == true || (shows == false && showsHidden))
            {
                Add(shows.Value ? piece : piece with { IsDashed = true, Opacity = 0.6f * piece.Opacity });
            }
        }

        Vector3 At(float step) => Vector3.Lerp(start, end, step / steps);

        bool? ShowsAt(int step) =>
            depths.IsCovered(At(step + 0.5f)) ? null : depths.Shows(At(step + 0.5f)) || IsBridged(step);

        // An arrow is not broken where it passes behind a thin line.
        bool IsBridged(int step) => manner.Kind == GlMarkKind.Arrow
            && depths.Shows(At(step - 2 * depths.Scale)) && depths.Shows(At(step + 3 * depths.Scale));
    }
}
