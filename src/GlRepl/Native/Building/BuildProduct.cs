using System.Text.RegularExpressions;
using GlRepl.Scripting.Storage;

namespace GlRepl.Native.Building;

/// <summary>What one run of the compiler gave.</summary>
/// <param name="Content">The object file or the library; null if it failed.</param>
/// <param name="Files">The full paths of what it read, but for our headers and the system's.</param>
internal sealed partial record BuildProduct(byte[]? Content, string Messages, string[] Files)
{
    /// <summary>Takes it from the cache, unless one of its files has changed.</summary>
    public static BuildProduct Cached(CacheFolder? cache, string key, Func<BuildProduct> make)
    {
        if (cache?.Find(key, Decode) is { } found)
        {
            return found;
        }

        DateTime start = DateTime.UtcNow.AddMilliseconds(-10);
        BuildProduct product = make();

        // A file that was saved meanwhile may not be the one that was compiled.
        if (product.Content is not null && product.Files.All(path => File.GetLastWriteTimeUtc(path) < start))
        {
            cache?.Store(key, product.Encode);
        }

        return product;
    }

    /// <summary>The files that a rule for make depends on, as -MMD writes it.</summary>
    public static IEnumerable<string> DependenciesIn(string rule) => RuleWord().Matches(rule).Skip(1)
        .Select(word => RuleEscape().Replace(word.Value, ""));

    private static BuildProduct? Decode(BinaryReader reader)
    {
        var files = new string[reader.ReadInt32()];
        foreach (ref string file in files.AsSpan())
        {
            file = reader.ReadString();
            if (reader.ReadString() != CacheFolder.HashFile(file))
            {
                return null;
            }
        }

        return new BuildProduct(reader.ReadBytes(reader.ReadInt32()), reader.ReadString(), files);
    }

    private void Encode(BinaryWriter writer)
    {
        writer.Write(Files.Length);
        foreach (string file in Files)
        {
            writer.Write(file);
            writer.Write(CacheFolder.HashFile(file));
        }

        writer.Write(Content!.Length);
        writer.Write(Content);
        writer.Write(Messages);
    }

    [GeneratedRegex(@"(?:\\[^\n]|[^\s\\])+")]
    private static partial Regex RuleWord();

    [GeneratedRegex(@"\\(?=[ \t#:])|\$(?=\$)")]
    private static partial Regex RuleEscape();
}
