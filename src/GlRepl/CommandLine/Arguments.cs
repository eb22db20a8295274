using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using GlRepl.Authoring.Documents;
using GlRepl.Authoring.Export;
using GlRepl.Figures;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Shaders;
using GlRepl.Windowing.Animation;

namespace GlRepl.CommandLine;

/// <summary>The command line's grammar.</summary>
internal sealed class Arguments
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
        CustomParser = result => result.Tokens[0].Value is "0" or "4" or "8"
            ? result.Tokens[0].Value[0] - '0'
            : Refuse<int>(result, "--samples", "0, 4 or 8"),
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

    private string[] scriptArguments = [];

    /// <returns>The exit code.</returns>
    public static int Run(string[] args, TextWriter output, TextWriter error, Func<RunOptions, int> run)
    {
        var grammar = new Arguments();
        ParseResult parsed = grammar.Parse(grammar.Root(output, run), args);
        if (parsed.Errors.Count > 0)
        {
            error.WriteLine($"glrepl: {parsed.Errors[0].Message}\nRun glrepl --help for the options.");
            return ExitCode.BadUsageOrFile;
        }

        // A verb's help would list the script among its own arguments.
        grammar.files.Hidden = parsed.CommandResult != parsed.RootCommandResult;
        try
        {
            return parsed.Invoke(
                new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception e) when (e is FileProblemException or UsageException)
        {
            error.WriteLine($"glrepl: {e.Message}");
            return ExitCode.BadUsageOrFile;
        }
    }

    private static bool IsC(string? path) => ScriptSource.LanguageOf(path) != Language.CSharp;

    private static bool IsHeader(string path) => Path.GetExtension(path) is ".h" or ".hpp" or ".hh" or ".hxx";

    private static GlVersion DefaultVersion()
    {
        try
        {
            return GlVersion.Default;
        }
        catch (FormatException e)
        {
            throw new UsageException(e.Message);
        }
    }

    // After -- come the script's own arguments, once there is a script. Until then it only ends the options.
    private ParseResult Parse(RootCommand root, string[] args)
    {
        ParseResult ParseFirst(int count) => root.Parse(args[..count], new() { ResponseFileTokenReplacer = null });
        int dashes = Array.IndexOf(args, "--");
        ParseResult head = ParseFirst(dashes < 0 ? args.Length : dashes);
        if (dashes < 0 || head.CommandResult.Command.Options.All(option => option != interactive))
        {
            return dashes < 0 ? head : ParseFirst(args.Length);
        }

        bool hasScript = head.GetResult(code) is not null
            || head.CommandResult.Children.OfType<ArgumentResult>().Any(argument => argument.Tokens.Count > 0);
        scriptArguments = [.. args.Skip(dashes + (hasScript ? 1 : 2))];
        return hasScript ? head : ParseFirst(Math.Min(dashes + 2, args.Length));
    }

    private RootCommand Root(TextWriter output, Func<RunOptions, int> run)
    {
        Option[] shared =
        [
            outputPath, frames, fps, stepsFolder, transparent, watch, interactive, headless, size, strict, noWarn,
            timeout, plain, noCache, version, samples, hints, settings, .. figure.Options,
        ];
        stepsFolder.Validators.Add(RefuseInteractive);
        frames.Validators.Add(RequireOutput);
        fps.Validators.Add(RequireOutput);
        var root = new RootCommand("A C# prompt whose gl object is a software OpenGL. At the prompt, :help says more.")
        {
            files,
            code,
            DocVerb.Create([watch, size, transparent, noWarn, timeout, version, samples, .. figure.Options], Read, run),
            ExamplesVerb.Create(output, shared, (parsed, path) => run(Read(parsed) with { ScriptPath = path })),
        };
        Array.ForEach(shared, root.Options.Add);
        root.Validators.Add(Validate);
        root.SetAction(parsed => run(Read(parsed)));
        return root;
    }

    private void Validate(CommandResult result)
    {
        string[] paths = result.GetValue(files) ?? [];
        string? script = paths.FirstOrDefault();
        if (Array.Find(paths, path => path is ['-', _, ..] && !File.Exists(path)) is { } option)
        {
            result.AddError($"There is no option {option}." + (IsC(script) ? " Give the compiler's in CFLAGS." : ""));
        }
        else if (paths.Skip(1).FirstOrDefault(path => !IsC(script) || !(IsC(path) || IsHeader(path))) is { } extra)
        {
            result.AddError($"Only a C or C++ program has several files. To give {extra} to {script}, put -- before it.");
        }
        else if (script is not null && result.GetResult(code) is not null)
        {
            result.AddError("Give either a script or -e CODE, not both.");
        }
        else if (script is null && result.GetResult(watch) is { Implicit: false })
        {
            result.AddError("--watch needs a file to watch, as in glrepl --watch a.csx or glrepl doc --watch a.md.");
        }
        else if (script is null && result.GetResult(code) is null && result.GetResult(stepsFolder) is not null)
        {
            result.AddError("--steps needs a folder and a script, as in glrepl a.csx --steps DIR.");
        }
        else if (script?.EndsWith(".md", StringComparison.OrdinalIgnoreCase) == true)
        {
            result.AddError($"{script} is Markdown. To run its fences, use glrepl doc {script}.");
        }
        else if (script is not null && ShaderFiles.IsShader(script) && !ShaderFiles.IsFragmentShader(script))
        {
            result.AddError(
                $"Only a fragment shader (.frag) runs by itself. Give {script} to LoadProgram in a script.");
        }
    }

    private void RefuseInteractive(OptionResult result)
    {
        if (!result.Implicit && result.GetResult(interactive) is { Implicit: false })
        {
            result.AddError($"{result.Option.Name} does not go with -i.");
        }
    }

    private void RequireOutput(OptionResult result)
    {
        if (result.GetResult(outputPath) is not { Tokens: [var file, ..] } || CExport.IsC(file.Value))
        {
            result.AddError($"{result.Option.Name} is for writing an animation. Add -o FILE.gif or -o FILE.png.");
        }
    }

    private RunOptions Read(ParseResult parsed)
    {
        string? output = parsed.GetValue(outputPath);
        (int scale, Look look) = figure.Read(parsed);
        var options = new RunOptions
        {
            ScriptPath = parsed.GetValue(files)?.FirstOrDefault(),
            MoreSources = [.. (parsed.GetValue(files) ?? []).Skip(1)],
            Code = parsed.GetValue(code),
            ScriptArguments = scriptArguments,
            OutputPath = output,
            StepsFolder = parsed.GetValue(stepsFolder),
            Watch = parsed.GetValue(watch),
            Interactive = parsed.GetValue(interactive),
            Headless = parsed.GetValue(headless) || output is not null || parsed.GetValue(stepsFolder) is not null,
            Size = parsed.GetValue(size) ?? PictureSize.Default,
            IsSizeGiven = parsed.GetValue(size) is not null,
            Gl = parsed.GetValue(version) ?? DefaultVersion(),
            IsGlGiven = parsed.GetValue(version) is not null
                || !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("GLREPL_GL")),
            Settings = parsed.GetValue(settings) ?? [],
            Samples = parsed.GetValue(samples) ?? 0,
            Scale = scale,
            Look = look,
            Transparent = parsed.GetValue(transparent),
            Frames = parsed.GetValue(frames),
            Fps = parsed.GetValue(fps),
            Hints = parsed.GetValue(hints),
            Strict = parsed.GetValue(strict),
            DisabledWarnings = parsed.GetValue(noWarn) ?? [],
            Timeout = parsed.GetValue(timeout),
            Plain = parsed.GetValue(plain),
            NoCache = parsed.GetValue(noCache),
        };
        if (GlContext.RefuseScale(options.Size.Width, options.Size.Height, scale) is { } refusal)
        {
            throw new UsageException(refusal);
        }

        Outputs.Check(options);
        return options;
    }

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

    private sealed class UsageException(string message) : Exception(message);
}
