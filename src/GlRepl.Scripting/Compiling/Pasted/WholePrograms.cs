using System.Text.RegularExpressions;
using GlRepl.Scripting.Sources;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>Knows a whole C or C++ program, which need not be turned into C# at all.</summary>
internal static partial class WholePrograms
{
    private const string Reminder =
        "A whole C program runs as it is: save it as a.c (C++ as a.cpp) and run glrepl a.c.";

    /// <summary>Says so before a text's problems.</summary>
    public static List<Problem> Introduce(List<Problem> problems, ScriptSource source)
    {
        if (Notice(source) is { } notice)
        {
            return [notice, .. problems];
        }

        // A prompt may be given a program line by line, and then sees only how it opens and how it closes.
        int first = problems.FindIndex(problem => problem.Message is CDirectives.NeedlessLine or CDeclarations.NoMain);
        return [.. problems.Select((one, i) => i == first ? one with { Message = $"{Reminder} {one.Message}" } : one)];
    }

    /// <returns>Null unless the text includes a header and defines main.</returns>
    private static Problem? Notice(ScriptSource source)
    {
        // A script may well hold a shader, which has both.
        string code = PastedText.WithoutProse(source.Text);
        if (Include().Match(code) is not { Success: true } include || !Main().IsMatch(code))
        {
            return null;
        }

        (string language, string extension) = CPlusPlus().IsMatch(code) ? ("C++", ".cpp") : ("C", ".c");
        bool isNamed = source.Name?.EndsWith(".csx", StringComparison.OrdinalIgnoreCase) == true;
        string file = (isNamed ? Path.GetFileNameWithoutExtension(source.Name) : "a") + extension;
        string message = $"This is a whole {language} program, and it runs as it is: save it as {file} and run "
            + $"glrepl {(file.Contains(' ') ? $"\"{file}\"" : file)}. What follows is only for turning it into C#.";
        return new Problem("c-program", message, source.Locate(code.AsSpan(0, include.Index).Count('\n')));
    }

    [GeneratedRegex(@"^[ \t]*#[ \t]*include\b", RegexOptions.Multiline)]
    private static partial Regex Include();

    [GeneratedRegex(@"\b(main|WinMain)\s*\([^(){};]*\)\s*\{")]
    private static partial Regex Main();

    [GeneratedRegex(@"\w::\w|\busing\s+namespace\b|\bnullptr\b|\bclass\s+\w|#\s*include\s*<(\w+|[\w/]+\.hpp)>")]
    private static partial Regex CPlusPlus();
}
