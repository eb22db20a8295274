namespace GlRepl.OpenGL.Core;

/// <summary>The texture units and the texture objects (section 3.8.12).</summary>
[Copied]
internal sealed partial class TextureState
{
    /// <summary>Those that fixed function can use.</summary>
    public readonly TextureUnit[] Units = new TextureUnit[Capacity.TextureUnits];

    /// <summary>All up to the highest that has been used. The others are in their initial state.</summary>
    public readonly List<TextureUnit> UnitsInUse = [];

    /// <summary>By <see cref="TextureShape"/>.</summary>
    public readonly TextureObject[] Defaults = OnePerTarget();

    public int ActiveName = GL_TEXTURE0;
    public bool JoinsCubeFaces;

    private readonly Vector4[] current;

    public TextureState(Vector4[] current)
    {
        this.current = current;
        for (int i = 0; i < Units.Length; i++)
        {
            Units[i] = Unit(i);
        }
    }

    public TextureObject[] Proxies => field ??= OnePerTarget();

    public NameTable<TextureObject> Names { get; } = new();

    public NameTable<SamplerObject> Samplers { get; } = new();

    public TextureUnit Active => Unit(ActiveName - GL_TEXTURE0);

    /// <summary>
    /// Chooses the texture unit that later texture commands, texture enables and the texture matrix belong to.
    /// </summary>
    [Command(Rule.KeepsPipeline, Alias = "ARB")]
    public static void ActiveTexture(GlState gl, [Of(nameof(Enums.ImageUnit))] int texture) =>
        gl.Textures.ActiveName = texture;

    /// <summary>Writes n unused texture names to an array.</summary>
    [Command(Rule.Immediate, Element = "ui", Alias = "EXT")]
    [Raises(GL_OUT_OF_MEMORY, When.TooManyNames)]
    public static void GenTextures(GlState gl, [NonNegative] int n, [Written] Numbers textures) =>
        gl.Textures.Names.Generate(n, textures);

    /// <summary>
    /// Makes a texture the one that the active unit draws with and that texture commands change, creating it if it is
    /// new.
    /// </summary>
    [Command(Rule.KeepsPipeline, Alias = "EXT")]
    [Raises(GL_INVALID_OPERATION, "the texture was made for another target, or (core profile) not by GenTextures")]
    [MethodImpl(Jit.Hot)]
    public static void BindTexture(GlState gl, [Of(nameof(Enums.TextureTarget))] int target, uint texture)
    {
        if (gl.IsCore && texture != 0 && !gl.Textures.Names.IsInUse(texture))
        {
            throw GlError.Operation($"needs a name from GenTextures in the core profile, and {texture} is none, or was "
                + $"deleted.");
        }
        int shape = (int)Enums.TextureTarget[target];
        TextureObject bound = texture == 0 ? gl.Textures.Defaults[shape]
            : gl.Textures.Names[texture] ??= new TextureObject(texture, (TextureShape)shape);
        gl.Pipeline.Stale |= bound == gl.Textures.Active.Bound[shape] ? Staleness.None : Staleness.Everything;
        gl.Textures.Active.Bound[shape] = bound.Target == target ? bound
            : throw GlError.Operation(
                $"cannot bind texture {texture} to {GlNames.Of(target)}: "
                    + $"it was made as {GlNames.Of(bound.Target)}, and stays so.");
    }

    /// <summary>Deletes n textures. Where one was bound, texture 0 takes its place.</summary>
    [Command(Rule.NotRecorded, Element = "ui", Alias = "EXT")]
    public static void DeleteTextures(GlState gl, [NonNegative] int n, Numbers textures)
    {
        textures.Require(n);
        for (int i = 0; i < n; i++)
        {
            if (gl.Textures.Names.Remove(textures.ReadName(i)) is { } deleted)
            {
                FramebufferObjects.Detach(gl, deleted);
            }
        }
        foreach (TextureUnit unit in gl.Textures.UnitsInUse)
        {
            foreach (ref TextureObject bound in unit.Bound.AsSpan())
            {
                bound = gl.Textures.OrDefault(bound);
            }
        }
    }

    /// <summary>
    /// Says whether a texture of this name exists. A name from GenTextures has none until it is bound.
    /// </summary>
    [Command(Rule.Query, Alias = "EXT")]
    public static bool IsTexture(GlState gl, uint texture) => gl.Textures.Names[texture] is not null;

    /// <summary>Says whether textures are in fast memory. In GlRepl all are, so the array is left as it is.</summary>
    [Command(Rule.Query, Element = "ui", Alias = "EXT")]
    [Raises(GL_INVALID_VALUE, "a name is no texture's")]
    public static bool AreTexturesResident(GlState gl, [NonNegative] int n, Numbers textures, [Written,
        Element("Boolean")] Numbers residences)
    {
        textures.Require(n);
        for (int i = 0; i < n; i++)
        {
            _ = gl.Textures.Names[textures.ReadName(i)] ?? throw GlError.Value($"found no texture named "
                + $"{textures.ReadName(i)}.");
        }
        return true;
    }

    /// <summary>
    /// Sets the priorities, from 0 to 1, by which a driver keeps textures in fast memory. GlRepl keeps them all there.
    /// </summary>
    [Command(Rule.KeepsPipeline, Element = "ui", Alias = "EXT")]
    public static void PrioritizeTextures(GlState gl, [NonNegative] int n, [Length("n")] Numbers textures,
        [Length("n"), Element("f")] Numbers priorities)
    {
        textures.Require(n);
        priorities.Require(n);
        for (int i = 0; i < n; i++)
        {
            gl.Textures.Names[textures.ReadName(i)]?.Parameters.Priority = (float)priorities[i].Saturated();
        }
    }

    public static void Describe(StateTable<GlState> table) => table
        .Constant(GL_MAX_TEXTURE_COORDS, Capacity.TextureUnits)
        .Constant(GL_MAX_RECTANGLE_TEXTURE_SIZE, Limits.TextureSide)
        .Constant(GL_MAX_ARRAY_TEXTURE_LAYERS, Limits.TextureLayers)
        .Constant(GL_MAX_TEXTURE_BUFFER_SIZE, Limits.BufferTexels)
        .Constant(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, ValueKind.Real, Anisotropy.MaxTaps)
        .Constant(GL_MAX_COLOR_TEXTURE_SAMPLES, Limits.TextureSamples)
        .Constant(GL_MAX_DEPTH_TEXTURE_SAMPLES, Limits.TextureSamples)
        .Constant(GL_MAX_INTEGER_SAMPLES, Limits.TextureSamples)
        .Capability(GL_TEXTURE_CUBE_MAP_SEAMLESS, gl => ref gl.Textures.JoinsCubeFaces)
        .SavedBy(GL_TEXTURE_BIT).Enum(GL_ACTIVE_TEXTURE, gl => ref gl.Textures.ActiveName, Enums.ImageUnit);

    /// <summary>Any of <see cref="Limits.ImageUnits"/>.</summary>
    public TextureUnit Unit(int index)
    {
        while (UnitsInUse.Count <= index)
        {
            UnitsInUse.Add(new TextureUnit(UnitsInUse.Count, current, [.. Defaults]));
        }
        return UnitsInUse[index];
    }

    public TextureObject Bound(int target) => Active.Bound[(int)Enums.TextureTarget[target]];

    /// <summary>The texture, or its target's default if it has been deleted.</summary>
    public TextureObject OrDefault(TextureObject texture) =>
        Names[texture.Name] == texture ? texture : Defaults[(int)texture.Shape];

    private static TextureObject[] OnePerTarget() =>
        Array.ConvertAll(TextureTarget.All, target => new TextureObject(0, target.Shape));
}
