using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Core;

/// <summary>
/// Recorded calls: each command's id and then its numbers, with anything larger in a list beside them.
/// </summary>
internal sealed class CallBuffer
{
    // More than any one call needs, so that a call is recorded whole or not at all.
    private const int CallRoom = 128;
    private readonly List<object> objects = [];
    private byte[] bytes = [];
    private int length;

    public int Count { get; private set; }

    /// <summary>The calls and the data that they hold.</summary>
    public long Bytes { get; private set; }

    public CallReader Reader => new(bytes.AsSpan(0, length), CollectionsMarshal.AsSpan(objects));

    [MethodImpl(Jit.Inline)]
    public CallReader ReaderAt(CallPosition position) =>
        new(bytes.AsSpan(position.Byte..length), CollectionsMarshal.AsSpan(objects)[position.Object..]);

    [MethodImpl(Jit.Inline)]
    public CallPosition PositionOf(in CallReader reader) =>
        new(length - reader.Remaining.Byte, objects.Count - reader.Remaining.Object);

    /// <summary>What a call has captured never changes, so the copy shares it.</summary>
    public CallBuffer Copy()
    {
        var copy = new CallBuffer { bytes = [.. bytes], length = length, Count = Count, Bytes = Bytes };
        copy.objects.AddRange(objects);
        return copy;
    }

    /// <summary>Counts memory against the limit, before it is taken.</summary>
    public void Charge(long more) => Bytes += Bytes + more <= Limits.ListBytes ? more
        : throw GlError.Memory($"would take the display list past its limit of {Limits.ListBytes >> 20} MiB.");

    public void Start(CommandId command)
    {
        if (bytes.Length - length < CallRoom)
        {
            int larger = Math.Max(2 * CallRoom, bytes.Length + bytes.Length / 2);
            Charge(larger - bytes.Length);
            Array.Resize(ref bytes, larger);
        }
        Count++;
        Write(command);
    }

    [MethodImpl(Jit.Inline)]
    public void Write<T>(T value) where T : unmanaged
    {
        MemoryMarshal.Write(bytes.AsSpan(length), value);
        length += Unsafe.SizeOf<T>();
    }

    public void WriteObject(object value)
    {
        objects.Add(value);
        Bytes += value switch
        {
            GlPointer pointer => pointer.Length,
            Numbers numbers => numbers.Pointer.Length,
            _ => 0,
        };
    }
}

/// <summary>A reader's place, in a form that an iterator can keep.</summary>
internal readonly record struct CallPosition(int Byte, int Object);

internal ref struct CallReader(ReadOnlySpan<byte> bytes, ReadOnlySpan<object> objects)
{
    private ReadOnlySpan<byte> bytes = bytes;
    private ReadOnlySpan<object> objects = objects;

    public readonly bool IsDone => bytes.IsEmpty;

    public readonly CommandId Next => MemoryMarshal.Read<CommandId>(bytes);

    public readonly CallPosition Remaining => new(bytes.Length, objects.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Read<T>() where T : unmanaged
    {
        T value = MemoryMarshal.Read<T>(bytes);
        bytes = bytes[Unsafe.SizeOf<T>()..];
        return value;
    }

    public T ReadObject<T>()
    {
        var value = (T)objects[0];
        objects = objects[1..];
        return value;
    }
}
