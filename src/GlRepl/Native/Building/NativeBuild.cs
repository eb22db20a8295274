using System.Runtime.ExceptionServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using GlRepl.Native.Binding;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;

namespace GlRepl.Native.Building;

/// <summary>
/// Compiles each source and links them as a shared library, in a temporary folder. Each step has its own entry in the
/// cache, so a save compiles only the files that it has changed.
/// </summary>
internal sealed partial class NativeBuild(Host host, CacheFolder? cache, CancellationToken cancellation) : IDisposable
{
    // C++ refuses a main that returns void, but not another function that the linker takes for it.
    private const string RenamedMain =
        """-Dmain(...)=glrepl_void_main(__VA_ARGS__) __asm__("main"); void glrepl_void_main(__VA_ARGS__)""";

    private static readonly string OwnVersion =
        $"{typeof(GlContext).Module.ModuleVersionId} {typeof(NativeBuild).Module.ModuleVersionId}";

    private readonly string folder = FileProblemException.Guard(
        "write", Path.GetTempPath(), () => Directory.CreateTempSubdirectory("glrepl-").FullName);

    private readonly Lock gate = new();

    private string Headers => Path.Join(folder, "include");

    /// <exception cref="Scripting.Running.ProblemException">It cannot be built; the compiler has said why.</exception>
    public BuiltProgram Run(ScriptSource[] given)
    {
        ScriptSource[] sources = [.. given.Where(IsCompiled)];
        Dictionary<Language, CCompiler> compilers = sources.Select(source => source.Language).DefaultIfEmpty(Language.C)
            .Distinct().ToDictionary(language => language, language => new CCompiler(language));
        BuildProduct[] units = InParallel(sources.Length, i => Compile(compilers[sources[i].Language], sources[i], i));

        HashSet<string> files = [.. given.Select(source => source.Path!), .. units.SelectMany(unit => unit.Files)];
        foreach (string file in files)
        {
            host.Session.NoteReading(file);
        }

        byte[][] objects = Require("compile", units);
        byte[] library = Require("link", [Link(compilers[compilers.Keys.Max()], objects)])[0];
        return new BuiltProgram(library, files, sources.Any(HasVoidMain));
    }

    /// <returns>The file's path, which lasts as long as the build.</returns>
    public string Write(string name, byte[] content)
    {
        string path = Path.Join(folder, name);
        WholeFile.Write(path, content);
        return path;
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    // A header may come with a wildcard. A loader's own source would not compile against our header, and has no work.
    private static bool IsCompiled(ScriptSource source) => source.Language != Language.CSharp
        && !(LoaderName().IsMatch(Path.GetFileName(source.Path!)) && LoaderCode().IsMatch(source.Text));

    private static bool HasVoidMain(ScriptSource source) => VoidMain().IsMatch(CLiterals.Without(source.Text));

    private static BuildProduct[] InParallel(int count, Func<int, BuildProduct> make)
    {
        var products = new BuildProduct[count];
        try
        {
            var cores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, count, cores, i => products[i] = make(i));
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerException!);
        }

        return products;
    }

    private byte[][] Require(string step, BuildProduct[] products)
    {
        foreach (BuildProduct product in products.Where(product => product.Messages.Length > 0))
        {
            host.Terminal.WriteError(product.Messages);
        }

        return Array.Find(products, product => product.Content is null) is { } failed
            ? throw BuildFailure.Of(step, failed.Messages, host.Session.Engine.Sources)
            : [.. products.Select(product => product.Content!)];
    }

    private BuildProduct Compile(CCompiler compiler, ScriptSource source, int number)
    {
        string key = string.Join('\0', OwnVersion, compiler.Identity, source.Locate(0), source.Text);
        return BuildProduct.Cached(cache, key, () =>
        {
            string[] renaming = source.Language == Language.Cpp && HasVoidMain(source) ? [RenamedMain] : [];
            string[] rule = ["-MMD", "-MT", "object", "-MF", Path.Join(folder, $"{number}.o.d")];
            string[] arguments = [.. compiler.CompileFlags, .. renaming, .. rule, "-c", .. InputOf(source, compiler)];
            BuildProduct usual = Make(compiler, $"{number}.o", arguments);
            if (usual.Content is not null && !usual.Messages.Contains("glrepl_", StringComparison.Ordinal))
            {
                return usual;
            }

            // What the compiler says about our macros is hard to read, and they may be all that is wrong.
            BuildProduct plain = Make(compiler, $"{number}.o", [$"-D{CHeaders.Plain}", .. arguments]);
            string note = $"{source.Name} uses a GL function's name for something of its own, so messages about its "
                + "calls cannot give their lines.";
            return (usual.Content, plain.Content) switch
            {
                (null, null) => plain,
                (null, _) => plain with { Messages = $"{plain.Messages}\n{note}".TrimStart() },
                (_, null) => usual,
                _ => usual with { Messages = plain.Messages },
            };
        });
    }

    private string[] InputOf(ScriptSource source, CCompiler compiler)
    {
        if (ScriptSource.LanguageOf(source.Path) != Language.CSharp)
        {
            // The compiler takes these for an option, and for a file of options.
            string path = source.Name is ['-' or '@', ..] ? source.Path! : source.Name!;
            return ["-x", source.Language == Language.Cpp ? "c++" : "c", path];
        }

        // A fence is part of a document.
        static string Escaped(byte unit) => $"\\{Convert.ToString(unit, 8)}";
        string name = string.Concat(Encoding.UTF8.GetBytes(source.Name!).Select(Escaped));
        string text = $"#line {source.FirstLine} \"{name}\"\n{source.Text}\n";
        return ["-iquote", Path.GetDirectoryName(source.Path)!, Write($"fence{compiler.Extension}", text)];
    }

    private BuildProduct Link(CCompiler compiler, byte[][] objects)
    {
        string[] flags = [.. compiler.LinkFlags];
        IEnumerable<string> hashes = objects.Select(content => Convert.ToHexString(SHA256.HashData(content)));
        return BuildProduct.Cached(cache, string.Join('\0', [OwnVersion, compiler.Identity, .. flags, .. hashes]), () =>
        {
            const string Script = "constructors.ld";
            string[] script = OperatingSystem.IsLinux() ? ["-T", Write(Script, CHeaders.Template(Script))] : [];
            string runtime = Write($"runtime{compiler.Extension}", CStubs.RuntimeFor(objects));
            IEnumerable<string> files = objects.Select((content, i) => Write($"{i}.o", content));
            return Make(compiler, "linked.so", [.. files, runtime, .. flags, .. script]);
        });
    }

    private string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    // Our headers come first, so that they win over a project's own copies.
    private BuildProduct Make(CCompiler compiler, string name, string[] arguments)
    {
        lock (gate)
        {
            if (!Directory.Exists(Headers))
            {
                CHeaders.WriteTo(Headers);
            }
        }

        string output = Path.Join(folder, name), rule = $"{output}.d";
        (bool succeeded, string messages) =
            compiler.Tool.Run(["-I", Headers, .. arguments, "-o", output], cancellation);
        IEnumerable<string> files = BuildProduct.DependenciesIn(File.Exists(rule) ? File.ReadAllText(rule) : "")
            .Select(Path.GetFullPath).Where(path => !path.StartsWith(folder, StringComparison.Ordinal));
        messages = messages.Replace($"{Headers}/", "", StringComparison.Ordinal)
            .Replace($"{folder}/", "", StringComparison.Ordinal);
        byte[]? content = succeeded && File.Exists(output) ? File.ReadAllBytes(output) : null;
        return new BuildProduct(content, messages, [.. files]);
    }

    [GeneratedRegex(@"^(glad|gl|glew)\.c(pp)?$")]
    private static partial Regex LoaderName();

    [GeneratedRegex(@"\b(int|GLenum)( GLEWAPIENTRY)? (gladLoadGL\w*|glewInit) ?\(")]
    private static partial Regex LoaderCode();

    [GeneratedRegex(@"\bvoid\s+main\s*\(")]
    private static partial Regex VoidMain();
}
