using GlRepl.Scripting.Storage;
using GlRepl.Sessions.Output;

namespace GlRepl.CommandLine;

/// <summary>The example scripts that are installed beside the program.</summary>
internal sealed class Examples(string folder)
{
    public string List()
    {
        int width = Console.IsOutputRedirected || Console.WindowWidth == 0 ? int.MaxValue : Console.WindowWidth;
        IEnumerable<(string, string)> rows =
            Scripts().Select(path => (Path.GetFileNameWithoutExtension(path), Summary(path)));
        return TextLayout.Table(rows, width)
            + "\n\nRun one with: glrepl examples run NAME\nCopy them all with: glrepl examples copy [FOLDER]";
    }

    public string Find(string name)
    {
        string[] scripts = Scripts();
        string[] matches =
            [.. scripts.Where(path => Path.GetFileName(path).Contains(name, StringComparison.OrdinalIgnoreCase))];
        return Array.Find(scripts, path => Path.GetFileNameWithoutExtension(path) == name) ?? matches switch
        {
            [var only] => only,
            [] => throw new FileProblemException($"there is no example '{name}'. glrepl examples lists them."),
            _ => throw new FileProblemException(
                $"'{name}' could be {string.Join(" or ", matches.Select(Path.GetFileNameWithoutExtension))}."),
        };
    }

    /// <returns>What was done, in words.</returns>
    public string CopyTo(string destination)
    {
        int copied = 0, kept = 0;
        foreach (string file in Files("*", SearchOption.AllDirectories))
        {
            string target = Path.Join(destination, Path.GetRelativePath(folder, file));
            if (File.Exists(target))
            {
                kept++;
                continue;
            }

            FileProblemException.Guard("write", target,
                () => Directory.CreateDirectory(Path.GetDirectoryName(target)!));
            WholeFile.Write(target, File.ReadAllBytes(file));
            copied++;
        }

        return $"Files copied to {destination}: {copied}."
            + (kept > 0 ? $" Already there, and left as they are: {kept}." : "");
    }

    private string[] Scripts() => [.. Files("*", SearchOption.TopDirectoryOnly)
        .Where(path => Path.GetExtension(path) is ".csx" or ".frag" or ".c").Order(StringComparer.Ordinal)];

    private string[] Files(string pattern, SearchOption depth) => Directory.Exists(folder)
        ? Directory.GetFiles(folder, pattern, depth)
        : throw new FileProblemException($"this installation has no examples: {folder} is missing.");

    // The first sentence of the opening comment.
    private static string Summary(string path) => string.Join(' ', File.ReadLines(path)
        .TakeWhile(line => line.StartsWith("//", StringComparison.Ordinal)).Select(line => line.TrimStart('/', ' ')))
        .Split(". ")[0].TrimEnd('.');
}
