namespace GlRepl.OpenGL.Utilities;

/// <summary>
/// What GLU's and GLUT's routines share. Each is declared as a hidden command, so that dispatch checks Begin/End once
/// and errors carry its name, and issues ordinary commands, which are what a display list records.
/// </summary>
internal static class Utility
{
    public const Rule Rules = Rule.Hidden | Rule.Expanded | Rule.KeepsPipeline;

    /// <summary>
    /// For a routine that runs anywhere and that the journal leaves out: it only computes, or the commands that it
    /// leads to are written down in its place.
    /// </summary>
    public const Rule Computes = Rule.Hidden | Rule.Immediate | Rule.InBegin;

    /// <summary>
    /// An image with no padding, which GL reads correctly whatever the caller has put in the pixel store.
    /// </summary>
    public static GlPointer Packed(byte[] image) =>
        new(image, 0, image.Length, PointerKind.PackedImage, NumberType.Other);

    /// <summary>The numbers that C would point to. System.Numerics' types hold floats, whatever C's type is.</summary>
    public static double[] Read(GlPointer data, NumberType type, int count)
    {
        bool holdsFloats = data.Array is Matrix4x4[] or Vector2[] or Vector3[] or Vector4[];
        Numbers numbers = new Numbers(data, holdsFloats ? NumberType.Float : type).Require(count);
        double[] values = new double[count];
        numbers.Read(values);
        return values;
    }

    /// <summary>For an object that is null or has been deleted.</summary>
    public static GlError Unusable(object? given, string kind, string maker) =>
        GlError.Value($"was given {(given is null ? "null" : $"a deleted {kind}")}. Make a {kind} with {maker}().");

    public static void StopIfInterrupted(GlState gl)
    {
        if (gl.Renderer.IsInterrupted?.Invoke() == true)
        {
            throw new OperationCanceledException();
        }
    }

    /// <summary>For a routine that dispatch lets in anywhere. A list that is only being compiled may hold it.</summary>
    public static void RequireOutsideBegin(GlState gl)
    {
        if (gl.Immediate.IsOpen && gl.Lists.Open is not { Executes: false })
        {
            throw GlError.InsideBegin();
        }
    }

    public static void RequireAtLeast(double least, double value, string parameter)
    {
        if (!(value >= least))
        {
            throw GlError.Value($"needs {parameter} to be {least} or more, not {value}.");
        }
    }
}
