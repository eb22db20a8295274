using System.Text;
using System.Text.Unicode;
using GlRepl.Scripting.Storage;

namespace GlRepl.Scripting.Sources;

/// <summary>The one place that reads scripts, however an editor saved them.</summary>
internal static class ScriptFile
{
    /// <exception cref="FileProblemException">The file cannot be read, is too large or is not text.</exception>
    public static ScriptSource Read(string path, string? name = null)
    {
        byte[] bytes = FileProblemException.Guard("read", path, () => ReadBounded(path));
        string text = Decode(bytes, out string? assumed);
        if (text.Contains('\0'))
        {
            throw new FileProblemException($"cannot read {path}: it is not a text file.");
        }

        return new ScriptSource(text, name ?? path, Path: Path.GetFullPath(path)) { AssumedEncoding = assumed };
    }

    /// <summary>Reads a file that another one loads, and names it as briefly as the working folder allows.</summary>
    public static ScriptSource ReadLoaded(string fullPath)
    {
        string relative = Path.GetRelativePath(".", fullPath);
        return Read(fullPath, relative.StartsWith("..", StringComparison.Ordinal) ? fullPath : relative);
    }

    // Pipes and devices have no length to check beforehand.
    private static byte[] ReadBounded(string path)
    {
        using FileStream file = File.OpenRead(path);
        using var bytes = new MemoryStream();
        Span<byte> block = stackalloc byte[16384];
        for (int count; (count = file.Read(block)) > 0;)
        {
            bytes.Write(block[..count]);
            if (bytes.Length > ScriptLimits.MaxLength)
            {
                throw new IOException(ScriptLimits.TooLong);
            }
        }

        return bytes.ToArray();
    }

    public static string Decode(byte[] bytes, out string? assumed)
    {
        assumed = null;
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, _, _, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, _, _, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        if (encoding == Encoding.UTF8 && !Utf8.IsValid(bytes))
        {
            // Code page 0 is the system's own on Windows, and absent elsewhere.
            EncodingProvider pages = CodePagesEncodingProvider.Instance;
            encoding = pages.GetEncoding(0) ?? pages.GetEncoding(1252)!;
            assumed = encoding.WebName;
        }

        return encoding.GetString(bytes).TrimStart('\uFEFF');
    }
}
