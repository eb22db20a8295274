namespace GlRepl.OpenGL;

/// <summary>What OpenGL 1.5 refuses but Mesa accepts, and programs, piglit among them, have come to rely on.</summary>
internal static class Tolerances
{
    /// <summary>From later versions: a level's stencil bits, which are 0, and a copy of depth and stencil together.</summary>
    public const int TextureStencilSize = 0x88F1, DepthStencil = 0x84F9;

    /// <summary>One value for a colour or a plane of Material, LightModel, TexGen or TexParameter: the other three are 0.</summary>
    public static Numbers Widen(int pname, in Numbers given) =>
        given.IsSingle && Captures.ParameterCount(pname) == 4 ? new Numbers(new[] { given[0], 0, 0, 0 }, given.Type) : given;
}
