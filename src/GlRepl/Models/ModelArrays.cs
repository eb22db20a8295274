using System.Runtime.InteropServices;
using GlRepl.Globals;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Models;

/// <summary>
/// A model's own vertex array object and buffers, made at its first draw. With them, no array of the script's is
/// changed or read. A display list copies from them as from any others.
/// </summary>
internal sealed class ModelArrays(GlContext gl, LoadedModel model)
{
    private MirroredBuffer? vertices, indices;
    private uint arrayObject, formerArrayObject, formerBuffer;

    public void Bind(ModelInput[] inputs, bool withColors)
    {
        gl.GetIntegerv(GL_VERTEX_ARRAY_BINDING, out formerArrayObject);
        gl.GetIntegerv(GL_ARRAY_BUFFER_BINDING, out formerBuffer);
        if (!TryBindAgain())
        {
            Create();
        }

        if (withColors && !gl.Version.IsCore)
        {
            gl.EnableClientState(GL_COLOR_ARRAY);
        }

        foreach (ModelInput input in inputs)
        {
            (int offset, int size) = input.PlaceIn(model);
            if (offset >= 0 && (withColors || input.Role != InputRole.Color))
            {
                gl.VertexAttribPointer(input.Location, size, GL_FLOAT, false, model.Stride, offset);
                gl.EnableVertexAttribArray(input.Location);
            }
        }
    }

    public void Unbind(ModelInput[] inputs, bool withColors)
    {
        if (withColors && !gl.Version.IsCore)
        {
            gl.DisableClientState(GL_COLOR_ARRAY);
        }

        foreach (ModelInput input in inputs)
        {
            gl.DisableVertexAttribArray(input.Location);
        }

        gl.BindVertexArray(formerArrayObject);
        gl.BindBuffer(GL_ARRAY_BUFFER, formerBuffer);
    }

    public void Draw(ModelPart part)
    {
        (uint[] all, int start) = (int)part.Mode switch
        {
            GL_TRIANGLES => (model.Indices, 0),
            GL_LINES => (model.LineIndices, model.Indices.Length),
            _ => (model.PointIndices, model.Indices.Length + model.LineIndices.Length),
        };
        int offset = (start + part.First) * sizeof(uint);
        ReadOnlySpan<uint> own = all.AsSpan(part.First, part.Count);
        indices!.Follow(MemoryMarshal.AsBytes(own), offset);
        FollowVertices(own);
        gl.DrawElements(part.Mode, part.Count, GL_UNSIGNED_INT, offset);
    }

    private void FollowVertices(ReadOnlySpan<uint> used)
    {
        (uint least, uint most) = (uint.MaxValue, 0);
        foreach (uint index in used)
        {
            (least, most) = (Math.Min(least, index), Math.Max(most, index));
        }

        // If the script has written an index that is out of range, the draw says so.
        if (least <= most && most < model.VertexCount)
        {
            (int from, int to) = ((int)least * model.Stride, ((int)most + 1) * model.Stride);
            vertices!.Follow(MemoryMarshal.AsBytes(model.Vertices.AsSpan())[from..to], from);
        }
    }

    // An :undo takes back objects, but not the model.
    private bool TryBindAgain()
    {
        if (vertices is null || !gl.IsVertexArray(arrayObject) || !gl.IsBuffer(vertices.Name))
        {
            return false;
        }

        gl.BindVertexArray(arrayObject);
        gl.BindBuffer(GL_ARRAY_BUFFER, vertices.Name);
        return vertices.IsAt(GL_ARRAY_BUFFER_BINDING) && indices!.IsAt(GL_ELEMENT_ARRAY_BUFFER_BINDING);
    }

    private void Create()
    {
        uint[] allIndices = [.. model.Indices, .. model.LineIndices, .. model.PointIndices];
        gl.BindVertexArray(arrayObject = gl.GenVertexArray());
        vertices = new MirroredBuffer(gl, GL_ARRAY_BUFFER, MemoryMarshal.AsBytes(model.Vertices.AsSpan()));
        indices = new MirroredBuffer(gl, GL_ELEMENT_ARRAY_BUFFER, MemoryMarshal.AsBytes(allIndices.AsSpan()));
        if (!gl.Version.IsCore)
        {
            gl.GetIntegerv(GL_CLIENT_ACTIVE_TEXTURE, out int unit);
            gl.ClientActiveTexture(GL_TEXTURE0);
            gl.InterleavedArrays(model.Format, 0, 0);
            gl.DisableClientState(GL_COLOR_ARRAY);
            gl.ClientActiveTexture(unit);
        }
    }
}
