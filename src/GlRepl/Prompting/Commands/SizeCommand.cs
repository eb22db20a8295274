using GlRepl.CommandLine;
using GlRepl.Sessions;

namespace GlRepl.Prompting.Commands;

internal sealed class SizeCommand() : PromptCommand("size", "[WxH]", "Change the picture's size, or print it.")
{
    public override bool IsReplayed => true;

    public override void Run(Prompt prompt, string argument)
    {
        Host host = prompt.Host;
        if (argument.Length == 0)
        {
            host.Terminal.Out.WriteLine(host.Thread.Invoke(() => $"{host.Session.Gl.Width}x{host.Session.Gl.Height}"));
            return;
        }

        PictureSize size = PictureSize.Parse(argument)
            ?? throw new CommandException($":size takes {PictureSize.Rule}; '{argument}' is not that.");
        host.Thread.Invoke(() =>
        {
            if (host.Session.Gl.OpenPrimitive is not null || host.Session.Gl.OpenList != 0)
            {
                throw new CommandException(
                    "the size cannot change inside Begin or NewList. Call End or EndList first.");
            }

            if (GlContext.RefuseScale(size.Width, size.Height, host.Session.Gl.PixelScale) is { } refusal)
            {
                throw new CommandException(refusal);
            }

            host.Session.Supervisor.Command(() => host.Session.Resize(size));
            host.Session.Engine.Transcript.AddCommand($"screen.Resize({size.Width}, {size.Height});");
            host.Session.Supervisor.Viewer.Update();
            host.Animator.Update();
            host.Display.Refresh();
        });
    }
}
