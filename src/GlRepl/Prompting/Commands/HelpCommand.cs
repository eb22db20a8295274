using GlRepl.Sessions;
using GlRepl.Sessions.Output;

namespace GlRepl.Prompting.Commands;

internal sealed class HelpCommand() : PromptCommand("help", "[COMMAND]", "Show this text, or what one command does.")
{
    public override IEnumerable<string> Choices => PromptCommands.All.Select(command => command.Name);

    public override void Run(Prompt prompt, string argument)
    {
        int width = prompt.Host.Terminal.Size.Columns;
        IEnumerable<PromptCommand> listed = argument == ""
            ? PromptCommands.All
            : [PromptCommands.Find(argument.TrimStart(':'))];
        string table = TextLayout.Table(listed.Select(command => (command.Usage, command.Summary)), width);
        prompt.Host.Terminal.Out.WriteLine(argument != "" ? table : $"""
            {Wrap("Type C#. gl is an OpenGL context; the C spellings, such as glVertex2f, work too. Try:")}

              gl.Begin(GL_TRIANGLES)
              gl.Color3f(1, 0, 0); gl.Vertex2f(-1, -1)
              gl.Color3f(0, 1, 0); gl.Vertex2f(1, -1)
              gl.Color3f(0, 0, 1); gl.Vertex2f(0, 1)
              gl.End()

            {Wrap("glu and glut have cameras, shapes and text, and screen.Animate(seconds => ...) moves the picture.")}
            {Wrap("Slider(\"size\", 0, 2, 1) is a number to drag, and OrbitCamera(5) a camera to drag.")}
            {Wrap("LoadModel and LoadTexture read files. A click in the picture says how that pixel came about.")}

            {table}

            {Wrap("Tab completes. Up recalls earlier inputs. Ctrl+C clears the line, or stops what is running.")}
            {Wrap("NAME? is short for :doc NAME, and _ is the value that was printed last.")}
            """);

        string Wrap(string text) => TextLayout.Wrap(text, width);
    }
}
