namespace GlRepl.OpenGL;

/// <summary>What can be shown on top of a picture.</summary>
[Flags]
public enum GlOverlays
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The world's x, y and z.</summary>
    Axes = 1,

    /// <summary>The world's ground, or the plane that a flat picture lies in.</summary>
    Grid = 2,

    /// <summary>Each vertex, with its number in its draw.</summary>
    Vertices = 4,

    /// <summary>Each vertex's normal.</summary>
    Normals = 8,

    /// <summary>The lights that lit the draws.</summary>
    Lights = 16,

    /// <summary>The texts that the program has tied to points.</summary>
    Labels = 32,
}

/// <summary>The shape of a <see cref="GlMark"/>.</summary>
public enum GlMarkKind
{
    /// <summary>From one point to the other. Its size is its width.</summary>
    Line,

    /// <summary>A line with a head at its end.</summary>
    Arrow,

    /// <summary>Its size is its radius.</summary>
    Dot,

    /// <summary>A hollow dot.</summary>
    Ring,

    /// <summary>A dot with rays.</summary>
    Sun,

    /// <summary>Text on or near a point. Its size is that of the letters.</summary>
    Label,

    /// <summary>Text beside a point, on the side of the other point if there is room.</summary>
    Name,

    /// <summary>A name that is left out where there is no room.</summary>
    Number,

    /// <summary>A number that belongs on the side of the other point, and moves for nothing.</summary>
    Tick,

    /// <summary>A sentence about the whole picture.</summary>
    Note,
}

/// <summary>Something for a host to paint on a picture, in GL's window coordinates.</summary>
public readonly record struct GlMark(GlMarkKind Kind, Vector2 At, float Size)
{
    /// <summary>The other point.</summary>
    public Vector2 To { get; init; }

    /// <summary>As 0xRRGGBB; null for a neutral one that suits the picture.</summary>
    public int? Color { get; init; }

    /// <summary>From 0 to 1.</summary>
    public float Opacity { get; init; } = 1;

    /// <summary>Whether a line is broken.</summary>
    public bool IsDashed { get; init; }

    /// <summary>What it says, if it is text.</summary>
    public string Text { get; init; } = "";
}

/// <summary>What a view shows, and what its colours mean.</summary>
public sealed record GlLegend(string Title, IReadOnlyList<(int Color, string Meaning)> Keys);
