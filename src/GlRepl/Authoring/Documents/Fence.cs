using GlRepl.CommandLine;
using GlRepl.Figures;
using GlRepl.Scripting.Sources;

namespace GlRepl.Authoring.Documents;

/// <summary>An image link that asks for the picture as a fence leaves it.</summary>
/// <param name="Link">The path as the text gives it, without escapes.</param>
internal sealed record Figure(string Link, SourceLocation Place)
{
    /// <summary>
    /// Whether it is further from the fence than the first images, and so may be just another picture.
    /// </summary>
    public bool IsDoubtful { get; init; }

    /// <summary>Once it is drawn with a scale, the width at which it is meant to be shown.</summary>
    public int? UsualWidth { get; init; }
}

/// <summary>A <c>csx</c> code fence, with what the words after <c>csx</c> ask for.</summary>
internal sealed record Fence(ScriptSource Code, SourceLocation Place)
{
    private const string Forms = "fresh, skip, expect=ID, size=WxH, scale=N, samples=N, overlay=WHAT, view=WHAT, "
        + "set=NAME=VALUE, gl=VERSION, frames=N and fps=N";

    private static readonly string[] Names =
    [
        "fresh", "skip", "expect", "size", "gl", "frames", "fps", "hidelines", "scale", "samples", "overlay", "view",
        "set",
    ];

    public bool IsFresh { get; init; }

    public bool IsSkipped { get; init; }

    /// <summary>The ids of the diagnostics that it must give.</summary>
    public IReadOnlyList<string> Expected { get; init; } = [];

    public PictureSize? Size { get; init; }

    public int? Scale { get; init; }

    public int? Samples { get; init; }

    public Look Look { get; init; }

    /// <summary>Values for the script's controls, each as NAME=VALUE.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>The version of the fresh context that it asks for.</summary>
    public GlVersion? Version { get; init; }

    public int? Frames { get; init; }

    public double? Fps { get; init; }

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public static bool Takes(string word) => Names.Contains(word.Split('=')[0]);

    /// <returns>The word that this one is a slip for, if any.</returns>
    public static string? Meant(string word) => Takes(word) ? null : GlCatalog.LookAlike(word.Split('=')[0], Names);

    /// <exception cref="FormatException">The word means nothing here; the message says what would.</exception>
    public Fence With(string word) => word.Split('=', 2).Select(part => part.Trim('"', '\'')).ToArray() switch
    {
        ["fresh"] => this with { IsFresh = true },
        ["skip"] => this with { IsSkipped = true },
        ["expect", var ids] => ids.Split(',') is var list && !list.Contains("")
            ? this with { Expected = [.. Expected, .. list] }
            : throw Refusal(word, "ids with commas between them, such as expect=GL_INVALID_ENUM,nothing-drawn"),
        ["size", var size] => this with { Size = PictureSize.Parse(size) ?? throw Refusal(word, PictureSize.Rule) },
        ["scale", var n] =>
            this with { Scale = FigureArguments.ParseScale(n) ?? throw Refusal(word, FigureArguments.ScaleRule) },
        ["samples", var n] =>
            this with { Samples = FigureArguments.ParseSamples(n) ?? throw Refusal(word, FigureArguments.SamplesRule) },
        ["overlay", var names] => this with { Look = Look with { Overlays = Look.ParseOverlays(names, "overlay=") } },
        ["view", var words] => this with { Look = Look with { View = ViewChoice.Parse(words, "view=") } },
        ["set", var setting] => setting.IndexOf('=') > 0 ? this with { Settings = [.. Settings, setting] }
            : throw Refusal(word, "a control's name and its value, such as set=fov=60"),
        ["gl", var name] => GlVersion.TryParse(name, out GlVersion version)
            ? this with { Version = version, IsFresh = true }
            : throw Refusal(word, "a version from 1.1 to 3.3, or 3.3core"),
        ["hidelines", [_, ..] prefix] => this with { Code = Code with { Text = Unhide(Code.Text, prefix) } },
        ["frames", var n] =>
            this with { Frames = RunOptions.ParseFrames(n) ?? throw Refusal(word, RunOptions.FramesRule) },
        ["fps", var rate] => this with { Fps = RunOptions.ParseFps(rate) ?? throw Refusal(word, RunOptions.FpsRule) },
        _ => throw new FormatException($"A csx fence does not take '{word}'. "
            + (Meant(word) is { } meant ? $"Did you mean {meant}? " : "")
            + $"It takes {Forms}."),
    };

    // mdBook keeps the lines that start with the prefix from the reader. They run like the others.
    private static string Unhide(string code, string prefix) => string.Join('\n', code.Split('\n').Select(line =>
        line.TrimStart() is var text && text.StartsWith(prefix, StringComparison.Ordinal)
            ? text[prefix.Length..].PadLeft(line.Length)
            : line));

    private static FormatException Refusal(string word, string rule) =>
        new($"{word.Split('=')[0]}= takes {rule}; '{word}' is not that.");
}
