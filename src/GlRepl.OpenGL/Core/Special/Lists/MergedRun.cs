namespace GlRepl.OpenGL.Core;

/// <summary>
/// Begin and End pairs of one mode that follow one another in a list, as one indexed draw. The list keeps its calls
/// too, for whenever the difference could show.
/// </summary>
internal sealed unsafe class MergedRun
{
    // These bound the memory that making a run takes.
    private const int EnoughVertices = 1 << 16, LongestPair = 1 << 20;

    /// <summary>Those that merged commands set.</summary>
    private const long Attributes = ((1L << (int)VertexAttribute.Generic) - 1)
        | ((1L << (int)VertexAttribute.Count) - (1L << (int)VertexAttribute.FrontMaterial));
    private const long PositionBit = 1 << (int)VertexAttribute.Position;

    /// <summary>Stands for a value that the run takes from before it: a NaN that no arithmetic gives.</summary>
    private static readonly Vector4 Unset = new(BitConverter.Int32BitsToSingle(0x7FD5_A5A5));

    private readonly Vector4[] finalValues = [];
    private readonly CapturedDraw? draw;
    private readonly long given;

    /// <summary>Reads as many pairs as can be merged, with the calls that set their vertices' values.</summary>
    /// <param name="rehearsal">A spare state to run the calls on, so that what each does is written once.</param>
    [MethodImpl(Jit.Hot)]
    public MergedRun(CallBuffer list, CallReader calls, GlState rehearsal, GatheredDraws gathered)
    {
        Array.Fill(rehearsal.Current, Unset);
        int mode = 0, vertices = 0;
        while (vertices < EnoughVertices && Rehearse(ref calls, rehearsal) is { } pair && IsMergeable(pair))
        {
            if (vertices == 0)
            {
                (mode, given) = (rehearsal.Immediate.Mode, Given(pair, atFirstVertex: false));
                finalValues = new Vector4[BitOperations.Log2((ulong)given) + 1];
                gathered.Start(pair.Topology, given);
            }
            else if (rehearsal.Immediate.Mode != mode || Given(pair, atFirstVertex: false) != given)
            {
                break;
            }
            gathered.Add(pair);
            rehearsal.Current.AsSpan(0, finalValues.Length).CopyTo(finalValues);
            (vertices, End) = (gathered.Joined.Count, list.PositionOf(calls));
        }
        (draw, End) = vertices == 0 ? (null, list.PositionOf(calls)) : (new CapturedDraw(mode, gathered.Joined), End);
    }

    /// <summary>After its last End; or, if nothing could be merged, after the calls that were tried.</summary>
    public CallPosition End { get; }

    /// <summary>The list's next run, once that has been met.</summary>
    public MergedRun? Next;

    /// <summary>A shader can number vertices, ColorMaterial overrules Material, and each pair has its errors.</summary>
    [MethodImpl(Jit.Inline)]
    public bool CanStandForItsCalls(GlState gl) => draw is not null && !gl.Immediate.IsOpen
        && gl.Programs.InUse is null && gl.RenderModes.IsRendering && (gl.Lighting.FollowsColor & given) == 0
        && IsDrawable(gl);

    [MethodImpl(Jit.Hot)]
    public void Draw(GlState gl)
    {
        for (long left = given & ~PositionBit; left != 0; left &= left - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(left);
            gl.Current[attribute] = finalValues[attribute];
        }
        if ((given >> (int)VertexAttribute.Color & 1) != 0)
        {
            gl.Lighting.FollowColor();
        }
        CapturedDraw.DrawCaptured(gl, draw!);
    }

    [MethodImpl(Jit.Hot)]
    private static bool IsDrawable(GlState gl)
    {
        try
        {
            FramebufferState.RequireDrawable(gl);
            return true;
        }
        catch (GlError)
        {
            return false;
        }
    }

    /// <summary>Leftover vertices are a mistake, whose warning needs the pair by itself.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsMergeable(DrawCall pair) => pair.Count <= LongestPair && pair.Topology.IsWhole(pair.Count)
        && Given(pair, atFirstVertex: true) == Given(pair, atFirstVertex: false);

    /// <summary>Runs calls up to an End, and gives its draw; null if another command or an error comes first.</summary>
    [MethodImpl(Jit.Hot)]
    private static DrawCall? Rehearse(ref CallReader calls, GlState rehearsal)
    {
        rehearsal.Immediate.Abandon();
        try
        {
            while (!calls.IsDone && (Replay.IsMerged(calls.Next) || IsMaterialOfVertex(calls, rehearsal)))
            {
                Replay.Next(rehearsal, ref calls);
            }
        }
        catch (GlError)
        {
            return null;
        }
        if (calls.IsDone || calls.Next != CommandId.End || !rehearsal.Immediate.IsOpen)
        {
            return null;
        }
        calls.Read<CommandId>();
        return rehearsal.Immediate.ToDraw(rehearsal);
    }

    /// <summary>Between pairs a new material ends the run, which costs less than an array of materials.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsMaterialOfVertex(CallReader calls, GlState rehearsal)
    {
        if (calls.Read<CommandId>() is not (CommandId.Materialf or CommandId.Materialfv) || !rehearsal.Immediate.IsOpen)
        {
            return false;
        }
        (_, int property) = (calls.Read<int>(), calls.Read<int>());
        return property != GL_COLOR_INDEXES;
    }

    /// <summary>One bit for each attribute that the run has set by a pair's first vertex, or by its End.</summary>
    [MethodImpl(Jit.Hot)]
    private static long Given(DrawCall pair, bool atFirstVertex)
    {
        long given = PositionBit;
        for (long left = Attributes & ~PositionBit; left != 0; left &= left - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(left);
            Vector4 value = atFirstVertex && pair.IsStreamed((VertexAttribute)attribute)
                ? *(Vector4*)pair.Sources[attribute].Data
                : pair.Constants[attribute];
            given |= GatheredDraws.AreSame(value, Unset) ? 0 : 1L << attribute;
        }
        return given;
    }
}
