namespace GlRepl.OpenGL.Utilities;

/// <summary>
/// The routines that change a <see cref="GLUquadric"/>. They touch no GL state, and so no list records them.
/// </summary>
internal static class QuadricSettings
{
    private static readonly NamedChoices DrawStyles = new((GLU_FILL, nameof(GLU_FILL)), (GLU_LINE, nameof(GLU_LINE)),
        (GLU_SILHOUETTE, nameof(GLU_SILHOUETTE)), (GLU_POINT, nameof(GLU_POINT)));

    private static readonly NamedChoices NormalModes =
        new((GLU_SMOOTH, nameof(GLU_SMOOTH)), (GLU_FLAT, nameof(GLU_FLAT)), (GLU_NONE, nameof(GLU_NONE)));

    private static readonly NamedChoices Orientations =
        new((GLU_OUTSIDE, nameof(GLU_OUTSIDE)), (GLU_INSIDE, nameof(GLU_INSIDE)));
    private static readonly NamedChoices Callbacks = new((GLU_ERROR, nameof(GLU_ERROR)));

    [Command("gluDeleteQuadric", Utility.Computes)]
    public static void Delete(GlState gl, GLUquadric? quad) => quad?.IsDeleted = true;

    [Command("gluQuadricDrawStyle", Utility.Computes)]
    public static void SetDrawStyle(GlState gl, GLUquadric? quad, int draw) =>
        Use(quad, it => it.DrawStyle = DrawStyles.Require(draw, nameof(draw)));

    [Command("gluQuadricNormals", Utility.Computes)]
    public static void SetNormals(GlState gl, GLUquadric? quad, int normal) =>
        Use(quad, it => it.Surface = it.Surface with { Normals = NormalModes.Require(normal, nameof(normal)) });

    [Command("gluQuadricOrientation", Utility.Computes)]
    public static void SetOrientation(GlState gl, GLUquadric? quad, int orientation) =>
        Use(quad, it =>
        {
            bool isInside = Orientations.Require(orientation, nameof(orientation)) == GLU_INSIDE;
            it.Surface = it.Surface with { IsInside = isInside };
        });

    [Command("gluQuadricTexture", Utility.Computes)]
    public static void SetTexture(GlState gl, GLUquadric? quad, bool texture) =>
        Use(quad, it => it.Surface = it.Surface with { IsTextured = texture });

    [Command("gluQuadricCallback", Utility.Computes)]
    public static void SetCallback(GlState gl, GLUquadric? quad, int which, Action<int>? callback) => Use(quad, it =>
    {
        Callbacks.Require(which, nameof(which));
        it.OnError = callback;
    });

    /// <summary>Runs a routine on a quadric, whose callback hears of a refusal.</summary>
    public static void Use(GLUquadric? quad, Action<GLUquadric> routine)
    {
        if (quad is not { IsDeleted: false })
        {
            throw Utility.Unusable(quad, "quadric", "gluNewQuadric");
        }
        try
        {
            routine(quad);
        }
        catch (GlError error) when (quad.OnError is { } callback)
        {
            callback(GluStrings.CodeOf(error));
            throw;
        }
    }
}
