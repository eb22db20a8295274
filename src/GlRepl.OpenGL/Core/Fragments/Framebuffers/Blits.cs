namespace GlRepl.OpenGL.Core;

/// <summary>
/// Copying between framebuffers (3.3, section 4.3.3). Of a layered one, only the first layer takes part.
/// </summary>
internal static class Blits
{
    private const int DepthAndStencil = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;

    /// <summary>
    /// Copies a rectangle of the read framebuffer to one of the draw framebuffer, stretching or flipping it to fit, and
    /// resolving samples. The corners are not a position and a size. Only the scissor box applies.
    /// </summary>
    [Command(Rule.Immediate | Rule.Draws, Alias = "EXT")]
    [Raises(GL_INVALID_VALUE, "mask has a bit that names no buffer")]
    [Raises(GL_INVALID_OPERATION, "the formats, the samples or the filter do not suit each other")]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, "a framebuffer object is incomplete")]
    public static void BlitFramebuffer(GlState gl, int srcX0, int srcY0, int srcX1, int srcY1, int dstX0, int dstY0,
        int dstX1, int dstY1, [Bits] int mask, [Of(nameof(Enums.BlitFilter))] int filter)
    {
        (Framebuffer read, Framebuffer draw) = (gl.Framebuffer.Read, gl.Framebuffer.Draw);
        (BlitAxis x, BlitAxis y) = (new(srcX0, srcX1, dstX0, dstX1), new(srcY0, srcY1, dstY0, dstY1));
        if ((mask & ~(GL_COLOR_BUFFER_BIT | DepthAndStencil)) != 0)
        {
            throw GlError.Value($"does not accept {GlNames.Of(mask)} as its mask. It takes GL_COLOR_BUFFER_BIT, "
                + $"GL_DEPTH_BUFFER_BIT and GL_STENCIL_BUFFER_BIT, joined with |.");
        }
        read.RequireComplete("read");
        draw.RequireComplete("draw to");
        RequireSamples(read, draw, x.KeepsSize && y.KeepsSize);
        if (filter == GL_LINEAR && (mask & DepthAndStencil) != 0)
        {
            throw GlError.Operation($"cannot filter depths or stencil values with GL_LINEAR. Give GL_NEAREST.");
        }

        // A buffer that either side lacks is passed over.
        bool copiesColor = (mask & GL_COLOR_BUFFER_BIT) != 0 && read.ReadAttachment is { IsAttached: true };
        Attachment? color = copiesColor ? read.ReadAttachment : null;
        bool copiesDepth = (mask & GL_DEPTH_BUFFER_BIT) != 0 && read.Depth.IsAttached && draw.Depth.IsAttached;
        bool copiesStencil = (mask & GL_STENCIL_BUFFER_BIT) != 0 && read.Stencil.IsAttached && draw.Stencil.IsAttached;
        RequireColors(color, draw, filter);
        RequireDepths(read.Depth, draw.Depth, copiesDepth);
        RequireDepths(read.Stencil, draw.Stencil, copiesStencil);
        if (gl.Queries.SkipsRendering)
        {
            return;
        }
        (x, y) = (x.Times(read.Scale, draw.Scale), y.Times(read.Scale, draw.Scale));
        foreach ((_, Attachment target) in draw.DrawAttachments)
        {
            Copy(color, target);
        }
        Copy(copiesDepth ? read.Depth : null, draw.Depth);
        Copy(copiesStencil ? read.Stencil : null, draw.Stencil);

        void Copy(Attachment? from, Attachment to)
        {
            if (from is not null)
            {
                gl.Renderer.Blit(new Blit(from.Open(gl)[0], to.Open(gl)[0], x, y)
                {
                    Readable = read.Shape.Bounds.Times(read.Scale),
                    Writable = FramebufferState.WritablePixels(gl),
                    IsLinear = filter == GL_LINEAR,
                    ConvertsSrgb = gl.Fragments.EncodesSrgb,
                });
            }
        }
    }

    private static void RequireSamples(Framebuffer read, Framebuffer draw, bool keepsSize)
    {
        (int from, int to) = (read.SampleCount, draw.SampleCount);
        if (from > 0 && to > 0 && from != to)
        {
            throw GlError.Operation($"cannot copy {read.Words}, which has {from} samples, to {draw.Words}, which has "
                + $"{to}. Give them the same number, or go by way of a framebuffer that has none.");
        }
        if ((from > 0 || to > 0) && !keepsSize)
        {
            throw GlError.Operation($"cannot stretch, because {(from > 0 ? read : draw).Words} is multisampled. Make "
                + $"the rectangles the same size, and stretch in a second blit between framebuffers that have no "
                + $"samples.");
        }
    }

    private static void RequireColors(Attachment? source, Framebuffer draw, int filter)
    {
        if (source?.Image is not { } from)
        {
            return;
        }
        foreach ((_, Attachment target) in draw.DrawAttachments)
        {
            AttachedImage to = target.Image!.Value;
            if ((from.Format.IsInteger || to.Format.IsInteger) && from.Format.Kind != to.Format.Kind)
            {
                throw GlError.Operation($"cannot copy {from.FormatName} to {to.FormatName}. Integers go only to "
                    + $"integers, and keep being signed or unsigned. Draw with a shader to convert them.");
            }
            if (from.Format.IsInteger && filter == GL_LINEAR)
            {
                throw GlError.Operation($"cannot filter the integers of {from.FormatName} with GL_LINEAR. Give "
                    + $"GL_NEAREST.");
            }
        }
    }

    private static void RequireDepths(Attachment source, Attachment target, bool isCopied)
    {
        if (isCopied && (source.Image, target.Image) is ({ Format.HasDepth: true } from, { Format.HasDepth: true } to)
            && (from.Format.Kind, from.Format.Bits) != (to.Format.Kind, to.Format.Bits))
        {
            throw GlError.Operation($"cannot copy {from.FormatName} to {to.FormatName}: depth and stencil formats must "
                + $"match. The window's is GL_DEPTH24_STENCIL8.");
        }
    }
}
