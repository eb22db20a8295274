namespace GlRepl.OpenGL;

public static partial class GlConstants
{
    /// <summary>A font of lines, whose capitals are 100 units high.</summary>
    public const int GLUT_STROKE_ROMAN = 0;

    /// <summary>GLUT_STROKE_ROMAN with every character 104.76 units wide.</summary>
    public const int GLUT_STROKE_MONO_ROMAN = 1;
}
