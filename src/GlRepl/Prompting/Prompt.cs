using GlRepl.CommandLine;
using GlRepl.Prompting.Commands;
using GlRepl.Prompting.Editors;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;

namespace GlRepl.Prompting;

/// <summary>The read-evaluate-print loop, for typed and for piped lines.</summary>
internal sealed class Prompt(Host host, ILineEditor editor)
{
    private readonly Lock reportingClick = new();
    private int nextLine = 1;
    private bool quit;

    public Host Host => host;

    public ILineEditor Editor => editor;

    /// <summary>Null when lines are piped: whatever sent them still has them.</summary>
    public RecoveryLog? Recovery { get; private set; }

    /// <summary>The latest input that was C#, for :edit.</summary>
    public string LastCode { get; set; } = "";

    /// <summary>Tells whether --watch runs a file at each save.</summary>
    public Func<string, bool>? IsWatched { get; init; }

    public void Run()
    {
        using RecoveryLog? recovery = Recovery =
            host.Terminal.IsInteractive ? RecoveryLog.Start(host.Folders.State) : null;
        if (host.Terminal.IsInteractive)
        {
            Greet();
        }

        host.Animator.Gestures.PixelClicked += (x, y) => Task.Run(() => ReportPixel(x, y));
        while (!quit && ReadInput() is { } input)
        {
            SubmitBlock(input);
            quit |= !host.Terminal.IsInteractive && host.Interrupter.WasInterrupted;
        }

        // Not the turn, which an endless run of --watch may hold.
        lock (reportingClick)
        {
            quit = true;
        }

        recovery?.End();
    }

    public void Quit() => quit = true;

    /// <summary>Runs one whole input: a :command, or C#.</summary>
    public void Submit(string input)
    {
        using Lock.Scope turn = host.Turn.EnterScope();
        host.Interrupter.Forget();
        int firstLine = nextLine;
        nextLine += input.AsSpan().Count('\n') + 1;
        if (CommandCall.Parse(input) is { } call)
        {
            Execute(call, input);
        }
        else if (!string.IsNullOrWhiteSpace(input))
        {
            var source = new ScriptSource(input, host.Terminal.IsInteractive ? null : "stdin", firstLine);
            (LastCode, host.HoldsPicture) = (input, false);
            Logged(input, () => host.Evaluate(source));
        }
    }

    /// <summary>Runs text that was pasted or edited, as one input or as several.</summary>
    public void SubmitBlock(string block)
    {
        IReadOnlyList<string> inputs = PastedBlock.Inputs(block);
        foreach (string input in inputs.TakeWhile((_, i) => i == 0 || !(quit || host.Interrupter.WasInterrupted)))
        {
            Submit(input);
        }
    }

    /// <summary>Tells :recover that the session has started afresh without a :reset.</summary>
    public void NoteReset()
    {
        Recovery?.Begin(":reset");
        Recovery?.Finish();
    }

    /// <summary>"gl> ", or "gl[list 1, LINES 2]> " while a list or a primitive is open.</summary>
    private string Text() => host.Thread.Invoke(() =>
    {
        GlContext gl = host.Session.Gl;
        string?[] open =
        [
            gl.OpenList != 0 ? $"list {gl.OpenList}" : null,
            gl.OpenPrimitive is var (mode, vertices) ? $"{mode.ToString().Replace("GL_", "")} {vertices}" : null,
        ];
        string state = string.Join(", ", open.OfType<string>());
        return state.Length == 0 ? "gl> " : $"gl[{state}]> ";
    });

    /// <summary>For a click, which is dropped unless the prompt is waiting. Its y counts from the top.</summary>
    private void ReportPixel(int x, int y)
    {
        if (!host.Terminal.IsEditing)
        {
            return;
        }

        using Lock.Scope turn = host.Turn.EnterScope(), reporting = reportingClick.EnterScope();
        GlContext gl = host.Session.Gl;
        if (!quit && (uint)x < gl.Width && (uint)y < gl.Height)
        {
            Execute(new CommandCall("pixel", $"{x} {gl.Height - 1 - y}"), "");
        }
    }

    private void Greet()
    {
        string? version = typeof(Prompt).Assembly.GetName().Version?.ToString(3);
        host.Terminal.Note($"GlRepl {version}: C# with OpenGL {host.Options.Gl}. "
            + "Type :help to begin, Ctrl+D to quit.");
        if (Recovery?.NoticeAbandoned() == true)
        {
            host.Terminal.Note("An earlier session ended unexpectedly. :recover runs its lines again.");
        }
    }

    // Unfinished text at the end of the input is returned too, so that the compiler says what is missing.
    private string? ReadInput()
    {
        var input = new PendingInput();
        string prompt = Text();
        while (true)
        {
            host.Terminal.IsEditing = host.Terminal.IsInteractive;
            EditorResult read = editor.Read(input.IsEmpty ? prompt : "... ".PadLeft(prompt.Length));
            host.Terminal.IsEditing = false;
            if (read.Line is null)
            {
                if (read.IsEnd)
                {
                    return input.IsEmpty ? null : input.Text;
                }

                input = new PendingInput();
            }
            else if (input.IsEmpty && (read.Line.Contains('\n') || CommandCall.Parse(read.Line) is not null))
            {
                return read.Line;
            }
            else if (input.IsEmpty && Shorthand.TryAnswer(this, read.Line))
            {
                return "";
            }
            else if (input.Add(read.Line))
            {
                return input.Text;
            }
        }
    }

    public void Execute(CommandCall call, string input)
    {
        try
        {
            PromptCommand command = PromptCommands.Find(call.Name);
            command.Check(call.Argument);
            if (command.IsReplayed)
            {
                Logged(input, () => command.Run(this, call.Argument));
            }
            else
            {
                command.Run(this, call.Argument);
            }
        }
        catch (CommandException e)
        {
            host.Fail(e.Message, ExitCode.ScriptFailed);
        }
        catch (FileProblemException e)
        {
            host.Fail(e.Message, ExitCode.BadUsageOrFile);
        }
    }

    private void Logged(string input, Action run)
    {
        Recovery?.Begin(input);
        run();
        if (!host.Interrupter.WasInterrupted)
        {
            Recovery?.Finish();
        }
    }
}
