using System.Text.RegularExpressions;
using GlRepl.Scripting.Sources;

namespace GlRepl.Controls;

/// <summary>Names for a list of GL's constants. A number may have several: 1 is GL_ONE and GL_LINES.</summary>
internal static partial class ConstantNames
{
    /// <summary>As the script wrote them, if it has these side by side; otherwise their best-known names.</summary>
    public static string[] Of(int[] constants, SourceMap sources)
    {
        foreach (ScriptSource source in sources.All)
        {
            string[] names = [.. Constant().Matches(source.Text).Select(found => found.Value)];
            int at = Array.ConvertAll(names, ValueOf).AsSpan().IndexOf(Array.ConvertAll(constants, one => (long)one));
            if (at >= 0)
            {
                return names[at..(at + constants.Length)];
            }
        }

        return Array.ConvertAll(constants, constant => ((GlEnum)constant).ToString());
    }

    private static long ValueOf(string name) =>
        typeof(GlConstants).GetField(name)?.GetRawConstantValue() is int value ? value : long.MinValue;

    [GeneratedRegex(@"\bGL(U|UT)?_\w+")]
    private static partial Regex Constant();
}
