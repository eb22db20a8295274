using GlRepl.Scripting.Compiling;
using GlRepl.Scripting.Printing;
using GlRepl.Scripting.Rewriting;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;

namespace GlRepl.Scripting;

/// <summary>
/// One session's C#: evaluates texts in order, each seeing the variables, functions and types of those before. A new
/// engine costs next to nothing. Scripts note their position in a static, so only one may run at a time in a process.
/// </summary>
internal sealed class ScriptEngine(ScriptEnvironment environment)
{
    private readonly SubmissionLoader loader = new();
    private readonly HashSet<string> files = [];
    private ScriptCompiler? compiler;
    private Transcript? transcript;
    private bool ended;

    public SourceMap Sources { get; } = new();

    public ScriptCompiler Compiler => LazyInitializer.EnsureInitialized(ref compiler, () => new ScriptCompiler(environment));

    public Transcript Transcript => transcript ??= new Transcript();

    /// <summary>The full paths of what #load and #r have brought in.</summary>
    public IReadOnlyCollection<string> Files => files;

    /// <summary>The statement that is running.</summary>
    public SourceLocation Location => Sources.Locate(ScriptRuntime.At);

    public ScriptResult Evaluate(ScriptSource source, CancellationToken cancellation = default) =>
        Compile(source, (submission, problems) =>
        {
            ScriptResult result = Execute(submission.Script, Compiler.KeptCount, problems, cancellation);

            // After a failure its variables are worth a look, but not at the price of earlier ones of the same name.
            bool kept = result.Succeeded || !Compiler.HidesEarlierNames(submission);
            if (kept)
            {
                Compiler.Keep(submission);
            }

            Transcript.Add(submission, source.Locate(0), result.Succeeded ? null : ScriptRuntime.Member, kept);
            return result;
        }, cancellation);

    /// <summary>Evaluates the only text of this engine's life, which therefore needs no compiler if it is cached.</summary>
    public ScriptResult EvaluateAlone(ScriptSource source, ScriptCache cache, CancellationToken cancellation = default)
    {
        if (compiler is not null || ended)
        {
            throw new InvalidOperationException("The engine has been used.");
        }

        try
        {
            if (cache.Find(source, environment) is not { } script)
            {
                return CompileAndStore(source, cache, cancellation);
            }

            Sources.Add(source);
            return Execute(script, 0, [], cancellation);
        }
        finally
        {
            ended = true;
        }
    }

    /// <summary>Runs code that calls into a script, such as a callback, with the protection that a script has.</summary>
    public ScriptResult Run(Action code, CancellationToken cancellation = default)
    {
        try
        {
            Interruptible.Run(code, cancellation);
            return new ScriptResult(Outcome.Succeeded, []);
        }
        catch (Exception e)
        {
            Problem problem = ExceptionTrail.Describe(e, Sources);
            return cancellation.IsCancellationRequested
                ? Interrupted(problem.Location)
                : new ScriptResult(Outcome.Threw, [problem]);
        }
    }

    /// <summary>Loaded code stays for the life of the process, and would keep the scripts' data with it.</summary>
    public void ReleaseVariables() => loader.ReleaseVariables();

    private static ScriptResult Interrupted(SourceLocation location) =>
        new(Outcome.Interrupted, [new Problem("interrupted", "Stopped.", location)]);

    private ScriptResult CompileAndStore(ScriptSource source, ScriptCache cache, CancellationToken cancellation) =>
        Compile(source, (submission, warnings) =>
        {
            if (warnings.Count == 0)
            {
                cache.Store(source, environment, submission.Script);
            }

            return Execute(submission.Script, 0, warnings, cancellation);
        }, cancellation);

    private ScriptResult Compile(
        ScriptSource source, Func<Submission, List<Problem>, ScriptResult> then, CancellationToken cancellation)
    {
        if (ended)
        {
            throw new InvalidOperationException($"Nothing can follow {nameof(EvaluateAlone)}.");
        }

        Sources.Add(source);
        List<Problem> problems = [];
        Dictionary<string, ScriptSource> loads = [];
        Submission? submission;
        try
        {
            submission = Compiler.Compile(source, problems, loads, cancellation);
        }
        catch (OperationCanceledException)
        {
            return Interrupted(source.Locate(0));
        }

        if (submission is not null)
        {
            return then(submission, problems);
        }

        Remember(loads.Values);
        return new ScriptResult(Outcome.Rejected, problems);
    }

    private ScriptResult Execute(CompiledScript script, int earlier, List<Problem> warnings, CancellationToken cancellation)
    {
        Remember(script.Loads);
        files.UnionWith(script.References);
        string? printed = null;
        ScriptResult result = Run(() =>
        {
            object? value = loader.Run(script, earlier);
            printed = value is not null || script.PrintsNull ? ValuePrinter.Print(value) : null;
        }, cancellation);
        return new ScriptResult(result.Outcome, [.. warnings, .. result.Problems], printed);
    }

    private void Remember(IEnumerable<ScriptSource> loads)
    {
        foreach (ScriptSource load in loads)
        {
            Sources.Add(load);
            files.Add(load.Path!);
        }
    }
}
