using System.Runtime.CompilerServices;
using GlRepl.Scripting.Storage;
using Sdcb.SimdCodecs.Jpeg;
using Sdcb.SimdCodecs.Png;

namespace GlRepl.Images;

/// <summary>Writes pictures as files, opaque as the window is unless they are asked to be transparent.</summary>
internal static class PictureFile
{
    private const int JpegQuality = 92;

    public static bool IsGif(string path) => path.EndsWith(".gif", StringComparison.OrdinalIgnoreCase);

    public static bool IsJpeg(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".JPG" or ".JPEG";

    public static bool HasPictureName(string path) =>
        path.EndsWith(".png", StringComparison.OrdinalIgnoreCase) || IsGif(path) || IsJpeg(path);

    /// <summary>Whether the file is a picture that GlRepl wrote, and that nobody has changed since.</summary>
    /// <exception cref="FileProblemException">It is there, and cannot be read.</exception>
    public static bool IsOurs(string path) => FileProblemException.Guard("read", path, () =>
    {
        // A pipe has no length, and opening it would wait.
        var info = new FileInfo(path);
        bool isFile = info.Exists && (info.ResolveLinkTarget(true) ?? info) is FileInfo
        {
            Exists: true, Length: > 0 and <= ImageFile.MaxBytes,
        };
        return isFile && IsOurs(File.ReadAllBytes(path));
    });

    public static bool IsOurs(byte[] file) =>
        PictureMark.IsPresent(file) ? PictureMark.IsIntact(file) : UnmarkedPicture.IsOurs(file);

    /// <param name="otherwise">What else the caller could write.</param>
    /// <exception cref="FileProblemException">It is plain already that a picture cannot be written there.</exception>
    public static void CheckTarget(string path, string otherwise = "")
    {
        string? obstacle = !HasPictureName(path) ? $"a picture's name must end in .png, .gif or .jpg.{otherwise}"
            : Directory.Exists(path) ? "it is a folder."
            : Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder)
                ? "its folder does not exist."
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
    public static byte[] Encode(Picture picture, string path, bool transparent)
    {
        if (IsGif(path) || IsJpeg(path))
        {
            return IsGif(path) ? EncodeGif(picture, transparent) : EncodeJpeg(picture);
        }

        byte[] png = transparent ? PngWriter.Encode(picture.Rgba, picture.Width, picture.Height) : EncodePng(picture);
        return PictureMark.AddToPng(Density.AddToPng(png, picture), default(Checksum).With(picture, transparent));
    }

    public static byte[] EncodePng(Picture picture) =>
        PngWriter.EncodeRgb8(picture.ToRgb(), picture.Width, picture.Height);

    private static byte[] EncodeGif(Picture picture, bool transparent)
    {
        var gif = new GifWriter(picture.Width, picture.Height, transparent ? 4 : 3);
        gif.Add(transparent ? picture.Rgba : picture.ToRgb(), TimeSpan.Zero);
        return gif.Encode(CancellationToken.None);
    }

    // Inlining would load the library for every picture. Colour is kept at full size, for the sake of thin lines.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] EncodeJpeg(Picture picture)
    {
        var options = new JpegEncodeOptions { Quality = JpegQuality, Subsampling = JpegSubsampling.Chroma444 };
        byte[] jpeg = JpegEncoder.Encode(picture.ToRgb(), picture.Width, picture.Height, 3, options);
        return PictureMark.AddToJpeg(Density.AddToJpeg(jpeg, picture));
    }
}
