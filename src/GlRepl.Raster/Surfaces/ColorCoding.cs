namespace GlRepl.Raster;

/// <summary>
/// One sample of a tile's colours: a pointer for each word, and null for a channel that is not stored.
/// </summary>
internal unsafe struct TileColors
{
    public int* Red, Green, Blue, Alpha;

    public static TileColors Edit(Surface surface, int tile, int sample)
    {
        TileColors colors = default;
        int words = surface.Format.Words;
        for (int word = 0; word < words; word++)
        {
            if (words == 1 || surface.Format.BitsOf(word) != 0)
            {
                (&colors.Red)[word] = surface.Edit(tile, sample * words + word);
            }
        }
        return colors;
    }
}

/// <summary>
/// Between colours and the words of any colour format. Integers travel as the bits of floats, and a set of channels has
/// bit 0 for red.
/// </summary>
internal sealed unsafe class ColorCoding(TexelFormat format)
{
    public const int AllChannels = 0b1111;

    private readonly ChannelRounding red = new(format, 0), green = new(format, 1);
    private readonly ChannelRounding blue = new(format, 2), alpha = new(format, 3);
    private readonly Floats one = Vector.AsVectorSingle(SplatInt(format.One));
    private readonly bool isPacked = format.IsPacked, spreadsRed = SpreadsRed(format);

    /// <summary>Whether red stands for several channels, as in luminance and intensity.</summary>
    public static bool SpreadsRed(TexelFormat format) => format.Channels >= TexelChannels.Luminance;

    /// <summary>The stored channels that a write mask lets change.</summary>
    [MethodImpl(Jit.Hot)]
    public static int Writable(TexelFormat format, int channels) => format.Channels switch
    {
        TexelChannels.Rgba => channels,
        <= TexelChannels.Rgb => channels & ((2 << (int)format.Channels) - 1),
        TexelChannels.Alpha => channels & 0b1000,
        TexelChannels.Luminance => (channels & 1) * 0b0111,
        TexelChannels.LuminanceAlpha => (channels & 1) * 0b0111 | (channels & 0b1000),
        _ => (channels & 1) * AllChannels,
    };

    /// <summary>The bytes of a packed colour that hold some channels.</summary>
    public static uint BytesOf(int channels) => ((uint)channels * 0x00204081 & 0x01010101) * 0xFF;

    [MethodImpl(Jit.Inline)]
    public static Wide4 Unpack(Ints packed, bool isSrgb) => isSrgb ? Srgb.Decode(packed) : Wide4.FromRgba8(packed);

    [MethodImpl(Jit.Inline)]
    public Wide4 Load(in TileColors tile, int offset, bool isSrgb) => isPacked
        ? Unpack(*(Ints*)(tile.Red + offset), isSrgb)
        : new Wide4(Load(tile.Red, offset, Floats.Zero), Load(tile.Green, offset, Floats.Zero),
            Load(tile.Blue, offset, Floats.Zero), Load(tile.Alpha, offset, one));

    /// <summary>
    /// Stores some lanes of some <see cref="Writable"/> channels, and returns the lanes that changed.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public Ints Store(in TileColors tile, int offset, in Wide4 color, Ints lanes, int channels, bool isSrgb)
    {
        Wide4 value = color;
        if (isSrgb)
        {
            value = new Wide4(Srgb.Encode(value.X), Srgb.Encode(value.Y), Srgb.Encode(value.Z), value.W);
        }
        if (spreadsRed)
        {
            Floats last = format.Channels == TexelChannels.Intensity ? value.X : value.W;
            value = new Wide4(value.X, value.X, value.X, last);
        }
        Ints changes = isPacked
            ? Merge(tile.Red + offset, value.ToRgba8(), lanes & SplatInt((int)BytesOf(channels)))
            : Store(tile.Red + offset, red, value.X, lanes, channels & 1)
            | Store(tile.Green + offset, green, value.Y, lanes, channels & 2)
            | Store(tile.Blue + offset, blue, value.Z, lanes, channels & 4)
            | Store(tile.Alpha + offset, alpha, value.W, lanes, channels & 8);
        return ~Vector.Equals(changes, Ints.Zero);
    }

    /// <summary>Fills some channels of an area with one colour.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Clear(Surface surface, PixelRect area, Vector4 color, int channels, bool isSrgb)
    {
        TexelFormat format = surface.Format;
        Span<uint> words = stackalloc uint[4];
        TexelRows.Store(format, [isSrgb ? Srgb.Encode(color) : color], words);
        channels = Writable(format, channels);
        if (format.IsPacked)
        {
            // Writing the constant channels too lets a whole tile be cleared by noting one value.
            bool isWhole = channels == Writable(format, AllChannels);
            surface.Clear(area, words[0], isWhole ? uint.MaxValue : BytesOf(channels));
            return;
        }
        for (int word = 0; word < 4; word++)
        {
            surface.Clear(area, words[word], (uint)-(channels >> word & 1), word);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Floats Load(int* words, int offset, Floats absent) =>
        words == null ? absent : *(Floats*)(words + offset);

    [MethodImpl(Jit.Inline)]
    private static Ints Store(int* block, in ChannelRounding rounding, Floats value, Ints lanes, int isWritten) =>
        isWritten == 0 ? Ints.Zero : Merge(block, Vector.AsVectorInt32(rounding.Apply(value)), lanes);

    [MethodImpl(Jit.Inline)]
    private static Ints Merge(int* block, Ints value, Ints bits)
    {
        Ints changes = (*(Ints*)block ^ value) & bits;
        *(Ints*)block ^= changes;
        return changes;
    }
}
