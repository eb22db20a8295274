namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// Watches the draws while a chapter of the journal is made again on a copy of the state. The copy is its own to
/// change, and the context never knows.
/// </summary>
internal abstract class Probe : IPipelineObserver
{
    private Replayer replayer = null!;

    /// <summary>Whether what came before this chapter no longer matters.</summary>
    protected bool HasAll { get; set; }

    /// <summary>A view needs all of the window's pixels. A report speaks of those that GL counts.</summary>
    protected virtual bool KeepsScale => false;

    protected GlState Gl => replayer.State;

    protected RecordedCall Call => replayer.Call!;

    protected JournalLine Line => replayer.Line!;

    /// <summary>Runs a probe over each chapter, from the latest back until one has all that it needs.</summary>
    /// <returns>The probes, oldest first, and whether they go back as far as they wanted to.</returns>
    public static (List<T> Probes, bool IsWhole) LookBack<T>(CallJournal journal, Func<Chapter, T> newProbe)
        where T : Probe
    {
        List<T> probes = [];
        foreach (Chapter chapter in KeptChapters(journal).Reverse())
        {
            probes.Insert(0, newProbe(chapter));
            probes[0].Run(chapter, journal.IsInterrupted);
            if (probes[0].HasAll || chapter.FollowsGap)
            {
                return (probes, probes[0].HasAll);
            }
        }
        return (probes, probes.Count == journal.Chapters.Count && !journal.HasForgotten);
    }

    public void Run(Chapter chapter, Func<bool>? isInterrupted, bool isLast = true)
    {
        replayer = chapter.Open(isInterrupted);
        if (!KeepsScale)
        {
            replayer.DropScale();
        }
        Gl.Listeners.Draws = this;
        Started();
        replayer.Run(chapter.Lines, Finished);
        Gl.Renderer.Flush();
        if (isLast)
        {
            Ended();
        }
        replayer = null!;
    }

    public void Draw(DrawCall call)
    {
        if (Gl.RenderModes.IsRendering)
        {
            Drawing(call);
        }
    }

    public virtual void DrawImage(in ImageRect image, ReadOnlySpan<uint> pixels)
    {
    }

    public virtual void Cleared(int mask)
    {
        if (FragmentNotes.WipesPicture(Gl, mask))
        {
            HasAll = true;
            Wiped();
        }
    }

    /// <summary>The latest chapters, as far back as they have all their calls, oldest first.</summary>
    protected static IEnumerable<Chapter> KeptChapters(CallJournal journal)
    {
        if (journal.Chapters.Count == 0 || journal.IsBehind || journal.Chapters[^1].Loss is not null)
        {
            throw new GlInspectionException(journal.Chapters.Count == 0
                ? $"no calls are kept, because the context's objects take more than {journal.Limit >> 21} MiB."
                : journal.IsBehind
                    ? "the latest calls came from outside any line, and were not kept. Draw again from the prompt."
                : $"the last line's calls were not kept, because {journal.Chapters[^1].Loss}. "
                    + $"Draw the picture again, on a line of its own.");
        }
        return journal.Chapters.Reverse().TakeWhile(chapter => chapter.Loss is null).Reverse();
    }

    protected abstract void Drawing(DrawCall call);

    /// <summary>Before a chapter's first call.</summary>
    protected virtual void Started()
    {
    }

    /// <summary>After the last call, while the state can still be read.</summary>
    protected virtual void Ended()
    {
    }

    protected virtual void Wiped()
    {
    }

    protected virtual void Finished(RecordedCall call)
    {
    }

    /// <summary>Draws at once, and counts.</summary>
    protected DrawStatistics Measure(Action draw)
    {
        var statistics = new DrawStatistics();
        Gl.Renderer.Statistics = statistics;
        draw();
        Gl.Renderer.Statistics = null;
        Gl.Renderer.Flush();
        return statistics;
    }

    /// <summary>Such as "Begin(GL_QUADS)/End in list 2", or "glutSolidCube".</summary>
    protected string NameOf(DrawCall? call) => Call.IsRoutine ? Call.Name
        : (call is null ? Gl.Command.ToString() : Words.Draw(Gl, call)) + (Gl.Lists.Running == 0 ? ""
            : $" in list {Gl.Lists.Running}");
}
