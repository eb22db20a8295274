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

/// <summary>Where a finished vertex keeps each value, in floats from its start; 0 for a value that it lacks.</summary>
internal struct VertexLayout
{
    public const int Color = 4;
    public const int MaxStride = Color + 16 + 4 + 4 * Capacity.TextureUnits;

    public int SecondaryColor;

    /// <summary>How far the back colours lie after the front ones.</summary>
    public int BackShift;

    /// <summary>Where the colours end: flat shading takes everything before this from one vertex.</summary>
    public int ColorsEnd;

    public int FogCoord;
    public int PointSize;
    public int Stride;
    public int TextureUnitMask;
    private readonly int texCoords;

    public VertexLayout(bool secondaryColor, bool backColors, bool fogOrPointSize, int textureUnitMask)
    {
        int sideWidth = secondaryColor ? 8 : 4;
        SecondaryColor = secondaryColor ? Color + 4 : 0;
        BackShift = backColors ? sideWidth : 0;
        ColorsEnd = Color + sideWidth + BackShift;
        FogCoord = fogOrPointSize ? ColorsEnd : 0;
        PointSize = fogOrPointSize ? ColorsEnd + 1 : 0;
        TextureUnitMask = textureUnitMask;
        texCoords = ColorsEnd + (fogOrPointSize ? 4 : 0);
        Stride = texCoords + 4 * BitOperations.PopCount((uint)textureUnitMask);
    }

    public readonly int TexCoord(int unit) => texCoords + 4 * BitOperations.PopCount((uint)(TextureUnitMask & ((1 << unit) - 1)));
}
