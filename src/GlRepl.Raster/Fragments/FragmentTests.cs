namespace GlRepl.Raster;

/// <summary>Bit 0 passes what is less, bit 1 what is equal, bit 2 what is greater.</summary>
internal enum CompareFunction { Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always }

/// <summary>
/// Any comparison of values below 2^24 without a branch: each one accepts a range of their difference, which may wrap.
/// </summary>
internal readonly struct Comparison
{
    private const int Far = 1 << 25;
    private readonly Ints shift, limit;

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
            _ => (-Far, 2 * Far),
        };
        shift = SplatInt(unchecked(int.MinValue - lowest));
        limit = SplatInt((int)(int.MinValue + count));
    }

    [MethodImpl(Jit.Inline)]
    public Ints Passes(Ints incoming, Ints reference) => Vector.LessThan(incoming - reference + shift, limit);
}

/// <summary>Section 4.1.4. The reference is in 255ths, as the colour buffer's alpha is.</summary>
internal readonly record struct AlphaTest(Comparison Comparison, int Reference)
{
    [MethodImpl(Jit.Inline)]
    public Ints Passes(Floats alpha) => Comparison.Passes(Wide4.ToByte(alpha) & SplatInt(0xFF), SplatInt(Reference));
}

/// <summary>Section 4.1.6.</summary>
internal readonly unsafe struct DepthTest(Comparison comparison, bool writes)
{
    private readonly Ints writeMask = SplatInt(writes ? -1 : 0);

    /// <summary>Returns the lanes that pass, whose depths it stores.</summary>
    [MethodImpl(Jit.Inline)]
    public Ints Apply(Ints* stored, Ints depth, Ints mask)
    {
        Ints old = *stored, passed = comparison.Passes(depth, old) & mask;
        *stored = Vector.ConditionalSelect(passed & writeMask, depth, old);
        return passed;
    }
}

internal enum StencilAction { Keep, Zero, Replace, Increment, Decrement, Invert, IncrementAndWrap, DecrementAndWrap }

/// <summary>Section 4.1.5, for eight bits.</summary>
internal readonly record struct StencilTest(
    Comparison Comparison, int Reference, int ValueMask, int WriteMask, StencilAction OnFail,
    StencilAction OnDepthFail, StencilAction OnPass)
{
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
