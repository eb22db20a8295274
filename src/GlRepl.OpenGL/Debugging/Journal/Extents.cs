namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// How many bytes a command reads through the pointer that the method is named after, so that the journal copies no
/// more.
/// </summary>
internal static class Extents
{
    /// <summary>Says that the pointer is an offset into a buffer.</summary>
    public const long InBuffer = -1;

    private const long All = int.MaxValue;

    public static long Pixels(GlState gl, GlPointer pixels, int format, int type, int width, int height = 1,
        int depth = -1)
    {
        if (PixelBuffers.SourceOf(gl, pixels) is not null)
        {
            return InBuffer;
        }
        if (!pixels.HasData || !Enums.PixelFormat.Contains(format) || !Enums.PixelType.Contains(type) || width < 0
            || height < 0)
        {
            return All;
        }
        try
        {
            int? slices = depth < 0 ? null : depth;
            return new ClientImage(pixels, gl.Pixels.Unpack, new PixelFormat(format, type), width, height, slices).End;
        }
        catch (GlError)
        {
            // With all of the data, the command fails again in the same way.
            return All;
        }
    }

    public static long Bitmap(GlState gl, GlPointer bitmap, int width, int height) =>
        Pixels(gl, bitmap, GL_COLOR_INDEX, GL_BITMAP, width, height);

    public static long Mask(GlState gl, GlPointer mask) => Bitmap(gl, mask, width: 32, height: 32);

    public static long Indices(GlState gl, GlPointer indices, int count, int type) =>
        indices.Kind == PointerKind.Native && gl.Buffers.Elements is not null ? InBuffer
        : Enums.IndexType.Contains(type) ? (long)count * NumberTypes.FromEnum(type).Size() : 0;

    /// <summary>With a type, it is an image for GLU's mipmaps.</summary>
    public static long Data(GlState gl, GlPointer data, long size = All, long imageSize = All, int format = 0,
        int type = 0, int width = 0, int height = 1, int depth = -1) =>
        imageSize != All && PixelBuffers.SourceOf(gl, data) is not null ? InBuffer
        : type != 0 ? OfNative(data, Pixels(gl, data, format, type, width, height, depth))
        : Math.Min(size, imageSize);

    public static long Lists(GlPointer lists, int n, int type) =>
        OfNative(lists, !Enums.ListNameType.Contains(type) ? 0
            : (long)n * (type <= GL_FLOAT ? NumberTypes.FromEnum(type).Size() : type - GL_2_BYTES + 2));

    public static long Viewport(GlPointer viewport) => OfNative(viewport, 4 * sizeof(int));

    public static long Offset(GlPointer offset) => OfNative(offset, 3 * sizeof(double));

    // A managed array may hold another type than the one that C declares, and is copied whole.
    private static long OfNative(GlPointer pointer, long bytes) => pointer.Array is null ? bytes : All;
}
