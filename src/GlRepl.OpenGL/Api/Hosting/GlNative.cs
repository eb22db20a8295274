using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Hosting;

/// <summary>A native entry point, as C declares it.</summary>
public sealed class GlPrototype
{
    internal GlPrototype(string name, string result, string[] parameters, GlVersion? since) =>
        (Name, Result, Parameters, Since) = (name, result, parameters, since);

    /// <summary>Such as "glBegin".</summary>
    public string Name { get; }

    /// <summary>Its type, such as "const GLubyte *".</summary>
    public string Result { get; }

    /// <summary>Their types, in order.</summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>The version that brought it; 1.1 for all that are older, and null for an extension's name.</summary>
    public GlVersion? Since { get; }
}

/// <summary>For a program that compiles C against the native entry points, and runs it.</summary>
public static unsafe class GlNative
{
    // No system maps this memory.
    private const nuint NullArea = 64 << 10;

    private static readonly ConcurrentDictionary<string, nint> Strings = new();

    /// <summary>Of every name that <see cref="GlContext.GetProcAddress"/> finds.</summary>
    public static IEnumerable<GlPrototype> Prototypes => NativeEntryPoints.Prototypes.Split('\n')
        .Select(row => row.Split('|'))
        .SelectMany(row => row[0].Split(' '), (row, name) => new GlPrototype(name, row[1], row[2..], Since(name)));

    /// <summary>
    /// Gives the bytes from a pointer argument to the end of its array, or -1 if it does not know. GL then checks that
    /// array as it does a managed one.
    /// </summary>
    public static Func<nint, long>? SizeAt { get; set; }

    /// <summary>Takes an exception that has ended a native call. Without it, the exception is printed.</summary>
    public static Action<Exception>? Failed { get; set; }

    /// <summary>The extensions that a context of this version reports.</summary>
    public static IReadOnlyList<string> ExtensionsOf(GlVersion version) => Extensions.Of(version);

    /// <summary>An address from C, which GL trusts up to the end that <see cref="SizeAt"/> gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GlPointer At(nint address) => SizeAt is null ? GlPointer.Native(address) : Measured(address);

    /// <summary>The text as UTF-8, in memory that C may keep for ever; 0 for null.</summary>
    public static nint Intern(string? text) =>
        text is null ? 0 : Strings.GetOrAdd(text, Marshal.StringToCoTaskMemUTF8);

    // An extension's name ends in its vendor's letters.
    private static GlVersion? Since(string name) =>
        name[^2..].All(char.IsAsciiLetterUpper) ? default(GlVersion?) : NameHistory.Since(name);

    private static GlPointer Measured(nint address) => (nuint)address < NullArea ? (long)address
        : SizeAt!(address) is > 0 and var size
            ? new GlPointer(null, address, size, PointerKind.Bounded, NumberType.Other)
            : GlPointer.Native(address);
}
