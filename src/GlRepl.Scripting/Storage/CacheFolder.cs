using System.Security.Cryptography;
using System.Text;

namespace GlRepl.Scripting.Storage;

/// <summary>
/// What has been compiled, on disk. An entry is named for a hash of its key, and ends with a hash of itself. Any
/// failure is a miss.
/// </summary>
internal sealed class CacheFolder(string folder, long maxBytes = CacheFolder.MaxBytes)
{
    public const long MaxBytes = 64 << 20;
    private const int MaxEntries = 500;

    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public static string HashFile(string path) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)));

    /// <param name="decode">Gives null if the entry is out of date.</param>
    public T? Find<T>(string key, Func<BinaryReader, T?> decode) where T : class
    {
        try
        {
            string path = Path.Join(folder, Hash(key));
            if (!PrivateFolder.TryCreate(folder) || !File.Exists(path) || File.ReadAllBytes(path) is not { } entry
                || !IsWhole(entry) || decode(new BinaryReader(new MemoryStream(entry))) is not { } found)
            {
                return null;
            }

            File.SetLastWriteTimeUtc(path, DateTime.UtcNow);
            return found;
        }
        catch (Exception e) when (FileProblemException.IsFileError(e))
        {
            return null;
        }
    }

    public void Store(string key, Action<BinaryWriter> encode)
    {
        try
        {
            if (PrivateFolder.TryCreate(folder))
            {
                using var bytes = new MemoryStream();
                using var writer = new BinaryWriter(bytes);
                encode(writer);
                writer.Write(SHA256.HashData(bytes.ToArray()));
                WholeFile.Write(Path.Join(folder, Hash(key)), bytes.ToArray());
                DropLeastRecentlyUsed();
            }
        }
        catch (Exception e) when (FileProblemException.IsFileError(e))
        {
            // The code still runs; it is only compiled again next time.
        }
    }

    private static bool IsWhole(byte[] entry) => entry.Length - SHA256.HashSizeInBytes is > 0 and var length
        && entry.AsSpan(length).SequenceEqual(SHA256.HashData(entry.AsSpan(0, length)));

    private void DropLeastRecentlyUsed()
    {
        long bytes = 0;
        int entries = 0;
        foreach (FileInfo file in new DirectoryInfo(folder).GetFiles().OrderByDescending(f => f.LastWriteTimeUtc))
        {
            if ((bytes += file.Length) > maxBytes || ++entries > MaxEntries)
            {
                file.Delete();
            }
        }
    }
}
