namespace GlRepl.Raster;

/// <summary>Bit 0 passes what is less, bit 1 what is equal, bit 2 what is greater.</summary>
internal enum CompareFunction { Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always }

/// <summary>
/// Any comparison of values below 2^30 without a branch: each one accepts a range of their difference, which may wrap.
/// </summary>
internal readonly struct Comparison
{
    private const int Far = 1 << 30;
    private readonly Ints shift, limit;

    [MethodImpl(Jit.Hot)]
    public Comparison(CompareFunction function)
    {
        (int lowest, long count) = function switch
        {
            CompareFunction.Never => (0, 0L),
            CompareFunction.Less => (-Far, Far),
            CompareFunction.Equal => (0, 1),
            CompareFunction.LessOrEqual => (-Far, Far + 1),
            CompareFunction.Greater => (1, Far),
            CompareFunction.NotEqual => (1, uint.MaxValue),
            CompareFunction.GreaterOrEqual => (0, Far),
            _ => (-Far, 2L * Far),
        };
        shift = SplatInt(unchecked(int.MinValue - lowest));
        limit = SplatInt((int)(int.MinValue + count));
    }

    [MethodImpl(Jit.Inline)]
    public Ints Passes(Ints incoming, Ints reference) => Vector.LessThan(incoming - reference + shift, limit);
}

/// <summary>Section 4.1.4. For a colour buffer with 8 bits of alpha, both sides are first rounded to those.</summary>
internal readonly struct AlphaTest(CompareFunction function, float reference, bool isInBytes)
{
    private readonly Comparison comparison = new(function);
    private readonly int referenceByte = (int)MathF.Round(reference * 255);

    [MethodImpl(Jit.Inline)]
    public Ints Passes(Floats alpha) => isInBytes
        ? comparison.Passes(Wide4.ToByte(alpha) & SplatInt(0xFF), SplatInt(referenceByte))
        : comparison.Passes(Vector.LessThan(alpha, Splat(reference)), Vector.GreaterThan(alpha, Splat(reference)));
}

/// <summary>Section 4.1.6.</summary>
internal readonly unsafe struct DepthTest(CompareFunction function, bool writes)
{
    private readonly Comparison comparison = new(function);
    private readonly Ints writeMask = SplatInt(writes ? -1 : 0);

    public bool Writes => writeMask[0] != 0;

    /// <summary>A fragment that fails now would still fail after others that pass this test have been stored.</summary>
    public bool OnlyTightens { get; } = !writes || function != CompareFunction.NotEqual;

    /// <summary>It fails whatever lies behind the stored depth, and so never stores a greater one.</summary>
    public bool RejectsFarther { get; } = (function & CompareFunction.Greater) == 0;

    /// <summary>Returns the lanes that pass, whose depths it stores.</summary>
    [MethodImpl(Jit.Inline)]
    public Ints Apply(Ints* stored, Ints depth, Ints mask)
    {
        Ints old = *stored, passed = comparison.Passes(depth, old) & mask;
        *stored = Vector.ConditionalSelect(passed & writeMask, depth, old);
        return passed;
    }

    [MethodImpl(Jit.Inline)]
    public Ints Passes(Ints stored, Ints depth) => comparison.Passes(depth, stored);
}

internal enum StencilAction { Keep, Zero, Replace, Increment, Decrement, Invert, IncrementAndWrap, DecrementAndWrap }

/// <summary>Section 4.1.5, for eight bits.</summary>
internal readonly record struct StencilTest(
    Comparison Comparison, int Reference, int ValueMask, int WriteMask, StencilAction OnFail,
    StencilAction OnDepthFail, StencilAction OnPass)
{
    public bool WritesOnFailure =>
        WriteMask != 0 && (OnFail != StencilAction.Keep || OnDepthFail != StencilAction.Keep);

    public bool Writes => WritesOnFailure || (WriteMask != 0 && OnPass != StencilAction.Keep);

    [MethodImpl(Jit.Inline)]
    public Ints Passes(Ints stored) => Comparison.Passes(SplatInt(Reference & ValueMask), stored & SplatInt(ValueMask));

    [MethodImpl(Jit.Inline)]
    public Ints Update(StencilAction action, Ints stored, Ints lanes) => Vector.ConditionalSelect(
        lanes & SplatInt(WriteMask), action switch
        {
            StencilAction.Keep => stored,
            StencilAction.Zero => Ints.Zero,
            StencilAction.Replace => SplatInt(Reference),
            StencilAction.Increment => Vector.Min(stored + Ints.One, SplatInt(0xFF)),
            StencilAction.Decrement => Vector.Max(stored - Ints.One, Ints.Zero),
            StencilAction.Invert => ~stored,
            StencilAction.IncrementAndWrap => stored + Ints.One,
            _ => stored - Ints.One,
        }, stored);
}
