using GlRepl.Images;

namespace GlRepl.Figures;

/// <summary>Paints a context's view with its overlays, and keeps what makes the next one quick and steady.</summary>
internal sealed class FigureMaker
{
    private readonly Dictionary<(string, int), int> sides = [];
    private GlScene? scene;

    /// <summary>Whether text and the camera view keep their places, as they should in an animation.</summary>
    public bool IsSteady { get; set; }

    /// <summary>That of the last view, if it has one.</summary>
    public string? Caption { get; private set; }

    /// <exception cref="GlInspectionException">There is nothing of the kind to show.</exception>
    public Picture Make(GlContext gl, ViewChoice choice, GlOverlays overlays)
    {
        if (choice.View == View.Camera)
        {
            scene = GlViews.Scene(gl, overlays, IsSteady ? scene : null);
            return Turn(choice)!;
        }

        GlView view = choice.Of(gl);
        bool hasOverlays = overlays != GlOverlays.None && choice.View is not (View.Texture or View.Framebuffer);
        scene = null;
        return Paint(hasOverlays ? view with { Marks = GlViews.Overlay(gl, overlays) } : view);
    }

    /// <summary>The scene of the last camera view from another angle; null if there is none.</summary>
    public Picture? Turn(ViewChoice choice) =>
        scene is null ? null : Paint(scene.From(choice.Angle.Turn, choice.Angle.Tilt, choice.Angle.Zoom));

    public Picture Paint(GlView view)
    {
        var picture = new Picture(view.Width, view.Height, view.Bare ?? view.Rgba) { Scale = view.Scale };
        if (!IsSteady)
        {
            sides.Clear();
        }

        new MarkPainter(picture, sides).Paint(view.Marks, view.Legend);
        Caption = view.Caption;
        return picture;
    }
}
