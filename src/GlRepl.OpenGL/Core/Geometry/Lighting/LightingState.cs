namespace GlRepl.OpenGL.Core;

/// <summary>The lighting model, the lights and the materials (section 2.14).</summary>
[Copied]
internal sealed partial class LightingState
{
    private readonly Vector4[] current;

    public readonly Light[] Lights = new Light[Capacity.Lights];

    /// <summary>Front, then back.</summary>
    public readonly Material[] Materials;

    public bool Enabled, LocalViewer, TwoSided, UsesColorMaterial, ProgramIsTwoSided;
    public Vector4 SceneAmbient = new(0.2f, 0.2f, 0.2f, 1);
    public int ColorControl = GL_SINGLE_COLOR, Shading = GL_SMOOTH, ProvokingMode = GL_LAST_VERTEX_CONVENTION;
    public int ColorMaterialFace = GL_FRONT_AND_BACK, ColorMaterialMode = GL_AMBIENT_AND_DIFFUSE;

    public LightingState(Vector4[] current)
    {
        this.current = current;
        Materials = [new(current, VertexAttribute.FrontMaterial), new(current, VertexAttribute.BackMaterial)];
        for (int i = 0; i < Lights.Length; i++)
        {
            Lights[i] = new Light(isFirst: i == 0);
        }
    }

    /// <summary>One bit for each material attribute that takes the current colour.</summary>
    public long FollowsColor => UsesColorMaterial ? Material.AttributesOf(ColorMaterialFace, ColorMaterialMode) : 0;

    /// <summary>
    /// Sets the scene's ambient light, two-sided lighting, the local viewer, or whether highlights are added after
    /// texturing.
    /// </summary>
    [Command("LightModel{i,f}[v]")]
    [Raises(GL_INVALID_ENUM, When.WrongConstant)]
    public static void LightModel(GlState gl, [Of(nameof(Enums.LightModelParameter))] int pname,
        [Length(nameof(Captures.ParameterCount))] Numbers param) =>
        StateQueries.Table[pname].Set(gl, Tolerances.Widen(gl, pname, param));

    /// <summary>
    /// Chooses the material property that follows the current colour while GL_COLOR_MATERIAL is enabled.
    /// </summary>
    [Command]
    public static void ColorMaterial(GlState gl, [Of(nameof(Enums.Face))] int face,
        [Of(nameof(Enums.ColorMaterialMode))] int mode)
    {
        (gl.Lighting.ColorMaterialFace, gl.Lighting.ColorMaterialMode) = (face, mode);
        gl.Lighting.FollowColor();
    }

    /// <summary>
    /// Chooses between blending the vertices' colours (GL_SMOOTH) and giving each primitive one of them (GL_FLAT).
    /// </summary>
    [Command(Rule.KeepsPipeline)]
    public static void ShadeModel(GlState gl, [Of(nameof(Enums.ShadeModel))] int mode) =>
        gl.Pipeline.Set(ref gl.Lighting.Shading, mode);

    /// <summary>Says whether a primitive takes its flat values from its first vertex or its last.</summary>
    [Command(Alias = "EXT")]
    public static void ProvokingVertex(GlState gl, [Of(nameof(Enums.ProvokingMode))] int mode) =>
        gl.Lighting.ProvokingMode = mode;

    public static void Describe(StateTable<GlState> table)
    {
        table.SavedBy(GL_LIGHTING_BIT)
            .Capability(GL_LIGHTING, gl => ref gl.Lighting.Enabled)
            .Capability(GL_COLOR_MATERIAL, gl => ref gl.Lighting.UsesColorMaterial)
            .Enum(GL_COLOR_MATERIAL_FACE, gl => ref gl.Lighting.ColorMaterialFace, Enums.Face)
            .Enum(GL_COLOR_MATERIAL_PARAMETER, gl => ref gl.Lighting.ColorMaterialMode, Enums.ColorMaterialMode)
            .Enum(GL_SHADE_MODEL, gl => ref gl.Lighting.Shading, Enums.ShadeModel)
            .Enum(GL_PROVOKING_VERTEX, gl => ref gl.Lighting.ProvokingMode, Enums.ProvokingMode)
            .Color(GL_LIGHT_MODEL_AMBIENT, gl => ref gl.Lighting.SceneAmbient)
            .Flag(GL_LIGHT_MODEL_LOCAL_VIEWER, gl => ref gl.Lighting.LocalViewer)
            .Flag(GL_LIGHT_MODEL_TWO_SIDE, gl => ref gl.Lighting.TwoSided)
            .Enum(GL_LIGHT_MODEL_COLOR_CONTROL, gl => ref gl.Lighting.ColorControl, Enums.ColorControl);
        table.SavedBy(0).Constant(GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION, ValueKind.Boolean, 0)
            .SavedBy(GL_ENABLE_BIT)
            .Capability(GL_VERTEX_PROGRAM_TWO_SIDE, gl => ref gl.Lighting.ProgramIsTwoSided)
            .SavedBy(GL_LIGHTING_BIT);
        foreach (int light in Enums.Light.Values)
        {
            table.Capability(light, gl => ref gl.Lighting.Lights[light - GL_LIGHT0].Enabled);
        }
    }

    /// <summary>Brings the material up to date with the current colour (section 2.14.3).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FollowColor()
    {
        for (long parts = FollowsColor; parts != 0; parts &= parts - 1)
        {
            current[BitOperations.TrailingZeroCount(parts)] = current[(int)VertexAttribute.Color];
        }
    }
}
