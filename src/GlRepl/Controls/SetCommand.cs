using GlRepl.Prompting;
using GlRepl.Prompting.Commands;
using GlRepl.Sessions;

namespace GlRepl.Controls;

internal sealed class SetCommand()
    : PromptCommand("set", "[NAME=VALUE]", "List the sliders and their kin, or move one. :set reset resets all.")
{
    public override bool IsReplayed => true;

    public override IEnumerable<string> Choices => ["reset"];

    public override void Run(Prompt prompt, string argument) => prompt.Host.Thread.Invoke(() =>
    {
        Host host = prompt.Host;
        ControlSet controls = host.Session.Controls;
        int divide = argument.IndexOf('=') is var equals and >= 0 ? equals : argument.LastIndexOf(' ');
        if (argument.Length == 0)
        {
            host.Terminal.Out.WriteLine(List(controls.All));
        }
        else if (argument == "reset")
        {
            controls.Reset();
        }
        else if (divide < 0)
        {
            throw Misused();
        }
        else if (controls.Set(argument[..divide].Trim(), argument[(divide + 1)..].Trim()) is { } refusal)
        {
            throw new CommandException(refusal);
        }

        host.Animator.FollowControls();
    });

    private static string List(IReadOnlyList<Control> controls)
    {
        if (controls.Count == 0)
        {
            return "There are no controls. Try gl.Rotatef(Slider(\"angle\", 0, 360, 0), 0, 1, 0) before a draw.";
        }

        string[] settings = [.. controls.Select(control => $"{control.Name} = {control.Text}")];
        int width = settings.Max(setting => setting.Length);
        return string.Join('\n', controls.Select((control, i) => $"{settings[i].PadRight(width)}   {control.Rule}"));
    }
}
