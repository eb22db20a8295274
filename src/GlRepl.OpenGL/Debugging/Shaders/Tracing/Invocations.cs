using GlRepl.Glsl;

namespace GlRepl.OpenGL.Debugging;

/// <summary>What one run of a shader did.</summary>
/// <param name="Program">With the values that it had at the draw.</param>
/// <param name="Stage">Which of its shaders ran.</param>
/// <param name="Events">At most <see cref="Invocations.MostEvents"/>.</param>
internal sealed record Invocation(LoadedProgram Program, ShaderStage Stage, List<TraceEvent> Events)
{
    /// <summary>For a fragment: whether it is the last of its draw to pass every test.</summary>
    public bool IsKept { get; init; }

    public bool IsDiscarded => Events.Exists(happened => happened.Site.Kind == TraceKind.Discard);
}

/// <summary>
/// Runs parts of a draw again with a traced shader. Each method needs a copy of the state, as it is for the draw.
/// </summary>
internal static unsafe class Invocations
{
    public const int MostEvents = 50_000;

    public const string TooLarge = "the shader is too large to trace.";

    private static readonly int[] PositionSlots = [.. Enumerable.Range(VaryingSlots.Position, 4)];

    /// <summary>Of the fragments at a surface's pixel, in drawing order; null if the shader cannot be traced.</summary>
    public static Invocation[]? AtPixel(GlState gl, DrawCall call, int x, int y, TrialTarget target)
    {
        if (!TrialTarget.CanTake(gl) || Traced(gl, ShaderStage.Fragment) is not { } traced)
        {
            return null;
        }
        var trace = new LaneTrace(MostEvents) { Pixel = (x, y) };
        uint[] pixel = new uint[4];
        target.Fit(gl);
        target.Colors.WriteRow(x, y, pixel);
        var area = PixelRect.FromSize(x / target.Colors.Scale, y / target.Colors.Scale, 1, 1);
        ProgramVariants.Use(gl, traced, () => target.Draw(gl, call, area, new Numbering(), trace));
        int kept = Enumerable.Range(0, target.Colors.Samples).Max(sample =>
        {
            target.Colors.ReadRow(x, y, pixel, sample);
            return (int)BitConverter.UInt32BitsToSingle(pixel[0]);
        });
        return [.. trace.Invocations.Select((events, i) =>
            new Invocation(traced, ShaderStage.Fragment, events) { IsKept = i + 1 == kept })];
    }

    /// <summary>Of the vertex at a position in the draw.</summary>
    public static Invocation? OfVertex(GlState gl, DrawCall call, int position, int instance = 0)
    {
        if (Traced(gl, ShaderStage.Vertex) is not { } traced)
        {
            return null;
        }
        var trace = new LaneTrace(MostEvents);
        trace.Follow(0);
        ProgramVariants.Use(gl, traced, () =>
        {
            gl.Pipeline.Refresh();
            ShaderBindings bindings = gl.Pipeline.Vertices.VertexShader.Bindings;
            bindings.Tracer = trace;
            RunVertex(gl, call, new VertexBatch(), position, instance);
            bindings.Tracer = null;
        });
        return new Invocation(traced, ShaderStage.Vertex, trace.Invocations[0]);
    }

    /// <summary>Returns gl_Position. The pipeline must be up to date.</summary>
    public static Vector4 RunVertex(GlState gl, DrawCall call, VertexBatch batch, int position, int instance)
    {
        BoundShader shader = gl.Pipeline.Vertices.VertexShader;
        Vector<int> elements = new(call.Element(position)), instances = new(instance);
        batch.Start(call, (int*)&elements, (int*)&instances, 1);
        Wide4 clip = *shader.Run(shader.Executable.Kernel(PositionSlots), batch).Output(0);
        return new Vector4(clip.X[0], clip.Y[0], clip.Z[0], clip.W[0]);
    }

    /// <summary>Of the geometry shader, for a primitive counted through all the instances.</summary>
    public static Invocation? OfPrimitive(GlState gl, DrawCall call, long primitive)
    {
        var follower = new Follower(primitive);
        return Listen(gl, call, ShaderStage.Geometry, follower) is { } traced
            && follower.Trace.Invocations is [var events]
            ? new Invocation(traced, ShaderStage.Geometry, events) : null;
    }

    /// <summary>
    /// Runs the vertex or geometry shader over the whole draw, on this thread. Returns the traced program.
    /// </summary>
    public static LoadedProgram? Listen(GlState gl, DrawCall call, ShaderStage stage, ShaderTracer tracer)
    {
        if (Traced(gl, stage) is not { } traced)
        {
            return null;
        }
        VertexPipeline vertices = gl.Pipeline.Vertices;
        ShaderBindings bindings =
            (stage == ShaderStage.Vertex ? vertices.VertexShader : vertices.GeometryShader).Bindings;
        bindings.Tracer = tracer;
        ProgramVariants.Use(gl, traced, () => gl.Pipeline.Trace(call, new NoSink()));
        bindings.Tracer = null;
        return traced;
    }

    public static LoadedProgram? Traced(GlState gl, ShaderStage stage) =>
        ProgramVariants.Of(gl.Programs.InUse!, stage, ProgramVariants.Tracing);

    /// <summary>Gives each fragment its number, from 1, as its red. The pixel then tells which passed last.</summary>
    private sealed class Numbering : FragmentTap
    {
        private int count;

        public override void Insert(GlState gl)
        {
            base.Insert(gl);

            // A stage that may discard runs before the tests.
            (Discards, Outputs) = (true, Outputs | 1);
        }

        public override Wide4* Shade(FragmentQueue queue, RenderState state, bool isImage)
        {
            Span<int> numbers = stackalloc int[queue.Count];
            for (int i = 0; i < numbers.Length; i++)
            {
                numbers[i] = queue.Blocks[i].Mask == Vector<int>.Zero ? 0 : ++count;
            }
            Wide4* colors = base.Shade(queue, state, isImage);
            for (int i = 0; i < numbers.Length; i++)
            {
                colors[i].X = new Vector<float>(numbers[i]);
            }
            return colors;
        }
    }

    /// <summary>Counts invocations by the site that each passes first, and follows one of them.</summary>
    private sealed class Follower(long wanted) : ShaderTracer
    {
        private TraceSite? first;
        private long seen;

        public LaneTrace Trace { get; } = new(MostEvents);

        public override void Note(TraceSite site, int vector, Vector<int> mask, ReadOnlySpan<Vector<int>> values)
        {
            if (ReferenceEquals(site, first ??= site))
            {
                int lanes = BitOperations.PopCount((uint)Lanes.SignBits(mask));
                bool holdsWanted = wanted >= seen && wanted < seen + lanes;
                if (holdsWanted || vector == 0)
                {
                    Trace.Follow(holdsWanted ? vector * Lanes.Count + (int)(wanted - seen) : -1);
                }
                seen += lanes;
            }
            Trace.Note(site, vector, mask, values);
        }
    }

    private sealed class NoSink : PrimitiveSink
    {
        public override void Point(in ClipVertex vertex, bool isBack)
        {
        }
    }
}
