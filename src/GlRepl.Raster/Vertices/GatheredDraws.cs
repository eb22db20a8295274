using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace GlRepl.Raster;

/// <summary>
/// Copies of draws of one topology, joined as the strips of one draw. An attribute gets an array only once it differs
/// between them.
/// </summary>
internal sealed unsafe class GatheredDraws
{
    private readonly Vector4[][] streams = new Vector4[(int)VertexAttribute.Count][];
    private readonly StripList strips = new();
    private long attributes;

    public GatheredDraws()
    {
        Array.Fill(streams, []);
        Joined = new DrawCall(new Vector4[(int)VertexAttribute.Count]) { Strips = strips };
    }

    public DrawCall Joined { get; }

    /// <param name="wanted">One bit for each attribute to keep.</param>
    [MethodImpl(Jit.Hot)]
    public void Start(Topology topology, long wanted)
    {
        (Joined.Topology, Joined.Count, Joined.Streamed, attributes) = (topology, 0, 0, wanted);
        strips.Start(topology);
    }

    /// <summary>The draw must be <see cref="DrawCall.IsPacked"/>.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Add(DrawCall draw)
    {
        DrawCall joined = Joined;
        int start = joined.Count, count = draw.Count;
        for (long left = attributes; left != 0; left &= left - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(left);
            Vector4 constant = draw.Constants[attribute];
            bool varies = draw.IsStreamed((VertexAttribute)attribute);
            bool hasStream = joined.IsStreamed((VertexAttribute)attribute);
            if (!varies && !hasStream && (start == 0 || AreSame(constant, joined.Constants[attribute])))
            {
                joined.Constants[attribute] = constant;
                continue;
            }
            if (!hasStream || streams[attribute].Length < start + count)
            {
                OpenStream(attribute, start + count, hasStream);
            }
            Vector4* target = (Vector4*)joined.Sources[attribute].Data + start;
            Vector4* source = varies ? (Vector4*)draw.Sources[attribute].Data : &constant;
            for (nint step = varies ? 1 : 0, i = 0; i < count; i++, source += step)
            {
                target[i] = *source;
            }
        }
        strips.Extend(start, count);
        joined.Count = start + count;
    }

    /// <summary>By their bits, so that a NaN is the same as itself.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool AreSame(Vector4 one, Vector4 other) =>
        one.AsVector128().AsInt32() == other.AsVector128().AsInt32();

    [MethodImpl(Jit.Hot)]
    private void OpenStream(int attribute, int length, bool hasValues)
    {
        if (streams[attribute].Length < length)
        {
            int room = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(length, 256));
            Vector4[] larger = GC.AllocateUninitializedArray<Vector4>(room, pinned: true);
            streams[attribute].CopyTo(larger, 0);
            streams[attribute] = larger;
        }
        var values = (Vector4*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(streams[attribute]));
        for (int i = 0; i < Joined.Count && !hasValues; i++)
        {
            values[i] = Joined.Constants[attribute];
        }
        Joined.Stream((VertexAttribute)attribute, AttributeSource.OfFloats(values, 4));
    }
}
