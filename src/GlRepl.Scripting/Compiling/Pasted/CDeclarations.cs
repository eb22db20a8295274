using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace GlRepl.Scripting.Compiling.Pasted;

/// <summary>
/// The C# for the lines of a text in C that do not parse. It reads text, because the tree of such a line is rubble.
/// </summary>
internal sealed partial class CDeclarations(SyntaxTree tree)
{
    public const string NoMain = "A script has no main function. "
        + "Put its statements, less any return, at the end of the script, and call glutInit() with no arguments.";

    public const string NoPrototypes =
        "C# needs no prototypes: a function may be called before it is written. Delete the line that has no body.";

    public const string KeyAsInt = "Declare the key as an int. Then both numbers and characters can be its cases.";

    private const int MaxLineExamined = 500;

    private readonly string code = PastedText.WithoutProse(tree.GetText().ToString());

    public static string UnsignedType(string type) =>
        type switch { "char" => "byte", "short" => "ushort", "long" => "ulong", _ => "uint" };

    /// <returns>Null if the error's line has nothing of C's that is known here.</returns>
    public string? Explain(Diagnostic error)
    {
        int start = error.Location.SourceSpan.Start;
        if (tree.GetRoot().FindToken(start) is { Text: "static", Parent: LocalDeclarationStatementSyntax local })
        {
            // A static function sees only what is static.
            bool staysStatic = local.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.Modifiers
                .Any(SyntaxKind.StaticKeyword) == true;
            return "C# has no static local variables. Declare it before the function, "
                + (staysStatic ? "and keep the word static." : "without static.");
        }

        TextLine place = tree.GetText().Lines.GetLineFromPosition(start);
        string line = code.Substring(place.Start, Math.Min(place.Span.Length, MaxLineExamined));
        return line.TrimStart().StartsWith('#')
            ? CDirectives.Explain(DirectiveAt(place), code[..place.Start])
            : ForDeclaration(line.Trim())
                ?? CArrayDeclarations.Explain(line, code.AsSpan(place.Start), code[..place.Start])
                ?? ForWords(line.Trim())
                ?? (IsBetweenStrings(start) ? "C# does not join strings unasked. Put + between them." : null);
    }

    private bool IsBetweenStrings(int position) =>
        code.AsSpan(0, position).TrimEnd() is [.., '"'] && code.AsSpan(position).TrimStart() is ['"', ..];

    private static string? ForDeclaration(string line) =>
        UsingNamespace().IsMatch(line) ? CDirectives.NeedlessLine
        : Typedef().Match(line) is { Success: true } typedef ? ForTypedef(typedef)
        : Main().IsMatch(line) ? NoMain
        : Prototype().IsMatch(line) ? NoPrototypes
        : Enumeration().Match(line) is { Success: true } enumeration ? ForEnumeration(enumeration)
        : Text().Match(line) is { Success: true } text
            ? $"In C# text is a string. Write string {text.Groups["name"]} = …; with + between its parts."
        : ConstPointer().Match(line) is { Success: true } pointer
            ? $"{CPointers.ForPointerType(pointer.Groups["type"].Value)} Leave out const."
        : null;

    private static string? ForWords(string line) =>
        VoidParameters().Match(line) is { Success: true } function
            ? $"In C# a function without parameters is {function.Groups["name"]}(), with no void in the brackets."
                + (line.Contains("GLvoid", StringComparison.Ordinal) ? " Elsewhere, write void for GLvoid." : "")
        : Key().IsMatch(line) ? $"C# has no 'unsigned char'. {KeyAsInt}"
        : Unsigned().Match(line) is { Success: true } unsigned
            ? $"C# has no '{unsigned.Value}'. Write {UnsignedType(unsigned.Groups["type"].Value)}."
        : CallbackCast().Match(line) is { Success: true } cast
            ? $"A function is passed as it is. Leave out {cast.Value.Trim()}."
        : Needless().Match(line) is { Success: true } word ? $"C# has no use for it here. Leave out {word.Value}."
        : BarePoint().Match(line) is { Success: true } number
            ? $"In C# a digit must follow the point. {Quoting.Replace(number.Value, number.Result("${whole}.0${f}"))}"
        : Octal().Match(line) is { Success: true } octal
            ? "C# has no octal escapes. "
                + Quoting.Replace(octal.Value, $"'\\x{Convert.ToInt32(octal.Groups["digits"].Value, 8):x2}'")
        : Keyword().Match(line) is { Success: true } keyword
            ? $"{keyword.Groups["name"]} is a keyword of C#. Write @{keyword.Groups["name"]} wherever it is a name."
        : null;

    private static string ForTypedef(Match typedef) => typedef.Groups["name"].Success
        ? typedef.Result("C# has no typedef. Write using ${name} = ${type}; as the script's first line.")
        : "C# has no typedef. Name the type at its start, as in struct Point { public float x, y; }, "
            + "or for an enum write const int A = 0, B = 1;";

    private static string ForEnumeration(Match enumeration)
    {
        List<string> names = PastedText.Items(enumeration.Groups["names"].Value);
        IEnumerable<string> constants = names.Select((name, i) => name.Contains('=') ? name
            : names.Take(i).Any(earlier => earlier.Contains('=')) ? $"{name} = {names[i - 1].Split('=')[0].Trim()} + 1"
            : $"{name} = {i}");
        return enumeration.Groups["end"].Success
            ? $"In C# these are constants. Write const int {string.Join(", ", constants)};"
            : "In C# these are constants. Write them as in const int A = 0, B = 1;";
    }

    private string DirectiveAt(TextLine first)
    {
        SourceText text = tree.GetText();
        int last = first.LineNumber;
        while (last + 1 < text.Lines.Count && text.Lines[last].ToString().TrimEnd().EndsWith('\\'))
        {
            last++;
        }

        string whole = text.ToString(TextSpan.FromBounds(first.Start, text.Lines[last].End));
        string directive = Continuation().Replace(PastedText.WithoutComments(whole), " ").Trim();
        return directive[..Math.Min(directive.Length, MaxLineExamined)];
    }

    [GeneratedRegex(@"[ \t]*\\[ \t]*\r?\n\s*")]
    private static partial Regex Continuation();

    [GeneratedRegex(@"^using\s+namespace\b")]
    private static partial Regex UsingNamespace();

    [GeneratedRegex(@"\b(GL)?char\s*\*\s*(const\s+)?(?<name>\w+)\s*=")]
    private static partial Regex Text();

    [GeneratedRegex(@"^const\s+(?<type>\w+)\s*\*\s*\w+\s*;")]
    private static partial Regex ConstPointer();

    [GeneratedRegex(@"^typedef\s+((?<type>float|double|int|short|long)\s+(?<name>\w+)\s*;)?")]
    private static partial Regex Typedef();

    [GeneratedRegex(@"\bmain\s*\(\s*(int\s+\w+\s*,\s*(const\s+)?char\b|void\s*\))")]
    private static partial Regex Main();

    [GeneratedRegex(@"^((static|extern)\s+)?(void|GL\w+|int|float|double)\s+\w+\s*\([\w\s,*\[\]]*\)\s*;$")]
    private static partial Regex Prototype();

    [GeneratedRegex(@"^enum\s*(\{(?<names>[^}]*)(?<end>\})?|$)")]
    private static partial Regex Enumeration();

    [GeneratedRegex(@"\b(?<name>\w+)\s*\(\s*(GL)?void\s*\)(?!\s*\w)")]
    private static partial Regex VoidParameters();

    [GeneratedRegex(@"\(\s*unsigned\s+char\s+\w+\s*,\s*(GL)?int\s+\w+\s*,\s*(GL)?int\s+\w+\s*\)")]
    private static partial Regex Key();

    [GeneratedRegex(@"\bunsigned(\s+(?<type>char|short|int|long)\b)?(?=[\s)*])")]
    private static partial Regex Unsigned();

    [GeneratedRegex(@"\(\s*(GL)?void\s*\(\s*(\w+\s*)?\*\s*\)\s*\([^()]*\)\s*\)")]
    private static partial Regex CallbackCast();

    [GeneratedRegex(@"\(\s*void\s*\)(?=\s*\w)|\b(register|inline|CALLBACK|(GL|GLUT)?APIENTRY|GLUTCALLBACK)\b(?=\s+\w|$)"
        + @"|(?<=[(,]\s*)const(?=\s+\w)|\bstruct(?=\s+\w+[\s*]+\w+\s*[;,=)\[])|(?<=\blong\s+)(long|int)\b")]
    private static partial Regex Needless();

    [GeneratedRegex(@"(?<![\w.])(?<whole>\d+)\.(?<f>[fF])?(?![\w.])")]
    private static partial Regex BarePoint();

    [GeneratedRegex(@"'\\(?<digits>[0-7]{2,3})'")]
    private static partial Regex Octal();

    [GeneratedRegex(@"\b(int|float|double|char|GL[a-z]+)[\s*\[\]]+(\w+\s*,\s*)*"
        + @"(?<name>base|string|object|params|in|out|ref|fixed|event|checked|lock|is|as|decimal|byte)\s*[;,=)]")]
    private static partial Regex Keyword();
}
