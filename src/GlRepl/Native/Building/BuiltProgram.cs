using System.Globalization;
using System.Text.RegularExpressions;

namespace GlRepl.Native.Building;

/// <param name="Files">The full paths of its sources and its own headers.</param>
/// <param name="HasVoidMain">Whether main's result is to be ignored.</param>
internal sealed partial record BuiltProgram(byte[] Library, IReadOnlyCollection<string> Files, bool HasVoidMain)
{
    /// <summary>Asks addr2line, which comes with the linker, where an instruction is written.</summary>
    /// <returns>Null if that is not known, or is not in the program's own files.</returns>
    public (string File, int Line)? LineAt(nuint offset)
    {
        if (Tool.Find("addr2line") is not { } tool)
        {
            return null;
        }

        string copy = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(copy, Library);
            return Place().Matches(tool.Run(["-i", "-e", copy, $"0x{offset:X}"], CancellationToken.None).Output)
                .Select(place => (File: Path.GetFullPath(place.Groups[1].Value), Line: place.Groups[2].Value))
                .Where(place => Files.Contains(place.File))
                .Select(place => ((string, int)?)(place.File, int.Parse(place.Line, CultureInfo.InvariantCulture)))
                .FirstOrDefault();
        }
        finally
        {
            File.Delete(copy);
        }
    }

    [GeneratedRegex(@"^(.+):([1-9]\d*)", RegexOptions.Multiline)]
    private static partial Regex Place();
}
