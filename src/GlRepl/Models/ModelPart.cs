using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Globals;

/// <summary>The triangles, lines or points of a model that have the same group and material.</summary>
public sealed class ModelPart
{
    internal ModelPart(string name, int mode, int first, int count, ModelMaterial material) =>
        (Name, Mode, First, Count, Material) = (name, mode, first, count, material);

    /// <summary>That of its group, or else of its object; empty if it has neither.</summary>
    public string Name { get; }

    /// <summary>GL_TRIANGLES, GL_LINES or GL_POINTS.</summary>
    public GlEnum Mode { get; }

    /// <summary>Where it starts in the model's Indices, LineIndices or PointIndices, counted in indices.</summary>
    public int First { get; }

    /// <summary>How many indices it has.</summary>
    public int Count { get; }

    /// <summary>Its material, which is plain grey if the files give it none.</summary>
    public ModelMaterial Material { get; }

    internal bool HasTexCoords { get; init; }

    internal LoadedModel Model { get; set; } = null!;

    /// <summary>Draws this part alone, as the model's Draw would.</summary>
    public void Draw(bool materials = true) => Model.Drawer.Draw([this], materials);

    /// <summary>Such as "wheel: 96 triangles of rubber".</summary>
    public override string ToString() =>
        (Name == "" ? "" : $"{Name}: ") + Amount(Mode, Count) + (Material.Name == "" ? "" : $" of {Material.Name}");

    internal static string Amount(int mode, int indices) => mode switch
    {
        GL_TRIANGLES => Plural.Count(indices / 3, "triangle"),
        GL_LINES => Plural.Count(indices / 2, "line"),
        _ => Plural.Count(indices, "point"),
    };
}
