namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// nothing-drawn. Draws are counted only until one of them shows, which is nearly always the first; from then on this
/// costs nothing.
/// </summary>
internal sealed class PictureNotes(Explainer explainer)
{
    // So many draws are looked at one by one. After that, only when their number has doubled.
    private const int DrawsExamined = 64;

    private readonly DrawStatistics statistics = new();
    private Loss? loss;
    private SourceLocation lossPlace, firstShown;
    private SourceLocation? wipe;
    private long draws;
    private int wipes;
    private bool isShown, isSettled, isUnswapped, isInBack, hasPrepared, isRoutineLost;

    /// <summary>For a host that has one buffer, but shows it only when the program says that it swaps.</summary>
    public bool ExpectsSwap { get; set; }

    public bool IsCounting => !isShown && !isSettled;

    /// <summary>What goes into a framebuffer object is not meant to show yet.</summary>
    private bool IsCountingThis => IsCounting && explainer.State.Framebuffer.DrawsToWindow;

    /// <summary>What was read back, or shown in between, has served its purpose even if it is cleared away.</summary>
    [Watch(Moment.Before, "ReadPixels", "CopyPixels", "CopyTexImage1D", "CopyTexImage2D", "CopyTexSubImage1D",
        "CopyTexSubImage2D", "CopyTexSubImage3D", "Accum")]
    public static void Read(Explainer explainer, int format = GL_RGBA)
    {
        PictureNotes notes = explainer.Picture;
        notes.Used();
        notes.isUnswapped = false;
        notes.isSettled |= notes.hasPrepared
            || (notes.loss?.Stage == Stage.Color && format is GL_DEPTH_COMPONENT or GL_STENCIL_INDEX or GL_ALPHA);
    }

    /// <summary>A blit may read the window, or put a picture there that no draw made.</summary>
    [Watch(Moment.After, "BlitFramebuffer")]
    public static void Blitted(Explainer explainer)
    {
        if (explainer.State.Framebuffer is { DrawsToWindow: true } or { Read.IsWindow: true })
        {
            (explainer.Picture.isSettled, explainer.Picture.isUnswapped) = (true, false);
        }
    }

    [Watch(Moment.After, "Flush", "Finish")]
    public static void Flushed(Explainer explainer) => explainer.Picture.Used();

    [Watch(Moment.After, "Bitmap", "DrawPixels", "CopyPixels")]
    public static void ImageTried(Explainer explainer, int width)
    {
        PictureNotes notes = explainer.Picture;
        if (notes.IsCountingThis && width > 0 && !explainer.State.RasterPosition.IsValid
            && explainer.State.RenderModes.IsRendering)
        {
            notes.draws++;
            notes.Keep(new Loss(Stage.Clipping,
                $"{Words.Draw(explainer.State, null)} draws at the raster position, and that is invalid, because the "
                + $"point given to RasterPos lay outside the view. Give RasterPos a point inside it, or use "
                + $"WindowPos2i(x, y), which takes pixels and is always valid."));
        }
    }

    public void Used()
    {
        Catch();
        isSettled |= isShown;
    }

    public void Swapped()
    {
        Used();
        isUnswapped = false;
    }

    /// <summary>Stops looking until the next line.</summary>
    public void Settle() => isSettled = true;

    public void Reset()
    {
        (loss, wipe, draws, wipes, isShown, isSettled, isUnswapped, hasPrepared) =
            (null, null, 0, 0, false, false, false, false);
        statistics.Reset();
    }

    public void Draw(DrawCall call)
    {
        GlState gl = explainer.State;
        if (!IsCountingThis)
        {
            gl.Pipeline.Render(call);
            return;
        }
        gl.Renderer.Statistics = statistics;
        try
        {
            gl.Pipeline.Render(call);
        }
        finally
        {
            gl.Renderer.Statistics = null;
        }
        if (IsDue() && !Catch() && draws <= DrawsExamined)
        {
            Note(DrawVerdict.Of(gl, call, statistics));
        }
    }

    public void DrawImage(in ImageRect image, ReadOnlySpan<uint> pixels)
    {
        GlState gl = explainer.State;
        bool isCounted = IsCountingThis;
        gl.Renderer.Statistics = isCounted ? statistics : null;
        try
        {
            gl.Pipeline.RenderImage(image, pixels);
        }
        finally
        {
            gl.Renderer.Statistics = null;
        }
        if (isCounted && IsDue() && !Catch() && draws <= DrawsExamined)
        {
            Note(DrawVerdict.Of(gl, image, statistics));
        }
    }

    public void Cleared(int mask)
    {
        if (isSettled || !FragmentNotes.WipesPicture(explainer.State, mask))
        {
            return;
        }
        if (Catch())
        {
            // Drawing and clearing by turns is an animation of the script's own making.
            (wipe, loss, draws, isShown, isUnswapped, isSettled) = (explainer.Here, null, 0, false, false, ++wipes > 1);
            statistics.Reset();
        }
    }

    /// <param name="isFinal">False for a typed line, whose draw may prepare for the next line's.</param>
    public void Judge(bool isFinal)
    {
        Catch();
        if (isUnswapped && (isInBack || ExpectsSwap) && isFinal)
        {
            explainer.WarnAt(firstShown, WarningIds.NothingDrawn,
                $"{(isInBack && !ExpectsSwap ? "Nothing shows" : "With real GLUT nothing would show")}, because the "
                + $"window is double-buffered and this draw went to the back buffer, which was never swapped to the "
                + $"front. Call glutSwapBuffers() when the picture is finished.");
        }
        else if (!IsCounting || (loss?.Stage == Stage.Color && explainer.Log.HasGivenLately(WarningIds.ColorRange)))
        {
            return;
        }
        else if (loss is not null && (isFinal || !(loss.IsPreparation && hasPrepared)))
        {
            explainer.WarnAt(lossPlace, WarningIds.NothingDrawn,
                $"{(draws > 1 && !isRoutineLost ? $"None of the {draws} draws left a visible pixel. " : "")}"
                + $"{loss.Message}");
        }
        else if (loss is null && wipe is { } place)
        {
            explainer.WarnAt(place, WarningIds.NothingDrawn,
                $"Clear wiped out what had been drawn, and nothing was drawn after it. Clear first, then draw.");
        }
    }

    private static int TestOf(Stage stage) => stage switch
    {
        Stage.Culling => GL_CULL_FACE,
        Stage.Scissor => GL_SCISSOR_TEST,
        Stage.Alpha => GL_ALPHA_TEST,
        Stage.Stencil => GL_STENCIL_TEST,
        Stage.Depth => GL_DEPTH_TEST,
        _ => 0,
    };

    private bool IsDue()
    {
        // What a query counts or feedback captures is the result, and a draw that is dropped was meant to be.
        GlState gl = explainer.State;
        isSettled |= gl.Queries.Active is not null || gl.Buffers.Capture.IsActive || gl.Rasterization.Discards
            || gl.Queries.SkipsRendering || !explainer.Log.IsOn(WarningIds.NothingDrawn);
        return (++draws <= DrawsExamined || BitOperations.IsPow2(draws)) && !isSettled;
    }

    /// <summary>Catches up with the waiting draws, and says whether anything shows.</summary>
    private bool Catch()
    {
        if (IsCounting && draws > 0)
        {
            explainer.State.Renderer.Flush();
            if (statistics.Fragments.ChangedColor > 0)
            {
                Show();
            }
        }
        return isShown;
    }

    private void Show() => (isShown, isUnswapped, firstShown, isInBack) = (true, true, explainer.Here,
        explainer.State.Framebuffer.Draw.DrawModes[0] is GL_BACK or GL_BACK_LEFT);

    private void Note(Loss? verdict)
    {
        if (verdict is null)
        {
            Show();
        }
        else
        {
            Keep(verdict);
        }
        statistics.Reset();
    }

    /// <summary>The draw that came furthest tells most: the far side of a solid is always culled.</summary>
    private void Keep(Loss verdict)
    {
        // The hidden faces of a solid that fills the depth or stencil buffer are part of that work.
        FragmentState state = explainer.State.Fragments;
        hasPrepared |= verdict.IsPreparation;
        verdict = verdict with
        {
            IsPreparation = verdict.IsPreparation || !FragmentNotes.WritesColor(explainer.State)
                || state.Stencil is { IsOn: true, Front.OnFail: not GL_KEEP },
        };
        if (loss is null || (loss.IsPreparation && !verdict.IsPreparation)
            || (verdict.IsPreparation == loss.IsPreparation && verdict.Stage > loss.Stage))
        {
            // To the user a cube is one draw, however many GLUT makes of it.
            isRoutineLost = explainer.Routine is not null;
            uint list = explainer.State.Lists.Running;
            string switched = explainer.Switches.Sentence(TestOf(verdict.Stage), explainer.Here);
            verdict = verdict with { Message = verdict.Message + switched };
            (loss, lossPlace) = (list == 0 ? verdict
                : verdict with { Message = $"{verdict.Message} The call is in display list {list}." }, explainer.Here);
        }
    }
}
