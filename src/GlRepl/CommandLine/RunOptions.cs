namespace GlRepl.CommandLine;

/// <summary>What the command line asks for.</summary>
internal sealed record RunOptions
{
    public string? ScriptPath { get; init; }

    public string? Code { get; init; }

    public string? OutputPath { get; init; }

    public bool Interactive { get; init; }

    public bool Headless { get; init; }

    public bool Strict { get; init; }

    public IReadOnlyList<string> DisabledWarnings { get; init; } = [];

    public bool Plain { get; init; }

    public bool NoCache { get; init; }

    public PictureSize Size { get; init; } = PictureSize.Default;

    /// <summary>Whether <see cref="Size"/> was asked for, and so overrules glutInitWindowSize.</summary>
    public bool IsSizeGiven { get; init; }

    public bool Transparent { get; init; }

    public int? Frames { get; init; }

    public double? Fps { get; init; }

    public TimeSpan? Timeout { get; init; }

    public bool HasScript => ScriptPath is not null || Code is not null;

    public bool ReadsLines => Interactive || !HasScript;
}
