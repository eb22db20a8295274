using GlRepl.Scripting.Rewriting;
using GlRepl.Scripting.Sources;

namespace GlRepl.Scripting.Compiling;

/// <summary>Compiles a session's submissions, each in the scope of those that were kept before it.</summary>
internal sealed class ScriptCompiler(ScriptEnvironment environment)
{
    private readonly HashSet<string> declared = [];
    private volatile CSharpCompilation? last;
    private int compiled;

    public int KeptCount { get; private set; }

    /// <param name="loads">Receives the files that #load brings in, by full path, whether or not they compile.</param>
    /// <returns>Null if the text has errors, which are then in <paramref name="problems"/>.</returns>
    public Submission? Compile(
        ScriptSource source, List<Problem> problems, Dictionary<string, ScriptSource> loads, CancellationToken cancellation)
    {
        if (ScriptLimits.Check(source) is { } refusal)
        {
            problems.Add(refusal);
            return null;
        }

        string name = $"Submission#{++compiled}";
        SyntaxTree main = ScriptSyntax.Parse(source.Text, source.Path, cancellation);
        CSharpCompilation original = Create(name, main, LoadResolver.FromDisk(environment, loads));
        ScriptSource SourceOf(SyntaxTree? tree) => tree is null || tree == main ? source : loads[tree.FilePath];

        Problem[] tooDeep =
            [.. original.SyntaxTrees.Select(tree => ScriptLimits.CheckDepth(tree, SourceOf(tree))).OfType<Problem>()];
        problems.AddRange(
            tooDeep.Length > 0
                ? tooDeep
                : CompileProblems.OfSyntax(original.GetParseDiagnostics(cancellation), SourceOf));
        if (problems.Count > 0)
        {
            return null;
        }

        Dictionary<SyntaxTree, string> rewritten = original.SyntaxTrees.ToDictionary(
            tree => tree, tree => Instrumenter.Rewrite(original, tree, SourceOf(tree), isOutermost: tree == main));
        CSharpCompilation emitted = Create(name, ScriptSyntax.ParseExactly(rewritten[main], source.Path, cancellation),
            new LoadResolver(path => rewritten.First(file => file.Key != main && file.Key.FilePath == path).Value));
        var image = new MemoryStream();

        // Success is also false when there is no code to emit, as for a lone using directive.
        if (emitted.Emit(image, cancellationToken: cancellation).Diagnostics.Any(d => d.Severity == DiagnosticSeverity.Error))
        {
            // Errors are told in terms of what the user wrote.
            (emitted, image) = (original, new MemoryStream());
            problems.AddRange(CompileProblems.OfMeaning(
                original.Emit(image, cancellationToken: cancellation).Diagnostics, SourceOf, original, environment));
            if (problems.Count > 0)
            {
                return null;
            }

            problems.Add(new Problem("unguarded", "This code runs without line tracking or a check on recursion, because "
                + "glrepl could not add them. Please report it as a bug.", source.Locate(0), GlSeverity.Warning));
        }

        problems.AddRange(original.SyntaxTrees.SelectMany(tree => CompileProblems.DoubtfulText(tree, SourceOf(tree))));
        bool printsNull = ScriptSyntax.ClosingExpression(main.GetCompilationUnitRoot(cancellation))
            is not (null or InvocationExpressionSyntax or AwaitExpressionSyntax or ConditionalAccessExpressionSyntax);
        string[] references = [.. emitted.DirectiveReferences.OfType<PortableExecutableReference>().Select(r => r.FilePath!)];
        return new Submission(original, emitted,
            new CompiledScript(name, printsNull, image.ToArray(), [.. loads.Values], references));
    }

    /// <summary>Puts what a submission declares in scope for later ones.</summary>
    public void Keep(Submission submission)
    {
        // Every name lookup walks the whole chain, so the many lines that only call GL stay out of it.
        if (submission.AffectsLaterOnes)
        {
            declared.UnionWith(submission.DeclaredNames);
            last = submission.Emitted;
            KeptCount++;
        }
    }

    public bool HidesEarlierNames(Submission submission) => declared.Overlaps(submission.DeclaredNames);

    /// <summary>The meaning of text that is still being typed. Any thread may ask.</summary>
    /// <returns>Null if it is past a limit.</returns>
    public SemanticModel? Analyse(string text)
    {
        var source = new ScriptSource(text);
        return ScriptLimits.Check(source) is null && ScriptSyntax.ParseExactly(text) is var tree
            && ScriptLimits.CheckDepth(tree, source) is null
            ? Create("Typing", tree, LoadResolver.FromDisk(environment, [])).GetSemanticModel(tree)
            : null;
    }

    private CSharpCompilation Create(string name, SyntaxTree tree, LoadResolver loads)
    {
        CSharpCompilation alone = CSharpCompilation.CreateScriptCompilation(name.Replace('#', '-'), tree, references: null,
            environment.Prelude.Options.WithScriptClassName(name).WithSourceReferenceResolver(loads), returnType: typeof(object));

        // Given the previous submission directly, Roslyn would check all of it for errors again, however large it is.
        return alone.WithScriptCompilationInfo(
            alone.ScriptCompilationInfo!.WithPreviousScriptCompilation(last ?? environment.Prelude));
    }
}
