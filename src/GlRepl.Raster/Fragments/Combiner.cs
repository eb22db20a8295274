namespace GlRepl.Raster;

internal enum CombineFunction { Replace, Modulate, Add, AddSigned, Interpolate, Subtract, Dot3, Dot3IntoAlpha }

/// <summary>Values from <see cref="Texture"/> upwards name a unit's texture.</summary>
internal enum CombineSource : byte { Previous, Primary, Constant, Texture }

internal readonly record struct CombineArgument(CombineSource Source, bool TakesAlpha = false, bool IsInverted = false);

/// <summary>One of the functions of table 3.24, for colour or for alpha.</summary>
internal readonly record struct CombineStep(
    CombineFunction Function, CombineArgument First, CombineArgument Second = default,
    CombineArgument Third = default, float Scale = 1)
{
    public int ArgumentCount =>
        Function == CombineFunction.Replace ? 1 : Function == CombineFunction.Interpolate ? 3 : 2;

    public CombineArgument this[int index] => index == 0 ? First : index == 1 ? Second : Third;

    [MethodImpl(Jit.Inline)]
    public bool IsPlainProduct(bool takesAlpha) =>
        Function == CombineFunction.Modulate && Scale == 1 && !First.IsInverted && !Second.IsInverted
        && (takesAlpha || !(First.TakesAlpha || Second.TakesAlpha)) && First.Source != CombineSource.Constant
        && Second.Source != CombineSource.Constant;
}

/// <summary>
/// A texture environment. The older modes (modulate, decal, blend…) are all special cases of combine.
/// </summary>
internal unsafe struct Combiner
{
    public CombineStep Color, Alpha;
    public Vector4 Constant;

    private interface IFunction
    {
        static abstract Floats Of(in Operand a, in Operand b, in Operand c, nint at);
    }

    private readonly bool IsPlainProduct
    {
        [MethodImpl(Jit.Inline)]
        get => Color.IsPlainProduct(takesAlpha: false) && Alpha.IsPlainProduct(takesAlpha: true)
            && Color.First.Source == Alpha.First.Source && Color.Second.Source == Alpha.Second.Source;
    }

    /// <summary>Whether, as the first combiner, it just multiplies the vertices' colour by a unit's texel.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly bool Modulates(int unit)
    {
        (int first, int second) = ((int)Color.First.Source, (int)Color.Second.Source);
        return IsPlainProduct && Math.Min(first, second) <= (int)CombineSource.Primary
            && Math.Max(first, second) == (int)CombineSource.Texture + unit;
    }

    /// <summary>Alpha comes last, so the results may overwrite the previous colours.</summary>
    [MethodImpl(Jit.Kernel)]
    public readonly void Apply(FragmentQueue queue, Wide4* previous, Wide4* results, bool clamps)
    {
        if (IsPlainProduct)
        {
            Multiply(RowOf(Color.First.Source, queue, previous), RowOf(Color.Second.Source, queue, previous),
                results, queue.Count);
            return;
        }
        *queue.Constant = clamps ? Wide4.From(Constant).Saturated() : Wide4.From(Constant);
        if (Color.Function >= CombineFunction.Dot3)
        {
            Dot3(queue, previous, results, clamps);
        }
        else
        {
            Apply(Color, queue, previous, results, 0, 3, clamps);
        }
        if (Color.Function != CombineFunction.Dot3IntoAlpha)
        {
            Apply(Alpha, queue, previous, results, 3, 1, clamps);
        }
    }

    /// <summary>GL_MODULATE, the mode of nearly every texture, needs no operands picked and no clamp.</summary>
    [MethodImpl(Jit.Inline)]
    private static void Multiply(Wide4* a, Wide4* b, Wide4* results, int count)
    {
        for (Wide4* end = results + count; results < end; a++, b++, results++)
        {
            *results = a->Times(*b);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Wide4* RowOf(CombineSource source, FragmentQueue queue, Wide4* previous) => source switch
    {
        CombineSource.Previous => previous,
        CombineSource.Primary => queue.Primary,
        CombineSource.Constant => queue.Constant,
        _ => queue.Texels(source - CombineSource.Texture),
    };

    [MethodImpl(Jit.Inline)]
    private static void Apply(in CombineStep step, FragmentQueue queue, Wide4* previous, Wide4* results,
        int channel, int channels, bool clamps)
    {
        var work = new Work(previous, results, channel, channels, clamps);
        switch (step.Function)
        {
            case CombineFunction.Replace: Run<Replace>(step, queue, work); break;
            case CombineFunction.Modulate: Run<Modulate>(step, queue, work); break;
            case CombineFunction.Add: Run<Add>(step, queue, work); break;
            case CombineFunction.AddSigned: Run<AddSigned>(step, queue, work); break;
            case CombineFunction.Interpolate: Run<Interpolate>(step, queue, work); break;
            default: Run<Subtract>(step, queue, work); break;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Run<T>(in CombineStep step, FragmentQueue queue, in Work work) where T : IFunction
    {
        Floats scale = Splat(step.Scale), high = Splat(work.Clamps ? 1 : float.PositiveInfinity);
        Floats low = Splat(work.Clamps ? 0 : float.NegativeInfinity);
        Wide4* previous = work.Previous, results = work.Results;
        nint end = queue.Count * sizeof(Wide4);
        for (int channel = work.First; channel < work.First + work.Channels; channel++)
        {
            Operand a = new(step.First, queue, previous, channel), b = new(step.Second, queue, previous, channel),
                c = new(step.Third, queue, previous, channel);
            byte* target = (byte*)((Floats*)results + channel);
            for (nint at = 0; at < end; at += sizeof(Wide4))
            {
                *(Floats*)(target + at) = Clamp(T.Of(a, b, c, at) * scale, low, high);
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private readonly void Dot3(FragmentQueue queue, Wide4* previous, Wide4* results, bool clamps)
    {
        for (int i = 0; i < queue.Count; i++)
        {
            Floats sum = Floats.Zero, half = Splat(0.5f);
            for (int channel = 0; channel < 3; channel++)
            {
                sum += (new Operand(Color.First, queue, previous, channel)[i * sizeof(Wide4)] - half)
                    * (new Operand(Color.Second, queue, previous, channel)[i * sizeof(Wide4)] - half);
            }
            sum *= 4 * Color.Scale;
            sum = clamps ? Saturate(sum) : sum;
            Floats alpha = Color.Function == CombineFunction.Dot3IntoAlpha ? sum : previous[i].W;
            results[i] = new Wide4(sum, sum, sum, alpha);
        }
    }

    /// <summary>Some channels to combine.</summary>
    private readonly struct Work(Wide4* previous, Wide4* results, int first, int channels, bool clamps)
    {
        public readonly Wide4* Previous = previous, Results = results;
        public readonly int First = first, Channels = channels;
        public readonly bool Clamps = clamps;
    }

    /// <summary>One channel of an argument, for each block by its offset in bytes.</summary>
    private readonly struct Operand
    {
        private readonly byte* values;
        private readonly nint offsetMask;
        private readonly Floats sign, bias;

        [MethodImpl(Jit.Inline)]
        public Operand(CombineArgument argument, FragmentQueue queue, Wide4* previous, int channel)
        {
            values = (byte*)((Floats*)RowOf(argument.Source, queue, previous) + (argument.TakesAlpha ? 3 : channel));
            offsetMask = argument.Source == CombineSource.Constant ? 0 : -1;
            sign = Splat(argument.IsInverted ? -1 : 1);
            bias = Splat(argument.IsInverted ? 1 : 0);
        }

        public Floats this[nint at]
        {
            [MethodImpl(Jit.Inline)]
            get => Fma(*(Floats*)(values + (at & offsetMask)), sign, bias);
        }
    }

    private struct Replace : IFunction
    {
        [MethodImpl(Jit.Inline)]
        public static Floats Of(in Operand a, in Operand b, in Operand c, nint at) => a[at];
    }

    private struct Modulate : IFunction
    {
        [MethodImpl(Jit.Inline)]
        public static Floats Of(in Operand a, in Operand b, in Operand c, nint at) => a[at] * b[at];
    }

    private struct Add : IFunction
    {
        [MethodImpl(Jit.Inline)]
        public static Floats Of(in Operand a, in Operand b, in Operand c, nint at) => a[at] + b[at];
    }

    private struct AddSigned : IFunction
    {
        [MethodImpl(Jit.Inline)]
        public static Floats Of(in Operand a, in Operand b, in Operand c, nint at) => a[at] + b[at] - Splat(0.5f);
    }

    private struct Interpolate : IFunction
    {
        [MethodImpl(Jit.Inline)]
        public static Floats Of(in Operand a, in Operand b, in Operand c, nint at) => Lerp(b[at], a[at], c[at]);
    }

    private struct Subtract : IFunction
    {
        [MethodImpl(Jit.Inline)]
        public static Floats Of(in Operand a, in Operand b, in Operand c, nint at) => a[at] - b[at];
    }
}
