using GlRepl.Windowing;

namespace GlRepl.Tests.Windowing.Animation;

/// <summary>The codes are those of freeglut's headers.</summary>
public sealed class GlutWindowTests : OpenWindowTests
{
    private const string Loop = "glutDisplayFunc(() => { }); glutMainLoop();";

    [Fact]
    public void The_windows_events_reach_their_callbacks_and_close_comes_once()
    {
        Submit("""
            string log = ""; glutEntryFunc(state => log += $"e{state} "); glutCloseFunc(() => log += "close ");
            glutWindowStatusFunc(state => log += $"w{state} "); glutPositionFunc((x, y) => log += $"p{x},{y} ");
            glutMouseWheelFunc((wheel, way, x, y) => log += $"wheel{way} "); glutMouseFunc((b, s, x, y) => log += "b ");
            """, Loop);
        Window.Send(new WindowInput.Visible(true), new WindowInput.MouseInside(true), new WindowInput.Wheel(-1, 0, 0),
            new WindowInput.Moved(3, 4), new WindowInput.Visible(false));
        WaitFor(() => Value("log").Contains("w0"));
        Window.Send(new WindowInput.Closed(), new WindowInput.Closed());
        WaitFor(() => Value("log").Contains("close"));
        Assert.Equal("(\"w1 e1 wheel-1 p3,4 w0 close \", 4)", Value("(log, glutGet(GLUT_WINDOW_Y))"));
    }

    [Theory]
    [InlineData("glutLeaveFullScreen()", "(8, 0)"), InlineData("glutReshapeWindow(5, 3)", "(5, 0)")]
    public void Leaving_full_screen_gives_the_old_size_or_the_one_asked_for(string leave, string after)
    {
        Submit("glutFullScreen(); glutSetCursor(GLUT_CURSOR_NONE);", Loop);
        Assert.Equal(new WindowWishes { IsFullScreen = true, Cursor = CursorShape.None }, Window.Wishes);
        Window.Send(new WindowInput.Resized(40, 30));
        WaitFor(() => Value("screen.Width") == "40");
        Submit(leave);
        Assert.Equal(after, Value("(screen.Width, glutGet(GLUT_FULL_SCREEN))"));
        Submit(":reset");
        Assert.Equal(new WindowWishes(), Window.Wishes);
    }

    [Theory]
    [InlineData("glutExtensionSupported(\"GL_ARB_multitexture\")", "true")]
    [InlineData("glutExtensionSupported(\"GL_ARB_multi\")", "false")]
    [InlineData("(glutDeviceGet(GLUT_HAS_MOUSE), glutDeviceGet(GLUT_HAS_JOYSTICK))", "(1, 0)")]
    [InlineData("(glutLayerGet(GLUT_OVERLAY_POSSIBLE), glutGet(GLUT_SCREEN_WIDTH))", "(0, 1024)")]
    [InlineData("glutInitDisplayString(\"rgb double depth>=16 stencil=0\"); glutGet(GLUT_INIT_DISPLAY_MODE)", "18")]
    [InlineData("glutSetOption(GLUT_MULTISAMPLE, 8); glutInitDisplayMode(128); glutCreateWindow(\"\"); gl.Samples",
        "8")]
    [InlineData("glutGameModeString(\"32x24:16\"); glutEnterGameMode(); (gl.Width, glutGameModeGet(0))", "(32, 1)")]
    public void Questions_are_answered(string question, string answer) => Assert.Equal(answer, Value(question));

    [Theory]
    [InlineData("glutCreateSubWindow(1, 0, 0, 4, 4)", "glViewport"), InlineData("glutSetWindow(2)", "only window")]
    [InlineData("glutEstablishOverlay()", "glutEstablishOverlay needs an overlay plane")]
    [InlineData("glutSetColor(1, 0, 0, 0)", "colour-index"), InlineData("glutSetCursor(55)", "does not accept 55")]
    [InlineData("glutCreateWindow(\"a\"); glutDisplayFunc(() => { }); glutCreateWindow(\"b\");", "second window")]
    public void What_cannot_be_had_is_refused(string line, string words)
    {
        using var box = new Sandbox();
        Assert.Contains(words, box.Run("--headless", box.Write("a.csx", line)).Error);
    }

    [Fact]
    public void A_script_may_make_the_window_anew_for_each_picture()
    {
        using var box = new Sandbox();
        Assert.Equal(new RunResult(0, "", ""), box.Run("-o", box.PathOf("a.png"), box.Write("a.csx", """
            glutInitWindowSize(20, 10); glutCreateWindow("a");
            glutInitWindowSize(7, 3); glutCreateWindow("b");
            """)));
        Assert.Equal(7, Pictures.Read(box.PathOf("a.png")).Width);
    }

    [Fact]
    public void A_program_that_turns_the_loop_itself_draws_once_where_there_is_no_window()
    {
        using var box = new Sandbox();
        Assert.Equal(new RunResult(0, "", ""), box.Run("-o", box.PathOf("a.png"), box.Write("a.csx", """
            glutDisplayFunc(() => { glClearColor(0, 0.2, 1, 1); glClear(GL_COLOR_BUFFER_BIT); });
            while (true) glutMainLoopEvent();
            """)));
        Assert.Equal(Pictures.Blue, Pictures.Read(box.PathOf("a.png")).At(0, 0));
    }
}
