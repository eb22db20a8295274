using System.Runtime.InteropServices;

namespace GlRepl.Raster;

/// <summary>Vertices of a draw that follow one another with no restart among them, and their first primitive.</summary>
internal readonly record struct Strip(int Start, int Count, int FirstPrimitive);

/// <summary>The parts of a draw that primitive restart or a geometry shader has cut, or that were joined.</summary>
internal sealed class StripList
{
    private readonly List<Strip> strips = [];
    private Topology topology;

    public int PrimitiveCount { get; private set; }

    public int Count => strips.Count;

    public Strip this[int number] => strips[number];

    public void Start(Topology shape)
    {
        strips.Clear();
        (topology, PrimitiveCount) = (shape, 0);
    }

    /// <summary>One that is too short for a primitive is left out.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(int start, int count)
    {
        if (topology.PrimitivesIn(count) is > 0 and var primitives)
        {
            strips.Add(new Strip(start, count, PrimitiveCount));
            PrimitiveCount += primitives;
        }
    }

    /// <summary>As <see cref="Add"/>, but shapes that share no vertices join the last strip where they can.</summary>
    [MethodImpl(Jit.Hot)]
    public void Extend(int start, int count)
    {
        if (topology is Topology.Points or Topology.Lines or Topology.Triangles or Topology.Quads
            && CollectionsMarshal.AsSpan(strips) is [.., var last]
            && last.Start + last.Count == start && topology.IsWhole(last.Count))
        {
            strips[^1] = last with { Count = last.Count + count };
            PrimitiveCount += topology.PrimitivesIn(count);
        }
        else
        {
            Add(start, count);
        }
    }

    public StripList Copy()
    {
        var copy = new StripList { topology = topology, PrimitiveCount = PrimitiveCount };
        copy.strips.AddRange(strips);
        return copy;
    }

    /// <summary>Adds the strips that lie between the restart indices.</summary>
    public void Split<T>(ReadOnlySpan<T> indices, T restart) where T : IEquatable<T>
    {
        foreach (Range part in indices.Split(restart))
        {
            Add(part.Start.Value, part.End.Value - part.Start.Value);
        }
    }

    /// <summary>Whether a position lies in one of the strips.</summary>
    public bool Holds(int position) => CollectionsMarshal.AsSpan(strips).BinarySearch(new Position(position)) >= 0;

    /// <summary>The number of the strip that holds a primitive.</summary>
    [MethodImpl(Jit.Inline)]
    public int Find(int primitive)
    {
        int low = 0, high = strips.Count - 1;
        while (low < high)
        {
            int middle = (low + high + 1) >>> 1;
            (low, high) = strips[middle].FirstPrimitive <= primitive ? (middle, high) : (low, middle - 1);
        }
        return low;
    }

    private readonly struct Position(int value) : IComparable<Strip>
    {
        public int CompareTo(Strip other) => value < other.Start ? -1 : value - other.Start < other.Count ? 0 : 1;
    }
}
