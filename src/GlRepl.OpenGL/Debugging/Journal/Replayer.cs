namespace GlRepl.OpenGL.Debugging;

/// <summary>Makes recorded calls again on a copy of the state. It neither reads nor writes the user's arrays.</summary>
internal sealed class Replayer
{
    private readonly Dictionary<Array, byte[]> standIns = [];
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
        byte[] target = edit.Source is null ? State.Buffers.Names[edit.Buffer]!.Store
            : standIns.TryGetValue(edit.Source, out byte[]? known) ? known
            : standIns[edit.Source] = new byte[edit.Bytes.Length];
        edit.Bytes.CopyTo(target, edit.Offset);
    }

    /// <summary>
    /// An array that has no stand-in was not read: the call failed, and fails again on the array's length alone.
    /// </summary>
    private void UseStandIns()
    {
        for (int i = 0; i < ClientArrays.Count; i++)
        {
            ref GlPointer pointer = ref State.Arrays.All[i].Pointer;
            if (pointer.Array is { } source && standIns.TryGetValue(source, out byte[]? standIn))
            {
                replaced.Add((i, pointer));
                pointer = new GlPointer(standIn, pointer.Position, pointer.Length, pointer.Kind, pointer.Element);
            }
        }
    }
}
