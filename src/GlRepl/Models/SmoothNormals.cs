using System.Numerics;
using System.Runtime.InteropServices;

namespace GlRepl.Models;

/// <summary>Works out the normals that a file leaves out. Add every corner, and then ask for each.</summary>
/// <param name="hasGroups">If not, faces are smoothed wherever they meet at less than the crease angle.</param>
internal sealed class SmoothNormals(bool hasGroups)
{
    // Just under the 41.8 degrees between the faces of an icosahedron, so that every regular solid stays flat.
    private static readonly float CreaseCosine = MathF.Cos(float.DegreesToRadians(40));

    private readonly List<Vector3> sums = [];

    // A side counts the sets of faces that creases keep apart at one position.
    private readonly Dictionary<(int Position, int Group, int Side), int> sumsAt = [];

    public static Vector3 UnitOrZero(Vector3 vector)
    {
        // Scaled first, so that the squares of a tiny or huge model's lengths stay in range.
        Vector3 size = Vector3.Abs(vector);
        Vector3 unit = Vector3.Normalize(vector / Math.Max(size.X, Math.Max(size.Y, size.Z)));
        return float.IsFinite(unit.X + unit.Y + unit.Z) ? unit : Vector3.Zero;
    }

    /// <summary>From the sum of the areas that the edges sweep, which holds for concave and bent faces too.</summary>
    public static Vector3 OfFace(ReadOnlySpan<Vector3> outline)
    {
        Vector3 sum = default;
        for (int i = 2; i < outline.Length; i++)
        {
            sum += Vector3.Cross(outline[i - 1] - outline[0], outline[i] - outline[0]);
        }

        return UnitOrZero(sum);
    }

    /// <summary>A face counts by its angle at the corner, so it does not matter how a surface is cut up.</summary>
    /// <returns>The number to give <see cref="Get"/>.</returns>
    public int Add(ReadOnlySpan<Vector3> outline, int corner, Vector3 facing, int position, int group)
    {
        Vector3 forward = UnitOrZero(outline[(corner + 1) % outline.Length] - outline[corner]);
        Vector3 back = UnitOrZero(outline[(corner + outline.Length - 1) % outline.Length] - outline[corner]);
        float angle = MathF.Acos(Math.Clamp(Vector3.Dot(forward, back), -1, 1));
        int sum = hasGroups && group == 0 ? sums.Count : Find(position, group, facing);
        if (sum == sums.Count)
        {
            sums.Add(default);
        }

        CollectionsMarshal.AsSpan(sums)[sum] += hasGroups && group == 0 ? facing : facing * Math.Max(angle, 1e-3f);
        return sum;
    }

    /// <summary>Zero if the faces have no area, or cancel out.</summary>
    public Vector3 Get(int number) => UnitOrZero(sums[number]);

    private int Find(int position, int group, Vector3 facing)
    {
        for (int side = 0; ; side++)
        {
            if (sumsAt.TryAdd((position, group, side), sums.Count))
            {
                return sums.Count;
            }

            int sum = sumsAt[(position, group, side)];
            bool isCrease = !hasGroups && facing != Vector3.Zero && sums[sum] != Vector3.Zero
                && Vector3.Dot(Get(sum), facing) < CreaseCosine;
            if (!isCrease)
            {
                return sum;
            }
        }
    }
}
