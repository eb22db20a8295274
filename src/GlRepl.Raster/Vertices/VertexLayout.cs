namespace GlRepl.Raster;

/// <summary>The start of a finished vertex. Its varying values follow, as a <see cref="VertexLayout"/> says.</summary>
internal struct WindowVertex
{
    /// <summary>In 256ths of a pixel, shifted so that pixel centres are multiples of 256.</summary>
    public int X, Y;

    /// <summary>Window depth times <see cref="PixelValue.MaxDepth"/>.</summary>
    public float Z;
    public float InverseW;
}

/// <summary>
/// Where a finished vertex keeps each value, in floats from its start; 0 for a value that it lacks. The values that
/// fixed function knows come first, so that either stage can be a shader. Integers are kept as their bits.
/// </summary>
internal struct VertexLayout
{
    public const int Color = 4;
    public const int MaxStride =
        Color + 16 + 4 + 4 * Capacity.TextureUnits + Capacity.VaryingComponents + Capacity.ClipPlanes + 4;

    public int SecondaryColor;

    /// <summary>How far the back colours lie after the front ones.</summary>
    public int BackShift;

    /// <summary>Where the colours end: flat shading takes everything before this from one vertex.</summary>
    public int ColorsEnd;

    public int FogCoord;
    public int PointSize;

    /// <summary>Where slot 0 of the <see cref="Table"/> lies.</summary>
    public int User;

    public int ClipDistances;

    /// <summary>Integers that only a primitive's provoking vertex is sure to have.</summary>
    public int PrimitiveId, Layer;

    /// <summary>A multiple of 4.</summary>
    public int Stride;
    public int TextureUnitMask;

    /// <summary>What shaders add; null for fixed function.</summary>
    public VaryingTable? Table;

    private readonly int texCoords;

    [MethodImpl(Jit.Hot)]
    public VertexLayout(bool secondaryColor, bool backColors, bool fogOrPointSize, int textureUnitMask,
        VaryingTable? table = null)
    {
        int sideWidth = secondaryColor ? 8 : table is { HasColor: false } ? 0 : 4;
        SecondaryColor = secondaryColor ? Color + 4 : 0;
        BackShift = backColors ? sideWidth : 0;
        Stride = ColorsEnd = Color + sideWidth + BackShift;
        FogCoord = Append(fogOrPointSize ? 4 : 0);
        PointSize = fogOrPointSize ? FogCoord + 1 : 0;
        TextureUnitMask = textureUnitMask;
        texCoords = Append(4 * BitOperations.PopCount((uint)textureUnitMask));
        Table = table;
        if (table is not null)
        {
            User = Append((table.Width + 3) & ~3);
            ClipDistances = Append(table.HasClipDistances ? Capacity.ClipPlanes : 0);
            int integers = Append(table.HasPrimitiveId || table.HasLayer ? 4 : 0);
            PrimitiveId = table.HasPrimitiveId ? integers : 0;
            Layer = table.HasLayer ? integers + 1 : 0;
        }
    }

    public readonly bool HasColor => ColorsEnd > Color;

    public readonly int TexCoord(int unit) =>
        texCoords + 4 * BitOperations.PopCount((uint)(TextureUnitMask & ((1 << unit) - 1)));

    [MethodImpl(Jit.Inline)]
    private int Append(int width)
    {
        Stride += width;
        return width == 0 ? 0 : Stride - width;
    }
}
