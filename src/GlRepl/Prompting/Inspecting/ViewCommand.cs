using GlRepl.Figures;
using GlRepl.Prompting.Commands;
using GlRepl.Sessions;

namespace GlRepl.Prompting.Inspecting;

internal sealed class ViewCommand()
    : InspectCommand("view", "[WHAT]", "Show depth, wireframe, a texture, a shader's variable and more.")
{
    public override IEnumerable<string> Choices => ViewChoice.Names;

    protected override bool NeedsCalls(string[] words) => words is not [];

    protected override string? Inspect(Session session, string[] words)
    {
        Viewer viewer = session.Supervisor.Viewer;
        if (words is [])
        {
            return $"The view is {viewer.Choice}. There are {string.Join(", ", Choices)}.";
        }

        ViewChoice choice = ViewChoice.Parse(string.Join(' ', words), ":view");
        try
        {
            return viewer.Choose(new Look(choice));
        }
        catch (GlInspectionException e) when (choice.IsGuess)
        {
            throw new CommandException(choice.Refusal(":view", e.Message));
        }
    }
}

internal sealed class OverlayCommand()
    : InspectCommand("overlay", "[off] [WHAT]", "Show axes, a grid, vertices, normals or lights on the picture.")
{
    public override IEnumerable<string> Choices => [.. Look.OverlayNames, "all", "off"];

    protected override bool NeedsCalls(string[] words) => words is not [];

    protected override string? Inspect(Session session, string[] words)
    {
        Viewer viewer = session.Supervisor.Viewer;
        if (words is [])
        {
            string on = string.Join(", ", Look.NamesOf(viewer.Overlays).DefaultIfEmpty("none"));
            return $"Overlays that are on: {on}. There are {string.Join(", ", Look.OverlayNames)}.";
        }

        GlOverlays named = Look.Named(words.Except(["on", "off", "none"]), ":overlay");
        viewer.Choose(new Look(Overlays: words switch
        {
            ["off"] => viewer.Overlays & GlOverlays.Labels,
            ["none"] => GlOverlays.None,
            _ => words.Contains("off") ? viewer.Overlays & ~named : viewer.Overlays | named,
        }));
        return null;
    }
}
