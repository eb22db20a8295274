using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using GlRepl.Scripting.Compiling;

namespace GlRepl.Scripting.Running;

/// <summary>Loads and runs one session's compiled submissions, and holds their variables.</summary>
internal sealed class SubmissionLoader : AssemblyLoadContext
{
    private readonly List<string> references = [];
    private readonly Dictionary<byte[], Func<object?[], Task<object?>>> factories = [];

    public SubmissionLoader(bool isCollectible = false)
        : base(isCollectible)
    {
        Resolving += (_, name) => LoadReference(name);
        ResolvingUnmanagedDll += (_, name) => LoadNative(name);
    }

    /// <summary>Roslyn keeps slot 0 for a host object, and each submission stores itself in another.</summary>
    public object?[] Variables { get; set; } = new object?[2];

    public object? Run(CompiledScript script, int earlierSubmissions)
    {
        references.AddRange(script.References.Except(references).ToArray());
        if (script.Image.Length == 0)
        {
            return null;
        }

        if (Variables.Length < earlierSubmissions + 2)
        {
            Variables = [.. Variables, .. new object?[earlierSubmissions + 2]];
        }

        if (!factories.TryGetValue(script.Image, out Func<object?[], Task<object?>>? factory))
        {
            factories[script.Image] = factory = LoadFromStream(new MemoryStream(script.Image))
                .GetType(script.TypeName, throwOnError: true)!
                .GetMethod("<Factory>")!
                .CreateDelegate<Func<object?[], Task<object?>>>();
        }

        return factory(Variables).GetAwaiter().GetResult();
    }

    /// <summary>
    /// A loader in which the same submissions start with no variables. It is this one, unless they have static
    /// variables, which only loading again initialises again.
    /// </summary>
    public SubmissionLoader Afresh()
    {
        if (factories.Values.SelectMany(factory => factory.Method.Module.GetTypes()).Any(HasStaticVariables))
        {
            return new SubmissionLoader(isCollectible: true);
        }

        ReleaseVariables();
        return this;
    }

    /// <summary>For a loader that another has replaced.</summary>
    public void Discard()
    {
        ReleaseVariables();
        factories.Clear();
        StaticData.Release(this);
        if (IsCollectible)
        {
            Unload();
        }
    }

    /// <summary>The value of a top-level variable.</summary>
    public object? Read(string typeName, string variable)
    {
        const BindingFlags any =
            BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        object? owner = Array.Find(Variables, submission => submission?.GetType().Name == typeName);
        return owner?.GetType().GetField(variable, any)?.GetValue(owner);
    }

    public void ReleaseVariables() => Variables = new object?[2];

    // The compiler's own types start with '<', and only cache what never changes.
    private static bool HasStaticVariables(Type type) => !type.Name.StartsWith('<') && type
        .GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic).Any(field => !field.IsLiteral);

    private static string? AssemblyNameOf(string path)
    {
        try
        {
            return AssemblyName.GetAssemblyName(path).Name;
        }
        catch (BadImageFormatException)
        {
            // A package's native library.
            return null;
        }
    }

    private nint LoadNative(string name)
    {
        string[] spellings = [name, $"{name}.dll", $"{name}.so", $"lib{name}.so", $"{name}.dylib", $"lib{name}.dylib"];
        string? path =
            references.Find(file => spellings.Contains(Path.GetFileName(file)) && AssemblyNameOf(file) is null);
        return path is null ? 0 : NativeLibrary.Load(path);
    }

    // What #r named, or something that it needs from its own folder. Read as bytes, so the file can be rebuilt.
    private Assembly? LoadReference(AssemblyName name)
    {
        string? path = references.Find(file => AssemblyNameOf(file) == name.Name)
            ?? references.Select(file => Path.Join(Path.GetDirectoryName(file), name.Name + ".dll"))
                .FirstOrDefault(File.Exists);
        return path is null ? null : LoadFromStream(new MemoryStream(File.ReadAllBytes(path)));
    }
}
