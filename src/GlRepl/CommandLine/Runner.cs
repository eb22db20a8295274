using GlRepl.Authoring.Documents;
using GlRepl.Authoring.Watching;
using GlRepl.Prompting;
using GlRepl.Prompting.Editors;
using GlRepl.Scripting;
using GlRepl.Scripting.Sources;
using GlRepl.Sessions;
using GlRepl.Shaders;

namespace GlRepl.CommandLine;

/// <summary>Does what the options ask, in order: window, script, prompt, files.</summary>
internal sealed class Runner(Host host)
{
    private readonly RunOptions options = host.Options;

    /// <returns>The exit code.</returns>
    public int Run(Func<ILineEditor> createEditor)
    {
        if (options.Watch)
        {
            return Watch(createEditor);
        }

        if (options.Documents.Count > 0)
        {
            return DocumentRun.RunAll(host);
        }

        ScriptSource? script = options.ScriptPath is { } path ? ShaderFiles.ReadAsScript(path)
            : options.Code is { } code ? new ScriptSource(code, "eval")
            : null;
        bool prompts = options.ReadsLines && host.Terminal.IsInteractive;

        // Piped lines would only flash a window; they can ask for one with :window.
        bool hasWindow = !options.Headless && (prompts || script is not null) && OpenWindow();

        Outcome outcome = script is null
            ? Outcome.Succeeded
            : RunScript(script, alone: !options.ReadsLines);

        // Whoever is going to look at the picture wants the hints now.
        bool hintsFirst = script is not null && (hasWindow || prompts);
        if (hintsFirst)
        {
            HintReport.Write(host);
        }

        if (options.ReadsLines)
        {
            using ILineEditor editor = createEditor();
            new Prompt(host, editor).Run();
        }
        else if (hasWindow && outcome is Outcome.Succeeded or Outcome.Threw)
        {
            host.Interrupter.Run(WaitUntilClosed, timeout: null);
        }

        host.Animator.Stop();
        if (hasWindow && !options.ReadsLines && !host.Display.IsOpen)
        {
            host.NativeProgram?.WindDown();
        }

        return hintsFirst ? Finish(script, prompts) : WithHints(Finish(script, prompts));
    }

    private int Watch(Func<ILineEditor> createEditor)
    {
        IReadOnlyList<string> paths =
            options.ScriptPath is { } path ? [path, .. options.MoreSources] : options.Documents;
        foreach (string watched in paths)
        {
            // A misspelt name is bad usage, and not something to wait for.
            ScriptFile.Read(watched);
        }

        bool hasWindow = !options.Headless && OpenWindow();
        var loop = new WatchLoop(host, paths);
        if (options.Interactive)
        {
            return WatchBesidePrompt(loop, createEditor);
        }

        return loop.Run(() =>
        {
            if (options.ScriptPath is null)
            {
                return DocumentRun.RunAll(host);
            }

            ScriptSource script = ShaderFiles.ReadAsScript(options.ScriptPath);
            RunScript(script);
            return WithHints(hasWindow || host.HadShaderErrors ? JudgeWatched() : Finish(script, prompts: false));
        });
    }

    private int WatchBesidePrompt(WatchLoop loop, Func<ILineEditor> createEditor)
    {
        using ILineEditor editor = createEditor();
        var prompt = new Prompt(host, editor) { IsWatched = loop.Watches };
        loop.RunBeside(prompt.Run, () =>
        {
            prompt.NoteReset();
            RunScript(ShaderFiles.ReadAsScript(options.ScriptPath!));
            return WithHints(JudgeWatched());
        });
        host.Animator.Stop();
        return Finish(script: null, host.Terminal.IsInteractive);
    }

    private Outcome RunScript(ScriptSource script, bool alone = false)
    {
        Outcome outcome = host.Evaluate(script, isScript: true, alone).Outcome;
        if (options.Settings.Count > 0 && host.FailureCode == ExitCode.Success
            && host.Thread.Invoke(() => host.Session.Controls.Unclaimed()) is { } unknown)
        {
            host.Fail(unknown, ExitCode.BadUsageOrFile);
        }

        return outcome;
    }

    private int Finish(ScriptSource? script, bool prompts)
    {
        // Mistakes at the prompt have been seen and dealt with. Elsewhere, half a picture must not replace a whole one.
        int exitCode = prompts ? ExitCode.Success : host.FailureCode;
        if (exitCode == ExitCode.Success)
        {
            Outputs.Write(host, script);
            exitCode = prompts ? exitCode : host.FailureCode;
        }

        if (!prompts)
        {
            host.Thread.Invoke(host.Session.Supervisor.Finish);
        }

        return Judge(exitCode);
    }

    // GL goes on after a shader's error, but what it then draws must not replace the last good picture.
    private int JudgeWatched() => host.HadShaderErrors ? ExitCode.ScriptFailed : Judge(host.FailureCode);

    /// <summary>Finding hints may draw another frame, which must change neither the files nor the exit code.</summary>
    private int WithHints(int exitCode)
    {
        HintReport.Write(host);
        return exitCode;
    }

    private int Judge(int exitCode) =>
        exitCode == ExitCode.Success && options.Strict && host.HadGlDiagnostics ? ExitCode.ScriptFailed : exitCode;

    private bool WaitUntilClosed(CancellationToken interrupted)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(interrupted, host.Animator.Exited);
        return host.Display.WaitUntilClosed(either.Token);
    }

    private bool OpenWindow()
    {
        string? obstacle = host.OpenWindow();
        if (obstacle is not null)
        {
            host.Terminal.Note($"No window: {obstacle}. " + (options.ReadsLines
                ? ":show draws the picture here, and :save FILE.png writes it."
                : "-o FILE.png writes the picture."));
        }

        return obstacle is null;
    }
}
