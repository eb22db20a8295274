using System.CommandLine;
using System.CommandLine.Parsing;
using GlRepl.Authoring.Documents;
using GlRepl.Authoring.Export;
using GlRepl.Figures;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Shaders;

namespace GlRepl.CommandLine;

/// <summary>The command line's grammar.</summary>
internal sealed partial class Arguments
{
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
            result.AddError($"Only C and C++ come in several files. To give {extra} to {script}, put -- before it.");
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

    private sealed class UsageException(string message) : Exception(message);
}
