namespace GlRepl.OpenGL.Debugging;

/// <summary>Makes recorded calls again on a copy of the state. It neither reads nor writes the user's arrays.</summary>
internal sealed class Replayer
{
    // By the array, or by its native address.
    private readonly Dictionary<object, byte[]> standIns = [];
    private readonly List<(int Index, GlPointer Pointer)> replaced = [];
    private bool keepsScale = true;

    public Replayer(GlState gl)
    {
        State = gl;
        gl.Errors.Locator = () => Call?.Location ?? default;
    }

    public GlState State { get; }

    public JournalLine? Line { get; private set; }

    /// <summary>The call that is running.</summary>
    public RecordedCall? Call { get; private set; }

    /// <summary>From now on the window has just the pixels that GL counts.</summary>
    public void DropScale()
    {
        keepsScale = false;
        FramebufferState.SetWindowScale(State, 1);
    }

    /// <exception cref="OperationCanceledException">The renderer was told to stop.</exception>
    public void Run(IEnumerable<JournalLine> lines, Action<RecordedCall>? afterEach = null)
    {
        Mute(true);
        foreach (JournalLine line in lines)
        {
            Line = line;
            foreach (RecordedCall call in line.Read())
            {
                Run(Call = call);
                afterEach?.Invoke(call);
            }
        }
        Mute(false);
    }

    private void Mute(bool isMuted) =>
        State.RenderModes.Selection.IsMuted = State.RenderModes.Feedback.IsMuted = isMuted;

    private void Run(RecordedCall call)
    {
        if (call.Host is { } host)
        {
            if (keepsScale || host.Name != HostCall.SetScale)
            {
                State.Recorder?.Record(State, host);
                host.Apply(State);
            }
            return;
        }
        Array.ForEach(call.Edits, Apply);
        if (call.Follows(Rule.ReadsArrays))
        {
            UseStandIns();
        }
        CallCodec.Invoke(State, call.Command, Array.ConvertAll(call.Arguments, argument => argument switch
        {
            KeptPointer kept => kept.Value,
            OutputPointer output => output.NewRoom(),
            _ => argument,
        }));
        foreach ((int index, GlPointer pointer) in replaced)
        {
            State.Arrays.All[index].Pointer = pointer;
        }
        replaced.Clear();
    }

    private void Apply(DataEdit edit)
    {
        byte[] target = ((object?)edit.Source ?? edit.Address) is { } source
            ? StandIn(source, edit.Offset + edit.Bytes.Length)
            : State.Buffers.Names[edit.Buffer]!.Store;
        edit.Bytes.CopyTo(target, edit.Offset);
    }

    private byte[] StandIn(object source, long length)
    {
        byte[] standIn = standIns.GetValueOrDefault(source, []);
        if (standIn.Length < length)
        {
            Array.Resize(ref standIn, (int)Math.Clamp(2L * standIn.Length, length, Array.MaxLength));
        }
        return standIns[source] = standIn;
    }

    /// <summary>
    /// An array that has no stand-in was not read: the call failed, and fails again on the array's length alone.
    /// </summary>
    private void UseStandIns()
    {
        for (int i = 0; i < ClientArrays.Count; i++)
        {
            ref GlPointer pointer = ref State.Arrays.All[i].Pointer;
            if (pointer.HasData && standIns.TryGetValue(pointer.Array ?? (object)pointer.Position, out byte[]? standIn))
            {
                replaced.Add((i, pointer));
                long start = pointer.Array is null ? 0 : pointer.Position;
                long length = Math.Min(pointer.Length, standIn.Length - start);
                pointer = new GlPointer(standIn, start, length, pointer.Kind, pointer.Element);
            }
        }
    }
}
