namespace GlRepl.Tests.Scripting;

public sealed class PastedCTests : SandboxTests
{
    private const string Variables = "float[] v = { 1, 2, 3, 4 }; float[,] rows = new float[2, 3]; "
        + "uint[] names = new uint[2]; uint name; int on = 1; float y;\n";

    [Theory]
    [InlineData("#include <GL/glut.h>", "Delete it", "")]
    [InlineData("const char *text = \"a\" \"b\";", "Write string text =", "string text = \"a\" + \"b\";")]
    [InlineData("using namespace std;", "Delete it", "")]
    [InlineData("#define PI 3.14 // roughly", "const double PI = 3.14;", "const double PI = 3.14;")]
    [InlineData("#define N -4", "const int N = -4;", "const int N = -4;")]
    [InlineData("#define SQR(x) ((x) * (x))", "Make SQR a function", "float SQR(float x) => x * x;")]
    [InlineData("typedef struct { float x, y; } Point;", "no typedef", "struct Point { public float x, y; }")]
    [InlineData("GLfloat at[] = { 1, 2 };", "GLfloat[] at = { … };", "GLfloat[] at = { 1, 2 };")]
    [InlineData("static GLfloat m[2][1] = {\n{ 1 },\n{ 2 } };",
        "GLfloat[][] m = [[…], […]];", "GLfloat[][] m = [[1], [2]];")]
    [InlineData("unsigned char t[8][2 * 2][4];",
        "byte[,,] t = new byte[8, 2 * 2, 4];", "byte[,,] t = new byte[8, 4, 4];")]
    [InlineData("void f(float p[3], int n) { }", "Write float[] p.", "void f(float[] p, int n) { }")]
    [InlineData("void display(void) { }", "display(), with no void", "void display() { }")]
    [InlineData("void key(unsigned char k, int x, int y) { }",
        "key as an int", "glutKeyboardFunc((int k, int x, int y) => { });")]
    [InlineData("unsigned char level = 3;", "Write byte.", "byte level = 3;")]
    [InlineData("int main(int argc, char *argv[]) { return 0; }", "no main function", "glutInit();")]
    [InlineData("int main(int argc, char **argv) { return 0; }", "no main function", "glutInit();")]
    [InlineData("glutInit(&argc, argv);", "glutInit() with no arguments", "glutInit();")]
    [InlineData("void f() { static int n = 0; }", "before the function", "int n = 0; void f() { n++; }")]
    [InlineData("const float[] k = { 1, 2 };", "cannot be const", "float[] k = { 1, 2 };")]
    [InlineData("GLfloat[] at = { 1.0, 0.5, -2.0 };",
        "Write 1.0f, and likewise the others", "GLfloat[] at = { 1.0f, 0.5f };")]
    [InlineData("y += 0.5;", "Write 0.5f.", "y += 0.5f;")]
    [InlineData("y = sin(y) * 2;", "Write (float)(sin(y) * 2).", "y = (float)(sin(y) * 2);")]
    [InlineData("MathF.Abs(-0.25);", "Write -0.25f.", "MathF.Abs(-0.25f);")]
    [InlineData("glGenTextures(1, &name);", "pass \"out name\"", "glGenTextures(1, out name);")]
    [InlineData("gl.GenTextures(1, &names[1]);", "pass \"names[1..]\"", "gl.GenTextures(1, names[1..]);")]
    [InlineData("glDeleteTextures(1, ref name);", "new[] { name }", "glDeleteTextures(1, new[] { name });")]
    [InlineData("glNormal3fv(&v[0]);", "pass \"v\"", "glNormal3fv(v);")]
    [InlineData("glNormal3fv(&v[on * 1]);", "v[(on * 1)..]", "glNormal3fv(v[(on * 1)..]);")]
    [InlineData("glNormal3fv(rows[1]);", "(GlPointer)rows + 1 * rows.GetLength(1).",
        "glNormal3fv((GlPointer)rows + 1 * rows.GetLength(1));")]
    [InlineData("glNormal3fv(&rows[on, 0]);", "(GlPointer)rows + on * rows.GetLength(1)\"",
        "glNormal3fv((GlPointer)rows + on * rows.GetLength(1));")]
    [InlineData("float[][] r = [[1, 2, 3]]; glNormal3fv(&r[on][0]);", "pass \"r[on]\"",
        "float[][] r = [[1, 2, 3], [4, 5, 6]]; glNormal3fv(r[on]);")]
    [InlineData("float[][] r = [[1, 2]]; glLoadMatrixf(&r[0][0]);", "pass \"r\". It must be a rectangular array",
        "float[,] r = new float[4, 4]; glLoadMatrixf(r);")]
    [InlineData("GLvoid Draw(GLvoid) { }", "write void for GLvoid", "void Draw() { }")]
    [InlineData("GLvoid Draw(int n) { }", "Write void for GLvoid", "void Draw(int n) { }")]
    [InlineData("void f() { } glutDisplayFunc(f());", "write f without brackets", "void f() { } glutDisplayFunc(f);")]
    [InlineData("void f(char k) { switch (k) { case 27: break; } }", "key as an int",
        "void f(int k) { switch (k) { case 27: case 'q': break; } }")]
    [InlineData("glCallLists(1, GL_BYTE, \"a\");", "GetBytes(\"a\")", "System.Text.Encoding.Latin1.GetBytes(\"a\");")]
    [InlineData("struct P { float x; } P p; p.x = 1;", "Write public before the declaration of x",
        "struct P { public float x; } P p; p.x = 1;")]
    [InlineData("glClear(GL_COLOR_BUFFER_BIT || GL_DEPTH_BUFFER_BIT);", "Join bits with |",
        "glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);")]
    [InlineData("void f(); void f() { }", "needs no prototypes", "void f() { }")]
    [InlineData("int n; static void f() { n++; }", "leave it out before every function", "int n; void f() { n++; }")]
    [InlineData("static void f() { static int n = 0; }", "keep the word static",
        "static int n = 0; static void f() { n++; }")]
    [InlineData("#include \"own.h\"", "in own.csx with #load \"own.csx\"", "")]
    [InlineData("#include \"GL/glut.h\"", "Delete it", "")]
    [InlineData("void f(byte k) { switch (k) { case 'a': break; case 'b': break; } }", "key as an int",
        "void f(int k) { switch (k) { case 'a': break; } }")]
    [InlineData("switch (on) { case 27: exit(0); }", "Add break; after exit(0);",
        "switch (on) { case 27: exit(0); break; }")]
    [InlineData("switch (on) { case 1: y++; case 2: break; }", "goto case 2;",
        "switch (on) { case 1: y++; goto case 2; case 2: break; }")]
    [InlineData("void f() { int i; on = i + i; }", "i = 0.", "void f() { int i = 0; on = i + i; }")]
    [InlineData("void f(void);", "needs no prototypes", "")]
    [InlineData("(void) glRenderMode(GL_RENDER);", "Leave out (void).", "glRenderMode(GL_RENDER);")]
    [InlineData("void f(const float x) { }", "Leave out const.", "void f(float x) { }")]
    [InlineData("static const int N = 2;", "Leave out static.", "const int N = 2;")]
    [InlineData("void f(float base) { }", "Write @base", "void f(float @base) { }")]
    [InlineData("GLFWwindow* w = glfwCreateWindow(1, 2, \"a\", null, null);", "run glrepl a.cpp", "")]
    [InlineData("glfwInit(); glfwPollEvents();", "screen.Animate(seconds => { … });",
        "screen.Animate(seconds => { });")]
    [InlineData("quit", "Type :quit", "")]
    [InlineData("glNormalPointer(GL_FLOAT, 0, (void*)0);", "Leave out (void*).", "glNormalPointer(GL_FLOAT, 0, 0);")]
    [InlineData("glNormalPointer(GL_FLOAT, 0, NULL);", "Write null.", "glNormalPointer(GL_FLOAT, 0, null);")]
    [InlineData("var n = sizeof(v);", "v.Length * sizeof(float)", "var n = v.Length * sizeof(float);")]
    [InlineData("GLUquadricObj *q = gluNewQuadric();", "Leave out the *", "GLUquadricObj q = gluNewQuadric();")]
    [InlineData("const char* text = \"a\";", "Write string", "const string text = \"a\";")]
    [InlineData("if (on & 2) glFlush();", "Write (on & 2) != 0.", "if ((on & 2) != 0) glFlush();")]
    [InlineData("if (!on) glFlush();", "Write on == 0, or declare on as a bool.", "if (on == 0) glFlush();")]
    public void A_habit_of_C_gets_one_message_with_the_CSharp_for_it(string c, string advice, string mended)
    {
        string error = Assert.Single(Box.Pipe(Variables + c).Error.Split('\n'), line => line.Contains(": error "));
        Assert.Contains(advice, error);
        Assert.DoesNotContain(": error CS", Box.Pipe(Variables + mended).Error);
    }

    [Fact]
    public void The_pointer_that_is_advised_for_a_row_reads_that_row() => Assert.Equal("{ 4, 5, 6 }", Values("""
        float[,] rows = { { 1, 2, 3 }, { 4, 5, 6 } };
        glNormal3fv((GlPointer)rows + 1 * rows.GetLength(1));
        gl.Get(GL_CURRENT_NORMAL)
        """));

    [Theory]
    [InlineData("float f() { return v[0]; ) }")]
    [InlineData("var text = \"float a[3];\" 1;")]
    [InlineData("var a = new float[3] 1; // unsigned char")]
    [InlineData("double d = 1; int n = d;")]
    [InlineData("Console.WriteLine(\"a\"")]
    [InlineData("decimal money = 1.5;")]
    [InlineData("if (\"a\") glFlush();")]
    public void A_mistake_in_CSharp_keeps_the_compilers_words(string code)
    {
        string error = Box.Pipe(Variables + code).Error;
        Assert.Contains(": error CS", error);
        Assert.DoesNotContain("C#", error);
    }

    [Theory]
    [InlineData("atan2(1, -1) / M_PI", "0.75")]
    [InlineData("(fmod(-7, 4), floor(-1.5), ceil(-1.5), pow(2, 3), abs(-3) / 2)", "(-3, -2, -1, 8, 1)")]
    [InlineData("(round(2.5), round(-0.5))", "(3, -1)")]
    [InlineData("float s = sqrtf(6.25); s", "2.5")]
    [InlineData("float floor = 2; int log(int x) => x + 1;\nfloor + log(1)", "4")]
    public void The_maths_of_C_is_there_and_gives_way_to_a_scripts_own_names(string code, string printed) =>
        Assert.Equal(printed, Values(code));

    [Fact]
    public void Rand_gives_the_sample_sequence_of_the_C_standard_and_starts_again_in_each_context()
    {
        const string Three = "(rand(), rand(), rand())\n", Expected = "(16838, 5758, 10113)";
        Assert.Equal([Expected, Expected, Expected],
            Box.Pipe($"{Three}srand(1);\n{Three}:reset\n{Three}").Out.Split('\n').Where(line => line.StartsWith('(')));
    }
}
