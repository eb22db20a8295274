namespace GlRepl.OpenGL.Debugging;

/// <summary>The lasting names of the kinds of warning.</summary>
internal static class WarningIds
{
    public const string ArrayMissing = "array-missing", ArrayLayout = "array-layout", BufferBound = "buffer-bound";
    public const string ListStaleData = "list-stale-data", ListNotRecorded = "list-not-recorded";
    public const string Unfinished = "unfinished", VertexOutsideBegin = "vertex-outside-begin";
    public const string TextureIncomplete = "texture-incomplete", TextureCoordsMissing = "texture-coords-missing";
    public const string TextureDisabled = "texture-disabled", RowAlignment = "row-alignment";
    public const string NormalLength = "normal-length", ColorIgnored = "color-ignored", ColorRange = "color-range";
    public const string LightMissing = "light-missing", AlphaIgnored = "alpha-ignored";
    public const string DepthNotCleared = "depth-not-cleared", ProjectionStacked = "projection-stacked";
    public const string NearPlane = "near-plane", NothingDrawn = "nothing-drawn";
    public const string ValuesMissing = "values-missing", DepthTestOff = "depth-test-off", NoEffect = "no-effect";
    public const string AngleUnits = "angle-units", VertexOrder = "vertex-order", DepthReversed = "depth-reversed";
    public const string NotPortable = "not-portable", AspectRatio = "aspect-ratio", ColorLeftOver = "color-left-over";
    public const string DrawOrder = "draw-order", StencilNotCleared = "stencil-not-cleared";
    public const string ModelIncomplete = "model-incomplete", EventsIgnored = "events-ignored";

    public static IReadOnlyList<string> All { get; } =
    [
        AlphaIgnored, AngleUnits, ArrayLayout, ArrayMissing, AspectRatio, BufferBound, ColorIgnored, ColorLeftOver,
        ColorRange, DepthNotCleared, DepthReversed, DepthTestOff, DrawOrder, EventsIgnored, LightMissing,
        ListNotRecorded, ListStaleData, ModelIncomplete, NearPlane, NoEffect, NormalLength, NotPortable, NothingDrawn,
        ProjectionStacked, RowAlignment, StencilNotCleared, TextureCoordsMissing, TextureDisabled, TextureIncomplete,
        Unfinished, ValuesMissing, VertexOrder, VertexOutsideBegin, .. ShaderIds.Warnings,
    ];

    /// <summary>Null for an id that exists.</summary>
    public static string? Refusal(string id) => All.Contains(id) || HintIds.All.Contains(id) ? null
        : id == "array-overrun" || id.StartsWith("GL_", StringComparison.Ordinal)
            ? $"{id} is an error, and only warnings can be turned off."
        : GlNames.LookAlike(id, All.Concat(HintIds.All)) is { } meant
        ? $"There is no warning '{id}'. Did you mean {meant}?"
        : $"There is no warning '{id}'. The ids are {string.Join(", ", All)}.";
}

/// <summary>Which warnings are wanted, and which have been given.</summary>
internal sealed class WarningLog
{
    private readonly HashSet<string> disabled = [];
    private readonly HashSet<(string Id, SourceLocation Place, long Cause)> places = [];
    private readonly HashSet<(string Id, long Cause)> causes = [];

    /// <summary>The ids of warnings that were in doubt, and so were left to the hints.</summary>
    public HashSet<string> Doubted { get; } = [];

    /// <summary>Gives the text of a line of the program, if the host can.</summary>
    public Func<SourceLocation, string?>? SourceLine { get; set; }

    public bool IsOn(string id) => !disabled.Contains(id);

    public void Switch(string id, bool isOn)
    {
        if (WarningIds.Refusal(id) is { } refusal)
        {
            throw new ArgumentException(refusal);
        }
        _ = isOn ? disabled.Remove(id) : disabled.Add(id);
    }

    /// <summary>
    /// Whether to speak: one place does so once. So does one cause in each line or script, such as a texture that many
    /// draws use; 0 is no cause in particular.
    /// </summary>
    public bool Admit(string id, SourceLocation place, long cause) =>
        IsOn(id) && places.Add((id, place, place.Line == 0 ? cause : 0)) && (causes.Add((id, cause)) || cause == 0);

    public bool HasGivenLately(string id) => causes.Any(given => given.Id == id);

    public void ForgetPlaces(string id) => places.RemoveWhere(place => place.Id == id);

    public void ForgetCauses() => causes.Clear();
}
