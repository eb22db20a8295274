using GlRepl.Images;
using StbImageSharp;

namespace GlRepl.Tests.Support;

internal static class Pictures
{
    /// <summary>Blue, with an orange triangle that covers the top left corner.</summary>
    public const string CornerTriangle = """
        gl.ClearColor(0, 0.2, 1, 0); gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Color3ub(255, 128, 0);
        gl.Begin(GL_TRIANGLES); gl.Vertex2f(-1, 1); gl.Vertex2f(-1, 0); gl.Vertex2f(0, 1); gl.End();
        """;

    public const int Blue = 0x0033FF, Orange = 0xFF8000;

    public static Picture Read(string path) => Decode(File.ReadAllBytes(path));

    public static Picture Decode(byte[] file)
    {
        ImageResult image = ImageResult.FromMemory(file, ColorComponents.RedGreenBlueAlpha);
        return new Picture(image.Width, image.Height, image.Data);
    }

    /// <summary>0xRRGGBB, counting rows from the top.</summary>
    public static int At(this Picture picture, int x, int y)
    {
        int i = (y * picture.Width + x) * 4;
        return (picture.Rgba[i] << 16) | (picture.Rgba[i + 1] << 8) | picture.Rgba[i + 2];
    }
}
