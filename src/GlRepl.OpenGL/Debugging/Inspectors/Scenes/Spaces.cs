using System.Runtime.InteropServices;
using GlRepl.Glsl;

namespace GlRepl.OpenGL.Debugging;

/// <summary>The matrices that lead to the eye's coordinates, and from there to clip coordinates.</summary>
/// <param name="World">Null where only the modelview matrix is known.</param>
internal readonly record struct Spaces(Matrix4x4 Projection, Matrix4x4 Model, Matrix4x4? World)
{
    private static readonly string[] OthersWords = ["light", "shadow", "inv", "normal", "prev", "tex"];

    /// <summary>
    /// A vertex shader has no eye coordinates, so its matrices are known by their names and forms. With no perspective
    /// among them, its clip coordinates serve as the eye's.
    /// </summary>
    public static Spaces Of(GlState gl)
    {
        List<(string Name, Matrix4x4 Value)> left = gl.Programs.Linked?.Vertex is null ? [] : [.. Uniforms(gl)];
        if (left.Count == 0)
        {
            return new Spaces(gl.Transform.Projection.Top, gl.Transform.ModelView.Top, null);
        }
        Matrix4x4? perspective = Take(left.FindIndex(uniform =>
            uniform.Value is { M14: 0, M24: 0, M34: -1, M44: 0, M12: 0, M21: 0, M41: 0, M42: 0, M43: < 0 }));
        Matrix4x4 lens = perspective ?? Named("p", "proj", "vp", "pv") ?? Matrix4x4.Identity;
        Matrix4x4? view = Named("v", "view", "camera", "mv", "look");
        Matrix4x4 model = Named("m", "model", "world", "transform", "object", "matrix") ?? Matrix4x4.Identity;

        Matrix4x4 projection = perspective ?? gl.Transform.Projection.Top;
        Matrix4x4 toEye = perspective is null && Matrix4x4.Invert(projection, out Matrix4x4 inverse) ? lens * inverse
            : Matrix4x4.Identity;
        Matrix4x4 world = view ?? (perspective is null ? Matrix4x4.Identity : model);
        return new Spaces(projection, model * (view ?? Matrix4x4.Identity) * toEye, world * toEye);

        Matrix4x4? Named(string letter, params string[] words) =>
            Take(left.FindIndex(uniform => uniform.Name == letter || Mentions(uniform.Name, words)));

        Matrix4x4? Take(int index)
        {
            Matrix4x4? taken = index < 0 ? null : left[index].Value;
            left.RemoveRange(Math.Max(index, 0), index < 0 ? 0 : 1);
            return taken;
        }
    }

    private static bool Mentions(string name, string[] words) =>
        Array.Exists(words, word => name.Contains(word, StringComparison.Ordinal));

    /// <summary>The program's own that have 4x4 numbers, with their names in lower case.</summary>
    private static IEnumerable<(string, Matrix4x4)> Uniforms(GlState gl)
    {
        LoadedProgram program = gl.Programs.InUse!;
        foreach (ActiveUniform uniform in program.Linked.Uniforms)
        {
            string name = uniform.Name.ToLowerInvariant();
            if (uniform.Type == GlslType.Matrix(4, 4) && (uniform.Location >= 0 || uniform.Block >= 0)
                && !Mentions(name, OthersWords))
            {
                ConstantValue value = uniform.Block < 0 ? GlslValues.Of(program, uniform)
                    : new BlockLayout(gl, program, uniform.Block).ValueOf(uniform);
                yield return (name, MemoryMarshal.Cast<int, Matrix4x4>(value.Words)[0]);
            }
        }
    }
}
