namespace GlRepl.OpenGL.Core;

/// <summary>Section 4.1.7.</summary>
internal struct BlendState()
{
    public const int MaxDualSourceBuffers = 1;

    /// <summary>One bit for each draw buffer that is blended.</summary>
    public int Buffers;
    public int SourceColor = GL_ONE, SourceAlpha = GL_ONE, DestinationColor = GL_ZERO, DestinationAlpha = GL_ZERO;
    public int ColorEquation = GL_FUNC_ADD, AlphaEquation = GL_FUNC_ADD;

    /// <summary>As it was given. It is clamped to the range of each buffer.</summary>
    public Vector4 Constant;

    /// <summary>
    /// Sets the weights of the new and the stored colour under GL_BLEND. For transparency: GL_SRC_ALPHA,
    /// GL_ONE_MINUS_SRC_ALPHA.
    /// </summary>
    [Command(Rule.KeepsPipeline)]
    public static void BlendFunc(GlState gl, [Of(nameof(Enums.BlendWeight))] int sfactor,
        [Of(nameof(Enums.BlendWeight))] int dfactor) =>
        BlendFuncSeparate(gl, sfactor, dfactor, sfactor, dfactor);

    /// <summary>BlendFunc, with other weights for alpha than for red, green and blue.</summary>
    [Command(Rule.KeepsPipeline, Alias = "EXT")]
    public static void BlendFuncSeparate(GlState gl, [Of(nameof(Enums.BlendWeight))] int sfactorRGB,
        [Of(nameof(Enums.BlendWeight))] int dfactorRGB,
        [Of(nameof(Enums.BlendWeight))] int sfactorAlpha, [Of(nameof(Enums.BlendWeight))] int dfactorAlpha)
    {
        ref BlendState state = ref gl.Fragments.Blending;
        gl.Pipeline.Set(ref state.SourceColor, sfactorRGB);
        gl.Pipeline.Set(ref state.DestinationColor, dfactorRGB);
        gl.Pipeline.Set(ref state.SourceAlpha, sfactorAlpha);
        gl.Pipeline.Set(ref state.DestinationAlpha, dfactorAlpha);
    }

    /// <summary>
    /// Sets whether blending adds the weighted colours, subtracts them, or takes the lesser or greater of the two.
    /// </summary>
    [Command(Alias = "EXT")]
    public static void BlendEquation(GlState gl, [Of(nameof(Enums.BlendEquation))] int mode) =>
        BlendEquationSeparate(gl, mode, mode);

    /// <summary>BlendEquation, with another equation for alpha than for red, green and blue.</summary>
    [Command(Alias = "EXT")]
    public static void BlendEquationSeparate(GlState gl, [Of(nameof(Enums.BlendEquation))] int modeRGB,
        [Of(nameof(Enums.BlendEquation))] int modeAlpha) =>
        (gl.Fragments.Blending.ColorEquation, gl.Fragments.Blending.AlphaEquation) = (modeRGB, modeAlpha);

    /// <summary>Sets the colour that GL_CONSTANT_COLOR and GL_CONSTANT_ALPHA stand for in blending.</summary>
    [Command(Alias = "EXT")]
    public static void BlendColor(GlState gl, float red, float green, float blue, float alpha) =>
        gl.Fragments.Blending.Constant = new Vector4(red, green, blue, alpha);

    public static void Describe(StateTable<GlState> table)
    {
        table.Constant(GL_MAX_DUAL_SOURCE_DRAW_BUFFERS, MaxDualSourceBuffers)
            .IndexedCapability(GL_BLEND, TargetSet.MaxColors, IsOn, Switch)
            .SavedBy(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT)
            .Custom(GL_BLEND, ValueKind.Boolean, 1, (gl, values) => values[0] = gl.Fragments.Blending.Buffers & 1,
                (gl, values) => gl.Pipeline.Set(
                    ref gl.Fragments.Blending.Buffers, values[0] == 0 ? 0 : (1 << TargetSet.MaxColors) - 1))
            .SavedBy(GL_COLOR_BUFFER_BIT)
            .Enum(GL_BLEND_SRC, gl => ref gl.Fragments.Blending.SourceColor, Enums.BlendWeight)
            .Enum(GL_BLEND_DST, gl => ref gl.Fragments.Blending.DestinationColor, Enums.BlendWeight)
            .Enum(GL_BLEND_SRC_RGB, gl => ref gl.Fragments.Blending.SourceColor, Enums.BlendWeight)
            .Enum(GL_BLEND_DST_RGB, gl => ref gl.Fragments.Blending.DestinationColor, Enums.BlendWeight)
            .Enum(GL_BLEND_SRC_ALPHA, gl => ref gl.Fragments.Blending.SourceAlpha, Enums.BlendWeight)
            .Enum(GL_BLEND_DST_ALPHA, gl => ref gl.Fragments.Blending.DestinationAlpha, Enums.BlendWeight)
            .Enum(GL_BLEND_EQUATION, gl => ref gl.Fragments.Blending.ColorEquation, Enums.BlendEquation)
            .Enum(GL_BLEND_EQUATION_ALPHA, gl => ref gl.Fragments.Blending.AlphaEquation, Enums.BlendEquation);
        ColorClamping.AddColor(table, GL_BLEND_COLOR, gl => ref gl.Fragments.Blending.Constant);
        table[GL_BLEND].IsCapability = true;
    }

    public readonly Blending ToBlending() => new(
        new BlendRule(ModeOf(ColorEquation), WeightOf(SourceColor), WeightOf(DestinationColor)),
        new BlendRule(ModeOf(AlphaEquation), AlphaWeightOf(SourceAlpha), AlphaWeightOf(DestinationAlpha)), Constant);

    private static bool IsOn(GlState gl, int buffer) => (gl.Fragments.Blending.Buffers >> buffer & 1) != 0;

    private static void Switch(GlState gl, int buffer, bool isOn) =>
        gl.Fragments.Blending.Buffers = (gl.Fragments.Blending.Buffers & ~(1 << buffer)) | (isOn ? 1 << buffer : 0);

    private static OutputMode ModeOf(int equation) => Enums.BlendEquation[equation];

    private static BlendWeight AlphaWeightOf(int factor) => WeightOf(factor == GL_SRC_ALPHA_SATURATE ? GL_ONE : factor);

    private static BlendWeight WeightOf(int factor) => factor switch
    {
        GL_ZERO => default,
        GL_SRC_COLOR => new(BlendOperand.Source),
        GL_SRC_ALPHA => new(BlendOperand.SourceAlpha),
        GL_DST_COLOR => new(BlendOperand.Destination),
        GL_DST_ALPHA => new(BlendOperand.DestinationAlpha),
        GL_SRC_ALPHA_SATURATE => new(BlendOperand.Saturation),
        GL_CONSTANT_COLOR => new(BlendOperand.Constant),
        GL_CONSTANT_ALPHA => new(BlendOperand.ConstantAlpha),
        GL_SRC1_COLOR => new(BlendOperand.Second),
        GL_SRC1_ALPHA => new(BlendOperand.SecondAlpha),
        GL_ONE_MINUS_SRC1_ALPHA => new(BlendOperand.SecondAlpha, IsInverted: true),

        // GL_ONE and every other GL_ONE_MINUS_ factor is numbered right after its opposite.
        _ => WeightOf(factor - 1) with { IsInverted = true },
    };
}
