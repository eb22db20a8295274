using static GlRepl.OpenGL.Core.ProgramState;

namespace GlRepl.OpenGL.Core;

/// <summary>
/// The commands of ARB_shader_objects that take a shader and a program alike, which OpenGL 2.0 split in two.
/// </summary>
internal static class HandleCommands
{
    /// <summary>The older form of DeleteShader and DeleteProgram.</summary>
    [Command(Rule.Immediate)]
    [Raises(GL_INVALID_VALUE, NoObject)]
    public static void DeleteObjectARB(GlState gl, uint obj)
    {
        if (obj != 0)
        {
            gl.Programs.Delete(gl.Programs.Object(obj));
        }
    }

    /// <summary>The older form of asking for GL_CURRENT_PROGRAM.</summary>
    [Command(Rule.Query)]
    public static uint GetHandleARB(GlState gl, [Of(nameof(Enums.Handle))] int pname) => gl.Programs.Current?.Name ?? 0;

    /// <summary>The older form of GetShaderiv and GetProgramiv.</summary>
    [Command("GetObjectParameter{i,f}vARB", Rule.Query)]
    [Raises(GL_INVALID_VALUE, NoObject)]
    [Raises(GL_INVALID_OPERATION, "that kind of object has no such parameter")]
    public static void GetObjectParameter(GlState gl, uint obj, [Of(nameof(Enums.ObjectParameter))] int pname,
        [Written] Numbers @params)
    {
        bool isShader = gl.Programs.Object(obj) is ShaderObject;
        if (pname == GL_OBJECT_TYPE_ARB)
        {
            @params.Write(isShader ? GL_SHADER_OBJECT_ARB : GL_PROGRAM_OBJECT_ARB);
        }
        else if (Enums.ShaderParameter.Contains(pname) && (isShader || !Enums.ProgramParameter.Contains(pname)))
        {
            ShaderCommands.GetShader(gl, obj, pname, @params);
        }
        else
        {
            ProgramQueries.GetProgram(gl, obj, pname, @params);
        }
    }

    /// <summary>The older form of GetShaderInfoLog and GetProgramInfoLog.</summary>
    [Command(Rule.Query, Element = "i")]
    [Raises(GL_INVALID_VALUE, NoObject)]
    public static void GetInfoLogARB(GlState gl, uint obj, [NonNegative] int maxLength, [Written] Numbers length,
        [Written, Element("char")] Numbers infoLog) =>
        infoLog.WriteText(gl.Programs.Object(obj).InfoLog, maxLength, length);
}
