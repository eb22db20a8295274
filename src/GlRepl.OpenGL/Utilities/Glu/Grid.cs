namespace GlRepl.OpenGL.Utilities;

internal readonly record struct SurfacePoint(Vector3 Position, Vector3 Normal, Vector2 TexCoord = default);

/// <summary>Normals is GLU_SMOOTH, GLU_FLAT or GLU_NONE. IsInside turns the normals and the winding round.</summary>
internal readonly record struct SurfaceStyle(int Normals, bool IsTextured = false, bool IsInside = false)
{
    public static SurfaceStyle Smooth => new(GLU_SMOOTH);
}

/// <summary>
/// A surface cut into columns and rows, drawn with Begin and End. Seen from the front with the rows going up, the
/// columns go to the left. The function gives the point at a fraction of the way along the columns and along the rows.
/// </summary>
internal sealed class Grid(
    GlState gl, int columns, int rows, SurfaceStyle style, Func<double, double, SurfacePoint> surface)
{
    public const int MaxFacets = 1 << 22;

    public static void RequireSize(int columns, string columnName, int rows, string rowName)
    {
        Utility.RequireAtLeast(2, columns, columnName);
        Utility.RequireAtLeast(1, rows, rowName);
        if ((long)columns * rows > MaxFacets)
        {
            throw GlError.Value(
                $"draws at most {MaxFacets} facets, and {columns} {columnName} by {rows} {rowName} are more.");
        }
    }

    /// <summary>Exact at quarter turns, so that a seam closes and a pole is one point.</summary>
    public static (float Sin, float Cos) Turn(double turns)
    {
        (double sin, double cos) = double.SinCosPi(2 * turns);
        return ((float)sin, (float)cos);
    }

    public void Fill()
    {
        SurfacePoint[] lower = new SurfacePoint[columns + 1], upper = new SurfacePoint[columns + 1];
        Evaluate(0, upper);
        for (int row = 0; row < rows; row++)
        {
            (lower, upper) = (upper, lower);
            Evaluate(row + 1, upper);
            (SurfacePoint[] first, SurfacePoint[] second) = style.IsInside ? (upper, lower) : (lower, upper);
            if (style.Normals == GLU_FLAT)
            {
                FillFacets(row, first, second);
                continue;
            }
            Begin(GL_QUAD_STRIP);
            for (int column = 0; column <= columns; column++)
            {
                Emit(first[column]);
                Emit(second[column]);
            }
            Dispatch.End(gl);
        }
    }

    /// <param name="isClosed">The last column is the first again, and is left out.</param>
    public void DrawPoints(bool isClosed)
    {
        for (int row = 0; row <= rows; row++)
        {
            Begin(GL_POINTS);
            for (int column = 0; column <= (isClosed ? columns - 1 : columns); column++)
            {
                Emit(At(column, row));
            }
            Dispatch.End(gl);
        }
    }

    public void DrawRows(int first, int last, int step = 1)
    {
        for (int row = first; row <= last; row += step)
        {
            Begin(GL_LINE_STRIP);
            for (int column = 0; column <= columns; column++)
            {
                Emit(At(column, row), facet: (column - 0.5, row));
            }
            Dispatch.End(gl);
        }
    }

    public void DrawColumns(int last, int step = 1)
    {
        for (int column = 0; column <= last; column += step)
        {
            Begin(GL_LINE_STRIP);
            for (int row = 0; row <= rows; row++)
            {
                Emit(At(column, row), facet: (column, Math.Max(0, row - 0.5)));
            }
            Dispatch.End(gl);
        }
    }

    // Separate quads, so that a facet has one colour whatever the shade model.
    private void FillFacets(int row, SurfacePoint[] first, SurfacePoint[] second)
    {
        Begin(GL_QUADS);
        for (int column = 0; column < columns; column++)
        {
            Vector3 normal = At(column + 0.5, row + 0.5).Normal;
            ReadOnlySpan<SurfacePoint> corners = [first[column], second[column], second[column + 1], first[column + 1]];
            foreach (SurfacePoint corner in corners)
            {
                Emit(corner with { Normal = normal });
            }
        }
        Dispatch.End(gl);
    }

    private void Begin(int mode)
    {
        Utility.StopIfInterrupted(gl);
        Dispatch.Begin(gl, mode);
    }

    private SurfacePoint At(double column, double row) => surface(column / columns, row / rows);

    private void Evaluate(int row, SurfacePoint[] points)
    {
        for (int column = 0; column <= columns; column++)
        {
            points[column] = At(column, row);
        }
    }

    private void Emit(in SurfacePoint point, (double Column, double Row) facet) =>
        Emit(style.Normals == GLU_FLAT ? point with { Normal = At(facet.Column, facet.Row).Normal } : point);

    private void Emit(in SurfacePoint point)
    {
        if (style.Normals != GLU_NONE)
        {
            Vector3 normal = style.IsInside ? -point.Normal : point.Normal;
            Dispatch.Normal3f(gl, normal.X, normal.Y, normal.Z);
        }
        if (style.IsTextured)
        {
            Dispatch.TexCoord2f(gl, point.TexCoord.X, point.TexCoord.Y);
        }
        Dispatch.Vertex3f(gl, point.Position.X, point.Position.Y, point.Position.Z);
    }
}
