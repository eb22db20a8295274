namespace GlRepl.Tests.RealProgram;

public sealed class AnimationTests : SandboxTests
{
    [SkippableFact]
    public void A_GLUT_program_follows_the_prompt_and_real_keys_and_prints_above_the_typed_line()
    {
        string script = Box.Write("a.csx", """
            double red, green;
            glutInitWindowSize(120, 80); glutCreateWindow("Keys");
            glutDisplayFunc(() => { glClearColor(red, green, 1, 0); glClear(GL_COLOR_BUFFER_BIT); });
            glutIdleFunc(glutPostRedisplay);
            glutSpecialFunc((key, x, y) => { green = 1; Console.WriteLine($"special {key}"); });
            glutMainLoop();
            """);
        using var desktop = new Desktop(Box);
        using var terminal = new Tmux(Box, [script, "-i"], $"DISPLAY={desktop.Name}");
        string window = desktop.WaitForWindow("^Keys");

        terminal.Enter("red = 0.2");
        desktop.WaitForPixel(window, 10, 10, 0x3300FF);
        terminal.WaitForPrompt();
        terminal.Type("40 + 1");

        // xdotool's --sync does not wait while no window at all is active.
        desktop.Xdotool("windowactivate", window);
        Tools.WaitUntil(() => desktop.Focused == window, () => "The window did not get the keyboard.");
        desktop.Xdotool("key", "Down");
        Assert.Equal(120, desktop.WaitForPixel(window, 10, 10, 0x33FFFF).Width);
        terminal.WaitFor("\nspecial 103\ngl> 40 + 1");
    }
}
