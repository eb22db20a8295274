namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// The outline of everything drawn since the last clear, hidden or culled or not, over a dim copy of the picture.
/// </summary>
internal sealed class WireframeView(GlState original) : Probe
{
    private const int FrontColor = 0x7CFFB0, BackColor = 0xC0504D, LineColor = 0xFFE066;
    private readonly Canvas marks = Canvas.Transparent(original), backMarks = Canvas.Transparent(original);

    protected override bool KeepsScale => true;

    public static Canvas Of(GlState gl, CallJournal journal)
    {
        List<WireframeView> probes = LookBack(journal, _ => new WireframeView(gl)).Probes;
        gl.Renderer.Flush();
        Canvas canvas = Canvas.Dimmed(gl);
        probes.ForEach(probe => canvas.Lay(probe.backMarks));
        probes.ForEach(probe => canvas.Lay(probe.marks));
        return canvas.WithLegend("wireframe", [(FrontColor, "front faces"), (BackColor, "back faces"),
            (LineColor, "lines, points")]);
    }

    protected override void Drawing(DrawCall call)
    {
        if (!Gl.Framebuffer.DrawsToWindow || Gl.Pipeline.Vertices.DropsImages)
        {
            return;
        }
        RasterizationState state = Gl.Rasterization;
        var real = (state.Culls, state.FrontMode, state.BackMode);
        (state.Culls, state.FrontMode, state.BackMode) = (false, GL_LINE, GL_LINE);
        Gl.Pipeline.Trace(call, new Pen(this, ShadedStages.CornersOf(Gl, call) == 3 ? FrontColor : LineColor));
        (state.Culls, state.FrontMode, state.BackMode) = real;
    }

    protected override void Wiped()
    {
        Array.Clear(marks.Rgba);
        Array.Clear(backMarks.Rgba);
    }

    private sealed class Pen(WireframeView view, int color) : ResultSink
    {
        public override void Point(in ClipVertex vertex, bool isBack) =>
            view.marks.Fill((int)At(vertex).X - 1, (int)At(vertex).Y - 1, 3, 3, color);

        public override void Line(in ClipVertex from, in ClipVertex to, bool isBack, bool restartsStipple) =>
            (isBack ? view.backMarks : view.marks).Line(At(from), At(to), isBack ? BackColor : color);

        private Vector2 At(in ClipVertex vertex) => Source.Viewport.ToWindow(vertex.Clip).AsVector2();
    }
}
