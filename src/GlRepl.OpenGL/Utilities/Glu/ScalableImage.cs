namespace GlRepl.OpenGL.Utilities;

/// <summary>An image whose components are numbers from 0 to 1 (or indices), in the order of its format.</summary>
internal sealed class ScalableImage(int width, int height, int depth, int components)
{
    private readonly float[] values = new float[width * height * depth * components];

    public int Width => width;

    public int Height => height;

    public int Depth => depth;

    public static ScalableImage Read(in ClientImage source)
    {
        var image = new ScalableImage(source.Width, source.Height, source.Depth, source.Format.Channels.Length);
        for (int y = 0; y < source.Height * source.Depth; y++)
        {
            ReadRow(source, source.Row(y % source.Height, y / source.Height), image.Row(y));
        }
        return image;
    }

    public void Write(in ClientImage target)
    {
        for (int y = 0; y < height * depth; y++)
        {
            WriteRow(Row(y), target, target.Row(y % height, y / height));
        }
    }

    /// <summary>
    /// Averages the pixels that each new one covers; when enlarging, that comes to linear interpolation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScalableImage Scale(int newWidth, int newHeight, int newDepth = 1)
    {
        var scaled = new ScalableImage(newWidth, newHeight, newDepth, components);
        (int From, int To, float Weight)[] across = Taps(width, newWidth);
        float[] narrowed = new float[newWidth * components];
        (int From, int To, float Weight)[] up = Taps(height, newHeight);
        IEnumerable<(int, int, float)> rows = Taps(depth, newDepth).SelectMany(slice => up.Select(row =>
            (slice.From * height + row.From, slice.To * newHeight + row.To, slice.Weight * row.Weight)));
        foreach ((int fromRow, int toRow, float rowWeight) in rows)
        {
            Span<float> source = Row(fromRow), target = scaled.Row(toRow);
            Array.Clear(narrowed);
            foreach ((int from, int to, float weight) in across)
            {
                for (int i = 0; i < components; i++)
                {
                    narrowed[to * components + i] += source[from * components + i] * weight;
                }
            }
            for (int i = 0; i < target.Length; i++)
            {
                target[i] += narrowed[i] * rowWeight;
            }
        }
        return scaled;
    }

    // The rows of all the slices are counted through.
    private Span<float> Row(int y) => values.AsSpan(y * width * components, width * components);

    // Each new pixel is a box over the old ones, at least one pixel wide and cut off at the edges.
    private static (int From, int To, float Weight)[] Taps(int oldCount, int newCount)
    {
        List<(int, int, float)> taps = [];
        double step = (double)oldCount / newCount, reach = Math.Max(step, 1) / 2;
        for (int to = 0; to < newCount; to++)
        {
            double low = Math.Max(0, (to + 0.5) * step - reach), high = Math.Min(oldCount, (to + 0.5) * step + reach);
            for (int from = (int)low; from < high; from++)
            {
                taps.Add((from, to, (float)((Math.Min(high, from + 1) - Math.Max(low, from)) / (high - low))));
            }
        }
        return [.. taps];
    }

    private static bool IsIndex(in PixelFormat format) => format.Format is GL_COLOR_INDEX or GL_STENCIL_INDEX;

    private static uint FieldMask(in PixelFormat format, int component) => (1u << format.FieldBits[component]) - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadRow(in ClientImage source, Span<byte> row, Span<float> values)
    {
        PixelFormat format = source.Format;
        int fields = format.FieldBits.Length;
        bool isIndex = IsIndex(format);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = format.Type == GL_UNSIGNED_BYTE && !isIndex ? row[i] / 255f
                : format.Type == GL_BITMAP ? source.ReadBit(row, i)
                : isIndex ? (float)source.ReadElement(row, i)
                : fields == 0 ? (float)Normalization.ToReal(source.ReadElement(row, i), format.Element)
                : ((uint)source.ReadElement(row, i / fields) >> format.FieldShift(i % fields)
                    & FieldMask(format, i % fields)) / (float)FieldMask(format, i % fields);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteRow(ReadOnlySpan<float> values, in ClientImage target, Span<byte> row)
    {
        PixelFormat format = target.Format;
        int fields = format.FieldBits.Length;
        bool isIndex = IsIndex(format);
        uint packed = 0;
        for (int i = 0; i < values.Length; i++)
        {
            if (format.Type == GL_UNSIGNED_BYTE && !isIndex)
            {
                row[i] = (byte)(Math.Clamp(values[i], 0, 1) * 255 + 0.5f);
            }
            else if (format.Type == GL_BITMAP)
            {
                target.WriteBit(row, i, values[i] >= 0.5f ? 1 : 0);
            }
            else if (fields == 0)
            {
                double element = isIndex ? Math.Round(values[i]) : Normalization.FromReal(values[i], format.Element);
                target.WriteElement(row, i, element);
            }
            else
            {
                int field = i % fields;
                uint bits = (uint)(Math.Clamp(values[i], 0, 1) * FieldMask(format, field) + 0.5f);
                packed = (field == 0 ? 0 : packed) | bits << format.FieldShift(field);
                target.WriteElement(row, i / fields, packed);
            }
        }
    }
}
