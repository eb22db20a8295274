using GlRepl.Glsl;
using static GlRepl.OpenGL.Core.ProgramState;

namespace GlRepl.OpenGL.Core;

/// <summary>The commands that make, link and delete programs. None is recorded in a list.</summary>
internal static class ProgramCommands
{
    /// <summary>Makes an empty program, and returns its name. AttachShader and LinkProgram come next.</summary>
    [Command(Rule.Immediate, Alias = "glCreateProgramObjectARB")]
    public static uint CreateProgram(GlState gl)
    {
        uint name = gl.Programs.Names.Reserve(1);
        gl.Programs.Names[name] = new ProgramObject(name);
        return name;
    }

    /// <summary>Deletes a program, as soon as it is not in use, and detaches its shaders.</summary>
    [Command(Rule.Immediate)]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, NotProgram)]
    public static void DeleteProgram(GlState gl, uint program)
    {
        if (program != 0)
        {
            gl.Programs.Delete(gl.Programs.Program(program));
        }
    }

    /// <summary>Says whether a name is that of a program.</summary>
    [Command(Rule.Query)]
    public static bool IsProgram(GlState gl, uint program) => gl.Programs.Names[program] is ProgramObject;

    /// <summary>
    /// Adds a shader to those that LinkProgram joins. A stage may have several, of which one has main.
    /// </summary>
    [Command(Rule.Immediate, Alias = "glAttachObjectARB")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, $"{NotProgram}, {NotShader}, or the shader is attached already")]
    public static void AttachShader(GlState gl, uint program, uint shader)
    {
        (ProgramObject owner, ShaderObject part) = Pair(gl, program, shader);
        if (owner.Shaders.Contains(part))
        {
            throw GlError.Operation($"found {part.Title} attached to program {program} already. Once is enough.");
        }
        owner.Shaders.Add(part);
        part.Attachments++;
    }

    /// <summary>Takes a shader from a program. The program stays as it was linked.</summary>
    [Command(Rule.Immediate, Alias = "glDetachObjectARB")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, $"{NotProgram}, {NotShader}, or the shader is not attached")]
    public static void DetachShader(GlState gl, uint program, uint shader)
    {
        (ProgramObject owner, ShaderObject part) = Pair(gl, program, shader);
        if (!owner.Shaders.Remove(part))
        {
            throw GlError.Operation($"found that {part.Title} is not attached to program {program}.");
        }
        part.Attachments--;
        gl.Programs.Collect(part);
    }

    /// <summary>
    /// Joins a program's compiled shaders, gives out locations, and resets every uniform. Failure is no GL error: it
    /// clears GL_LINK_STATUS, and fills the info log.
    /// </summary>
    [Command(Rule.Immediate, Alias = "ARB")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, $"{NotProgram}, or transform feedback is recording it")]
    public static void LinkProgram(GlState gl, uint program)
    {
        ProgramObject target = gl.Programs.Program(program);
        if (target == gl.Programs.Current)
        {
            RequireNoCapture(gl);
        }
        Dictionary<SourceText, GivenSource> sources = target.Shaders.Where(shader => shader.IsCompiled)
            .ToDictionary(shader => shader.Compiled!.Source, shader => shader.CompiledSource!);
        LinkResult result = Link(gl, target);
        ProgramCode? code = result.Program is null ? null : ProgramCode.Make(result.Program, sources, result.Errors);
        target.Loaded = code is null ? null : new LoadedProgram(code);
        (target.InfoLog, target.HasFailedToLink, target.IsValid) = (result.InfoLog, code is null, false);
        if (target.Loaded is not null && target == gl.Programs.Current)
        {
            Install(gl, target.Loaded);
        }

        // A shader that did not compile has had its say.
        if (!target.Shaders.Exists(shader => shader.Compiled is { Succeeded: false }))
        {
            BuildReports.Linked(gl, program, result.Errors, sources);
        }
    }

    /// <summary>
    /// Finds out whether a program could draw in the present state, and sets GL_VALIDATE_STATUS and the info log.
    /// </summary>
    [Command(Rule.Immediate, Alias = "ARB")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, NotProgram)]
    public static void ValidateProgram(GlState gl, uint program)
    {
        ProgramObject target = gl.Programs.Program(program);
        string? fault = target.Loaded is null ? "The program is not linked." : SamplerRules.FaultOf(gl, target.Loaded);
        target.IsValid = fault is null;
        if (!target.HasFailedToLink)
        {
            target.InfoLog = fault is null ? "" : $"error: {fault}\n";
        }
    }

    private static LinkResult Link(GlState gl, ProgramObject program)
    {
        var log = new LinkLog();
        foreach (ShaderObject shader in program.Shaders.Where(shader => !shader.IsCompiled))
        {
            string fault = shader.Compiled is null ? "has not been compiled" : "did not compile";
            log.Error(default, $"Its {shader.Title} {fault}.",
                shader.Compiled is null ? $"Call CompileShader({shader.Name}) first." : "Its own info log says why.");
        }

        // In the compatibility profile, a program without shaders draws as fixed function does.
        if (program.Shaders.Count == 0 && gl.IsCore)
        {
            log.Error(default, "The program has no shaders.", "Call AttachShader first.");
        }
        return log.HasErrors ? new LinkResult(null, log.Errors)
            : Linker.Link(program.Shaders.ConvertAll(shader => shader.Compiled!), program.Options);
    }

    private static (ProgramObject, ShaderObject) Pair(GlState gl, uint program, uint shader) =>
        gl.Programs.Names[program] is ShaderObject && gl.Programs.Names[shader] is ProgramObject
        ? throw GlError.Operation($"takes the program first and then the shader: ({shader}, {program}).")
        : (gl.Programs.Program(program), gl.Programs.Shader(shader));
}
