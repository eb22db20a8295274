namespace GlRepl.OpenGL.Core;

/// <summary>How a unit's texture is mixed with the fragment's colour (section 3.8.13).</summary>
[Copied]
internal sealed partial class TextureEnvironment
{
    private const string NoCoords = "pname is GL_COORD_REPLACE, and the active unit is GL_TEXTURE8 or above";

    public static readonly StateTable<TextureEnvironment> Table = Describe();

    public int Mode = GL_MODULATE;
    public Vector4 Color;
    public float LodBias;

    /// <summary>Whether a point sprite's own coordinates take the place of the unit's.</summary>
    public bool ReplacesCoords;

    private readonly CombineSettings color = new([GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA]),
        alpha = new([GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA]);

    /// <summary>
    /// Sets how the active unit's texture is mixed with the colour: multiplied (GL_MODULATE, at first), replacing it,
    /// and so on.
    /// </summary>
    [Command("TexEnv{i,f}[v]")]
    [Raises(GL_INVALID_ENUM, When.WrongConstant)]
    [Raises(GL_INVALID_VALUE, "a scale is not 1, 2 or 4, or GL_COORD_REPLACE is neither true nor false")]
    [Raises(GL_INVALID_OPERATION, NoCoords)]
    public static void Set(GlState gl, [Of(nameof(Enums.EnvTarget))] int target,
        [Of(nameof(Enums.EnvParameter))] int pname, [Length(nameof(Captures.ParameterCount))] Numbers param) =>
        Variable(target, pname).Set(Of(gl, pname), param);

    /// <summary>Reads how the active unit's texture is mixed with the colour.</summary>
    [Command("GetTexEnv{i,f}v", Rule.Query)]
    [Raises(GL_INVALID_OPERATION, NoCoords)]
    public static void Get(GlState gl, [Of(nameof(Enums.EnvTarget))] int target,
        [Of(nameof(Enums.EnvParameter))] int pname, [Written] Numbers @params)
    {
        StateVariable<TextureEnvironment> variable = Variable(target, pname);
        if (pname == GL_TEXTURE_ENV_COLOR)
        {
            GetColor(gl, Of(gl, pname).Color, @params);
            return;
        }
        variable.Get(Of(gl, pname), @params);
    }

    /// <summary>
    /// A colour is kept as it was given, but read clamped while fragment colours are (3.3, section 6.1.2).
    /// </summary>
    public static void GetColor(GlState gl, Vector4 color, in Numbers results)
    {
        color = gl.Fragments.ClampsFragmentColor(gl) ? color.Saturated() : color;
        results.Require(4);
        for (int i = 0; i < 4; i++)
        {
            results.Write(i, Normalization.FromReal(color[i], results.Type));
        }
    }

    /// <summary>Tables 3.22 and 3.23, each entry said as a combiner.</summary>
    [MethodImpl(Jit.Hot)]
    public Combiner ToCombiner(int unit, int format, bool clamps)
    {
        CombineArgument previous = new(CombineSource.Previous), constant = new(CombineSource.Constant),
            texture = new(CombineSource.Texture + (byte)unit);
        CombineStep keep = new(CombineFunction.Replace, previous);
        CombineStep modulate = new(CombineFunction.Modulate, previous, texture);
        CombineStep step = Mode switch
        {
            GL_REPLACE => new(CombineFunction.Replace, texture),
            GL_DECAL => format is GL_RGB or GL_RGBA or GL_RG or GL_RED
                ? new(CombineFunction.Interpolate, texture, previous, texture with { TakesAlpha = true }) : keep,
            GL_BLEND => new(CombineFunction.Interpolate, constant, previous, texture),
            GL_ADD => new(CombineFunction.Add, previous, texture),
            _ => modulate,
        };
        return new Combiner
        {
            Constant = clamps ? Color.Saturated() : Color,
            Color = Mode == GL_COMBINE ? color.ToStep(unit) : format == GL_ALPHA ? keep : step,
            Alpha = Mode == GL_COMBINE ? alpha.ToStep(unit)
                : Mode == GL_DECAL || (Mode == GL_REPLACE && format is GL_RGB or GL_LUMINANCE or GL_RG or GL_RED) ? keep
                : Mode == GL_REPLACE || format == GL_INTENSITY ? step : modulate,
        };
    }

    private static TextureEnvironment Of(GlState gl, int pname) =>
        (pname == GL_COORD_REPLACE ? gl.Textures.Active.WithCoords : gl.Textures.Active).Environment;

    private static StateVariable<TextureEnvironment> Variable(int target, int pname)
    {
        int needed = pname == GL_TEXTURE_LOD_BIAS ? GL_TEXTURE_FILTER_CONTROL
            : pname == GL_COORD_REPLACE ? GL_POINT_SPRITE : GL_TEXTURE_ENV;
        return target == needed ? Table[pname]
            : throw GlError.Enum($"needs the target {GlNames.Of(needed)} for {GlNames.Of(pname)}.");
    }

    private static StateTable<TextureEnvironment> Describe()
    {
        StateTable<TextureEnvironment> table = new StateTable<TextureEnvironment>().SavedBy(GL_TEXTURE_BIT)
            .Enum(GL_TEXTURE_ENV_MODE, env => ref env.Mode, Enums.EnvMode)
            .Color(GL_TEXTURE_ENV_COLOR, env => ref env.Color)
            .Real(GL_TEXTURE_LOD_BIAS, env => ref env.LodBias)
            .Enum(GL_COMBINE_RGB, env => ref env.color.Function, Enums.CombineColor)
            .Enum(GL_COMBINE_ALPHA, env => ref env.alpha.Function, Enums.CombineAlpha)
            .Real(GL_RGB_SCALE, env => ref env.color.Scale).Where(value => value is 1 or 2 or 4, "1, 2 or 4")
            .Real(GL_ALPHA_SCALE, env => ref env.alpha.Scale).Where(value => value is 1 or 2 or 4, "1, 2 or 4");
        foreach (int i in EnumGroup.Range(0, 3))
        {
            table.Enum(GL_SRC0_RGB + i, env => ref env.color.Sources[i], Enums.CombineSource)
                .Enum(GL_SRC0_ALPHA + i, env => ref env.alpha.Sources[i], Enums.CombineSource)
                .Enum(GL_OPERAND0_RGB + i, env => ref env.color.Operands[i], Enums.ColorOperand)
                .Enum(GL_OPERAND0_ALPHA + i, env => ref env.alpha.Operands[i], Enums.AlphaOperand);
        }
        return table.SavedBy(GL_POINT_BIT)
            .Flag(GL_COORD_REPLACE, env => ref env.ReplacesCoords)
            .Where(value => value is 0 or 1, "GL_TRUE or GL_FALSE");
    }

    [Copied]
    private sealed partial class CombineSettings(int[] operands)
    {
        public readonly int[] Sources = [GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT], Operands = operands;
        public int Function = GL_MODULATE;
        public float Scale = 1;

        private static CombineSource SourceOf(int source, int unit) => source switch
        {
            GL_PREVIOUS => CombineSource.Previous,
            GL_PRIMARY_COLOR => CombineSource.Primary,
            GL_CONSTANT => CombineSource.Constant,
            GL_TEXTURE => CombineSource.Texture + (byte)unit,
            _ => CombineSource.Texture + (byte)(source - GL_TEXTURE0),
        };

        public CombineStep ToStep(int unit) =>
            new(Enums.CombineColor[Function], Argument(0, unit), Argument(1, unit), Argument(2, unit), Scale);

        private CombineArgument Argument(int i, int unit) => new(
            SourceOf(Sources[i], unit),
            TakesAlpha: Operands[i] >= GL_SRC_ALPHA,
            IsInverted: Operands[i] is GL_ONE_MINUS_SRC_COLOR or GL_ONE_MINUS_SRC_ALPHA);
    }
}
