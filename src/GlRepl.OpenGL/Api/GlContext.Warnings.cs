namespace GlRepl.OpenGL;

// The warnings' switches, and the ways in which the journal reaches the state.
public sealed partial class GlContext
{
    /// <summary>
    /// Whether valid GL that is unlikely to do what was meant is reported through <see cref="Reported"/>. Off at first.
    /// Warnings never change what GL does.
    /// </summary>
    public bool WarningsEnabled
    {
        get => State.Explainer is not null;
        set
        {
            if (value != WarningsEnabled)
            {
                Explainer.Attach(State, value ? Warnings : null);
            }
        }
    }

    internal WarningLog Warnings { get; } = new();

    /// <summary>Turns off one kind of warning, such as "nothing-drawn". GL errors cannot be turned off.</summary>
    /// <exception cref="ArgumentException">No warning has this id.</exception>
    public void DisableWarning(string id) => Warnings.Switch(id, isOn: false);

    /// <summary>Turns a kind of warning on again.</summary>
    /// <exception cref="ArgumentException">No warning has this id.</exception>
    public void EnableWarning(string id) => Warnings.Switch(id, isOn: true);

    /// <summary>
    /// Says that the picture is meant to be finished, and reports what shows only then: a Begin or a list left open, or
    /// draws that left no visible pixel. The glrepl program calls it at the end of a script.
    /// </summary>
    public void ReportFinalWarnings() => Conclude(Ending.Script);

    internal void Conclude(Ending ending)
    {
        lock (State.Gate)
        {
            State.Explainer?.Conclude(ending);
        }
    }

    /// <summary>For a host that shows or saves the picture in the middle of a script, which may then clear it away.</summary>
    internal void NoteShown()
    {
        lock (State.Gate)
        {
            State.Explainer?.Picture.Swapped();
        }
    }

    /// <summary>Changes the state by other means than a GL command, so that the journal knows of it.</summary>
    internal void Perform(HostCall call)
    {
        GlState gl = State;
        lock (gl.Gate)
        {
            gl.Recorder?.Record(gl, call);
            call.Apply(gl);
        }
    }

    /// <summary>Replaces the state with what the lines make of the replayer's. If that is interrupted, nothing changes.</summary>
    internal void Restore(Replayer replayer, IEnumerable<JournalLine> lines)
    {
        (GlState old, GlState restored) = (State, replayer.State);

        // The copy has no listeners, so its explainer only learns again what it knew.
        Explainer.Attach(restored, WarningsEnabled ? new WarningLog() : null);
        replayer.Run(lines);
        restored.Explainer?.Conclude(Ending.Line);
        restored.Explainer?.Log = Warnings;
        restored.Errors.TakeListenersOf(old.Errors);
        lock (old.Gate)
        {
            state = restored;
        }
    }
}
