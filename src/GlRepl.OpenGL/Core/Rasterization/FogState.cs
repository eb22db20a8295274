namespace GlRepl.OpenGL.Core;

/// <summary>Colour sum and fog (sections 3.9 and 3.10).</summary>
[Copied]
internal sealed partial class FogState
{
    public bool Enabled, SumsColors;
    public int Mode = GL_EXP, Source = GL_FRAGMENT_DEPTH;
    public float Density = 1, Start, End = 1, Index;
    public Vector4 Color;

    /// <summary>Sets the colour of fog, or how it thickens with distance. Enable GL_FOG to see it.</summary>
    [Command("Fog{i,f}[v]")]
    [Raises(GL_INVALID_VALUE, "the density is negative")]
    [Raises(GL_INVALID_ENUM, When.WrongConstant)]
    [Raises(GL_INVALID_ENUM, When.OneValueForMany)]
    public static void Set(GlState gl, [Of(nameof(Enums.FogParameter))] int pname,
        [Length(nameof(Captures.ParameterCount))] Numbers param) =>
        StateQueries.Table[pname].Set(gl, param);

    public static void Describe(StateTable<GlState> table) => table.SavedBy(GL_FOG_BIT)
        .Capability(GL_FOG, gl => ref gl.Fog.Enabled)
        .Capability(GL_COLOR_SUM, gl => ref gl.Fog.SumsColors)
        .Enum(GL_FOG_MODE, gl => ref gl.Fog.Mode, Enums.FogMode)
        .Enum(GL_FOG_COORD_SRC, gl => ref gl.Fog.Source, Enums.FogSource)
        .Real(GL_FOG_DENSITY, gl => ref gl.Fog.Density).NotNegative()
        .Real(GL_FOG_START, gl => ref gl.Fog.Start)
        .Real(GL_FOG_END, gl => ref gl.Fog.End)
        .Real(GL_FOG_INDEX, gl => ref gl.Fog.Index)
        .Include(rows => ColorClamping.AddColor(rows.SavedBy(GL_FOG_BIT), GL_FOG_COLOR, gl => ref gl.Fog.Color));

    [MethodImpl(Jit.Hot)]
    public Fog ToFog() =>
        Enabled ? new Fog(Enums.FogMode[Mode], Color, Density, Start, End) : default;
}
