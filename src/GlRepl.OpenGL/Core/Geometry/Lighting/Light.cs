namespace GlRepl.OpenGL.Core;

/// <summary>One light source (table 2.10). Its position and direction are in eye coordinates.</summary>
[Copied]
internal sealed partial class Light(bool isFirst)
{
    public static readonly StateTable<Light> Table = new StateTable<Light>().SavedBy(GL_LIGHTING_BIT)
        .Color(GL_AMBIENT, light => ref light.Ambient)
        .Color(GL_DIFFUSE, light => ref light.Diffuse)
        .Color(GL_SPECULAR, light => ref light.Specular)
        .Vector(GL_POSITION, light => ref light.Position)
        .Vector(GL_SPOT_DIRECTION, light => ref light.SpotDirection, 3)
        .Real(GL_SPOT_EXPONENT, light => ref light.SpotExponent).Where(value => value is >= 0 and <= 128, "from 0 to "
            + "128")
        .Real(GL_SPOT_CUTOFF, light => ref light.SpotCutoff)
        .Where(value => value is (>= 0 and <= 90) or 180, "from 0 to 90, or 180")
        .Real(GL_CONSTANT_ATTENUATION, light => ref light.Attenuation.X).NotNegative()
        .Real(GL_LINEAR_ATTENUATION, light => ref light.Attenuation.Y).NotNegative()
        .Real(GL_QUADRATIC_ATTENUATION, light => ref light.Attenuation.Z).NotNegative();

    public bool Enabled;
    public Vector4 Ambient = Vector4.UnitW, Diffuse = isFirst ? Vector4.One : Vector4.UnitW,
        Specular = isFirst ? Vector4.One : Vector4.UnitW;
    public Vector4 Position = Vector4.UnitZ, SpotDirection = -Vector4.UnitZ;
    public float SpotExponent, SpotCutoff = 180;
    public Vector3 Attenuation = Vector3.UnitX;

    /// <summary>
    /// Sets a property of a light. Its position and direction are placed by the modelview matrix as it is now.
    /// </summary>
    [Command("Light{i,f}[v]", Rule.ChangesOnlyLights)]
    [Raises(GL_INVALID_VALUE, "an exponent, cut-off or attenuation is out of range")]
    [Raises(GL_INVALID_ENUM, When.OneValueForMany)]
    [MethodImpl(Jit.Hot)]
    public static void Set(GlState gl, [Of(nameof(Enums.Light))] int light,
        [Of(nameof(Enums.LightParameter))] int pname, [Length(nameof(Captures.ParameterCount))] Numbers param)
    {
        Light target = gl.Lighting.Lights[light - GL_LIGHT0];
        Table[pname].Set(target, param);
        if (pname is GL_POSITION or GL_SPOT_DIRECTION)
        {
            ref Vector4 placed = ref pname == GL_POSITION ? ref target.Position : ref target.SpotDirection;
            Vector4 given = pname == GL_POSITION ? placed : placed with { W = 0 };
            placed = Vector4.Transform(given, gl.Transform.ModelView.Top);
        }
    }

    /// <summary>Reads a property of a light. Its position and direction come in eye coordinates.</summary>
    [Command("GetLight{i,f}v", Rule.Query)]
    public static void Get(GlState gl, [Of(nameof(Enums.Light))] int light,
        [Of(nameof(Enums.LightParameter))] int pname, [Written] Numbers @params) =>
        Table[pname].Get(gl.Lighting.Lights[light - GL_LIGHT0], @params);

    [MethodImpl(Jit.Hot)]
    public LightSource ToSource() => new()
    {
        Ambient = Ambient.AsVector3(),
        Diffuse = Diffuse.AsVector3(),
        Specular = Specular.AsVector3(),
        IsPositional = Position.W != 0,
        Position = Position.W != 0 ? Position.AsVector3() / Position.W : Unit(Position),
        Attenuation = Attenuation,
        IsSpot = SpotCutoff != 180,
        SpotDirection = Unit(SpotDirection),
        SpotExponent = SpotExponent,
        SpotCosine = SpotCutoff == 180 ? -1 : float.CosPi(SpotCutoff / 180),
    };

    private static Vector3 Unit(Vector4 direction) =>
        direction.AsVector3() == Vector3.Zero ? Vector3.Zero : Vector3.Normalize(direction.AsVector3());
}
