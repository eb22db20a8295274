namespace GlRepl.OpenGL.Debugging;

/// <summary>alpha-ignored and depth-not-cleared.</summary>
internal sealed class FragmentNotes(Explainer explainer)
{
    private bool hasUsedAlpha, hasEnabledBlending, holdsDepths;
    private SourceLocation? colorOnlyClear;

    /// <summary>Red, green or blue of the window: what can be seen.</summary>
    public static bool WritesColor(GlState gl) =>
        DrawsToPicture(gl) && gl.Fragments.ColorWrites.AsVector3() != Vector3.Zero;

    /// <summary>Whether a clear with this mask replaces the whole picture.</summary>
    public static bool WipesPicture(GlState gl, int mask) =>
        (mask & GL_COLOR_BUFFER_BIT) != 0 && DrawsToPicture(gl) && gl.Fragments.ColorWrites.AsVector3() == Vector3.One
        && FramebufferState.WritableArea(gl) == gl.Framebuffer.Bounds;

    /// <summary>The first of the window's buffers that is drawn to.</summary>
    public static Surface WindowTarget(GlState gl) =>
        gl.Framebuffer.Window.DrawModes[0] is GL_BACK or GL_BACK_LEFT ? gl.Framebuffer.Back ?? gl.Framebuffer.Front
        : gl.Framebuffer.Front;

    [Watch(Moment.After, "Enable")]
    public static void Enabled(Explainer explainer, int cap) =>
        explainer.Fragments.hasEnabledBlending |= cap == GL_BLEND;

    /// <summary>Depths that are copied in are meant to be there.</summary>
    [Watch(Moment.After, "BlitFramebuffer")]
    public static void Blitted(Explainer explainer, int mask)
    {
        if ((mask & GL_DEPTH_BUFFER_BIT) != 0 && explainer.State.Framebuffer.DrawsToWindow)
        {
            (explainer.Fragments.holdsDepths, explainer.Fragments.colorOnlyClear) = (false, null);
        }
    }

    public void Cleared(int mask)
    {
        GlState gl = explainer.State;
        if (!gl.Framebuffer.DrawsToWindow)
        {
            return;
        }
        if ((mask & GL_DEPTH_BUFFER_BIT) != 0 && gl.Fragments.WritesDepth)
        {
            (holdsDepths, colorOnlyClear) = (false, null);
        }
        else if (holdsDepths && (mask & GL_DEPTH_BUFFER_BIT) != 0)
        {
            explainer.WarnAt(explainer.Here, WarningIds.DepthNotCleared,
                $"Clear leaves the depth buffer as it is, because DepthMask(GL_FALSE) is still in force, so what was "
                + $"drawn before goes on hiding things. Call DepthMask(GL_TRUE) before Clear.");
        }
        else if (holdsDepths && WipesPicture(gl, mask))
        {
            colorOnlyClear = explainer.Here;
        }
    }

    public void Drawn(DrawCall call, bool isExamined)
    {
        GlState gl = explainer.State;
        FragmentState state = gl.Fragments;
        if (state.TestsDepth && (!holdsDepths || colorOnlyClear is not null) && state.WritesDepth && WritesColor(gl))
        {
            // Passes that use the old depths on purpose test for GL_EQUAL or GL_LEQUAL, or do not write.
            if (colorOnlyClear is { } clear && state.DepthFunction == GL_LESS)
            {
                explainer.WarnAt(clear, WarningIds.DepthNotCleared,
                    $"Clear wipes the colours but not the depths, so what was drawn before, though unseen, hides what "
                    + $"is drawn next. Call Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT).");
            }
            (holdsDepths, colorOnlyClear) = (true, null);
        }
        if (hasUsedAlpha)
        {
            return;
        }
        bool hasFactors =
            state.Blending is not { SourceColor: GL_ONE, DestinationColor: GL_ZERO, ColorEquation: GL_FUNC_ADD };
        if (state.TestsAlpha || (state.Blending.Buffers != 0 && hasFactors))
        {
            hasUsedAlpha = true;
            explainer.Acquit(WarningIds.AlphaIgnored);
        }
        else if (isExamined && (state.Blends || hasFactors) && WritesColor(gl) && gl.Programs.Linked is null
            && AlphaOf(gl, call) is var alpha and < 1 && explainer.MaySuspect(WarningIds.AlphaIgnored))
        {
            // Who has turned blending on and off again may be drawing numbers as colours.
            if (hasEnabledBlending && !state.Blends)
            {
                explainer.Log.Doubted.Add(WarningIds.AlphaIgnored);
                return;
            }
            string cause = state.Blends
                ? "GL_BLEND is on, but the initial BlendFunc(GL_ONE, GL_ZERO) only replaces. Call "
                + "BlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)"
                : "BlendFunc was set, but blending is off. Call Enable(GL_BLEND)";
            explainer.Suspect(WarningIds.AlphaIgnored, 0,
                $"This draw has an alpha of {Words.Number(alpha)} and still comes out opaque: {cause}.");
        }
    }

    private static bool DrawsToPicture(GlState gl) =>
        gl.Framebuffer.DrawsToWindow && gl.Framebuffer.Draw.DrawModes[0] != GL_NONE;

    public static float AlphaOf(GlState gl, DrawCall call) =>
        call.Read(gl.Lighting is { Enabled: true, UsesColorMaterial: false }
            ? VertexAttribute.FrontMaterial + MaterialPart.Diffuse : VertexAttribute.Color, 0).W;
}
