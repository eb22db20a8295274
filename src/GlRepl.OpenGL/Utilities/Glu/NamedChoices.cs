namespace GlRepl.OpenGL.Utilities;

/// <summary>
/// The GLU or GLUT constants that a parameter accepts. <see cref="EnumGroup"/> knows only GL's names.
/// </summary>
internal sealed class NamedChoices(params (int Value, string Name)[] choices)
{
    public static string Spell(int value) =>
        value is >= 0 and <= GL_POLYGON or >= GLU_SMOOTH ? $"{value}" : GlNames.Of(value);

    public int Require(int value, string parameter)
    {
        foreach ((int choice, _) in choices)
        {
            if (choice == value)
            {
                return value;
            }
        }
        string others = string.Join(", ", choices[..^1].Select(choice => choice.Name));
        string lead = others == "" ? "only" : $"{others} or";
        throw GlError.Enum($"does not accept {Spell(value)} as {parameter}. It takes {lead} {choices[^1].Name}.");
    }
}
