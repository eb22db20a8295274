namespace GlRepl.OpenGL.Core;

/// <summary>
/// A pointer to values of a type that the command's name fixes, or the one value of a form such as Lightf. An array of
/// another numeric type is converted value by value, because C# makes <c>new[] { 0.5, 1 }</c> an array of doubles.
/// </summary>
internal readonly struct Numbers
{
    private readonly double single;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Numbers(GlPointer pointer, NumberType type)
    {
        Pointer = pointer;
        Type = type;
    }

    private Numbers(double value, NumberType type)
    {
        single = value;
        Type = type;
        IsSingle = true;
    }

    public GlPointer Pointer { get; }

    /// <summary>The type that the command declares.</summary>
    public NumberType Type { get; }

    public bool IsSingle { get; }

    /// <summary>Bytes and structs may hold anything, and int and uint are the same bits.</summary>
    private NumberType Stored
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Pointer.Element is NumberType.Other or NumberType.Byte or NumberType.SByte or NumberType.Boolean
            || (!Pointer.Element.IsReal() && !Type.IsReal() && Pointer.Element.Size() == Type.Size())
            ? Type
            : Pointer.Element;
    }

    private long Available => IsSingle ? 1 : Math.Max(0, Pointer.Length) / Stored.Size();

    public double this[long index] => IsSingle ? single : Stored.Read(ref At(index));

    public static Numbers One(double value, NumberType type) => new(value, type);

    /// <summary>Returns this, once it is known to have so many values.</summary>
    [MethodImpl(Jit.Inline)]
    public Numbers Require(long count) =>
        count <= 0 || (count <= Available && (IsSingle || Pointer.HasData)) ? this : throw Shortfall(count);

    private GlError Shortfall(long count)
    {
        string values = count == 1 ? "value" : "values";
        return Pointer.HasData
            ? GlError.Overrun($"needs {count} {values}, but the array has room for {Available}.")
            : GlError.Missing($"needs an array of {count} {values}, but was given {Pointer}.");
    }

    [MethodImpl(Jit.Hot)]
    public void Read(Span<double> values)
    {
        if (IsSingle || values.IsEmpty)
        {
            Require(values.Length);
            values.Fill(single);
            return;
        }
        NumberType stored = Stored;
        int size = stored.Size();
        if (!Pointer.HasData || Pointer.Length < (long)values.Length * size)
        {
            throw Shortfall(values.Length);
        }
        ref byte start = ref Pointer.Start;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = stored.Read(ref Unsafe.Add(ref start, i * size));
        }
    }

    public uint ReadName(long index) => (uint)(long)this[index];

    /// <summary>
    /// Converts as section 6.1.2 says: to the nearest integer that fits, or to whether it is not zero.
    /// </summary>
    public void Write(long index, double value) => Stored.Write(ref At(index), Type switch
    {
        NumberType.Boolean => value != 0 ? 1 : 0,
        NumberType.Int => (int)Math.Round(value, MidpointRounding.AwayFromZero),
        NumberType.UInt => (uint)Math.Round(value, MidpointRounding.AwayFromZero),
        NumberType.Long => Math.Round(value, MidpointRounding.AwayFromZero),
        NumberType.UShort => (ushort)(long)value,
        _ => value,
    });

    public void Write(params ReadOnlySpan<double> values)
    {
        Require(values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            Write(i, values[i]);
        }
    }

    /// <summary>A display list's own copy.</summary>
    public Numbers Copy(long count)
    {
        Require(count);
        var values = new double[Math.Max(0, count)];
        Read(values);
        return new Numbers(values, Type);
    }

    /// <summary>The first of a few components for a form such as Vertex3fv; a null reference after an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Components<T>(GlState gl, CommandId command, int count) where T : unmanaged, INumberBase<T>
    {
        if ((Pointer.Element == Type || Pointer.Element == NumberType.Other) && Pointer.HasData
            && Pointer.Length >= count * Unsafe.SizeOf<T>())
        {
            return ref Unsafe.As<byte, T>(ref Pointer.Start);
        }
        return ref Converted<T>(gl, command, count, Pointer, Type);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ref T Converted<T>(GlState gl, CommandId command, int count, GlPointer pointer, NumberType type)
        where T : unmanaged, INumberBase<T>
    {
        try
        {
            Numbers numbers = new Numbers(pointer, type).Require(count);
            ref T first = ref Unsafe.As<double, T>(ref gl.ConvertedComponents[0]);
            for (int i = 0; i < count; i++)
            {
                Unsafe.Add(ref first, i) =
                    type.IsReal() ? T.CreateTruncating(numbers[i]) : T.CreateTruncating((long)numbers[i]);
            }
            return ref first;
        }
        catch (GlError error)
        {
            gl.Lists.RecordOrRaise(gl, command, error);
            return ref Unsafe.NullRef<T>();
        }
    }

    private ref byte At(long index) => ref Pointer.Bytes(index * Stored.Size(), Stored.Size())[0];
}

/// <summary>
/// The pointers that MultiDrawElements takes: an array of index arrays, of GlPointers, or of buffer offsets.
/// </summary>
internal readonly unsafe struct PointerList
{
    private readonly Array? array;
    private readonly nint* native;

    public PointerList(Array? array) => this.array = array;

    public PointerList(nint address) => native = (nint*)address;

    public GlPointer this[int index] => native != null ? GlPointer.Native(native[index])
        : array is not { Rank: 1 } || index >= array.Length
        ? throw GlError.Overrun($"needs more than the {array?.Length ?? 0} index arrays or offsets that it was given.")
        : array switch
        {
            GlPointer[] pointers => pointers[index],
            Array?[] arrays => arrays[index],
            nint[] offsets => offsets[index],
            long[] offsets => offsets[index],
            int[] offsets => offsets[index],
            _ => throw GlError.Value(
                $"needs an array of index arrays or of buffer offsets, not {ElementTypes.Describe(array)}."),
        };
}
