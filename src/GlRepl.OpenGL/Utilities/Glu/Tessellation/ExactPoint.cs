namespace GlRepl.OpenGL.Utilities;

/// <summary>The point (X / W, Y / W), or the line X x + Y y + W = 0, with no rounding.</summary>
internal sealed record ExactPoint(BigInteger X, BigInteger Y, BigInteger W)
{
    private const int FractionBits = 52;

    public static ExactPoint Of(double x, double y)
    {
        int shift = Math.Max(BitsAfterPoint(x), BitsAfterPoint(y));
        return new ExactPoint(Shifted(x, shift), Shifted(y, shift), BigInteger.One << shift);
    }

    /// <summary>The line through two points, or the point on two lines.</summary>
    public static ExactPoint Join(ExactPoint a, ExactPoint b) =>
        new(a.Y * b.W - a.W * b.Y, a.W * b.X - a.X * b.W, a.X * b.Y - a.Y * b.X);

    /// <summary>The nearest double, so that rounding never puts two numbers in the wrong order.</summary>
    public static double Round(BigInteger numerator, BigInteger denominator)
    {
        BigInteger size = BigInteger.Abs(numerator);
        int shift = (int)(61 + denominator.GetBitLength() - size.GetBitLength());
        (BigInteger quotient, BigInteger rest) =
            BigInteger.DivRem(size << Math.Max(0, shift), denominator << Math.Max(0, -shift));
        long bits = (long)quotient | (rest.IsZero ? 0L : 1L);
        return numerator.Sign * Math.ScaleB(bits, -shift);
    }

    /// <summary>The other methods need W to be above 0.</summary>
    public ExactPoint WithPositiveW() => W.Sign < 0 ? new ExactPoint(-X, -Y, -W) : this;

    public int SideOf(ExactPoint line) => (X * line.X + Y * line.Y + W * line.W).Sign;

    public int Compare(ExactPoint other) =>
        (X * other.W).CompareTo(other.X * W) is not 0 and var order ? order : (Y * other.W).CompareTo(other.Y * W);

    private static int BitsAfterPoint(double value) => value == 0 ? 0 : Math.Max(0, FractionBits - Math.ILogB(value));

    private static BigInteger Shifted(double value, int shift)
    {
        int own = BitsAfterPoint(value);
        return new BigInteger(Math.ScaleB(value, own)) << (shift - own);
    }
}
