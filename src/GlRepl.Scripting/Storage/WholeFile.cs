namespace GlRepl.Scripting.Storage;

/// <summary>Writes a file whole or not at all.</summary>
internal static class WholeFile
{
    /// <exception cref="FileProblemException">The file cannot be written; what was there is untouched.</exception>
    public static void Write(string path, byte[] content) => FileProblemException.Guard("write", path, () =>
    {
        string target = TargetOf(path), draft = DraftBeside(target);
        try
        {
            File.WriteAllBytes(draft, content);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }

        return target;
    });

    /// <summary>Tries what <see cref="Write"/> will need, and leaves nothing behind.</summary>
    /// <exception cref="FileProblemException">The file cannot be written.</exception>
    public static void CheckWritable(string path) => FileProblemException.Guard("write", path, () =>
    {
        string target = TargetOf(path);

        // Asking about a name that is too long throws.
        _ = new FileInfo(target).Attributes;
        using FileStream draft = File.Create(DraftBeside(target), bufferSize: 0, FileOptions.DeleteOnClose);
        draft.WriteByte(0);
        return target;
    });

    /// <summary>The same for a folder to write into, which need not exist yet.</summary>
    /// <exception cref="FileProblemException">It cannot be made, or takes no file.</exception>
    public static void CheckFolder(string folder)
    {
        try
        {
            string inside = Path.Join(Path.GetFullPath(folder), "file");
            while (Path.GetDirectoryName(inside) is { } parent && !Path.Exists(parent))
            {
                inside = parent;
            }

            CheckWritable(inside);
        }
        catch (FileProblemException e)
        {
            throw new FileProblemException($"cannot write {folder}{e.Message[e.Message.LastIndexOf(':')..]}", e);
        }
    }

    /// <summary>
    /// Whether writing there would replace anything. A pipe or a device has no length, and must not be read.
    /// </summary>
    public static bool HasContent(string path) => new FileInfo(TargetOf(path)) is { Exists: true, Length: > 0 };

    /// <exception cref="FileProblemException">Writing there would replace a source, under whatever name.</exception>
    public static void CheckSpares(string path, IEnumerable<string> sources)
    {
        if (FileProblemException.Guard("write", path, () => sources.Select(WithoutLinks).Contains(WithoutLinks(path))))
        {
            throw new FileProblemException($"cannot write {path}: it is a source of this run. Choose another name.");
        }
    }

    private static string WithoutLinks(string path) =>
        TargetOf(path) is var target && Path.GetDirectoryName(target) is { } folder
            ? Path.Join(WithoutLinks(folder), Path.GetFileName(target))
            : target;

    private static string TargetOf(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName)
            ?? file.FullName;
    }

    private static string DraftBeside(string target) =>
        Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
}
