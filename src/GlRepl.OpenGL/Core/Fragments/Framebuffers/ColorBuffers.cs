namespace GlRepl.OpenGL.Core;

/// <summary>
/// Which colour buffers are drawn to and read from (sections 4.2.1 and 4.3.2). Each framebuffer has its own.
/// </summary>
internal static class ColorBuffers
{
    private const string NoSuchBuffer = "the framebuffer has no such buffer";

    /// <summary>Chooses the colour buffers that drawing and clearing change.</summary>
    [Command]
    [Raises(GL_INVALID_OPERATION, NoSuchBuffer)]
    public static void DrawBuffer(GlState gl, [Of(nameof(Enums.ColorBuffer))] int buf)
    {
        RequireExisting(gl, gl.Framebuffer.Draw, buf);
        Array.Clear(gl.Framebuffer.Draw.DrawModes);
        gl.Framebuffer.Draw.DrawModes[0] = buf;
    }

    /// <summary>
    /// Chooses the colour buffer, such as GL_COLOR_ATTACHMENT1, that each of a fragment shader's first n outputs goes
    /// to.
    /// </summary>
    [Command(Alias = "ARB", Element = "ui")]
    [Raises(GL_INVALID_ENUM, "a constant names no single colour buffer")]
    [Raises(GL_INVALID_VALUE, "n is over 8")]
    [Raises(GL_INVALID_OPERATION, $"{NoSuchBuffer}, or one is named twice")]
    public static void DrawBuffers(GlState gl, [NonNegative] int n, [Length(nameof(CountOf))] Numbers bufs)
    {
        if (n > TargetSet.MaxColors)
        {
            throw GlError.Value($"takes at most {TargetSet.MaxColors} buffers, not {n}.");
        }
        bufs.Require(n);
        Framebuffer framebuffer = gl.Framebuffer.Draw;
        Span<int> modes = stackalloc int[TargetSet.MaxColors];
        modes.Clear();
        for (int i = 0, used = 0; i < n; i++)
        {
            int mode = modes[i] = (int)bufs.ReadName(i);
            Enums.ColorBuffer.Require(mode, "a buffer");
            if (mode is >= GL_FRONT and <= GL_FRONT_AND_BACK)
            {
                throw GlError.Enum($"does not accept {GlNames.Of(mode)}, which may stand for several buffers. Name "
                    + $"one, such as GL_BACK_LEFT or GL_COLOR_ATTACHMENT0.");
            }
            RequireExisting(gl, framebuffer, mode);
            if ((used & framebuffer.ColorsOf(mode)) != 0)
            {
                throw GlError.Operation($"was given {GlNames.Of(mode)} twice. A buffer can take only one output.");
            }
            used |= framebuffer.ColorsOf(mode);
        }
        modes.CopyTo(framebuffer.DrawModes);
    }

    /// <summary>Chooses the colour buffer that ReadPixels, BlitFramebuffer and the copy commands read.</summary>
    [Command(Rule.KeepsPipeline)]
    [Raises(GL_INVALID_OPERATION, NoSuchBuffer)]
    public static void ReadBuffer(GlState gl, [Of(nameof(Enums.ColorBuffer))] int src)
    {
        RequireExisting(gl, gl.Framebuffer.Read, src);
        gl.Framebuffer.Read.ReadMode = src;
    }

    public static long CountOf(int n) => n > TargetSet.MaxColors ? 0 : n;

    public static void Describe(StateTable<GlState> table)
    {
        table.Constant(GL_MAX_DRAW_BUFFERS, TargetSet.MaxColors).SavedBy(GL_COLOR_BUFFER_BIT);
        AddMode(table, GL_DRAW_BUFFER, gl => gl.Framebuffer.Draw, framebuffer => ref framebuffer.DrawModes[0]);
        foreach (int name in EnumGroup.Range(GL_DRAW_BUFFER0, TargetSet.MaxColors))
        {
            int buffer = name - GL_DRAW_BUFFER0;
            AddMode(table, name, gl => gl.Framebuffer.Draw, framebuffer => ref framebuffer.DrawModes[buffer]);
        }
        table.SavedBy(GL_PIXEL_MODE_BIT);
        AddMode(table, GL_READ_BUFFER, gl => gl.Framebuffer.Read, framebuffer => ref framebuffer.ReadMode);
    }

    public static int RequireIndex(long index, string parameter) => index is >= 0 and < TargetSet.MaxColors ? (int)index
        : throw GlError.Value($"needs {parameter} to be the number of a draw buffer, 0 to {TargetSet.MaxColors - 1}, "
        + $"not {index}.");

    /// <summary>Section 4.1.7 of 3.3.</summary>
    [MethodImpl(Jit.Hot)]
    public static void RequireOneForTwoSources(GlState gl)
    {
        ref BlendState blending = ref gl.Fragments.Blending;
        ReadOnlySpan<int> further = gl.Framebuffer.Draw.DrawModes.AsSpan(BlendState.MaxDualSourceBuffers);
        if (blending.Buffers != 0 && further.ContainsAnyExcept(GL_NONE) && blending.ToBlending().ReadsSecondSource)
        {
            throw GlError.Operation($"cannot blend with a GL_SRC1 factor while there is more than one draw buffer. "
                + $"Call DrawBuffer with one, or BlendFunc with other factors.");
        }
    }

    /// <summary>EXT_texture_integer.</summary>
    [MethodImpl(Jit.Hot)]
    public static void RequireShaderForIntegers(GlState gl)
    {
        if (gl.Framebuffer.DrawsToWindow || gl.Programs.Linked?.Fragment is not null || gl.IsCore)
        {
            return;
        }
        foreach ((_, Attachment attachment) in gl.Framebuffer.Draw.DrawAttachments)
        {
            if (attachment.Image is { Format.IsInteger: true } image)
            {
                throw GlError.Operation($"cannot draw to the integers of {attachment.Words}, a {image.FormatName}, "
                    + $"with fixed function. Use a fragment shader whose output is an ivec4 or a uvec4.");
            }
        }
    }

    /// <summary>
    /// PopAttrib may meet another framebuffer than PushAttrib did, and then leaves what would not fit it.
    /// </summary>
    private static void AddMode(StateTable<GlState> table, int name, Func<GlState, Framebuffer> owner,
        Field<Framebuffer, int> field)
    {
        table.Custom(name, ValueKind.Enum, 1, (gl, values) => values[0] = field(owner(gl)), (gl, values) =>
        {
            if (values[0] == GL_NONE || owner(gl).ColorsOf((int)values[0]) != 0)
            {
                field(owner(gl)) = (int)values[0];
            }
        });
        table[name].Accepts = Enums.ColorBuffer;
    }

    private static void RequireExisting(GlState gl, Framebuffer framebuffer, int mode)
    {
        bool lacksBack = mode is GL_BACK or GL_BACK_LEFT && gl.Framebuffer is { Back: null, FrontServesAsBack: false };
        if (mode == GL_NONE || (framebuffer.ColorsOf(mode) != 0 && !lacksBack))
        {
            return;
        }
        string reason = !framebuffer.IsWindow
            ? $"{framebuffer.Words} is bound, and has only GL_COLOR_ATTACHMENT0 to {TargetSet.MaxColors - 1}"
            : mode >= GL_COLOR_ATTACHMENT0 ? "the window has no attachments. Bind a framebuffer object first"
            : lacksBack ? "this context is single-buffered, and draws straight to GL_FRONT"
            : "this context has no stereo or auxiliary buffers";
        throw GlError.Operation($"cannot use {GlNames.Of(mode)}: {reason}.");
    }
}
