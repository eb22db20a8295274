namespace GlRepl.Images;

/// <summary>
/// Says in a picture's file how large it is meant to be shown, when it has more pixels than its script counts. HTML
/// takes that from Exif, and print from a PNG's pHYs chunk or a JPEG's JFIF header. A GIF cannot say it.
/// </summary>
internal static class Density
{
    // A CSS pixel is a 96th of an inch, but HTML reads Exif as if it were a 72nd.
    private const int PixelsAnInch = 96, ExifPixelsAnInch = 72, JfifUnits = 13;
    private const double InchesAMetre = 1 / 0.0254;

    public static byte[] AddToPng(byte[] png, Picture picture)
    {
        if (picture.Scale == 1)
        {
            return png;
        }

        byte[] aMetre = Long((int)Math.Round(PixelsAnInch * picture.Scale * InchesAMetre));
        png = PngChunk.Insert(png, [.. "pHYs"u8, .. aMetre, .. aMetre, 1]);
        return PngChunk.Insert(png, [.. "eXIf"u8, .. Exif(picture)]);
    }

    public static byte[] AddToJpeg(byte[] jpeg, Picture picture)
    {
        if (picture.Scale == 1)
        {
            return jpeg;
        }

        int headerEnd = PictureMark.JpegHeaderEnd(jpeg);
        byte[] anInch = Short(PixelsAnInch * picture.Scale), exif = [.. "Exif\0\0"u8, .. Exif(picture)];
        return
        [
            .. jpeg.AsSpan(..JfifUnits), 1, .. anInch, .. anInch, .. jpeg.AsSpan((JfifUnits + 5)..headerEnd),
            0xFF, 0xE1, .. Short(exif.Length + 2), .. exif, .. jpeg.AsSpan(headerEnd..),
        ];
    }

    /// <summary>The five values of HTML's "density-corrected natural size", in two TIFF directories.</summary>
    private static byte[] Exif(Picture picture)
    {
        const int XResolution = 0x11A, YResolution = 0x11B, Unit = 0x128, More = 0x8769;
        const int Width = 0xA002, Height = 0xA003;
        const int ShortType = 3, LongType = 4, FractionType = 5, Inches = 2 << 16;
        const int FractionAt = 8 + 2 + 4 * 12 + 4, MoreAt = FractionAt + 8;
        return
        [
            .. "MM\0*"u8, .. Long(8), .. Short(4),
            .. Entry(XResolution, FractionType, FractionAt), .. Entry(YResolution, FractionType, FractionAt),
            .. Entry(Unit, ShortType, Inches), .. Entry(More, LongType, MoreAt), .. Long(0),
            .. Long(ExifPixelsAnInch * picture.Scale), .. Long(1), .. Short(2),
            .. Entry(Width, LongType, picture.Width / picture.Scale),
            .. Entry(Height, LongType, picture.Height / picture.Scale), .. Long(0),
        ];

        static byte[] Entry(int tag, int type, int value) =>
            [.. Short(tag), .. Short(type), .. Long(1), .. Long(value)];
    }

    private static byte[] Short(int value) => [(byte)(value >> 8), (byte)value];

    private static byte[] Long(int value) => [.. Short(value >> 16), .. Short(value)];
}
