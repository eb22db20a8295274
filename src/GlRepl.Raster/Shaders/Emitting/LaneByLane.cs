using GlRepl.Glsl;

namespace GlRepl.Raster;

/// <summary>What emitted code calls for the few things that vector instructions cannot do.</summary>
internal static unsafe class LaneByLane
{
    [MethodImpl(Jit.Kernel)]
    public static Ints Apply(Ints a, Ints b, Op op)
    {
        bool isSigned = op is Op.IntDivide or Op.IntRemainder;
        if (isSigned || (op is Op.UintDivide or Op.UintRemainder && Lanes.SignBits(a | b) == 0))
        {
            Ints isZero = Vector.Equals(b, Ints.Zero), quotient = Lanes.Divide(a, b | isZero);
            return (op is Op.IntDivide or Op.UintDivide ? quotient : a - quotient * b) | isZero;
        }
        return ApplyToEach(a, b, op);
    }

    [MethodImpl(Jit.Kernel)]
    private static Ints ApplyToEach(Ints a, Ints b, Op op)
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            ((int*)&a)[lane] = ScalarMath.Apply(op, ((int*)&a)[lane], ((int*)&b)[lane], 0);
        }
        return a;
    }

    /// <summary>The indices are within the array.</summary>
    [MethodImpl(Jit.Inline)]
    public static Ints Load(int* array, Ints indices) => Lanes.Gather(array, indices * Lanes.Count + Ints.Indices);

    /// <summary>The indices are within the array.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Store(int* array, Ints indices, Ints values, Ints mask)
    {
        for (int lanes = Lanes.SignBits(mask); lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            array[((int*)&indices)[lane] * Lanes.Count + lane] = ((int*)&values)[lane];
        }
    }

    public static void Note(SegmentData data, ShaderFrame frame, int index, nint vector)
    {
        TraceNote note = data.Notes[index];
        var values = new ReadOnlySpan<Ints>(frame.Noted + 1, note.Values.Length);
        frame.Tracer?.Note(note.Site, (int)vector, frame.Noted[0], values);
    }
}
