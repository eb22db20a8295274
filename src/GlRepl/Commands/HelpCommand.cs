using GlRepl.Output;
using GlRepl.Sessions;

namespace GlRepl.Commands;

internal sealed class HelpCommand() : PromptCommand("help", "", "Show this text.")
{
    public override void Run(Prompt prompt, string argument) => prompt.Host.Terminal.Out.WriteLine($"""
        Type C#. gl is an OpenGL 1.5 context; the C spellings, such as glVertex2f, work too. Try:

          gl.Begin(GL_TRIANGLES)
          gl.Color3f(1, 0, 0); gl.Vertex2f(-1, -1)
          gl.Color3f(0, 1, 0); gl.Vertex2f(1, -1)
          gl.Color3f(0, 0, 1); gl.Vertex2f(0, 1)
          gl.End()

        glu and glut have cameras, shapes and text, and screen.Animate(seconds => ...) moves the picture.

        {TextLayout.Table(PromptCommands.All.Select(c => (c.Usage, c.Summary)), prompt.Host.Terminal.Size.Columns)}

        Tab completes. Up recalls earlier inputs. Ctrl+C clears the line, or stops what is running.
        """);
}
