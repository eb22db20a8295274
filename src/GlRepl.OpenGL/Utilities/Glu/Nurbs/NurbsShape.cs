namespace GlRepl.OpenGL.Utilities;

/// <summary>A curve or a surface, as it has been described since its Begin.</summary>
internal sealed class NurbsShape(bool isSurface)
{
    public bool IsSurface => isSurface;

    public Dictionary<MapRole, Spline> Maps { get; } = [];

    /// <summary>The curves of each trimming loop.</summary>
    public List<List<Spline>> Loops { get; } = [];

    public bool IsInTrim { get; set; }

    /// <summary>A part of it was refused, so it is not drawn and what follows from that is not reported.</summary>
    public bool HasFailed { get; set; }

    public void Add(Spline map)
    {
        if (map.Role == MapRole.Position && Maps.ContainsKey(MapRole.Position))
        {
            string kind = isSurface ? "Surface" : "Curve";
            throw GluError.Operation(GLU_NURBS_ERROR8,
                $"gives a second set of positions. Put each shape between its own gluBegin{kind} and gluEnd{kind}.");
        }
        Maps[map.Role] = map;
    }

    /// <summary>The breaks of all its maps along one parameter, as far as all of them are defined.</summary>
    public double[] Breaks(Func<Spline, KnotVector> parameter)
    {
        KnotVector[] all = [.. Maps.Values.Select(parameter)];
        (double start, double end) = (all.Max(knots => knots.Start), all.Min(knots => knots.End));
        return start < end
            ? [.. all.SelectMany(knots => knots.Breaks).Where(knot => knot >= start && knot <= end).Distinct().Order()]
            : throw GluError.Operation(isSurface ? GLU_NURBS_ERROR11 : GLU_NURBS_ERROR10,
                $"has maps whose knots share no range: one ends at {(float)end}, and one starts at {(float)start}.");
    }
}
