using GlRepl.Scripting.Storage;
using StbImageSharp;

namespace GlRepl.Images;

/// <summary>Reads PNG, JPEG, BMP, TGA and GIF files, whatever they are named.</summary>
internal static class ImageFile
{
    public const long MaxPixels = 1 << 27, MaxBytes = 1 << 30;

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
        ImageResult image;
        try
        {
            ImageInfo info = ImageInfo.FromStream(stream)
                ?? throw Problem(path, "it is not a PNG, JPEG, BMP, TGA or GIF picture, or its header is damaged.");
            if (Math.Abs((long)info.Width * info.Height) is 0 or > MaxPixels)
            {
                throw Problem(path, $"it is {info.Width}x{info.Height}, and a picture may have from 1 to {MaxPixels} pixels.");
            }

            stream.Position = 0;
            image = ImageResult.FromStream(stream, ColorComponents.RedGreenBlueAlpha);
        }
        catch (Exception e) when (e is not (FileProblemException or OutOfMemoryException or ThreadInterruptedException))
        {
            throw Problem(path, stream.RanOut ? "it is cut short." : $"it is damaged ({e.Message.TrimEnd('.')}).");
        }

        return stream.RanOut
            ? throw Problem(path, "it is cut short.")
            : ExifOrientation.Apply(new Picture(image.Width, image.Height, image.Data), bytes);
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
