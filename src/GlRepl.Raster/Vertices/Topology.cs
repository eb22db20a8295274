namespace GlRepl.Raster;

internal enum Topology
{
    Points, Lines, LineLoop, LineStrip, Triangles, TriangleStrip, TriangleFan, Quads, QuadStrip, Polygon,
    LinesAdjacency, LineStripAdjacency, TrianglesAdjacency, TriangleStripAdjacency,
}

/// <summary>
/// How vertices in a row make primitives (section 2.6.1). Quads and polygons are split into triangles.
/// </summary>
internal static class Topologies
{
    public const int MaxInputs = 6;

    [MethodImpl(Jit.Inline)]
    public static int PrimitivesIn(this Topology topology, int vertices) => Math.Max(0, topology switch
    {
        Topology.Points => vertices,
        Topology.Lines => vertices / 2,
        Topology.LineLoop => vertices < 2 ? 0 : vertices,
        Topology.LineStrip => vertices - 1,
        Topology.Triangles => vertices / 3,
        Topology.Quads => vertices / 4 * 2,
        Topology.QuadStrip => (vertices / 2 - 1) * 2,
        Topology.LinesAdjacency => vertices / 4,
        Topology.LineStripAdjacency => vertices - 3,
        Topology.TrianglesAdjacency => vertices / 6,
        Topology.TriangleStripAdjacency => vertices / 2 - 2,
        _ => vertices - 2,
    });

    /// <summary>Whether so many vertices make primitives, with none left over.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsWhole(this Topology topology, int vertices) =>
        topology.PrimitivesIn(vertices) > topology.PrimitivesIn(vertices - 1);

    [MethodImpl(Jit.Inline)]
    public static int Corners(this Topology topology) =>
        ((ReadOnlySpan<byte>)[1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 2, 2, 3, 3])[(int)topology];

    /// <summary>
    /// How many vertices of each primitive a geometry shader sees: the corners, and their neighbours.
    /// </summary>
    public static int Inputs(this Topology topology) => topology.Corners() * (topology > Topology.Polygon ? 2 : 1);

    /// <summary>Whether its triangles are pieces of larger shapes.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool IsSplit(this Topology topology) => topology is >= Topology.Quads and <= Topology.Polygon;

    /// <summary>The corners of primitive n. A line runs from A to C, and C provokes by the usual convention.</summary>
    [MethodImpl(Jit.Inline)]
    public static (int A, int B, int C) CornersAt(this Topology topology, int n, int vertices)
    {
        int odd = n & 1, even = n - odd;
        return topology switch
        {
            Topology.Points => (n, n, n),
            Topology.Lines => (2 * n, 2 * n, 2 * n + 1),
            Topology.LineStrip or Topology.LineLoop => (n, n, n + 1 == vertices ? 0 : n + 1),
            Topology.Triangles => (3 * n, 3 * n + 1, 3 * n + 2),
            Topology.TriangleStrip => (n + odd, n + 1 - odd, n + 2),
            Topology.TriangleFan => (0, n + 1, n + 2),
            Topology.Quads => (2 * even + odd, 2 * even + odd + 1, 2 * even + 3),
            Topology.QuadStrip => (even + 2 - 2 * odd, n, even + 3),
            Topology.Polygon => (n + 1, n + 2, 0),
            Topology.LinesAdjacency => (4 * n + 1, 4 * n + 1, 4 * n + 2),
            Topology.LineStripAdjacency => (n + 1, n + 1, n + 2),
            Topology.TrianglesAdjacency => (6 * n, 6 * n + 2, 6 * n + 4),
            _ => (2 * (n + odd), 2 * (n + 1 - odd), 2 * n + 4),
        };
    }

    /// <summary>Which of A, B and C provokes by the first-vertex convention, which quads do not follow.</summary>
    [MethodImpl(Jit.Inline)]
    public static int FirstProvoker(this Topology topology, int n) => topology switch
    {
        Topology.TriangleStrip or Topology.TriangleStripAdjacency => n & 1,
        Topology.TriangleFan => 1,
        _ => topology.IsSplit() ? 2 : 0,
    };

    /// <summary>
    /// Which sides of triangle n are sides of its polygon, and not cuts through it: bit 0 for A to B, bit 1 for B to C,
    /// bit 2 for C to A.
    /// </summary>
    public static int Outline(this Topology topology, int n, int vertices) => topology switch
    {
        Topology.Quads or Topology.QuadStrip => (n & 1) == 0 ? 0b101 : 0b011,
        Topology.Polygon => 0b001 | (n == vertices - 3 ? 0b010 : 0) | (n == 0 ? 0b100 : 0),
        _ => 0b111,
    };

    /// <summary>Lists the corners of primitive n, turned so that the provoking one is first or last.</summary>
    public static void ListCorners(this Topology topology, int n, int vertices, bool firstProvokes, Span<int> corners)
    {
        (int a, int b, int c) = topology.CornersAt(n, vertices);
        if (topology.Corners() < 3)
        {
            (corners[0], corners[^1]) = (a, c);
            return;
        }
        (corners[0], corners[1], corners[2]) = (firstProvokes ? topology.FirstProvoker(n) : 0) switch
        {
            0 => (a, b, c),
            1 => (b, c, a),
            _ => (c, a, b),
        };
    }

    /// <summary>Lists the vertices that a geometry shader sees of primitive n (table 2.4 of OpenGL 3.3).</summary>
    public static void ListInputs(this Topology topology, int n, int vertices, Span<int> inputs)
    {
        if (topology <= Topology.Polygon)
        {
            topology.ListCorners(n, vertices, firstProvokes: false, inputs);
        }
        else if (topology == Topology.TriangleStripAdjacency)
        {
            (inputs[0], inputs[2], inputs[4]) = topology.CornersAt(n, vertices);
            int inner = 2 * n + 3, next = 2 * n + (n == topology.PrimitivesIn(vertices) - 1 ? 5 : 6);
            inputs[1] = n == 0 ? 1 : 2 * n - 2;
            (inputs[3], inputs[5]) = (n & 1) == 0 ? (next, inner) : (inner, next);
        }
        else
        {
            for (int i = 0; i < inputs.Length; i++)
            {
                inputs[i] = (topology == Topology.LineStripAdjacency ? n : n * inputs.Length) + i;
            }
        }
    }
}
