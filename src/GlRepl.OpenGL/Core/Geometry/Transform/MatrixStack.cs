namespace GlRepl.OpenGL.Core;

/// <summary>
/// A stack of matrices. System.Numerics multiplies row vectors, so each is the transpose of the specification's, lies
/// in memory exactly as GL's does, and products read from left to right in the order that they act on a vertex.
/// </summary>
[Copied]
internal sealed partial class MatrixStack(string name)
{
    private readonly Matrix4x4[] below = new Matrix4x4[Limits.MatrixStackDepth - 1];

    public Matrix4x4 Top = Matrix4x4.Identity;

    public int Depth { get; private set; } = 1;

    /// <summary>From the bottom to the top.</summary>
    public IEnumerable<Matrix4x4> Levels() => below.Take(Depth - 1).Append(Top);

    [MethodImpl(Jit.Hot)]
    public void Push()
    {
        if (Depth == Limits.MatrixStackDepth)
        {
            throw GlError.Overflow($"{name} matrix", Depth, "PopMatrix");
        }
        below[Depth++ - 1] = Top;
    }

    [MethodImpl(Jit.Hot)]
    public void Pop() =>
        Top = Depth > 1 ? below[--Depth - 1] : throw GlError.Underflow($"{name} matrix", "PushMatrix in the same "
            + "matrix mode");

    public static void Describe<T>(StateTable<T> table, Func<T, MatrixStack> stack,
        int matrix, int transposed, int depth) =>
        table.SavedBy(0)
        .Custom(matrix, ValueKind.Real, 16, (owner, values) => values.Put(stack(owner).Top))
        .Custom(transposed, ValueKind.Real, 16, (owner, values) => values.Put(Matrix4x4.Transpose(stack(owner).Top)))
        .Derived(depth, ValueKind.Integer, owner => stack(owner).Depth);
}
