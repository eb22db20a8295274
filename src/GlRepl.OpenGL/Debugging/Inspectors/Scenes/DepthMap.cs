namespace GlRepl.OpenGL.Debugging;

/// <summary>Says whether a point in window coordinates lies behind what was drawn. No draw may be waiting.</summary>
/// <param name="order">As <see cref="Shot.DepthOrder"/>.</param>
/// <param name="insets">Viewports that were drawn on top.</param>
internal sealed class DepthMap(Surface surface, int order, PixelRect[] insets)
{
    // A few steps of the depth buffer, for the rounding on either side.
    private const float Tolerance = 2e-6f;

    private readonly uint[]?[] rows = new uint[surface.Bounds.Height][];

    public int Scale => surface.Scale;

    public bool IsCovered(Vector3 at)
    {
        var pixel = PixelRect.FromSize((int)at.X, (int)at.Y, 1, 1);
        return insets.Length > 0 && insets.Any(inset => !inset.Intersect(pixel).IsEmpty);
    }

    /// <summary>What lies on a surface shows, though the surface slopes within the pixel.</summary>
    public bool Shows(Vector3 at)
    {
        if (order == 0)
        {
            return true;
        }
        (int x, int y) = ((int)(at.X * Scale), (int)(at.Y * Scale));
        float depth = At(x, y), behind = (Math.Clamp(at.Z, 0, 1) - depth) * order;
        return behind <= Tolerance
            || behind <= Tolerance + Slope(At(x - 1, y), At(x + 1, y)) + Slope(At(x, y - 1), At(x, y + 1));

        // On one side there may be an outline, where the depth leaps.
        float Slope(float before, float after) => 1.5f * Math.Min(Math.Abs(depth - before), Math.Abs(after - depth));
    }

    /// <summary>For a vertex, which often lies on an outline or a crease.</summary>
    public bool ShowsAround(Vector3 at)
    {
        for (int i = 0; i < 9; i++)
        {
            if (Shows(at + new Vector3(i % 3 - 1, i / 3 - 1, 0) / Scale))
            {
                return true;
            }
        }
        return false;
    }

    private float At(int x, int y)
    {
        y = Math.Clamp(y, 0, rows.Length - 1);
        if (rows[y] is not { } row)
        {
            surface.ReadRow(0, y, rows[y] = row = new uint[surface.Bounds.Width]);
        }
        return (float)PixelValue.ToDepth(row[Math.Clamp(x, 0, row.Length - 1)]);
    }
}
