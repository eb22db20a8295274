using System.Runtime.InteropServices;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;

namespace GlRepl.Native.Running;

/// <summary>Turns what __FILE__ and __LINE__ gave into the positions that scripts have.</summary>
internal sealed class SiteNames(SourceMap sources)
{
    private readonly Dictionary<nint, int> ids = [];

    public long PositionOf(nint file, int line) => file == 0 ? 0 : SourceMap.Position(
        ids.TryGetValue(file, out int id) ? id : ids[file] = SourceOf(Marshal.PtrToStringUTF8(file)!).FileId, line);

    /// <summary>A header is read only once a call in it needs its line.</summary>
    public ScriptSource SourceOf(string name)
    {
        string path = Path.GetFullPath(name);
        if (sources.All.FirstOrDefault(source => source.Name == name || source.Path == path) is { } known)
        {
            return known;
        }

        ScriptSource header = Read(path) ?? new ScriptSource("", name);
        sources.Add(header);
        return header;
    }

    public static ScriptSource? Read(string fullPath)
    {
        try
        {
            return ScriptFile.ReadLoaded(fullPath) with { Language = Language.C };
        }
        catch (FileProblemException)
        {
            return null;
        }
    }
}
