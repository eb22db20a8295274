namespace GlRepl.OpenGL.Core;

/// <summary>The way from object to window coordinates (sections 2.11 and 2.12).</summary>
[Copied]
internal sealed partial class TransformState(int width, int height)
{
    public readonly MatrixStack ModelView = new("modelview"), Projection = new("projection");
    public int Mode = GL_MODELVIEW;
    public (int X, int Y, int Width, int Height) View = (0, 0, width, height);
    public double Near, Far = 1;
    public bool Normalizes, RescalesNormals, ClampsDepth;

    /// <summary>In eye coordinates.</summary>
    public readonly Vector4[] ClipPlanes = new Vector4[Capacity.ClipPlanes];
    public readonly bool[] ClipsTo = new bool[Capacity.ClipPlanes];

    /// <summary>Sets the rectangle of the window, in pixels from the lower left, that the view fills.</summary>
    [Command]
    public static void Viewport(GlState gl, int x, int y, [NonNegative] int width, [NonNegative] int height) =>
        gl.Transform.View = (x, y, Math.Min(width, Capacity.Side), Math.Min(height, Capacity.Side));

    /// <summary>Sets the depths, from 0 to 1, that the near and far planes get.</summary>
    [Command]
    public static void DepthRange(GlState gl, double near, double far) =>
        (gl.Transform.Near, gl.Transform.Far) = (near.Saturated(), far.Saturated());

    /// <summary>
    /// Sets a plane (a, b, c, d), placed by the current modelview matrix. Once enabled it keeps what has ax + by + cz +
    /// d of 0 or more.
    /// </summary>
    [Command(Rule.ChangesOnlyMatrices, Element = "d")]
    public static void ClipPlane(GlState gl, [Of(nameof(Enums.ClipPlane))] int plane, [Length(4)] Numbers equation)
    {
        Span<double> values = stackalloc double[4];
        equation.Read(values);
        gl.Transform.ClipPlanes[plane - GL_CLIP_PLANE0] = gl.Transform.PlaneToEye(values.ToVector());
    }

    /// <summary>Reads a clip plane, in eye coordinates.</summary>
    [Command(Rule.Query, Element = "d")]
    public static void GetClipPlane(GlState gl, [Of(nameof(Enums.ClipPlane))] int plane, [Written] Numbers equation)
    {
        Vector4 value = gl.Transform.ClipPlanes[plane - GL_CLIP_PLANE0];
        equation.Write(value.X, value.Y, value.Z, value.W);
    }

    public static void Describe(StateTable<GlState> table)
    {
        MatrixStack.Describe(table, gl => gl.Transform.ModelView, GL_MODELVIEW_MATRIX,
            GL_TRANSPOSE_MODELVIEW_MATRIX, GL_MODELVIEW_STACK_DEPTH);
        MatrixStack.Describe(table, gl => gl.Transform.Projection, GL_PROJECTION_MATRIX,
            GL_TRANSPOSE_PROJECTION_MATRIX, GL_PROJECTION_STACK_DEPTH);
        table.SavedBy(GL_VIEWPORT_BIT)
            .Rectangle(GL_VIEWPORT, gl => ref gl.Transform.View)
            .Custom(GL_DEPTH_RANGE, ValueKind.Normalized, 2,
                (gl, values) => values.Put(gl.Transform.Near, gl.Transform.Far),
                (gl, values) => DepthRange(gl, values[0], values[1]))
            .SavedBy(GL_TRANSFORM_BIT)
            .Enum(GL_MATRIX_MODE, gl => ref gl.Transform.Mode, Enums.MatrixMode)
            .Capability(GL_DEPTH_CLAMP, gl => ref gl.Transform.ClampsDepth)
            .Capability(GL_NORMALIZE, gl => ref gl.Transform.Normalizes)
            .Capability(GL_RESCALE_NORMAL, gl => ref gl.Transform.RescalesNormals);
        foreach (int plane in Enums.ClipPlane.Values)
        {
            // An equation has no name of its own, so it goes under its plane's, negated.
            table.Capability(plane, gl => ref gl.Transform.ClipsTo[plane - GL_CLIP_PLANE0])
                .Vector(-plane, gl => ref gl.Transform.ClipPlanes[plane - GL_CLIP_PLANE0]).Unlisted();
        }
    }

    public Vector4 PlaneToEye(Vector4 plane) =>
        Matrix4x4.Invert(ModelView.Top, out Matrix4x4 inverse)
            ? Vector4.Transform(plane, Matrix4x4.Transpose(inverse)) : plane;

    /// <summary>
    /// Section 2.11.3. A modelview matrix that flattens space has no inverse, and leaves normals as they are.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public Matrix4x4 NormalMatrix()
    {
        Vector3 x = ModelView.Top.X.AsVector3(), y = ModelView.Top.Y.AsVector3(), z = ModelView.Top.Z.AsVector3();
        Vector3 third = Vector3.Cross(x, y);
        float scale = 1 / Vector3.Dot(third, z);
        if (!float.IsFinite(scale))
        {
            return Matrix4x4.Identity;
        }
        Vector3 first = Vector3.Cross(y, z) * scale, second = Vector3.Cross(z, x) * scale;
        third *= scale;
        float rescale = RescalesNormals ? 1 / third.Length() : 1;
        return Matrix4x4.Create(new Vector4(first * rescale, 0), new Vector4(second * rescale, 0),
            new Vector4(third * rescale, 0), Vector4.UnitW);
    }
}
