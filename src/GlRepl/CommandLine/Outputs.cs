using GlRepl.Authoring.Export;
using GlRepl.Authoring.Steps;
using GlRepl.Images;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;
using GlRepl.Windowing.Animation;

namespace GlRepl.CommandLine;

/// <summary>The files that -o and --steps ask for.</summary>
internal static class Outputs
{
    /// <summary>Refuses what it can before the script runs, which may take long.</summary>
    public static void Check(RunOptions options)
    {
        if (options is { OutputPath: { Length: > 0 } output, ScriptPath: { Length: > 0 } script })
        {
            WholeFile.CheckSpares(output, [script, .. options.MoreSources]);
        }

        if (options.OutputPath is { } program && CExport.IsC(program))
        {
            CExport.CheckTarget(program);
        }
        else if (options.OutputPath is { } picture)
        {
            PictureFile.CheckTarget(picture, otherwise: " A C program's ends in .c.");
            AnimationFile.CheckRate(picture, options.Fps ?? Recorder.DefaultFps);
            if (options.Frames is not null || options.Fps is not null)
            {
                AnimationFile.CheckFormat(picture);
            }
        }

        if (options.OutputPath is { } path)
        {
            WholeFile.CheckWritable(path);
        }

        if (options.StepsFolder is { } folder)
        {
            StepsFolder.CheckTarget(folder);
            WholeFile.CheckFolder(folder);
        }
    }

    public static void Write(Host host, ScriptSource? script)
    {
        // The steps come first, as recording an animation moves it on.
        if (host.Options.StepsFolder is { } folder && !StepsFolder.Write(host, script!, folder))
        {
            return;
        }

        if (host.Options.OutputPath is { } program && CExport.IsC(program))
        {
            CExport.Write(host, program);
        }
        else if (host.Options.OutputPath is { } picture)
        {
            WholeFile.CheckSpares(picture, host.NativeProgram?.Files ?? []);
            Recorder.Write(host, picture);
        }
    }
}
