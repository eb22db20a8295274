namespace GlRepl.OpenGL.Debugging;

/// <summary>The places where a draw can be lost, in the order that it meets them.</summary>
internal enum Stage { Assembly, Clipping, Culling, Rasterizing, Scissor, Stipple, Alpha, Stencil, Depth, Mask, Color }

/// <summary>A preparation wrote depth, stencil or alpha for a later draw to use.</summary>
internal sealed record Loss(Stage Stage, string Message, bool IsPreparation = false);

/// <summary>
/// Why a draw changed no pixel. Ask right after the draw has been flushed, while the state is still the draw's.
/// </summary>
internal static class DrawVerdict
{
    /// <summary>Null if the draw can be seen after all, because it repeats what is there.</summary>
    public static Loss? Of(GlState gl, DrawCall call, DrawStatistics counts)
    {
        string draw = Words.Draw(gl, call);
        if (call.PrimitiveCount == 0)
        {
            return new(Stage.Assembly,
                $"{draw} has {Words.Count(call.Count, "vertex")}, too few for a {call.ShapeNoun()}.");
        }
        if (!gl.Framebuffer.DrawsToWindow)
        {
            return null;
        }
        bool isShaded = gl.Programs.Linked?.Vertex is not null;
        if (isShaded && counts.Fragments.Rasterized == 0
            && (OfViewport(gl, draw) ?? ShadedVerdict.Of(gl, call, draw, counts.Geometry)) is { } early)
        {
            return early;
        }
        WindowBounds footprint = WindowBounds.Of(gl, call);
        VertexPath first = VertexPath.Of(gl, call, 0);
        string example = first.Outside == 0
            ? $" Vertex 0, {Words.Point(first.Object)}, is at {Pixel(first.Window(gl))} in the window." : "";
        if (counts.Fragments.Rasterized > 0)
        {
            return OfFragments(gl, draw, footprint, counts.Fragments, example);
        }
        if (OfViewport(gl, draw) is { } viewport)
        {
            return viewport;
        }
        bool isFlat = !isShaded && call.Corners == 3 && IsEdgeOn(gl, call);
        if (footprint.IsEmpty && !(isFlat && first.Outside == 0))
        {
            return counts.Geometry.Culled > 0 ? Culled(gl, call, draw) : new(Stage.Clipping, ClipVerdict.Of(gl, call));
        }
        if (!isFlat && OfArea(gl, draw, footprint, example) is { } outside)
        {
            return outside;
        }
        string corners = string.Join(", ", call.CornersOf(0).Take(4).Select(corner =>
            Pixel(VertexPath.Of(gl, call, corner).Window(gl))));
        string mend = footprint.IsEmpty || footprint.Extent == Vector2.Zero
            ? "Its vertices fall on one point or line: look for a scale of 0, whole-number division such as 1 / 2, "
            + "fractions "
            + "given to a command that ends in i, or an array that was never filled"
            : footprint.Extent.Length() < 3 ? "It is smaller than a pixel: make it larger, or narrow the projection"
            : "It is seen edge on, or its vertices lie on one line: turn it, or move the eye";
        return new(Stage.Rasterizing,
            $"{draw} is degenerate: no {call.ShapeNoun()} of it covers the centre of a pixel. The "
            + $"first runs through {corners} in the window. {mend}.");
    }

    public static Loss? Of(GlState gl, in ImageRect image, DrawStatistics counts)
    {
        (string draw, WindowBounds footprint) = (Words.Draw(gl, null), WindowBounds.Of(gl, image));

        // A blank glyph was not meant to show.
        return !gl.Framebuffer.DrawsToWindow ? null
            : counts.Fragments.Covered == 0 && image.Content == ImageContent.Bitmap
            ? new(Stage.Assembly, $"{draw} has no bit set within the window.", IsPreparation: true)
            : counts.Fragments.Rasterized > 0 ? OfFragments(gl, draw, footprint, counts.Fragments, "")
            : OfArea(gl, draw, footprint, "")
                ?? new(Stage.Rasterizing, $"{draw} covers the centre of no pixel. Check PixelZoom.");
    }

    private static string Pixel(Vector3 window) => Words.Tuple(new Vector4(window, 0), 2);

    private static bool IsEdgeOn(GlState gl, DrawCall call) => DrawReading.Spread(call.ShapeCount(), 64).All(shape =>
    {
        Vector2[] corners = [.. call.CornersOf(shape).Select(corner =>
            VertexPath.Of(gl, call, corner).Device.AsVector2())];
        return corners.Zip(corners.Skip(1)).All(side =>
            Vector2.Cross(side.First - corners[0], side.Second - corners[0]) == 0);
    });

    private static Loss? OfViewport(GlState gl, string draw)
    {
        (int x, int y, int width, int height) = gl.Transform.View;
        return !PixelRect.FromSize(x, y, width, height).Intersect(gl.Framebuffer.Bounds).IsEmpty ? null
            : new(Stage.Rasterizing,
            $"{draw} has nowhere to go: the viewport, ({x}, {y}, {width}, {height}), covers none of the window. Call "
                + $"Viewport(0, 0, {gl.Framebuffer.Width}, {gl.Framebuffer.Height}).");
    }

    private static Loss? OfArea(GlState gl, string draw, WindowBounds footprint, string example)
    {
        (PixelRect bounds, PixelRect window, PixelRect writable) = (footprint.Bounds, gl.Framebuffer.Bounds,
            FramebufferState.WritableArea(gl));
        string span = $"lies between ({bounds.Left}, {bounds.Bottom}) and ({bounds.Right}, {bounds.Top})";
        if (bounds.Intersect(window).IsEmpty)
        {
            return new(Stage.Rasterizing,
                $"{draw} {span}, outside the {window.Width}x{window.Height} window.{example} Check "
                + $"Viewport, which counts pixels from the lower left.");
        }
        (int x, int y, int width, int height) = gl.Fragments.ScissorBox;
        return bounds.Intersect(writable) == bounds.Intersect(window) ? null
            : new(Stage.Scissor,
            $"{draw} failed the scissor test: it {span}, and misses the scissor box, ({x}, {y}, {width}, "
            + $"{height}).{example} Move the box, which counts from the lower left, or call Disable(GL_SCISSOR_TEST).");
    }

    private static Loss Culled(GlState gl, DrawCall call, string draw)
    {
        RasterizationState state = gl.Rasterization;
        if (state.CulledFace == GL_FRONT_AND_BACK)
        {
            return new(Stage.Culling,
                $"{draw} was culled, because CullFace(GL_FRONT_AND_BACK) leaves out every polygon. Call "
                + $"CullFace(GL_BACK).");
        }
        bool isClockwise = state.FrontWinding == GL_CW == (state.CulledFace == GL_FRONT);
        string corners = string.Join(", ", call.CornersOf(0).Take(3).Select(corner =>
            Words.Point(call.Read(VertexAttribute.Position, corner))));
        bool isMirrored = (gl.Transform.ModelView.Top * gl.Transform.Projection.Top).GetDeterminant() is var volume
            && (gl.Transform.Projection.Top.IsIdentity ? volume < 0 : volume > 0);
        return new(Stage.Culling,
            $"{draw} was culled: its vertices, such as {corners}, run {(isClockwise ? "clockwise" : "anticlockwise")} "
            + $"on the screen, which makes {(state.CulledFace == GL_BACK ? "back" : "front")} faces, and GL_CULL_FACE "
            + $"leaves those out.{(isMirrored ? " The matrices mirror the scene, which turns the order round." : "")} "
            + $"Reverse the order, call FrontFace({(state.FrontWinding == GL_CW ? "GL_CCW" : "GL_CW")}), or "
                + $"Disable(GL_CULL_FACE).");
    }

    private static Loss? OfFragments(GlState gl, string draw, WindowBounds footprint, in FragmentCounts counts,
        string example)
    {
        FragmentState state = gl.Fragments;
        int x = Math.Clamp((int)footprint.Example.X, 0, gl.Framebuffer.Width - 1),
            y = Math.Clamp((int)footprint.Example.Y, 0, gl.Framebuffer.Height - 1);
        string all = $"{draw} made {Words.Count(counts.Rasterized, "fragment")}";
        (StencilFace front, StencilFace back) = (state.Stencil.Front, state.Stencil.Back);
        bool writesStencil = state.TestsStencil && (front.HasAction || back.HasAction);
        if (counts.Covered == 0 && gl.Renderer.State.Sampling.Dropped != 0)
        {
            return new(Stage.Stipple, $"{all}, and none of their samples was kept.{example} Check SampleCoverage and "
                + $"SampleMaski, or disable GL_SAMPLE_COVERAGE and GL_SAMPLE_MASK.");
        }
        if (counts.Covered == 0)
        {
            return new(Stage.Stipple,
                $"{all}, and the stipple pattern left out all of them.{example} Set bits in the pattern, "
                + $"or disable GL_LINE_STIPPLE or GL_POLYGON_STIPPLE.");
        }
        if (counts.PassedAlpha == 0 && gl.Renderer.State.Shader.Discards)
        {
            return new(Stage.Alpha,
                $"{all}, and the fragment shader{(state.TestsAlpha ? " or the alpha test" : "")} discarded "
                + $"them.{example} Check the condition before each discard, and the values that it reads.");
        }
        if (counts.PassedAlpha == 0 && !state.TestsAlpha)
        {
            return new(Stage.Alpha,
                $"{all}, and GL_SAMPLE_ALPHA_TO_COVERAGE left them no sample, as their alpha is 0.{example}");
        }
        if (counts.PassedAlpha == 0)
        {
            return new(Stage.Alpha,
                $"{all}, and the alpha test rejected them: it wants alpha {GlNames.Of(state.AlphaFunction)} "
                + $"{Words.Number(state.AlphaReference)}, and at pixel ({x}, {y}) the alpha is "
                + $"{Words.Number(footprint.Color.W)}{(IsTextured(gl) ? " before texturing" : "")}.{example} Change "
                    + $"AlphaFunc, or call Disable(GL_ALPHA_TEST).");
        }
        if (counts.PassedStencil == 0)
        {
            return new(Stage.Stencil,
                $"{all}, and the stencil test rejected them: it wants {front.Reference} "
                + $"{GlNames.Of(front.Function)} the stored value, under the mask 0x{front.ValueMask & 0xFF:X2}, "
                + $"and pixel ({x}, {y}) holds {Read(gl.Framebuffer.Stencil, x, y)}.{example} Fill the stencil buffer "
                + $"first, change StencilFunc, or call Disable(GL_STENCIL_TEST).", front.OnFail != GL_KEEP
                    || back.OnFail != GL_KEEP);
        }
        if (counts.PassedDepth == 0)
        {
            double stored = PixelValue.ToDepth(Read(gl.Framebuffer.Depth, x, y)), depth = footprint.Example.Z;
            string mend = stored == 0 && gl.Framebuffer.ClearValues.Depth == 0
                ? "The depth buffer was cleared to 0, the nearest depth: call ClearDepth(1) before Clear"
                : state.DepthFunction is not (GL_LESS or GL_LEQUAL) ? "The usual test is DepthFunc(GL_LESS)"
                : depth >= 1 ? "It lies on the far plane, at the depth that Clear leaves: move it nearer, or call "
                    + "DepthFunc(GL_LEQUAL)"
                : Math.Abs(stored - depth) < 1e-3
                    ? "Something was drawn at that depth before: call Clear(GL_COLOR_BUFFER_BIT | "
                    + "GL_DEPTH_BUFFER_BIT) first, or DepthFunc(GL_LEQUAL) to draw over it"
                : "Something nearer was drawn before: move this in front of it, or Clear with GL_DEPTH_BUFFER_BIT "
                    + "first";
            return new(Stage.Depth,
                $"{all}, and the depth test, {GlNames.Of(state.DepthFunction)}, rejected them: at pixel ({x}, {y}) its "
                + $"depth is {Words.Number(depth)} and the buffer holds {Words.Number(stored)}.{example} {mend}.",
                    state.TestsStencil
                && (front.OnDepthFail != GL_KEEP || back.OnDepthFail != GL_KEEP));
        }
        if (!FragmentNotes.WritesColor(gl))
        {
            string mask = gl.Framebuffer.Draw.DrawModes[0] == GL_NONE
                ? $"DrawBuffer(GL_NONE) is in force.{example} Call "
                + $"DrawBuffer({(gl.Framebuffer.Back is null ? "GL_FRONT" : "GL_BACK")})"
                : $"the colour mask lets no red, green or blue be written.{example} Call ColorMask(true, true, true, "
                    + $"true)";
            return new(Stage.Mask, $"{all}, but {mask}.", writesStencil
                || state is { TestsDepth: true, WritesDepth: true }
                || (state.ColorWrites.W != 0 && gl.Framebuffer.Draw.DrawModes[0] != GL_NONE));
        }
        return OfColor(gl, all, footprint, x, y, example) is { } message ? new(Stage.Color, message, writesStencil)
            : null;
    }

    private static string? OfColor(GlState gl, string all, WindowBounds footprint, int x, int y, string example)
    {
        FragmentState state = gl.Fragments;
        Surface target = FragmentNotes.WindowTarget(gl);
        uint background = Read(target, x, y) & 0xFFFFFF;
        bool isShaded = gl.Programs.Linked is not null;
        if (!isShaded && state is { Blends: true, Blending.SourceColor: GL_SRC_ALPHA } && footprint.Color.W < 0.002f)
        {
            return $"{all}, but their alpha is 0, which blending takes as fully transparent.{example} An alpha of 1 is "
                + $"opaque{(gl.Lighting.Enabled ? "; with lighting it is that of the diffuse material" : "")}.";
        }
        if (state is { Blends: true, Blending.SourceColor: GL_ZERO, Blending.DestinationColor: GL_ONE })
        {
            return $"{all}, but BlendFunc(GL_ZERO, GL_ONE) keeps what is there.{example} For transparency, use "
                + $"GL_SRC_ALPHA and GL_ONE_MINUS_SRC_ALPHA.";
        }
        if (!BlendsIn(gl, target, footprint.Bounds, background))
        {
            return null;
        }
        bool isVertexColor = (PixelValue.FromColor(footprint.Color) & 0xFFFFFF) == background;
        string cause = isShaded
            ? $"Check what the shaders write{(state.Blends ? ", its alpha," : ",")} and the uniforms and "
                + "textures that they read: an unset uniform is 0, and an incomplete texture is black"
            : isVertexColor && gl.Lighting.Enabled
            ? "Lighting gives it that colour: check that a light is on, that the normals face it, and the material"
            : isVertexColor ? "Set another with Color3f, or clear to another with ClearColor and Clear"
            : state.ColorWrites.AsVector3() != Vector3.One
                ? $"Its own colour is {Words.Color(footprint.Color)}, but ColorMask keeps out the channels that differ"
            : $"Its own colour is {Words.Color(footprint.Color)}, so look at " + string.Join(" and ", new[]
            {
                IsTextured(gl) ? "the texture's texels" : null, gl.Fog.Enabled ? "the fog's density"
                    : null, state.Blends
                    ? "BlendFunc" : null, state.UsesColorLogic ? "LogicOp" : null,
            }.OfType<string>().DefaultIfEmpty("the data"));
        return $"{all}, but they have the same colour as the background, "
            + $"{Words.Color(PixelValue.ToColor(background | 0xFF000000))}.{example} {cause}.";
    }

    /// <summary>A shape that is drawn a second time changes nothing either, but its outline can be seen.</summary>
    private static bool BlendsIn(GlState gl, Surface target, PixelRect bounds, uint background)
    {
        int margin = 2 + (int)Math.Min(Math.Max(gl.Rasterization.Size, gl.Rasterization.Width), Capacity.Thickness);
        PixelRect area =
            new PixelRect(bounds.Left - margin, bounds.Bottom - margin, bounds.Right + margin, bounds.Top + margin)
            .Intersect(gl.Framebuffer.Bounds).Times(target.Scale);
        if (area == target.Bounds && background != (PixelValue.FromColor(gl.Framebuffer.ClearValues.Color) & 0xFFFFFF))
        {
            return false;
        }
        uint[] row = new uint[Math.Max(0, area.Width)];
        for (int y = area.Bottom; y < area.Top && row.Length > 0; y++)
        {
            target.ReadRow(area.Left, y, row);
            if (Array.Exists(row, pixel => (pixel & 0xFFFFFF) != background))
            {
                return false;
            }
        }
        return true;
    }

    private static bool IsTextured(GlState gl) => gl.Renderer.State.FixedFunction.SampledUnits != 0;

    public static uint Read(Surface surface, int x, int y)
    {
        uint value = 0;
        surface.ReadCoarseRow(x, y, new Span<uint>(ref value), surface.Scale);
        return value;
    }
}
