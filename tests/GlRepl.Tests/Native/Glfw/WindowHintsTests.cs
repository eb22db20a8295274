using GlRepl.Native.Glfw;
using static GlRepl.Native.Glfw.GlfwFunctions;

namespace GlRepl.Tests.Native.Glfw;

public sealed class WindowHintsTests : GlfwTests
{
    private const string Core = """
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, MAJOR); glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        """;

    [SkippableFact]
    public void A_core_profile_refuses_what_it_removed_unless_the_user_overrules_it()
    {
        string program = Write($"""
            glfwInit(); {Core} {Open}
            glLoadIdentity(); say("%X", glfwGetWindowAttrib(w, GLFW_OPENGL_PROFILE));
            """, "#define MAJOR 3");
        Assert.StartsWith("a.c(3): error GL_INVALID_OPERATION", Assert.Single(Messages(program)));
        Assert.Equal("32001", Said);
        Assert.Equal("32002", Hear(program, "--gl", "3.3"));
    }

    [SkippableFact]
    public void A_later_version_gives_no_window_and_says_how_to_run_anyway()
    {
        string program = Write($"""glfwInit(); {Core} {Open} say("%d", w != NULL);""", "#define MAJOR 4");
        Assert.Matches(@"^a.c\(2\): error GLFW_VERSION_UNAVAILABLE: .*4\.2.*--gl 3.3core", Messages(program)[0]);
        Assert.Equal("0", Said);
        Assert.Equal("1", Hear(program, "--gl", "3.3core"));
    }

    [SkippableFact]
    public void The_picture_has_the_size_and_samples_asked_for_and_the_callback_hears_if_they_are_overruled()
    {
        string program = Write($$"""
            int width, height, samples;
            glfwInit(); glfwWindowHint(GLFW_SAMPLES, 2); {{Open}}
            glfwSetFramebufferSizeCallback(w, sized); glfwPollEvents();
            glfwGetWindowSize(w, &width, NULL); glfwGetFramebufferSize(w, NULL, &height);
            glGetIntegerv(GL_SAMPLES, &samples); say("%dx%d %d", width, height, samples);
            """, """void sized(GLFWwindow *w, int width, int height) { say("sized%dx%d", width, height); }""");
        Assert.Equal("12x8 4", Hear(program));
        Assert.Equal("sized5x7 5x7 8", Hear(program, "--size", "5x7", "--samples", "8"));
    }

    [Theory]
    [InlineData(3, 4, GLFW_OPENGL_ANY_PROFILE, 0, GLFW_INVALID_VALUE)]
    [InlineData(3, 0, GLFW_OPENGL_CORE_PROFILE, 0, GLFW_INVALID_VALUE)]
    [InlineData(2, 1, GLFW_OPENGL_ANY_PROFILE, 1, GLFW_INVALID_VALUE)]
    [InlineData(3, 3, GLFW_TRUE, 0, GLFW_INVALID_ENUM)]
    [InlineData(2, 1, GLFW_OPENGL_ANY_PROFILE, 0, GLFW_NO_ERROR)]
    [InlineData(3, 2, GLFW_OPENGL_COMPAT_PROFILE, 1, GLFW_NO_ERROR)]
    public void Hints_that_contradict_each_other_are_refused(int major, int minor, int profile, int forward, int error)
    {
        WindowHints hints = new WindowHints().With(GLFW_CONTEXT_VERSION_MAJOR, major)!
            .With(GLFW_CONTEXT_VERSION_MINOR, minor)!.With(GLFW_OPENGL_PROFILE, profile)!
            .With(GLFW_OPENGL_FORWARD_COMPAT, forward)!;
        Assert.Equal(error, hints.Refusal(isVersionGiven: false)?.Code ?? GLFW_NO_ERROR);
    }
}
