namespace GlRepl.OpenGL.Core;

/// <summary>Display lists (section 5.4).</summary>
[Copied]
internal sealed partial class DisplayLists
{
    private int listBase, depth, overflows;

    [NotCopied]
    private (GlState Rehearsal, GatheredDraws Gathered)? merging;

    public NameTable<DisplayList> Names { get; } = new();

    /// <summary>The list being compiled. It replaces any list of its name only at EndList.</summary>
    public DisplayList? Open { get; private set; }

    /// <summary>The innermost list that is being called, or 0.</summary>
    public uint Running { get; private set; }

    /// <summary>
    /// Starts recording commands into a list, until EndList. With GL_COMPILE they do not run meanwhile.
    /// </summary>
    [Command(Rule.Immediate)]
    [Raises(GL_INVALID_VALUE, "list is 0")]
    [Raises(GL_INVALID_OPERATION, "a list is already open")]
    public static void NewList(GlState gl, uint list, [Of(nameof(Enums.ListMode))] int mode)
    {
        if (list == 0)
        {
            throw GlError.Value($"cannot make a list named 0. Take a name from GenLists(1).");
        }
        if (gl.Lists.Open is { } open)
        {
            throw GlError.Operation(
                $"was called while list {open.Name} is still open. "
                    + $"Call EndList first; a list can call another, but not define it.");
        }
        gl.Lists.Open = new DisplayList(list, mode == GL_COMPILE_AND_EXECUTE);
        gl.Taps |= Taps.List;
    }

    /// <summary>Finishes the list that NewList started.</summary>
    [Command(Rule.Immediate)]
    [Raises(GL_INVALID_OPERATION, "no list is open")]
    public static void EndList(GlState gl)
    {
        DisplayList open = gl.Lists.Open ?? throw GlError.Operation($"has no list to end. Call NewList first.");
        gl.Lists.Names[open.Name] = open;
        gl.Lists.Open = null;
        gl.Taps &= ~Taps.List;
    }

    /// <summary>Runs a list's commands. A list that does not exist is ignored.</summary>
    [Command(Rule.InBegin | Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_OUT_OF_MEMORY, "a list keeps calling itself and would never finish")]
    public static void CallList(GlState gl, uint list) => gl.Lists.Call(gl, list);

    /// <summary>Runs n lists, whose names are ListBase plus each number in the array.</summary>
    [Command(Rule.InBegin | Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_OUT_OF_MEMORY, "a list keeps calling itself and would never finish")]
    public static void CallLists(GlState gl, [NonNegative] int n, [Of(nameof(Enums.ListNameType))] int type,
        [Captured(nameof(CopyNames))] GlPointer lists)
    {
        int size = NameSize(type), listBase = gl.Lists.listBase;
        RequireNames(n, type, lists);
        for (long i = 0; i < n; i++)
        {
            Span<byte> bytes = lists.Bytes(i * size, size);
            long offset = type <= GL_FLOAT ? (long)Math.Floor(NumberTypes.FromEnum(type).Read(ref bytes[0])) : 0;
            for (int j = 0; j < size && type > GL_FLOAT; j++)
            {
                offset = offset << 8 | bytes[j];
            }
            gl.Lists.Call(gl, (uint)(listBase + offset));
        }
    }

    /// <summary>Sets the number that CallLists adds to each name.</summary>
    [Command(Rule.KeepsPipeline)]
    public static void ListBase(GlState gl, uint @base) => gl.Lists.listBase = (int)@base;

    /// <summary>Makes range empty lists with names in a row, and returns the first name.</summary>
    [Command(Rule.Immediate)]
    [Raises(GL_OUT_OF_MEMORY, When.TooManyNames)]
    public static uint GenLists(GlState gl, [NonNegative] int range) => range == 0 ? 0 : gl.Lists.Names.Reserve(range);

    /// <summary>Deletes range lists with names in a row.</summary>
    [Command(Rule.Immediate)]
    public static void DeleteLists(GlState gl, uint list, [NonNegative] int range) =>
        gl.Lists.Names.RemoveRange(list, range);

    /// <summary>Says whether a list of this name exists.</summary>
    [Command(Rule.Query)]
    public static bool IsList(GlState gl, uint list) => gl.Lists.Names.IsInUse(list);

    public static void Describe(StateTable<GlState> table) => table
        .Derived(GL_LIST_INDEX, ValueKind.Integer, gl => gl.Lists.Open?.Name ?? 0)
        .Derived(GL_LIST_MODE, ValueKind.Enum,
            gl => gl.Lists.Open is not { } open ? 0 : open.Executes ? GL_COMPILE_AND_EXECUTE : GL_COMPILE)
        .SavedBy(GL_LIST_BIT).Integer(GL_LIST_BASE, gl => ref gl.Lists.listBase);

    public static GlPointer CopyNames(GlState gl, int n, int type, GlPointer lists)
    {
        if (n <= 0 || !Enums.ListNameType.Contains(type))
        {
            return default;
        }
        RequireNames(n, type, lists);
        return (long)n * NameSize(type) <= Limits.ListBytes ? lists.Bytes(0, n * NameSize(type)).ToArray()
            : throw GlError.Memory($"has too many names for a display list to hold.");
    }

    /// <summary>
    /// For an error that is found while client data is read: in a list, it is raised when the list runs.
    /// </summary>
    public void RecordOrRaise(GlState gl, CommandId command, Exception exception)
    {
        if (Open is not null && exception is GlError { Code: not GL_OUT_OF_MEMORY } error)
        {
            Dispatch.Fail(gl, new DeferredError(command, error));
        }
        else
        {
            gl.Errors.Raise(gl, command, exception);
        }
    }

    private static int NameSize(int type) =>
        type <= GL_FLOAT ? NumberTypes.FromEnum(type).Size() : type - GL_2_BYTES + 2;

    private static void RequireNames(int n, int type, GlPointer lists)
    {
        if (n > 0 && (!lists.HasData || lists.Length < (long)n * NameSize(type)))
        {
            throw GlError.Overrun(
                $"needs {n} names of {GlNames.Of(type)}, {(long)n * NameSize(type)} bytes, but was given {lists}.");
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Call(GlState gl, uint name)
    {
        overflows = depth == 0 ? 0 : overflows;
        if (Names[name] is not { } list)
        {
            return;
        }
        if (depth == Limits.ListNesting)
        {
            overflows++;
            return;
        }
        if (gl.Renderer.IsInterrupted?.Invoke() == true)
        {
            throw new OperationCanceledException();
        }

        gl.Observer?.ListCalled(list);
        uint caller = Running;
        (Running, depth) = (name, depth + 1);
        try
        {
            bool merges = list.NoteCall() && gl.Pipeline.Observer is not { TakesMergedDraws: false };
            for (CallReader calls = list.Calls.Reader; !calls.IsDone && overflows <= Limits.NestingOverflows;)
            {
                RunUntilError(gl, list, ref calls, merges);
                merges = false;
            }
        }
        catch (OperationCanceledException)
        {
            gl.Immediate.Abandon();
            throw;
        }
        finally
        {
            (Running, depth) = (caller, depth - 1);
        }
        if (depth == 0 && overflows > Limits.NestingOverflows)
        {
            throw GlError.Memory($"gave up on list {name}: it ran into the nesting limit of {Limits.ListNesting} more "
                + $"than {Limits.NestingOverflows} times, so it calls itself and would never finish.");
        }
    }

    [MethodImpl(Jit.Hot)]
    private void RunUntilError(GlState gl, DisplayList list, ref CallReader calls, bool merges)
    {
        try
        {
            for (MergedRun? run = null; !calls.IsDone && overflows <= Limits.NestingOverflows;)
            {
                if (merges && Replay.IsMerged(calls.Next) && list.Calls.PositionOf(calls).Byte >= (run?.End.Byte ?? 0))
                {
                    run = list.RunAfter(run) ??= Merge(list, calls);
                    if (run.CanStandForItsCalls(gl))
                    {
                        calls = list.Calls.ReaderAt(run.End);
                        run.Draw(gl);
                        continue;
                    }
                }
                Replay.Next(gl, ref calls);
            }
        }
        catch (Exception exception) when (GlError.Covers(exception))
        {
            gl.Errors.Raise(gl, gl.Command, exception);
        }
    }

    private MergedRun Merge(DisplayList list, CallReader calls)
    {
        merging ??= (new GlState(1, 1, doubleBuffered: false, threads: 1), new GatheredDraws());
        return new MergedRun(list.Calls, calls, merging.Value.Rehearsal, merging.Value.Gathered);
    }
}
