using GlRepl.Prompting.Commands;
using GlRepl.Sessions;

namespace GlRepl.Prompting.Inspecting;

internal sealed class CallsCommand() : InspectCommand("calls", "[N]", "List the last N calls that GL received.")
{
    private const int Usual = 40, Most = 100_000;

    protected override string Inspect(Session session, string[] words) =>
        session.Gl.Inspect.Calls(Number(words, Usual) is > 0 and <= Most and var count
            ? count
            : throw new CommandException($":calls lists from 1 to {Most} calls."));
}

/// <summary>Moves through the journal, by one line or by several.</summary>
internal abstract class JournalCommand(string name, string summary) : InspectCommand(name, "[N]", summary)
{
    public override bool IsReplayed => true;

    protected override bool QuotesLines => true;

    protected abstract string Verb { get; }

    protected abstract string Outcome { get; }

    protected override string Inspect(Session session, string[] words)
    {
        List<string> said = [];
        for (int left =
            Number(words, 1) is > 0 and var count ? count : throw Misused(); left > 0 && Move(session) is { } line;
            left--)
        {
            string? text = line.Line == 0 ? null : session.Engine.Sources.LineText(line)?.Trim();
            said.Add(line is { File: { } file and not "stdin" } ? $"{Verb} {file}."
                : text is null ? $"{Verb} the change of size."
                : $"{Verb} line {line.Line}: {Abridge(text)}");
        }

        if (said.Count == 0)
        {
            throw new CommandException(WhyNot(JournalOf(session)));
        }

        session.Supervisor.Viewer.Update();
        said.Add(Outcome);
        if (session.Supervisor.Hosting.MappedBuffer is { } mapped)
        {
            said.Add($"Buffer {mapped} is mapped at a new place. Take its pointer again with GetBufferPointerv.");
        }

        return string.Join('\n', said);
    }

    /// <returns>Where the line began; null if there is none.</returns>
    protected abstract SourceLocation? Move(Session session);

    protected abstract string WhyNot(GlJournal journal);

    /// <summary>Makes a move, which is made again whenever a control has the lines run again.</summary>
    protected static SourceLocation? Noted(Session session, Func<GlJournal, SourceLocation?> move)
    {
        SourceLocation? line = move(JournalOf(session));
        if (line is not null)
        {
            session.Rerun.Add(() => move(JournalOf(session)));
        }

        return line;
    }
}

internal sealed class UndoCommand() : JournalCommand("undo", "Take back what the last line, or N lines, did to GL.")
{
    protected override string Verb => "Took back";

    protected override string Outcome =>
        "GL's state, objects and picture are as they were. C# variables are not rolled back.";

    protected override SourceLocation? Move(Session session) =>
        session.Engine.Transcript.TakeBack(Noted(session, journal => journal.Undo()));

    protected override string WhyNot(GlJournal journal) => journal.HasForgotten
        ? $"nothing older is kept: what :undo needs is limited to {journal.LimitBytes >> 20} MiB."
        : "there is nothing to undo: no line has changed anything in GL.";
}

internal sealed class RedoCommand() : JournalCommand("redo", "Put back what :undo took: one line, or N.")
{
    protected override string Verb => "Put back";

    protected override string Outcome => "GL has had the same calls again. No C# was run.";

    protected override SourceLocation? Move(Session session) =>
        session.Engine.Transcript.PutBack(Noted(session, journal => journal.Redo()));

    protected override string WhyNot(GlJournal journal) =>
        "there is nothing to redo: it follows :undo, until another line changes something in GL.";
}
