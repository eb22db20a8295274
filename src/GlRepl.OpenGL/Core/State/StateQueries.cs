namespace GlRepl.OpenGL.Core;

/// <summary>Enable, Disable and the general queries, all driven by the state tables.</summary>
internal static class StateQueries
{
    /// <summary>
    /// What there is one of in a context. What each texture unit has is in <see cref="TextureUnit.Table"/>.
    /// </summary>
    public static readonly StateTable<GlState> Table = new StateTable<GlState>()
        .Include(FragmentState.Describe).Include(LightingState.Describe).Include(RasterizationState.Describe)
        .Include(FogState.Describe)
        .Include(TransformState.Describe).Include(ImmediateMode.Describe).Include(RasterPosition.Describe)
        .Include(ClientArrays.Describe)
        .Include(BufferObjects.Describe).Include(DisplayLists.Describe).Include(TextureState.Describe)
        .Include(PixelState.Describe).Include(ProgramState.Describe).Include(FramebufferState.Describe)
        .Include(EvaluatorState.Describe).Include(RenderModes.Describe).Include(Hints.Describe)
        .Include(AttributeStack.Describe).Include(Implementation.Describe);

    /// <summary>The arrays are among them because EXT_vertex_array turns them on with Enable.</summary>
    public static readonly EnumGroup Capabilities = new(
    [
        .. Table.NamesWhere(IsCapability),
        .. TextureUnit.Table.NamesWhere(IsCapability),
        .. Enums.ClientArray.Values,
    ]);

    public static readonly EnumGroup Names = new([.. Table.Names.Values, .. TextureUnit.Table.Names.Values]);

    /// <summary>
    /// Turns a capability on, such as GL_DEPTH_TEST or GL_LIGHTING. Arrays are turned on by EnableClientState.
    /// </summary>
    [Command(Rule.KeepsPipeline | Rule.SomeRunAtOnce)]
    public static void Enable(GlState gl, [Of(nameof(Enums.Capability))] int cap) => Switch(gl, cap, 1);

    /// <summary>Turns a capability off.</summary>
    [Command(Rule.KeepsPipeline | Rule.SomeRunAtOnce)]
    public static void Disable(GlState gl, [Of(nameof(Enums.Capability))] int cap) => Switch(gl, cap, 0);

    /// <summary>Says whether a capability or a client array is on.</summary>
    [Command(Rule.Query)]
    public static bool IsEnabled(GlState gl, [Of(nameof(Enums.Capability))] int cap)
    {
        Span<double> value = stackalloc double[1];
        Read(gl, cap, value);
        return value[0] != 0;
    }

    /// <summary>Reads a piece of state into an array. At the prompt, gl.Get(pname) is shorter.</summary>
    [Command("Get{Boolean,Integer,Integer64,Float,Double}v", Rule.Query)]
    public static void Get(GlState gl, [Of(nameof(Enums.StateName))] int pname, [Written] Numbers data)
    {
        Table.Find(pname)?.Get(gl, data);
        TextureUnit.Table.Find(pname)?.Get(gl.Textures.Active, data);
    }

    public static StateVariable Find(int name) => (StateVariable?)Table.Find(name) ?? TextureUnit.Table[name];

    public static void Read(GlState gl, int name, Span<double> values)
    {
        Table.Find(name)?.Read(gl, values);
        TextureUnit.Table.Find(name)?.Read(gl.Textures.Active, values);
    }

    [MethodImpl(Jit.Hot)]
    private static void Switch(GlState gl, int cap, double value)
    {
        bool hasChanged =
            Table.Find(cap)?.Switch(gl, value) ?? TextureUnit.Table[cap].Switch(gl.Textures.Active, value);
        gl.Pipeline.Stale |= hasChanged ? Staleness.Everything : Staleness.None;
        gl.Lighting.FollowColor();
    }

    private static bool IsCapability(StateVariable variable) => variable.IsCapability;
}
