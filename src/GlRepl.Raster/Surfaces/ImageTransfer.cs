using System.Runtime.InteropServices;

namespace GlRepl.Raster;

/// <summary>
/// The rows of a texture's image that a surface stands for: a slice, or one row of it. Its border is part of them.
/// </summary>
/// <param name="Slice">That of the first sample.</param>
internal readonly record struct ImageRows(TextureImage Image, int FirstRow, int Slice);

/// <summary>Copies between a surface, which is in tiles, and the rows of a texture. No draw may be waiting.</summary>
internal sealed class ImageTransfer : Job
{
    private const int SharedTiles = 16;

    private Surface? surface;
    private ImageRows rows;
    private int taken;

    public static void Load(Surface surface, in ImageRows rows)
    {
        Span<uint> values = stackalloc uint[surface.Bounds.Right];
        for (int sample = 0; sample < surface.Samples; sample++)
        {
            for (int y = 0; y < surface.Bounds.Top; y++)
            {
                if (surface.Format != TexelFormat.Stencil8)
                {
                    surface.WriteRow(0, y, rows.Image.Row(rows.FirstRow + y, rows.Slice + sample), uint.MaxValue,
                        sample);
                    continue;
                }
                ReadOnlySpan<byte> stencils = rows.Image.StencilRow(rows.FirstRow + y, rows.Slice + sample);
                for (int x = 0; x < values.Length; x++)
                {
                    values[x] = stencils[x];
                }
                surface.WriteRow(0, y, values, uint.MaxValue, sample);
            }
        }
        surface.ChangedTiles.Clear();
    }

    /// <summary>Copies the tiles that have changed.</summary>
    public void Store(Surface source, in ImageRows destination, int threads)
    {
        // The first edit gives the image memory of its own, which threads must not race to do.
        destination.Image.EditRow(destination.FirstRow, destination.Slice);
        (surface, rows, taken) = (source, destination, 0);
        WorkerPool.Run(this, source.ChangedTiles.Count(true) * source.Format.Words < SharedTiles ? 1 : threads);
        source.ChangedTiles.Clear();
        (surface, rows) = (null, default);
    }

    /// <summary>Takes a row of tiles at a time, and copies from the first that has changed to the last.</summary>
    [MethodImpl(Jit.Kernel)]
    public override void Work(int worker)
    {
        Surface source = surface!;
        int columns = Tile.CountFor(source.Bounds.Right);
        Span<uint> values = stackalloc uint[source.Format == TexelFormat.Stencil8 ? source.Bounds.Right : 0];
        for (int band; (band = Interlocked.Increment(ref taken) - 1) < Tile.CountFor(source.Bounds.Top);)
        {
            Span<bool> changed = source.ChangedTiles.Slice(band * columns, columns);
            PixelRect area = source.Bounds.Intersect(new PixelRect(changed.IndexOf(true) * Tile.Size, band * Tile.Size,
                (changed.LastIndexOf(true) + 1) * Tile.Size, (band + 1) * Tile.Size));
            for (int sample = 0; sample < source.Samples && !area.IsEmpty; sample++)
            {
                for (int y = area.Bottom; y < area.Top; y++)
                {
                    StoreRow(source, area, y, sample, values);
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private void StoreRow(Surface source, PixelRect area, int y, int sample, Span<uint> stencils)
    {
        if (stencils.IsEmpty)
        {
            int words = source.Format.Words;
            ReadOnlySpan<uint> row = rows.Image.Row(rows.FirstRow + y, rows.Slice + sample);
            source.ReadRow(area.Left, y, Writable(row).Slice(area.Left * words, area.Width * words), sample);
            return;
        }
        source.ReadRow(area.Left, y, stencils[..area.Width], sample);
        Span<byte> bytes = Writable(rows.Image.StencilRow(rows.FirstRow + y, rows.Slice + sample))[area.Left..];
        for (int x = 0; x < area.Width; x++)
        {
            bytes[x] = (byte)stencils[x];
        }
    }

    /// <summary>The edit was begun once, in <see cref="Store"/>.</summary>
    [MethodImpl(Jit.Inline)]
    private static Span<T> Writable<T>(ReadOnlySpan<T> row) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(row), row.Length);
}
