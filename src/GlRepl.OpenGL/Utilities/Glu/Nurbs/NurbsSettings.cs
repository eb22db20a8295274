namespace GlRepl.OpenGL.Utilities;

/// <summary>The routines that set a <see cref="GLUnurbs"/> up.</summary>
internal static class NurbsSettings
{
    public static readonly CallbackKind[] CallbackKinds =
    [
        new(nameof(GLU_NURBS_BEGIN), GLU_NURBS_BEGIN, GLU_NURBS_BEGIN_DATA, "int mode"),
        new(nameof(GLU_NURBS_VERTEX), GLU_NURBS_VERTEX, GLU_NURBS_VERTEX_DATA, "float[] position"),
        new(nameof(GLU_NURBS_NORMAL), GLU_NURBS_NORMAL, GLU_NURBS_NORMAL_DATA, "float[] normal"),
        new(nameof(GLU_NURBS_COLOR), GLU_NURBS_COLOR, GLU_NURBS_COLOR_DATA, "float[] color"),
        new(nameof(GLU_NURBS_TEXTURE_COORD), GLU_NURBS_TEXTURE_COORD, GLU_NURBS_TEXTURE_COORD_DATA, "float[] coords"),
        new(nameof(GLU_NURBS_END), GLU_NURBS_END, GLU_NURBS_END_DATA),
        new(nameof(GLU_NURBS_ERROR), GLU_NURBS_ERROR, 0, "int error"),
    ];

    private static readonly (int Which, string Name, double Default)[] Properties =
    [
        (GLU_SAMPLING_METHOD, nameof(GLU_SAMPLING_METHOD), GLU_PATH_LENGTH),
        (GLU_SAMPLING_TOLERANCE, nameof(GLU_SAMPLING_TOLERANCE), 50),
        (GLU_PARAMETRIC_TOLERANCE, nameof(GLU_PARAMETRIC_TOLERANCE), 0.5),
        (GLU_U_STEP, nameof(GLU_U_STEP), 100),
        (GLU_V_STEP, nameof(GLU_V_STEP), 100),
        (GLU_DISPLAY_MODE, nameof(GLU_DISPLAY_MODE), GLU_FILL),
        (GLU_CULLING, nameof(GLU_CULLING), GLU_FALSE),
        (GLU_AUTO_LOAD_MATRIX, nameof(GLU_AUTO_LOAD_MATRIX), GLU_TRUE),
        (GLU_NURBS_MODE, nameof(GLU_NURBS_MODE), GLU_NURBS_RENDERER),
    ];

    private static readonly NamedChoices PropertyNames = new([.. Properties.Select(it => (it.Which, it.Name))]);

    private static readonly NamedChoices Methods = new(
        (GLU_PATH_LENGTH, nameof(GLU_PATH_LENGTH)),
        (GLU_PARAMETRIC_ERROR, nameof(GLU_PARAMETRIC_ERROR)),
        (GLU_DOMAIN_DISTANCE, nameof(GLU_DOMAIN_DISTANCE)),
        (GLU_OBJECT_PATH_LENGTH, nameof(GLU_OBJECT_PATH_LENGTH)),
        (GLU_OBJECT_PARAMETRIC_ERROR, nameof(GLU_OBJECT_PARAMETRIC_ERROR)));

    private static readonly NamedChoices DisplayModes = new((GLU_FILL, nameof(GLU_FILL)),
        (GLU_OUTLINE_POLYGON, nameof(GLU_OUTLINE_POLYGON)), (GLU_OUTLINE_PATCH, nameof(GLU_OUTLINE_PATCH)));

    private static readonly NamedChoices Modes =
        new((GLU_NURBS_RENDERER, nameof(GLU_NURBS_RENDERER)), (GLU_NURBS_TESSELLATOR, nameof(GLU_NURBS_TESSELLATOR)));

    public static Dictionary<int, double> Defaults() => Properties.ToDictionary(it => it.Which, it => it.Default);

    [Command("gluDeleteNurbsRenderer", Utility.Computes)]
    public static void Delete(GlState gl, GLUnurbs? nurb) => nurb?.IsDeleted = true;

    [Command("gluNurbsProperty", Utility.Computes)]
    public static void SetProperty(GlState gl, GLUnurbs? nurb, int property, double value) => Use(gl, nurb, it =>
    {
        PropertyNames.Require(property, nameof(property));
        string name = Properties.First(row => row.Which == property).Name;
        it.Properties[property] = property switch
        {
            GLU_SAMPLING_METHOD => Methods.Require((int)value, name),
            GLU_DISPLAY_MODE => DisplayModes.Require((int)value, name),
            GLU_NURBS_MODE => Modes.Require((int)value, name),
            GLU_CULLING or GLU_AUTO_LOAD_MATRIX => value == 0 ? GLU_FALSE : GLU_TRUE,
            _ when value > 0 => value,
            _ => throw GluError.Value(GLU_NURBS_ERROR26, $"needs {name} to be above 0, not {value}."),
        };
    });

    [Command("gluGetNurbsProperty", Utility.Computes)]
    public static float GetProperty(GlState gl, GLUnurbs? nurb, int property)
    {
        double value = 0;
        Use(gl, nurb, it => value = it.Properties[PropertyNames.Require(property, nameof(property))]);
        return (float)value;
    }

    [Command("gluLoadSamplingMatrices", Utility.Computes)]
    public static void LoadMatrices(GlState gl, GLUnurbs? nurb, GlPointer model, GlPointer projection,
        GlPointer viewport) => Use(gl, nurb, it =>
    {
        double[] view = Utility.Read(viewport, NumberType.Int, 4);
        it.View = new SamplingView(ReadMatrix(model) * ReadMatrix(projection), new((float)view[2], (float)view[3]));
    });

    [Command("gluNurbsCallback", Utility.Computes)]
    public static void SetCallback(GlState gl, GLUnurbs? nurb, int which, Delegate? callback) =>
        Use(gl, nurb, it => it.Callbacks.Set(which, callback));

    [Command("gluNurbsCallbackData", Utility.Computes)]
    public static void SetCallbackData(GlState gl, GLUnurbs? nurb, object? data) =>
        Use(gl, nurb, it => it.Callbacks.Data = data);

    /// <summary>Runs a routine on a renderer, whose callback hears of a refusal.</summary>
    public static void Use(GlState gl, GLUnurbs? nurb, Action<GLUnurbs> routine)
    {
        if (nurb is not { IsDeleted: false })
        {
            throw Utility.Unusable(nurb, "NURBS renderer", "gluNewNurbsRenderer");
        }
        nurb.Callbacks.Attempt(gl, () => routine(nurb));
    }

    private static Matrix4x4 ReadMatrix(GlPointer data)
    {
        double[] values = Utility.Read(data, NumberType.Float, 16);
        Matrix4x4 matrix = default;
        for (int i = 0; i < values.Length; i++)
        {
            matrix[i / 4, i % 4] = (float)values[i];
        }
        return matrix;
    }
}
