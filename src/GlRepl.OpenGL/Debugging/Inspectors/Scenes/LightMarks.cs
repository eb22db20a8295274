namespace GlRepl.OpenGL.Debugging;

/// <summary>The lights of a shot: a sun where one stands, rays for a direction, and a cone for a spot.</summary>
internal sealed class LightMarks(Lens lens, Ruler ruler)
{
    private const int Amber = 0xF5A300, RimPoints = 48;
    private const float Inset = 16;

    private readonly Vector4 focus = ruler.ToEye(ruler.Focus);
    private int inCorner;

    public void Add(LitLight light)
    {
        // A light that is nearly white or black would not be seen in its own colour.
        Vector3 own = light.Color;
        (float least, float most) = (Math.Min(own.X, Math.Min(own.Y, own.Z)), Math.Max(own.X, Math.Max(own.Y, own.Z)));
        int color = most > 0 && least < 0.5f * most ? Canvas.ColorOf(own / most * 0.9f) : Amber;
        string name = $"light {light.Number}";
        if (light.Position.W == 0)
        {
            Rays(Vector3.Normalize(light.Position.AsVector3()), name, color);
            return;
        }
        Vector4 position = light.Position / light.Position.W;
        if (light.Cutoff <= 90)
        {
            Cone(position, Vector3.Normalize(light.Direction), float.DegreesToRadians(light.Cutoff), color);
        }
        if (lens.Place(position) is { } place)
        {
            Sun(place.AsVector2(), name, color, lens.Shows(place));
            return;
        }
        Vector4 clip = lens.Clip(position);
        Vector2 way = clip.AsVector2() * lens.HalfSize;
        if (way.Length() < 1e-4f)
        {
            InCorner($"{name}, {(position.Z < 1e-4f ? "at" : "behind")} the eye", color);
            return;
        }
        way = Vector2.Normalize(way);
        Vector2 edge = lens.Middle + way * ToEdge(lens.Middle, way), sun = edge - way * 20;
        lens.Add(new GlMark(GlMarkKind.Arrow, edge - way * 7, 1.4f) { To = edge + way * 12, Color = color });
        Sun(sun, $"{name}, {(clip.W > 0 ? "out of view" : "behind the eye")}", color, shows: false, -way);
    }

    /// <summary>For a light that lies straight ahead or straight behind.</summary>
    private void InCorner(string name, int color)
    {
        Vector2 at = lens.Middle + lens.HalfSize - new Vector2(Inset, Inset + 24 * inCorner++);
        Sun(at, name, color, shows: true, -Vector2.UnitX);
    }

    /// <summary>How far a point can go in a direction, and stay well within the view.</summary>
    private float ToEdge(Vector2 from, Vector2 way)
    {
        Vector2 edges = lens.Middle + Vector2.CopySign(lens.HalfSize - new Vector2(Inset), way);
        Vector2 distances = Vector2.Abs((edges - from) / way);
        return float.MinNumber(distances.X, distances.Y);
    }

    private void Sun(Vector2 at, string name, int color, bool shows, Vector2? side = null)
    {
        lens.Add(new GlMark(GlMarkKind.Sun, at, 4.5f) { Color = color, Opacity = shows ? 1 : 0.7f });
        lens.Name(at + (side ?? Vector2.UnitX) * 8, side ?? Vector2.UnitX, name);
    }

    /// <summary>Three arrows that come from the light's side towards the focus.</summary>
    private void Rays(Vector3 towards, string name, int color)
    {
        const float Small = 0.01f, Length = 34, Gap = 9;
        Vector2 target = lens.Project(focus);
        Vector2 way = Shift(towards), whole = Shift(Vector3.UnitY);
        if (!(way.Length() > 0.1f * whole.Length()))
        {
            string side = lens.Clip(new Vector4(towards, 0)).Z < 0 ? "the front" : "behind";
            InCorner($"{name}, from {side}", color);
            return;
        }
        Vector2 unit = Vector2.Normalize(way), across = new Vector2(-unit.Y, unit.X) * Gap;
        Vector2 tail = target + unit * Math.Min(Math.Max(1.15f * whole.Length(), 2 * Length), ToEdge(target, unit) - 8);
        foreach (Vector2 start in (ReadOnlySpan<Vector2>)[tail - across, tail, tail + across])
        {
            lens.Add(new GlMark(GlMarkKind.Arrow, start, 1.3f) { To = start - unit * Length, Color = color });
        }
        lens.Name(tail, unit, name);

        Vector2 Shift(Vector3 direction) =>
            (lens.Project(focus + new Vector4(direction * ruler.EyeReach * Small, 0)) - target) / Small;
    }

    /// <summary>As far as the focus.</summary>
    private void Cone(Vector4 apex, Vector3 axis, float cutoff, int color)
    {
        float length = Math.Max(Vector3.Dot((focus - apex).AsVector3(), axis), 0.4f * ruler.EyeReach);
        Vector3 right = Vector3.Normalize(Vector3.Cross(axis, Math.Abs(axis.Z) < 0.9f ? Vector3.UnitZ : Vector3.UnitY));
        Vector3 up = Vector3.Cross(axis, right);
        var line = new GlMark(GlMarkKind.Line, default, 1.1f) { Color = color };
        for (int i = 0; i < RimPoints; i++)
        {
            lens.Line(Rim(i), Rim(i + 1), line);
            if (i % (RimPoints / 8) == 0)
            {
                lens.Line(apex, Rim(i), line with { Size = 0.9f, Opacity = 0.65f });
            }
        }

        Vector4 Rim(int point)
        {
            (float sine, float cosine) = MathF.SinCos(MathF.Tau * point / RimPoints);
            Vector3 way = axis * MathF.Cos(cutoff) + (right * cosine + up * sine) * MathF.Sin(cutoff);
            return apex + new Vector4(way * length, 0);
        }
    }
}
