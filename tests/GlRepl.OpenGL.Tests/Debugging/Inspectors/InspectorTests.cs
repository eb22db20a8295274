using System.Text.RegularExpressions;

namespace GlRepl.OpenGL.Tests.Explain;

public sealed class InspectorTests : ExplainTest
{
    private static readonly HashSet<string> KnownNames =
        [.. typeof(GlFunctions).GetMembers().Concat(typeof(GlConstants).GetMembers()).Select(member => member.Name)];

    private readonly CallJournal journal;

    public InspectorTests()
    {
        journal = new CallJournal(Gl);
        journal.BeginLine();
    }

    [Fact]
    public void State_lists_only_what_differs_and_a_topic_narrows_it()
    {
        Assert.Equal("Everything is in its initial state.", StateReport.Of(Gl.State, "", showsAll: false).ToString());
        Gl.DepthFunc(GL_LEQUAL);
        Gl.Lightf(GL_LIGHT2, GL_SPOT_CUTOFF, 30);
        Gl.ActiveTexture(GL_TEXTURE1);
        Enable(GL_TEXTURE_2D);
        AssertRows(StateReport.Of(Gl.State, "", showsAll: false).ToString(), "GL_DEPTH_FUNC GL_LEQUAL GL_LESS",
            "GL_LIGHT2 GL_SPOT_CUTOFF 30 180", "GL_TEXTURE1 GL_TEXTURE_2D on off");
        Assert.Equal(2, StateReport.Of(Gl.State, "lights", showsAll: false).ToString().Split('\n').Length);
        AssertRows(StateReport.Of(Gl.State, "fog", showsAll: true).ToString(), "GL_FOG_MODE GL_EXP");
        Assert.Throws<GlInspectionException>(() => StateReport.Of(Gl.State, "tessellation", showsAll: false));
    }

    [Fact]
    public void Matrices_are_shown_in_rows_and_as_the_commands_that_make_them()
    {
        Perspective(0.5, 40);
        Gl.Translatef(1, 2, -3);
        Gl.Rotatef(90, 0, 1, 0);
        Gl.Scalef(2, 3, 4);
        AssertRows(MatrixReport.Of(Gl.State), "0 0 4 1", "-2 0 0 -3",
            "= Translatef(1, 2, -3); Rotatef(90, 0, 1, 0); Scalef(2, 3, 4)", "= gluPerspective(60, 1.5, 0.5, 40)");
    }

    [Fact]
    public void A_record_s_diagram_shows_offsets_and_padding_and_the_vertices_are_decoded()
    {
        byte[] record = [255, 0, 51, 255, .. BitConverter.GetBytes(1.5f), .. BitConverter.GetBytes(-2f), 0, 0, 0, 0];
        Gl.InterleavedArrays(GL_C4UB_V2F, 16, record);
        AssertRows(ArrayReport.Of(Gl.State, 4), "Client memory, byte[16], GL_C4UB_V2F: stride 16, 1 vertex",
            "0 4 12 16",
            "| colour | position | padding |",
            "| 4 bytes | 8 bytes | 4 bytes |", "0 (1.5, -2) (1, 0, 0.2, 1)");
    }

    [Fact]
    public void Lists_and_calls_read_as_they_were_typed()
    {
        Gl.InterleavedArrays(GL_V2F, 0, Corners);
        Gl.NewList(2, GL_COMPILE);
        Gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        Gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        Gl.Lightfv(GL_LIGHT0, GL_POSITION, new[] { 1, 2, 3, 0.5f });
        Gl.BlendFunc(GL_ONE, GL_ZERO);
        Gl.DrawElements(GL_LINES, 2, GL_UNSIGNED_SHORT, new ushort[] { 2, 1, 0 });
        Gl.EndList();
        string[] both = ["Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT)",
            "TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP)",
            "Lightfv(GL_LIGHT0, GL_POSITION, [1, 2, 3, 0.5])", "BlendFunc(GL_ONE, GL_ZERO)"];
        AssertRows(CallReports.OfJournal(journal, 40),
            [
                .. both, "InterleavedArrays(GL_V2F, 0, float[6])",
                "DrawElements(GL_LINES, 2, GL_UNSIGNED_SHORT, [2, 1])",
            ]);
        AssertRows(CallReports.OfList(Gl.State, 2),
            [.. both, "DrawElements(GL_LINES), with its own copy of 2 vertices"]);
        AssertRows(CallReports.OfJournal(journal, 1), "EndList()", "7 earlier calls not shown");
    }

    [Fact]
    public void Textures_say_whether_they_are_complete()
    {
        Gl.BindTexture(GL_TEXTURE_2D, 3);
        Texture(8, isComplete: false);
        AssertRows(TextureReport.Of(Gl.State), "3 GL_TEXTURE_2D 8x8 GL_RGBA 1 unit 0 (off) no",
            "level 1 (4x4) has no image");
    }

    [Fact]
    public void The_last_draw_is_counted_stage_by_stage()
    {
        UsePixels();
        Enable(GL_DEPTH_TEST, GL_CULL_FACE);
        Gl.Rectf(0, 0, 4, 5);
        Line = 2;
        Draw(GL_QUADS, 0, 0, 10, 0, 10, 5, 0, 5, 20, 0, 20, 5, 25, 5, 25, 0, 90, 0, 95, 0, 95, 5, 90, 5);
        AssertRows(DrawReport.Of(journal).ToString(), "Begin(GL_QUADS)/End, test(2)", "given 12 vertices",
            "assembly 6 triangles", "clipping 4 triangles", "culling 2 triangles",
            "raster, scissor 50 fragments", "depth test 30 fragments GL_LESS", "colour changed 30");
    }

    [Fact]
    public void A_vertex_is_followed_with_the_matrices_of_its_draw()
    {
        Gl.MatrixMode(GL_PROJECTION);
        Gl.Frustum(-1, 1, -1, 1, 1, 3);
        Gl.MatrixMode(GL_MODELVIEW);
        Gl.Translatef(0.5, 0, -2);
        Enable(GL_LIGHTING, GL_LIGHT0);
        Triangle();
        Gl.LoadIdentity();
        AssertRows(VertexReport.Of(journal, 1), "object 0.5 -0.5 0 1", "eye 1 -0.5 -2 1", "clip 1 -0.5 1 2",
            "device 0.5 -0.25 0.5", "window 36 12 0.75",
            "colour after lighting (0.84, 0.84, 0.84)");
        Assert.Throws<GlInspectionException>(() => VertexReport.Of(journal, 3));
    }

    [Fact]
    public void A_pixel_s_history_has_each_fragment_since_the_clear_and_leaves_the_context_alone()
    {
        Triangle();
        Gl.Clear(GL_COLOR_BUFFER_BIT);
        Enable(GL_DEPTH_TEST, GL_BLEND);
        Gl.BlendFunc(GL_ONE, GL_ONE);
        Gl.InterleavedArrays(GL_C3F_V3F, 0, new[] { (1f, 0f, 0f), (0, 0, 0.5f), (0, 0.2f, -0.5f) }
            .SelectMany(shape =>
                Corners.Chunk(2).SelectMany(xy => new[] { shape.Item1, shape.Item2, 0, xy[0], xy[1], shape.Item3 }))
            .ToArray());
        Line = 5;
        Gl.DrawArrays(GL_TRIANGLES, 0, 9);
        Enable(GL_STENCIL_TEST);
        Gl.StencilFunc(GL_EQUAL, 1, 255);
        Gl.StencilOp(GL_INCR, GL_KEEP, GL_KEEP);
        Fill();
        Gl.LineWidth(-1);
        (List<string> state, uint[] picture) = (StateDump.Of(Gl), Picture());
        string history = PixelHistory.Of(Gl.State, journal, 24, 14).ToString();
        AssertRows(history, "is (255, 51, 0, 255), with depth 0.25 and stencil 1", "test(1) Clear",
            "test(5) DrawArrays(GL_TRIANGLES), triangle 0 (255, 0, 0, 255) 0.5 "
                + "blended with (0, 0, 0, 0) to (255, 0, 0, 255)",
            "triangle 1 (0, 0, 0, 255) 0.75 failed the depth test: not GL_LESS 0.5",
                "triangle 2 (0, 51, 0, 255) 0.25 blended with (255, 0, 0, 255) to (255, 51, 0, 255)",
            "failed the stencil test: 1 is not GL_EQUAL 0; stencil becomes 1");
        Assert.Equal(7, history.Split('\n').Length);
        Assert.Equal(state, StateDump.Of(Gl));
        Assert.Equal(picture, Picture());
        AssertError(GL_INVALID_VALUE);
    }

    [Fact]
    public void Views_show_what_the_picture_hides()
    {
        UsePixels();
        Enable(GL_DEPTH_TEST, GL_STENCIL_TEST);
        Gl.StencilOp(GL_KEEP, GL_KEEP, GL_INCR);
        Gl.Rectf(4, 4, 30, 20);
        Gl.Translatef(0, 0, -0.5);
        Gl.Rectf(10.5, 8.5, 40.5, 14.5);
        Canvas depth = BufferViews.Depth(Gl.State), stencil = BufferViews.Stencil(Gl.State),
            overdraw = OverdrawView.Of(Gl.State, journal);
        Assert.True(At(depth, 20, 10) > At(depth, 35, 10) && At(depth, 35, 10) > At(depth, 45, 30));
        Assert.Equal([At(stencil, 5, 5), At(stencil, 5, 5), 0],
            [At(stencil, 20, 10), At(stencil, 35, 10), At(stencil, 45, 30)]);
        Assert.Equal(3, new[] { At(overdraw, 5, 5), At(overdraw, 35, 10), At(overdraw, 20, 10), At(overdraw, 45, 30) }
            .Distinct().Count());
        Canvas wireframe = WireframeView.Of(Gl.State, journal);
        Assert.True(At(wireframe, 20, 8) > At(wireframe, 20, 10) && At(wireframe, 20, 10) == At(wireframe, 25, 11));
    }

    [Fact]
    public void The_camera_view_shows_what_was_clipped_in_a_colour_of_its_own()
    {
        Perspective();
        Gl.Color3f(0, 0, 1);
        Gl.Scalef(4, 4, 1);
        Triangle(3);
        Assert.Equal(0, Blue(new CameraView(Gl.State, journal, GlOverlays.None).From(20, 10, 1)));
        Triangle(-6);
        Assert.InRange(Blue(new CameraView(Gl.State, journal, GlOverlays.None).From(20, 10, 1)), 10, Width * Height);

        static int Blue(Canvas canvas) =>
            canvas.Rgba.Chunk(4).Count(pixel => pixel[2] > 3 * pixel[1] && pixel[2] > 100);
    }

    [Theory]
    [InlineData("glVertx3f", "Did you mean glVertex3f?")]
    [InlineData("glColor", "Did you mean glColor3f or glColor4f?")]
    [InlineData("glTranslate", "Did you mean glTranslatef?")]
    [InlineData("glEnalbe", "Did you mean glEnable?")]
    [InlineData("glloadidentity", "Did you mean glLoadIdentity?")]
    [InlineData("glPerspective", "Did you mean gluPerspective?")]
    [InlineData("GL_TRIANGLE", "Did you mean GL_TRIANGLES?")]
    [InlineData("GL_COLOUR_BUFFER_BIT", "Did you mean GL_COLOR_BUFFER_BIT?")]
    [InlineData("glDispatchCompute", "OpenGL 4.3")]
    [InlineData("glTexStorage2DEXT", "OpenGL 4.2")]
    [InlineData("GL_PATCHES", "OpenGL 4.0")]
    [InlineData("glHistogram", "imaging")]
    [InlineData("glitterAndSparkle", null)]
    public void An_unknown_name_gets_a_suggestion_or_its_version(string name, string words)
    {
        string advice = NameAdvice.For(name, KnownNames, spelling => spelling);
        Assert.True(words is null ? advice is null : advice?.Contains(words) == true, advice);
    }

    private static void AssertRows(string report, params string[] rows) =>
        Assert.All(rows, row => Assert.Contains(row, Regex.Replace(report, " +", " ")));

    private static int At(Canvas canvas, int x, int y) =>
        canvas.Rgba.AsSpan(((canvas.Height - 1 - y) * canvas.Width + x) * 4, 3).ToArray().Sum(channel => channel);
}
