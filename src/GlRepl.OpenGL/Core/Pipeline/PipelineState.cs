namespace GlRepl.OpenGL.Core;

/// <summary>Each takes in the one before. Only the last needs a new render state, which ends a batch.</summary>
[Flags]
internal enum Staleness { None = 0, Matrices = 1, LightsAndFaces = 3, Everything = 7 }

/// <summary>The one door to the renderer. Brings its state up to date with GL's, only when a draw needs that.</summary>
internal sealed class PipelineState(GlState gl)
{
    private readonly DrawCall draw = new(gl.Current);
    private ProgramSetup? programs;

    /// <summary>Dispatch marks this before each command that may change what is derived here.</summary>
    public Staleness Stale = Staleness.Everything;

    public VertexPipeline Vertices { get; } = new(gl);

    public IPipelineObserver? Observer => gl.Observer?.Draws;

    private ProgramSetup Programs => programs ??= new ProgramSetup(gl, Vertices);

    /// <summary>For the commands that programs repeat before each draw, often with the value that is there.</summary>
    [MethodImpl(Jit.Inline)]
    public void Set<T>(ref T variable, T value, Staleness staleness = Staleness.Everything)
        where T : struct, IEquatable<T>
    {
        Stale |= variable.Equals(value) ? Staleness.None : staleness;
        variable = value;
    }

    /// <summary>A draw with no arrays yet. There is one object, so it lasts until the next call.</summary>
    [MethodImpl(Jit.Inline)]
    public DrawCall NewDraw(int mode, int first, int count)
    {
        (draw.Topology, draw.First, draw.Count) = (Enums.Primitive[mode], first, count);
        (draw.Streamed, draw.IndexSize, draw.IsPacked) = (0, 0, false);
        return draw;
    }

    [MethodImpl(Jit.Inline)]
    public void Draw(DrawCall call)
    {
        if (Observer is null)
        {
            Render(call);
        }
        else
        {
            Observer.Draw(call);
        }
    }

    public void DrawImage(in ImageRect image, ReadOnlySpan<uint> pixels)
    {
        ProgramState.BeforeDraw(gl);
        if (Observer is null)
        {
            RenderImage(image, pixels);
        }
        else
        {
            Observer.DrawImage(image, pixels);
        }
    }

    [MethodImpl(Jit.Hot)]
    public void Render(DrawCall call)
    {
        if (call.PrimitiveCount == 0)
        {
            return;
        }
        if (gl.RenderModes.Sink is { } sink)
        {
            Trace(call, sink);
            return;
        }
        Refresh();
        Vertices.Draw(call);
        programs?.Drawn();
    }

    public void RenderImage(in ImageRect image, ReadOnlySpan<uint> pixels)
    {
        if (Vertices.DropsImages)
        {
            return;
        }
        Refresh();

        // A raster position has none of a shader's own varyings.
        Span<float> vertex = stackalloc float[gl.Renderer.State.Layout.Stride];
        vertex.Clear();
        gl.RasterPosition.ToVertex(gl, gl.Renderer.State.Layout, vertex);
        gl.Renderer.DrawImage(image.Times(gl.Framebuffer.Draw.Scale), pixels, vertex);
        programs?.Drawn();
    }

    /// <summary>
    /// Sends a draw's primitives to a sink, with every value that a vertex can have, and draws nothing.
    /// </summary>
    public (VertexLayout Layout, Viewport Viewport) Trace(DrawCall call, PrimitiveSink sink)
    {
        if (gl.Programs.InUse is { } program)
        {
            ConfigureVertices(program);
            Programs.LoadVertices(program);
        }
        return Vertices.Trace(gl.Programs.Linked, call, sink);
    }

    /// <summary>If the framebuffer cannot be drawn to, this throws, and what was stale stays so.</summary>
    [MethodImpl(Jit.Hot)]
    public void Refresh()
    {
        LoadedProgram? program = gl.Programs.InUse;
        if (Stale != Staleness.None)
        {
            gl.Renderer.DrawGathered();
            if (program is not null)
            {
                ConfigureVertices(program);
            }
            if (Stale == Staleness.Everything)
            {
                Configure(program, gl.Renderer.ChangeState());
            }
            else if (Stale == Staleness.LightsAndFaces)
            {
                RasterSetup.ConfigureFaces(gl, gl.Renderer.State.Raster);
                Vertices.ConfigureLights();
            }
            Vertices.ConfigureMatrices();
            Stale = Staleness.None;
        }
        if (program is not null)
        {
            Programs.Load(program);
        }
    }

    private void ConfigureVertices(LoadedProgram program)
    {
        // Any stage of a program may read the lights.
        Stale = Stale == Staleness.LightsAndFaces ? Staleness.Everything : Stale;
        Programs.ConfigureVertices(program, Stale);
    }

    [MethodImpl(Jit.Hot)]
    private void Configure(LoadedProgram? program, RenderState state)
    {
        RasterSetup.Configure(gl, state.Raster);
        if (program?.Code.Fragment is null)
        {
            FragmentSetup.Configure(gl, state);
            state.Shader = state.FixedFunction;
        }
        else
        {
            Programs.ConfigureFragments(program, state);
        }
        Vertices.Configure(program?.Linked, state);
    }
}
