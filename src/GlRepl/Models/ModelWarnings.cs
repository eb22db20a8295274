namespace GlRepl.Models;

/// <summary>What a model had to do without. It is told only if the model loads.</summary>
internal sealed class ModelWarnings
{
    public const string Id = "model-incomplete";

    private const int MaxTold = 5;

    private readonly OrderedDictionary<string, (string Path, int Line)> places = [];

    /// <summary>Each thing is said once, at its first place.</summary>
    public IEnumerable<string> Messages => places.Take(MaxTold).Select((warning, index) =>
        $"{warning.Value.Path}, line {warning.Value.Line}: {warning.Key}"
        + (index == MaxTold - 1 && places.Count > MaxTold ? $" {places.Count - MaxTold} more are not listed." : ""));

    public void Add(string path, int line, string message) => places.TryAdd(message, (path, line));
}
