namespace GlRepl.OpenGL.Core;

/// <summary>Drawing from arrays (section 2.8).</summary>
internal static class DrawCommands
{
    public const Rule Rules = Rule.Expanded | Rule.KeepsPipeline | Rule.ReadsArrays | Rule.Draws;

    // No list holds these, so they are refused at once and not when it runs.
    private const Rule Instanced = (Rules & ~Rule.Expanded) | Rule.NotRecorded;

    /// <summary>Draws count vertices of the enabled arrays in order, starting with number first.</summary>
    [Command(Rules, Alias = "EXT")]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void DrawArrays(GlState gl, [Of(nameof(Enums.Primitive))] int mode, [NonNegative] int first,
        [NonNegative] int count)
    {
        DrawRules.CheckArrays(gl, mode);
        Draw(gl, mode, Checked(gl, new IndexList(first, count)));
    }

    /// <summary>Draws the vertices of the enabled arrays that count indices name. Indices count from 0.</summary>
    [Command(Rules)]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void DrawElements(GlState gl, [Of(nameof(Enums.Primitive))] int mode,
        [NonNegative] int count, [Of(nameof(Enums.IndexType))] int type, GlPointer indices) =>
        DrawElementsBaseVertex(gl, mode, count, type, indices, 0);

    /// <summary>
    /// DrawElements, with basevertex added to each index, so that meshes can share one set of buffers.
    /// </summary>
    [Command(Rules)]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void DrawElementsBaseVertex(GlState gl, [Of(nameof(Enums.Primitive))] int mode,
        [NonNegative] int count, [Of(nameof(Enums.IndexType))] int type, GlPointer indices, int basevertex)
    {
        DrawRules.CheckArrays(gl, mode);
        Draw(gl, mode, Checked(gl, new IndexList(gl, count, type, indices, basevertex)));
    }

    /// <summary>DrawElements, with a promise that every index is from start to end.</summary>
    [Command(Rules, Alias = "EXT")]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    [Raises(GL_INVALID_VALUE, "end is less than start")]
    public static void DrawRangeElements(
        GlState gl, [Of(nameof(Enums.Primitive))] int mode, uint start, uint end, [NonNegative] int count,
        [Of(nameof(Enums.IndexType))] int type, GlPointer indices) =>
        DrawRangeElementsBaseVertex(gl, mode, start, end, count, type, indices, 0);

    /// <summary>
    /// DrawElementsBaseVertex, with a promise that every index, before the base, is from start to end.
    /// </summary>
    [Command(Rules)]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    [Raises(GL_INVALID_VALUE, "end is less than start")]
    public static void DrawRangeElementsBaseVertex(
        GlState gl, [Of(nameof(Enums.Primitive))] int mode, uint start, uint end, [NonNegative] int count,
        [Of(nameof(Enums.IndexType))] int type, GlPointer indices, int basevertex)
    {
        if (end < start)
        {
            throw GlError.Value($"needs end to be start or more, but start is {start} and end is {end}.");
        }
        DrawElementsBaseVertex(gl, mode, count, type, indices, basevertex);
    }

    /// <summary>
    /// DrawArrays, instancecount times. The copies differ by gl_InstanceID, and by arrays that have a divisor.
    /// </summary>
    [Command(Instanced, Alias = "ARB EXT")]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, $"{DrawRules.ModeUnfit}, or a list is open")]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void DrawArraysInstanced(GlState gl, [Of(nameof(Enums.Primitive))] int mode, [NonNegative] int first,
        [NonNegative] int count, [NonNegative] int instancecount)
    {
        DrawRules.CheckInstanced(gl, mode);
        Draw(gl, mode, Checked(gl, new IndexList(first, count) { Instances = instancecount }));
    }

    /// <summary>
    /// DrawElements, instancecount times. The copies differ by gl_InstanceID, and by arrays that have a divisor.
    /// </summary>
    [Command(Instanced, Alias = "ARB EXT")]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, $"{DrawRules.ModeUnfit}, or a list is open")]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void DrawElementsInstanced(GlState gl, [Of(nameof(Enums.Primitive))] int mode,
        [NonNegative] int count, [Of(nameof(Enums.IndexType))] int type, GlPointer indices,
        [NonNegative] int instancecount) =>
        DrawElementsInstancedBaseVertex(gl, mode, count, type, indices, instancecount, 0);

    /// <summary>DrawElementsInstanced, with basevertex added to each index.</summary>
    [Command(Instanced)]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, $"{DrawRules.ModeUnfit}, or a list is open")]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void DrawElementsInstancedBaseVertex(GlState gl, [Of(nameof(Enums.Primitive))] int mode,
        [NonNegative] int count, [Of(nameof(Enums.IndexType))] int type, GlPointer indices,
        [NonNegative] int instancecount, int basevertex)
    {
        DrawRules.CheckInstanced(gl, mode);
        Draw(gl, mode, Checked(gl, new IndexList(gl, count, type, indices, basevertex) { Instances = instancecount }));
    }

    /// <summary>DrawArrays for each of several runs of vertices.</summary>
    [Command(Rules, Alias = "EXT", Element = "i")]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    [Raises(GL_INVALID_VALUE, "a first or a count is negative")]
    public static void MultiDrawArrays(GlState gl, [Of(nameof(Enums.Primitive))] int mode, Numbers first,
        Numbers count, [NonNegative] int drawcount)
    {
        first.Require(drawcount);
        count.Require(drawcount);
        DrawRules.CheckArrays(gl, mode);

        // One bad run must keep all from being drawn, so the first pass only checks.
        for (int i = 0; i < 2L * drawcount; i++)
        {
            IndexList run = Checked(gl, new IndexList(NonNegative(first, i % drawcount, nameof(first)),
                NonNegative(count, i % drawcount, nameof(count))));
            if (i >= drawcount)
            {
                Draw(gl, mode, run);
            }
        }
    }

    /// <summary>DrawElements for each of several index arrays, or offsets into the bound element buffer.</summary>
    [Command(Rules, Alias = "EXT", Element = "i")]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    [Raises(GL_INVALID_VALUE, "a count is negative")]
    public static void MultiDrawElements(
        GlState gl, [Of(nameof(Enums.Primitive))] int mode, Numbers count, [Of(nameof(Enums.IndexType))] int type,
        PointerList indices, [NonNegative] int drawcount) =>
        DrawMany(gl, mode, count, type, indices, drawcount, Numbers.One(0, NumberType.Int));

    /// <summary>MultiDrawElements, with a base vertex for each of its draws.</summary>
    [Command(Rules, Element = "i")]
    [Raises(GL_INVALID_OPERATION, When.ArraysUnusable)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    [Raises(GL_INVALID_VALUE, "a count is negative")]
    public static void MultiDrawElementsBaseVertex(
        GlState gl, [Of(nameof(Enums.Primitive))] int mode, Numbers count, [Of(nameof(Enums.IndexType))] int type,
        PointerList indices, [NonNegative] int drawcount, Numbers basevertex) =>
        DrawMany(gl, mode, count, type, indices, drawcount, basevertex.Require(drawcount));

    private static void DrawMany(GlState gl, int mode, in Numbers count, int type, PointerList indices, int draws,
        in Numbers bases)
    {
        count.Require(draws);
        DrawRules.CheckArrays(gl, mode);
        for (long pass = 0; pass < 2L * draws; pass++)
        {
            int i = (int)(pass % draws);
            int length = NonNegative(count, i, nameof(count));
            IndexList list = Checked(gl, new IndexList(gl, length, type, indices[i], (int)bases[i]));
            if (pass >= draws)
            {
                Draw(gl, mode, list);
            }
        }
    }

    private static int NonNegative(in Numbers values, int index, string name) =>
        (int)values[index] is var value and >= 0 ? value : throw GlError.Negative($"{name}[{index}]", values[index]);

    private static IndexList Checked(GlState gl, in IndexList indices)
    {
        gl.Buffers.Capture.RequireApart(gl, indices.Data);
        ArrayBinder.Validate(gl, indices);
        return indices;
    }

    /// <summary>A vertex shader can do without any array, by gl_VertexID.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Draw(GlState gl, int mode, in IndexList indices)
    {
        if (gl.Lists.Open is not null)
        {
            Dispatch.DrawCaptured(gl, new CapturedDraw(gl, mode, indices));
        }
        else if (indices.ReadsAny && (gl.Arrays[gl.Arrays.Positions].Enabled || gl.Programs.Linked?.Vertex is not null))
        {
            gl.ArrayBinder.Draw(gl, mode, indices);
        }
    }
}
