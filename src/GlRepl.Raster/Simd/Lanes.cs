using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlRepl.Raster;

/// <summary>
/// Operations across lanes, which <see cref="Vector{T}"/> lacks. Instruction sets are chosen only here and in
/// <see cref="Records"/>.
/// </summary>
internal static unsafe class Lanes
{
    public static int Count { [MethodImpl(Jit.Inline)] get => Ints.Count; }

    public static int AllBits { [MethodImpl(Jit.Inline)] get => (1 << Count) - 1; }

    /// <summary>How many vectors hold so many values.</summary>
    [MethodImpl(Jit.Inline)]
    public static int VectorsFor(int values) => (int)((uint)(values + Count - 1) / (uint)Count);

    /// <summary>Bit i is the sign of lane i.</summary>
    [MethodImpl(Jit.Inline)]
    public static int SignBits(Ints value) => Count switch
    {
        4 => (int)value.AsVector128().ExtractMostSignificantBits(),
        8 => (int)value.AsVector256().ExtractMostSignificantBits(),
        _ => (int)value.AsVector512().ExtractMostSignificantBits(),
    };

    [MethodImpl(Jit.Inline)]
    public static int CountSet(Ints mask) => BitOperations.PopCount((uint)SignBits(mask));

    [MethodImpl(Jit.Inline)]
    public static Ints Gather(int* table, Ints indices) => Avx2.IsSupported && Count == 8
        ? Avx2.GatherVector256(table, indices.AsVector256(), sizeof(int)).AsVector()
        : GatherOneByOne(table, indices);

    [MethodImpl(Jit.Inline)]
    private static Ints GatherOneByOne(int* table, Ints indices)
    {
        if (Count == 4)
        {
            return Vector128.Create(table[indices[0]], table[indices[1]], table[indices[2]], table[indices[3]])
                .AsVector();
        }

        Ints result = indices;
        for (int lane = 0; lane < Count; lane++)
        {
            ((int*)&result)[lane] = table[((int*)&result)[lane]];
        }
        return result;
    }

    /// <summary>
    /// Reads each indexed value and the one after it. Plain 64-bit loads beat the gather instruction at this.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static void GatherPairs(int* table, uint* indices, out Ints first, out Ints second)
    {
        if (Avx.IsSupported && Count == 8)
        {
            Vector256<float> low = FourPairs(table, indices), high = FourPairs(table, indices + 2);
            first = Avx.Shuffle(low, high, 0b10_00_10_00).AsInt32().AsVector();
            second = Avx.Shuffle(low, high, 0b11_01_11_01).AsInt32().AsVector();
        }
        else if (Count == 4)
        {
            Vector128<ulong> low = Vector128.Create(*(ulong*)(table + indices[0]), *(ulong*)(table + indices[1]));
            Vector128<ulong> high = Vector128.Create(*(ulong*)(table + indices[2]), *(ulong*)(table + indices[3]));
            first = Vector128.Narrow(low, high).AsInt32().AsVector();
            second = Vector128.Narrow(low >>> 32, high >>> 32).AsInt32().AsVector();
        }
        else
        {
            first = Gather(table, *(Ints*)indices);
            second = Gather(table + 1, *(Ints*)indices);
        }
    }

    /// <summary>The pairs of lanes 0, 1, 4 and 5, since a shuffle works on each half apart.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector256<float> FourPairs(int* table, uint* indices) => Avx.Blend(
        Avx.Blend(Avx.BroadcastScalarToVector256((double*)(table + indices[0])),
            Avx.BroadcastScalarToVector256((double*)(table + indices[1])), 0b0010),
        Avx.Blend(Avx.BroadcastScalarToVector256((double*)(table + indices[4])),
            Avx.BroadcastScalarToVector256((double*)(table + indices[5])), 0b1000),
        0b1100).AsSingle();

    /// <summary>Starts to bring memory into the cache. Any address will do.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(address);
        }
    }

    /// <summary>One lane of a vector in memory, in every lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<T> Pick<T>(Vector<T>* values, nint lane) where T : unmanaged => new(((T*)values)[lane]);

    /// <summary>To the nearest integer, and to the even one at a tie.</summary>
    [MethodImpl(Jit.Inline)]
    public static Ints Round(Floats value) =>
        Avx.IsSupported && Count == 8 ? Avx.ConvertToVector256Int32(value.AsVector256()).AsVector()
        : Vector.ConvertToInt32Native(Vector.Round(value));

    /// <summary>
    /// Towards zero, by a divisor that is not 0. A double holds every quotient closely enough to truncate.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Ints Divide(Ints dividend, Ints divisor)
    {
        if (Avx.IsSupported && Count == 8)
        {
            Vector256<int> a = dividend.AsVector256(), b = divisor.AsVector256();
            return Vector256.Create(DivideFour(a.GetLower(), b.GetLower()), DivideFour(a.GetUpper(), b.GetUpper()))
                .AsVector();
        }
        for (int lane = 0; lane < Count; lane++)
        {
            ((int*)&dividend)[lane] = (int)((long)((int*)&dividend)[lane] / ((int*)&divisor)[lane]);
        }
        return dividend;
    }

    [MethodImpl(Jit.Inline)]
    private static Vector128<int> DivideFour(Vector128<int> a, Vector128<int> b) =>
        Avx.ConvertToVector128Int32WithTruncation(Avx.ConvertToVector256Double(a) / Avx.ConvertToVector256Double(b));

    /// <summary>
    /// Each lane takes the value of the one whose number differs in the bit <paramref name="distance"/>.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Ints Swap(Ints value, int distance) => Shuffle(value, Ints.Indices ^ new Ints(distance));

    /// <summary>The greatest of the lanes, in all of them.</summary>
    [MethodImpl(Jit.Inline)]
    public static Ints Greatest(Ints value)
    {
        value = Vector.Max(value, Swap(value, 1));
        value = Vector.Max(value, Swap(value, 2));
        value = Count > 4 ? Vector.Max(value, Swap(value, 4)) : value;
        return Count > 8 ? Vector.Max(value, Swap(value, 8)) : value;
    }

    /// <summary>From a value for each row of a block of pixels to one for each lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static Floats SpreadRows(float* rows) => Avx.IsSupported && Count == 8
        ? Avx.Permute(Avx.BroadcastScalarToVector256((double*)rows).AsSingle(), 0b01_01_00_00).AsVector()
        : Vector.AsVectorSingle(
            Shuffle(Count == 4 ? new Vector<long>(*(long*)rows).As<long, int>() : *(Ints*)rows, Tile.LaneY));

    [MethodImpl(Jit.Inline)]
    private static Ints Shuffle(Ints value, Ints sources) => Count switch
    {
        4 => Vector128.ShuffleNative(value.AsVector128(), sources.AsVector128()).AsVector(),
        8 => Vector256.ShuffleNative(value.AsVector256(), sources.AsVector256()).AsVector(),
        _ => Vector512.ShuffleNative(value.AsVector512(), sources.AsVector512()).AsVector(),
    };

    /// <summary>
    /// In every group of four lanes, how much one of them exceeds the first: a derivative, for a 2x2 quad of pixels.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Floats StepInQuads(Floats value, int lane) => SpreadInQuads(value, lane) - SpreadInQuads(value, 0);

    /// <summary>In every group of four lanes, the value of one of them.</summary>
    [MethodImpl(Jit.Inline)]
    public static Floats SpreadInQuads(Floats value, int lane) =>
        Vector.AsVectorSingle(Shuffle(Vector.AsVectorInt32(value), (Ints.Indices & new Ints(~3)) + new Ints(lane)));

    /// <summary>
    /// From one byte towards another, each held in 16 bits; the weight is in 256ths, shifted left by 7.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<short> LerpBytes(Vector<short> from, Vector<short> to, Vector<short> weight) =>
        Avx2.IsSupported && Count == 8
        ? from + Avx2.MultiplyHighRoundScale((to - from).AsVector256(), weight.AsVector256()).AsVector()
        : (from + (((to - from) * (weight >>> 7) + new Vector<short>(128)) >>> 8)) & new Vector<short>(0xFF);
}
