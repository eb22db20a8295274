using System.Numerics;
using System.Runtime.InteropServices;
using GlRepl.Globals;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Models;

/// <summary>
/// Turns a mesh, whose corners number a position, a normal and a texture coordinate apart, into GL's single records.
/// </summary>
internal sealed class MeshBuilder(ObjMesh mesh, GlContext gl)
{
    private readonly SmoothNormals smooth = new(mesh.HasSmoothing);
    private readonly FaceCutter cutter = new(gl);
    private readonly Dictionary<(int Position, Vector2 TexCoord, Vector3 Normal), uint> numbers = [];
    private readonly List<float> vertices = [];
    private readonly List<uint> triangles = [], lines = [], points = [];
    private readonly List<Vector3> outline = [];
    private readonly List<uint> corners = [];

    // For each corner of the mesh whose normal is worked out, its number among the smooth ones; otherwise -1.
    private readonly int[] smoothed = new int[mesh.Corners.Count];

    private readonly bool hasTexCoords = mesh.TexCoords.Count > 0 && mesh.Corners.Exists(c => c.TexCoord >= 0);

    public LoadedModel Build(string name, Func<string, ModelMaterial> materialNamed)
    {
        SmoothFaces();
        List<ModelPart> parts = [];
        foreach ((ObjGroup group, List<ObjElement> elements) in mesh.Groups)
        {
            ModelMaterial material = materialNamed(group.Material);
            List<uint> indices = group.Mode switch { GL_TRIANGLES => triangles, GL_LINES => lines, _ => points };
            int first = indices.Count;
            foreach (ObjElement element in elements)
            {
                Add(element, group.Mode, material, indices);
            }

            parts.Add(new ModelPart(group.Name, group.Mode, first, indices.Count - first, material)
            {
                HasTexCoords = hasTexCoords && elements.Exists(element => mesh.CornersOf(element)[0].TexCoord >= 0),
            });
        }

        return new LoadedModel(gl, name, [.. parts], hasTexCoords, hasColors: mesh.Colors.Count > 0)
        {
            Vertices = [.. vertices],
            Indices = [.. triangles],
            LineIndices = [.. lines],
            PointIndices = [.. points],
        };
    }

    private void SmoothFaces()
    {
        Array.Fill(smoothed, -1);
        foreach (ObjElement face in mesh.Groups.Where(g => g.Key.Mode == GL_TRIANGLES).SelectMany(g => g.Value))
        {
            ReadOnlySpan<Vector3> shape = OutlineOf(face);
            Vector3 facing = SmoothNormals.OfFace(shape);
            for (int i = 0; i < shape.Length; i++)
            {
                ObjCorner corner = mesh.Corners[face.FirstCorner + i];
                if (GivenNormal(corner) == Vector3.Zero)
                {
                    smoothed[face.FirstCorner + i] = smooth.Add(shape, i, facing, corner.Position, face.Smoothing);
                }
            }
        }
    }

    private ReadOnlySpan<Vector3> OutlineOf(ObjElement face)
    {
        outline.Clear();
        foreach (ObjCorner corner in mesh.CornersOf(face))
        {
            outline.Add(mesh.Positions[corner.Position]);
        }

        return CollectionsMarshal.AsSpan(outline);
    }

    private Vector3 GivenNormal(ObjCorner corner) =>
        corner.Normal >= 0 && mesh.Normals.Count > 0 ? mesh.Normals[corner.Normal] : Vector3.Zero;

    private void Add(ObjElement element, int mode, ModelMaterial material, List<uint> indices)
    {
        corners.Clear();
        for (int i = 0; i < element.CornerCount; i++)
        {
            corners.Add(VertexAt(element.FirstCorner + i, material));
        }

        switch (mode)
        {
            case GL_TRIANGLES:
                foreach (int corner in cutter.Cut(OutlineOf(element)))
                {
                    indices.Add(corners[corner]);
                }

                break;
            case GL_LINES:
                for (int i = 1; i < corners.Count; i++)
                {
                    indices.AddRange(corners[i - 1], corners[i]);
                }

                break;
            default:
                indices.AddRange(corners);
                break;
        }
    }

    private uint VertexAt(int place, ModelMaterial material)
    {
        ObjCorner corner = mesh.Corners[place];
        Vector3 normal = smoothed[place] >= 0 ? smooth.Get(smoothed[place]) : GivenNormal(corner);
        normal = normal == Vector3.Zero ? Vector3.UnitZ : normal;
        Vector2 texCoord = hasTexCoords && corner.TexCoord >= 0
            ? material.DiffuseSource?.Move(mesh.TexCoords[corner.TexCoord]) ?? mesh.TexCoords[corner.TexCoord]
            : default;
        if (numbers.TryGetValue((corner.Position, texCoord, normal), out uint known))
        {
            return known;
        }

        if (hasTexCoords)
        {
            vertices.AddRange(texCoord.X, texCoord.Y);
        }

        if (mesh.Colors.Count > 0)
        {
            Vector4 color = mesh.Colors[corner.Position];
            vertices.AddRange(color.X, color.Y, color.Z, color.W);
        }

        Vector3 position = mesh.Positions[corner.Position];
        vertices.AddRange(normal.X, normal.Y, normal.Z, position.X, position.Y, position.Z);
        uint number = (uint)numbers.Count;
        numbers.Add((corner.Position, texCoord, normal), number);
        return number;
    }
}
