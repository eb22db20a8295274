namespace GlRepl.OpenGL;

/// <summary>
/// Cuts polygons that are concave, have holes or cross themselves into triangles. <see cref="Glu.NewTess"/> makes one.
/// </summary>
public sealed class GLUtesselator
{
    internal GLUtesselator()
    {
    }

    internal CallbackSet Callbacks { get; } = new(TessRoutines.CallbackKinds);

    internal int WindingRule { get; set; } = GLU_TESS_WINDING_ODD;

    internal bool IsBoundaryOnly { get; set; }

    internal double Tolerance { get; set; }

    internal double[] Normal { get; set; } = [0, 0, 0];

    internal TessPhase Phase { get; set; }

    internal List<List<TessVertex>> Contours { get; set; } = [];

    internal bool IsDeleted { get; set; }

    /// <inheritdoc/>
    public override string ToString() => IsDeleted ? "deleted tessellator" : "tessellator";
}
