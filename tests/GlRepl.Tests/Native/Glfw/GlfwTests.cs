namespace GlRepl.Tests.Native.Glfw;

/// <summary>A base for tests of C programs that use GLFW. They tell what they see with say, a printf.</summary>
public abstract class GlfwTests : SandboxTests
{
    protected const string Open = """w = glfwCreateWindow(12, 8, "Test", NULL, NULL); glfwMakeContextCurrent(w);""";

    protected GlfwTests() => Tools.Require("cc");

    protected string Said => File.ReadAllText(Box.PathOf("said")).TrimEnd();

    /// <summary>Writes a.c, in which the first line of main's body is line 1.</summary>
    protected string Write(string body, string functions = "") => Box.Write("a.c", $$"""
        #include <stdio.h>
        #include <GLFW/glfw3.h>
        #define say(...) (fprintf(said, __VA_ARGS__), fputc(' ', said), fflush(said))
        FILE *said; GLFWwindow *w;
        {{functions}}
        int main(void) { said = fopen("{{Box.PathOf("said")}}", "w");
        #line 1
        {{body}}
        return 0; }
        """);

    /// <summary>Runs it to a.png.</summary>
    /// <returns>The first line of each message.</returns>
    protected string[] Messages(string program, params string[] options) =>
        [.. Box.Run([program, "-o", Box.PathOf("a.png"), .. options]).Error.Split('\n')
            .Where(line => line is [not ' ', ..])];

    /// <summary>The same, for a program that must get no message.</summary>
    protected string Hear(string program, params string[] options)
    {
        Assert.Empty(Messages(program, options));
        return Said;
    }
}
