namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// Says which part of the modelview matrix is the camera's, and so where the world is. GL itself does not know.
/// </summary>
internal sealed class WorldFinder
{
    /// <summary>What gluLookAt left, and how deep the stack was.</summary>
    private (Matrix4x4 Matrix, int Depth)? look;
    private Matrix4x4? lookingProjection;

    public void Follow(GlState gl, RecordedCall call)
    {
        TransformState transform = gl.Transform;
        bool isModelView = transform.Mode == GL_MODELVIEW;
        if (call.Command == CommandId.gluLookAt && call.Host is null)
        {
            look = isModelView ? (transform.ModelView.Top, transform.ModelView.Depth) : look;
            lookingProjection = isModelView ? lookingProjection : transform.Projection.Top;
        }
        else if (look is { Depth: var depth } && isModelView
            && (transform.ModelView.Depth < depth || (transform.ModelView.Depth == depth && IsLoad(call.Command))))
        {
            look = null;
        }
    }

    /// <summary>
    /// Without gluLookAt, a flat picture has no camera, and any other has the first matrix that was pushed or used.
    /// </summary>
    public Matrix4x4 World(GlState gl)
    {
        Matrix4x4 projection = gl.Transform.Projection.Top;
        if (look is { } known)
        {
            return known.Matrix;
        }
        Matrix4x4 first =
            gl.Transform.ModelView.Levels().FirstOrDefault(level => !level.IsIdentity, Matrix4x4.Identity);
        bool isFlat = !Shot.IsConverging(projection) && first is { M13: 0, M23: 0, M31: 0, M32: 0 };
        return isFlat || lookingProjection == projection ? Matrix4x4.Identity : first;
    }

    private static bool IsLoad(CommandId command) => command is CommandId.LoadIdentity or CommandId.LoadMatrixf
        or CommandId.LoadMatrixd or CommandId.LoadTransposeMatrixf or CommandId.LoadTransposeMatrixd;
}
