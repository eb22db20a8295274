namespace GlRepl.OpenGL;

// The C spellings of GLU.
public static partial class GlFunctions
{
    private static Glu CurrentGlu => new(GlContext.Required);

    /// <inheritdoc cref="Glu.Perspective"/>
    public static void gluPerspective(double fovy, double aspect, double zNear, double zFar) =>
        CurrentGlu.Perspective(fovy, aspect, zNear, zFar);

    /// <inheritdoc cref="Glu.Ortho2D"/>
    public static void gluOrtho2D(double left, double right, double bottom, double top) =>
        CurrentGlu.Ortho2D(left, right, bottom, top);

    /// <inheritdoc cref="Glu.LookAt"/>
    public static void gluLookAt(double eyeX, double eyeY, double eyeZ, double centerX, double centerY, double centerZ,
        double upX, double upY, double upZ) =>
        CurrentGlu.LookAt(eyeX, eyeY, eyeZ, centerX, centerY, centerZ, upX, upY, upZ);

    /// <inheritdoc cref="Glu.PickMatrix"/>
    public static void gluPickMatrix(double x, double y, double width, double height, GlPointer viewport) =>
        CurrentGlu.PickMatrix(x, y, width, height, viewport);
}
