namespace GlRepl.OpenGL.Utilities;

/// <summary>From object to clip coordinates, and the viewport's size.</summary>
internal readonly record struct SamplingView(Matrix4x4 ToClip, Vector2 Size)
{
    public static SamplingView Of(TransformState state) =>
        new(state.ModelView.Top * state.Projection.Top, new Vector2(state.View.Width, state.View.Height));

    /// <summary>Whether all the control points lie beyond one plane of the view volume.</summary>
    public bool Misses(Vector4[][] curves)
    {
        int planes = 0b111111;
        foreach (Vector4 point in curves.SelectMany(curve => curve))
        {
            Vector4 clip = Vector4.Transform(point, ToClip);
            for (int plane = 0; plane < 6; plane++)
            {
                planes &= (plane < 3 ? clip[plane] : -clip[plane - 3]) > clip.W ? ~0 : ~(1 << plane);
            }
        }
        return planes != 0;
    }
}

/// <summary>
/// How many even steps a Bezier curve needs, or a patch along one parameter. Differences of the control points bound
/// the derivatives, and those bound the length of a step and its distance from the curve.
/// </summary>
internal sealed class NurbsSampling(IReadOnlyDictionary<int, double> properties, SamplingView view, bool isSurface)
{
    /// <summary>A patch close to the eye is of any size in pixels, and the view must not bring on a refusal.</summary>
    private const int MostStepsInView = 256, MostStepsOutOfView = 16;

    /// <summary>For a patch that reaches the plane of the eye, or has a weight that is not above 0.</summary>
    private const int UnmeasuredSteps = 64;

    private readonly int method = (int)properties[GLU_SAMPLING_METHOD];

    public SamplingView View => view;

    private bool IsInPixels => method is GLU_PATH_LENGTH or GLU_PARAMETRIC_ERROR;

    /// <summary>The control curves of a patch of positions that run along u, or along v.</summary>
    public static Vector4[][] Curves(EvaluatorMap patch, bool alongU)
    {
        Vector4[] points = patch.Components == 4 ? patch.Points : Array.ConvertAll(patch.Points, p => p with { W = 1 });
        Vector4[][] rows = [.. points.Chunk(patch.V.Order)];
        return alongU ? [.. rows[0].Select((_, j) => Array.ConvertAll(rows, row => row[j]))] : rows;
    }

    /// <param name="range">The length of the interval.</param>
    /// <param name="step">GLU_U_STEP or GLU_V_STEP.</param>
    public int Steps(Vector4[][] curves, double range, int step)
    {
        double steps = method == GLU_DOMAIN_DISTANCE ? range * properties[step] : Measure(curves);
        if (IsInPixels && steps > MostStepsOutOfView)
        {
            steps = Math.Min(steps, view.Misses(curves) ? MostStepsOutOfView : MostStepsInView);
        }

        // Knots are floats, so a whole number of steps may come out a little above it.
        return Math.Max(1, (int)Math.Ceiling(steps * (1 - 1e-6)));
    }

    private static double Longest(IEnumerable<Vector3> vectors) =>
        vectors.Select(vector => vector.Length()).DefaultIfEmpty().Max();

    private static Vector3[] Differences(Vector3[] points) => [.. points.Zip(points.Skip(1), (a, b) => b - a)];

    private double Measure(Vector4[][] curves)
    {
        Vector4[][] seen = IsInPixels
            ? [.. curves.Select(curve => Array.ConvertAll(curve, point => Vector4.Transform(point, view.ToClip)))]
            : curves;
        if (seen.Any(curve => curve.Any(point => point.W <= 0)))
        {
            return UnmeasuredSteps;
        }
        Vector3 scale = IsInPixels ? new Vector3(view.Size / 2, 0) : Vector3.One;
        Vector3[][] legs = [.. seen.Select(curve => Differences([.. curve.Select(p => p.AsVector3() / p.W * scale)]))];

        // Uneven weights crowd a rational curve's points towards one end.
        double crowding = seen.Max(curve => curve.Max(point => point.W) / curve.Min(point => point.W));
        int degree = curves[0].Length - 1;
        double speed = degree * Longest(legs.SelectMany(it => it)) * crowding;

        // A diagonal takes a step along each parameter, so each gets half of the tolerance.
        double share = isSurface ? 0.5 : 1;
        if (method is GLU_PATH_LENGTH or GLU_OBJECT_PATH_LENGTH)
        {
            return speed / (share * properties[GLU_SAMPLING_TOLERANCE]);
        }
        double bend = degree * (degree - 1) * Longest(legs.SelectMany(Differences));
        IEnumerable<Vector3> across = legs.Skip(1).SelectMany((next, i) => next.Zip(legs[i], Vector3.Subtract));
        double twist = degree * (legs.Length - 1) * Longest(across);
        double acceleration = (bend + twist) * crowding + 2 * degree * speed * (crowding - 1);
        return Math.Sqrt(acceleration / (8 * share * properties[GLU_PARAMETRIC_TOLERANCE]));
    }
}
