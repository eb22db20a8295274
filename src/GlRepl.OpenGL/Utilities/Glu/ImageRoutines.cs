namespace GlRepl.OpenGL.Utilities;

/// <summary>
/// gluScaleImage, and what it shares with the mipmap routines. They return their error, as well as raising it.
/// </summary>
internal static class ImageRoutines
{
    [Command("gluScaleImage", Utility.Computes)]
    public static int ScaleImage(GlState gl, int format, int widthIn, int heightIn, int typeIn, GlPointer dataIn,
        int widthOut, int heightOut, int typeOut, GlPointer dataOut) => Attempt(gl, () =>
    {
        RequireSize(widthIn, heightIn, least: 0);
        RequireSize(widthOut, heightOut, least: 0);
        var source = new ClientImage(dataIn, gl.Pixels.Unpack, Describe(format, typeIn), widthIn, heightIn);
        var target =
            new ClientImage(dataOut, gl.Pixels.Pack, Describe(format, typeOut), widthOut, heightOut, isWritten: true);
        if (!source.IsEmpty && !target.IsEmpty)
        {
            ScalableImage.Read(source).Scale(widthOut, heightOut).Write(target);
        }
    });

    public static PixelFormat Describe(int format, int type)
    {
        Enums.ClassicPixelFormat.Require(format, nameof(format));
        Enums.ClassicPixelType.Require(type, nameof(type));
        return new PixelFormat(format, type);
    }

    public static void RequireSize(int width, int height, int least)
    {
        if (Math.Min(width, height) < least || Math.Max(width, height) > Limits.ImageSide)
        {
            throw GlError.Value($"needs a width and height from {least} to {Limits.ImageSide}, not {width}x{height}.");
        }
    }

    public static int Attempt(GlState gl, Action routine)
    {
        CommandId command = gl.Command;
        try
        {
            routine();
            return 0;
        }
        catch (Exception error) when (GlError.Covers(error))
        {
            gl.Errors.Raise(gl, command, error);
            return GluStrings.CodeOf(error);
        }
    }
}
