using GlRepl.Scripting.Storage;
using Sdcb.SimdCodecs.Png;
using PixelLayout = Sdcb.SimdCodecs.Abstractions.PixelFormat;

namespace GlRepl.Images;

/// <summary>Gathers frames for a GIF or an animated PNG, which loops for ever.</summary>
internal sealed class AnimationFile
{
    /// <summary>In all frames together. They are held in memory, as a GIF's palette depends on every one.</summary>
    public const long MaxPixels = 1 << 28;

    /// <summary>Browsers slow a GIF down if a frame is shorter than two hundredths of a second.</summary>
    public const int MaxGifFps = 50;

    private readonly GifWriter? gif;
    private readonly PngAnimationEncoder? png;
    private readonly string path;
    private readonly Picture first;
    private readonly double fps;
    private readonly bool transparent;
    private int added;

    public AnimationFile(string path, Picture first, int count, double fps, bool transparent)
    {
        (this.path, this.first, this.fps, this.transparent) = (path, first, fps, transparent);
        (int width, int height) = (first.Width, first.Height);
        CheckFormat(path);
        CheckRate(path, fps);
        if ((long)width * height * count > MaxPixels)
        {
            throw new FileProblemException(
                $"cannot write {path}: "
                    + $"at {width}x{height} the limit is {MaxPixels / width / height} frames, not {count}.");
        }

        gif = PictureFile.IsGif(path) ? new GifWriter(width, height, transparent ? 4 : 3) : null;
        png = gif is not null ? null : new PngAnimationEncoder(width, height);
        Add(first);
    }

    public string Path => path;

    public static void CheckFormat(string path)
    {
        if (PictureFile.IsJpeg(path))
        {
            throw new FileProblemException($"cannot write {path}: a JPEG holds no animation. Use a .gif or a .png.");
        }
    }

    public static void CheckRate(string path, double fps)
    {
        if (PictureFile.IsGif(path) && fps > MaxGifFps)
        {
            throw new FileProblemException(
                $"cannot write {path}: a GIF plays at most {MaxGifFps} frames a second. Use a .png.");
        }
    }

    public void Add(Picture picture)
    {
        (int width, int height) = (first.Width, first.Height);
        if ((picture.Width, picture.Height) != (width, height))
        {
            throw new FileProblemException(
                $"cannot write {path}: the picture changed from {width}x{height} to {picture.Width}x{picture.Height}.");
        }

        // Each frame ends on the nearest tick that the format can store, so that rounding does not add up.
        double ticks = png is null ? 100 : 1000;
        double startTick = Math.Round(added * ticks / fps), endTick = Math.Round((added + 1) * ticks / fps);
        var duration = TimeSpan.FromMilliseconds((endTick - startTick) * 1000 / ticks);
        byte[] pixels = transparent ? picture.Rgba : picture.ToRgb();
        added++;
        gif?.Add(pixels, duration);
        png?.AddFrame(pixels, transparent ? PixelLayout.Rgba32 : PixelLayout.Rgb24, duration);
    }

    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public byte[] Encode(CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        if (gif is not null)
        {
            return gif.Encode(cancellation);
        }

        // The encoder merges frames that are alike, so the checksum is taken from what it wrote.
        byte[] file = Density.AddToPng(png!.Encode(), first);
        return PictureMark.AddToPng(file, Checksum.OfFrames(file).GetValueOrDefault());
    }
}
