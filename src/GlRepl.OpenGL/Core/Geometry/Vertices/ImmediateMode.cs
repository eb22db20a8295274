namespace GlRepl.OpenGL.Core;

/// <summary>
/// Gathers the vertices between Begin and End into arrays, which End draws like any others. An attribute gets an array
/// only once it changes between two vertices.
/// </summary>
[Copied]
internal sealed unsafe partial class ImmediateMode
{
    private const long PositionBit = 1 << (int)VertexAttribute.Position;
    private readonly Vector4[] current;
    private readonly Vector4[][] streams = new Vector4[(int)VertexAttribute.Count][];
    private long streamed = PositionBit;
    private int capacity;

    public ImmediateMode(Vector4[] current)
    {
        this.current = current;
        Array.Fill(streams, []);
        Array.Fill(current, Vector4.UnitW);
        current[(int)VertexAttribute.Normal] = new Vector4(0, 0, 1, 1);
        current[(int)VertexAttribute.Color] = current[(int)VertexAttribute.EdgeFlag] =
            current[(int)VertexAttribute.ColorIndex] = Vector4.One;
    }

    public bool IsOpen { get; private set; }

    public int Mode { get; private set; }

    /// <summary>Vertices since Begin; 0 outside it.</summary>
    public int Count { get; private set; }

    public ReadOnlySpan<Vector4> Positions => streams[(int)VertexAttribute.Position].AsSpan(0, Count);

    /// <summary>
    /// Starts a primitive. The vertices that follow, up to End, make points, lines or polygons as the mode says.
    /// </summary>
    [Command(Rule.Vertex | Rule.Merged)]
    [Raises(GL_INVALID_OPERATION, "a Begin is already open")]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    [MethodImpl(Jit.Hot)]
    public static void Begin(GlState gl, [Of(nameof(Enums.Primitive))] int mode)
    {
        ImmediateMode immediate = gl.Immediate;
        if (immediate.IsOpen)
        {
            throw GlError.Operation($"was called while Begin({GlNames.Of(immediate.Mode)}) is still open. Call End "
                + $"first.");
        }
        DrawRules.Check(gl, mode);
        (immediate.IsOpen, immediate.Mode) = (true, mode);
        immediate.capacity = immediate.streams[(int)VertexAttribute.Position].Length;
    }

    /// <summary>What ArrayElement does with the restart index.</summary>
    [Command(Rule.Hidden | Rule.InBegin | Rule.KeepsPipeline)]
    public static void RestartPrimitive(GlState gl)
    {
        if (gl.Immediate.IsOpen)
        {
            End(gl);
            gl.Immediate.IsOpen = true;
        }
    }

    /// <summary>Ends the primitive that Begin started, and draws it.</summary>
    [Command(Rule.InBegin | Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_OPERATION, "no Begin is open")]
    [MethodImpl(Jit.Hot)]
    public static void End(GlState gl)
    {
        ImmediateMode immediate = gl.Immediate;
        if (!immediate.IsOpen)
        {
            throw GlError.Operation($"has no Begin to end. Call Begin, then give the vertices, then End.");
        }
        try
        {
            gl.Pipeline.Draw(immediate.ToDraw(gl));
        }
        finally
        {
            immediate.Abandon();
        }
    }

    public static void Describe(StateTable<GlState> table) => table.SavedBy(GL_CURRENT_BIT)
        .Color(GL_CURRENT_COLOR, gl => ref gl.Current[(int)VertexAttribute.Color])
        .Color(GL_CURRENT_SECONDARY_COLOR, gl => ref gl.Current[(int)VertexAttribute.SecondaryColor])
        .Vector(GL_CURRENT_NORMAL, gl => ref gl.Current[(int)VertexAttribute.Normal], 3, ValueKind.Normalized)
        .Real(GL_CURRENT_INDEX, gl => ref gl.Current[(int)VertexAttribute.ColorIndex].X)
        .Real(GL_CURRENT_FOG_COORD, gl => ref gl.Current[(int)VertexAttribute.FogCoord].X)
        .Real(GL_EDGE_FLAG, gl => ref gl.Current[(int)VertexAttribute.EdgeFlag].X, ValueKind.Boolean)
        .Include(table => GenericAttributes.Describe(table.SavedBy(GL_CURRENT_BIT)));

    /// <summary>The vertices since Begin, which last until the next one is added.</summary>
    [MethodImpl(Jit.Hot)]
    public DrawCall ToDraw(GlState gl)
    {
        int count = Count;
        DrawCall draw = gl.Pipeline.NewDraw(Mode, 0, count);
        for (long left = streamed; left != 0 && count > 0; left &= left - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(left);
            var data = (byte*)Unsafe.AsPointer(ref streams[attribute].AsSpan(0, count)[0]);
            draw.Stream((VertexAttribute)attribute, AttributeSource.OfFloats(data, 4));
        }
        draw.IsPacked = true;
        return draw;
    }

    /// <summary>Closes the primitive without drawing it.</summary>
    [MethodImpl(Jit.Inline)]
    public void Abandon() => (IsOpen, Count, streamed, capacity) = (false, 0, PositionBit, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(VertexAttribute attribute, Vector4 value)
    {
        if ((streamed >> (int)attribute & 1) == 0 && Count != 0)
        {
            StartStream((int)attribute);
        }
        current[(int)attribute] = value;
    }

    /// <summary>Outside Begin and End the specification leaves a vertex undefined, and it is ignored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector4 position)
    {
        int count = Count;
        if (count >= capacity && !MakeRoom())
        {
            return;
        }
        streams[(int)VertexAttribute.Position][count] = position;
        for (long others = streamed & ~PositionBit; others != 0; others &= others - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(others);
            streams[attribute][count] = current[attribute];
        }
        Count = count + 1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MakeRoom()
    {
        if (!IsOpen)
        {
            return false;
        }
        if (Count == Limits.Vertices)
        {
            throw GlError.Memory($"is past the limit of {Limits.Vertices} vertices between one Begin and End.");
        }
        int room = int.MaxValue;
        for (long left = streamed; left != 0; left &= left - 1)
        {
            room = Math.Min(room, Reserve(BitOperations.TrailingZeroCount(left)));
        }
        capacity = room;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining | Jit.Hot)]
    private void StartStream(int attribute)
    {
        capacity = Math.Min(capacity, Reserve(attribute));
        streams[attribute].AsSpan(0, Count).Fill(current[attribute]);
        streamed |= 1L << attribute;
    }

    /// <summary>
    /// Makes sure of room for the vertices so far, and one more while the limit allows; returns the room.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private int Reserve(int attribute)
    {
        if (streams[attribute].Length <= Count)
        {
            int length = (int)Math.Clamp(BitOperations.RoundUpToPowerOf2((uint)Count + 1), 256, Limits.Vertices);
            Vector4[] larger = GC.AllocateUninitializedArray<Vector4>(length, pinned: true);
            streams[attribute].CopyTo(larger, 0);
            streams[attribute] = larger;
        }
        return streams[attribute].Length;
    }
}
