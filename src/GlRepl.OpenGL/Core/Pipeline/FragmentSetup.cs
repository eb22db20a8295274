namespace GlRepl.OpenGL.Core;

/// <summary>From GL's state to the fragment pipeline's.</summary>
internal static class FragmentSetup
{
    public static Comparison ComparisonOf(int function) => new(FunctionOf(function));

    public static CompareFunction FunctionOf(int function) => Enums.Comparison[function];

    [MethodImpl(Jit.Hot)]
    public static void Configure(GlState gl, RenderState render)
    {
        FixedFunctionFragmentStage stage = render.FixedFunction;
        TextureSetup.Configure(gl, stage);
        stage.AddsSecondaryColor = gl.Lighting.Enabled ? gl.Lighting.ColorControl == GL_SEPARATE_SPECULAR_COLOR
            : gl.Fog.SumsColors;
        stage.Fog = gl.Fog.ToFog();
        stage.Clamps = gl.Fragments.ClampsFragmentColor(gl);
        ConfigureOperations(gl, render);
    }

    /// <summary>
    /// All but the fragment stage. It follows <see cref="RasterSetup"/>, whose work the targets may overrule.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static void ConfigureOperations(GlState gl, RenderState render)
    {
        FramebufferState.RequireDrawable(gl);
        (Framebuffer framebuffer, TargetSet targets) = (gl.Framebuffer.Draw, render.Targets);
        (targets.Bounds, targets.Samples, targets.Layers) = framebuffer.Shape;
        targets.Bounds = targets.Bounds.Times(framebuffer.Scale);
        gl.Renderer.Fit(targets.Bounds.Right, targets.Bounds.Top);
        ConfigureSamples(gl, render);
        RasterSetup.Enlarge(gl, render, framebuffer.Scale);
        ConfigureDepthAndStencil(gl, framebuffer, render);
        ConfigureColors(gl, framebuffer, render);
        render.ReplacedCoords = 0;
        for (int unit = 0; render.Raster.PointSprites && unit < Capacity.TextureUnits; unit++)
        {
            render.ReplacedCoords |= gl.Textures.Units[unit].Environment.ReplacesCoords ? 1 << unit : 0;
        }
        render.Query = gl.Queries.Active;
    }

    [MethodImpl(Jit.Hot)]
    private static void ConfigureSamples(GlState gl, RenderState render)
    {
        RasterState raster = render.Raster;
        raster.Multisamples = render.Targets.Samples > 1 && gl.Fragments.Multisampling.IsOn;
        (render.Sampling, render.PointFadeSize) = (default, 0);
        if (raster.Multisamples)
        {
            // Sections 3.3.3, 3.4.4 and 3.5.6: samples take the place of antialiasing.
            raster.SmoothPoints = raster.SmoothLines = raster.SmoothPolygons = false;
            render.Sampling = gl.Fragments.Multisampling.ToOperations(render.Targets.Samples);
            render.PointFadeSize = Math.Min(gl.Rasterization.FadeThreshold, Capacity.Thickness);
        }
    }

    /// <summary>Without its buffer, a test always passes.</summary>
    [MethodImpl(Jit.Hot)]
    private static void ConfigureDepthAndStencil(GlState gl, Framebuffer framebuffer, RenderState render)
    {
        (FragmentState state, RasterState raster, TargetSet targets) = (gl.Fragments, render.Raster, render.Targets);
        targets.Stencil = state.TestsStencil && framebuffer.Stencil.IsAttached ? framebuffer.Stencil.Open(gl) : null;
        render.TestsStencil = targets.Stencil is not null;
        if (render.TestsStencil)
        {
            (render.FrontStencil, render.BackStencil) = (state.Stencil.Front.ToTest(), state.Stencil.Back.ToTest());
        }

        targets.Depth = state.TestsDepth && framebuffer.Depth.IsAttached ? framebuffer.Depth.Open(gl) : null;
        render.TestsDepth = targets.Depth is not null;
        render.DepthTest = new DepthTest(FunctionOf(state.DepthFunction), state.WritesDepth);
        TexelFormat format = targets.Depth?[0].Format ?? TexelFormat.Depth24;
        render.DepthCoding = raster.ClampsDepth ? new(format, raster.LeastDepth, raster.GreatestDepth) : new(format);
        if (format.Bits == 16)
        {
            // A unit of offset is two steps of 24 bits, and must come to a little over one of 16.
            raster.OffsetUnits *= 130;
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void ConfigureColors(GlState gl, Framebuffer framebuffer, RenderState render)
    {
        (FragmentState state, TargetSet targets) = (gl.Fragments, render.Targets);
        render.Logic = state.UsesColorLogic ? new LogicOperation(state.Logic - GL_CLEAR) : null;
        render.Blending = state.Blending.Buffers == 0 ? default : state.Blending.ToBlending();
        int oldCount = targets.ColorCount;
        (targets.ColorCount, targets.IntegerOutputs) = (0, 0);
        bool storesOthers = false, alphaIsByte = true;
        foreach ((int buffer, Attachment attachment) in framebuffer.DrawAttachments)
        {
            Surface[] layers = attachment.Open(gl);
            TexelFormat format = layers[0].Format;
            targets.IntegerOutputs |= format.IsInteger ? 1 << buffer : 0;
            storesOthers |= format.Kind != ChannelKind.Unorm;
            alphaIsByte &= buffer != 0 || format.IsPacked;
            int channels = ColorCoding.Writable(format, state.ChannelsOf(buffer));
            if (channels != 0)
            {
                ref ColorTarget target = ref targets.Colors[targets.ColorCount++];
                (target.Layers, target.Output, target.Channels) = (layers, buffer, channels);
                target.Blends = (state.Blending.Buffers >> buffer & 1) != 0 && !state.UsesColorLogic
                    && !format.IsInteger;
                target.IsSrgb = state.EncodesSrgb && format.IsSrgb;
                target.UsesBytes = ByteOutput.TryMake(target, render, out target.Bytes);
            }
        }
        targets.Colors.AsSpan(targets.ColorCount, Math.Max(0, oldCount - targets.ColorCount)).Clear();

        bool clamps = state.ClampsFragmentColor(gl);
        render.ClampsColors = clamps && (storesOthers || !alphaIsByte);
        float reference = clamps ? state.AlphaReference.Saturated() : state.AlphaReference;
        render.AlphaTest = !state.TestsAlpha || state.AlphaFunction == GL_ALWAYS ? null
            : new AlphaTest(FunctionOf(state.AlphaFunction), reference, isInBytes: clamps && alphaIsByte);
    }
}
