namespace GlRepl.Scripting;

/// <summary>Something to tell the user about a script: a compile error, an exception or a GL diagnostic.</summary>
internal sealed record Problem(
    string Id, string Message, SourceLocation Location, GlSeverity Severity = GlSeverity.Error)
{
    /// <summary>Counted from 1; 0 when only the line is known.</summary>
    public int Column { get; init; }

    /// <summary>A line that follows it and is no problem of its own, such as that a list ends early.</summary>
    public string? Postscript { get; init; }

    /// <summary>The script lines that led to <see cref="Location"/>, innermost first.</summary>
    public IReadOnlyList<SourceLocation> Callers { get; init; } = [];
}
