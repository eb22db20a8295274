namespace GlRepl.Scripting.Editing;

/// <param name="Describe">Called only for the suggestion that is selected.</param>
internal sealed record Suggestion(string Text, Func<string> Describe);
