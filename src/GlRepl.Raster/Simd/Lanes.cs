using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GlRepl.Raster;

/// <summary>Operations across lanes, which <see cref="Vector{T}"/> lacks. All instruction-set choices are here.</summary>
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
            return Vector128.Create(table[indices[0]], table[indices[1]], table[indices[2]], table[indices[3]]).AsVector();
        }

        Ints result = indices;
        for (int lane = 0; lane < Count; lane++)
        {
            ((int*)&result)[lane] = table[((int*)&result)[lane]];
        }
        return result;
    }

    /// <summary>Reads each indexed value and the one after it, with half the loads of two gathers.</summary>
    [MethodImpl(Jit.Inline)]
    public static void GatherPairs(int* table, Ints indices, out Ints first, out Ints second)
    {
        if (Avx2.IsSupported && Count == 8)
        {
            // The shuffles below interleave the halves, so the indices go in as 0 1 4 5 and 2 3 6 7.
            Vector256<int> ordered = Avx2.Permute4x64(indices.AsVector256().AsInt64(), 0b11_01_10_00).AsInt32();
            Vector256<float> low = Avx2.GatherVector256((long*)table, ordered.GetLower(), sizeof(int)).AsSingle();
            Vector256<float> high = Avx2.GatherVector256((long*)table, ordered.GetUpper(), sizeof(int)).AsSingle();
            first = Avx.Shuffle(low, high, 0b10_00_10_00).AsInt32().AsVector();
            second = Avx.Shuffle(low, high, 0b11_01_11_01).AsInt32().AsVector();
        }
        else
        {
            first = Gather(table, indices);
            second = Gather(table + 1, indices);
        }
    }

    /// <summary>In every group of four lanes, how much one of them exceeds the first: a derivative, for a 2x2 quad of pixels.</summary>
    [MethodImpl(Jit.Inline)]
    public static Floats StepInQuads(Floats value, int lane) => SpreadInQuads(value, lane) - SpreadInQuads(value, 0);

    [MethodImpl(Jit.Inline)]
    private static Floats SpreadInQuads(Floats value, int lane) => Count switch
    {
        4 => Vector128.ShuffleNative(value.AsVector128(), Vector128.Create(lane)).AsVector(),
        8 => Vector256.ShuffleNative(value.AsVector256(), (Vector256<int>.Indices & Vector256.Create(~3)) + Vector256.Create(lane)).AsVector(),
        _ => Vector512.ShuffleNative(value.AsVector512(), (Vector512<int>.Indices & Vector512.Create(~3)) + Vector512.Create(lane)).AsVector(),
    };

    /// <summary>From one byte towards another, each held in 16 bits; the weight is in 256ths, shifted left by 7.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<short> LerpBytes(Vector<short> from, Vector<short> to, Vector<short> weight) => Avx2.IsSupported && Count == 8
        ? from + Avx2.MultiplyHighRoundScale((to - from).AsVector256(), weight.AsVector256()).AsVector()
        : (from + (((to - from) * (weight >>> 7) + new Vector<short>(128)) >>> 8)) & new Vector<short>(0xFF);

    /// <summary>Writes each lane's four components side by side, a record of <paramref name="stride"/> floats for each lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static void Scatter(in Wide4 value, float* records, nint stride)
    {
        if (Avx.IsSupported && Count == 8)
        {
            Vector256<float> xyLow = Avx.UnpackLow(value.X.AsVector256(), value.Y.AsVector256());
            Vector256<float> zwLow = Avx.UnpackLow(value.Z.AsVector256(), value.W.AsVector256());
            Vector256<float> xyHigh = Avx.UnpackHigh(value.X.AsVector256(), value.Y.AsVector256());
            Vector256<float> zwHigh = Avx.UnpackHigh(value.Z.AsVector256(), value.W.AsVector256());
            StoreHalves(Avx.Shuffle(xyLow, zwLow, 0b01_00_01_00), records, stride);
            StoreHalves(Avx.Shuffle(xyLow, zwLow, 0b11_10_11_10), records + stride, stride);
            StoreHalves(Avx.Shuffle(xyHigh, zwHigh, 0b01_00_01_00), records + 2 * stride, stride);
            StoreHalves(Avx.Shuffle(xyHigh, zwHigh, 0b11_10_11_10), records + 3 * stride, stride);
            return;
        }

        Wide4 copy = value;
        float* source = (float*)&copy;
        for (int lane = 0; lane < Count; lane++, source++, records += stride)
        {
            *(Vector4*)records = new Vector4(source[0], source[Count], source[2 * Count], source[3 * Count]);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void StoreHalves(Vector256<float> pair, float* record, nint stride)
    {
        pair.GetLower().Store(record);
        pair.GetUpper().Store(record + 4 * stride);
    }
}
