using GlRepl.Scripting.Storage;
using Sdcb.SimdCodecs.Gif;
using Sdcb.SimdCodecs.Png;

namespace GlRepl.Images;

/// <summary>Writes pictures as files, opaque as the window is unless they are asked to be transparent.</summary>
internal static class PictureFile
{
    public static bool IsGif(string path) => path.EndsWith(".gif", StringComparison.OrdinalIgnoreCase);

    public static bool HasPictureName(string path) => path.EndsWith(".png", StringComparison.OrdinalIgnoreCase) || IsGif(path);

    /// <param name="otherwise">What else the caller could write.</param>
    /// <exception cref="FileProblemException">It is plain already that a picture cannot be written there.</exception>
    public static void CheckTarget(string path, string otherwise = "")
    {
        string? obstacle = !HasPictureName(path) ? $"a picture's name must end in .png or .gif.{otherwise}"
            : Directory.Exists(path) ? "it is a folder."
            : Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder) ? "its folder does not exist."
            : null;
        if (obstacle is not null)
        {
            throw new FileProblemException($"cannot write {path}: {obstacle}");
        }
    }

    public static void Save(Picture picture, string path, bool transparent = false)
    {
        CheckTarget(path);
        WholeFile.Write(path, Encode(picture, path, transparent));
    }

    /// <summary>What a file of this name would hold.</summary>
    public static byte[] Encode(Picture picture, string path, bool transparent) => IsGif(path) ? EncodeGif(picture, transparent)
        : transparent ? PngWriter.Encode(picture.Rgba, picture.Width, picture.Height) : EncodePng(picture);

    public static byte[] EncodePng(Picture picture) => PngWriter.EncodeRgb8(picture.ToRgb(), picture.Width, picture.Height);

    private static byte[] EncodeGif(Picture picture, bool transparent) =>
        GifEncoder.Encode(transparent ? picture.Rgba : picture.ToRgb(), picture.Width, picture.Height, transparent ? 4 : 3);
}
