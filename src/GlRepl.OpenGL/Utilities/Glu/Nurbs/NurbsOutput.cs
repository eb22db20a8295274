namespace GlRepl.OpenGL.Utilities;

/// <summary>Where the primitives of a curve or surface go.</summary>
internal interface INurbsOutput : IDisposable
{
    /// <summary>Sets the patch of one map that the following vertices lie in.</summary>
    void Load(Spline map, EvaluatorMap patch);

    void Begin(int mode);

    void Vertex((double U, double V) at);

    void End();
}

/// <summary>
/// Draws with GL's evaluators, so that GL_AUTO_NORMAL counts when a list is called and the current values stay.
/// </summary>
internal sealed class NurbsEvaluatorOutput : INurbsOutput
{
    private const int Stride = 4;

    private readonly GlState gl;
    private readonly bool isSurface;
    private readonly int activeTexture;

    public NurbsEvaluatorOutput(GlState gl, NurbsShape shape)
    {
        Profile.RequireCompatibility(gl);
        Utility.RequireOutsideBegin(gl);
        (this.gl, isSurface, activeTexture) = (gl, shape.IsSurface, gl.Textures.ActiveName);
        Dispatch.PushAttrib(gl, GL_EVAL_BIT);
        SelectTexture(GL_TEXTURE0);
        if (shape.Maps[MapRole.Position].Type is GL_MAP1_VERTEX_3 or GL_MAP2_VERTEX_3)
        {
            Dispatch.Disable(gl, isSurface ? GL_MAP2_VERTEX_4 : GL_MAP1_VERTEX_4);
        }
        foreach (Spline map in shape.Maps.Values)
        {
            Dispatch.Enable(gl, map.Type);
        }
    }

    public void Load(Spline map, EvaluatorMap patch)
    {
        (MapAxis u, MapAxis v, var points) = (patch.U, patch.V, new Numbers(patch.Points, NumberType.Float));
        if (isSurface)
        {
            Dispatch.Map2f(gl, map.Type, (float)u.Start, (float)u.End, Stride * v.Order, u.Order,
                (float)v.Start, (float)v.End, Stride, v.Order, points);
        }
        else
        {
            Dispatch.Map1f(gl, map.Type, (float)u.Start, (float)u.End, Stride, u.Order, points);
        }
    }

    public void Begin(int mode) => Dispatch.Begin(gl, mode);

    public void Vertex((double U, double V) at)
    {
        if (isSurface)
        {
            Dispatch.EvalCoord2d(gl, at.U, at.V);
        }
        else
        {
            Dispatch.EvalCoord1d(gl, at.U);
        }
    }

    public void End() => Dispatch.End(gl);

    public void Dispose()
    {
        SelectTexture(activeTexture);
        Dispatch.PopAttrib(gl);
    }

    // GL takes maps only while the first unit is active.
    private void SelectTexture(int unit)
    {
        if (activeTexture != GL_TEXTURE0)
        {
            Dispatch.ActiveTexture(gl, unit);
        }
    }
}

/// <summary>Evaluates the maps itself, for the callbacks of GLU_NURBS_TESSELLATOR.</summary>
internal sealed class NurbsCallbackOutput(CallbackSet callbacks, NurbsShape shape) : INurbsOutput
{
    private static readonly (MapRole Role, int Callback)[] Attributes =
    [
        (MapRole.TexCoord, GLU_NURBS_TEXTURE_COORD), (MapRole.Color, GLU_NURBS_COLOR),
        (MapRole.Normal, GLU_NURBS_NORMAL),
    ];

    private readonly Dictionary<MapRole, EvaluatorMap> patches = [];

    public void Load(Spline map, EvaluatorMap patch) => patches[map.Role] = patch;

    public void Begin(int mode)
    {
        Evaluate(default, (which, values) => callbacks.RequireFit(which, values));
        callbacks.RequireFit(GLU_NURBS_END);
        callbacks.Call(GLU_NURBS_BEGIN, mode);
    }

    public void Vertex((double U, double V) at) => Evaluate(at, (which, values) => callbacks.Call(which, values));

    public void End() => callbacks.Call(GLU_NURBS_END);

    public void Dispose()
    {
    }

    private static float[] Values(Vector4 value, int count) => new[] { value.X, value.Y, value.Z, value.W }[..count];

    private void Evaluate((double U, double V) at, Action<int, float[]> send)
    {
        foreach ((MapRole role, int callback) in Attributes)
        {
            if (patches.TryGetValue(role, out EvaluatorMap? patch))
            {
                send(callback, Values(patch.At(at.U, at.V), patch.Components));
            }
        }
        EvaluatorMap positions = patches[MapRole.Position];
        Vector4 position = positions.At(at.U, at.V, out Vector4 alongU, out Vector4 alongV);
        if (shape.IsSurface && !patches.ContainsKey(MapRole.Normal))
        {
            send(GLU_NURBS_NORMAL, Values(Evaluation.NormalAt(positions, position, alongU, alongV), 3));
        }
        send(GLU_NURBS_VERTEX, Values(position / position.W, 3));
    }
}
