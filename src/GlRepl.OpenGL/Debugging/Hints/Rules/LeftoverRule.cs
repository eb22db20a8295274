namespace GlRepl.OpenGL.Debugging;

/// <summary>state-left-over: a setting that was made for one thing, and is still in force for another.</summary>
internal sealed class LeftoverRule(Review review) : HintRule(review)
{
    private (SourceLocation Place, Origin Cause)? scissoredClear, maskedClear;
    private (int Value, Origin Origin) rowLength;
    private long lastDraw, lastPlainDraw, lastImage;

    private bool IsScissored => FramebufferState.WritableArea(Gl) != Gl.Framebuffer.Bounds;

    private bool IsMasked => Gl.Fragments.ColorWrites.AsVector3() != Vector3.One;

    public override void Called(RecordedCall call)
    {
        if (call is { Command: CommandId.Clear, Arguments: [int mask] } && (mask & GL_COLOR_BUFFER_BIT) != 0)
        {
            Cleared(call);
        }
        else if (call.Is("PixelStore") && call.Arguments is [GL_UNPACK_ROW_LENGTH, IConvertible value])
        {
            rowLength = ((int)value.ToDouble(null), Origins.LastCall(call.Command));
        }
        else if (call.Command == CommandId.PopClientAttrib)
        {
            rowLength = default;
        }
        else if (call.Command switch
        {
            CommandId.DrawPixels => call.Arguments[0],
            CommandId.TexImage2D => call.Arguments[3],
            CommandId.TexSubImage2D => call.Arguments[4],
            _ => null,
        } is int width)
        {
            CheckRows(call, width);
        }
    }

    public override void Drawn(ReviewedDraw draw)
    {
        if (!FragmentNotes.WritesColor(Gl))
        {
            return;
        }

        // A clear of one part is meant if the draws keep to that part.
        if (scissoredClear is var (scissored, box) && !IsScissored)
        {
            Review.HintAt(scissored, HintIds.StateLeftOver, Odds.High,
                $"Clear keeps to the scissor box of an earlier draw, so the rest of the old picture stays.",
                $"Call Disable(GL_SCISSOR_TEST) before Clear.", box);
        }
        if (maskedClear is var (masked, mask) && !IsMasked)
        {
            Review.HintAt(masked, HintIds.StateLeftOver, Odds.High,
                $"Clear keeps to the colour mask of an earlier draw, so some channels of the old picture stay.",
                $"Call ColorMask(true, true, true, true) before Clear.", mask);
        }
        (scissoredClear, maskedClear) = (null, null);
        bool isTextured = draw.IsClassic && SampledTexture.Of(Gl) is not null;
        if (isTextured && draw.Call.Corners == 3 && Gl.Rasterization.FrontMode != GL_FILL
            && Origins.Of(GL_POLYGON_MODE) is { IsKnown: true } mode && mode.Number < lastPlainDraw)
        {
            Review.Hint(HintIds.StateLeftOver, Odds.Good,
                $"{draw.Name} is textured, but only its outline is drawn, as that of an earlier draw was.",
                $"Call PolygonMode(GL_FRONT_AND_BACK, GL_FILL) before it.", mode);
        }
        lastDraw = Origins.Now.Number;
        lastPlainDraw = isTextured ? lastPlainDraw : lastDraw;
    }

    private void Cleared(RecordedCall call)
    {
        (Origin box, Origin mask) = (Origins.Of(GL_SCISSOR_TEST, GL_SCISSOR_BOX), Origins.Of(GL_COLOR_WRITEMASK));
        long used = Math.Max(lastDraw, Review.FrameStart);
        bool isWindow = Gl.Framebuffer.DrawsToWindow;
        scissoredClear = isWindow && IsScissored && box.Number <= used ? (call.Location, box) : null;
        maskedClear = isWindow && IsMasked && mask.Number <= used ? (call.Location, mask) : null;
    }

    private void CheckRows(RecordedCall call, int width)
    {
        (int length, Origin origin) = rowLength;
        if (length != 0 && length != width && origin.Number < lastImage && call.Command != CommandId.TexSubImage2D)
        {
            Review.Hint(HintIds.StateLeftOver, Odds.Good,
                $"{call.Name} takes rows of {width} pixels, but steps {length} from one to the next, as an earlier "
                + $"image did.", $"Call PixelStorei(GL_UNPACK_ROW_LENGTH, 0) before it.", origin);
        }
        else if (width > 0 && (length == 3 * width || length == 4 * width) && call.Command != CommandId.TexSubImage2D)
        {
            Review.Hint(WarningIds.RowAlignment, Odds.Fair,
                $"The row length, {length}, is {length / width} times the width of {call.Name}, as if it were bytes.",
                $"GL_UNPACK_ROW_LENGTH counts pixels: pass {width}, or 0.", origin);
        }
        lastImage = Origins.LastCall(call.Command).Number;
    }
}
