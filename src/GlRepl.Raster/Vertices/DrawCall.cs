namespace GlRepl.Raster;

/// <summary>
/// The vertices of one draw. They are read before the draw returns, so the object can be filled again.
/// </summary>
internal sealed unsafe class DrawCall(Vector4[] constants)
{
    public readonly AttributeSource[] Sources = new AttributeSource[(int)VertexAttribute.Count];

    /// <summary>The value of each attribute that has no array.</summary>
    public readonly Vector4[] Constants = constants;

    /// <summary>One bit for each attribute that comes from <see cref="Sources"/>.</summary>
    public long Streamed;

    /// <summary>Each stream is an array of whole vectors, and the draw takes all of them in order, once.</summary>
    public bool IsPacked;

    public Topology Topology;
    public int First;
    public int Count;

    /// <summary>Bytes in an index, or 0 to count upwards from <see cref="First"/>.</summary>
    public int IndexSize;
    public void* Indices;

    /// <summary>Added to every index.</summary>
    public int BaseVertex;

    public int Instances = 1;

    /// <summary>
    /// Set if the vertices do not all follow one another. What lies between the strips must not be read.
    /// </summary>
    public StripList? Strips;

    /// <summary>Points, lines and triangles of one instance, after quads and polygons are split.</summary>
    public int PrimitiveCount => Strips?.PrimitiveCount ?? Topology.PrimitivesIn(Count);

    public int Corners => Topology.Corners();

    [MethodImpl(Jit.Inline)]
    public Strip StripOf(int primitive) =>
        Strips is { } strips ? strips[strips.Find(primitive)] : new Strip(0, Count, 0);

    [MethodImpl(Jit.Inline)]
    public bool IsStreamed(VertexAttribute attribute) => (Streamed >> (int)attribute & 1) != 0;

    /// <summary>The element of the arrays that stands at a position within a strip.</summary>
    [MethodImpl(Jit.Inline)]
    public int VertexAt(int position) => IndexSize switch
    {
        0 => First + position,
        1 => ((byte*)Indices)[position] + BaseVertex,
        2 => ((ushort*)Indices)[position] + BaseVertex,
        _ => ((int*)Indices)[position] + BaseVertex,
    };

    [MethodImpl(Jit.Inline)]
    public void Stream(VertexAttribute attribute, in AttributeSource source)
    {
        Sources[(int)attribute] = source;
        Streamed |= 1L << (int)attribute;
    }
}
