namespace GlRepl.OpenGL.Debugging;

/// <summary>The marks of the overlays, for the picture itself or for a view of its scene from elsewhere.</summary>
internal static class Overlays
{
    public static List<GlMark> Of(GlState gl, CallJournal journal, GlOverlays overlays)
    {
        List<Shot> shots = SceneProbe.ShotsOf(journal, overlays, keepsShapes: false);
        List<GlMark> marks = [];
        gl.Renderer.Flush();
        foreach ((int index, Shot shot) in shots.Index())
        {
            PixelRect bounds = shot.Viewport.Bounds;
            PixelRect[] insets = [.. shots.Skip(index + 1).Where(later => later.VertexCount > 0)
                .Select(later => later.Viewport.Bounds).Where(later => later.Intersect(bounds) != bounds)];
            var depths = new DepthMap(gl.Framebuffer.Depth, shot.DepthOrder, insets);
            var lens = new Lens(shot.Projection, shot.Viewport, depths, marks) { HasNearPlane = shot.IsPerspective };
            bool isMain = shot == MainOf(shots.Where(other => other.Viewport.Bounds == bounds));
            Add(lens, shot, isMain ? overlays : overlays & GlOverlays.Labels);
        }
        return marks;
    }

    /// <summary>A scene often has flat text or a backdrop too. The perspective is the one worth seeing.</summary>
    public static Shot MainOf(IEnumerable<Shot> shots) => shots.MaxBy(shot => (shot.IsPerspective, shot.VertexCount))!;

    public static void Add(Lens lens, Shot shot, GlOverlays overlays)
    {
        if (Ruler.Of(shot) is { } ruler)
        {
            var guides = new Guides(lens, ruler);
            If(GlOverlays.Grid, guides.Grid);
            If(GlOverlays.Axes, guides.Axes);
            If(GlOverlays.Normals, () => VertexMarks.Normals(lens, shot, ruler.EyeReach));
            If(GlOverlays.Lights, () => shot.Lights.ForEach(new LightMarks(lens, ruler).Add));
        }
        If(GlOverlays.Vertices, () => VertexMarks.Dots(lens, shot));
        If(GlOverlays.Labels, () => shot.Labels.ForEach(label =>
        {
            if (lens.Place(label.Position) is { } place)
            {
                lens.Add(new GlMark(GlMarkKind.Label, place.AsVector2(), Lens.LabelSize) { Text = label.Text });
            }
        }));

        void If(GlOverlays wanted, Action add)
        {
            if (overlays.HasFlag(wanted))
            {
                add();
            }
        }
    }
}
