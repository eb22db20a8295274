using GlRepl.Scripting.Compiling;
using GlRepl.Scripting.Running;

namespace GlRepl.Scripting;

// Running what has been compiled once more, from fresh variables. The compiler knows nothing of it.
internal sealed partial class ScriptEngine
{
    private readonly List<PastRun> runs = [];

    /// <summary>How many submissions have been run.</summary>
    public int RunCount => runs.Count;

    /// <param name="runAll">
    /// Calls <see cref="RunAgain"/> for every run in order, and says whether it got to the end. If not, the variables
    /// and functions are put back.
    /// </param>
    public void StartAgain(Func<bool> runAll)
    {
        SubmissionLoader old = loader;
        (object?[] variables, Delegate?[] replacements) = (old.Variables, Replacements);
        SubmissionLoader fresh = loader = old.Afresh();
        (Replacements, ScriptRuntime.IsRepeating) = ([], true);
        bool isWhole = runAll();
        ScriptRuntime.IsRepeating = false;
        if (isWhole)
        {
            lastValue = lastValue is null ? null : lastValue with { Value = ScriptRuntime.LastValue };
        }
        else
        {
            (loader, old.Variables, Replacements) = (old, variables, replacements);
        }

        if (fresh != old)
        {
            (isWhole ? old : fresh).Discard();
        }
    }

    /// <returns>The first failure, unless that run failed the first time too.</returns>
    public ScriptResult RunAgain(Range which, CancellationToken cancellation)
    {
        var outcome = new ScriptResult(Outcome.Succeeded, []);
        foreach (PastRun run in runs[which])
        {
            Delegate?[] replacements = run.IsKept ? [] : Replacements;
            ScriptRuntime.StopsAt = run.StoppedAt;
            ScriptResult result = Run(() => RunAgain(run), cancellation);
            ScriptRuntime.StopsAt = null;
            if (!run.IsKept)
            {
                Replacements = replacements;
            }

            if (result.Outcome == Outcome.Interrupted)
            {
                return result;
            }

            outcome = outcome.Succeeded && run.HasSucceeded ? result : outcome;
        }

        return outcome;
    }

    private static Delegate?[] Replacements
    {
        get => ScriptRuntime.Functions?.Replacements ?? [];
        set => ScriptRuntime.Functions?.Replacements = value;
    }

    private void RunAgain(PastRun run)
    {
        object? value = loader.Run(run.Script, run.Earlier);
        if (value is not null || run.Script.PrintsNull)
        {
            ScriptRuntime.LastValue = value;
        }
    }

    private void NoteRun(CompiledScript script, int earlier, ScriptResult result)
    {
        int? stoppedAt = result.Outcome == Outcome.Interrupted ? ScriptRuntime.Member : null;
        runs.Add(new PastRun(script, earlier, result.Succeeded, stoppedAt));
    }

    /// <param name="StoppedAt">The top-level statement in which it was stopped, and which may never end.</param>
    private sealed record PastRun(CompiledScript Script, int Earlier, bool HasSucceeded, int? StoppedAt)
    {
        public bool IsKept { get; set; } = true;
    }
}
