namespace GlRepl.OpenGL.Debugging;

/// <summary>A shot's vertices, with their numbers and normals.</summary>
internal static class VertexMarks
{
    private const int DotColor = 0xF5B800, NormalColor = 0x14B8C4;
    private const int MostNumbers = 200, MostListed = 4, MostNormals = 150, MostThinned = 4000;

    /// <summary>Those at one place share a dot. A hidden one is a ring, if it has a number.</summary>
    public static void Dots(Lens lens, Shot shot)
    {
        var places = shot.Vertices.Select(vertex => (Vertex: vertex, Place: lens.Place(vertex.Position)))
            .Where(found => found.Place is not null)
            .GroupBy(found => Vector3.Round(found.Place!.Value * new Vector3(2, 2, 1e4f)))
            .Select(group => (At: group.First().Place!.Value, Vertices: group.Select(found => found.Vertex).ToArray()))
            .ToArray();
        bool hasNumbers = places.Count(place => place.Vertices.Any(vertex => vertex.Number >= 0)) <= MostNumbers;
        foreach ((Vector3 place, DrawnVertex[] vertices) in places)
        {
            int[] numbers = [.. vertices.Select(vertex => vertex.Number).Where(n => hasNumbers && n >= 0).Distinct()];
            (Vector2 at, bool shows) = (place.AsVector2(), lens.Shows(place));
            if (shows || numbers.Length > 0)
            {
                float radius = numbers.Length > 0 || places.Length <= MostNumbers ? 3 : 1.2f;
                lens.Add(new GlMark(shows ? GlMarkKind.Dot : GlMarkKind.Ring, at, radius) { Color = DotColor });
            }
            if (numbers.Length > 0)
            {
                string more = numbers.Length > MostListed ? ", …" : "";
                Vector2 outwards = at - lens.Project(vertices[0].Middle);
                lens.Add(new GlMark(GlMarkKind.Number, at, Lens.NameSize)
                {
                    To = at + (outwards.Length() is > 1 and < 1e6f ? outwards : Vector2.One),
                    Text = string.Join(", ", numbers.Order().Take(MostListed)) + more,
                    Opacity = shows ? 1 : 0.6f,
                });
            }
        }
        if (!hasNumbers || shot.HasCrowds)
        {
            lens.Note("Too many vertices to number them all");
        }
    }

    /// <summary>Of one length, from the vertices that show. Where there are many, they are thinned evenly.</summary>
    /// <param name="reach">As <see cref="Ruler.EyeReach"/>.</param>
    public static void Normals(Lens lens, Shot shot, float reach)
    {
        DrawnVertex[] all = [.. shot.Vertices
            .Where(vertex => vertex.Normal != default && lens.Place(vertex.Position) is not null)
            .Select(vertex => vertex with { Position = vertex.Position / vertex.Position.W })
            .DistinctBy(vertex => (Vector4.Round(vertex.Position * 1000 / reach), Vector3.Round(vertex.Normal * 50)))];
        bool areMany = all.Length > MostNormals;
        var arrow = new GlMark(GlMarkKind.Arrow, default, areMany ? 0.9f : 1.4f) { Color = NormalColor };
        foreach (DrawnVertex vertex in areMany ? Thinned(all, 0.14f * reach) : all)
        {
            if (lens.Place(vertex.Position) is { } place && lens.Shows(place))
            {
                var along = new Vector4(vertex.Normal * reach * (areMany ? 0.13f : 0.22f), 0);
                lens.Line(vertex.Position, vertex.Position + along, arrow);
            }
        }
    }

    /// <summary>By distance and direction in space, so that the same ones are kept however their shape turns.</summary>
    private static DrawnVertex[] Thinned(DrawnVertex[] vertices, float gap)
    {
        List<DrawnVertex> kept = [];
        foreach (DrawnVertex vertex in vertices.TakeWhile(_ => kept.Count < MostThinned))
        {
            if (kept.FindLastIndex(other => AreAlike(other, vertex)) < 0)
            {
                kept.Add(vertex);
            }
        }
        return [.. kept];

        bool AreAlike(DrawnVertex one, DrawnVertex other) =>
            Vector4.DistanceSquared(one.Position, other.Position) < gap * gap
            && Vector3.Dot(one.Normal, other.Normal) > 0.5f;
    }
}
