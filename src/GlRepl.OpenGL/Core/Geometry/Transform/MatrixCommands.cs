namespace GlRepl.OpenGL.Core;

/// <summary>The commands that change the current matrix (section 2.11.2).</summary>
internal static class MatrixCommands
{
    private const Rule Rules = Rule.ChangesOnlyMatrices | Rule.Unlocked;
    private const string NoMatrix = "the mode is GL_TEXTURE and the active unit is past the eighth";

    /// <summary>Chooses the matrix that later matrix commands change.</summary>
    [Command(Rule.KeepsPipeline | Rule.Unlocked)]
    public static void MatrixMode(GlState gl, [Of(nameof(Enums.MatrixMode))] int mode) => gl.Transform.Mode = mode;

    /// <summary>Saves the current matrix on its stack.</summary>
    [Command(Rule.KeepsPipeline | Rule.Unlocked)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    [Raises(GL_STACK_OVERFLOW, "the stack is full")]
    public static void PushMatrix(GlState gl) => Current(gl).Push();

    /// <summary>Restores the matrix that the last PushMatrix saved.</summary>
    [Command(Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    [Raises(GL_STACK_UNDERFLOW, "nothing was pushed")]
    public static void PopMatrix(GlState gl) => Current(gl).Pop();

    /// <summary>Resets the current matrix, so that it changes nothing.</summary>
    [Command(Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    public static void LoadIdentity(GlState gl) => Current(gl).Top = Matrix4x4.Identity;

    /// <summary>Replaces the current matrix with 16 numbers, given column by column.</summary>
    [Command("LoadMatrix{f,d}", Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    public static void LoadMatrix(GlState gl, [Length(16)] Numbers m) => Current(gl).Top = Read(m);

    /// <summary>Replaces the current matrix with 16 numbers, given row by row.</summary>
    [Command("LoadTransposeMatrix{f,d}", Rules, Alias = "ARB")]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    public static void LoadTransposeMatrix(GlState gl, [Length(16)] Numbers m) =>
        Current(gl).Top = Matrix4x4.Transpose(Read(m));

    /// <summary>Multiplies the current matrix by 16 numbers, given column by column.</summary>
    [Command("MultMatrix{f,d}", Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    public static void MultMatrix(GlState gl, [Length(16)] Numbers m) => Multiply(gl, Read(m));

    /// <summary>Multiplies the current matrix by 16 numbers, given row by row.</summary>
    [Command("MultTransposeMatrix{f,d}", Rules, Alias = "ARB")]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    public static void MultTransposeMatrix(GlState gl, [Length(16)] Numbers m) =>
        Multiply(gl, Matrix4x4.Transpose(Read(m)));

    /// <summary>Moves what is drawn afterwards.</summary>
    [Command("Translate{f,d}", Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    public static void Translate(GlState gl, float x, float y, float z) =>
        Multiply(gl, Matrix4x4.CreateTranslation(x, y, z));

    /// <summary>Stretches what is drawn afterwards. With lighting, also enable GL_NORMALIZE.</summary>
    [Command("Scale{f,d}", Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    public static void Scale(GlState gl, float x, float y, float z) => Multiply(gl, Matrix4x4.CreateScale(x, y, z));

    /// <summary>
    /// Turns what is drawn afterwards by an angle in degrees, anticlockwise about the axis (x, y, z).
    /// </summary>
    [Command("Rotate{f,d}", Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    [MethodImpl(Jit.Hot)]
    public static void Rotate(GlState gl, double angle, double x, double y, double z)
    {
        double length = Math.Sqrt(x * x + y * y + z * z);
        if (length == 0)
        {
            return;
        }
        (x, y, z) = (x / length, y / length, z / length);

        // In half turns, so that right angles are exact.
        (double sin, double cos) = double.SinCosPi(angle / 180);
        double rest = 1 - cos;
        Multiply(gl, new Matrix4x4(
            (float)(x * x * rest + cos), (float)(y * x * rest + z * sin), (float)(z * x * rest - y * sin), 0,
            (float)(x * y * rest - z * sin), (float)(y * y * rest + cos), (float)(z * y * rest + x * sin), 0,
            (float)(x * z * rest + y * sin), (float)(y * z * rest - x * sin), (float)(z * z * rest + cos), 0,
            0, 0, 0, 1));
    }

    /// <summary>
    /// Multiplies the current matrix by a parallel projection of a box. Near and far are distances along -z.
    /// </summary>
    [Command(Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    [Raises(GL_INVALID_VALUE, "two opposite sides are equal")]
    public static void Ortho(GlState gl, double left, double right, double bottom, double top, double near, double far)
    {
        (double width, double height, double depth) = Extent(left, right, bottom, top, near, far);
        Multiply(gl, new Matrix4x4(
            (float)(2 / width), 0, 0, 0,
            0, (float)(2 / height), 0, 0,
            0, 0, (float)(-2 / depth), 0,
            (float)(-(right + left) / width), (float)(-(top + bottom) / height), (float)(-(far + near) / depth), 1));
    }

    /// <summary>
    /// Multiplies the current matrix by a perspective projection, whose window on the near plane the first four numbers
    /// give.
    /// </summary>
    [Command(Rules)]
    [Raises(GL_INVALID_OPERATION, NoMatrix)]
    [Raises(GL_INVALID_VALUE, "two opposite sides are equal")]
    [Raises(GL_INVALID_VALUE, "near or far is not above 0")]
    public static void Frustum(GlState gl, double left, double right, double bottom, double top, double near,
        double far)
    {
        if (near <= 0 || far <= 0)
        {
            throw GlError.Value(
                $"needs near and far above 0, not {near} and {far}. They are distances in front of the eye, such as 1 "
                + $"and 100.");
        }
        (double width, double height, double depth) = Extent(left, right, bottom, top, near, far);
        Multiply(gl, new Matrix4x4(
            (float)(2 * near / width), 0, 0, 0,
            0, (float)(2 * near / height), 0, 0,
            (float)((right + left) / width), (float)((top + bottom) / height), (float)(-(far + near) / depth), -1,
            0, 0, (float)(-2 * far * near / depth), 0));
    }

    [MethodImpl(Jit.Inline)]
    public static MatrixStack Current(GlState gl) => gl.Transform.Mode switch
    {
        GL_MODELVIEW => gl.Transform.ModelView,
        GL_PROJECTION => gl.Transform.Projection,
        _ => gl.Textures.Active.Matrices,
    };

    [MethodImpl(Jit.Hot)]
    private static void Multiply(GlState gl, in Matrix4x4 matrix)
    {
        MatrixStack stack = Current(gl);
        stack.Top = matrix * stack.Top;
    }

    private static (double, double, double) Extent(double left, double right, double bottom, double top,
        double near, double far) =>
        left == right ? throw Flat("left and right", left)
        : bottom == top ? throw Flat("bottom and top", top) : near == far ? throw Flat("near and far", far)
        : (right - left, top - bottom, far - near);

    private static GlError Flat(string sides, double value) =>
        GlError.Value($"needs {sides} to differ, but both are {value}.");

    [MethodImpl(Jit.Hot)]
    private static Matrix4x4 Read(in Numbers numbers)
    {
        Span<double> values = stackalloc double[16];
        numbers.Read(values);
        return Matrix4x4.Create(
            values.ToVector(), values[4..].ToVector(), values[8..].ToVector(), values[12..].ToVector());
    }
}
