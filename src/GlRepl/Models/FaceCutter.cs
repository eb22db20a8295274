using System.Numerics;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Models;

/// <summary>Cuts faces into triangles that are wound as the face is.</summary>
internal sealed class FaceCutter(GlContext gl)
{
    private readonly Glu glu = new(gl);
    private readonly List<int> triangles = [];

    private GLUtesselator Tessellator => field ??= CreateTessellator();

    /// <returns>Three places in the outline for each triangle, until the next call.</returns>
    public List<int> Cut(ReadOnlySpan<Vector3> outline)
    {
        // One of a quad's two diagonals always does, so the tessellator gets only larger faces that are concave.
        Vector3 facing = outline.Length == 3 ? default : SmoothNormals.OfFace(outline);
        if (!TryFan(outline, apex: 0, facing) && !TryFan(outline, apex: 1, facing))
        {
            Tessellate(outline, facing);
        }

        return triangles;
    }

    private bool TryFan(ReadOnlySpan<Vector3> outline, int apex, Vector3 facing)
    {
        triangles.Clear();
        for (int step = 1; step < outline.Length - 1; step++)
        {
            (int second, int third) = (apex + step, (apex + step + 1) % outline.Length);
            if (Vector3.Dot(Vector3.Cross(outline[second] - outline[apex], outline[third] - outline[apex]), facing) < 0)
            {
                return false;
            }

            triangles.AddRange(apex, second, third);
        }

        return true;
    }

    private void Tessellate(ReadOnlySpan<Vector3> outline, Vector3 facing)
    {
        triangles.Clear();
        glu.TessNormal(Tessellator, facing.X, facing.Y, facing.Z);
        glu.TessBeginPolygon(Tessellator, null);
        glu.TessBeginContour(Tessellator);
        for (int i = 0; i < outline.Length; i++)
        {
            glu.TessVertex(Tessellator, new double[] { outline[i].X, outline[i].Y, outline[i].Z }, i);
        }

        glu.TessEndContour(Tessellator);
        glu.TessEndPolygon(Tessellator);
    }

    private GLUtesselator CreateTessellator()
    {
        GLUtesselator tess = glu.NewTess();
        glu.TessCallback(tess, GLU_TESS_VERTEX, (int corner) => triangles.Add(corner));

        // Whoever asks for edge flags gets separate triangles, and no strips or fans.
        glu.TessCallback(tess, GLU_TESS_EDGE_FLAG, (bool _) => { });

        // Where an outline touches or crosses itself, the nearest corner stands in.
        glu.TessCallback(tess, GLU_TESS_COMBINE,
            (double[] _, object[] corners, float[] weights) => corners[Array.IndexOf(weights, weights.Max())]);
        return tess;
    }
}
