namespace GlRepl.OpenGL.Debugging;

/// <summary>A shot's shapes in a context of their own, which can draw them from any side.</summary>
internal sealed class SceneModel
{
    private const uint Whole = 1, Seen = 2;
    private const int MostSmoothPixels = 1 << 22;
    private static readonly Vector3 Sun = Vector3.Normalize(new Vector3(0.4f, 0.8f, 0.6f));

    private readonly GlState gl;

    /// <param name="original">Gives the size, and says by its clear colour whether the paper is light or dark.</param>
    public SceneModel(GlState original, Shot shot)
    {
        FramebufferState window = original.Framebuffer;
        IsLight = Vector3.Dot(window.ClearValues.Color.AsVector3(), new Vector3(0.3f, 0.6f, 0.1f)) > 0.6f;
        Viewport = new Viewport(0, 0, window.Width, window.Height, 0, 1);
        gl = new GlState(window.Width, window.Height, doubleBuffered: false, original.Renderer.Threads);
        FramebufferState.SetWindowScale(gl, window.Scale);
        bool isSmall = window.Front.Bounds.Width * window.Front.Bounds.Height <= MostSmoothPixels;
        FramebufferState.SetWindowSamples(gl, Math.Max(window.Samples, isSmall ? 4 : 0));

        Vector3 paper = IsLight ? Vector3.One : Canvas.ChannelsOf(Canvas.Paper);
        Dispatch.ClearColor(gl, paper.X, paper.Y, paper.Z, 1);
        Dispatch.Enable(gl, GL_DEPTH_TEST);
        Dispatch.DepthFunc(gl, GL_LEQUAL);
        Dispatch.PointSize(gl, 3);
        Matrix4x4 rows = Matrix4x4.Transpose(shot.Projection);
        for (int plane = 0; plane < 6; plane++)
        {
            Vector4 equation = rows.W + rows[plane / 2] * (plane % 2 == 0 ? 1 : -1);
            double[] factors = [equation.X, equation.Y, equation.Z, equation.W];
            Dispatch.ClipPlane(gl, GL_CLIP_PLANE0 + plane, new Numbers(factors, NumberType.Double));
        }
        Dispatch.MatrixMode(gl, GL_PROJECTION);
        Compile(Whole, shot, _ => Canvas.ChannelsOf(ClippedColor));
        Compile(Seen, shot, color => IsLight ? color * 0.92f : Vector3.Lerp(color, Vector3.One, 0.2f));
    }

    public bool IsLight { get; }

    public int ClippedColor => IsLight ? 0xF6CFCB : 0x7A3B3B;

    public Viewport Viewport { get; }

    /// <summary>Those of the last picture.</summary>
    public DepthMap Depths() => new(gl.Framebuffer.Depth, order: 1, insets: []);

    public Canvas Draw(Matrix4x4 toClip)
    {
        Dispatch.LoadMatrixf(gl, new Numbers(toClip, NumberType.Float));
        Dispatch.Clear(gl, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        gl.Transform.ClipsTo.AsSpan().Clear();
        gl.Pipeline.Stale = Staleness.Everything;
        Dispatch.CallList(gl, Whole);

        // What the camera sees goes on top, so that nothing clipped can hide it.
        Dispatch.Clear(gl, GL_DEPTH_BUFFER_BIT);
        for (int plane = 0; plane < 6; plane++)
        {
            Dispatch.Enable(gl, GL_CLIP_PLANE0 + plane);
        }
        Dispatch.CallList(gl, Seen);
        Canvas canvas = Canvas.Transparent(gl);
        gl.CopyPicture(canvas.Rgba);
        return canvas;
    }

    private void Compile(uint list, Shot shot, Func<Vector3, Vector3> paint)
    {
        Dispatch.NewList(gl, list, GL_COMPILE);
        foreach ((int kind, List<EyeVertex> vertices) in shot.Shapes.Index())
        {
            Dispatch.Begin(gl, kind switch { 0 => GL_POINTS, 1 => GL_LINES, _ => GL_TRIANGLES });
            foreach (EyeVertex vertex in vertices)
            {
                float shadow = vertex.Normal == Vector3.Zero ? 0
                    : 1 - Math.Abs(Vector3.Dot(Vector3.Normalize(vertex.Normal), Sun));
                Vector3 color = paint(vertex.Color) * (1 - shadow * (IsLight && list == Whole ? 0.15f : 0.5f));
                Dispatch.Color3f(gl, color.X, color.Y, color.Z);
                Dispatch.Vertex3f(gl, vertex.Position.X, vertex.Position.Y, vertex.Position.Z);
            }
            Dispatch.End(gl);
        }
        Dispatch.EndList(gl);
    }
}
