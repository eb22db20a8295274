namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// Writes the calls of one line down, with their data, until the line has used up its room. <paramref name="seen"/> is
/// what the edits so far say that each client array holds.
/// </summary>
internal sealed class CallRecorder(JournalLine line, long room, Dictionary<Array, byte[]> seen)
{
    // A box, its place in a list, and an array's header.
    private const int ObjectBytes = 96;

    // More than any query gives but those that are told how much, and the largest value or pixel.
    private const int UsualResultBytes = 4096, MaxValueBytes = 16;
    private const string NativeData = "it passed a native address, whose data has no known end";
    private const string Unreadable = "it passed a native address that cannot be read";
    private readonly Dictionary<long, DataEdit> latestNative = [];
    private string? loss;

    public void Start(GlState gl)
    {
        gl.Listeners.Recorder = this;
        gl.Taps |= Taps.Intercept;
    }

    public static void Stop(GlState gl)
    {
        gl.Listeners.Recorder = null;
        gl.Taps &= ~Taps.Intercept;
    }

    /// <summary>
    /// Until <see cref="Leave"/> the tap is off, so the commands that this one issues are not written down.
    /// </summary>
    public CallBuffer Enter(GlState gl, CommandId command)
    {
        line.Append(command, gl.Errors.Locator?.Invoke() ?? default, gl.Listeners.IsHostCalling);
        gl.Taps &= ~Taps.Intercept;
        if (command == CommandId.UnmapBuffer)
        {
            IEnumerable<BufferObject?> bound = Enums.BufferTarget.Values.Select(target => gl.Buffers.Binding(target));
            foreach (BufferObject? buffer in bound.Distinct())
            {
                NoteMapped(buffer);
            }
        }
        return line.Calls;
    }

    public void Leave(GlState gl)
    {
        if (gl.Recorder == this && Fits(0))
        {
            gl.Taps |= Taps.Intercept;
        }
        else if (loss is not null)
        {
            line.Lose(loss);
            seen.Clear();
            Stop(gl);
        }
    }

    public void Record(GlState gl, HostCall call)
    {
        Enter(gl, JournalLine.HostCommand).WriteObject(call);
        line.ExtraBytes += 2 * ObjectBytes;
        Leave(gl);
    }

    public KeptPointer Keep(object pointer)
    {
        var kept = new KeptPointer(pointer);
        line.ExtraBytes += ObjectBytes;

        // Holding it keeps the array alive, so it counts, once.
        if (kept.Pointer.Array is { } array && seen.TryAdd(array, []))
        {
            line.ExtraBytes += ((GlPointer)array).Length;
        }
        return kept;
    }

    public object Snapshot(TextList texts, int count, Numbers lengths = default)
    {
        if (texts.IsNative)
        {
            string Read(int i) => texts.Read(i, lengths.Pointer.HasData ? (int)lengths[i] : -1);
            texts = new TextList(FromNative(() => Enumerable.Range(0, Math.Max(0, count)).Select(Read).ToArray()));
        }
        line.ExtraBytes += ObjectBytes + (texts.Texts ?? []).Sum(text => (long)(text?.Length ?? 0) * sizeof(char));
        return texts;
    }

    /// <summary>For text, and the quadrics that GLU takes.</summary>
    public object Snapshot(object? value)
    {
        line.ExtraBytes += ObjectBytes + (value is string text ? text.Length * sizeof(char) : 0);
        return (value is GLUquadric quadric ? quadric.Settings() : value)!;
    }

    /// <param name="count">How many values the call's arguments ask for, if they say.</param>
    public OutputPointer Output(GlState gl, GlPointer pointer, long count) =>
        Output(gl.Buffers.PixelPack is null ? pointer : pointer.AsOffset(), count, type: null);

    public OutputPointer Output(in Numbers numbers, long count) => Output(numbers.Pointer, count, numbers.Type);

    public GlPointer Copy(GlPointer pointer, long bytes)
    {
        line.ExtraBytes += ObjectBytes;
        pointer = bytes == Extents.InBuffer ? pointer.AsOffset() : pointer;
        bytes = Math.Clamp(Math.Min(bytes, pointer.Length), 0, int.MaxValue);
        loss ??= bytes == int.MaxValue && pointer.Kind == PointerKind.Native ? NativeData : null;
        return !pointer.HasData ? pointer
            : Fits(bytes) && CopyOf(pointer, 0, bytes) is { } copy
                ? new GlPointer(copy, 0, bytes, pointer.Kind, pointer.Element)
                : default;
    }

    public Numbers Copy(in Numbers numbers, long count) =>
        new(Copy(numbers.Pointer, count * Math.Max(numbers.Type.Size(), numbers.Pointer.Element.Size())), numbers.Type);

    /// <summary>The lists of indices that a draw has so many of, each as long as its count says.</summary>
    public PointerList Copy(GlState gl, PointerList pointers, Numbers counts, int type, int count)
    {
        List<GlPointer> copies = [];
        try
        {
            while (copies.Count < count && loss is null)
            {
                GlPointer indices = pointers[copies.Count];
                copies.Add(Copy(indices, indices.Kind != PointerKind.Native ? int.MaxValue
                    : Extents.Indices(gl, indices, (int)counts[copies.Count], type)));
                line.ExtraBytes += copies[^1].Length;
            }
        }
        catch (GlError)
        {
            // The list does not know its length, and this is its end.
        }
        catch (NullReferenceException)
        {
            loss ??= Unreadable;
        }
        return new PointerList(copies.ToArray());
    }

    /// <summary>
    /// The running call is about to read these vertices of the enabled arrays, which are known to hold them.
    /// </summary>
    public void NoteRead(GlState gl, in IndexList indices, bool isOneElement)
    {
        long? lowest = null;
        int read = indices.ReadsAny ? ArrayBinder.ArraysRead(gl, isOneElement) : 0;
        for (; read != 0; read &= read - 1)
        {
            ref ClientArray array = ref gl.Arrays.All[BitOperations.TrailingZeroCount(read)];
            if (array.Buffer is not null)
            {
                continue;
            }
            (long start, long length) = indices.BytesOf(array, lowest ??= indices.FindLowest());
            if (array.Pointer.Array is { } source)
            {
                NoteBytes(source, array.Pointer.Position + start, length);
            }
            else
            {
                NoteNative(array.Pointer, start, length);
            }
        }
    }

    private OutputPointer Output(GlPointer pointer, long count, NumberType? type)
    {
        line.ExtraBytes += ObjectBytes;
        long length = pointer.Kind != PointerKind.Native ? pointer.Length
            : UsualResultBytes + Math.Clamp(count, 0, room / MaxValueBytes) * MaxValueBytes;
        return new OutputPointer(length, pointer.HasData, pointer.Element, type) { Offset = pointer.Offset };
    }

    private void NoteNative(GlPointer array, long offset, long count)
    {
        if (!Fits(offset + count) || CopyOf(array, offset, count) is not { } bytes)
        {
            return;
        }
        bool isKnown = latestNative.TryGetValue(array.Position, out DataEdit? latest)
            && latest.Offset == offset && latest.Bytes.AsSpan().SequenceEqual(bytes);
        if (!isKnown && Take(count))
        {
            line.Add(latestNative[array.Position] = new DataEdit(null, 0, offset, bytes) { Address = array.Position });
        }
    }

    private byte[]? CopyOf(GlPointer pointer, long offset, long count) =>
        FromNative(() => pointer.Bytes(offset, (int)count).ToArray());

    /// <summary>A call must be written down whole or not at all. It meets the bad address itself, afterwards.</summary>
    private T? FromNative<T>(Func<T> read) where T : class
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is NullReferenceException or GlError)
        {
            loss ??= Unreadable;
            return null;
        }
    }

    private void NoteBytes(Array source, long offset, long count)
    {
        GlPointer whole = source;
        if (seen.GetValueOrDefault(source) is not { Length: > 0 } known)
        {
            if (Take(2 * whole.Length))
            {
                byte[] bytes = whole.Bytes(0, (int)whole.Length).ToArray();
                seen[source] = [.. bytes];
                line.Add(new DataEdit(source, 0, 0, bytes));
            }
            return;
        }
        Span<byte> now = whole.Bytes(offset, (int)count), before = known.AsSpan((int)offset, (int)count);
        if (!now.SequenceEqual(before) && Take(count))
        {
            now.CopyTo(before);
            line.Add(new DataEdit(source, 0, offset, now.ToArray()));
        }
    }

    private void NoteMapped(BufferObject? buffer)
    {
        if (buffer is { IsMapped: true, IsDeleted: false } && Take(buffer.MapLength))
        {
            line.Add(new DataEdit(null, buffer.Name, buffer.MapOffset, buffer.Mapping.AsSpan<byte>().ToArray()));
        }
    }

    private bool Take(long bytes)
    {
        line.ExtraBytes += bytes + ObjectBytes;
        return Fits(0);
    }

    private bool Fits(long bytes)
    {
        loss ??= line.Bytes + bytes > room ? $"its calls and their data took more than {room >> 20} MiB" : null;
        return loss is null;
    }
}
