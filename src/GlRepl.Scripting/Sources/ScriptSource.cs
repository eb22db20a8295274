namespace GlRepl.Scripting.Sources;

internal enum Language
{
    CSharp,
    C,
    Cpp,
}

/// <summary>A script's text, and where it came from.</summary>
/// <param name="Name">What messages call it; null for text typed at the prompt.</param>
/// <param name="FirstLine">The number that messages give to the text's first line.</param>
/// <param name="Path">The full path that #load and #r resolve against; null for the working folder.</param>
internal sealed record ScriptSource(string Text, string? Name = null, int FirstLine = 1, string? Path = null)
{
    public Language Language { get; init; } = LanguageOf(Path);

    /// <summary>The code page that was assumed because the file is not Unicode.</summary>
    public string? AssumedEncoding { get; init; }

    /// <summary>
    /// Stands for the file in compiled code. It is the same in every run, so cached code can hold it.
    /// </summary>
    public int FileId
    {
        get
        {
            uint hash = 2166136261; // FNV-1a
            foreach (char c in Path ?? Name ?? "")
            {
                hash = (hash ^ c) * 16777619;
            }

            return (int)(hash >> 1);
        }
    }

    public static Language LanguageOf(string? path) => System.IO.Path.GetExtension(path) switch
    {
        ".c" => Language.C,
        ".cpp" or ".cc" or ".cxx" or ".c++" or ".C" or ".CPP" => Language.Cpp,
        _ => Language.CSharp,
    };

    public SourceLocation Locate(int lineIndex) => new(Name, FirstLine + lineIndex);
}
