using System.Text.RegularExpressions;
using GlRepl.Scripting.Sources;

namespace GlRepl.Authoring.Documents;

/// <summary>
/// The words on a fence's first line, however a site generator writes them: <c>csx fresh</c>, <c>csx,fresh</c>,
/// <c>{.csx .fresh}</c>, <c>csx title="a b" {1,3-5}</c>.
/// </summary>
internal static partial class FenceInfo
{
    /// <summary>A document has many fences of C that are no whole programs, so those to be run are marked.</summary>
    private const string Mark = "glrepl";

    // What MkDocs, Pandoc, Docusaurus and mdBook take without a value, or might be mistaken for a slip in one of ours.
    private static readonly string[] OthersWords =
    [
        "showLineNumbers", "linenums", "line-numbers", "numberLines", "live", "noInline", "editable", "noplayground",
        "noplaypen", "mdbook-runnable", "title", "file", "id", "lines", "name", "style",
    ];

    /// <returns>Our own words, and what may be slips in them; null if the fence is not for us.</returns>
    public static (Language Language, List<string> Words)? Read(string info)
    {
        string[] tokens = [.. Token().Matches(info).Select(token => token.Value)];
        bool isMarked = tokens.Any(token => token.TrimStart('.') == Mark);
        Language?[] languages = Array.ConvertAll(tokens, token => LanguageOf(token.TrimStart('.').Split(':')[0]));
        int language = Array.FindIndex(languages, found => found == Language.CSharp || (found is not null && isMarked));
        bool isClass = language > 0 && info.StartsWith('{') && tokens[language][0] == '.';
        if (language != 0 && !isClass)
        {
            return null;
        }

        List<string> words = [];
        foreach (string token in tokens.Where((token, i) => i != language && token.TrimStart('.') != Mark))
        {
            words.AddRange(Split(token).Select(word => Fence.Takes(word.TrimStart('.')) ? word.TrimStart('.') : word)
                .Select(word => word is "ignore" or "no_run" ? "skip" : word).Where(word => !IsForOthers(word)));
        }

        return (languages[language]!.Value, words);
    }

    /// <summary>Whether the line has csx as a word of its own, wherever.</summary>
    public static bool Mentions(string info) =>
        Token().Matches(info).Any(token => LanguageOf(token.Value.TrimStart('.')) == Language.CSharp);

    private static Language? LanguageOf(string word) => word.ToUpperInvariant() switch
    {
        "CSX" => Language.CSharp,
        "C" => Language.C,
        "CPP" or "C++" => Language.Cpp,
        _ => null,
    };

    // Commas part mdBook's words, and also those after expect=, overlay= and view=.
    private static IEnumerable<string> Split(string token)
    {
        string[] parts = token.Split(',');
        int next = token.AsSpan().ContainsAny('"', '\'') ? -1
            : Array.FindIndex(parts, 1, part => part.Contains('=') || Fence.Takes(part) || IsKnownToOthers(part));
        return next < 0 ? [token] : Split(string.Join(',', parts[next..])).Prepend(string.Join(',', parts[..next]));
    }

    private static bool IsKnownToOthers(string word) =>
        word is "ignore" or "no_run" || OthersWords.Contains(word.Split('=')[0]);

    private static bool IsForOthers(string word) => !Fence.Takes(word)
        && (word is ['.' or '#' or (>= '0' and <= '9'), ..] || IsKnownToOthers(word)
            || (word.Contains('=') && Fence.Meant(word) is null));

    [GeneratedRegex("""(expect|overlay|view)=[^\s{}"']+|[^\s{},=]+=("[^"]*"|'[^']*'|\{[^}]*\}|[^\s{},]*)|[^\s{},]+""")]
    private static partial Regex Token();
}
