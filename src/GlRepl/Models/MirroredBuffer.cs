using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Models;

/// <summary>A buffer object that follows some arrays, which a script is free to change.</summary>
internal sealed class MirroredBuffer
{
    private readonly GlContext gl;
    private readonly int target;
    private readonly byte[] sent;

    /// <summary>Makes the buffer, and leaves it bound.</summary>
    public MirroredBuffer(GlContext gl, int target, ReadOnlySpan<byte> content)
    {
        (this.gl, this.target, sent, Name) = (gl, target, content.ToArray(), gl.GenBuffer());
        gl.BindBuffer(target, Name);
        gl.BufferData(target, sent, GL_STATIC_DRAW);
    }

    public uint Name { get; }

    /// <summary>Whether the target has this buffer, and not another that was given its name after an :undo.</summary>
    public bool IsAt(int binding)
    {
        gl.GetIntegerv(binding, out uint bound);
        if (bound != Name)
        {
            return false;
        }

        gl.GetBufferParameteriv(target, GL_BUFFER_SIZE, out int size);
        return size == sent.Length;
    }

    /// <summary>Sends bytes that belong at an offset, unless the buffer has them. It must be bound.</summary>
    public void Follow(ReadOnlySpan<byte> bytes, int offset)
    {
        if (!bytes.SequenceEqual(sent.AsSpan(offset, bytes.Length)))
        {
            bytes.CopyTo(sent.AsSpan(offset));
            gl.BufferSubData(target, offset, bytes.Length, sent + offset);
        }
    }
}
