namespace GlRepl.OpenGL.Core;

internal sealed class DisplayList(uint name, bool executes) : ICopyable
{
    // Merging costs about as much as a few calls, and some programs make a list anew for each frame.
    private const int CallsBeforeMerging = 2;

    [NotCopied]
    private MergedRun? firstRun;

    [NotCopied]
    private int timesCalled;

    public uint Name => name;

    /// <summary>Whether it was opened with GL_COMPILE_AND_EXECUTE.</summary>
    public bool Executes => executes;

    public CallBuffer Calls { get; private init; } = new();

    /// <summary>Counts a call, and says whether there have been enough for merging to pay.</summary>
    [MethodImpl(Jit.Inline)]
    public bool NoteCall() => timesCalled > CallsBeforeMerging || ++timesCalled > CallsBeforeMerging;

    /// <summary>Where the run that follows another is kept, or the first.</summary>
    [MethodImpl(Jit.Inline)]
    public ref MergedRun? RunAfter(MergedRun? last) => ref last is null ? ref firstRun : ref last.Next;

    /// <summary>Only the open list can still change.</summary>
    object ICopyable.Copy(StateCopy copies) => copies.Take(Calls.Bytes) && this == copies.Original.Lists.Open
        ? new DisplayList(name, executes) { Calls = Calls.Copy() }
        : this;
}
