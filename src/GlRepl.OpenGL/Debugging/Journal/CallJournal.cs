using System.Diagnostics;

namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// What a context was told, line by line, for undo, for the inspectors and for export. It holds at most
/// <see cref="Limit"/> bytes and forgets the oldest lines first. Calls made between lines, such as an animation's, are
/// not written down; the next line starts from a copy of the state instead.
/// </summary>
internal sealed class CallJournal
{
    public const long DefaultLimit = 256 << 20;

    // A chapter that takes longer than this to run again is closed, so that undo stays quick.
    private static readonly TimeSpan LongChapter = TimeSpan.FromSeconds(1);

    private readonly IStateOwner context;
    private readonly List<Chapter> chapters = [];
    private readonly Stack<JournalLine> undone = [];
    private JournalLine? open, betweenLines;
    private long openedAt;
    private bool hasGap;

    /// <param name="isInitial">The context has had no call yet, so its state needs no copy.</param>
    public CallJournal(IStateOwner context, long limit = DefaultLimit, bool isInitial = true)
    {
        (this.context, Limit) = (context, limit);
        NewInitialState = InitialState.Of(context.State);
        chapters.Add(new Chapter(NewInitialState, 0, followsGap: false));
        hasGap = !isInitial;
        ListenForGap();
    }

    public long Limit { get; }

    /// <summary>Makes a state such as the context had when it was new.</summary>
    public Func<GlState> NewInitialState { get; }

    /// <summary>Whether calls are being written down.</summary>
    public bool IsOpen => open is not null;

    public bool CanRedo => undone.Count > 0;

    public long Bytes => chapters.Sum(chapter => chapter.Bytes);

    /// <summary>Whether the oldest lines have had to go.</summary>
    public bool HasForgotten { get; private set; }

    public Func<bool>? IsInterrupted => context.State.Renderer.IsInterrupted;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Chapter> Chapters => chapters;

    /// <summary>The lines that stand, oldest first.</summary>
    public IEnumerable<JournalLine> Lines => chapters.SelectMany(chapter => chapter.Lines);

    /// <summary>
    /// Whether the context has been changed, since the last line, by calls that were not written down.
    /// </summary>
    public bool IsBehind => hasGap || (open is null && betweenLines?.Loss is not null);

    /// <summary>Whether <see cref="Calls"/>, made on a new context, give this one's state and picture.</summary>
    public bool IsWhole =>
        !HasForgotten && !IsBehind && chapters.All(chapter => !chapter.FollowsGap && chapter.Loss is null);

    /// <summary>Every call of the lines that stand, with its arguments and the data that it read.</summary>
    public IEnumerable<RecordedCall> Calls => Lines.SelectMany(line => line.Read());

    public void BeginLine(SourceLocation start = default) => Begin(new JournalLine(start, isFrame: false));

    /// <summary>Writes down one frame of an animation, in place of any earlier frame.</summary>
    public void BeginFrame() => Begin(new JournalLine(default, isFrame: true));

    /// <param name="wasInterrupted">A call may then have run in part, and cannot be made again.</param>
    public void End(bool wasInterrupted = false)
    {
        if (open is not { } line)
        {
            return;
        }
        open = null;
        if (wasInterrupted && line.Calls.Count > 0)
        {
            line.Lose("it was interrupted");
        }
        if (CanRedo && !line.IsFrame && line.ChangesState)
        {
            undone.Clear();
        }
        if (line is { Calls.Count: 0, Loss: null })
        {
            chapters[^1].Lines.Remove(line);
        }
        else
        {
            chapters[^1].Duration += Stopwatch.GetElapsedTime(openedAt);
        }
        ListenForGap();
    }

    /// <summary>Takes back the last line that changed anything, and all that came after it.</summary>
    /// <returns>That line; null if the journal has none.</returns>
    public JournalLine? Undo()
    {
        End();
        for (int number = chapters.Count - 1; number >= 0; number--)
        {
            Chapter chapter = chapters[number];
            int index = chapter.Lines.FindLastIndex(line => !line.IsFrame && line.ChangesState);
            if (index >= 0)
            {
                JournalLine line = chapter.Lines[index];
                GoBackTo(number, chapter.Lines[..index]);
                undone.Push(line);
                return line;
            }
        }
        return null;
    }

    /// <summary>Makes the calls of the line that was last taken back again.</summary>
    /// <returns>That line; null if there is none, or another has changed the state since.</returns>
    public JournalLine? Redo()
    {
        End();
        int number = chapters.FindLastIndex(chapter => !chapter.IsFrame);
        if (number < 0 || !undone.TryPeek(out JournalLine? line))
        {
            return null;
        }
        if (line.Loss is { } loss)
        {
            throw new GlInspectionException($"that line's calls were not kept, because {loss}. Enter it again.");
        }
        GoBackTo(number, [.. chapters[number].Lines, line]);
        return undone.Pop();
    }

    /// <summary>Makes these the chapter's lines, and the last ones. If that is interrupted, nothing changes.</summary>
    private void GoBackTo(int number, List<JournalLine> lines)
    {
        Chapter chapter = chapters[number];
        Replayer replayer = chapter.Open(IsInterrupted);
        (GlState old, GlState restored) = (context.State, replayer.State);

        // The copy has no listeners, so its explainer only learns again what it knew.
        Explainer.Attach(restored, old.Explainer is null ? null : new WarningLog());
        replayer.Run(lines);
        restored.Explainer?.Conclude(Ending.Line);
        restored.Explainer?.Log = old.Explainer!.Log;
        restored.Errors.TakeListenersOf(old.Errors);
        context.Replace(restored);

        chapters.RemoveRange(number + 1, chapters.Count - number - 1);
        chapter.Lines.Clear();
        chapter.Lines.AddRange(lines);
        chapter.Seen.Clear();
        hasGap = false;
        ListenForGap();
    }

    public void Begin(JournalLine line)
    {
        End();
        hasGap = IsBehind;
        GlState gl = context.State;
        CallRecorder.Stop(gl);
        Chapter? last = chapters.LastOrDefault();
        bool mustClose = hasGap || last is null || last.Loss is not null || line.IsFrame || last.IsFrame
            || last.Bytes > Limit / 2;
        if (line.IsFrame)
        {
            hasGap |= chapters.RemoveAll(chapter => chapter.IsFrame) > 0;
        }
        if (mustClose || (last!.Duration > LongChapter && Bytes < Limit / 4))
        {
            StartChapter(gl, mustClose);
        }

        // Half of the room is kept free for the line.
        while (chapters.Count > 1 && Bytes > Limit / 2)
        {
            chapters.RemoveAt(0);
            HasForgotten = true;
        }
        if (chapters.Count > 0)
        {
            chapters[^1].Lines.Add(open = line);
            openedAt = Stopwatch.GetTimestamp();
            new CallRecorder(line, Limit / 2, chapters[^1].Seen).Start(gl);
        }
    }

    private void StartChapter(GlState gl, bool isNeeded)
    {
        bool followsGap = hasGap
            || chapters.LastOrDefault() is { Loss: not null } or { Lines.Count: 0, FollowsGap: true };
        if (StateCopy.Make(gl, isNeeded ? Limit / 2 : Limit / 16) is var (state, bytes))
        {
            chapters.RemoveAll(chapter => chapter.Lines.Count == 0);
            chapters.Add(new Chapter(() => StateCopy.Make(state)!.Value.State, bytes, followsGap));
            hasGap = false;
        }
        else if (isNeeded)
        {
            chapters.Clear();
            hasGap = HasForgotten = true;
        }
    }

    /// <summary>A recorder with no room notices the first call between lines, and costs the others nothing.</summary>
    private void ListenForGap()
    {
        betweenLines = new JournalLine(default, isFrame: true);
        new CallRecorder(betweenLines, room: 0, []).Start(context.State);
    }
}
