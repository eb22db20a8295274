namespace GlRepl.Raster;

/// <summary>From clip coordinates to the window (section 2.11.1).</summary>
internal readonly struct Viewport
{
    /// <summary>Snapped coordinates stay within this, in 256ths of a pixel.</summary>
    public const float SnapLimit = 1 << 22;

    private const float GuardBandPixels = 16000;

    [MethodImpl(Jit.Hot)]
    public Viewport(int x, int y, int width, int height, double near, double far)
    {
        Scale = new Vector3(width / 2f, height / 2f, (float)((far - near) / 2));
        Center = new Vector3(x + Scale.X, y + Scale.Y, (float)((far + near) / 2));
        Bounds = PixelRect.FromSize(x, y, width, height);
        GuardX = Math.Max(1, (GuardBandPixels - Math.Abs(Center.X)) / Math.Max(1, Scale.X));
        GuardY = Math.Max(1, (GuardBandPixels - Math.Abs(Center.Y)) / Math.Max(1, Scale.Y));
    }

    public Vector3 Scale { get; }

    public Vector3 Center { get; }

    public PixelRect Bounds { get; }

    /// <summary>How many times wider than the view volume a filled triangle may be before it has to be cut.</summary>
    public float GuardX { get; }

    public float GuardY { get; }

    public Vector3 ToWindow(Vector4 clip) => clip.AsVector3() / clip.W * Scale + Center;

    /// <summary>The fields of a <see cref="WindowVertex"/> in each lane; X and Y hold the bits of integers.</summary>
    [MethodImpl(Jit.Inline)]
    public Wide4 Snap(in Wide4 clip)
    {
        Floats inverseW = Floats.One / clip.W;
        Floats depth = Fma(clip.Z * inverseW, Splat(Scale.Z), Splat(Center.Z));
        return new Wide4(Snap(clip.X * inverseW, Scale.X, Center.X), Snap(clip.Y * inverseW, Scale.Y, Center.Y),
            depth * Splat(PixelValue.MaxDepth), inverseW);
    }

    [MethodImpl(Jit.Inline)]
    private static Floats Snap(Floats normalized, float scale, float center)
    {
        Floats subpixels = Fma(normalized, Splat(scale * 256), Splat((center - 0.5f) * 256));
        return Vector.AsVectorSingle(Round(Clamp(subpixels, Splat(-SnapLimit), Splat(SnapLimit))));
    }
}
