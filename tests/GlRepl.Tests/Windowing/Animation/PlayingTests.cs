using GlRepl.Windowing;

namespace GlRepl.Tests.Windowing.Animation;

public sealed class PlayingTests : OpenWindowTests
{
    [Fact]
    public void A_variable_set_at_the_prompt_changes_the_moving_picture()
    {
        Submit("double red; "
            + "screen.Animate(t => { gl.ClearColor(red, t > 0 ? 1 : 0, 0, 1); gl.Clear(GL_COLOR_BUFFER_BIT); })");
        Submit("red = 0.2;");
        WaitFor(() => Window.Source!(null)!.At(0, 0) == 0x33FF00);
    }

    [Theory]
    [InlineData(":pause", ":play"), InlineData("gl.Begin(GL_POINTS)", "gl.End()"),
        InlineData("gl.NewList(1, GL_COMPILE)", "gl.EndList()")]
    public void No_frame_is_drawn_between(string hold, string release)
    {
        Submit("int frames; screen.Animate(t => frames++)");
        Submit(hold);
        string held = Value("frames");
        Thread.Sleep(80);
        Assert.Equal(held, Value("frames"));
        Submit(release);
        WaitFor(() => Value("frames") != held);
    }

    [Fact]
    public void An_exception_stops_it_with_one_message_and_play_goes_on()
    {
        Submit("""
            int frames; bool bad = true;
            screen.Animate(t => { frames++; gl.Begin(GL_POINTS); if (bad && t > 0) throw new Exception("no"); gl.End(); })
            """);
        WaitFor(() => Host.FailureCode != 0);
        Thread.Sleep(80);
        Assert.Equal(("2", "false"), (Value("frames"), Value("gl.OpenPrimitive.HasValue")));
        Submit("bad = false;");
        Submit(":play");
        WaitFor(() => Value("frames > 3") == "true");
        Assert.Single(Errors.Split('\n'), line => line.Contains("error Exception: no"));
    }

    [Fact]
    public void GLUT_callbacks_get_GLUTs_codes()
    {
        Submit("""
            var log = new List<string>();
            void key(char c, int x, int y) => log.Add($"key {(int)c} {glutGetModifiers()}");
            glutKeyboardFunc(key); glutSpecialFunc((k, x, y) => log.Add($"special {k} {x} {y}"));
            glutMouseFunc((b, s, x, y) => log.Add($"mouse {b} {s} {x} {y}"));
            glutMotionFunc((x, y) => log.Add("drag")); glutPassiveMotionFunc((x, y) => log.Add("move"));
            glutReshapeFunc((w, h) => log.Add($"size {w} {h}")); glutDisplayFunc(() => { }); glutMainLoop();
            """);
        Window.Send(new WindowInput.Move(1, 2), new WindowInput.Key("Left", '\0', 0, true, false),
            new WindowInput.Key("C", 'c', ConsoleModifiers.Control, true, false), new WindowInput.Button(3, true, 4, 5),
                new WindowInput.Move(2, 2));
        WaitFor(() => Value("log.Count") == "6");
        Submit(":size 3x9");
        Assert.Contains("size 8 6|move|special 100 1 2|key 3 2|mouse 2 0 4 5|drag|size 3 9",
            Value("string.Join('|', log)"));
    }

    [Fact]
    public void Screen_counts_the_mouse_from_the_bottom_and_knows_keys_by_name()
    {
        Submit("int clicked; screen.OnClick((x, y) => clicked = 10 * x + y)");
        Window.Send(new WindowInput.Key("Space", ' ', 0, true, false), new WindowInput.Button(1, true, 7, 1));
        WaitFor(() => Value("clicked") == "74");
        Assert.Equal("true",
            Value("screen.IsKeyDown(\"space\") && !screen.IsKeyDown(\"A\") "
                + "&& screen.IsMouseDown() && screen.MouseY == 4"));
    }

    [Fact]
    public void A_new_constant_reaches_the_animation_without_restarting_its_clock()
    {
        Submit("const int N = 1; double last; int seen; bool wentBack;");
        Submit("screen.Animate(t => { wentBack |= t < last; (last, seen) = (t, N); })");
        WaitFor(() => Value("last > 0") == "true");
        Submit("const int N = 7;");
        Assert.Equal("(7, false)", Value("(seen, wentBack)"));
    }

    [Theory]
    [InlineData("gl.Enable(GL_DEPTH_TEST)", "depth"), InlineData("gl.Translatef(5, 0, 0)", "beyond the right plane")]
    [InlineData("shows = false;", "one colour everywhere")]
    public void A_line_that_makes_the_animation_go_blank_is_named_with_the_reason(string line, string reason)
    {
        Submit("bool shows = true;"
            + "screen.Animate(t => { gl.Clear(GL_COLOR_BUFFER_BIT); if (shows) gl.Rectf(0, 0, 1, 1); })");
        Submit(line);
        WaitFor(() => Errors.Contains("went blank"));
        Assert.Contains($"The animation went blank after: {line}", Errors);
        Assert.Contains(reason, Errors);
    }

    [Fact]
    public void An_animation_that_blinks_is_not_said_to_be_blank()
    {
        Submit("int n; bool blinks; screen.Animate(t => { gl.Clear(GL_COLOR_BUFFER_BIT); "
            + "if (!blinks || n++ % 30 >= 20) gl.Rectf(0, 0, 1, 1); })");
        Submit("blinks = true;");
        Thread.Sleep(1000);
        WaitFor(() => Value("n > 50") == "true");
        Assert.Equal("", Errors);
    }

    [Fact]
    public void Only_a_GLUT_programs_picture_follows_the_window()
    {
        Submit("int frames; screen.Animate(t => frames++)");
        Window.Send(new WindowInput.Resized(30, 20));
        Submit("frames = 0;");
        WaitFor(() => Value("frames > 1") == "true");
        Assert.Equal("8", Value("screen.Width"));

        Submit("var shape = (0, 0); glutReshapeFunc((w, h) => shape = (w, h));"
            + "glutDisplayFunc(() => { }); glutMainLoop();");
        Window.Send(new WindowInput.Resized(11, 5), new WindowInput.Resized(13, 9));
        WaitFor(() => Value("(shape, screen.Width)") == "((13, 9), 13)");
    }
}
