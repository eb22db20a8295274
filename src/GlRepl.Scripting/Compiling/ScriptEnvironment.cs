using System.Reflection;
using System.Runtime.InteropServices;
using GlRepl.Scripting.Packages;
using GlRepl.Scripting.Rewriting;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Sources;

namespace GlRepl.Scripting.Compiling;

/// <summary>
/// What every script can see without asking. Sessions share one, and with it the compiler's warm state.
/// </summary>
internal sealed class ScriptEnvironment
{
    private static readonly string[] Framework =
    [
        "netstandard", "System.Private.CoreLib", "System.Runtime", "System.Collections",
        "System.Collections.Concurrent", "System.Collections.Immutable", "System.Console", "System.Linq",
        "System.Linq.Expressions", "System.Memory", "System.Numerics.Vectors", "System.Runtime.InteropServices",
        "System.Runtime.Numerics", "System.Text.RegularExpressions", "System.Threading",
        "System.Threading.Tasks.Parallel", "Microsoft.CSharp",
    ];

    private readonly Assembly[] referenced;
    private readonly string preludeText;
    private readonly Lock gate = new();
    private volatile bool warm;

    // An object, so that a run from the cache can load this class without loading Roslyn.
    private object? prelude;

    /// <param name="usings">Using directives, as C#.</param>
    public ScriptEnvironment(string usings, params Assembly[] assemblies)
    {
        referenced = [.. assemblies, typeof(ScriptRuntime).Assembly];
        preludeText = $"{usings} using {Instrumenter.Runtime} = {typeof(ScriptRuntime).FullName};";
    }

    /// <summary>Changes whenever code compiled earlier might no longer fit.</summary>
    public string Identity =>
        $"{Environment.Version} {preludeText} "
        + string.Join(' ', referenced.Select(a => a.ManifestModule.ModuleVersionId));

    /// <summary>Gives the types whose static members the usings bring in. It is asked only after an error.</summary>
    public Func<Type[]> GlobalTypes { get; init; } = () => [];

    /// <summary>The C spellings of GL's, GLU's and GLUT's functions and constants, and a script's helpers.</summary>
    public HashSet<string> GlobalNames => field ??= [.. GlobalTypes()
        .SelectMany(type => type.GetMembers(BindingFlags.Public | BindingFlags.Static)).Select(member => member.Name)];

    /// <summary>
    /// False until <see cref="WarmUp"/> has finished; before that, a question to the compiler takes a second.
    /// </summary>
    public bool IsWarm => warm;

    /// <summary>The submission before the first: it has the references and usings, and no code.</summary>
    public CSharpCompilation Prelude
    {
        get
        {
            lock (gate)
            {
                return (CSharpCompilation)(prelude ??= CreatePrelude());
            }
        }
    }

    /// <summary>
    /// Compiles typical lines and throws them away, so that the user's first one finds the compiler loaded.
    /// </summary>
    public void WarmUp(params string[] samples)
    {
        var compiler = new ScriptCompiler(this) { Functions = new(), IsOutlived = true };
        foreach (string sample in samples)
        {
            if (compiler.Compile(new ScriptSource(sample), [], [], CancellationToken.None) is { } submission)
            {
                compiler.Functions.Run(submission, () => true);
                compiler.Keep(submission);
            }
        }

        warm = true;
    }

    /// <summary>Compiles a whole script and throws it away. One that names packages is taken on trust.</summary>
    public Problem? FirstErrorIn(string script)
    {
        List<Problem> problems = [];
        var compiler = new ScriptCompiler(this);
        bool needsPackages = compiler.Analyse(script)?.Compilation is CSharpCompilation parsed
            && SessionPackages.DirectivesIn(parsed).Any();
        return needsPackages
            || compiler.Compile(new ScriptSource(script), problems, [], CancellationToken.None) is not null
            ? null
            : problems[0];
    }

    private CSharpCompilation CreatePrelude()
    {
        IEnumerable<MetadataReference> references = Framework
            .Select(name => Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), name + ".dll"))
            .Concat(referenced.Select(assembly => assembly.Location))
            .Select(path => AssemblyMetadata.CreateFromFile(path).GetReference(filePath: path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, scriptClassName: "Prelude",
            optimizationLevel: OptimizationLevel.Release, allowUnsafe: true, warningLevel: 0, concurrentBuild: false,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default,
            metadataReferenceResolver: new ReferenceResolver());
        return CSharpCompilation.CreateScriptCompilation(
            "prelude", ScriptSyntax.ParseExactly(preludeText), references, options);
    }
}
