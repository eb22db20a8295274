namespace GlRepl.OpenGL.Core;

/// <summary>What display lists copy for commands of more than one class.</summary>
internal static class Captures
{
    /// <summary>Proxy images and client state are never recorded (section 5.4).</summary>
    public static bool RunsAtOnce(int target) =>
        TextureSlot.IsProxyTarget(target) || Enums.ClientArray.Contains(target);

    /// <summary>How many values a parameter of Light, Material, Fog, TexEnv and their like has.</summary>
    [MethodImpl(Jit.Hot)]
    public static int ParameterCount(int pname) => pname switch
    {
        GL_AMBIENT or GL_DIFFUSE or GL_SPECULAR or GL_EMISSION or GL_AMBIENT_AND_DIFFUSE or GL_POSITION
            or GL_LIGHT_MODEL_AMBIENT
            or GL_FOG_COLOR or GL_TEXTURE_ENV_COLOR or GL_TEXTURE_BORDER_COLOR or GL_OBJECT_PLANE or GL_EYE_PLANE
            or GL_TEXTURE_SWIZZLE_RGBA => 4,
        GL_SPOT_DIRECTION or GL_COLOR_INDEXES or GL_POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    };

    public static GlPointer Image(GlState gl, GlPointer pixels, int format, int type, int width, int height = 1,
        int depth = -1)
    {
        // With arguments that the command will refuse anyway, the data's size cannot be trusted and is not needed.
        bool isPlausible = Enums.PixelFormat.Contains(format) && Enums.PixelType.Contains(type)
            && (uint)width <= Limits.ImageSide && (uint)height <= Limits.ImageSide
            && depth is >= -1 and <= Limits.TextureLayers;
        return !isPlausible || PixelBuffers.IsAbsent(gl, pixels) ? PixelBuffers.NoPixels
            : ClientImage.Source(gl, pixels, new PixelFormat(format, type), width, height, depth < 0 ? null : depth)
            .Pack();
    }
}
