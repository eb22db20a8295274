namespace GlRepl.Raster;

/// <summary>A four-component vector, or an RGBA colour, in each lane.</summary>
internal struct Wide4
{
    public Floats X, Y, Z, W;

    [MethodImpl(Jit.Inline)]
    public Wide4(Floats x, Floats y, Floats z, Floats w)
    {
        X = x;
        Y = y;
        Z = z;
        W = w;
    }

    public readonly Wide3 Xyz { [MethodImpl(Jit.Inline)] get => new(X, Y, Z); }

    [MethodImpl(Jit.Inline)]
    public static Wide4 From(in Vector4 value) => new(Splat(value.X), Splat(value.Y), Splat(value.Z), Splat(value.W));

    [MethodImpl(Jit.Inline)]
    public static Wide4 From(in Wide3 xyz, Floats w) => new(xyz.X, xyz.Y, xyz.Z, w);

    /// <summary>Red is the low byte.</summary>
    [MethodImpl(Jit.Inline)]
    public static Wide4 FromRgba8(Ints packed)
    {
        Ints lowByte = SplatInt(0xFF);
        Floats scale = Splat(1f / 255);
        return new(ToFloats(packed & lowByte) * scale, ToFloats((packed >>> 8) & lowByte) * scale,
            ToFloats((packed >>> 16) & lowByte) * scale, ToFloats(packed >>> 24) * scale);
    }

    [MethodImpl(Jit.Inline)]
    public readonly Ints ToRgba8() =>
        (ToByte(X) & SplatInt(0xFF)) | (ToByte(Y) << 8) | (ToByte(Z) << 16) | (ToByte(W) << 24);

    /// <summary>
    /// Adding 2^23 rounds a colour into the low byte of the float's bits; the top byte is left as garbage.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Ints ToByte(Floats channel) =>
        Vector.AsVectorInt32(Fma(Saturate(channel), Splat(255), Splat(1 << 23)));

    [MethodImpl(Jit.Inline)]
    public readonly Wide4 Times(in Wide4 other) => new(X * other.X, Y * other.Y, Z * other.Z, W * other.W);

    [MethodImpl(Jit.Inline)]
    public readonly Wide4 Saturated() => new(Saturate(X), Saturate(Y), Saturate(Z), Saturate(W));

    [MethodImpl(Jit.Inline)]
    public readonly Floats Dot(float x, float y, float z, float w) =>
        Fma(W, Splat(w), Fma(Z, Splat(z), Fma(Y, Splat(y), X * Splat(x))));

    [MethodImpl(Jit.Inline)]
    public readonly Floats Dot(in Vector4 other) => Dot(other.X, other.Y, other.Z, other.W);

    [MethodImpl(Jit.Inline)]
    public readonly Wide4 Transformed(in Matrix4x4 m) => new(
        Dot(m.M11, m.M21, m.M31, m.M41), Dot(m.M12, m.M22, m.M32, m.M42),
        Dot(m.M13, m.M23, m.M33, m.M43), Dot(m.M14, m.M24, m.M34, m.M44));
}
