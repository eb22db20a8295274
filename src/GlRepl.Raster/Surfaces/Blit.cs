namespace GlRepl.Raster;

/// <summary>
/// Along one axis, where each destination pixel of a blit comes from. Either pair of ends may be reversed.
/// </summary>
internal readonly record struct BlitAxis(int SourceStart, int SourceEnd, int Start, int End)
{
    public bool IsShift => (long)SourceEnd - SourceStart == (long)End - Start;

    public bool KeepsSize => Math.Abs((long)SourceEnd - SourceStart) == Math.Abs((long)End - Start);

    /// <summary>For surfaces that have so many pixels for each that it counts.</summary>
    public BlitAxis Times(int sourceScale, int scale) => new(
        int.CreateSaturating((long)SourceStart * sourceScale), int.CreateSaturating((long)SourceEnd * sourceScale),
        int.CreateSaturating((long)Start * scale), int.CreateSaturating((long)End * scale));

    /// <summary>Where a destination pixel's centre lies in the source. The product is exact where it matters.</summary>
    public double SourceOf(int pixel) =>
        SourceStart + (pixel + 0.5 - Start) * ((double)SourceEnd - SourceStart) / ((double)End - Start);

    /// <summary>Narrows a range of destination pixels to those in the rectangle whose source exists.</summary>
    public (int First, int End) Cut(int first, int end, int sourceSize)
    {
        (first, end) = SourceStart == SourceEnd ? (0, 0)
            : (Math.Max(first, Math.Min(Start, End)), Math.Min(end, Math.Max(Start, End)));
        while (first < end && !(SourceOf(first) >= 0 && SourceOf(first) < sourceSize))
        {
            first++;
        }
        while (first < end && !(SourceOf(end - 1) >= 0 && SourceOf(end - 1) < sourceSize))
        {
            end--;
        }
        return (first, end);
    }
}

/// <summary>A copy of a rectangle from one surface to another (section 4.3.2), which is scaled to fit.</summary>
internal readonly record struct Blit(Surface Source, Surface Destination, BlitAxis X, BlitAxis Y)
{
    /// <summary>The destination pixels that may change.</summary>
    public required PixelRect Writable { get; init; }

    /// <summary>The source pixels that the read framebuffer has.</summary>
    public required PixelRect Readable { get; init; }

    public bool IsLinear { get; init; }

    /// <summary>Colours of an sRGB surface are made linear when read, and encoded when written.</summary>
    public bool ConvertsSrgb { get; init; }
}
