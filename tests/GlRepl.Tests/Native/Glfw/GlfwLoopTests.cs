namespace GlRepl.Tests.Native.Glfw;

public sealed class GlfwLoopTests : GlfwTests
{
    private const string Draw = "glClearColor(0, 0.2, 1, 0); glClear(GL_COLOR_BUFFER_BIT);";

    [SkippableTheory]
    [InlineData("", "glfwSwapBuffers(w); glfwPollEvents();")]
    [InlineData("", "glfwSwapBuffers(w); glfwWaitEvents();")]
    [InlineData("glfwWindowHint(GLFW_DOUBLEBUFFER, GLFW_FALSE);", "glFlush(); glfwPollEvents();")]
    public void Recorded_frames_have_a_fixed_clock(string hint, string ending)
    {
        string program = Write($$"""
            glfwInit(); {{hint}} {{Open}} glfwSetTime(10);
            while (!glfwWindowShouldClose(w)) { say("%g", glfwGetTime()); {{Draw}} {{ending}} }
            """);
        Assert.Equal("10 10.25 10.5", Hear(program, "--frames", "3", "--fps", "4"));
    }

    [SkippableTheory]
    [InlineData("while (glfwGetTime() < due) { }")]
    [InlineData("if (glfwGetTime() < due) continue;")]
    public void A_loop_that_waits_for_the_time_to_draw_does_not_wait_for_ever(string waiting)
    {
        Hear(Write($$"""
            double due = 1.0 / 30; glfwInit(); {{Open}}
            while (!glfwWindowShouldClose(w)) { glfwPollEvents(); {{waiting}} {{Draw}} glfwSwapBuffers(w); }
            """));
        Assert.Equal(Pictures.Blue, Pictures.Read(Box.PathOf("a.png")).At(11, 7));
    }

    [SkippableTheory]
    [InlineData("glfwPollEvents();", "nothing-drawn: .*glfwSwapBuffers")]
    [InlineData("glfwSwapBuffers(w);", "events-ignored: .*glfwPollEvents")]
    public void A_loop_is_told_what_it_leaves_out(string ending, string message)
    {
        string program = Write($"glfwInit(); {Open}\nwhile (!glfwWindowShouldClose(w))\n{{ {Draw} {ending} }}");
        Assert.Matches($@"^a.c\(2\): warning {message}", Assert.Single(Messages(program)));
    }

    [SkippableFact]
    public void A_program_that_closes_its_window_cleans_up_and_leaves_its_picture()
    {
        string program = Write($$"""
            glfwInit(); {{Open}}
            while (!glfwWindowShouldClose(w))
            { {{Draw}} glfwSwapBuffers(w); glfwPollEvents(); glfwSetWindowShouldClose(w, GLFW_TRUE); }
            glfwDestroyWindow(w); glfwTerminate(); say("done");
            """);
        Assert.Equal("done", Hear(program, "--frames", "5"));
        Assert.Equal(Pictures.Blue, Pictures.Read(Box.PathOf("a.png")).At(11, 7));
    }
}
