using static System.Buffers.Binary.BinaryPrimitives;

namespace GlRepl.Images;

internal static class PngChunk
{
    private const int HeaderEnd = 33;

    /// <summary>Puts a chunk, given as its type and its data, right after the header.</summary>
    public static byte[] Insert(byte[] png, ReadOnlySpan<byte> typeAndData)
    {
        byte[] chunk = [0, 0, 0, 0, .. typeAndData, 0, 0, 0, 0];
        WriteInt32BigEndian(chunk, chunk.Length - 12);
        WriteUInt32BigEndian(chunk.AsSpan(^4), Crc(typeAndData));
        return [.. png.AsSpan(..HeaderEnd), .. chunk, .. png.AsSpan(HeaderEnd..)];
    }

    private static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            }
        }

        return ~crc;
    }
}
