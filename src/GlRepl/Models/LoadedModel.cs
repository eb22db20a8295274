using System.Globalization;
using System.Numerics;
using GlRepl.Models;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Globals;

/// <summary>A model from an OBJ file, laid out as GL wants it.</summary>
public sealed class LoadedModel
{
    private readonly string name;
    private readonly ModelPart[] parts;
    private (Vector3 Min, Vector3 Max, float Radius)? bounds;

    internal LoadedModel(GlContext gl, string name, ModelPart[] parts, bool hasTexCoords, bool hasColors)
    {
        (this.name, this.parts) = (name, parts);
        int afterTexCoord = hasTexCoords ? 2 * sizeof(float) : 0;
        TexCoordOffset = hasTexCoords ? 0 : -1;
        ColorOffset = hasColors ? afterTexCoord : -1;
        NormalOffset = afterTexCoord + (hasColors ? 4 * sizeof(float) : 0);
        Materials = [.. parts.Select(part => part.Material).Distinct()];
        Array.ForEach(parts, part => part.Model = this);
        Drawer = new ModelDrawer(gl, this);
    }

    /// <summary>One record for each vertex, laid out as Format says.</summary>
    public float[] Vertices { get; internal init; } = [];

    /// <summary>Three for each triangle, for DrawElements with GL_UNSIGNED_INT.</summary>
    public uint[] Indices { get; internal init; } = [];

    /// <summary>Two for each line that the file has. Most have none.</summary>
    public uint[] LineIndices { get; internal init; } = [];

    /// <summary>One for each point that the file has. Most have none.</summary>
    public uint[] PointIndices { get; internal init; } = [];

    /// <summary>For InterleavedArrays: GL_N3F_V3F, with T2F and C4F before that if the file has them.</summary>
    public GlEnum Format => (TexCoordOffset >= 0, ColorOffset >= 0) switch
    {
        (false, false) => GL_N3F_V3F,
        (true, false) => GL_T2F_N3F_V3F,
        (false, true) => GL_C4F_N3F_V3F,
        (true, true) => GL_T2F_C4F_N3F_V3F,
    };

    /// <summary>The bytes of one record.</summary>
    public int Stride => PositionOffset + 3 * sizeof(float);

    /// <summary>Where a record has its position, of 3 floats, in bytes.</summary>
    public int PositionOffset => NormalOffset + 3 * sizeof(float);

    /// <summary>Where a record has its normal, of 3 floats, in bytes.</summary>
    public int NormalOffset { get; }

    /// <summary>Where a record has its texture coordinate, of 2 floats, in bytes; -1 if it has none.</summary>
    public int TexCoordOffset { get; }

    /// <summary>Where a record has its colour, of 4 floats, in bytes; -1 if it has none.</summary>
    public int ColorOffset { get; }

    /// <summary>How many records there are.</summary>
    public int VertexCount => Vertices.Length / (Stride / sizeof(float));

    /// <summary>The least x, y and z.</summary>
    public Vector3 Min => Bounds.Min;

    /// <summary>The greatest x, y and z.</summary>
    public Vector3 Max => Bounds.Max;

    /// <summary>Half way from Min to Max.</summary>
    public Vector3 Center => Min / 2 + Max / 2;

    /// <summary>The distance from Center to the furthest vertex.</summary>
    public float Radius => Bounds.Radius;

    /// <summary>In the file's order.</summary>
    public IReadOnlyList<ModelPart> Parts => parts;

    /// <summary>Those that the parts use.</summary>
    public IReadOnlyList<ModelMaterial> Materials { get; }

    internal ModelDrawer Drawer { get; }

    /// <summary>What a shader samples in a part with no texture; 0 if no part has one.</summary>
    internal uint WhiteTexture { get; set; }

    private (Vector3 Min, Vector3 Max, float Radius) Bounds => bounds ??= Measure();

    /// <summary>Draws it, with fixed function or with the program in use, and leaves GL's state as it was.</summary>
    /// <param name="materials">If false, the colour, material and texture that GL has are used.</param>
    public void Draw(bool materials = true) => Drawer.Draw(parts, materials);

    /// <summary>Moves and scales the vertices so that they just fit in a sphere around the origin.</summary>
    /// <returns>This model, as in LoadModel("a.obj").Fit().</returns>
    public LoadedModel Fit(double radius = 1)
    {
        if (!(radius > 0 && float.IsFinite((float)radius)))
        {
            throw new ArgumentException($"Fit needs a radius above 0, not {radius}.");
        }

        bounds = Measure();
        (Vector3 center, float scale) = (Center, Radius > 0 ? (float)(radius / Radius) : 1);
        for (int vertex = 0; vertex < VertexCount; vertex++)
        {
            ((new Vector3(PositionOf(vertex)) - center) * scale).CopyTo(PositionOf(vertex));
        }

        bounds = null;
        return this;
    }

    /// <summary>Its name, what it has, its format and its bounds.</summary>
    public override string ToString()
    {
        IEnumerable<string> shapes = parts.GroupBy(part => (int)part.Mode)
            .Select(alike => ModelPart.Amount(alike.Key, alike.Sum(part => part.Count)));
        string vertices = VertexCount == 1 ? "1 vertex" : $"{VertexCount} vertices";
        return $"model {name}: {string.Join(", ", shapes)}, {vertices} as {Format}, "
            + $"{Plural.Count(parts.Length, "part")}, from {Brief(Min)} to {Brief(Max)}";
    }

    private static string Brief(Vector3 point) =>
        string.Create(CultureInfo.InvariantCulture, $"({point.X + 0:G4}, {point.Y + 0:G4}, {point.Z + 0:G4})");

    private Span<float> PositionOf(int vertex) =>
        Vertices.AsSpan(vertex * (Stride / sizeof(float)) + PositionOffset / sizeof(float), 3);

    private (Vector3, Vector3, float) Measure()
    {
        IEnumerable<Vector3> positions = Enumerable.Range(0, VertexCount).Select(i => new Vector3(PositionOf(i)));
        (Vector3 min, Vector3 max) = (positions.Aggregate(Vector3.Min), positions.Aggregate(Vector3.Max));
        Vector3 center = min / 2 + max / 2;
        return (min, max, positions.Max(position => Vector3.Distance(position, center)));
    }
}
