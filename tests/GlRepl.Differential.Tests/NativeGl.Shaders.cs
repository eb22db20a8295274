namespace GlRepl.Benchmarks;

#pragma warning disable CS0649 // The constructor fills the fields by name.

/// <summary>The commands that these tests need beyond those of the benchmark.</summary>
internal sealed unsafe partial class NativeGl
{
    public readonly delegate* unmanaged<int, void> EnableVertexAttribArray, ReadBuffer;
    public readonly delegate* unmanaged<int, int, byte*, void> BindAttribLocation;
    public readonly delegate* unmanaged<int, int, int*, void> GetProgramiv;
    public readonly delegate* unmanaged<int, int, void*, void> Uniform4fv, Uniform4iv;
    public readonly delegate* unmanaged<int, int, byte, void*, void> UniformMatrix3fv;
    public readonly delegate* unmanaged<int, int, int, int, void> Viewport;
    public readonly delegate* unmanaged<int, int, int*, byte*, void> GetProgramInfoLog, GetShaderInfoLog;
    public readonly delegate* unmanaged<int, int, int, byte, int, void*, void> VertexAttribPointer;
}
