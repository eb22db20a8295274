namespace GlRepl.OpenGL.Core;

/// <summary>
/// The constants that a parameter accepts. The smallest values have many names, so a group may say which apply.
/// </summary>
[Shared]
internal class EnumGroup(int[] values, params string[] namesFromZero)
{
    private const int MostListed = 16;

    public IReadOnlyList<int> Values => values;

    /// <summary>Accepted too, but never suggested: see <see cref="Tolerances"/>.</summary>
    public int[] Tolerated { get; init; } = [];

    public IEnumerable<string> Names => values.Select(NameOf);

    public static int[] Range(int first, int count)
    {
        int[] range = new int[count];
        for (int i = 0; i < count; i++)
        {
            range[i] = first + i;
        }
        return range;
    }

    [MethodImpl(Jit.Inline)]
    public bool Contains(int value) => IndexOf(value) >= 0 || Tolerated.AsSpan().Contains(value);

    /// <summary>Many groups count up from their first constant, and need no search.</summary>
    [MethodImpl(Jit.Inline)]
    public int IndexOf(int value)
    {
        int guess = values.Length == 0 ? 0 : value - values[0];
        return (uint)guess < (uint)values.Length && values[guess] == value ? guess : values.AsSpan().IndexOf(value);
    }

    public string NameOf(int value) => (uint)value < namesFromZero.Length ? namesFromZero[value] : GlNames.Of(value);

    [MethodImpl(Jit.Inline)]
    public void Require(int value, string parameter)
    {
        if (!Contains(value))
        {
            throw Refusal(GL_INVALID_ENUM, value, parameter);
        }
    }

    public GlError Refusal(int code, int value, string parameter)
    {
        // A small number is more often a count or a truth value than the primitive that shares it.
        string given = value is >= 0 and <= GL_POLYGON ? $"{value}" : GlNames.Of(value);
        string? meant = GlNames.AllOf(value).Select(name => GlNames.LookAlike(name, Names))
            .FirstOrDefault(name => name is not null);
        string[] names = [.. Names];

        // The bits of Clear share their numbers with other constants.
        if (Array.Find(names, name => GlNames.AllOf(value).Contains(name.Replace("_TEST", "_BUFFER_BIT"))) is { } test)
        {
            (given, meant) = (test.Replace("_TEST", "_BUFFER_BIT"), test);
        }

        // A target's name is one letter away from a unit's, and nothing like it.
        bool isTargetForUnit = values is [GL_TEXTURE0, ..] && Enums.TextureTarget.Contains(value);
        string advice = isTargetForUnit ? "That is a target, for BindTexture. The first unit is GL_TEXTURE0. "
            : meant is null || given.Length == 1 ? "" : $"Did you mean {meant}? ";
        bool isJoined = !GlNames.AllOf(value).Any() && values.Any(one => values.Any(other => (one | other) == value));
        string accepted = names.Length == 0 ? "It takes none here"
            : names.Length == 1 ? $"It takes only {names[0]}"
            : names.Length <= MostListed ? $"It takes {string.Join(", ", names[..^1])} or {names[^1]}"
            : $"It takes {string.Join(", ", names[..(MostListed / 2)])} and {names.Length - MostListed / 2} others";
        return new GlError(code,
            $"does not accept {given} as {parameter}. "
                + advice
                + $"{(isJoined ? "Constants cannot be joined with | here: give each its own call. " : "")}{accepted}.");
    }
}
