namespace GlRepl.OpenGL.Core;

/// <summary>What OpenGL refuses but Mesa accepts, and programs, piglit among them, have come to rely on.</summary>
internal static class Tolerances
{
    /// <summary>GL_ABGR_EXT, a pixel format with the components of GL_RGBA in reverse.</summary>
    public const int Abgr = 0x8000;

    /// <summary>
    /// One value for a colour or a plane of Material, LightModel, TexGen or TexParameter: the other three are 0.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Numbers Widen(GlState gl, int pname, in Numbers given)
    {
        if (!given.IsSingle || Captures.ParameterCount(pname) != 4)
        {
            return given;
        }
        gl.Observer?.ValuesPadded(gl, pname);
        return new Numbers(new[] { given[0], 0, 0, 0 }, given.Type);
    }
}
