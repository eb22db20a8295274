using System.Runtime.InteropServices;

namespace GlRepl.Raster;

/// <summary>
/// Between rows of colours and rows of texels as a format stores them. Integers travel as the bits of floats, and the
/// sRGB curve is left as it is.
/// </summary>
internal static class TexelRows
{
    [MethodImpl(Jit.Kernel)]
    public static void Load(TexelFormat format, ReadOnlySpan<uint> stored, Span<Vector4> colors)
    {
        if (!format.IsPacked)
        {
            MemoryMarshal.Cast<uint, Vector4>(stored).CopyTo(colors);
            return;
        }
        for (int i = 0; i < stored.Length; i++)
        {
            colors[i] = PixelValue.ToColor(stored[i]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    public static void Store(TexelFormat format, ReadOnlySpan<Vector4> colors, Span<uint> stored)
    {
        if (format.IsPacked)
        {
            for (int i = 0; i < colors.Length; i++)
            {
                stored[i] = PixelValue.FromColor(colors[i]);
            }
        }
        else
        {
            MemoryMarshal.Cast<Vector4, uint>(colors).CopyTo(stored);
        }
        Reduce(format, stored[..(colors.Length * format.Words)]);
    }

    /// <summary>
    /// From any RGBA in the format's storage to the texel that it makes of it. Luminance comes from red.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static void Reduce(TexelFormat format, Span<uint> stored)
    {
        if (format.IsPacked)
        {
            ReducePacked(format.Channels, stored);
        }
        else if (format.IsColor)
        {
            ReduceWide(format, MemoryMarshal.Cast<uint, Vector4>(stored));
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void ReducePacked(TexelChannels channels, Span<uint> pixels)
    {
        (uint kept, uint spreadRed, uint set) = channels switch
        {
            TexelChannels.Red => (0xFFu, 0u, 0xFF000000),
            TexelChannels.RedGreen => (0xFFFFu, 0u, 0xFF000000),
            TexelChannels.Rgb => (0xFFFFFFu, 0u, 0xFF000000),
            TexelChannels.Alpha => (0xFF000000, 0u, 0u),
            TexelChannels.Luminance => (0u, 0x00010101u, 0xFF000000),
            TexelChannels.LuminanceAlpha => (0xFF000000, 0x00010101u, 0u),
            TexelChannels.Intensity => (0u, 0x01010101u, 0u),
            _ => (uint.MaxValue, 0u, 0u),
        };
        if (kept == uint.MaxValue)
        {
            return;
        }
        foreach (ref Vector<uint> some in MemoryMarshal.Cast<uint, Vector<uint>>(pixels))
        {
            Vector<uint> fromRed = (some & new Vector<uint>(0xFF)) * spreadRed;
            some = (some & new Vector<uint>(kept)) | fromRed | new Vector<uint>(set);
        }
        foreach (ref uint pixel in pixels[(pixels.Length & -Lanes.Count)..])
        {
            pixel = (pixel & kept) | ((pixel & 0xFF) * spreadRed) | set;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void ReduceWide(TexelFormat format, Span<Vector4> colors)
    {
        if (format.Channels >= TexelChannels.Luminance || format.SharesExponent)
        {
            foreach (ref Vector4 color in colors)
            {
                float alpha = format.Channels == TexelChannels.Intensity ? color.X : color.W;
                color = format.SharesExponent ? SharedExponent.Decode(SharedExponent.Encode(color))
                    : new Vector4(color.X, color.X, color.X, alpha);
            }
        }
        var rounding = new ChannelRounding(format, channel: -1);
        Span<float> channels = MemoryMarshal.Cast<Vector4, float>(colors);
        foreach (ref Floats some in MemoryMarshal.Cast<float, Floats>(channels))
        {
            some = rounding.Apply(some);
        }
        Span<float> rest = channels[(channels.Length & -Lanes.Count)..], padded = stackalloc float[Lanes.Count];
        padded.Clear();
        rest.CopyTo(padded);
        rounding.Apply(new Floats(padded)).CopyTo(padded);
        padded[..rest.Length].CopyTo(rest);
    }
}
