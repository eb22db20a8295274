using GlRepl.Scripting.Storage;
using Sdcb.SimdCodecs.Png;

namespace GlRepl.Images;

/// <summary>Writes pictures as files, opaque as the window is.</summary>
internal static class PictureFile
{
    /// <exception cref="FileProblemException">It is plain already that a picture cannot be written there.</exception>
    public static void CheckTarget(string path)
    {
        string? obstacle = !path.EndsWith(".png", StringComparison.OrdinalIgnoreCase) ? "a picture's name must end in .png."
            : Directory.Exists(path) ? "it is a folder."
            : Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder) ? "its folder does not exist."
            : null;
        if (obstacle is not null)
        {
            throw new FileProblemException($"cannot write {path}: {obstacle}");
        }
    }

    public static void Save(Picture picture, string path)
    {
        CheckTarget(path);
        WholeFile.Write(path, EncodePng(picture));
    }

    public static byte[] EncodePng(Picture picture) => PngWriter.EncodeRgb8(picture.ToRgb(), picture.Width, picture.Height);
}
