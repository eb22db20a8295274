using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace GlRepl.Images;

/// <summary>
/// The comment by which GlRepl knows its own files: "GlRepl picture" and a checksum, which an edit makes wrong even
/// where the editor keeps comments. Stored files have it, so its form must not change.
/// </summary>
internal static class PictureMark
{
    public static byte[] AddToPng(byte[] png, Checksum frames) =>
        PngChunk.Insert(png, [.. "tEXtComment\0"u8, .. Text(frames)]);

    /// <param name="undithered">For a dithered GIF, the checksum that it would have without.</param>
    public static byte[] AddToGif(byte[] gif, Checksum frames, Checksum? undithered = null)
    {
        byte[] text = undithered is { } plain ? [.. Text(frames), .. UnditheredText(plain)] : Text(frames);
        return [.. gif.AsSpan(..^1), 0x21, 0xFE, (byte)text.Length, .. text, 0, gif[^1]];
    }

    /// <summary>Decoders disagree about a JPEG's pixels, so its checksum is of its bytes.</summary>
    public static byte[] AddToJpeg(byte[] jpeg)
    {
        int headerEnd = JpegHeaderEnd(jpeg);
        byte[] text = Text(Checksum.OfBytes(jpeg));
        byte[] comment = [0xFF, 0xFE, 0, (byte)(text.Length + 2), .. text];
        return [.. jpeg.AsSpan(..headerEnd), .. comment, .. jpeg.AsSpan(headerEnd..)];
    }

    public static bool IsPresent(byte[] file) => file.AsSpan().IndexOf("GlRepl picture "u8) >= 0;

    /// <summary>Whether the file still shows what it did when it was marked.</summary>
    public static bool IsIntact(byte[] file)
    {
        if (file is not [0xFF, 0xD8, _, _, _, _, ..])
        {
            return Checksum.OfFrames(file) is { } frames && file.AsSpan().IndexOf(Text(frames)) >= 0;
        }

        int start = JpegHeaderEnd(file), end = start + 4 + Text(default).Length;
        return end < file.Length
            && file.AsSpan().SequenceEqual(AddToJpeg([.. file.AsSpan(..start), .. file.AsSpan(end..)]));
    }

    /// <summary>
    /// Whether two GIFs were made from the same frames, the first with dithering and the second without.
    /// </summary>
    public static bool IsDitheredFrom(byte[] dithered, byte[] plain) =>
        dithered.AsSpan().IndexOf(", undithered "u8) >= 0 && Checksum.OfFrames(plain) is { } frames
        && dithered.AsSpan().IndexOf(UnditheredText(frames)) >= 0;

    private static byte[] Text(Checksum sum) => Encoding.ASCII.GetBytes($"GlRepl picture {sum}");

    private static byte[] UnditheredText(Checksum sum) => Encoding.ASCII.GetBytes($", undithered {sum}");

    /// <summary>JFIF's segment has to stay the first.</summary>
    public static int JpegHeaderEnd(byte[] jpeg) => 4 + ReadUInt16BigEndian(jpeg.AsSpan(4));
}
