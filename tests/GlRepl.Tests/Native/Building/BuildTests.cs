using GlRepl.Native.Building;

namespace GlRepl.Tests.Native.Building;

public sealed class BuildTests : NativeTests
{
    [SkippableFact]
    public void Only_what_has_changed_is_compiled_again()
    {
        string log = Box.PathOf("log");
        string compiler = Box.Write("my cc", $"echo \"$*\" >> '{log}'; exec cc \"$@\"");
        WriteEarlier("inc lude/red.h", "#define RED 10");
        WriteEarlier("inc lude/GL/gl.h", "#error The project's own copy.");
        string red = WriteEarlier("red.c", "#include <red.h>\nint red(void) { return RED; }");
        string loader = WriteEarlier("glad.c", "int gladLoadGL(void) { not for us }");
        string main = WriteEarlier("main.c", """
            #include <GL/gl.h>
            int red(void), runs;
            int main(void) {
                glClearColor(red() / 255.0, ++runs / 255.0, BLUE / 255.0, 1); glClear(GL_COLOR_BUFFER_BIT);
            }
            """);

        Assert.Equal((0x0A0102, 2), Run(blue: 2));
        Assert.Equal((0x0A0102, 0), Run(blue: 2));
        WriteEarlier("inc lude/red.h", "#define RED 11");
        Assert.Equal((0x0B0102, 1), Run(blue: 2));
        Assert.Equal((0x0B0103, 2), Run(blue: 3));

        (int Color, int Compiled) Run(int blue)
        {
            File.WriteAllText(log, "");
            string flags = $"-I'{Box.PathOf("inc lude")}' -DBLUE={blue} -lglut";
            int color = With("CC", $"sh \"{compiler}\"", () => With("CFLAGS", flags, () => ColorOf(main, red, loader)));
            return (color, File.ReadLines(log).Count(line => line.Contains(" -c ", StringComparison.Ordinal)));
        }
    }

    [SkippableFact]
    public void Cpp_may_qualify_a_call_and_have_commas_in_its_arguments_and_a_void_main()
    {
        string program = Box.Write("a.cpp", """
            #include <GL/glew.h>
            template <int A, int B> float part() { return 1.0f * A / B; }
            void main() {
                glewExperimental = GL_TRUE;
                if (glewInit() != GLEW_OK || !GLEW_VERSION_2_1 || GLEW_VERSION_3_0 || GLEW_ARB_sync) return;
                ::glClearColor(0, part<1, 5>(), 1, 1); glClear(GL_COLOR_BUFFER_BIT);
            }
            """);
        Assert.Equal(Pictures.Blue, ColorOf(program, "--gl", "2.1"));
    }

    [SkippableTheory]
    [InlineData("glVertex2f(1);", "too few arguments to function .glVertex2f", @"a.c\(2\): error compile")]
    [InlineData("glBegin(GL_TRIANGLE);", "a.c:2:", "Did you mean GL_TRIANGLES")]
    [InlineData("void other(void); other();", "undefined.*other", "error link: .*Name all of its source files")]
    public void The_compilers_errors_are_passed_on_with_advice(string statement, string theirs, string ours)
    {
        RunResult result = Box.Run("--headless", Box.Write("a.c", $"#include <GL/gl.h>\nint main() {{ {statement} }}"));
        Assert.Equal(1, result.ExitCode);
        Assert.Matches(theirs, result.Error);
        Assert.Matches(ours, result.Error);
        Assert.DoesNotContain("glrepl_", result.Error);
    }

    [SkippableFact]
    public void A_file_that_declares_a_GL_name_itself_still_runs()
    {
        RunResult result = Box.Run("--headless", Box.Write("a.c", """
            #include <GL/gl.h>
            extern void glLineWidth(GLfloat width);
            int main(void) { glLineWidth(-1); }
            """));
        Assert.Matches("cannot give their lines.\nerror GL_INVALID_VALUE", result.Error);
    }

    [SkippableTheory]
    [InlineData("PATH", "", "no-compiler: This program needs a C compiler")]
    [InlineData("CC", "no-such-cc -m64", "no-compiler: CC names no-such-cc")]
    [InlineData("CFLAGS", "-I'a", "CFLAGS has a quotation mark")]
    [InlineData("CFLAGS", "-fsanitize=address", "Take it out of CFLAGS")]
    public void What_cannot_work_is_refused_with_the_fix(string variable, string value, string words)
    {
        RunResult result = With(variable, value, () => Box.Run("--headless", Box.Write("a.c", "int main() { }")));
        Assert.Contains(words, result.Error);
        Assert.Equal(1, result.ExitCode);
    }

    [SkippableTheory]
    [InlineData("""  -I'a b'/c  -DX="\"q\" \n" d\ e '' $HOME""")]
    public void Flags_are_split_as_the_shell_splits_them(string text)
    {
        string printed = Tools.Run("sh", ["-c", $"printf '%s|' {text}"], new() { ["HOME"] = "$HOME" }).Out;
        Assert.Equal(printed, string.Concat(ShellWords.Split(text)!.Select(word => $"{word}|")));
    }
}
