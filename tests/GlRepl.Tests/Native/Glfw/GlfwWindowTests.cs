namespace GlRepl.Tests.Native.Glfw;

/// <summary>In a real window.</summary>
public sealed class GlfwWindowTests : GlfwTests
{
    private const string Callbacks = """
        void key(GLFWwindow *w, int key, int code, int action, int mods) { say("k%d.%d.%d", key, action, mods); }
        void typed(GLFWwindow *w, unsigned character) { say("c%c", character); }
        void button(GLFWwindow *w, int button, int action, int mods)
        {
            double x, y; glfwGetCursorPos(w, &x, &y); say("b%d.%d@%g,%g", button, action, x, y);
        }
        void moved(GLFWwindow *w, double x, double y) { say("m%g,%g", x, y); }
        void scrolled(GLFWwindow *w, double x, double y) { say("s%g,%g", x, y); }
        void sized(GLFWwindow *w, int width, int height) { say("%dx%d", width, height); }
        """;

    [SkippableFact]
    public void Keys_buttons_the_wheel_the_size_and_the_close_button_reach_the_program()
    {
        using var desktop = new Desktop(Box);
        using var terminal = new Tmux(Box, [WriteLoop("""
            glfwSetKeyCallback(w, key); glfwSetCharCallback(w, typed); glfwSetMouseButtonCallback(w, button);
            glfwSetScrollCallback(w, scrolled); glfwSetFramebufferSizeCallback(w, sized);
            glfwSetInputMode(w, GLFW_STICKY_KEYS, GLFW_TRUE);
            """, """
            if (glfwGetKey(w, GLFW_KEY_F2) && glfwGetKey(w, GLFW_KEY_Q)) say("stuck%d", glfwGetKey(w, GLFW_KEY_Q));
            """)], $"DISPLAY={desktop.Name}");
        string window = WaitForWindow(desktop);
        desktop.Xdotool("mousemove", "--window", window, "50", "30", "click", "3", "click", "4", "click", "6");
        WaitFor("b1.1@50,30 b1.0@50,30 s0,1 s1,0");
        Tools.WaitUntil(() => desktop.Focused == window, () => "A click did not give the window the keyboard.");
        desktop.Xdotool("keydown", "shift", "key", "q", "keyup", "shift", "key", "F2");
        WaitFor("k340.1.1 k81.1.1 cQ k81.0.1 k340.0.0 k291.1.0");
        WaitFor("stuck0");

        desktop.Xdotool("windowsize", window, "310", "170");
        WaitFor("310x170");
        desktop.WaitForPixel(window, 309, 169, Pictures.Blue);
        desktop.Xdotool("key", "alt+F4");
        terminal.WaitFor("exit code 0");
        Assert.EndsWith("closed", Said);
    }

    [SkippableFact]
    public void A_disabled_cursor_moves_without_bound_from_a_click_until_Escape()
    {
        using var desktop = new Desktop(Box);
        using var terminal = new Tmux(Box, [WriteLoop("""
            glfwSetInputMode(w, GLFW_CURSOR, GLFW_CURSOR_DISABLED); glfwSetCursorPos(w, 1000, 0);
            glfwSetCursorPosCallback(w, moved);
            """)], $"DISPLAY={desktop.Name}");
        string window = WaitForWindow(desktop);
        desktop.Xdotool("mousemove", "--window", window, "50", "30", "click", "1");
        desktop.WaitForWindow("Esc frees");
        for (int step = 1; step <= 4; step++)
        {
            desktop.Xdotool("mousemove_relative", "--", "40", "-15");
            WaitFor($"m{1000 + 40 * step},{-15 * step}");
        }

        desktop.Xdotool("key", "Escape");
        desktop.WaitForWindow("click to steer");
        desktop.Xdotool("mousemove", "3", "700");
        Assert.StartsWith("x:3 y:700 ", desktop.Xdotool("getmouselocation"));
        Assert.EndsWith("m1160,-60", Said);
    }

    private static string WaitForWindow(Desktop desktop)
    {
        string window = desktop.WaitForWindow("^Input");
        Tools.WaitUntil(() => desktop.WaitForPixel(window, 119, 79, Pictures.Blue).Width == 120, () => "No resize.");
        return window;
    }

    private string WriteLoop(string setup, string frame = "") => Write($$"""
        glfwInit(); w = glfwCreateWindow(120, 80, "Input", NULL, NULL); glfwMakeContextCurrent(w);
        {{setup}}
        while (!glfwWindowShouldClose(w))
        {
            glClearColor(0, 0.2, 1, 0); glClear(GL_COLOR_BUFFER_BIT); glfwSwapBuffers(w); glfwWaitEvents();
            {{frame}}
        }
        say("closed");
        """, Callbacks);

    private void WaitFor(string text) => Tools.WaitUntil(() => Said.Contains(text), () => $"No '{text}' in: {Said}");
}
