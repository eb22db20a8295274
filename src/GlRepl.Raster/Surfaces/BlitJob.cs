namespace GlRepl.Raster;

/// <summary>
/// Carries out blits. Threads take tiles of the destination, and fetch each block's pixels from the source.
/// </summary>
internal sealed unsafe class BlitJob : Job
{
    private const int SharedPixels = 32 * 1024;

    private Blit blit;
    private PixelRect area, sourceArea;
    private bool isLinear, isRaw, isAligned, decodes, encodes;
    private int taken, averagedSamples;

    /// <summary>No draw may be waiting.</summary>
    public void Run(in Blit request, int threads)
    {
        (Surface source, Surface destination) = (request.Source, request.Destination);
        PixelRect writable = request.Writable.Intersect(destination.Bounds);
        PixelRect readable = request.Readable.Intersect(source.Bounds);
        (int left, int right) = request.X.Cut(writable.Left, writable.Right, readable.Right);
        (int bottom, int top) = request.Y.Cut(writable.Bottom, writable.Top, readable.Top);
        area = new PixelRect(left, bottom, right, top);
        if (area.IsEmpty)
        {
            return;
        }
        (blit, taken) = (request with { Readable = readable }, 0);
        (TexelFormat from, TexelFormat to) = (source.Format, destination.Format);
        (decodes, encodes) = (blit.ConvertsSrgb && from.IsSrgb, blit.ConvertsSrgb && to.IsSrgb);
        bool isShift = blit.X.IsShift && blit.Y.IsShift;
        isLinear = blit.IsLinear && !isShift;
        isAligned = isShift && (blit.X.SourceStart - blit.X.Start) % Tile.BlockWidth == 0
            && (blit.Y.SourceStart - blit.Y.Start) % Tile.BlockHeight == 0;

        // Integers, depths and stencil values have no mean, so they are resolved to their first sample.
        averagedSamples = destination.Samples == 1 && from.IsColor && !from.IsInteger ? source.Samples : 1;
        isRaw = !from.IsColor || (from.IsPacked && from == to && !isLinear && (averagedSamples == 1 || !decodes));
        OpenSource();
        WorkerPool.Run(this, source == destination || area.Width * area.Height < SharedPixels ? 1 : threads);
        blit = default;
    }

    [MethodImpl(Jit.Kernel)]
    public override void Work(int worker)
    {
        (Surface source, Surface destination) = (blit.Source, blit.Destination);
        int firstColumn = area.Left >> Tile.Shift, firstRow = area.Bottom >> Tile.Shift;
        int columns = Tile.CountFor(area.Right) - firstColumn, count = columns * (Tile.CountFor(area.Top) - firstRow);
        int** parts = stackalloc int*[source.Samples * source.Format.Words];
        Taps* across = stackalloc Taps[Tile.BlocksPerRow];
        for (int next; (next = Interlocked.Increment(ref taken) - 1) < count;)
        {
            int x = (firstColumn + next % columns) << Tile.Shift, y = (firstRow + next / columns) << Tile.Shift;
            int tile = (y >> Tile.Shift) * Tile.CountFor(destination.Bounds.Right) + (x >> Tile.Shift);
            for (int i = 0; i < Tile.BlocksPerRow; i++)
            {
                across[i] = TapsOf(x + i * Tile.BlockWidth, isColumn: true);
            }
            for (int part = 0; part < source.Samples * source.Format.Words; part++)
            {
                parts[part] = source.Open(FirstSourceTile, part) - (long)FirstSourceTile * Tile.Pixels;
            }
            for (int sample = 0; sample < destination.Samples; sample++)
            {
                int** first = parts + (source.Samples == destination.Samples ? sample * source.Format.Words : 0);
                CopyTile(first, TileColors.Edit(destination, tile, sample), across, x, y);
            }
        }
    }

    private int FirstSourceTile =>
        (sourceArea.Bottom >> Tile.Shift) * Tile.CountFor(blit.Source.Bounds.Right) + (sourceArea.Left >> Tile.Shift);

    /// <summary>Fills the tiles that will be read, since several threads may need the same one.</summary>
    private void OpenSource()
    {
        (double left, double right) = (blit.X.SourceOf(area.Left), blit.X.SourceOf(area.Right - 1));
        (double bottom, double top) = (blit.Y.SourceOf(area.Bottom), blit.Y.SourceOf(area.Top - 1));
        sourceArea = blit.Readable.Intersect(new PixelRect(
            (int)Math.Min(left, right) - 1, (int)Math.Min(bottom, top) - 1,
            (int)Math.Max(left, right) + 2, (int)Math.Max(bottom, top) + 2));
        Surface source = blit.Source;
        for (int row = sourceArea.Bottom >> Tile.Shift; row < Tile.CountFor(sourceArea.Top); row++)
        {
            for (int column = sourceArea.Left >> Tile.Shift; column < Tile.CountFor(sourceArea.Right); column++)
            {
                for (int part = 0; part < source.Samples * source.Format.Words; part++)
                {
                    source.Open(row * Tile.CountFor(source.Bounds.Right) + column, part);
                }
            }
        }
    }

    /// <summary>For the columns, or the rows, of a block. Every offset lies within <see cref="sourceArea"/>.</summary>
    [MethodImpl(Jit.Kernel)]
    private Taps TapsOf(int start, bool isColumn)
    {
        (BlitAxis axis, int low, int high) = isColumn ? (blit.X, sourceArea.Left, sourceArea.Right - 1)
            : (blit.Y, sourceArea.Bottom, sourceArea.Top - 1);
        Ints steps = isColumn ? Tile.LaneX : Tile.LaneY;
        Taps taps = default;
        for (int step = 0; step < (isColumn ? Tile.BlockWidth : Tile.BlockHeight); step++)
        {
            double place = axis.SourceOf(start + step) - (isLinear ? 0.5 : 0), whole = Math.Floor(place);
            Ints lanes = Vector.Equals(steps, SplatInt(step));
            taps.First |= lanes & SplatInt(OffsetOf((int)Math.Clamp(whole, low, high), isColumn));
            taps.Second |= lanes & SplatInt(OffsetOf((int)Math.Clamp(whole + 1, low, high), isColumn));
            taps.Weight = Select(lanes, Splat((float)(place - whole)), taps.Weight);
        }
        Ints pixels = SplatInt(start) + steps;
        taps.IsInside = Vector.GreaterThanOrEqual(pixels, SplatInt(isColumn ? area.Left : area.Bottom))
            & Vector.LessThan(pixels, SplatInt(isColumn ? area.Right : area.Top));
        return taps;
    }

    private int OffsetOf(int pixel, bool isColumn) =>
        isColumn ? (pixel >> Tile.Shift) * Tile.Pixels + Tile.ColumnOffset(pixel)
        : (pixel >> Tile.Shift) * Tile.CountFor(blit.Source.Bounds.Right) * Tile.Pixels + Tile.RowOffset(pixel);

    [MethodImpl(Jit.Kernel)]
    private void CopyTile(int** parts, in TileColors target, Taps* across, int tileX, int tileY)
    {
        PixelRect part = area.Intersect(PixelRect.FromSize(tileX, tileY, Tile.Size, Tile.Size));
        int channels = ColorCoding.Writable(blit.Destination.Format, ColorCoding.AllChannels);
        for (int y = part.Bottom & -Tile.BlockHeight; y < part.Top; y += Tile.BlockHeight)
        {
            Taps up = TapsOf(y, isColumn: false);
            for (int x = part.Left & -Tile.BlockWidth; x < part.Right; x += Tile.BlockWidth)
            {
                Taps* along = across + ((x - tileX) >> Tile.BlockWidthShift);
                int offset = Tile.RowOffset(y) + Tile.ColumnOffset(x);
                Ints lanes = along->IsInside & up.IsInside, at = along->First + up.First;
                if (isRaw)
                {
                    var block = (Ints*)(target.Red + offset);
                    *block = Select(lanes, ReadRaw(parts, at), *block);
                    continue;
                }
                Wide4 color = Read(parts, at);
                if (isLinear)
                {
                    Wide4 below = Mix(color, Read(parts, along->Second + up.First), along->Weight);
                    Wide4 above = Mix(Read(parts, along->First + up.Second), Read(parts, along->Second + up.Second),
                        along->Weight);
                    color = Mix(below, above, up.Weight);
                }
                blit.Destination.Coding.Store(target, offset, color, lanes, channels, encodes);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private Ints Fetch(int* words, Ints at) =>
        isAligned ? *(Ints*)(words + (at[0] & -Lanes.Count)) : Lanes.Gather(words, at);

    [MethodImpl(Jit.Inline)]
    private Ints ReadRaw(int** parts, Ints at)
    {
        if (averagedSamples == 1)
        {
            return Fetch(*parts, at);
        }
        ByteSums sums = default;
        for (int sample = 0; sample < averagedSamples; sample++)
        {
            sums.Add(Fetch(parts[sample], at));
        }
        return sums.Mean(averagedSamples);
    }

    [MethodImpl(Jit.Kernel)]
    private Wide4 Read(int** parts, Ints at)
    {
        TexelFormat format = blit.Source.Format;
        Wide4 mean = default;
        for (int sample = 0; sample < averagedSamples; sample++, parts += format.Words)
        {
            Wide4 color = format.IsPacked ? ColorCoding.Unpack(Fetch(*parts, at), decodes) : new Wide4(
                Vector.AsVectorSingle(Fetch(parts[0], at)), Vector.AsVectorSingle(Fetch(parts[1], at)),
                Vector.AsVectorSingle(Fetch(parts[2], at)), Vector.AsVectorSingle(Fetch(parts[3], at)));
            mean = sample == 0 ? color : Mix(mean, color, Splat(1f / (sample + 1)));
        }
        return mean;
    }

    [MethodImpl(Jit.Inline)]
    private static Wide4 Mix(in Wide4 from, in Wide4 to, Floats weight) =>
        FloatFilter<WideTexels>.Mix(from, to, weight);

    /// <summary>
    /// The source's offsets for each lane along one axis, and the share of the second in a linear filter.
    /// </summary>
    private struct Taps
    {
        public Ints First, Second, IsInside;
        public Floats Weight;
    }
}
