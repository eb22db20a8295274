namespace GlRepl.Tests.RealProgram;

/// <summary>Sliders, menus and the mouse in the real window.</summary>
public sealed class ControlTests : SandboxTests
{
    private const int Red = 0xFF0000, Green = 0x00FF00, PanelGrey = 0x303030, MenuBlue = 0x3F8CE8;

    private const string Still = """
        screen.Resize(200, 150); Console.WriteLine("ran");
        gl.ClearColor(Slider("red", 0, 1, 0), 0.2, 1, 1); gl.Clear(GL_COLOR_BUFFER_BIT);
        """;

    [SkippableFact]
    public void A_slider_draws_a_still_script_again_and_its_value_outlives_a_save()
    {
        using var desktop = new Desktop(Box);
        using var terminal = new Tmux(Box, ["--watch", Box.Write("a.csx", Still)], $"DISPLAY={desktop.Name}");
        string window = desktop.WaitForWindow();
        desktop.WaitForPixel(window, 203, 3, PanelGrey);
        desktop.WaitForPixel(window, 0, 0, Pictures.Blue);
        Drag(desktop, window, (230, 40), (500, 90));
        desktop.WaitForPixel(window, 199, 149, 0xFF33FF);
        Assert.Single(terminal.Screen.Split('\n'), line => line == "ran");

        Box.Write("a.csx", Still.Replace("0.2, 1", "0, 0"));
        desktop.WaitForPixel(window, 0, 0, Red);
    }

    [SkippableFact]
    public void A_click_reports_its_pixel_above_the_input_and_a_drag_turns_the_camera_view()
    {
        using var desktop = new Desktop(Box);
        using var terminal = new Tmux(Box, ["--size", "200x150"], $"DISPLAY={desktop.Name}");
        string window = desktop.WaitForWindow();
        terminal.Enter("gl.Color3f(1, 0, 0); gl.Rectf(-1, -1, 1, 1);");
        desktop.WaitForPixel(window, 0, 0, Red);
        terminal.WaitForPrompt();
        terminal.Type("40 +");
        terminal.WaitFor("gl> 40 +");
        desktop.Xdotool("mousemove", "--window", window, "30", "9", "click", "1");
        terminal.WaitFor("30, 140");
        terminal.Type(" 2");
        terminal.Press("Enter");
        terminal.WaitFor("\ngl> 40 + 2\n42\n");

        terminal.Enter(":view camera 0 0");
        terminal.WaitForPrompt();
        Drag(desktop, window, (150, 50), (50, 50));
        desktop.Xdotool("sleep", "0.2");
        terminal.Enter(":view");
        terminal.WaitFor("camera 40 0");
    }

    [SkippableFact]
    public void A_menu_pops_up_over_the_picture_and_a_mouse_look_program_steers_until_Escape()
    {
        using var desktop = new Desktop(Box);
        using var terminal = new Tmux(Box, [Box.Write("a.csx", """
            int turned = 0; float green = 0;
            void look(int x, int y)
            {
                if (x != 100) Console.WriteLine($"turned {turned += x - 100}");
                glutWarpPointer(100, 75);
            }
            glutInitWindowSize(200, 150); glutCreateWindow("Menus");
            void steer(int on) { green = on; look(100, 75); glutPassiveMotionFunc(look); glutPostRedisplay(); }
            glutCreateMenu(steer);
            glutAddMenuEntry("Steer", 1); glutAttachMenu(GLUT_RIGHT_BUTTON);
            glutKeyboardFunc((key, x, y) => { if (key == 'f') glutFullScreenToggle(); });
            glutReshapeFunc((w, h) => Console.WriteLine($"{w}x{h} after {turned}"));
            glutCloseFunc(() => Console.WriteLine("closed"));
            glutDisplayFunc(() => { glClearColor(0, green, 0, 0); glClear(GL_COLOR_BUFFER_BIT); }); glutMainLoop();
            """)], $"DISPLAY={desktop.Name}");
        string window = desktop.WaitForWindow("^Menus");
        terminal.WaitFor("200x150 after 0");
        desktop.Xdotool("mousemove", "--window", window, "20", "20", "click", "3", "mousemove_relative", "10", "15");
        desktop.WaitForPixel(window, 28, 35, MenuBlue);
        desktop.Xdotool("click", "1");
        desktop.WaitForPixel(window, 28, 35, Green);

        // Further in all than the window is wide.
        for (int turned = 70; turned <= 280; turned += 70)
        {
            desktop.Xdotool("sleep", "0.1", "mousemove_relative", "70", "0");
            terminal.WaitFor($"turned {turned}");
        }

        desktop.Xdotool("key", "Escape");
        desktop.WaitForWindow("click to steer");
        desktop.Xdotool("key", "f");
        desktop.WaitForPixel(window, 1023, 767, Green);
        desktop.Xdotool("key", "f");
        Tools.WaitUntil(() => terminal.Screen.Split("200x150").Length == 3, () => terminal.Screen);
        desktop.Xdotool("key", "alt+F4");
        terminal.WaitFor("closed\nexit code 0");
    }

    private static void Drag(Desktop desktop, string window, (int X, int Y) from, (int X, int Y) to) => desktop.Xdotool(
        "mousemove", "--window", window, $"{from.X}", $"{from.Y}", "mousedown", "1",
        "mousemove", "--window", window, $"{to.X}", $"{to.Y}", "mouseup", "1");
}
