using GlRepl.Glsl;

namespace GlRepl.OpenGL.Core;

/// <summary>
/// The shaders and programs, which share their names, and the program in use (OpenGL 3.3, section 2.11).
/// </summary>
[Copied]
internal sealed partial class ProgramState
{
    /// <summary>The conditions of the errors that every command raises which takes such a name.</summary>
    public const string NoObject = "a name is not that of a shader or program";
    public const string NotShader = "shader is a program";
    public const string NotProgram = "program is a shader";
    public const string NotLinked = "program is a shader, or is not linked";

    public ProgramObject? Current;

    /// <summary>What the current program was when it last linked. It outlasts a link that fails.</summary>
    public LoadedProgram? InUse;

    public NameTable<GlslObject> Names { get; } = new();

    public LinkedProgram? Linked => InUse?.Linked;

    /// <summary>
    /// Draws with a linked program from now on, and has Uniform set its values. 0 returns to fixed function.
    /// </summary>
    [Command(Rule.KeepsPipeline, Alias = "glUseProgramObjectARB")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, $"{NotLinked}, or transform feedback is active")]
    public static void UseProgram(GlState gl, uint program)
    {
        ProgramState programs = gl.Programs;
        RequireNoCapture(gl);
        LoadedProgram? loaded = program == 0 ? null : programs.Loaded(program);
        ProgramObject? previous = programs.Current;
        programs.Current = (ProgramObject?)programs.Names[program];
        Install(gl, loaded);
        programs.Collect(previous);
    }

    public static void Describe(StateTable<GlState> table)
    {
        const int StageComponents =
            ShaderLimits.UniformComponents + LinkLimits.UniformBlocks * LinkLimits.UniformBlockBytes / 4;
        table.Derived(GL_CURRENT_PROGRAM, ValueKind.Integer, gl => gl.Programs.Current?.Name ?? 0)
            .Constant(GL_MAX_VERTEX_UNIFORM_COMPONENTS, ShaderLimits.UniformComponents)
            .Constant(GL_MAX_GEOMETRY_UNIFORM_COMPONENTS, ShaderLimits.UniformComponents)
            .Constant(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, ShaderLimits.UniformComponents)
            .Constant(GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, StageComponents)
            .Constant(GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS, StageComponents)
            .Constant(GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS, StageComponents)
            .Constant(GL_MAX_VERTEX_UNIFORM_BLOCKS, LinkLimits.UniformBlocks)
            .Constant(GL_MAX_GEOMETRY_UNIFORM_BLOCKS, LinkLimits.UniformBlocks)
            .Constant(GL_MAX_FRAGMENT_UNIFORM_BLOCKS, LinkLimits.UniformBlocks)
            .Constant(GL_MAX_COMBINED_UNIFORM_BLOCKS, LinkLimits.CombinedUniformBlocks)
            .Constant(GL_MAX_UNIFORM_BLOCK_SIZE, LinkLimits.UniformBlockBytes)
            .Constant(GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, ShaderLimits.TextureImageUnits)
            .Constant(GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS, ShaderLimits.TextureImageUnits)
            .Constant(GL_MAX_TEXTURE_IMAGE_UNITS, ShaderLimits.TextureImageUnits)
            .Constant(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, ShaderLimits.CombinedTextureImageUnits)
            .Constant(GL_MIN_PROGRAM_TEXEL_OFFSET, ShaderLimits.MinTexelOffset)
            .Constant(GL_MAX_PROGRAM_TEXEL_OFFSET, ShaderLimits.MaxTexelOffset)
            .Constant(GL_MAX_VARYING_COMPONENTS, ShaderLimits.VaryingComponents)
            .Constant(GL_MAX_VERTEX_OUTPUT_COMPONENTS, ShaderLimits.VertexOutputComponents)
            .Constant(GL_MAX_GEOMETRY_INPUT_COMPONENTS, ShaderLimits.GeometryInputComponents)
            .Constant(GL_MAX_GEOMETRY_OUTPUT_COMPONENTS, ShaderLimits.GeometryOutputComponents)
            .Constant(GL_MAX_FRAGMENT_INPUT_COMPONENTS, ShaderLimits.FragmentInputComponents)
            .Constant(GL_MAX_GEOMETRY_OUTPUT_VERTICES, ShaderLimits.GeometryOutputVertices)
            .Constant(GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS, ShaderLimits.GeometryTotalOutputComponents)
            .Constant(GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, LinkLimits.InterleavedComponents)
            .Constant(GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS, LinkLimits.SeparateVaryings)
            .Constant(GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS, LinkLimits.SeparateComponents);
    }

    /// <summary>
    /// For Begin, and every other command that draws or places the raster position, before it does anything.
    /// </summary>
    public static void BeforeDraw(GlState gl)
    {
        if (gl.Programs.InUse is not { } program)
        {
            return;
        }
        if (SamplerRules.FaultOf(gl, program) is { } fault)
        {
            throw GlError.Operation($"cannot draw with program {gl.Programs.Current!.Name}. {fault}");
        }
        for (int block = 0; block < program.BlockBindings.Length; block++)
        {
            if (program.Linked.Blocks[block].Stages != StageSet.None)
            {
                gl.Buffers.UniformRanges[program.BlockBindings[block]].Buffer?.RequireUnmapped();
            }
        }
        program.Code.StateFeeds.UpdateMaterials(gl, program);
    }

    public static void Install(GlState gl, LoadedProgram? loaded)
    {
        if (gl.Programs.InUse != loaded)
        {
            gl.Programs.InUse = loaded;
            gl.Pipeline.Stale = Staleness.Everything;
        }
    }

    public static void RequireNoCapture(GlState gl)
    {
        if (gl.Buffers.Capture.IsActive)
        {
            throw GlError.Operation(
                $"cannot change the program while transform feedback records it. Call EndTransformFeedback first.");
        }
    }

    public GlslObject Object(uint name) => Names[name] ?? throw Unknown(name, "shader or program", "");

    public ShaderObject Shader(uint name) => Names[name] switch
    {
        ShaderObject shader => shader,
        null => throw Unknown(name, "shader", " CreateShader returns the name of a new one."),
        _ => throw GlError.Operation($"needs a shader, but {name} is a program."),
    };

    public ProgramObject Program(uint name) => Names[name] switch
    {
        ProgramObject program => program,
        ShaderObject shader => throw GlError.Operation(
            $"needs a program, but was given {shader.Title}. Use the name that CreateProgram returned."),
        _ => throw Unknown(name, "program", " CreateProgram returns the name of a new one."),
    };

    /// <summary>The result of a program's last link, which must have succeeded.</summary>
    public LoadedProgram Loaded(uint name) =>
        Program(name).Loaded ?? throw Unusable(Program(name));

    /// <summary>Marks an object as deleted. It lives on while it is attached or in use.</summary>
    public void Delete(GlslObject unwanted)
    {
        unwanted.IsDeleted = true;
        Collect(unwanted);
    }

    /// <summary>Frees the name of a deleted object, once nothing holds the object.</summary>
    public void Collect(GlslObject? candidate)
    {
        if (candidate is not { IsDeleted: true } || candidate == Current
            || candidate is ShaderObject { Attachments: > 0 })
        {
            return;
        }
        Names.Remove(candidate.Name);
        foreach (ShaderObject shader in (candidate as ProgramObject)?.Shaders ?? [])
        {
            shader.Attachments--;
            Collect(shader);
        }
    }

    private static GlError Unusable(ProgramObject program)
    {
        GlError error = GlError.Operation($"{program.WhyUnusable}");
        return program.HasFailedToLink ? error.AfterFailedBuild() : error;
    }

    private static GlError Unknown(uint name, string kind, string advice) =>
        GlError.Value($"found no {kind} {name}: it was never made, or has been deleted.{advice}");
}
