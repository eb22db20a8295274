using System.Text;
using GlRepl.Glsl;
using static GlRepl.OpenGL.Core.ProgramState;

namespace GlRepl.OpenGL.Core;

/// <summary>The commands of shader objects. None is recorded in a list.</summary>
internal static class ShaderCommands
{
    /// <summary>
    /// Makes an empty shader for one stage, and returns its name. ShaderSource and CompileShader come next.
    /// </summary>
    [Command(Rule.Immediate, Alias = "glCreateShaderObjectARB")]
    public static uint CreateShader(GlState gl, [Of(nameof(Enums.ShaderType))] int type)
    {
        uint name = gl.Programs.Names.Reserve(1);
        gl.Programs.Names[name] = new ShaderObject(name, Enums.ShaderType[type]);
        return name;
    }

    /// <summary>
    /// Deletes a shader, as soon as no program has it attached. Linked programs do not need their shaders.
    /// </summary>
    [Command(Rule.Immediate)]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, NotShader)]
    public static void DeleteShader(GlState gl, uint shader)
    {
        if (shader != 0)
        {
            gl.Programs.Delete(gl.Programs.Shader(shader));
        }
    }

    /// <summary>Says whether a name is that of a shader.</summary>
    [Command(Rule.Query)]
    public static bool IsShader(GlState gl, uint shader) => gl.Programs.Names[shader] is ShaderObject;

    /// <summary>
    /// Gives a shader its text, as count strings that are joined. length may be null. The text counts only once
    /// CompileShader has run.
    /// </summary>
    [Command(Rule.Immediate, Alias = "ARB", Element = "i")]
    [Raises(GL_INVALID_VALUE, $"{NoObject}, or the array of strings is null")]
    [Raises(GL_INVALID_OPERATION, $"{NotShader}, or a string is missing")]
    public static void ShaderSource(GlState gl, uint shader, [NonNegative] int count, TextList @string,
        [Length("count")] Numbers length)
    {
        ShaderObject target = gl.Programs.Shader(shader);
        length.Require(length.Pointer.IsNull ? 0 : count);
        List<string> strings = [];
        for (int i = 0; i < count; i++)
        {
            strings.Add(@string.Read(i, length.Pointer.IsNull ? -1 : (int)length[i]));
        }
        target.Source = new GivenSource(target.Title, strings, gl.Errors.Locator?.Invoke() ?? default);
    }

    /// <summary>
    /// Compiles a shader's text. Failure is no GL error: it clears GL_COMPILE_STATUS, and fills the info log. A program
    /// sees the result when it is next linked.
    /// </summary>
    [Command(Rule.Immediate, Alias = "ARB")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, NotShader)]
    public static void CompileShader(GlState gl, uint shader)
    {
        ShaderObject target = gl.Programs.Shader(shader);
        CompiledShader compiled;
        if (target.Source is null)
        {
            compiled = new CompiledShader(target.Stage, new SourceText([]));
            compiled.Messages.Add(
                new ShaderMessage(true, default, "The shader has no text.", "Call ShaderSource first."));
        }
        else
        {
            compiled = ShaderCompiler.Compile(target.Stage, target.Source.Strings, new CompileOptions(gl.IsCore));
        }
        (target.Compiled, target.InfoLog) = (compiled, compiled.InfoLog);
        target.CompiledSource = target.Source ?? new GivenSource(target.Title, [], default);
        BuildReports.Compiled(gl, compiled, target.CompiledSource);
    }

    /// <summary>
    /// Reads whether a shader compiled (GL_COMPILE_STATUS), its stage, or the length of its log or text.
    /// </summary>
    [Command("GetShader{i}v", Rule.Query)]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, NotShader)]
    public static void GetShader(GlState gl, uint shader, [Of(nameof(Enums.ShaderParameter))] int pname,
        [Written] Numbers @params)
    {
        ShaderObject asked = gl.Programs.Shader(shader);
        @params.Write(pname switch
        {
            GL_SHADER_TYPE => Enums.ShaderType.Values[(int)asked.Stage],
            GL_DELETE_STATUS => asked.IsDeleted ? 1 : 0,
            GL_COMPILE_STATUS => asked.IsCompiled ? 1 : 0,
            GL_INFO_LOG_LENGTH => RoomFor(asked.InfoLog),
            _ => asked.Source is null ? 0 : Math.Max(1, RoomFor(asked.Source.Text)),
        });
    }

    /// <summary>
    /// Copies what the compiler said of a shader. In C#, GetShaderInfoLog(shader) returns it as a string.
    /// </summary>
    [Command(Rule.Query, Element = "i")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, NotShader)]
    public static void GetShaderInfoLog(GlState gl, uint shader, [NonNegative] int bufSize, [Written] Numbers length,
        [Written, Element("char")] Numbers infoLog) =>
        infoLog.WriteText(gl.Programs.Shader(shader).InfoLog, bufSize, length);

    /// <summary>Copies a shader's text. In C#, GetShaderSource(shader) returns it as a string.</summary>
    [Command(Rule.Query, Alias = "ARB", Element = "i")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, NotShader)]
    public static void GetShaderSource(GlState gl, uint shader, [NonNegative] int bufSize, [Written] Numbers length,
        [Written, Element("char")] Numbers source) =>
        source.WriteText(gl.Programs.Shader(shader).Source?.Text ?? "", bufSize, length);

    /// <summary>The bytes of a text with its closing zero; 0 if there is no text.</summary>
    public static int RoomFor(string text) => text.Length == 0 ? 0 : Encoding.UTF8.GetByteCount(text) + 1;
}
