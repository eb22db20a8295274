using System.Drawing;
using GlRepl.Controls;
using GlRepl.Windowing;

namespace GlRepl.Tests.Controls;

/// <summary>The panel and the mouse, beside a prompt.</summary>
public sealed class PanelTests() : OpenWindowTests(64, 48)
{
    private ControlPanel Panel => (ControlPanel)Window.Panel!;

    [Fact]
    public void A_drag_gives_round_values_stops_at_the_ends_and_the_right_button_resets()
    {
        Submit("float x = Slider(\"x\", -1, 3, 0.123);");
        Rectangle row = Row(0);
        Panel.Receive(new WindowInput.Button(1, true, row.X + row.Width / 2, row.Y + 30));
        WaitFor(() => Value("x") == "1");
        Panel.Receive(new WindowInput.Move(5000, -70));
        WaitFor(() => Value("x") == "3");
        Panel.Receive(new WindowInput.Button(1, false, 5000, -70));
        Panel.Receive(new WindowInput.Wheel(-2, row.X, row.Y));
        WaitFor(() => Value("x") == "2.98");
        Panel.Receive(new WindowInput.Button(3, true, row.X, row.Y));
        WaitFor(() => Value("x") == "0.123");
    }

    [Fact]
    public void A_click_flips_a_toggle_and_steps_a_choice_either_way()
    {
        Submit("var seen = (Toggle(\"lit\"), Choice(\"shape\", \"a\", \"b\", \"c\"));");
        Panel.Receive(new WindowInput.Button(1, true, Row(0).X, Row(0).Y));
        Panel.Receive(new WindowInput.Button(1, true, Row(1).X, Row(1).Y));
        WaitFor(() => Value("seen") == "(true, \"c\")");
        Panel.Receive(new WindowInput.Button(1, true, Row(1).Right - 1, Row(1).Y));
        WaitFor(() => Value("seen") == "(true, \"a\")");
    }

    [Fact]
    public void Many_controls_go_into_columns_and_none_overlaps_another()
    {
        Submit("for (int i = 0; i < 30; i++) Slider($\"s{i}\", 0, 1, 0);");
        var whole = new Rectangle(Point.Empty, Panel.Arrange());
        Assert.InRange(whole.Height, 400, 600);
        Assert.All(Panel.Rows, row => Assert.True(whole.Contains(row.Area)));
        Assert.All(Panel.Rows, row => Assert.Single(Panel.Rows, other => other.Area.IntersectsWith(row.Area)));
    }

    [Fact]
    public void An_animation_that_is_run_again_keeps_its_clock_and_its_pause()
    {
        Submit("double last, drawn; float x = Slider(\"x\", 0, 9, 1); screen.Animate(t => (last, drawn) = (t, x));");
        WaitFor(() => Value("last > 0.05") == "true");
        Submit(":pause", ":set x=2");
        string paused = Value("last");
        Submit(":set x=3");
        Thread.Sleep(60);
        Assert.Equal((paused, "true", "3"), (Value("last"), Value("last > 0.05"), Value("drawn")));
    }

    [Fact]
    public void A_drag_turns_the_orbit_with_the_mouse_and_the_wheel_comes_nearer()
    {
        Submit("OrbitCamera(11, 170, 0);");
        Drag(-50, 25);
        Window.Send(new WindowInput.Wheel(1, 0, 0));
        Assert.Equal(["-170", "10", "10"], Host.Session.Controls.All.Select(control => control.Text));
        WaitFor(() => Value("Math.Round(gl.Get(GL_MODELVIEW_MATRIX)[14], 3)") == "-10");
        Assert.Null(Window.Panel);
    }

    [Fact]
    public void In_the_camera_view_a_drag_moves_the_view_alone()
    {
        Submit("int clicks; screen.OnClick((x, y) => clicks++); OrbitCamera(0.5); glut.WireCube(0.4);",
            ":view camera 10 20");
        Drag(-50, 25);
        WaitFor(() => Host.Thread.Invoke(() => Host.Session.Supervisor.Viewer.Choice.Angle) == (30, 30, 1));
        Assert.Equal("0", Value("clicks"));
        Assert.DoesNotContain(Host.Session.Controls.All, control => control.IsMoved);
    }

    [Theory]
    [InlineData("", false, true), InlineData("screen.OnKey(key => { });", false, false)]
    [InlineData("screen.IsMouseDown();", false, false), InlineData("screen.OnClick((x, y) => { });", true, true)]
    public void A_click_asks_about_its_pixel_if_the_program_takes_no_input_or_with_Ctrl(
        string line, bool withControl, bool asks)
    {
        List<(int, int)> asked = [];
        Host.Animator.Gestures.PixelClicked += (x, y) => asked.Add((x, y));
        Submit(line);
        Drag(9, 0);
        Window.Send(
            new WindowInput.Button(1, true, 5, 7) { Modifiers = withControl ? ConsoleModifiers.Control : 0 },
            new WindowInput.Button(1, false, 5, 7));
        Assert.Equal(asks ? [(5, 7)] : [], asked);
    }

    private Rectangle Row(int index)
    {
        Panel.Arrange();
        return Panel.Rows[index].Area;
    }

    private void Drag(int across, int down) => Window.Send(
        new WindowInput.Button(1, true, 0, 0), new WindowInput.Move(across, down) { DeltaX = across, DeltaY = down },
        new WindowInput.Button(1, false, across, down));
}
