namespace GlRepl.OpenGL.Debugging;

/// <summary>A corner of a shape, in eye coordinates. The normal is zero where there is nothing to shade.</summary>
internal readonly record struct EyeVertex(Vector3 Position, Vector3 Color, Vector3 Normal = default);

/// <summary>A vertex of a draw, in eye coordinates.</summary>
/// <param name="Normal">Of length 1; zero if it has none.</param>
/// <param name="Number">Its element of the arrays, or its place after Begin; -1 if that would mean nothing.</param>
/// <param name="Middle">That of its draw.</param>
internal readonly record struct DrawnVertex(Vector4 Position, Vector3 Normal, int Number, Vector4 Middle);

/// <summary>In eye coordinates.</summary>
internal readonly record struct LitLight(int Number, Vector4 Position, Vector3 Direction, float Cutoff, Vector3 Color);

/// <summary>What was drawn through one projection into one viewport, unclipped and in eye coordinates.</summary>
internal sealed class Shot(Matrix4x4 projection, Viewport viewport)
{
    public Matrix4x4 Projection => projection;

    public Viewport Viewport => viewport;

    /// <summary>From the world's coordinates to the eye's. The first draw settles it.</summary>
    public Matrix4x4 World { get; set; } = Matrix4x4.Identity;

    /// <summary>1 if lesser depths are nearer, -1 if greater ones are, and 0 if no draw tested them.</summary>
    public int DepthOrder { get; set; }

    public long VertexCount { get; set; }

    /// <summary>Whether some draw has too many vertices to number.</summary>
    public bool HasCrowds { get; set; }

    /// <summary>The points, the lines and the triangles.</summary>
    public List<EyeVertex>[] Shapes { get; } = [[], [], []];

    /// <summary>Only a few of each draw, unless they or their normals are to be shown.</summary>
    public List<DrawnVertex> Vertices { get; } = [];

    public List<LitLight> Lights { get; } = [];

    public List<(Vector4 Position, string Text)> Labels { get; } = [];

    public bool IsPerspective => IsConverging(World * projection);

    public static bool IsConverging(Matrix4x4 toClip) => (toClip.M14, toClip.M24, toClip.M34) != (0, 0, 0);

    public bool Matches(Matrix4x4 otherProjection, Viewport otherViewport) =>
        otherProjection == projection && otherViewport.Bounds == viewport.Bounds;

    /// <summary>Adds what was drawn later.</summary>
    public void Absorb(Shot later)
    {
        World = VertexCount > 0 ? World : later.World;
        DepthOrder = later.DepthOrder == 0 ? DepthOrder : later.DepthOrder;
        VertexCount += later.VertexCount;
        HasCrowds |= later.HasCrowds;
        foreach ((List<EyeVertex> own, List<EyeVertex> more) in Shapes.Zip(later.Shapes))
        {
            own.AddRange(more);
        }
        Vertices.AddRange(later.Vertices);
        Lights.AddRange([.. later.Lights.Except(Lights)]);
        Labels.AddRange(later.Labels);
    }
}
