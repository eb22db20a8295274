namespace GlRepl.OpenGL.Debugging;

/// <summary>The primitive between an open Begin and its End, as marks.</summary>
internal static class BeginOverlay
{
    private const int MostVertices = 4096, MostNumbered = 64, Color = 0xF5B800, OutsideColor = 0xFF6B6B;

    /// <summary>There are none if no Begin is open.</summary>
    public static IReadOnlyList<GlMark> Of(GlState gl) => gl.Immediate.IsOpen ? Marks(gl) : Array.Empty<GlMark>();

    private static List<GlMark> Marks(GlState gl)
    {
        ImmediateMode immediate = gl.Immediate;
        string title = $"Begin({Enums.Primitive.NameOf(immediate.Mode)}): {Words.Count(immediate.Count, "vertex")}";
        List<GlMark> marks = [new(GlMarkKind.Note, default, 0) { Text = title }];
        if (gl.Programs.Linked?.Vertex is not null)
        {
            // The shader places the vertices, and it has not run yet.
            return marks;
        }
        VertexPath[] paths = Array.ConvertAll(immediate.Positions[..Math.Min(immediate.Count, MostVertices)].ToArray(),
            position => VertexPath.Of(gl, position));
        Vector2?[] places = Array.ConvertAll(paths, path => path.Clip.W > 0 && path.Window(gl).AsVector2() is var at
            && at.Length() < Capacity.Side ? at : (Vector2?)null);
        var call = new DrawCall(gl.Current) { Topology = (Topology)immediate.Mode, Count = paths.Length };
        int used = 0;
        for (int shape = 0; shape < call.ShapeCount(); shape++)
        {
            int[] corners = call.CornersOf(shape);
            used = Math.Max(used, corners.Max() + 1);
            for (int i = 0; i < (corners.Length > 2 ? corners.Length : corners.Length - 1); i++)
            {
                Join(corners[i], corners[(i + 1) % corners.Length], isClosed: true);
            }
        }
        for (int i = used + 1; i < paths.Length; i++)
        {
            Join(i - 1, i, isClosed: false);
        }
        var size = new Vector2(gl.Framebuffer.Width, gl.Framebuffer.Height);
        for (int i = 0; i < paths.Length; i++)
        {
            Vector2 at = Vector2.Clamp(places[i] ?? new Vector2(size.X / 2, 0), Vector2.Zero, size);
            bool isInside = paths[i].Outside == 0;
            marks.Add(new GlMark(GlMarkKind.Dot, at, 3) { Color = isInside ? Color : OutsideColor });
            if (i >= paths.Length - MostNumbered)
            {
                marks.Add(new GlMark(GlMarkKind.Name, at, Lens.NumberSize)
                {
                    To = at + Vector2.One,
                    Text = isInside ? $"{i}" : $"{i} (clipped)",
                    Color = isInside ? null : OutsideColor,
                });
            }
        }
        return marks;

        void Join(int from, int to, bool isClosed)
        {
            if (places[from] is { } start && places[to] is { } end)
            {
                marks.Add(new GlMark(GlMarkKind.Line, start, 1.5f) { To = end, Color = Color, IsDashed = !isClosed });
            }
        }
    }
}
