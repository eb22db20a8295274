namespace GlRepl.Scripting.Storage;

/// <summary>Folders that only their owner may enter, for compiled code and typed history.</summary>
internal static class PrivateFolder
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    /// <returns>False if there can be no such folder, in which case the caller does without.</returns>
    public static bool TryCreate(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
            if (!OperatingSystem.IsWindows())
            {
                // Only the owner may set the mode, so this also refuses a folder that somebody else put there.
                File.SetUnixFileMode(path, OwnerOnly);
            }

            return true;
        }
        catch (Exception e) when (FileProblemException.IsFileError(e))
        {
            return false;
        }
    }
}
