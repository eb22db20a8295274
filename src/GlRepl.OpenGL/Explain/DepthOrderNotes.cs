namespace GlRepl.OpenGL;

/// <summary>
/// depth-test-off. Until the depth test is first enabled, it follows the depth at a coarse grid of places, and notices
/// when the far side of a solid is painted over its near side. A solid is what is drawn under one matrix.
/// </summary>
internal sealed class DepthOrderNotes(Explainer explainer)
{
    private const int Side = 32, PlacesToConvict = 4, TrianglesExamined = 20_000;

    // Surfaces that meet at an edge, or lie in one plane, differ by less.
    private const float Tolerance = 1e-4f;

    private Sample[]? samples;
    private Matrix4x4 transform;
    private int solid, coveredPlaces, triangles;
    private bool hadDepthTest;

    [Watch(Moment.After, "Enable")]
    public static void Enabled(Explainer explainer, int cap)
    {
        if (cap == GL_DEPTH_TEST)
        {
            explainer.DepthOrder.hadDepthTest = true;
            explainer.Acquit(WarningIds.DepthTestOff);
        }
    }

    public void Reset() => (triangles, transform) = (0, default);

    public void Cleared() => transform = default;

    public void Drawn(DrawCall call)
    {
        GlState gl = explainer.State;
        if (hadDepthTest || triangles >= TrianglesExamined || call.Corners != 3)
        {
            return;
        }
        triangles += call.PrimitiveCount;
        if (!PaintsInOrder(gl) || !explainer.MaySuspect(WarningIds.DepthTestOff))
        {
            return;
        }
        Matrix4x4 current = gl.Transform.ModelView.Top * gl.Transform.Projection.Top;
        if (current != transform)
        {
            (transform, solid, coveredPlaces) = (current, solid + 1, 0);
        }
        for (int shape = 0, count = Math.Min(call.ShapeCount(), TrianglesExamined); shape < count; shape++)
        {
            int[] corners = call.CornersOf(shape);
            Vector4 color = call.Read(VertexAttribute.Color, corners[^1]);
            for (int i = 2; i < Math.Min(corners.Length, TrianglesExamined); i++)
            {
                Paint(Place(call, corners[0]), Place(call, corners[i - 1]), Place(call, corners[i]), color, gl.Lighting.Enabled);
            }
        }
        if (coveredPlaces >= PlacesToConvict)
        {
            explainer.Suspect(WarningIds.DepthTestOff, 0,
                $"{Words.Draw(gl, call)} paints the far side of a solid over its near side, because the depth test is off: "
                + $"what is drawn last shows, however far away it is. Call Enable(GL_DEPTH_TEST), and clear with "
                + $"GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT.");
        }
    }

    /// <summary>Without a projection, depth runs towards the initial light, so the test would show the dark side.</summary>
    private static bool PaintsInOrder(GlState gl) =>
        gl.Fragments is { TestsDepth: false, Blends: false, TestsStencil: false, UsesColorLogic: false }
        && gl.Rasterization is { Culls: false, FrontMode: GL_FILL, BackMode: GL_FILL, StipplesPolygons: false }
        && FragmentNotes.WritesColor(gl) && !(gl.Lighting.Enabled && gl.Transform.Projection.Top.M33 > 0);

    /// <summary>In units of the grid; NaN behind the eye.</summary>
    private Vector3 Place(DrawCall call, int position)
    {
        Vector4 clip = Vector4.Transform(call.Read(VertexAttribute.Position, position), transform);
        return clip.W > 0 ? (clip.AsVector3() / clip.W + Vector3.One) * new Vector3(Side / 2, Side / 2, 0.5f) : Vector3.NaN;
    }

    private void Paint(Vector3 a, Vector3 b, Vector3 c, Vector4 color, bool isLit)
    {
        (Vector3 low, Vector3 high) = (Vector3.Min(a, Vector3.Min(b, c)), Vector3.Max(a, Vector3.Max(b, c)));
        (Vector2 origin, Vector2 toB, Vector2 toC) = (a.AsVector2(), (b - a).AsVector2(), (c - a).AsVector2());
        float area = Vector2.Cross(toB, toC);
        if (!float.IsNormal(area))
        {
            return;
        }

        // Flat layers at several depths are a 2D picture, which is meant to be painted in order.
        bool isSlanted = high.Z - low.Z > Tolerance / 10;
        samples ??= new Sample[Side * Side];
        for (int y = First(low.Y); y < Side && y + 0.5f <= high.Y; y++)
        {
            for (int x = First(low.X); x < Side && x + 0.5f <= high.X; x++)
            {
                Vector2 toPlace = new Vector2(x + 0.5f, y + 0.5f) - origin;
                (float u, float v) = (Vector2.Cross(toPlace, toC) / area, Vector2.Cross(toB, toPlace) / area);
                float depth = a.Z + u * (b.Z - a.Z) + v * (c.Z - a.Z);
                if (u >= 0 && v >= 0 && u + v <= 1 && depth is >= 0 and <= 1)
                {
                    ref Sample old = ref samples[y * Side + x];
                    bool hidesNearer = old.Solid == solid && depth > old.Depth + Tolerance;
                    coveredPlaces += hidesNearer && (isSlanted || old.IsSlanted) && (isLit || color != old.Color) ? 1 : 0;
                    old = new Sample(solid, depth, color, isSlanted);
                }
            }
        }

        static int First(float from) => (int)Math.Clamp(MathF.Ceiling(from - 0.5f), 0, Side);
    }

    private readonly record struct Sample(int Solid, float Depth, Vector4 Color, bool IsSlanted);
}
