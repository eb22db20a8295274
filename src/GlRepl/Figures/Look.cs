namespace GlRepl.Figures;

/// <summary>What is to be shown of a picture. A part that is null is left to whoever else has asked.</summary>
internal readonly record struct Look(ViewChoice? View = null, GlOverlays? Overlays = null)
{
    private const GlOverlays All = (GlOverlays)((int)GlOverlays.Labels * 2 - 1);

    public static IEnumerable<string> OverlayNames => NamesOf(All);

    public static IEnumerable<string> NamesOf(GlOverlays overlays) => Enum.GetValues<GlOverlays>()
        .Where(one => one != GlOverlays.None && overlays.HasFlag(one)).Select(one => one.ToString().ToLowerInvariant());

    /// <summary>Reads a list of overlays. Labels show too, unless it says "none".</summary>
    /// <inheritdoc cref="Named"/>
    public static GlOverlays ParseOverlays(string text, string asker) => text.Trim() == "none" ? GlOverlays.None
        : GlOverlays.Labels | Named(text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries), asker);

    /// <param name="asker">What messages call it, such as "--overlay".</param>
    /// <exception cref="FormatException">The message says what it would take.</exception>
    public static GlOverlays Named(IEnumerable<string> words, string asker) =>
        words.Aggregate(GlOverlays.None, (all, word) => all | (Find(word) ?? throw Refusal(word, asker)));

    public Look Over(Look beneath) => new(View ?? beneath.View, Overlays ?? beneath.Overlays);

    private static GlOverlays? Find(string word) => word == "all" ? All
        : OverlayNames.Contains(word) ? Enum.Parse<GlOverlays>(word, ignoreCase: true) : null;

    private static FormatException Refusal(string word, string asker) => new($"{asker} does not take '{word}'. "
        + (GlCatalog.LookAlike(word, OverlayNames) is { } meant ? $"Did you mean {meant}? " : "")
        + $"It takes {string.Join(", ", OverlayNames)}, all or none.");
}
