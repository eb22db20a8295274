using System.Globalization;
using GlRepl.Authoring.Export;
using GlRepl.Figures;

namespace GlRepl.CommandLine;

/// <summary>What the command line asks for.</summary>
internal sealed record RunOptions
{
    private const int MaxFrames = 100_000, MaxFps = 1000;
    private const double MinFps = 0.1;

    public static string FramesRule => $"a whole number from 1 to {MaxFrames}";

    public static string FpsRule => $"a number from {MinFps} to {MaxFps}";

    public string? ScriptPath { get; init; }

    /// <summary>The other files of a C or C++ program.</summary>
    public IReadOnlyList<string> MoreSources { get; init; } = [];

    public string? Code { get; init; }

    /// <summary>What follows -- on the command line, for the script's <c>Args</c>.</summary>
    public IReadOnlyList<string> ScriptArguments { get; init; } = [];

    public string? OutputPath { get; init; }

    public string? StepsFolder { get; init; }

    /// <summary>The Markdown files of <c>glrepl doc</c>.</summary>
    public IReadOnlyList<string> Documents { get; init; } = [];

    /// <summary>Folders outside a document's own in which its figures may be written.</summary>
    public IReadOnlyList<string> FigureFolders { get; init; } = [];

    public bool Check { get; init; }

    public bool Watch { get; init; }

    public bool Interactive { get; init; }

    public bool Headless { get; init; }

    public bool Strict { get; init; }

    public bool Hints { get; init; }

    public IReadOnlyList<string> DisabledWarnings { get; init; } = [];

    public bool Plain { get; init; }

    public bool NoCache { get; init; }

    public PictureSize Size { get; init; } = PictureSize.Default;

    /// <summary>Whether <see cref="Size"/> was asked for, and so overrules glutInitWindowSize.</summary>
    public bool IsSizeGiven { get; init; }

    public GlVersion Gl { get; init; } = GlVersion.Latest;

    /// <summary>Whether <see cref="Gl"/> was asked for, and so overrules what a program asks of its window.</summary>
    public bool IsGlGiven { get; init; }

    /// <summary>Each is NAME=VALUE, for a script's control.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>Samples in each pixel of the picture; 0 for no multisampling.</summary>
    public int Samples { get; init; }

    /// <summary>How many pixels the picture has, each way, for one that the script counts.</summary>
    public int Scale { get; init; } = 1;

    /// <summary>The view and the overlays.</summary>
    public Look Look { get; init; }

    public bool Transparent { get; init; }

    public int? Frames { get; init; }

    public double? Fps { get; init; }

    public TimeSpan? Timeout { get; init; }

    public bool HasScript => ScriptPath is not null || Code is not null;

    public bool ReadsLines => Interactive || (!HasScript && Documents.Count == 0);

    /// <summary>Whether a file is to be made from the GL calls themselves.</summary>
    public bool WritesCalls => StepsFolder is not null || (OutputPath is not null && CExport.IsC(OutputPath));

    public static int? ParseFrames(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count is >= 1 and <= MaxFrames
            ? count
            : null;

    public static double? ParseFps(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double rate)
        && rate is >= MinFps and <= MaxFps ? rate : null;
}
