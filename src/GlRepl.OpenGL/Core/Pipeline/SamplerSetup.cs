using System.Runtime.Intrinsics;

namespace GlRepl.OpenGL.Core;

/// <summary>From a complete texture on a unit to the renderer's sampler.</summary>
internal static class SamplerSetup
{
    /// <summary>
    /// Only fixed function and shadow samplers may compare. The depth mode says which channels a depth goes to.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static Sampler Of(GlState gl, TextureUnit unit, TextureObject texture, int depthMode, bool mayCompare)
    {
        texture.Settle(gl);
        ref readonly SamplingParameters sampling = ref unit.SamplingOf(texture);
        TextureImage baseImage = texture.Images[texture.BaseLevel]!;
        TexelFormat format = baseImage.Format;
        bool usesMipmaps = texture.Kind.HasLevels && sampling.UsesMipmaps;
        bool compares = mayCompare && format.HasDepth && sampling.CompareMode != GL_NONE;
        var sampler = new Sampler
        {
            Format = format,
            Shape = texture.Shape,
            BaseLevel = texture.BaseLevel,
            LastLevel = usesMipmaps ? texture.LastLevelFrom(baseImage) : texture.BaseLevel,
            Wrapping = WrappingOf(gl, texture, sampling),
            MagnifiesLinearly = sampling.MagFilter == GL_LINEAR,
            MinifiesLinearly = sampling.MinFilter is GL_LINEAR or GL_LINEAR_MIPMAP_NEAREST or GL_LINEAR_MIPMAP_LINEAR,
            MipFilter = !usesMipmaps ? MipFilter.None
                : sampling.MinFilter <= GL_LINEAR_MIPMAP_NEAREST ? MipFilter.Nearest : MipFilter.Linear,
            LodBias = Math.Clamp(sampling.LodBias + unit.Environment.LodBias, -Limits.LodBias, Limits.LodBias),
            MinLod = sampling.MinLod,
            MaxLod = sampling.MaxLod,
            MaxAnisotropy = format.IsInteger ? 1 : (int)Math.Min(sampling.MaxAnisotropy, Anisotropy.MaxTaps),
            Shadow = compares ? new ShadowTest(Enums.Comparison[sampling.CompareFunction]) : default,
            Swizzle = SwizzleOf(texture.Parameters, format.HasDepth ? depthMode : GL_LUMINANCE),
        };
        sampler.Images = IsWrappedOtherwise(gl, unit, texture, sampler.Wrapping)
            ? unit.Rewrapped(texture.Shape).Of(gl, texture) : texture.Images;
        for (int level = sampler.BaseLevel; level <= sampler.LastLevel; level++)
        {
            Wrap(gl, sampler, texture.Faces, level);
        }
        return sampler;
    }

    private static void Wrap(GlState gl, in Sampler sampler, int faces, int level)
    {
        TextureImage?[] images = sampler.Images!;
        bool isWrapped = true;
        for (int face = 0; face < faces; face++)
        {
            isWrapped &= images[TextureObject.Slot(face, level)]!.IsWrappedAs(sampler.Wrapping);
        }
        if (isWrapped)
        {
            return;
        }
        gl.Renderer.Flush();
        for (int face = 0; face < faces; face++)
        {
            images[TextureObject.Slot(face, level)]!.Wrap(sampler.Wrapping);
        }
        if (sampler.Wrapping.S == WrapMode.Seamless)
        {
            CubeSeams.Stitch(images, level);
        }
    }

    /// <summary>The first unit that a texture is bound to has the use of its images' aprons.</summary>
    private static bool IsWrappedOtherwise(GlState gl, TextureUnit unit, TextureObject texture, in Wrapping wrapping)
    {
        for (int index = 0; index < unit.Index; index++)
        {
            TextureUnit earlier = gl.Textures.Unit(index);
            if (earlier.Bound[(int)texture.Shape] == texture)
            {
                return earlier.Sampler != unit.Sampler
                    && WrappingOf(gl, texture, earlier.SamplingOf(texture)) != wrapping;
            }
        }
        return false;
    }

    /// <summary>What cannot matter is left out, so that changing it does not fill the apron again.</summary>
    private static Wrapping WrappingOf(GlState gl, TextureObject texture, in SamplingParameters sampling)
    {
        if (texture.Shape == TextureShape.Cube && gl.Textures.JoinsCubeFaces)
        {
            return new Wrapping(WrapMode.Seamless, WrapMode.Seamless, WrapMode.ClampToEdge);
        }
        int axes = texture.Kind.IsFiltered ? texture.Kind.Dimensions : 0;
        var wrapping = new Wrapping(Mode(sampling.WrapS, axes > 0), Mode(sampling.WrapT, axes > 1),
            Mode(sampling.WrapR, axes > 2),
            CountsTexels: texture.Shape == TextureShape.Rectangle);
        bool showsBorder = wrapping.S >= WrapMode.Clamp || wrapping.T >= WrapMode.Clamp || wrapping.R >= WrapMode.Clamp;
        TexelFormat format = texture.Levels[texture.BaseLevel].Format;
        return showsBorder ? wrapping with { BorderTexel = BorderTexel(format, sampling.BorderColor) } : wrapping;

        static WrapMode Mode(int wrap, bool applies) =>
            applies ? Enums.Wrap[wrap] : WrapMode.ClampToEdge;
    }

    /// <summary>The colour is linear even for an sRGB texture, and is cut to the format's range and channels.</summary>
    private static Vector128<uint> BorderTexel(TexelFormat format, Vector4 color)
    {
        if (format.HasDepth)
        {
            return Vector128.CreateScalar(format.FromDepth(color.X));
        }
        Span<uint> texel = [0, 0, 0, 0];
        Vector4 stored = format.IsSrgb ? Srgb.Encode(color) : color;

        // Two bits of alpha, or an exponent shared with a brighter channel, would lose the colour that was asked for.
        TexelFormat precise = format.Kind == ChannelKind.Float ? new(format.Channels, format.Kind, 32)
            : format.IsInteger ? format : format with { AlphaBits = format.Bits };
        TexelRows.Store(precise, [stored], texel);
        return Vector128.Create<uint>(texel);
    }

    private static Swizzle? SwizzleOf(in TextureParameters parameters, int depthMode)
    {
        const SwizzleSource Depth = SwizzleSource.Red, Zero = SwizzleSource.Zero;
        Swizzle ofDepth = depthMode switch
        {
            GL_RED => new Swizzle(Depth, Zero, Zero, SwizzleSource.One),
            GL_ALPHA => new Swizzle(Zero, Zero, Zero, Depth),
            GL_INTENSITY => new Swizzle(Depth, Depth, Depth, Depth),
            _ => Swizzle.Identity,
        };
        var own = new Swizzle(Source(parameters.SwizzleR), Source(parameters.SwizzleG), Source(parameters.SwizzleB),
            Source(parameters.SwizzleA));
        Swizzle swizzle = own.After(ofDepth);
        return swizzle == Swizzle.Identity ? null : swizzle;

        static SwizzleSource Source(int name) => name >= GL_RED ? (SwizzleSource)(name - GL_RED) : Zero + (byte)name;
    }
}
