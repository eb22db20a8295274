using System.Runtime.Intrinsics;

namespace GlRepl.Raster;

/// <summary>The packed types hold three components of 10 bits, lowest first, and one of 2.</summary>
internal enum ComponentType { SByte, Byte, Short, UShort, Int, UInt, Float, Double, Half, PackedInt, PackedUInt }

/// <summary>
/// An array of one attribute. Whoever fills this in has checked that every vertex of the draw lies within it.
/// </summary>
internal unsafe struct AttributeSource
{
    public byte* Data;
    public int Stride;
    public int Size;
    public ComponentType Type;

    /// <summary>How many instances share an element; 0 for an element to each vertex.</summary>
    public uint Divisor;

    public bool Normalized;

    /// <summary>The values stay integers, and are given as their bits.</summary>
    public bool IsInteger;

    /// <summary>The first and third components change places.</summary>
    public bool IsBgra;

    /// <summary>Four floats in each of some records, which lie so many floats apart.</summary>
    [MethodImpl(Jit.Inline)]
    public static AttributeSource OfFloats(void* first, int width) =>
        new() { Data = (byte*)first, Stride = width * sizeof(float), Size = 4, Type = ComponentType.Float };

    /// <summary>
    /// Reads <paramref name="vectors"/> whole vectors of vertices; missing components are 0, 0, 0, 1.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public readonly void Fetch(int* ids, int vectors, Wide4* values)
    {
        if (Type != ComponentType.Float)
        {
            Convert(ids, vectors, values);
        }
        else if (Size == 4)
        {
            FetchFloats<Vector4>(ids, vectors, values);
        }
        else if (Size == 3)
        {
            FetchFloats<Vector3>(ids, vectors, values);
        }
        else if (Size == 2)
        {
            FetchFloats<Vector2>(ids, vectors, values);
        }
        else
        {
            FetchFloats<float>(ids, vectors, values);
        }
    }

    /// <summary>One vertex, decoded exactly as a draw decodes it.</summary>
    public readonly Vector4 Read(int id)
    {
        Ints ids = SplatInt(id);
        Wide4 value;
        Fetch((int*)&ids, 1, &value);
        return new Vector4(value.X[0], value.Y[0], value.Z[0], value.W[0]);
    }

    [MethodImpl(Jit.Kernel)]
    private readonly void FetchFloats<T>(int* ids, int vectors, Wide4* values) where T : unmanaged
    {
        byte* data = Data;
        nint stride = Stride;
        for (int i = 0; i < vectors; i++, ids += Lanes.Count)
        {
            Wide4 value = Records.Collect(new Elements<T>(data, stride, ids));
            values[i] = sizeof(T) == sizeof(Vector4) ? value : new Wide4(value.X, value.Y, value.Z, Floats.One);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private readonly void Convert(int* ids, int vectors, Wide4* values)
    {
        switch (Type)
        {
            case ComponentType.Double: FetchReals<double>(ids, vectors, values); break;
            case ComponentType.Half: FetchReals<Half>(ids, vectors, values); break;
            case ComponentType.SByte: FetchIntegers<sbyte>(ids, vectors, values); break;
            case ComponentType.Byte when Size == 4: FetchWords(ids, vectors, values, 8, isSigned: false); break;
            case ComponentType.Byte: FetchIntegers<byte>(ids, vectors, values); break;
            case ComponentType.Short: FetchIntegers<short>(ids, vectors, values); break;
            case ComponentType.UShort: FetchIntegers<ushort>(ids, vectors, values); break;
            case ComponentType.Int: FetchIntegers<int>(ids, vectors, values); break;
            case ComponentType.UInt: FetchIntegers<uint>(ids, vectors, values); break;
            default: FetchWords(ids, vectors, values, 10, Type == ComponentType.PackedInt); break;
        }
        for (int i = 0; i < vectors && IsBgra; i++)
        {
            (values[i].X, values[i].Z) = (values[i].Z, values[i].X);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private readonly void FetchReals<T>(int* ids, int vectors, Wide4* values) where T : unmanaged, INumber<T> =>
        Spread<T, float>(ids, vectors, values, Floats.One);

    [MethodImpl(Jit.Kernel)]
    private readonly void FetchIntegers<T>(int* ids, int vectors, Wide4* values)
        where T : unmanaged, INumber<T>, IMinMaxValue<T>
    {
        if (IsInteger)
        {
            Spread<T, int>(ids, vectors, values, Vector.AsVectorSingle(Ints.One));
            return;
        }
        Spread<T, float>(ids, vectors, values, Floats.One);
        for (int i = 0; i < vectors && Normalized; i++)
        {
            var components = (Floats*)(values + i);
            for (int c = 0; c < Size; c++)
            {
                components[c] = Normalize(components[c], float.CreateTruncating(T.MaxValue), T.IsNegative(T.MinValue));
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private readonly void Spread<T, TResult>(int* ids, int vectors, Wide4* values, Floats one)
        where T : unmanaged, INumber<T> where TResult : unmanaged, INumber<TResult>
    {
        byte* data = Data;
        nint stride = Stride;
        int size = Size;
        for (int i = 0; i < vectors; i++, ids += Lanes.Count)
        {
            values[i] = new Wide4(Floats.Zero, Floats.Zero, Floats.Zero, one);
            var target = (TResult*)(values + i);
            for (int lane = 0; lane < Lanes.Count; lane++, target++)
            {
                var components = (T*)(data + ids[lane] * stride);
                target[0] = TResult.CreateTruncating(components[0]);
                if (size > 1) { target[Lanes.Count] = TResult.CreateTruncating(components[1]); }
                if (size > 2) { target[2 * Lanes.Count] = TResult.CreateTruncating(components[2]); }
                if (size > 3) { target[3 * Lanes.Count] = TResult.CreateTruncating(components[3]); }
            }
        }
    }

    /// <summary>Elements of 32 bits: three components of so many bits, and a fourth in what is left.</summary>
    [MethodImpl(Jit.Kernel)]
    private readonly void FetchWords(int* ids, int vectors, Wide4* values, int bits, bool isSigned)
    {
        for (int i = 0; i < vectors; i++, ids += Lanes.Count)
        {
            Ints words = Vector.AsVectorInt32(Records.Collect(new Elements<float>(Data, Stride, ids)).X);
            values[i].X = Field(words, 0, bits, isSigned);
            values[i].Y = Field(words, bits, bits, isSigned);
            values[i].Z = Field(words, 2 * bits, bits, isSigned);
            values[i].W = Size == 4 ? Field(words, 3 * bits, 32 - 3 * bits, isSigned) : Floats.One;
        }
    }

    [MethodImpl(Jit.Inline)]
    private readonly Floats Field(Ints words, int start, int bits, bool isSigned)
    {
        Ints atTop = words << (32 - start - bits), value = isSigned ? atTop >> (32 - bits) : atTop >>> (32 - bits);
        return IsInteger ? Vector.AsVectorSingle(value)
            : Normalized ? Normalize(ToFloats(value), (1 << (isSigned ? bits - 1 : bits)) - 1, isSigned)
            : ToFloats(value);
    }

    // Table 2.9: c / (2^n - 1) when unsigned, (2c + 1) / (2^n - 1) when signed.
    [MethodImpl(Jit.Inline)]
    private static Floats Normalize(Floats value, float greatest, bool isSigned)
    {
        Floats offset = Splat(isSigned ? 0.5f : 0);
        return (value + offset) / (Splat(greatest) + offset);
    }

    /// <summary>Each lane's element, filled up with zeros. Nothing beyond an element is read.</summary>
    private readonly struct Elements<T>(byte* data, nint stride, int* ids) : Records.ISource where T : unmanaged
    {
        public Vector128<float> this[int lane]
        {
            [MethodImpl(Jit.Inline)]
            get
            {
                float* start = (float*)(data + ids[lane] * stride);
                return sizeof(T) switch
                {
                    sizeof(float) => Vector128.CreateScalar(*start),
                    2 * sizeof(float) => Vector128.CreateScalar(*(double*)start).AsSingle(),
                    3 * sizeof(float) => Vector128.CreateScalar(*(double*)start).AsSingle().WithElement(2, start[2]),
                    _ => Vector128.Load(start),
                };
            }
        }
    }
}
