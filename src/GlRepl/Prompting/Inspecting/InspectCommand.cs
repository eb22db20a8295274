using System.Globalization;
using System.Text.RegularExpressions;
using GlRepl.Prompting.Commands;
using GlRepl.Sessions;
using GlRepl.Sessions.Output;

namespace GlRepl.Prompting.Inspecting;

/// <summary>A :command that looks inside the context. It runs as a line does, so Ctrl+C stops it.</summary>
internal abstract partial class InspectCommand(string name, string arguments, string summary)
    : PromptCommand(name, arguments, summary)
{
    private const int MaxLinesQuoted = 12, MaxQuoteLength = 60;

    /// <summary>Whether its report already gives the text of the lines that it cites.</summary>
    protected virtual bool QuotesLines => false;

    /// <summary>Whether it needs the calls that drew the picture.</summary>
    protected virtual bool NeedsCalls(string[] words) => false;

    public sealed override void Run(Prompt prompt, string argument)
    {
        Host host = prompt.Host;
        string[] words = argument.Split([' ', '\t', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        (string? report, string? refusal) = (null, null);

        // One piece of work, so that no frame comes in between.
        host.Run(cancellation =>
        {
            if (NeedsCalls(words) && JournalOf(host.Session).LacksLatestCalls)
            {
                host.Animator.KeepFrame();
            }

            return host.Session.Engine.Run(() => (report, refusal) = Attempt(host.Session, words), cancellation);
        });
        if (refusal is not null)
        {
            throw new CommandException(refusal);
        }

        if (report is not null)
        {
            // A click may ask while a line is being typed, and then the report goes above that.
            Terminal terminal = host.Terminal;
            Action<string> write = terminal.IsEditing ? terminal.WriteError : terminal.Out.WriteLine;
            write(terminal.IsCapable ? TextLayout.FitReport(report, terminal.Size.Columns) : report);
        }
    }

    /// <returns>What to print, if anything.</returns>
    protected abstract string? Inspect(Session session, string[] words);

    protected static GlJournal JournalOf(Session session) => session.Supervisor.Journal!;

    /// <summary>The only word as a number from 0 up, or the fallback if there is no word.</summary>
    protected int Number(string[] words, int? fallback = null) => words switch
    {
        [] when fallback is { } number => number,
        [var word] when int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int number) => number,
        _ => throw Misused(),
    };

    private (string? Report, string? Refusal) Attempt(Session session, string[] words)
    {
        try
        {
            string? report = Inspect(session, words);
            return (report is null || QuotesLines ? report : report + QuoteLines(session, report), null);
        }
        catch (Exception e) when (e is GlInspectionException or CommandException or FormatException)
        {
            return (null, e.Message);
        }
    }

    // The prompt shows no line numbers, so a report that cites typed lines says which they were.
    private static string QuoteLines(Session session, string report)
    {
        string[] quotes = [.. CitedLine().Matches(report).Select(cited => cited.Groups[1].Value).Distinct()
            .Select(number =>
                (number, Text: session.Engine.Sources.LineText(new(null, int.Parse(number, null)))?.Trim()))
            .Where(line => line.Text is not null).TakeLast(MaxLinesQuoted)
            .Select(line => $"\n  line {line.number}: {Abridge(line.Text!)}")];
        return quotes.Length == 0 ? "" : "\n" + string.Concat(quotes);
    }

    protected static string Abridge(string line) =>
        line.Length > MaxQuoteLength ? line[..(MaxQuoteLength - 3)] + "..." : line;

    [GeneratedRegex(@"\b[Ll]ine ([0-9]{1,9})\b")]
    private static partial Regex CitedLine();
}
