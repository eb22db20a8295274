namespace GlRepl.OpenGL.Core;

/// <summary>
/// Rows that CopyPixels and CopyTex* take from the framebuffer, which never leave GL (section 4.3.3).
/// </summary>
internal static class CopiedRows
{
    /// <summary>
    /// Reads as many pixels as <paramref name="words"/> holds in the given format, with the transfer applied.
    /// </summary>
    /// <param name="side">How many of the source's pixels, each way, count as one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(Surface source, int side, int x, int y, PixelState transfer, TexelFormat format,
        Span<uint> words)
    {
        TexelFormat found = source.Format;
        if (format.IsColor && !(found.IsPacked && format.IsPacked && !transfer.ChangesColors))
        {
            Convert(source, side, x, y, transfer, format, words);
            return;
        }
        source.ReadCoarseRow(x, y, words, side);
        if (format.IsColor)
        {
            TexelRows.Reduce(format, words);
        }
        else if (!format.HasDepth)
        {
            foreach (ref uint word in words)
            {
                word = (uint)transfer.TransferStencil(word);
            }
        }
        else if (transfer.ChangesDepths || found.Bits != format.Bits)
        {
            foreach (ref uint word in words)
            {
                word = format.FromDepth(transfer.TransferDepth(found.ToDepth(word)));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Convert(Surface source, int side, int x, int y, PixelState transfer, TexelFormat format,
        Span<uint> words)
    {
        TexelFormat found = source.Format;
        Span<uint> read = stackalloc uint[4 * ColorUnpacking.Run];
        Span<Vector4> room = stackalloc Vector4[ColorUnpacking.Run];
        for (int done = 0, count = words.Length / format.Words; done < count; done += room.Length)
        {
            Span<Vector4> colors = room[..Math.Min(room.Length, count - done)];
            source.ReadCoarseRow(x + done, y, read[..(colors.Length * found.Words)], side);
            TexelRows.Load(found, read[..(colors.Length * found.Words)], colors);
            if (!found.IsInteger && transfer.ChangesColors)
            {
                transfer.TransferColors(colors);
            }
            TexelRows.Store(format, colors, words[(done * format.Words)..]);
        }
    }
}
