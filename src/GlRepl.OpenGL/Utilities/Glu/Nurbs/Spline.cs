namespace GlRepl.OpenGL.Utilities;

/// <summary>What a map gives.</summary>
internal enum MapRole
{
    Color,
    Index,
    Normal,
    TexCoord,
    Position,
    Trim,
}

/// <summary>A B-spline curve or surface, with its own copy of the control points. V runs fastest among them.</summary>
internal sealed class Spline(int type, KnotVector u, KnotVector v, Vector4[] points)
{
    public const int MaxPoints = 1 << 20;

    /// <summary>Such as GL_MAP2_VERTEX_3.</summary>
    public int Type => type;

    public MapRole Role => Describe(type).Role;

    public KnotVector U => u;

    public KnotVector V => v;

    public static bool IsTrim(int type) => type is GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3;

    public static void RequireModest(long points)
    {
        if (points > MaxPoints)
        {
            throw GlError.Value($"takes at most {MaxPoints} control points, not {points}.");
        }
    }

    public static Spline Read(int type, KnotVector u, KnotVector v, GlPointer control, long uStride, long vStride)
    {
        if (control.IsNull)
        {
            throw GluError.Value(GLU_NURBS_ERROR36, $"needs an array of control points, but was given null.");
        }
        if (Math.Min(uStride, vStride) < 0)
        {
            throw GluError.Value(GLU_NURBS_ERROR34, $"needs a stride of 0 or more, not {Math.Min(uStride, vStride)}. "
                + $"It counts the numbers from one control point to the next.");
        }
        RequireModest((long)u.PointCount * v.PointCount);
        int components = Describe(type).Components;
        Numbers numbers = new Numbers(control, NumberType.Float)
            .Require(uStride * (u.PointCount - 1) + vStride * (v.PointCount - 1) + components);
        var points = new Vector4[u.PointCount * v.PointCount];
        for (int i = 0; i < points.Length; i++)
        {
            long start = i / v.PointCount * uStride + i % v.PointCount * vStride;
            for (int component = 0; component < components; component++)
            {
                points[i][component] = (float)numbers[start + component];
            }
        }
        return new Spline(type, u, v, points);
    }

    /// <summary>The part over a rectangle that has no break inside it, as GL's evaluators take it.</summary>
    public EvaluatorMap Patch(double u1, double u2, double v1, double v2)
    {
        (int firstRow, float[,] uWeights) = u.Bezier(u1, u2);
        (int firstColumn, float[,] vWeights) = v.Bezier(v1, v2);
        var net = new Vector4[u.Order * v.Order];
        for (int i = 0; i < u.Order; i++)
        {
            for (int column = 0; column < v.Order; column++)
            {
                Vector4 sum = Vector4.Zero;
                for (int row = 0; row < u.Order; row++)
                {
                    sum += uWeights[i, row] * points[(firstRow + row) * v.PointCount + firstColumn + column];
                }
                for (int j = 0; j < v.Order; j++)
                {
                    net[i * v.Order + j] += vWeights[j, column] * sum;
                }
            }
        }
        return new EvaluatorMap(Describe(type).Components, default)
        {
            U = new MapAxis(u.Order, u1, u2),
            V = new MapAxis(v.Order, v1, v2),
            Points = net,
        };
    }

    private static (MapRole Role, int Components) Describe(int type) => type switch
    {
        GL_MAP1_COLOR_4 or GL_MAP2_COLOR_4 => (MapRole.Color, 4),
        GL_MAP1_INDEX or GL_MAP2_INDEX => (MapRole.Index, 1),
        GL_MAP1_NORMAL or GL_MAP2_NORMAL => (MapRole.Normal, 3),
        GL_MAP1_VERTEX_3 or GL_MAP2_VERTEX_3 => (MapRole.Position, 3),
        GL_MAP1_VERTEX_4 or GL_MAP2_VERTEX_4 => (MapRole.Position, 4),
        GLU_MAP1_TRIM_2 => (MapRole.Trim, 2),
        GLU_MAP1_TRIM_3 => (MapRole.Trim, 3),
        < GL_MAP2_COLOR_4 => (MapRole.TexCoord, 1 + type - GL_MAP1_TEXTURE_COORD_1),
        _ => (MapRole.TexCoord, 1 + type - GL_MAP2_TEXTURE_COORD_1),
    };
}
