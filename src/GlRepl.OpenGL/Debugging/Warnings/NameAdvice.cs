namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// What to say of a name that looks like one of GL's, GLU's or GLUT's, but that the compiler does not know.
/// </summary>
internal static class NameAdvice
{
    /// <summary>Null if there is nothing useful to say.</summary>
    /// <param name="name">In its C spelling, such as glVertex3f or GL_LINES.</param>
    /// <param name="known">The functions and constants that exist.</param>
    /// <param name="spell">From a C spelling to the way that the user is writing names.</param>
    public static string? For(string name, IReadOnlyCollection<string> known, Func<string, string> spell)
    {
        string plain = name.EndsWith("ARB", StringComparison.Ordinal) || name.EndsWith("EXT", StringComparison.Ordinal)
            ? name[..^3].TrimEnd('_') : name;
        if (plain != name && known.Contains(plain))
        {
            return $"It is part of OpenGL under the name {spell(plain)}.";
        }
        if (NameHistory.Origin(plain) is { } origin)
        {
            return $"It belongs to {origin}, and GlRepl has OpenGL {GlVersion.Latest}.";
        }

        // Such as glVertex or glColor3, which need their count and type.
        string[] variants = [.. known.Where(other => other.Length - name.Length is >= 1 and <= 2
            && other.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            && other[^1] is 'f' or 'i' && other[name.Length..^1].All(char.IsAsciiDigit)).GroupBy(other =>
            other[..^1]).Select(forms => forms.Order(StringComparer.Ordinal).First())];
        string? cased = known.FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase));
        string[] meant = cased is not null ? [cased]
            : variants.Length > 0 ? variants : [.. Closest(name, known)];
        return meant.Length > 0
            ? $"Did you mean {string.Join(" or ", meant.Order(StringComparer.Ordinal).Select(spell))}?"
            : null;
    }

    private static IEnumerable<string> Closest(string name, IEnumerable<string> known)
    {
        // Two letters that changed places are one slip.
        IEnumerable<string> swaps = Enumerable.Range(0, Math.Max(0, name.Length - 1)).Select(i =>
            $"{name[..i]}{name[i + 1]}{name[i]}{name[(i + 2)..]}");
        string? best = swaps.FirstOrDefault(known.Contains) ?? GlNames.LookAlike(name, known)
            ?? (name.StartsWith("gl", StringComparison.Ordinal)
                ? known.Where(other => other == $"glu{name[2..]}" || other == $"glut{name[2..]}").FirstOrDefault()
                : null);
        return best is null ? [] : [best];
    }
}
