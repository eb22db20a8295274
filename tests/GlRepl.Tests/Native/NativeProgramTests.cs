using StbImageSharp;

namespace GlRepl.Tests.Native;

public sealed class NativeProgramTests : NativeTests
{
    [SkippableFact]
    public void The_loop_keeps_the_variables_of_main_and_runs_on_the_fixed_clock()
    {
        string program = Box.Write("a.c", $$"""
            #include <GL/glut.h>
            int *blue;
            void display(void) {
                glClearColor(glutGet(GLUT_ELAPSED_TIME) / 255.0, 0, *blue / 255.0, 1); glClear(GL_COLOR_BUFFER_BIT);
            }
            main(argc, argv) char **argv; {
                int own = atoi(argv[1]); blue = &own;
                {{Glut("glutIdleFunc(glutPostRedisplay);")}}
                abort();
            }
            """);
        Assert.Equal(0x00004D, ColorOf(program, "--frames", "3", "--fps", "10", "--", "77"));

        Box.Run(program, "--frames", "3", "--fps", "10", "-o", Box.PathOf("a.gif"), "--", "0");
        using FileStream gif = File.OpenRead(Box.PathOf("a.gif"));
        Assert.Equal([0, 100, 200], ImageResult.AnimatedGifFramesFromStream(gif).Select(frame => (int)frame.Data[0]));
    }

    [SkippableFact]
    public void A_loop_in_main_has_one_turn_a_frame_and_its_clean_up_leaves_the_picture()
    {
        string program = Box.Write("a.c", """
            #include <GL/freeglut.h>
            int turns;
            void display(void) { glClearColor(turns * 10 / 255.0, 0, 0, 1); glClear(GL_COLOR_BUFFER_BIT); }
            int main(int argc, char **argv) {
                glutInit(&argc, argv); glutCreateWindow("a"); glutDisplayFunc(display);
                for (; turns < 99; turns++) { glutPostRedisplay(); glutMainLoopEvent(); }
                abort();
            }
            """);
        Assert.Equal(new RunResult(0, "", ""), Box.Run(program, "--frames", "4", "-o", Box.PathOf("a.gif")));
        using FileStream gif = File.OpenRead(Box.PathOf("a.gif"));
        var frames = ImageResult.AnimatedGifFramesFromStream(gif).Select(frame => (frame.Width, (int)frame.Data[0]));
        Assert.Equal([(300, 0), (300, 10), (300, 20)], frames.Distinct());
    }

    [SkippableFact]
    public void Mistakes_are_reported_at_their_own_lines_in_files_headers_and_shaders()
    {
        Box.Write("my \"dir\"/part.h", "static void part(void) {\n    glEnable(GL_LINES);\n}");
        string shader = Box.Write("b.frag", "void main() {\n\n    gl_FragColor = fromFile;\n}");
        string program = Box.Write("my \"dir\"/a b.cpp", $$"""
            #include <glad/glad.h>
            #include <fstream>
            #include "part.h"
            void compile(const char *text) {
                GLuint s = glCreateShader(GL_FRAGMENT_SHADER); glShaderSource(s, 1, &text, 0); glCompileShader(s);
            }
            GLfloat corners[] = { 0, 0, 1, 0, 0, 1 };
            int main() {
                part();
                compile("void main() {\n"
                        "    gl_FragColor = fromString;\n"
                        "}");
                compile(R"(void main() {
                    gl_FragColor = fromRawString;
                })");
                std::string text;
                std::getline(std::ifstream("{{shader}}"), text, '\0');
                compile(text.c_str());
                glEnableClientState(GL_VERTEX_ARRAY); glVertexPointer(2, GL_FLOAT, 0, corners);
                glDrawArrays(GL_TRIANGLES, 1, 3);
            }
            """);
        string error = Box.Run(program, "--headless").Error;
        Assert.Contains("my \"dir\"/part.h(2): error GL_INVALID_ENUM", error);
        Assert.Contains("a b.cpp(5): warning not-portable: glCreateShader is still a null pointer", error);
        Assert.Matches(@"a b.cpp\(11\): error shader-compile: .*fromString", error);
        Assert.Matches(@"a b.cpp\(14\): error shader-compile: .*fromRawString", error);
        Assert.Matches(@"b.frag\(3\): error shader-compile: .*fromFile", error);
        Assert.Contains("a b.cpp(20): error array-overrun", error);
    }

    [SkippableFact]
    public void The_inspectors_and_the_steps_see_data_whose_end_is_not_known()
    {
        string program = Box.Write("a.c", """
            #include <OpenGL/gl.h>
            #include <string.h>
            #define HIDDEN(p) ({ void *volatile hidden = p; hidden; })
            int main(void) {
                GLfloat corners[] = { 9, 9, -1, -1, 3, -1, -1, 3 };
                GLubyte indices[] = { 1, 2, 3 }, texel[] = { 255, 128, 0, 255 }, seen[4];
                GLuint name;
                glGenTextures(1, HIDDEN(&name)); glBindTexture(GL_TEXTURE_2D, name); glEnable(GL_TEXTURE_2D);
                glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, HIDDEN(texel));
                glEnableClientState(GL_VERTEX_ARRAY); glVertexPointer(2, GL_FLOAT, 0, HIDDEN(corners));
                glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, HIDDEN(indices));
                glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, HIDDEN(seen));
                glDeleteTextures(1, HIDDEN(&name));
                memset(HIDDEN(corners), 0, sizeof corners);
            }
            """);
        Assert.Contains("a.c(11)", Box.Pipe(":pixel 4 3", program, "-i", "--size", "8x6").Out);
        Assert.Equal(0, Box.Run(program, "--steps", Box.PathOf("steps")).ExitCode);
        Assert.Equal(Pictures.Orange, Pictures.Read(Box.PathOf("steps/step-0001.png")).At(4, 3));
    }

    [SkippableFact]
    public void Output_is_flushed_and_destructors_run_once_and_the_status_counts()
    {
        string program = Box.Write("a.cpp", """
            #include <cstdio>
            #include <cstdlib>
            struct Noisy { Noisy() { printf("made "); } ~Noisy() { printf("gone"); } } noisy;
            int main(int count, char **words) { printf("%s ", words[1]); if (count > 2) exit(4); return count - 2; }
            """);
        RunResult Run(params string[] words) =>
            Tools.Run("dotnet", [Tools.Program, program, "--headless", "--no-cache", "--", .. words]);
        Assert.Equal(new RunResult(0, "made a b gone", ""), Run("a b"));
        Assert.Equal(new RunResult(1, "made a gone", "error exit: The program called exit(4).\n"), Run("a", "b"));
    }

    [SkippableFact]
    public void A_document_runs_only_the_fences_that_are_marked()
    {
        string page = Box.Write("a.md", """
            ```c
            not C at all
            ```
            ```c glrepl size=8x6 expect=GL_INVALID_ENUM
            #include <GL/gl.h>
            int main(void) { glClearColor(0, 0.2, 1, 1); glClear(GL_COLOR_BUFFER_BIT); glEnable(GL_LINES); }
            ```
            ![](a.png)
            ```c glrepl
            #include <GL/gl.h>
            int main(void) { glLineWidth(-1); }
            ```
            """);
        Assert.StartsWith("a.md(11): error GL_INVALID_VALUE", Box.Run("doc", page).Error);
        Assert.Equal(Pictures.Blue, Pictures.Read(Box.PathOf("a.png")).At(4, 3));
    }

    [SkippableFact]
    public void An_output_never_replaces_a_source_even_if_that_was_exported()
    {
        string part = Box.Write("part.c", $"{GlRepl.OpenGL.GlPlayback.CMark}\nint main(void) {{ return 0; }}");
        string whole = Box.Write("whole.c", "#include \"part.c\""), text = File.ReadAllText(part);
        File.CreateSymbolicLink(Box.PathOf("link.png"), part);
        Directory.CreateSymbolicLink(Box.PathOf("here"), Box.Folder);
        (string, string)[] runs = [(part, "part.c"), (part, "here/part.c"), (whole, "part.c"), (whole, "link.png")];
        foreach ((string source, string output) in runs)
        {
            RunResult result = Box.Run(source, "-o", Box.PathOf(output));
            Assert.Equal((2, text), (result.ExitCode, File.ReadAllText(part)));
            Assert.Contains(output == "link.png" ? "cannot write" : "it is a source of this run", result.Error);
        }
    }
}
