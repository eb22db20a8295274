namespace GlRepl.OpenGL;

/// <summary>The OpenGL Utility Library for one context. Every routine is a method, under its C name less the prefix.</summary>
public sealed class Glu(GlContext gl)
{
    /// <summary>Multiplies the current matrix by a perspective projection. The field of view is vertical, in degrees.</summary>
    public void Perspective(double fovy, double aspect, double zNear, double zFar) =>
        Dispatch.gluPerspective(gl.State, fovy, aspect, zNear, zFar);

    /// <summary>Multiplies the current matrix by a parallel projection of a rectangle, for drawing in two dimensions.</summary>
    public void Ortho2D(double left, double right, double bottom, double top) =>
        Dispatch.gluOrtho2D(gl.State, left, right, bottom, top);

    /// <summary>Multiplies the current matrix by the view from an eye towards a centre. It belongs on the modelview matrix.</summary>
    public void LookAt(double eyeX, double eyeY, double eyeZ, double centerX, double centerY, double centerZ,
        double upX, double upY, double upZ) =>
        Dispatch.gluLookAt(gl.State, eyeX, eyeY, eyeZ, centerX, centerY, centerZ, upX, upY, upZ);

    /// <summary>Narrows the projection that follows to a region around a window position, for picking.</summary>
    public void PickMatrix(double x, double y, double width, double height, GlPointer viewport) =>
        Dispatch.gluPickMatrix(gl.State, x, y, width, height, viewport);
}
