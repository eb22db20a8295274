namespace GlRepl.Tests.Support;

/// <summary>The real program in a real terminal, on a tmux server of its own.</summary>
internal sealed class Tmux : IDisposable
{
    private readonly string socket;
    private readonly Dictionary<string, string?> environment;

    /// <param name="variables">NAME=VALUE settings for the program.</param>
    public Tmux(Sandbox sandbox, string[] args, params string[] variables)
    {
        Tools.Require("tmux");
        socket = sandbox.PathOf(Path.GetRandomFileName());
        environment = new()
        {
            ["XDG_CACHE_HOME"] = sandbox.PathOf("cache"),
            ["XDG_STATE_HOME"] = sandbox.PathOf("state"),
            ["LC_ALL"] = "C.UTF-8",
            ["DISPLAY"] = null,
            ["WAYLAND_DISPLAY"] = null,
            ["NO_COLOR"] = null,
            ["TMUX"] = null,
        };

        // The shell outlives the program, to tell its exit code. A handler, unlike an ignored signal, is not inherited.
        Send([
            "new-session", "-d", "-x", "110", "-y", "45", "-c", sandbox.Folder,
            "sh", "-c", "trap : INT; env \"$@\"; echo \"exit code $?\"; read _", "sh",
            .. variables, "dotnet", Tools.Program,
                .. args]);
    }

    public string Screen => Send("capture-pane", "-p").TrimEnd();

    public string ScreenWithColors => Send("capture-pane", "-p", "-e");

    /// <summary>Waits for the prompt, and types a line at it.</summary>
    public void Enter(string line, string prompt = "gl>")
    {
        WaitForPrompt(prompt);
        Type(line);

        // An earlier line may start alike, and an Enter that comes with the text is taken for part of a paste.
        bool IsEchoed() =>
            Screen.Split('\n').LastOrDefault(row => row.Contains(prompt))?.Contains($"{prompt} {line}") == true;
        Tools.WaitUntil(IsEchoed, () => $"No '{line}' at the last prompt in:\n{Screen}");
        string before = Send("display-message", "-p", "#{cursor_x} #{cursor_y}");
        Press("Enter");
        Tools.WaitUntil(() => Send("display-message", "-p", "#{cursor_x} #{cursor_y}") != before, () => Screen);
    }

    public void Type(string text)
    {
        Send("send-keys", "-l", "--", text.EndsWith(';') ? text[..^1] + "\\;" : text);
    }

    public void Press(params string[] keys) => Send(["send-keys", .. keys]);

    public void Paste(string text)
    {
        Send("set-buffer", text);
        Send("paste-buffer", "-p");
    }

    public void Resize(int columns, int rows) => Send("resize-window", "-x", $"{columns}", "-y", $"{rows}");

    public void WaitFor(string text) =>
        Tools.WaitUntil(() => Screen.Contains(text, StringComparison.Ordinal), () => $"No '{text}' in:\n{Screen}");

    public void WaitForLine(string line) => WaitFor($"\n{line}\n");

    public void WaitForPrompt(string prompt = "gl>") =>
        Tools.WaitUntil(() => Screen.Split('\n')[^1].Trim() == prompt, () => $"No empty '{prompt}' in:\n{Screen}");

    public void Dispose() => Send("kill-server");

    private string Send(params string[] command)
    {
        RunResult result = Tools.Run("tmux", ["-S", socket, "-f", "/dev/null", .. command], environment);
        Assert.True(result.ExitCode == 0, result.Error);
        return result.Out;
    }
}
