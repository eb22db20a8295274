using System.Numerics;
using System.Runtime.InteropServices;

namespace GlRepl.Models;

/// <summary>A corner's places in the lists of an <see cref="ObjMesh"/>, counted from 0; -1 for none.</summary>
internal readonly record struct ObjCorner(int Position, int TexCoord, int Normal);

/// <summary>What the elements of one part have in common.</summary>
/// <param name="Mode">GL_TRIANGLES, GL_LINES or GL_POINTS.</param>
internal readonly record struct ObjGroup(string Name, string Material, int Mode);

/// <summary>A face, a chain of lines or some points.</summary>
/// <param name="Smoothing">The smoothing group; 0 for none.</param>
internal readonly record struct ObjElement(int FirstCorner, int CornerCount, int Smoothing, int Line);

/// <summary>What an OBJ file says, with its numbers checked.</summary>
internal sealed class ObjMesh
{
    public List<Vector3> Positions { get; } = [];

    /// <summary>One for each position, or none at all.</summary>
    public List<Vector4> Colors { get; } = [];

    public List<Vector2> TexCoords { get; } = [];

    /// <summary>Of length 1, or else 0.</summary>
    public List<Vector3> Normals { get; } = [];

    public List<ObjCorner> Corners { get; } = [];

    public OrderedDictionary<ObjGroup, List<ObjElement>> Groups { get; } = [];

    /// <summary>The text of each mtllib, with the line that first has it.</summary>
    public OrderedDictionary<string, int> Libraries { get; } = [];

    /// <summary>The line that first names each material.</summary>
    public Dictionary<string, int> MaterialLines { get; } = [];

    /// <summary>Whether the file says anything about smoothing, if only to turn it off.</summary>
    public bool HasSmoothing { get; set; }

    public ReadOnlySpan<ObjCorner> CornersOf(ObjElement element) =>
        CollectionsMarshal.AsSpan(Corners).Slice(element.FirstCorner, element.CornerCount);
}
