using GlRepl.Scripting.Compiling;
using GlRepl.Scripting.Live;
using GlRepl.Scripting.Printing;
using GlRepl.Scripting.Rewriting;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Saving;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;

namespace GlRepl.Scripting;

/// <summary>
/// One session's C#: evaluates texts in order, each seeing the variables, functions and types of those before. A new
/// engine costs next to nothing. Scripts note their position in a static, so only one may run at a time in a process.
/// </summary>
/// <param name="takesSeveral">
/// False if it will be given only one text, whose functions then need not be replaceable.
/// </param>
internal sealed partial class ScriptEngine(ScriptEnvironment environment, bool takesSeveral = true)
{
    private readonly HashSet<string> files = [];
    private SubmissionLoader loader = new();
    private ScriptCompiler? compiler;
    private Transcript? transcript;
    private LastValue? lastValue;
    private bool isAlone, ended;

    public SourceMap Sources { get; } = new();

    public ScriptCompiler Compiler => LazyInitializer.EnsureInitialized(ref compiler, () =>
        new ScriptCompiler(environment) { Functions = takesSeveral ? new() : null, IsOutlived = !isAlone });

    public Transcript Transcript => transcript ??= new Transcript();

    /// <summary>The full paths of what #load and #r have brought in.</summary>
    public IReadOnlyCollection<string> Files => files;

    /// <summary>The statement that is running.</summary>
    public SourceLocation Location => Sources.Locate(ScriptRuntime.At);

    /// <summary>The variables, functions and types that can be named, oldest first.</summary>
    public IEnumerable<DeclaredName> Declarations =>
        Compiler.Scope.Visible.Select(symbol => new DeclaredName(symbol, loader, Transcript.Inputs));

    /// <param name="isLive">
    /// Whether what the text declares again takes the place of the old, and does not just hide it.
    /// </param>
    public ScriptResult Evaluate(ScriptSource source, bool isLive = false, CancellationToken cancellation = default)
    {
        Sources.Add(source);
        return Submit(WithLastValue(source, cancellation), source.Locate(0), isLive, cancellation);
    }

    /// <summary>Enters earlier code again, so that it uses the declarations that are now in force.</summary>
    public ScriptResult Repeat(ScriptSource code, CancellationToken cancellation) =>
        Submit(code, start: null, isLive: true, cancellation);

    /// <param name="callbacks">For each routine that has set a callback, where it was last called.</param>
    public StaleUses StaleUses(IReadOnlyDictionary<string, SourceLocation> callbacks) =>
        new(Transcript.Inputs, Compiler.Scope, Compiler.Functions!, callbacks);

    /// <summary>
    /// Evaluates the only text of this engine's life, which therefore needs no compiler if it is cached.
    /// </summary>
    public ScriptResult EvaluateAlone(ScriptSource source, ScriptCache? cache, CancellationToken cancellation = default)
    {
        if (compiler is not null || ended)
        {
            throw new InvalidOperationException("The engine has been used.");
        }

        try
        {
            isAlone = true;
            Sources.Add(source);
            return cache?.Find(source, environment) is { } script
                ? Execute(script, 0, [], cancellation).Result
                : CompileAndStore(source, cache, cancellation);
        }
        finally
        {
            ended = true;
        }
    }

    /// <summary>
    /// Runs code that calls into a script, such as a callback, with the protection that a script has.
    /// </summary>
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
    public void ReleaseVariables()
    {
        loader.ReleaseVariables();
        ScriptRuntime.ForgetAnswers();
        (ScriptRuntime.Functions, ScriptRuntime.LastValue, lastValue) = (null, null, null);
        if (!isAlone)
        {
            StaticData.Release();
        }
    }

    private static ScriptResult Interrupted(SourceLocation location) =>
        new(Outcome.Interrupted, [new Problem("interrupted", "Stopped.", location)]);

    /// <param name="start">Where it began, if it can be taken back.</param>
    private ScriptResult Submit(
        ScriptSource source, SourceLocation? start, bool isLive, CancellationToken cancellation) =>
        Compile(source, isLive, (submission, warnings) =>
        {
            HashSet<string> redeclared =
                [.. submission.DeclaredNames.Where(Compiler.Scope.Has), .. submission.Reassigned];
            (ScriptResult result, object? value) = (null!, null);
            bool RunAndJudge()
            {
                (result, value) = Execute(submission.Script, Compiler.KeptCount, warnings, cancellation);

                // After a failure its variables are worth a look, but not at the price of earlier ones of the same
                // name.
                return result.Succeeded || !Compiler.Scope.IsHiddenBy(submission);
            }

            ScriptRuntime.Functions = Compiler.Functions;
            bool isKept = Compiler.Functions?.Run(submission, RunAndJudge) ?? RunAndJudge();
            runs[^1].IsKept = isKept;
            if (isKept)
            {
                Compiler.Keep(submission);
            }

            var input = new PastInput(submission, source)
            {
                FailedMember = result.Succeeded || value is not null ? null : ScriptRuntime.Member,
                HasThrown = result.Outcome == Outcome.Threw && ExceptionTrail.IsCatchable(result.Problems[^1]),
                IsKept = isKept,
            };
            Transcript.Add(input, start);
            lastValue = result.Value is not null && input.ClosingExpression is not null
                ? new LastValue(value, input)
                : lastValue;
            return isKept && redeclared.Count > 0
                ? result with { Redeclared = new(redeclared, submission.Reassigned) }
                : result;
        }, cancellation);

    private ScriptSource WithLastValue(ScriptSource source, CancellationToken cancellation)
    {
        if (lastValue is not { Origin: var origin } || source.Path is not null
            || LastValue.UsesIn(source.Text, Compiler) is not [_, ..] uses)
        {
            return source;
        }

        ScriptRuntime.LastValue = lastValue.Value;
        string name = Enumerable.Range(1, int.MaxValue).Select(n => $"_{n}").First(free =>
            !source.Text.Contains(free, StringComparison.Ordinal)
                && !Transcript.Inputs.Any(past => past.Names.Contains(free))
            && !Compiler.Scope.Has(free));
        foreach (string type in lastValue.Types.TakeWhile(_ => origin.Result is null))
        {
            var declaration =
                new ScriptSource($"var {name} = ({type}){Instrumenter.Runtime}.{nameof(ScriptRuntime.LastValue)};");
            Compile(declaration, isLive: false, (submission, warnings) =>
            {
                ScriptResult result = Execute(submission.Script, Compiler.KeptCount, warnings, cancellation).Result;
                if (result.Succeeded)
                {
                    Compiler.Keep(submission);
                    origin.Result = (name, type == "dynamic");
                }

                return result;
            }, cancellation);
        }

        return origin.Result is { } variable
            ? source with { Text = LastValue.Replace(source.Text, uses, variable.Name) }
            : source;
    }

    private ScriptResult CompileAndStore(ScriptSource source, ScriptCache? cache, CancellationToken cancellation) =>
        Compile(source, isLive: false, (submission, warnings) =>
        {
            if (warnings.Count == 0 && !submission.Script.HasFloatingPackage)
            {
                cache?.Store(source, environment, submission.Script);
            }

            return Execute(submission.Script, 0, warnings, cancellation).Result;
        }, cancellation);

    private ScriptResult Compile(
        ScriptSource source, bool isLive, Func<Submission, List<Problem>, ScriptResult> then,
        CancellationToken cancellation)
    {
        if (ended)
        {
            throw new InvalidOperationException($"Nothing can follow {nameof(EvaluateAlone)}.");
        }

        List<Problem> problems = [];
        Dictionary<string, ScriptSource> loads = [];
        Submission? submission;
        try
        {
            submission = Compiler.Compile(source, problems, loads, cancellation, isLive);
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

    private (ScriptResult Result, object? Value) Execute(
        CompiledScript script, int earlier, List<Problem> warnings, CancellationToken cancellation)
    {
        Remember(script.Loads);
        files.UnionWith(script.References);
        (object? value, string? printed) = (null, null);
        ScriptResult result = Run(() =>
        {
            value = loader.Run(script, earlier);
            printed = value is not null || script.PrintsNull ? ValuePrinter.Print(value) : null;
        }, cancellation);
        NoteRun(script, earlier, result);
        Problem[] problems = [.. warnings, .. result.Problems];
        return (result with { Problems = problems, Value = printed, Uncalled = script.Uncalled }, value);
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
