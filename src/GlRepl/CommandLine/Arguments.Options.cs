using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using GlRepl.Figures;
using GlRepl.Windowing.Animation;

namespace GlRepl.CommandLine;

// Each option, with its help and the parsing of its value.
internal sealed partial class Arguments
{
    private const int MaxTimeoutSeconds = 1_000_000;

    private readonly Argument<string[]> files = new("script")
    {
        Description = "A C# script (.csx), a fragment shader (.frag), or the files of a C or C++ program (.c, .cpp). "
            + "Without one, glrepl prompts, or evaluates the lines piped to it. Words after -- are the script's Args.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string?> code =
        new("--eval", "-e") { Description = "Run this code as a script.", HelpName = "CODE" };
    private readonly Option<string?> outputPath = new("--output", "-o")
    {
        Description =
            "Open no window, and write the last picture (.png, .jpg), the animation (.gif) or a C program (.c).",
        HelpName = "FILE",
    };

    private readonly Option<int?> frames = new("--frames")
    {
        Description = "With -o: write this many frames, as a GIF or animated PNG. "
            + $"The default is {Recorder.DefaultSeconds} s.",
        HelpName = "N",
        CustomParser = result =>
            RunOptions.ParseFrames(result.Tokens[0].Value) ?? Refuse<int>(result, "--frames", RunOptions.FramesRule),
    };

    private readonly Option<double?> fps = new("--fps")
    {
        Description = $"With -o: the frames in each second of the animation. The default is {Recorder.DefaultFps}.",
        HelpName = "N",
        CustomParser = result =>
            RunOptions.ParseFps(result.Tokens[0].Value) ?? Refuse<double>(result, "--fps", RunOptions.FpsRule),
    };

    private readonly Option<string?> stepsFolder = new("--steps")
    {
        Description = "Open no window, and write a picture for each statement that draws, "
            + "and a page to step through them.",
        HelpName = "DIR",
    };

    private readonly Option<bool> watch =
        new("--watch") { Description = "Run again whenever the file, or one that it loads, is saved." };

    private readonly Option<bool> transparent =
        new("--transparent") { Description = "Keep alpha in the pictures that are written." };

    private readonly Option<bool> interactive =
        new("--interactive", "-i") { Description = "Go on to the prompt after the script." };
    private readonly Option<bool> headless = new("--headless") { Description = "Open no window." };
    private readonly Option<PictureSize?> size = new("--size")
    {
        Description = "The picture's size in pixels. The default is 640x480.",
        HelpName = "WxH",
        CustomParser = result =>
            PictureSize.Parse(result.Tokens[0].Value) ?? Refuse<PictureSize>(result, "--size", PictureSize.Rule),
    };

    private readonly Option<GlVersion?> version = new("--gl")
    {
        Description = "The version of OpenGL: 1.1 to 3.3, or 3.3core. The default is GLREPL_GL, or else 3.3.",
        HelpName = "VERSION",
        CustomParser = result => GlVersion.TryParse(result.Tokens[0].Value, out GlVersion parsed)
            ? parsed
            : Refuse<GlVersion>(result, "--gl", "1.1 to 1.5, 2.0, 2.1, 3.0 to 3.3, or 3.3core"),
    };

    private readonly Option<int?> samples = new("--samples")
    {
        Description = "Smooth the picture's edges with this many samples in each pixel: 0, 4 or 8.",
        HelpName = "N",
        CustomParser = result => FigureArguments.ParseSamples(result.Tokens[0].Value)
            ?? Refuse<int>(result, "--samples", FigureArguments.SamplesRule),
    };

    private readonly Option<string[]> settings = new("--set")
    {
        Description = "Give a Slider, Toggle or Choice this value.",
        HelpName = "NAME=VALUE",
        CustomParser = ParseSettings,
    };

    private readonly Option<bool> strict =
        new("--strict") { Description = "Exit with code 1 after any GL error or warning." };
    private readonly Option<bool> hints =
        new("--hints") { Description = "List what may be wrong with the picture. It never changes the exit code." };

    private readonly Option<string[]> noWarn = new("--no-warn")
    {
        Description = "Turn off these kinds of warning, or all.",
        HelpName = "ID,ID",
        CustomParser = ParseWarningIds,
    };

    private readonly Option<TimeSpan?> timeout = new("--timeout")
    {
        Description = "Stop a script, or a line, that runs for longer than this.",
        HelpName = "SECONDS",
        CustomParser = result =>
            double.TryParse(
                result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
            && seconds is > 0 and <= MaxTimeoutSeconds
                ? TimeSpan.FromSeconds(seconds)
                : Refuse<TimeSpan>(
                    result, "--timeout", $"seconds, above 0 and at most {MaxTimeoutSeconds}, such as 2.5"),
    };

    private readonly Option<bool> plain =
        new("--plain") { Description = "Use a plain line editor, with no menus or highlighting." };
    private readonly Option<bool> noCache =
        new("--no-cache") { Description = "Compile the script afresh, and keep no copy." };

    private readonly FigureArguments figure = new();

    private static string[] ParseWarningIds(ArgumentResult result)
    {
        string[] ids = [.. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))
            .SelectMany(id => id == "all" ? GlCatalog.Warnings : [id])];
        if (ids.Select(GlCatalog.RefuseWarning).FirstOrDefault(found => found is not null) is { } refusal)
        {
            result.AddError(refusal);
        }

        return ids;
    }

    private static string[] ParseSettings(ArgumentResult result)
    {
        string[] settings = [.. result.Tokens.Select(token => token.Value)];
        if (Array.Find(settings, setting => setting.IndexOf('=') < 1) is { } nameless)
        {
            result.AddError($"--set takes NAME=VALUE; '{nameless}' is not that.");
        }

        return settings;
    }

    private static T? Refuse<T>(ArgumentResult result, string option, string rule)
        where T : struct
    {
        result.AddError($"{option} takes {rule}; '{result.Tokens[0].Value}' is not that.");
        return null;
    }
}
