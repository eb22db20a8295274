using System.Numerics;

namespace GlRepl.Globals;

public static partial class ScriptGlobals
{
    private const int MaxLabelLength = 1000;

    /// <summary>
    /// Writes a text at a point, under the current matrices, until the picture is cleared. It lies on top of the
    /// picture, and GL knows nothing of it.
    /// </summary>
    public static void Label(double x, double y, double z, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (text.Length > MaxLabelLength)
        {
            throw new ArgumentException($"Label takes at most {MaxLabelLength} characters, not {text.Length}.");
        }

        if (gl.OpenList != 0)
        {
            throw new InvalidOperationException(
                "Label is no GL command, so a display list cannot hold it. Call it beside CallList.");
        }

        session.Supervisor.Viewer.Label(new Vector3((float)x, (float)y, (float)z), text.ReplaceLineEndings("\n"));
    }

    /// <summary>Writes a text at a point whose z is 0, under the current matrices.</summary>
    public static void Label(double x, double y, string text) => Label(x, y, 0, text);

    /// <summary>Writes a text at a point, under the current matrices.</summary>
    public static void Label(Vector3 point, string text) => Label(point.X, point.Y, point.Z, text);
}
