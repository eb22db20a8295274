using System.Runtime.Intrinsics;

namespace GlRepl.Raster;

/// <summary>
/// Pixels from (Left, Bottom) up to, but not including, (Right, Top). It is one vector, so cutting it takes no branch.
/// </summary>
internal readonly record struct PixelRect
{
    private readonly Vector128<int> sides;

    [MethodImpl(Jit.Inline)]
    public PixelRect(int left, int bottom, int right, int top) => sides = Vector128.Create(left, bottom, right, top);

    [MethodImpl(Jit.Inline)]
    private PixelRect(Vector128<int> sides) => this.sides = sides;

    public int Left { [MethodImpl(Jit.Inline)] get => sides[0]; }

    public int Bottom { [MethodImpl(Jit.Inline)] get => sides[1]; }

    public int Right { [MethodImpl(Jit.Inline)] get => sides[2]; }

    public int Top { [MethodImpl(Jit.Inline)] get => sides[3]; }

    public int Width { [MethodImpl(Jit.Inline)] get => Right - Left; }

    public int Height { [MethodImpl(Jit.Inline)] get => Top - Bottom; }

    public bool IsEmpty
    {
        [MethodImpl(Jit.Inline)]
        get => (Vector128.LessThan(sides, Vector128.Shuffle(sides, Vector128.Create(2, 3, 2, 3)))
            .ExtractMostSignificantBits() & 3) != 3;
    }

    [MethodImpl(Jit.Inline)]
    public static PixelRect From(Vector128<int> sides) => new(sides);

    [MethodImpl(Jit.Inline)]
    public static PixelRect FromSize(int x, int y, int width, int height) =>
        new(x, y, (int)Math.Min((long)x + width, int.MaxValue), (int)Math.Min((long)y + height, int.MaxValue));

    /// <summary>The first two lanes of one vector, and the last two of another.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector128<int> Join(Vector128<int> low, Vector128<int> high) =>
        Vector128.ConditionalSelect(Vector128.Create(-1, -1, 0, 0), low, high);

    /// <summary>The same area where pixels are so many times smaller. It must lie near a surface.</summary>
    public PixelRect Times(int scale) => new(sides * scale);

    [MethodImpl(Jit.Inline)]
    public PixelRect Intersect(PixelRect other) =>
        new(Join(Vector128.Max(sides, other.sides), Vector128.Min(sides, other.sides)));
}
