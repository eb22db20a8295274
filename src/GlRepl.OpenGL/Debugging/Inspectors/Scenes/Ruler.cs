namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// How much of the world a shot has in view. It follows from the camera, so that guides keep their size while the
/// things in an animation move.
/// </summary>
internal sealed class Ruler
{
    private readonly Matrix4x4 world;

    private Ruler(Shot shot, Matrix4x4 toClip, Matrix4x4 fromClip)
    {
        world = shot.World;

        // Things are measured where the origin is, or failing that where the vertices are.
        Vector4 focus = toClip.W;
        if (!IsNearView(focus))
        {
            Vector4[] seen = [.. shot.Vertices.Select(vertex => Vector4.Transform(vertex.Position, shot.Projection))
                .Where(IsNearView)];
            focus = seen.Length > 0 ? seen.Aggregate(Vector4.Add) / seen.Length : new Vector4(0, 0, 0.8f, 1);
        }
        Vector3 device = focus.AsVector3() / focus.W;
        Focus = Back(device);
        Vector3 across = Back(device + Vector3.UnitX) - Focus, up = Back(device + Vector3.UnitY) - Focus;
        Reach = Math.Min(across.Length(), up.Length());
        Vector3 middle = Back(device with { X = 0, Y = 0 }), half = Vector3.Abs(across) + Vector3.Abs(up);
        (Low, High) = (middle - half, middle + half);
        Sight = Vector3.Normalize(Back(device) - Back(device with { Z = device.Z - 0.5f }));

        // A camera is held level, so the world's up is the axis that does not lean to the side. If neither does,
        // it is y, unless that means looking up from far below the ground.
        Vector3 lean = Vector3.Abs(Vector3.Normalize(across));
        Up = lean.Z < 1e-4f && up.Z > 0.01f * up.Length() && (lean.Y > 1e-4f || (Sight.Y > 0 && up.Z > up.Y)) ? 2 : 1;
        FlatAxis = shot.IsPerspective ? null
            : Enumerable.Range(0, 3).Cast<int?>().FirstOrDefault(axis => Math.Abs(Sight[axis!.Value]) > 0.99999f);

        Vector3 Back(Vector3 point) => Vector4.Transform(new Vector4(point, 1), fromClip) is var found
            ? found.AsVector3() / found.W : default;
    }

    public Vector3 Focus { get; }

    /// <summary>From the middle of the view to its nearest edge, at the focus.</summary>
    public float Reach { get; }

    /// <summary>The same in eye coordinates.</summary>
    public float EyeReach => Reach * world.X.AsVector3().Length();

    /// <summary>The corners of the box that is in view at the focus.</summary>
    public Vector3 Low { get; }

    public Vector3 High { get; }

    /// <summary>The direction in which the camera looks at the focus.</summary>
    public Vector3 Sight { get; }

    public int Up { get; }

    /// <summary>The axis that a flat picture is seen along.</summary>
    public int? FlatAxis { get; }

    /// <summary>Null if the matrices flatten the world.</summary>
    public static Ruler? Of(Shot shot)
    {
        Matrix4x4 toClip = shot.World * shot.Projection;
        Ruler? ruler = Matrix4x4.Invert(toClip, out Matrix4x4 fromClip) ? new Ruler(shot, toClip, fromClip) : null;
        return ruler is not null && float.IsNormal(ruler.Reach) ? ruler : null;
    }

    /// <summary>The nearest of 1, 2 and 5 times a power of ten.</summary>
    public static float Round(float length)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(length)));
        return (float)(power * (length / power) switch { < 1.45 => 1, < 3.2 => 2, < 7.1 => 5, _ => 10 });
    }

    public Vector4 ToEye(Vector3 point) => Vector4.Transform(new Vector4(point, 1), world);

    private static bool IsNearView(Vector4 clip) =>
        clip.W > 0 && clip.Z > -1.01f * clip.W && Math.Max(Math.Abs(clip.X), Math.Abs(clip.Y)) < 2 * clip.W;
}
