using GlRepl.Glsl;

namespace GlRepl.OpenGL.Core;

/// <summary>
/// The pipeline up to the rasterizer: chooses the vertex stage and its layout, and sends draws through it.
/// </summary>
internal sealed class VertexPipeline(GlState gl)
{
    private readonly Stages drawing = new(isTracing: false);
    private Stages? tracing;
    private RasterState? tracingState;
    private (LinkedProgram Program, CaptureTarget Target)? capture;

    public BoundShader VertexShader => field ??= new BoundShader();

    public BoundShader GeometryShader => field ??= new BoundShader();

    public bool DropsImages => gl.Rasterization.Discards || gl.Queries.SkipsRendering;

    /// <summary>
    /// The rasterizer's state, and the fixed-function fragment stage if it is used, must be up to date.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Configure(LinkedProgram? program, RenderState state)
    {
        LinkedStage? shader = program?.LastBeforeRaster;
        if (shader is not null)
        {
            bool writesSize = shader.Writes[VaryingSlots.PointSize];
            state.Raster.AttenuatesPoints = gl.Rasterization.ProgramSizesPoints && writesSize;
        }
        bool backColors = HasBackColors(shader), pointSize = state.Raster.AttenuatesPoints;
        ProgramLayout? layout = program is null ? null : ProgramLayout.Of(program);
        FixedFunctionFragmentStage fragments = state.FixedFunction;
        state.Layout = program?.Fragment is not null ? layout!.ForFragmentShader(backColors, pointSize)
            : new VertexLayout(fragments.AddsSecondaryColor, backColors, gl.Fog.Enabled || pointSize,
                fragments.SampledUnits, layout?.Table);
        CaptureTarget? target = gl.Buffers.Capture.IsActive ? TargetFor(program) : null;
        Configure(drawing, program, program?.Geometry, state.Layout, target);
    }

    /// <summary>For fixed function, whose layout stays as it is.</summary>
    public void ConfigureLights() => VertexSetup.Configure(gl, drawing.Fixed);

    [MethodImpl(Jit.Hot)]
    public void ConfigureMatrices() => ConfigureMatrices(drawing);

    [MethodImpl(Jit.Hot)]
    public void Draw(DrawCall call)
    {
        if (gl.Queries.SkipsRendering)
        {
            return;
        }
        if (drawing.Chosen is ShaderOutputStage shaded)
        {
            DrawShaded(call, shaded);
            return;
        }
        gl.Renderer.Draw(call, drawing.Chosen);
        gl.Queries.CountPrimitives((long)call.PrimitiveCount * call.Instances, 0);
    }

    /// <summary>
    /// Sends a draw's primitives to a sink, with every value that fixed function knows, and draws nothing.
    /// </summary>
    public (VertexLayout Layout, Viewport Viewport) Trace(LinkedProgram? program, DrawCall call, PrimitiveSink sink)
    {
        tracing ??= new Stages(isTracing: true);
        tracingState ??= new RasterState();
        RasterSetup.Configure(gl, tracingState);
        tracingState.DiscardsPrimitives = false;

        // A raster position is a vertex, and no primitive for a geometry shader.
        LinkedStage? geometry = sink is RasterPosition ? null : program?.Geometry;
        geometry = geometry is not null && DrawRules.Takes(geometry, call.Topology) ? geometry : null;
        var layout = new VertexLayout(secondaryColor: true, HasBackColors(geometry ?? program?.Vertex),
            fogOrPointSize: true, (1 << Capacity.TextureUnits) - 1);
        Configure(tracing, program, geometry, layout, null);
        ConfigureMatrices(tracing);
        (sink as ResultSink)?.Source = (layout, tracingState.Viewport);
        gl.Renderer.Trace(call, tracing.Chosen, tracingState, sink);
        return (layout, tracingState.Viewport);
    }

    private bool HasBackColors(LinkedStage? shader) =>
        shader is null ? gl.Lighting.Enabled && gl.Lighting.TwoSided : gl.Lighting.ProgramIsTwoSided;

    private CaptureTarget? TargetFor(LinkedProgram? program)
    {
        if (capture?.Program != program)
        {
            capture = program is null ? null : (program, new CaptureTarget(program));
        }
        return capture?.Target;
    }

    private void DrawShaded(DrawCall call, ShaderOutputStage stage)
    {
        var geometry = stage as GeometryShaderStage;
        CaptureTarget? target = stage.Capture;
        if (target is not null)
        {
            gl.Buffers.Capture.Open(gl, target);
        }
        geometry?.ResetGenerated();
        gl.Renderer.Draw(call, stage);
        long primitives = geometry?.Generated ?? (long)call.PrimitiveCount * call.Instances;
        gl.Queries.CountPrimitives(primitives, target is null ? 0 : gl.Buffers.Capture.Close(target, primitives));
    }

    [MethodImpl(Jit.Hot)]
    private void Configure(Stages stages, LinkedProgram? program, LinkedStage? geometry, in VertexLayout layout,
        CaptureTarget? target)
    {
        stages.Chosen = program?.Vertex is null ? stages.Fixed
            : geometry is null ? stages.Vertex ??= new ShaderVertexStage(VertexShader)
            : stages.Geometry ??= new GeometryShaderStage(VertexShader, GeometryShader);
        stages.Chosen.Layout = layout;
        stages.Chosen.ClampsColors = gl.Fragments.ClampsVertexColor(gl);
        target?.ClampsColors = stages.Chosen.ClampsColors;
        switch (stages.Chosen)
        {
            case ShaderVertexStage vertex:
                vertex.Capture = target;
                bool isDiscarded = stages == drawing && gl.Rasterization.Discards;
                vertex.Configure(program!.Vertex!, VertexSetup.EnabledPlanes(gl), isDiscarded);
                break;
            case GeometryShaderStage amplifying:
                amplifying.Capture = target;
                amplifying.Configure(geometry!, VertexSetup.EnabledPlanes(gl));
                break;
            default:
                VertexSetup.Configure(gl, stages.Fixed);
                break;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void ConfigureMatrices(Stages stages)
    {
        if (stages.Chosen is ShaderOutputStage shaded)
        {
            VertexSetup.ConfigurePlanes(gl, shaded);
        }
        else
        {
            VertexSetup.ConfigureMatrices(gl, stages.Fixed);
        }
    }

    /// <summary>A stage of each kind, to be used again.</summary>
    private sealed class Stages(bool isTracing)
    {
        public readonly FixedFunctionVertexStage Fixed = new() { MeasuresTrueDistance = isTracing };
        public ShaderVertexStage? Vertex;
        public GeometryShaderStage? Geometry;
        public VertexStage Chosen = null!;
    }
}
