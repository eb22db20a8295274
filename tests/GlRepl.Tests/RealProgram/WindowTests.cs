using GlRepl.Images;

namespace GlRepl.Tests.RealProgram;

public sealed class WindowTests : SandboxTests
{
    [SkippableFact]
    public void Typed_lines_show_in_a_window_that_leaves_the_keyboard_alone_and_can_be_resized_closed_and_reopened()
    {
        using var desktop = new Desktop(Box);
        string terminalWindow = desktop.OpenOtherWindow();
        using var terminal = new Tmux(Box, ["--size", "200x100"], $"DISPLAY={desktop.Name}");
        string window = desktop.WaitForWindow();

        terminal.Enter("gl.ClearColor(0, 0.2, 1, 0); gl.Clear(GL_COLOR_BUFFER_BIT)");
        desktop.WaitForPixel(window, 10, 10, Pictures.Blue);
        Assert.Equal(terminalWindow, desktop.Focused);

        terminal.Enter("gl.Color3ub(255, 128, 0); gl.Begin(GL_TRIANGLES)");
        terminal.Enter("gl.Vertex2f(-1, 1); gl.Vertex2f(-1, 0)", prompt: "gl[TRIANGLES 0]>");
        terminal.Enter("gl.Vertex2f(0, 1); gl.End()", prompt: "gl[TRIANGLES 2]>");
        Picture shown = desktop.WaitForPixel(window, 10, 10, Pictures.Orange);
        terminal.Enter(":save typed.png");
        terminal.WaitFor("Wrote");
        Assert.Equal(Pictures.Read(Box.PathOf("typed.png")).Rgba, shown.Rgba);

        desktop.Xdotool("mousemove", "--window", window, "10", "20");
        desktop.WaitForWindow("^GlRepl - pixel 10 79: RGBA 255 128 0 255$");

        // Room for 2.2 times the picture: it is doubled, pixel for pixel, and centred.
        desktop.Xdotool("windowsize", window, "440", "220");
        Picture enlarged = desktop.WaitForPixel(window, 419, 209, Pictures.Blue);
        Assert.DoesNotContain(Enumerable.Range(0, 400 * 200),
            i => enlarged.At(20 + i % 400, 10 + i / 400) != shown.At(i % 400 / 2, i / 400 / 2));

        desktop.Close(window);
        terminal.Enter(":window");
        window = desktop.WaitForWindow();
        desktop.WaitForPixel(window, 10, 10, Pictures.Orange);

        terminal.Enter("gl.ClearColor(0, 1, 0, 0); gl.Clear(GL_COLOR_BUFFER_BIT); while (true) { }");
        desktop.WaitForPixel(window, 10, 10, 0x00FF00);
        terminal.Press("C-c");
        terminal.Enter(":quit");
        terminal.WaitFor("exit code 0");
    }

    [SkippableFact]
    public void A_script_stays_until_its_window_is_closed()
    {
        using var desktop = new Desktop(Box);
        using var terminal = new Tmux(Box, [Box.Write("a.csx", Pictures.CornerTriangle)], $"DISPLAY={desktop.Name}");
        string window = desktop.WaitForWindow();
        Assert.Equal(Pictures.Blue, desktop.WaitForPixel(window, 10, 10, Pictures.Orange).At(639, 479));
        Assert.DoesNotContain("exit code", terminal.Screen);

        desktop.Close(window);
        terminal.WaitFor("exit code 0");
    }
}
