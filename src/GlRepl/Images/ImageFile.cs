using System.Buffers.Binary;
using GlRepl.Scripting.Storage;
using Sdcb.SimdCodecs.Bmp;
using StbImageSharp;
using PixelLayout = Sdcb.SimdCodecs.Abstractions.PixelFormat;

namespace GlRepl.Images;

/// <summary>Reads PNG, JPEG, BMP, TGA and GIF files, whatever they are named.</summary>
internal static class ImageFile
{
    public const long MaxPixels = 1 << 27, MaxBytes = 1 << 30;
    private const string CutShort = "it is cut short.";

    /// <exception cref="FileProblemException">The file is missing, too large, damaged or no picture.</exception>
    public static Picture Read(string path)
    {
        byte[] bytes = FileProblemException.Guard("read", path, () => new FileInfo(path).Length switch
        {
            0 => throw Problem(path, "it is empty."),
            > MaxBytes => throw Problem(path, $"it is larger than {MaxBytes >> 20} MB."),
            _ => File.ReadAllBytes(path),
        });
        using var stream = new WatchedStream(bytes);
        try
        {
            return ImageInfo.FromStream(stream) is { } info ? ExifOrientation.Apply(Decode(stream, info, path), bytes)
                : bytes is [(byte)'B', (byte)'M', _, _, _, _, ..] ? DecodeUnusualBmp(bytes, path)
                : throw Problem(path, "it is not a PNG, JPEG, BMP, TGA or GIF picture, or its header is damaged.");
        }
        catch (Exception e) when (e is not (FileProblemException or OutOfMemoryException or ThreadInterruptedException))
        {
            throw Problem(path, stream.RanOut ? CutShort : $"it is damaged ({e.Message.TrimEnd('.')}).");
        }
    }

    private static Picture Decode(WatchedStream stream, ImageInfo info, string path)
    {
        RequireSize(info.Width, info.Height, path);
        stream.Position = 0;
        ImageResult image = ImageResult.FromStream(stream, ColorComponents.RedGreenBlueAlpha);
        return stream.RanOut ? throw Problem(path, CutShort) : new Picture(image.Width, image.Height, image.Data);
    }

    // StbImageSharp does not read run-length encoding, which many programs choose for a picture with a palette.
    private static Picture DecodeUnusualBmp(byte[] bytes, string path)
    {
        if (BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(2)) > bytes.Length)
        {
            throw Problem(path, CutShort);
        }

        BmpInfo info = BmpDecoder.ReadInfo(bytes);
        RequireSize(info.Width, info.Height, path);
        var picture = new Picture(info.Width, info.Height, new byte[info.Width * info.Height * 4]);
        BmpDecoder.DecodeTo(bytes, picture.Rgba, PixelLayout.Rgba32);
        return picture;
    }

    private static void RequireSize(int width, int height, string path)
    {
        if (Math.Abs((long)width * height) is 0 or > MaxPixels)
        {
            throw Problem(path, $"it is {width}x{height}, and a picture may have from 1 to {MaxPixels} pixels.");
        }
    }

    private static FileProblemException Problem(string path, string cause) => new($"cannot read {path}: {cause}");

    // The decoder takes the bytes past a file's end as zeros, and says nothing.
    private sealed class WatchedStream(byte[] bytes) : MemoryStream(bytes, writable: false)
    {
        public bool RanOut { get; private set; }

        public override long Position
        {
            get => base.Position;
            set => Seek(value, SeekOrigin.Begin);
        }

        // It goes back to the start after trying each format.
        public override long Seek(long offset, SeekOrigin loc)
        {
            RanOut &= loc != SeekOrigin.Begin;
            return base.Seek(offset, loc);
        }

        public override int ReadByte()
        {
            int value = base.ReadByte();
            RanOut |= value < 0;
            return value;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = base.Read(buffer, offset, count);
            RanOut |= read < count;
            return read;
        }
    }
}
