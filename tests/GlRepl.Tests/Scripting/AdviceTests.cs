using System.Text.RegularExpressions;

namespace GlRepl.Tests.Scripting;

/// <summary>Does to the code what the advice says, word for word, and runs the result.</summary>
public sealed class AdviceTests : SandboxTests
{
    private const string Variables =
        "int on = 1, n = 7; float y = 2; uint u = 0; float[] v = { 1, 2, 3 }; string s = \"ab\"; "
        + "float[,] rows = { { 1, 2, 3 }, { 4, 5, 6 } }; const int N = 3;\n";

    // The values are those that a C compiler gives.
    [Theory]
    [InlineData("on = !on;", "on", "0")]
    [InlineData("on = 0; int off = !on;", "off", "1")]
    [InlineData("n = ((n & 8) == 0) * 255;", "n", "255")]
    [InlineData("n += y > 1;", "n", "8")]
    [InlineData("n = y < 1;", "n", "0")]
    [InlineData("if (on && n > 3) n = 2;", "n", "2")]
    [InlineData("if (s) n = 1;", "n", "1")]
    [InlineData("while (1) { n++; break; }", "n", "8")]
    [InlineData("n = y * 1.9f;", "n", "3")]
    [InlineData("n *= 0.5;", "n", "3")]
    [InlineData("u = -1;", "u", "4294967295")]
    [InlineData("u = n - 2;", "u", "5")]
    [InlineData("double d = 1 / 4.;", "d", "0.25")]
    [InlineData("y = 3.f / 2;", "y", "1.5")]
    [InlineData("n = '\\033';", "n", "27")]
    [InlineData("n = sizeof(v) / sizeof(v[0]);", "n", "3")]
    [InlineData("y = rows[1][2];", "y", "6")]
    [InlineData("float F(float[] r) => r[1]; y = F(rows[1]);", "y", "5")]
    [InlineData("v++; y = *v;", "y", "2")]
    [InlineData("v = (float *) malloc(n * sizeof(float));", "v.Length", "7")]
    [InlineData("n = strlen(s) + atoi(\"40\");", "n", "42")]
    [InlineData("struct P { public int a, b; } P p = { 4, 9 };", "p.b", "9")]
    [InlineData("struct P { public int a, b; } P[] p = { { 1, 2 }, { 4, 9 } };", "p[1].a", "4")]
    [InlineData("n = glIsEnabled(GL_DITHER);", "n", "1")]
    [InlineData("n = argc;", "n", "1")]
    [InlineData("n = glutCreateWindow(argv[0]);", "n", "1")]
    [InlineData("sprintf(s, \"{%03d} %5.2f%% %c %x %-3s|\", n, y, 65, 255, s);", "s", "\"{007}  2.00% A ff ab |\"")]
    public void A_replacement_computes_what_the_C_did(string c, string question, string answer) =>
        Assert.Equal(answer, Values($"{Variables}{Followed(c)}\n{question}"));

    [Theory]
    [InlineData("GLfloat c[4] = { 1 };", "c", "{ 1, 0, 0, 0 }")]
    [InlineData("int c[N] = { 4, 5 };", "c", "{ 4, 5, 0 }")]
    [InlineData("int c[n * 10] = { 4, 5 };", "(c.Length, c[1], c[2])", "(70, 5, 0)")]
    [InlineData("int c[2][3] = { 0 };", "c.Length", "6")]
    [InlineData("GLdouble a[16], b[4], c = 2;", "(a.Length, b.Length, c)", "(16, 4, 2)")]
    [InlineData("char text[80];", "text", "\"\"")]
    [InlineData("enum { A, B = 5, C };", "(A, B, C)", "(0, 5, 6)")]
    [InlineData("#define HALF (1. / 2.)", "HALF", "0.5")]
    public void A_declaration_that_is_written_out_keeps_its_size_and_values(string c, string question, string answer)
    {
        string written = Regex.Match(Assert.Single(Advice(c)), "Write (.*;)").Groups[1].Value;
        Assert.Equal(answer, Values($"{Variables}{written}\n{question}"));
    }

    [Theory]
    [InlineData("#ifdef GL_VERSION_1_1\n#endif", "Write #if true.")]
    [InlineData("#ifndef M_PI\n#endif", "Write #if false.")]
    [InlineData("#if defined(_WIN32) || !defined GL_VERSION_1_1\n#endif", "Write #if false || !true.")]
    [InlineData("#define line(a, b) glVertex2f(a, b); \\\n glFlush();",
        "void line(float a, float b) { glVertex2f(a, b); glFlush(); }")]
    [InlineData("fprintf(stderr, \"%d\\n\", n);", "write Console.Error.Write($\"{n}\\n\").")]
    [InlineData("s = \"a\"\n  \"b\";", "Put + between them.")]
    public void A_directive_or_a_text_keeps_its_meaning(string c, string ending) =>
        Assert.EndsWith(ending, Advice(c)[0]);

    [Theory]
    [InlineData("GL.Begin(PrimitiveType.Triangles); gl.End();", "gl.Begin(GL_TRIANGLES); gl.End();")]
    [InlineData("GL.Vertex3(1, y, 0.5f);", "gl.Vertex3f(1, y, 0.5f);")]
    [InlineData("GL.Normal3(new Vector3(1, 2, 3));", "gl.Normal3fv(new Vector3(1, 2, 3));")]
    [InlineData("GL.Clear(ClearBufferMask.ColorBufferBit |\n  ClearBufferMask.DepthBufferBit);",
        "gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);")]
    [InlineData("GL.ClearColor(Color4.CornflowerBlue);", "gl.ClearColor(0.392, 0.584, 0.929, 1);")]
    [InlineData("GL.Color3(Color.Red);", "gl.Color3f(1, 0, 0);")]
    [InlineData("GL.Color3((byte)255, (byte)0, (byte)9);", "gl.Color3ub((byte)255, (byte)0, (byte)9);")]
    [InlineData("GL.Translate(1, 2, 3);", "gl.Translatef(1, 2, 3);")]
    [InlineData("GL.Light(LightName.Light0, LightParameter.Position, v);", "gl.Lightfv(GL_LIGHT0, GL_POSITION, v);")]
    [InlineData("GL.TexParameter(TextureTarget.Texture2D, TextureParameterName.TextureWrapS, (int)All.Repeat);",
        "gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);")]
    [InlineData("GL.GetInteger(GetPName.MaxLights, out n);", "gl.GetIntegerv(GL_MAX_LIGHTS, out n);")]
    [InlineData("GL.Uniform1(n, 2);", "gl.Uniform1i(n, 2);")]
    [InlineData("Matrix4 m = default; GL.UniformMatrix4(n, false, ref m);", "Matrix4x4 m = default; gl.Uniform(n, m);")]
    [InlineData("var p = Vector3.One; GL.Rotate(y, p);", "var p = Vector3.One; gl.Rotatef(y, p.X, p.Y, p.Z);")]
    [InlineData("GL.GetProgram(n, All.LinkStatus, out var ok);", "gl.GetProgramiv(n, GL_LINK_STATUS, out int ok);")]
    [InlineData("gl.Rotate(1, 2, 3);", "gl.Rotatef(1, 1, 0, 0); gl.Rotatef(2, 0, 1, 0); gl.Rotatef(3, 0, 0, 1);")]
    [InlineData("n = GL.GenBuffer();", "n = gl.GenBuffer();")]
    [InlineData("gl.Begin(OpenGL.GL_TRIANGLES); gl.End();", "gl.Begin(GL_TRIANGLES); gl.End();")]
    [InlineData("gl.Vertex(1, 2); gl.Color(0.5f, 1f, 0f);", "gl.Vertex2f(1, 2); gl.Color3f(0.5f, 1f, 0f);")]
    [InlineData("gl.Perspective(60, 1, 1, 9);", "glu.Perspective(60, 1, 1, 9);")]
    [InlineData("n = OpenGL.GL_QUADS;", "n = GL_QUADS;")]
    public void Another_bindings_spelling_gets_ours(string theirs, string ours) => Assert.Equal(ours, Followed(theirs));

    [Theory]
    [InlineData("using OpenTK.Graphics.OpenGL4;")]
    [InlineData("using SharpGL;")]
    public void Another_bindings_using_is_to_be_deleted(string line) =>
        Assert.Contains("Delete the line.", Box.Pipe(line).Error);

    [Theory]
    [InlineData("#include <GL/glut.h>", "C program, and it runs as it is: save it as cube.c and run glrepl cube.c.")]
    [InlineData("#include <iostream>", "C++ program, and it runs as it is: save it as cube.cpp")]
    public void A_whole_program_is_told_first_to_be_saved_as_one(string include, string message)
    {
        string script = Box.Write("cube.csx", $"/* a */\n{include}\nint\nmain(void)\n{{ }}");
        string error = Box.Run("--headless", script).Error;
        Assert.StartsWith($"cube.csx(2): error c-program: This is a whole {message}", error);
    }

    [Fact]
    public void A_program_that_comes_line_by_line_is_told_so_at_its_first_line() =>
        Assert.Contains("run glrepl a.c.", Box.Pipe("#include <GL/glut.h>\nint main(void) { }").Error.Split('\n')[0]);

    [Fact]
    public void A_shader_in_a_script_is_no_C_program() => Assert.DoesNotContain("c-program",
        Box.Run("--headless", "-e", "var a = \"\"\"\n#include \"a.glsl\"\nvoid main() { }\n\"\"\"; nothing();").Error);

    [Theory]
    [InlineData(10, "    ^")]
    [InlineData(11, "1 more error is not listed. Mend these first.")]
    [InlineData(25, "15 more errors are not listed. Mend these first.")]
    public void A_list_that_stops_says_how_many_more_there_are(int errors, string ending)
    {
        string script = string.Concat(Enumerable.Range(0, errors).Select(i => $"missing{i}();\n"));
        Assert.EndsWith(ending, Box.Run("--headless", "-e", script).Error.TrimEnd());
    }

    private string[] Advice(string code) =>
    [
        .. Box.Run("--headless", "--no-cache", "-e", Variables + code).Error.Split('\n')
            .Select(line => Regex.Match(line, @"error CS\d+: (.*)")).Where(found => found.Success)
            .Select(found => found.Groups[1].Value),
    ];

    private string Followed(string code)
    {
        for (int round = 0; Advice(code) is [var advice, ..]; round++)
        {
            Match said = Regex.Match(advice, @"In place of (.*?), write (.*?)(, and likewise elsewhere)?\.($| [A-Z])");
            Assert.True(said.Success && round < 4, advice);
            string old = Regex.Escape(said.Groups[1].Value).Replace(@"\ ", @"\s+");
            code = new Regex(old).Replace(code, _ => said.Groups[2].Value, count: 1);
        }

        return code;
    }
}
