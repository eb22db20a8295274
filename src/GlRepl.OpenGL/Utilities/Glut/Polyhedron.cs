namespace GlRepl.OpenGL.Utilities;

/// <summary>A convex solid around the origin, whose faces are found from its corners.</summary>
internal sealed class Polyhedron
{
    private const float Tolerance = 1e-3f;
    private readonly List<(Vector3 Normal, Vector3[] Corners)> faces = [];

    /// <summary>A face is a plane through three corners that has all the others behind it.</summary>
    public Polyhedron(params Vector3[] corners)
    {
        Corners = corners;
        for (int a = 0; a < corners.Length; a++)
        {
            for (int b = a + 1; b < corners.Length; b++)
            {
                for (int c = b + 1; c < corners.Length; c++)
                {
                    Vector3 normal = Vector3.Normalize(Vector3.Cross(corners[b] - corners[a], corners[c] - corners[a]));
                    AddIfFace(corners, corners[a], Vector3.Dot(normal, corners[a]) < 0 ? -normal : normal);
                }
            }
        }
    }

    public Vector3[] Corners { get; }

    public void Draw(GlState gl, bool isSolid, double scale = 1, Vector3 centre = default)
    {
        foreach ((Vector3 normal, Vector3[] corners) in faces)
        {
            Dispatch.Normal3f(gl, normal.X, normal.Y, normal.Z);
            Dispatch.Begin(gl, isSolid ? GL_POLYGON : GL_LINE_LOOP);
            foreach (Vector3 corner in corners)
            {
                Vector3 point = centre + corner * (float)scale;
                Dispatch.Vertex3f(gl, point.X, point.Y, point.Z);
            }
            Dispatch.End(gl);
        }
    }

    private void AddIfFace(Vector3[] corners, Vector3 first, Vector3 normal)
    {
        if (corners.Any(corner => Height(corner) > Tolerance)
            || faces.Any(face => Vector3.Distance(face.Normal, normal) < Tolerance))
        {
            return;
        }
        Vector3 right = first - normal * Vector3.Dot(first, normal), up = Vector3.Cross(normal, right);
        faces.Add((normal, [.. corners.Where(corner => Height(corner) > -Tolerance)
            .OrderBy(corner => MathF.Atan2(Vector3.Dot(corner, up), Vector3.Dot(corner, right)))]));

        float Height(Vector3 corner) => Vector3.Dot(corner - first, normal);
    }
}
