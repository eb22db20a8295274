using System.Diagnostics;

namespace GlRepl.OpenGL.Core;

/// <summary>Counts of samples and primitives, times, and drawing that depends on a count.</summary>
[Copied]
internal sealed partial class QueryObjects
{
    private const string BadName = "id is 0, is running or has another target";

    // Times count from here, so that they stay exact as doubles.
    private static readonly long ClockStart = Stopwatch.GetTimestamp();

    private readonly NameTable<QueryObject> names = new();
    private QueryObject? occlusion, generated, written, timer, condition;

    public NameTable<object> Syncs { get; } = new();

    /// <summary>Where draws count the samples that pass, if anywhere.</summary>
    public DrawStatistics? Active => occlusion?.Samples;

    /// <summary>Whether conditional rendering is holding back draws and clears.</summary>
    public bool SkipsRendering { get; private set; }

    /// <summary>Writes n unused query names to an array.</summary>
    [Command(Rule.Immediate, Alias = "ARB", Element = "ui")]
    [Raises(GL_OUT_OF_MEMORY, When.TooManyNames)]
    public static void GenQueries(GlState gl, [NonNegative] int n, [Written] Numbers ids) =>
        gl.Queries.names.Generate(n, ids);

    /// <summary>Deletes n queries. One that is running ends.</summary>
    [Command(Rule.NotRecorded, Alias = "ARB", Element = "ui")]
    public static void DeleteQueries(GlState gl, [NonNegative] int n, Numbers ids)
    {
        ids.Require(n);
        for (int i = 0; i < n; i++)
        {
            if (gl.Queries.names.Remove(ids.ReadName(i)) is { } query && gl.Queries.IsRunning(query))
            {
                gl.Queries.Running(query.Target) = null;
            }
        }
    }

    /// <summary>Says whether a query of this name exists. A name from GenQueries has none until BeginQuery.</summary>
    [Command(Rule.Query, Alias = "ARB")]
    public static bool IsQuery(GlState gl, uint id) => gl.Queries.names[id] is not null;

    /// <summary>
    /// Starts counting: the fragments that pass the depth test, primitives, or nanoseconds, as the target says.
    /// </summary>
    [Command(Alias = "ARB")]
    [Raises(GL_INVALID_OPERATION, $"{BadName}, or a query of this kind is running")]
    public static void BeginQuery(GlState gl, [Of(nameof(Enums.QueryTarget))] int target, uint id)
    {
        if (id != 0 && gl.Queries.Running(target) is { } running)
        {
            throw GlError.Operation($"was called while query {running.Name} is running. Call EndQuery first.");
        }
        bool wasUsed = gl.Queries.names[id] is not null;
        QueryObject query = Take(gl, id, target);
        if (wasUsed && query.Samples is { } samples)
        {
            // Waiting draws may still add to its last count.
            gl.Renderer.Flush();
            samples.Reset();
        }
        query.Value = target == GL_TIME_ELAPSED ? TimeWhenDrawn(gl) : 0;
        query.Scale = gl.Framebuffer.Draw.Scale;
        gl.Queries.Running(target) = query;
    }

    /// <summary>Stops the count that BeginQuery started.</summary>
    [Command(Alias = "ARB")]
    [Raises(GL_INVALID_OPERATION, "no query of this target is running")]
    public static void EndQuery(GlState gl, [Of(nameof(Enums.QueryTarget))] int target)
    {
        if (gl.Queries.Running(target) is not { } query || query.Target != target)
        {
            throw GlError.Operation($"has no query to end. Call BeginQuery first.");
        }
        query.Value = target == GL_TIME_ELAPSED ? TimeWhenDrawn(gl) - query.Value : query.Value;
        gl.Queries.Running(target) = null;
    }

    /// <summary>Gives a query the time, in nanoseconds, at which all earlier commands are done.</summary>
    [Command(Rule.KeepsPipeline)]
    [Raises(GL_INVALID_OPERATION, $"{BadName}, or is not from GenQueries")]
    public static void QueryCounter(GlState gl, uint id, [Of(nameof(Enums.CounterTarget))] int target) =>
        Take(gl, id, target).Value = TimeWhenDrawn(gl);

    /// <summary>Reads the name of the running query, or how many bits a count has.</summary>
    [Command("GetQuery{i}v", Rule.Query, Alias = "ARB")]
    public static void GetQuery(GlState gl, [Of(nameof(Enums.AnyQueryTarget))] int target,
        [Of(nameof(Enums.QueryParameter))] int pname, [Written] Numbers @params)
    {
        uint current = gl.Queries.Running(target) is { } query && query.Target == target ? query.Name : 0;
        int bits = target switch { GL_ANY_SAMPLES_PASSED => 1, GL_TIME_ELAPSED or GL_TIMESTAMP => 64, _ => 32 };
        @params.Write([pname == GL_CURRENT_QUERY ? current : bits]);
    }

    /// <summary>Reads a finished query's count, or whether that is ready, which it always is.</summary>
    [Command("GetQueryObject{i,ui}v", Rule.Query, Alias = "ARB")]
    [Raises(GL_INVALID_OPERATION, "there is no such query, or it is running")]
    public static void GetQueryObject(GlState gl, uint id, [Of(nameof(Enums.QueryObjectParameter))] int pname,
        [Written] Numbers @params)
    {
        QueryObject query = gl.Queries.names[id]
            ?? throw GlError.Operation($"found no query named {id}. A query exists once BeginQuery has used its name.");
        if (gl.Queries.IsRunning(query))
        {
            throw GlError.Operation($"cannot read query {id} while it is running. Call EndQuery first.");
        }
        @params.Write([pname == GL_QUERY_RESULT ? query.Result(gl) : 1]);
    }

    /// <summary>Reads a finished query's result in 64 bits, which a time of over four seconds needs.</summary>
    [Command("GetQueryObject{i64,ui64}v", Rule.Query)]
    [Raises(GL_INVALID_OPERATION, "there is no such query, or it is running")]
    public static void GetWideQueryObject(GlState gl, uint id, [Of(nameof(Enums.QueryObjectParameter))] int pname,
        [Written] Numbers @params) => GetQueryObject(gl, id, pname, @params);

    /// <summary>Leaves out the draws and clears that follow if a finished occlusion query counted no samples.</summary>
    [Command(Rule.KeepsPipeline, Alias = "NV")]
    [Raises(GL_INVALID_VALUE, "there is no such query")]
    [Raises(GL_INVALID_OPERATION, "it is already active, or the query is running or does not count samples")]
    public static void BeginConditionalRender(GlState gl, uint id, [Of(nameof(Enums.ConditionMode))] int mode)
    {
        QueryObjects queries = gl.Queries;
        if (queries.condition is not null)
        {
            throw GlError.Operation($"cannot be nested. Call EndConditionalRender first.");
        }
        QueryObject query = queries.names[id]
            ?? throw GlError.Value($"found no query named {id}. A query exists once BeginQuery has used its name.");
        if (query.Samples is null || queries.IsRunning(query))
        {
            throw query.Samples is null
                ? GlError.Operation($"needs a query that counts samples, but query {id} is of "
                    + $"{GlNames.Of(query.Target)}.")
                : GlError.Operation($"cannot use query {id} while it is running. Call EndQuery first.");
        }
        (queries.SkipsRendering, queries.condition) = (query.Result(gl) == 0, query);
    }

    /// <summary>Ends what BeginConditionalRender started.</summary>
    [Command(Rule.KeepsPipeline, Alias = "NV")]
    [Raises(GL_INVALID_OPERATION, "conditional rendering is not active")]
    public static void EndConditionalRender(GlState gl)
    {
        if (gl.Queries.condition is null)
        {
            throw GlError.Operation($"has nothing to end. Call BeginConditionalRender first.");
        }
        (gl.Queries.SkipsRendering, gl.Queries.condition) = (false, null);
    }

    public static void Describe(StateTable<GlState> table) => table
        .Derived(GL_TIMESTAMP, ValueKind.Integer, _ => Now())
        .Constant(GL_MAX_SERVER_WAIT_TIMEOUT, int.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountPrimitives(long made, long captured)
    {
        generated?.Value += made;
        written?.Value += captured;
    }

    private static long Now()
    {
        long start = ClockStart;
        return (long)((Stopwatch.GetTimestamp() - start) * (1e9 / Stopwatch.Frequency));
    }

    private static long TimeWhenDrawn(GlState gl)
    {
        gl.Renderer.Flush();
        return Now();
    }

    /// <summary>The query that is about to get a new result, made if it is new.</summary>
    private static QueryObject Take(GlState gl, uint id, int target)
    {
        QueryObjects queries = gl.Queries;
        if (id == 0 || ((gl.IsCore || target == GL_TIMESTAMP) && !queries.names.IsInUse(id)))
        {
            throw GlError.Operation($"cannot start a query named {id}. Take a name from GenQueries.");
        }
        QueryObject query = queries.names[id] ??= new QueryObject(id, target);
        return query.Target != target
            ? throw GlError.Operation($"cannot use query {id} for {GlNames.Of(target)}, since its first use made it "
                + $"one of {GlNames.Of(query.Target)}. Take another name from GenQueries.")
            : query == queries.condition
            ? throw GlError.Operation($"cannot reuse query {id} while drawing depends on it. Call EndConditionalRender "
                + $"first.")
            : query;
    }

    private bool IsRunning(QueryObject query) => Running(query.Target) == query;

    /// <summary>The two kinds of occlusion query exclude each other.</summary>
    private ref QueryObject? Running(int target) => ref QueryObject.IsOcclusion(target) ? ref occlusion
        : ref target == GL_PRIMITIVES_GENERATED ? ref generated
        : ref target == GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN ? ref written : ref timer;
}
