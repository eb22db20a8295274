namespace GlRepl.Tests.Scripting;

public sealed class GlResultTests : SandboxTests
{
    [Theory]
    [InlineData("Console.WriteLine(gl.GetError());", "GL_NO_ERROR")]
    [InlineData("var e = glGetError(); int n = e; Console.Write(e); Console.WriteLine(n)", "GL_NO_ERROR0")]
    [InlineData("Console.WriteLine(gl.Get(GL_CULL_FACE_MODE))", "GL_BACK")]
    public void The_console_prints_a_constant_by_name(string code, string printed)
    {
        TextWriter original = Console.Out;
        using var captured = new StringWriter();
        Console.SetOut(captured);
        try
        {
            Values(code);
        }
        finally
        {
            Console.SetOut(original);
        }
        Assert.Equal(printed, captured.ToString().Trim());
    }

    [Theory]
    [InlineData("gl.PointSize(3)\ngl.LineWidth(gl.Get(GL_POINT_SIZE))\ngl.Get(GL_LINE_WIDTH)", "3")]
    [InlineData("var c = gl.Get(GL_COLOR_CLEAR_VALUE);\nglColor4fv(c)\ngl.Get(GL_CURRENT_COLOR)", "{ 0, 0, 0, 0 }")]
    [InlineData("var mode = gl.Get(GL_MATRIX_MODE);\ngl.MatrixMode(mode)\nMath.Abs(gl.Get(GL_VIEWPORT)[2])", "640")]
    public void A_result_goes_back_into_GL(string code, string printed) => Assert.Equal(printed, Values(code));
}
