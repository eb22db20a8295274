using System.Globalization;
using System.Text.RegularExpressions;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>The C# for C's declarations of arrays.</summary>
internal static partial class CArrayDeclarations
{
    private const int MaxZerosShown = 16;

    private const string TypePattern =
        @"\b(?<static>static\s+)?(const\s+)?(?<unsigned>unsigned\s+)?(?<type>[A-Za-z_]\w*)";

    /// <param name="line">The code of one line.</param>
    /// <param name="onward">The code from that line's start on, where the values are.</param>
    public static string? Explain(string line, ReadOnlySpan<char> onward, string earlier)
    {
        if (Several().Match(line) is { Success: true } several && IsType(several)
            && PastedText.Items(several.Groups["names"].Value).Select(name => Declarator().Match(name)).ToArray()
                is [_, _, ..] names
            && names.All(name => name.Success) && names.Any(name => name.Groups["size"].Success || IsPointer(name)))
        {
            string declarations = string.Join(' ', names.Select(name => Declare(several, name)));
            return $"In C# the brackets follow the type, so each of these needs its own. Write {declarations}";
        }

        return Array().Matches(line).FirstOrDefault(IsType) is { } array
            ? ForArray(array, onward[(array.Index + array.Length)..], earlier)
            : null;
    }

    private static bool IsType(Match declaration) =>
        (SyntaxFacts.GetKeywordKind(declaration.Groups["type"].Value) is var kind
            && (kind == SyntaxKind.None || SyntaxFacts.IsPredefinedType(kind)))
        && declaration.Groups["type"].Value is not ("await" or "when" or "select" or "where");

    private static bool IsPointer(Match declarator) => declarator.Groups["star"].Success;

    private static string TypeOf(Match declaration) => declaration.Groups["unsigned"].Success
        ? CDeclarations.UnsignedType(declaration.Groups["type"].Value)
        : declaration.Groups["type"].Value;

    private static string Static(Match declaration) => declaration.Groups["static"].Success ? "static " : "";

    private static string[] SizesOf(Match array) => [.. array.Groups["size"].Captures.Select(s => s.Value.Trim())];

    private static string Ranked(string type, string[] sizes) => $"{type}[{new string(',', sizes.Length - 1)}]";

    private static string Empty(string type, string[] sizes) => $"new {type}[{string.Join(", ", sizes)}]";

    private static string Declare(Match declaration, Match declarator)
    {
        (string type, string name) = (TypeOf(declaration), declarator.Groups["name"].Value);
        string[] sizes = SizesOf(declarator);
        string value = declarator.Groups["value"].Success ? $" = {declarator.Groups["value"].Value}" : "";
        return Static(declaration) + (sizes.Length > 0
            ? $"{Ranked(type, sizes)} {name}{(value == "" ? $" = {Empty(type, sizes)}" : value)};"
            : $"{(IsPointer(declarator) ? CPointers.InPlaceOf(type) : type)} {name}{value};");
    }

    private static string ForArray(Match array, ReadOnlySpan<char> after, string earlier)
    {
        (string type, string name, string[] sizes) = (TypeOf(array), array.Groups["name"].Value, SizesOf(array));
        bool hasValues = array.Groups["values"].Success, isParameter = array.Groups["parameter"].Success;
        if (type == "char" && !IsPointer(array) && sizes.Length == 1 && after.TrimStart() is not ['{', ..])
        {
            string text = hasValues ? " = \"…\";" : isParameter ? "." : " = \"\";";
            return $"In C# text is a string. Write {Static(array)}string {name}{text}";
        }

        type = IsPointer(array) ? CPointers.InPlaceOf(type) : type;
        string start = $"In C# the brackets follow the type. Write {Static(array)}{Ranked(type, sizes)} {name}";
        string indices = string.Join(", ", "ijklmn".Take(sizes.Length));
        string indexing = sizes.Length == 1 ? "" : $" Index it as {name}[{indices}].";
        if (!hasValues)
        {
            return start + (isParameter || sizes.Contains("") ? "." : $" = {Empty(type, sizes)};") + indexing;
        }

        List<string> values = after.TrimStart() is ['{', .. var list] ? PastedText.Items(list) : ["…"];
        if (!sizes.Contains("") && values is [] or ["0" or "0.0" or "0.0f" or "{0}" or "{ 0 }"])
        {
            return $"{start} = {Empty(type, sizes)};{indexing}";
        }

        string suffixes = type is "float" or "GLfloat" or "GLclampf" && values.Exists(UnmarkedFraction().IsMatch)
            ? " Put an f after each number that has a point."
            : "";
        return sizes.Length == 1
            ? $"{start} = {Padded(values, type, sizes[0], earlier)};{suffixes}"
            : $"{start} = {{ … }};{suffixes}{Shortfall(values, sizes, earlier)}{indexing}{Jagged(type, name, sizes)}";
    }

    // C fills an array up to its size with zeros. C# makes it as long as its values.
    private static string Padded(List<string> values, string type, string size, string earlier)
    {
        int? missing = size == "" ? 0 : ValueOf(size, earlier) - values.Count;
        string given = Quoting.Brief(string.Join(", ", values));
        return missing switch
        {
            <= 0 => "{ … }",
            <= MaxZerosShown when !values[0].StartsWith('{') =>
                $"{{ {given}{string.Concat(Enumerable.Repeat(", 0", missing.Value))} }}",
            _ => $"[{given}, .. new {type}[{size} - {values.Count}]]",
        };
    }

    private static string Shortfall(List<string> values, string[] sizes, string earlier) =>
        IsWhole(values, sizes, earlier)
            ? ""
            : " Give each row braces of its own, and write out the zeros that C would add.";

    private static bool IsWhole(List<string> values, string[] sizes, string earlier) =>
        !(values.Count < ValueOf(sizes[0], earlier)) && (sizes.Length == 1 || values.TrueForAll(
            row => row is ['{', .. var inner] && IsWhole(PastedText.Items(inner), sizes[1..], earlier)));

    private static string Jagged(string type, string name, string[] sizes) => sizes.Length == 2
        ? $" If GL gets only single rows, as in glVertex3fv({name}[i]), write {type}[][] {name} = [[…], […]];"
        : "";

    private static int? ValueOf(string size, string earlier)
    {
        string digits = size is [>= 'A', ..] && size.All(c => char.IsAsciiLetterOrDigit(c) || c == '_')
            ? Regex.Match(earlier, $@"(#\s*define\s+{size}\s+|\bint\s+{size}\s*=\s*)(\d+)\s*(;|\n)").Groups[2].Value
            : size;
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
    }

    [GeneratedRegex(TypePattern + @"((?<=char|void|float|double|int|GL[a-z]+)\s*(?<star>\*)\s*|\s+)"
        + @"(?<name>[A-Za-z_]\w*)(\s*\[(?<size>[^\[\]]*)\])+\s*((?<values>=)|(?<parameter>\)|,(?=[^(]*\)))|[;,]|$)")]
    private static partial Regex Array();

    [GeneratedRegex(@"^\s*" + TypePattern + @"\s+(?<names>[^;]+);")]
    private static partial Regex Several();

    [GeneratedRegex(@"^(?<star>\*\s*)?(?<name>[A-Za-z_]\w*)(\s*\[(?<size>[^\[\]]*)\])*(\s*=\s*(?<value>.+))?$")]
    private static partial Regex Declarator();

    [GeneratedRegex(@"(\d\.|\.\d)\d*(?![\dfF])")]
    private static partial Regex UnmarkedFraction();
}
