namespace GlRepl.OpenGL;

/// <summary>Draws NURBS curves and surfaces. <see cref="Glu.NewNurbsRenderer"/> makes one.</summary>
public sealed class GLUnurbs
{
    internal GLUnurbs()
    {
    }

    internal CallbackSet Callbacks { get; } = new(NurbsSettings.CallbackKinds);

    internal Dictionary<int, double> Properties { get; } = NurbsSettings.Defaults();

    /// <summary>What to sample for when GLU_AUTO_LOAD_MATRIX is off.</summary>
    internal SamplingView View { get; set; } = new(Matrix4x4.Identity, Vector2.One);

    /// <summary>The curve or surface that has been begun.</summary>
    internal NurbsShape? Shape { get; set; }

    internal bool IsDeleted { get; set; }

    /// <inheritdoc/>
    public override string ToString() => IsDeleted ? "deleted NURBS renderer" : "NURBS renderer";
}
