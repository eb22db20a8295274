using System.Text.RegularExpressions;
using GlRepl.Native.Glfw;

namespace GlRepl.Tests.Native.Glfw;

public sealed class GlfwFunctionsTests : GlfwTests
{
    [SkippableFact]
    public void An_error_is_printed_and_reaches_the_callback_and_GetError_once()
    {
        string[] messages = Messages(Write("""
            const char *text; glfwSetErrorCallback(failed);
            glfwWindowHint(GLFW_SAMPLES, 4);
            int code = glfwGetError(&text); say("%X %.14s", code, text); say("%d", glfwGetError(NULL));
            """, """void failed(int code, const char *text) { say("%X %.4s", code, text); }"""));
        Assert.StartsWith("a.c(2): error GLFW_NOT_INITIALIZED: glfwWindowHint", Assert.Single(messages));
        Assert.Equal("10001 glfw 10001 glfwWindowHint 0", Said);
    }

    [SkippableTheory]
    [InlineData("""w = glfwCreateWindow(4, 3, "", NULL, NULL); glClear(0);""", "no-context: glClear")]
    [InlineData("glfwSwapInterval(1);", "GLFW_NO_CURRENT_CONTEXT: glfwSwapInterval")]
    [InlineData("glfwSwapBuffers(NULL);", "no-window: glfwSwapBuffers was given NULL")]
    [InlineData(Open + "glfwDestroyWindow(w); glfwSwapBuffers(w);", "no-window: .* destroyed")]
    [InlineData(Open + Open, "GLFW_PLATFORM_ERROR: .* second window")]
    [InlineData(Open + "glfwGetKey(w, GLFW_MOUSE_BUTTON_LEFT);", "GLFW_INVALID_ENUM: .* glfwGetMouseButton")]
    [InlineData(Open + "glfwSetWindowSize(w, 0, 3);", "GLFW_INVALID_VALUE: .* 0x3")]
    public void A_mistake_is_explained_at_its_line(string code, string message) =>
        Assert.Matches($@"^a.c\(2\): error {message}", Assert.Single(Messages(Write($"glfwInit();\n{code}"))));

    [SkippableFact]
    public void A_function_that_is_lacking_is_named() => Assert.Contains(
        Messages(Write($"glfwInit(); {Open} glfwSetWindowOpacity(w, 0.5f);")),
        message => message.Contains("GLFW has no glfwSetWindowOpacity"));

    [SkippableFact]
    public void What_a_program_stores_or_asks_for_comes_back()
    {
        string said = Hear(Write($$"""
            int own, count; glfwInit(); {{Open}}
            glfwSetWindowUserPointer(w, &own); glfwSetWindowCloseCallback(w, closed);
            say("%d%d", glfwGetWindowUserPointer(w) == &own, glfwSetWindowCloseCallback(w, NULL) == closed);
            say("%d%d", glfwGetCurrentContext() == w, glfwGetMonitors(&count)[0] == glfwGetPrimaryMonitor());
            const GLFWvidmode *mode = glfwGetVideoMode(glfwGetPrimaryMonitor());
            say("%d %dx%d@%d", count, mode->width, mode->height, mode->refreshRate);
            say("%d%d", glfwExtensionSupported("GL_ARB_multitexture"), glfwExtensionSupported("GL_ARB_multi"));
            ((void (*)(GLenum))glfwGetProcAddress("glEnable"))(GL_BLEND);
            say("%d%d", glIsEnabled(GL_BLEND), glfwGetProcAddress("glNothing") != NULL);
            """, "void closed(GLFWwindow *w) { }"));
        Assert.Equal("11 11 1 1920x1080@60 10 10", said);
        Assert.Equal("Test", Box.Display.Title);
    }

    [SkippableFact]
    public void A_list_of_constants_has_the_type_that_Cpp_insists_on() => Assert.Equal("1", Hear(Write("""
        typedef void (*Declared)(GLsizei, const GLenum *);
        say("%d", __builtin_types_compatible_p(__typeof__(&glDrawBuffers), Declared));
        """, "#include <glad/glad.h>")));

    [Fact]
    public void The_manual_lists_the_functions_that_there_are()
    {
        string section = File.ReadAllText(Repository.PathOf("docs/glfw.md")).Split("\n## ")
            .Single(part => part.StartsWith("Functions", StringComparison.Ordinal));
        Assert.Equal(
            typeof(GlfwFunctions).GetMember("glfw*").Select(function => function.Name[4..]).Order(),
            Regex.Matches(section, @"`([A-Z]\w+)`").Select(name => name.Groups[1].Value).Order());
    }

    [Fact]
    public void A_dragged_size_keeps_to_the_limits_and_the_aspect_ratio()
    {
        var limits = new SizeLimits(Least: (40, 30), Most: (400, GlfwFunctions.GLFW_DONT_CARE), Aspect: default);
        Assert.Equal([(40, 30), (400, 900)], [limits.Fit(7, 9), limits.Fit(700, 900)]);
        Assert.Equal((320, 180), (limits with { Aspect = (16, 9) }).Fit(320, 50));
    }

    // From the USB usage tables and GLFW's list of keys: the first and last of each run.
    [Theory]
    [InlineData(new[] { 3, 4, 29, 30, 39, 40, 44, 49, 56, 57 }, new[] { -1, 65, 90, 49, 48, 257, 32, 92, 47, 280 })]
    [InlineData(new[] { 69, 73, 78, 79, 82, 84, 88, 89, 98 }, new[] { 301, 260, 267, 262, 265, 331, 335, 321, 320 })]
    [InlineData(new[] { 101, 103, 115, 116, 224, 225, 231, 232 }, new[] { 348, 336, 313, -1, 341, 340, 347, -1 })]
    public void A_key_is_known_by_its_place(int[] scancodes, int[] keys) =>
        Assert.Equal(keys, scancodes.Select(GlfwKeyboard.KeyOf));
}
