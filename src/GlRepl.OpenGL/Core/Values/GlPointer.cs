using System.Runtime.InteropServices;

namespace GlRepl.OpenGL;

internal enum PointerKind : byte
{
    /// <summary>A byte offset into a buffer object; 0 is also null.</summary>
    Offset,

    /// <summary>Part of a managed array, or pinned memory of known length.</summary>
    Bounded,

    /// <summary>An address from native code, which must be trusted. With a buffer bound it is an offset.</summary>
    Native,

    /// <summary>A display list's copy of an image, whose rows are not padded whatever the pixel store says.</summary>
    PackedImage,
}

/// <summary>
/// A pointer argument: an array of unmanaged elements (held by reference), a part of one, a byte offset into the bound
/// buffer object, or null. It knows where its data ends.
/// </summary>
[Shared]
public readonly unsafe struct GlPointer : IEquatable<GlPointer>
{
    internal GlPointer(Array? array, long position, long length, PointerKind kind, NumberType element)
    {
        Array = array;
        Position = position;
        Length = length;
        Kind = kind;
        Element = element;
    }

    /// <summary>The array pointed into, if any.</summary>
    public Array? Array { get; }

    /// <summary>Bytes from the start of the array or buffer.</summary>
    public long Offset => Position;

    /// <summary>Whether this is null, which is the same as offset 0.</summary>
    public bool IsNull => Array is null && Position == 0;

    /// <summary>Without an array, an address or a buffer offset.</summary>
    internal long Position { get; }

    /// <summary>Bytes from here to the end of the data; negative beyond it.</summary>
    internal long Length { get; }

    internal PointerKind Kind { get; }

    /// <summary>The type of the elements that the caller's data really has.</summary>
    internal NumberType Element { get; }

    internal bool HasData => Kind != PointerKind.Offset;

    /// <summary>Only for a pointer with data, and up to <see cref="Length"/>.</summary>
    internal ref byte Start
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Array is null ? ref *(byte*)Position
            : ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Array), (nint)Position);
    }

    /// <summary>For native callers. It lasts only if the array is pinned, as a buffer object's is.</summary>
    internal nint Address => (nint)Unsafe.AsPointer(ref Start);

    /// <summary>The whole of an array, which may be rectangular or hold structs.</summary>
    /// <exception cref="ArgumentException">The elements hold references, as those of a jagged array do.</exception>
    public static implicit operator GlPointer(Array? array) =>
        array is null ? default : Slice(array, 0, array.LongLength);

    /// <summary>A byte offset into the bound buffer object.</summary>
    public static implicit operator GlPointer(long offset) =>
        new(null, offset, 0, PointerKind.Offset, NumberType.Other);

    /// <summary>A copy of the matrix. System.Numerics and GL lay the same transformation out the same way.</summary>
    public static implicit operator GlPointer(Matrix4x4 matrix) => new[] { matrix };

    /// <summary>A copy of the vector.</summary>
    public static implicit operator GlPointer(Vector2 vector) => new[] { vector };

    /// <summary>A copy of the vector.</summary>
    public static implicit operator GlPointer(Vector3 vector) => new[] { vector };

    /// <summary>A copy of the vector.</summary>
    public static implicit operator GlPointer(Vector4 vector) => new[] { vector };

    /// <summary>Moves on by elements of the array, or by bytes for an offset, as in C.</summary>
    public static GlPointer operator +(GlPointer start, long count)
    {
        long bytes = checked(count * (start.Array is null ? 1 : ElementTypes.Of(start.Array).Size));
        ArgumentOutOfRangeException.ThrowIfLessThan(bytes, -start.Position, nameof(count));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            bytes, long.MaxValue - Math.Max(0, start.Position), nameof(count));
        return start.Skip(bytes);
    }

    /// <summary>Whether both point at the same byte.</summary>
    public static bool operator ==(GlPointer left, GlPointer right) => left.Equals(right);

    /// <summary>Whether they point at different bytes.</summary>
    public static bool operator !=(GlPointer left, GlPointer right) => !left.Equals(right);

    /// <summary>A part of an array.</summary>
    public static GlPointer From<T>(ArraySegment<T> segment) where T : unmanaged =>
        segment.Array is null ? default : Slice(segment.Array, segment.Offset, segment.Count);

    /// <summary>A part of an array.</summary>
    /// <exception cref="ArgumentException">The memory is not an array's.</exception>
    public static GlPointer From<T>(Memory<T> memory) where T : unmanaged =>
        MemoryMarshal.TryGetArray<T>(memory, out ArraySegment<T> segment)
        ? From(segment)
        : throw new ArgumentException("GL can only point into memory that belongs to an array.", nameof(memory));

    /// <summary>The data from here to its end, to read or write: the way into a mapped buffer.</summary>
    public Span<T> AsSpan<T>() where T : unmanaged => Array is null || Length <= 0
        ? []
        : MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref Start), (int)Math.Min(Length / sizeof(T), int.MaxValue));

    /// <inheritdoc/>
    public bool Equals(GlPointer other) => Array == other.Array && Position == other.Position;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is GlPointer other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Array, Position);

    /// <summary>Such as "float[18] + 12 bytes", "offset 24" or "null".</summary>
    public override string ToString() =>
        Array is not null ? ElementTypes.Describe(Array) + (Position == 0 ? "" : $" + {Position} bytes")
        : IsNull ? "null" : HasData ? $"address 0x{Position:X}" : $"offset {Position}";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static GlPointer Native(nint address) =>
        new(null, address, address == 0 ? 0 : long.MaxValue / 2, address == 0 ? PointerKind.Offset : PointerKind.Native,
            NumberType.Other);

    internal static GlPointer Pinned<T>(T* start, int count) where T : unmanaged =>
        new(null, (long)start, (long)count * sizeof(T), PointerKind.Bounded, ElementTypes.Of<T>());

    /// <summary>
    /// Stops at the largest position, as one that wrapped round could lie before the data and seem to have some.
    /// </summary>
    internal GlPointer Skip(long bytes)
    {
        long position = long.CreateSaturating((Int128)Position + bytes);
        return new(Array, position, long.CreateSaturating((Int128)Length - bytes), Kind, Element);
    }

    /// <summary>What this means while a buffer object is bound.</summary>
    internal GlPointer AsOffset() => Kind == PointerKind.Native ? Position : this;

    /// <summary>A run of the data. The caller has already explained any overrun; this is the last guard.</summary>
    internal Span<byte> Bytes(long start, int count) => count == 0 ? []
        : HasData && start >= 0 && count > 0 && count <= Length && start <= Length - count
        ? Reached(MemoryMarshal.CreateSpan(ref Unsafe.Add(ref Start, (nint)start), count))
        : throw GlError.Overrun($"needs {start + count} bytes of data, but was given {Math.Max(0, Length)}.");

    /// <summary>
    /// Reads a byte of each page of a long native run. A host can turn a fault here into an exception, but not one in
    /// the system's memmove, which copies such runs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reached(Span<byte> run)
    {
        const int LongRun = 256, Page = 4096;
        if (run.Length >= LongRun && Array is null)
        {
            for (long at = 0; at < (long)run.Length + Page; at += Page)
            {
                Volatile.Read(ref run[(int)Math.Min(at, run.Length - 1)]);
            }
        }
        return run;
    }

    private static GlPointer Slice(Array array, long first, long count)
    {
        (NumberType element, int size) = ElementTypes.Of(array);
        return new GlPointer(array, first * size, count * size, PointerKind.Bounded, element);
    }
}

/// <summary>C's pointer arithmetic on arrays.</summary>
public static class GlPointerArithmetic
{
    extension<T>(T[]) where T : unmanaged
    {
        /// <summary>A pointer to an element of the array, which is held by reference.</summary>
        public static GlPointer operator +(T[] array, long count) => (GlPointer)array + count;
    }
}
