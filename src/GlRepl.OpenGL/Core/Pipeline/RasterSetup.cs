namespace GlRepl.OpenGL.Core;

/// <summary>From GL's state to the rasterizer's.</summary>
internal static class RasterSetup
{
    [MethodImpl(Jit.Hot)]
    public static Viewport ViewportOf(GlState gl, int scale = 1)
    {
        (int x, int y, int width, int height) = gl.Transform.View;
        return new Viewport(int.CreateSaturating((long)x * scale), int.CreateSaturating((long)y * scale),
            width * scale, height * scale, gl.Transform.Near, gl.Transform.Far);
    }

    [MethodImpl(Jit.Hot)]
    public static void Configure(GlState gl, RasterState raster)
    {
        RasterizationState state = gl.Rasterization;
        raster.Viewport = ViewportOf(gl);
        raster.Scissor = FramebufferState.WritableArea(gl);
        raster.FlatShading = gl.Lighting.Shading == GL_FLAT;
        raster.FirstVertexProvokes = gl.Lighting.ProvokingMode == GL_FIRST_VERTEX_CONVENTION;
        raster.ClampsDepth = gl.Transform.ClampsDepth;
        raster.LeastDepth = (float)Math.Min(gl.Transform.Near, gl.Transform.Far);
        raster.GreatestDepth = (float)Math.Max(gl.Transform.Near, gl.Transform.Far);
        raster.DiscardsPrimitives = state.Discards;
        raster.PointSprites = state.PointSprites || gl.IsCore;
        raster.SpriteOriginIsUpper = state.SpriteOrigin == GL_UPPER_LEFT;
        ConfigureFaces(gl, raster);
        (raster.FrontMode, raster.BackMode) =
            (Enums.PolygonMode[state.FrontMode], Enums.PolygonMode[state.BackMode]);
        (raster.OffsetFactor, raster.OffsetUnits) = (state.OffsetFactor, state.OffsetUnits);
        (raster.OffsetsPoints, raster.OffsetsLines, raster.OffsetsFill) =
            (state.OffsetsPoints, state.OffsetsLines, state.OffsetsFill);
        raster.PointSize = Math.Min(Math.Min(Math.Max(state.Size, state.MinSize), state.MaxSize), Capacity.Thickness);
        raster.AttenuatesPoints = state.AttenuatesPoints;
        raster.LineWidth = Math.Min(state.Width, Capacity.Thickness);
        (raster.SmoothPoints, raster.SmoothLines, raster.SmoothPolygons) =
            (state.SmoothPoints && !raster.PointSprites, state.SmoothLines, state.SmoothPolygons);
        (raster.StipplesLines, raster.LinePattern, raster.LineRepeat) =
            (state.StipplesLines, state.LinePattern, state.LineRepeat);
        raster.StipplesPolygons = state.StipplesPolygons;
        if (state.StipplesPolygons)
        {
            state.PolygonPattern.CopyTo(raster.PolygonPattern, 0);
        }
    }

    [MethodImpl(Jit.Inline)]
    public static void ConfigureFaces(GlState gl, RasterState raster)
    {
        RasterizationState state = gl.Rasterization;
        raster.FrontIsClockwise = state.FrontWinding == GL_CW;
        raster.CullsFront = state.Culls && state.CulledFace != GL_BACK;
        raster.CullsBack = state.Culls && state.CulledFace != GL_FRONT;
    }

    /// <summary>From GL's pixels to those of a target that has more. It follows the choice of multisampling.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Enlarge(GlState gl, RenderState render, int scale)
    {
        RasterState raster = render.Raster;
        raster.Scale = scale;
        if (scale == 1)
        {
            return;
        }
        raster.Viewport = ViewportOf(gl, scale);
        raster.Scissor = raster.Scissor.Times(scale);

        // What GL rounds to whole pixels is rounded first.
        bool roundsPoints = !(raster.SmoothPoints || raster.PointSprites || raster.Multisamples);
        raster.PointSize = (roundsPoints ? MathF.Floor(raster.PointSize + 0.5f) : raster.PointSize) * scale;
        raster.LineWidth = (Footprint.LinesAreRectangles(raster) ? raster.LineWidth : raster.WholeLineWidth) * scale;
        raster.LineRepeat *= scale;
        raster.OffsetFactor *= scale;
        render.PointFadeSize *= scale;
    }
}
