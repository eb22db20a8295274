using System.Text.RegularExpressions;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;

namespace GlRepl.Authoring.Watching;

/// <summary>
/// The files that a run has used. They are polled by name, because change notifications lose track of a file that is
/// replaced or linked, and never come on shared folders.
/// </summary>
internal sealed partial class WatchedFiles
{
    // An editor empties a file, or moves it away, before it writes the new one.
    private const int PollsForAGap = 12;

    private readonly Dictionary<string, (Stamp Used, Stamp Latest)> files = [];
    private int quietPolls;

    /// <summary>Call it before reading the file, so that no save falls between the two.</summary>
    public bool Add(string path)
    {
        Stamp stamp = Stamp.Of(path);
        return files.TryAdd(Path.GetFullPath(path), (stamp, stamp));
    }

    public bool Has(string path) => files.ContainsKey(Path.GetFullPath(path));

    /// <summary>
    /// Adds what #load, #r and #include name too, whether or not it exists yet, or the text compiles.
    /// </summary>
    public void AddScript(string path)
    {
        if (!Add(path))
        {
            return;
        }

        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        foreach (Match directive in Directive().Matches(TextOf(path)))
        {
            string named = Path.Combine(folder, directive.Groups[2].Value.Replace('\\', '/'));
            if (directive.Groups[1].Value != "r")
            {
                AddScript(named);
            }
            else
            {
                Add(named);
            }
        }
    }

    /// <returns>A file that has changed, once all have stopped changing; otherwise null.</returns>
    public string? Poll()
    {
        string? changed = null;
        bool hasGap = false;
        quietPolls++;
        foreach ((string path, (Stamp used, Stamp latest)) in files.ToArray())
        {
            Stamp now = Stamp.Of(path);
            files[path] = (used, now);
            quietPolls = now == latest ? quietPolls : 0;
            changed = now == used ? changed : path;
            hasGap |= now != used && now.Length == 0;
        }

        return quietPolls >= (hasGap ? PollsForAGap : 1) ? changed : null;
    }

    // The run reports a file that cannot be read.
    private static string TextOf(string path)
    {
        try
        {
            return ScriptFile.Read(path).Text;
        }
        catch (FileProblemException)
        {
            return "";
        }
    }

    [GeneratedRegex("""^[ \t>]*#[ \t]*(load|r|include)[ \t]*"([^"\r\n]+)["]""", RegexOptions.Multiline)]
    private static partial Regex Directive();

    private readonly record struct Stamp(DateTime Written, long Length)
    {
        public static Stamp Of(string path)
        {
            try
            {
                var file = new FileInfo(path);
                file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
                return file.Exists ? new Stamp(file.LastWriteTimeUtc, file.Length) : default;
            }
            catch (Exception e) when (FileProblemException.IsFileError(e))
            {
                return default;
            }
        }
    }
}
