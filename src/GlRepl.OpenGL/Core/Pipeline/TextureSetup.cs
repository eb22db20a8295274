using GlRepl.Glsl;

namespace GlRepl.OpenGL.Core;

/// <summary>From the texture units to samplers and combiners.</summary>
internal static class TextureSetup
{
    [MethodImpl(Jit.Hot)]
    public static void Configure(GlState gl, FixedFunctionFragmentStage stage)
    {
        int usable = 0;
        bool clamps = gl.Fragments.ClampsFragmentColor(gl);
        foreach (TextureUnit unit in gl.Textures.Units)
        {
            // Section 3.8.10: a unit whose texture is incomplete acts as if it were off.
            if (unit.EnabledTexture is { } texture && Completeness.Of(texture, unit.SamplingOf(texture)).IsComplete)
            {
                usable |= 1 << unit.Index;
                TextureLevel level = texture.Levels[texture.BaseLevel];
                int depthMode = texture.Parameters.DepthMode;
                stage.Samplers[unit.Index] = SamplerSetup.Of(gl, unit, texture, depthMode, mayCompare: true);
                stage.Samplers[unit.Index].Saturates = clamps && level.Format.Kind != ChannelKind.Unorm;
                stage.Combiners[unit.Index] =
                    unit.Environment.ToCombiner(unit.Index, level.IsDepth ? depthMode : level.BaseFormat, clamps);
            }
        }

        (stage.SampledUnits, stage.CombinedUnits) = (0, 0);
        for (int units = usable; units != 0; units &= units - 1)
        {
            int unit = BitOperations.TrailingZeroCount(units);
            ref Combiner combiner = ref stage.Combiners[unit];
            int sources = UnitsReadBy(combiner.Color)
                | (combiner.Color.Function == CombineFunction.Dot3IntoAlpha ? 0 : UnitsReadBy(combiner.Alpha));

            // ARB_texture_env_crossbar: so does a unit that reads the texture of one that is off.
            if ((sources & ~usable) == 0)
            {
                stage.SampledUnits |= sources;
                stage.CombinedUnits |= 1 << unit;
            }
        }
    }

    /// <summary>What a shader's sampler of this type finds on a unit.</summary>
    public static Sampler ForShader(GlState gl, int unit, SamplerShape type, int glslVersion)
    {
        TextureUnit found = gl.Textures.Unit(unit);
        TextureObject texture = found.Bound[(int)ShapeOf(type)];
        if (!Completeness.Of(texture, found.SamplingOf(texture)).IsComplete)
        {
            ChannelKind kind = type.Result == TypeKind.Float ? ChannelKind.Float : ChannelKind.Int;
            return new Sampler { Format = new TexelFormat(TexelChannels.Rgba, kind, 32) };
        }

        // From GLSL 1.30 a shadow lookup gives one number, which the alpha mode would lose.
        int depthMode = gl.IsCore ? GL_RED : texture.Parameters.DepthMode;
        depthMode = type.IsShadow && glslVersion >= 130 && depthMode == GL_ALPHA ? GL_INTENSITY : depthMode;
        return SamplerSetup.Of(gl, found, texture, depthMode, type.IsShadow);
    }

    public static TextureShape ShapeOf(SamplerShape type) => type.Dimension switch
    {
        SamplerDimension.One => type.IsArray ? TextureShape.LineArray : TextureShape.Line,
        SamplerDimension.Two => type.IsArray ? TextureShape.PlaneArray : TextureShape.Plane,
        SamplerDimension.Three => TextureShape.Volume,
        SamplerDimension.Cube => TextureShape.Cube,
        SamplerDimension.Rectangle => TextureShape.Rectangle,
        SamplerDimension.Buffer => TextureShape.Buffer,
        _ => type.IsArray ? TextureShape.MultisampleArray : TextureShape.Multisample,
    };

    private static int UnitsReadBy(in CombineStep step)
    {
        int units = 0;
        for (int i = 0; i < step.ArgumentCount; i++)
        {
            units |= step[i].Source >= CombineSource.Texture ? 1 << (step[i].Source - CombineSource.Texture) : 0;
        }
        return units;
    }
}
