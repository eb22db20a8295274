namespace GlRepl.OpenGL;

/// <summary>
/// Looks inside a context, and changes nothing in it. What asks about past draws needs a journal: the prompt keeps one,
/// and elsewhere <see cref="StartJournal()"/> does. A question that has no answer throws
/// <see cref="GlInspectionException"/>.
/// </summary>
public sealed partial class GlInspector
{
    private readonly GlContext context;

    internal GlInspector(GlContext context) => this.context = context;

    /// <summary>The topics that <see cref="State"/> knows.</summary>
    public static IEnumerable<string> StateTopics => StateReport.Topics;

    /// <summary>Null until it is started.</summary>
    public GlJournal? Journal { get; private set; }

    /// <summary>The host's own hints.</summary>
    internal List<GlHint> Given { get; } = [];

    internal CallJournal Past => Journal?.Calls ?? throw new GlInspectionException(
        "the calls are not being kept. Call gl.Inspect.StartJournal() before the drawing that you want to ask about.");

    /// <summary>Keeps the calls from now on, unless that is being done already.</summary>
    public GlJournal StartJournal()
    {
        if (Journal is null)
        {
            StartJournal(isInitial: false).BeginLine();
        }
        return Journal!;
    }

    /// <summary>
    /// The variables that differ from a new context's, or all of them, of a topic or with a word in their name.
    /// </summary>
    public GlStateReport State(string topic = "", bool all = false) => Ask(gl => StateReport.Of(gl, topic, all));

    /// <summary>The last draw, followed through the pipeline.</summary>
    public GlDrawReport LastDraw() => Ask(_ => DrawReport.Of(Past));

    /// <summary>The fragments that reached a pixel, counted from the lower left.</summary>
    public GlPixelHistory Pixel(int x, int y) => Ask(gl => PixelHistory.Of(gl, Past, x, y));

    /// <summary>What may be wrong with the picture, likeliest first. Kinds that are turned off are left out.</summary>
    public IReadOnlyList<GlHint> Hints() =>
        Ask<IReadOnlyList<GlHint>>(gl =>
            [.. Review.Of(Past, Given, gl.Errors.ShaderLocator).Where(hint => context.Warnings.IsOn(hint.Id))]);

    /// <summary>A vertex of the last draw, from object to window coordinates, as text.</summary>
    public string Vertex(int number) => Ask(_ => VertexReport.Of(Past, NotNegative(number)));

    /// <summary>The matrices and what they amount to, as text.</summary>
    public string Matrices() => Ask(MatrixReport.Of);

    /// <summary>How the arrays lie in memory, and their first vertices, as text.</summary>
    public string Arrays(int vertices = 6) => Ask(gl => ArrayReport.Of(gl, Math.Min(NotNegative(vertices), 10_000)));

    /// <summary>The display lists, as text.</summary>
    public string Lists() => Ask(CallReports.OfLists);

    /// <summary>The calls in one display list, as text.</summary>
    public string List(GlName list) => Ask(gl => CallReports.OfList(gl, list));

    /// <summary>The textures, and whether each is complete, as text.</summary>
    public string Textures() => Ask(TextureReport.Of);

    /// <summary>The last calls that GL received, as text.</summary>
    public string Calls(int count = 40) => Ask(_ => CallReports.OfJournal(Past, NotNegative(count)));

    internal GlJournal StartJournal(bool isInitial) =>
        Journal ??= new GlJournal(new CallJournal(context, isInitial: isInitial));

    /// <summary>For a context whose state is new again.</summary>
    internal void RestartJournal()
    {
        Given.Clear();
        Journal = Journal is null ? null : new GlJournal(new CallJournal(context));
    }

    internal T Ask<T>(Func<GlState, T> question)
    {
        lock (context.State.Gate)
        {
            return question(context.State);
        }
    }

    private static int NotNegative(int number) =>
        number >= 0
            ? number
            : throw new GlInspectionException(Words.Of($"the number must be 0 or more, not {number}."));
}
