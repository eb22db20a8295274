using GlRepl.Figures;

namespace GlRepl.Globals;

public sealed partial class Screen
{
    /// <summary>
    /// Shows these on top of the picture, in the window and in files: "axes grid vertices normals lights", or "none".
    /// </summary>
    public void Overlay(string names)
    {
        ArgumentNullException.ThrowIfNull(names);
        session.Supervisor.Viewer.Ask(new Look(Overlays: Look.ParseOverlays(names, "screen.Overlay")));
    }

    /// <summary>
    /// Shows a view in place of the picture, in the window and in files. It takes the words of :view, such as "depth"
    /// or "camera 90 0".
    /// </summary>
    public void View(string words)
    {
        ArgumentNullException.ThrowIfNull(words);
        session.Supervisor.Viewer.Ask(new Look(ViewChoice.Parse(words, "screen.View")));
    }
}
