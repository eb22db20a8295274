namespace GlRepl.OpenGL.Core;

/// <summary>Finds the vertices that a draw repeats, so that each is transformed and lit once.</summary>
internal static unsafe class DistinctVertices
{
    /// <summary>The draw's streams must be of whole vectors.</summary>
    /// <returns>Each vertex that differs from all before it, and for every vertex its place among those.</returns>
    [MethodImpl(Jit.Hot)]
    public static (List<int> Distinct, int[] Indices) Of(DrawCall draw)
    {
        List<int> distinct = [];
        int[] indices = new int[draw.Count];

        // Open addressing, never more than half full. An entry is 1 more than a place.
        int[] places = new int[BitOperations.RoundUpToPowerOf2(2 * (uint)draw.Count)];
        for (int vertex = 0; vertex < draw.Count; vertex++)
        {
            int entry = Hash(draw, vertex) & (places.Length - 1);
            while (places[entry] != 0 && !AreSame(draw, distinct[places[entry] - 1], vertex))
            {
                entry = (entry + 1) & (places.Length - 1);
            }
            if (places[entry] == 0)
            {
                distinct.Add(vertex);
                places[entry] = distinct.Count;
            }
            indices[vertex] = places[entry] - 1;
        }
        return (distinct, indices);
    }

    [MethodImpl(Jit.Inline)]
    private static int Hash(DrawCall draw, int vertex)
    {
        uint hash = 0;
        for (long left = draw.Streamed; left != 0; left &= left - 1)
        {
            var bits = (ulong*)Value(draw, left, vertex);
            hash = BitOperations.Crc32C(BitOperations.Crc32C(hash, bits[0]), bits[1]);
        }
        return (int)hash;
    }

    [MethodImpl(Jit.Inline)]
    private static bool AreSame(DrawCall draw, int one, int other)
    {
        long left = draw.Streamed;
        while (left != 0 && GatheredDraws.AreSame(*Value(draw, left, one), *Value(draw, left, other)))
        {
            left &= left - 1;
        }
        return left == 0;
    }

    /// <summary>Of the lowest of some attributes.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector4* Value(DrawCall draw, long attributes, int vertex) =>
        (Vector4*)draw.Sources[BitOperations.TrailingZeroCount(attributes)].Data + vertex;
}
