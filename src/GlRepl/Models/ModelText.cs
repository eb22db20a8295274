using System.Globalization;
using System.Text;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;

namespace GlRepl.Models;

/// <summary>Reads the statements of an OBJ or MTL file, word by word.</summary>
internal sealed class ModelText
{
    public const int MaxBytes = 256 << 20;

    private const int MaxQuoted = 40;

    private readonly string text;
    private ReadOnlyMemory<char> rest;
    private int position, linesRead;

    /// <exception cref="FileProblemException">The file cannot be read, is too large or is not text.</exception>
    public ModelText(string path)
    {
        Path = path;
        byte[] bytes = FileProblemException.Guard("read", path, () => new FileInfo(path).Length switch
        {
            // Devices and pipes have no length either, and might never end.
            0 => [],
            > MaxBytes => throw Problem($"it is larger than {MaxBytes >> 20} MiB."),
            _ => File.ReadAllBytes(path),
        });

        // Old tools pad a file, or end it with Ctrl+Z; files that were joined have a byte-order mark inside.
        text = ScriptFile.Decode(bytes, out _).TrimEnd('\0', '\x1A').Replace('\uFEFF', ' ');
        if (text.Contains('\0'))
        {
            throw Problem("it is not a text file. LoadModel reads Wavefront OBJ: export the model as that.");
        }
    }

    public string Path { get; }

    /// <summary>The line on which the statement starts.</summary>
    public int Line { get; private set; }

    /// <summary>The statement's first word.</summary>
    public string Keyword { get; private set; } = "";

    /// <summary>The next word, which stays unread. It is empty at the statement's end, and at a comment.</summary>
    public ReadOnlySpan<char> NextWord
    {
        get
        {
            ReadOnlySpan<char> words = rest.Span;
            int end = 0;
            while (end < words.Length && !char.IsWhiteSpace(words[end]) && !StartsComment(words, end))
            {
                end++;
            }

            return words[..end];
        }
    }

    public static string Quote(ReadOnlySpan<char> word)
    {
        string shown = word.Length > MaxQuoted ? $"{word[..MaxQuoted]}..." : word.ToString();
        return $"\"{string.Concat(shown.Select(c => char.IsControl(c) ? '?' : c))}\"";
    }

    public bool MoveToNextStatement()
    {
        while (position < text.Length)
        {
            if (ScriptRuntime.Interrupted)
            {
                throw new OperationCanceledException();
            }

            Line = linesRead + 1;
            rest = ReadContinuedLine().Trim();
            if (Word() is { IsEmpty: false } keyword)
            {
                Keyword = keyword.SequenceEqual(Keyword) ? Keyword : keyword.ToString();
                return true;
            }
        }

        return false;
    }

    public ReadOnlySpan<char> Word()
    {
        ReadOnlySpan<char> word = NextWord;
        rest = rest[word.Length..].TrimStart();
        return word;
    }

    /// <summary>The rest of the statement. It may hold spaces, and a # as in 3ds Max's "Material #25".</summary>
    public string Name()
    {
        string name = $" {rest.Span} ".Replace('\t', ' ');
        int comment = name.IndexOf(" # ", StringComparison.Ordinal);
        return (comment < 0 ? name : name[..comment]).Trim();
    }

    /// <summary>Reads numbers to the statement's end, and keeps as many as fit. They may be NaN or infinite.</summary>
    /// <returns>How many were kept.</returns>
    public int Numbers(Span<float> values, int least)
    {
        int count = 0;
        for (ReadOnlySpan<char> word = Word(); !word.IsEmpty; word = Word())
        {
            float value = Parse(word) ?? throw ProblemHere($"{Quote(word)} is not a number.");
            if (count < values.Length)
            {
                values[count++] = value;
            }
        }

        return count >= least
            ? count
            : throw ProblemHere($"{Keyword} needs {Plural.Count(least, "number")}, and has {count}.");
    }

    /// <summary>Reads the next word only if it is a number.</summary>
    public float? OptionalNumber() => Parse(NextWord) is null ? null : Parse(Word());

    public FileProblemException Problem(string cause) => new($"cannot read {Path}: {cause}");

    public FileProblemException ProblemHere(string cause) => ProblemAt(Line, cause);

    public FileProblemException ProblemAt(int line, string cause) => new($"cannot read {Path}, line {line}: {cause}");

    // Microsoft's C library prints NaN as 1.#IND.
    private static bool StartsComment(ReadOnlySpan<char> words, int at) =>
        words[at] == '#' && (at == 0 || words[at - 1] != '.');

    private static float? Parse(ReadOnlySpan<char> word)
    {
        if (float.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out float value))
        {
            return value;
        }

        // An exporter that follows its user's locale writes a decimal comma. Nothing else in these files has commas.
        string other = word.ToString().ToUpperInvariant().TrimStart('-', '+');
        return other is "NAN" or "NAN(IND)" or "INF" || other.StartsWith("1.#", StringComparison.Ordinal) ? float.NaN
            : word.Count(',') == 1 && word[^1] != ',' ? Parse(word.ToString().Replace(',', '.'))
            : null;
    }

    // A comment may end in a backslash too, as a folder's name does.
    private static bool IsContinued(ReadOnlySpan<char> line) => line.EndsWith('\\') && !line.Contains('#');

    private ReadOnlyMemory<char> ReadContinuedLine()
    {
        ReadOnlyMemory<char> line = ReadLine();
        if (!IsContinued(line.Span))
        {
            return line;
        }

        var joined = new StringBuilder();
        for (; IsContinued(line.Span); line = ReadLine())
        {
            joined.Append(line[..^1]).Append(' ');
        }

        return joined.Append(line).ToString().AsMemory();
    }

    private ReadOnlyMemory<char> ReadLine()
    {
        ReadOnlyMemory<char> ahead = text.AsMemory(position);
        int length = ahead.Span.IndexOfAny('\r', '\n') is >= 0 and var end ? end : ahead.Length;

        // A file that was converted to Windows' line ends twice has two returns.
        ReadOnlySpan<char> ending = ahead.Span[length..];
        position += length + ending switch { ['\r', '\r', '\n', ..] => 3, ['\r', '\n', ..] => 2, [] => 0, _ => 1 };
        linesRead++;
        return ahead[..length].TrimEnd();
    }
}
