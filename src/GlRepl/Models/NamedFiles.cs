using GlRepl.Scripting.Storage;

namespace GlRepl.Models;

/// <summary>Finds the files that a model names, although it named them on another machine.</summary>
internal static class NamedFiles
{
    /// <summary>Where the name leads if it is taken at its word.</summary>
    public static string Literally(string name, string folder)
    {
        // To Blender two slashes mean "beside this file", and no model should make Windows call another machine.
        string path = name.Trim('"').Replace('\\', '/');
        return Path.Combine(folder, path.StartsWith("//", StringComparison.Ordinal) ? path.TrimStart('/') : path);
    }

    /// <returns>Null if there is no such file.</returns>
    public static string? Find(string name, string folder)
    {
        if (File.Exists(Literally(name, folder)))
        {
            return Literally(name, folder);
        }

        // The author's own folders come off one by one, until the bare name is left.
        const int MaxSteps = 16;
        string[] all = name.Trim('"').Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        string[] steps = [.. all.TakeLast(MaxSteps)];
        return Enumerable.Range(0, steps.Length).Select(skipped => steps[skipped..])
            .Concat(steps.TakeLast(1).Select(file => new[] { "textures", file }))
            .Select(way => way.Aggregate((string?)folder, Step))
            .FirstOrDefault(File.Exists);
    }

    private static string? Step(string? folder, string name)
    {
        if (folder is null || Path.Exists(Path.Join(folder, name)))
        {
            return folder is null ? null : Path.Join(folder, name);
        }

        try
        {
            return new DirectoryInfo(folder is "" ? "." : folder).EnumerateFileSystemInfos()
                .Where(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Select(entry => Path.Join(folder, entry.Name)).Min(StringComparer.Ordinal);
        }
        catch (Exception e) when (FileProblemException.IsFileError(e))
        {
            return null;
        }
    }
}
