namespace GlRepl.OpenGL.Core;

/// <summary>Vertices and their current values (section 2.7), and rectangles (section 2.10).</summary>
internal static class VertexCommands
{
    private const Rule Rules = Rule.Vertex | Rule.Merged;

    /// <summary>
    /// Adds a vertex, with the current colour, normal and texture coordinates, to the primitive that Begin started.
    /// </summary>
    [Command("Vertex{234}{s,i,f,d}[v]", Rules)]
    [Raises(GL_OUT_OF_MEMORY, "there are over 16,777,216 vertices")]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Vertex(GlState gl, float x, float y, float z = 0, float w = 1) =>
        gl.Immediate.Add(new Vector4(x, y, z, w));

    /// <summary>
    /// Sets the colour of the vertices that follow. Floats run from 0 to 1; an integer type's whole range stands for
    /// that.
    /// </summary>
    [Command("Color{34}{b,s,i,f,d,ub,us,ui}[v]", Rules | Rule.Normalized)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Color(GlState gl, float red, float green, float blue, float alpha = 1)
    {
        gl.Immediate.Set(VertexAttribute.Color, new Vector4(red, green, blue, alpha));
        gl.Lighting.FollowColor();
    }

    /// <summary>Sets the colour that GL_COLOR_SUM adds after texturing.</summary>
    [Command("SecondaryColor3{b,s,i,f,d,ub,us,ui}[v]", Rules | Rule.Normalized, Alias = "EXT")]
    public static void SecondaryColor(GlState gl, float red, float green, float blue) =>
        gl.Immediate.Set(VertexAttribute.SecondaryColor, new Vector4(red, green, blue, 1));

    /// <summary>Sets the normal of the vertices that follow. Lighting expects its length to be 1.</summary>
    [Command("Normal3{b,s,i,f,d}[v]", Rules | Rule.Normalized)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Normal(GlState gl, float nx, float ny, float nz) =>
        gl.Immediate.Set(VertexAttribute.Normal, new Vector4(nx, ny, nz, 1));

    /// <summary>Sets the first unit's texture coordinates for the vertices that follow.</summary>
    [Command("TexCoord{1234}{s,i,f,d}[v]", Rules)]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void TexCoord(GlState gl, float s, float t = 0, float r = 0, float q = 1) =>
        MultiTexCoord(gl, GL_TEXTURE0, s, t, r, q);

    /// <summary>Sets one texture unit's coordinates for the vertices that follow.</summary>
    [Command("MultiTexCoord{1234}{s,i,f,d}[v]", Rules, Alias = "ARB")]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void MultiTexCoord(GlState gl, [Of(nameof(Enums.TextureUnit))] int target, float s,
        float t = 0, float r = 0, float q = 1) =>
        gl.Immediate.Set(VertexAttribute.TexCoord + (target - GL_TEXTURE0), new Vector4(s, t, r, q));

    /// <summary>Sets the distance that fog uses when GL_FOG_COORD_SRC is GL_FOG_COORD.</summary>
    [Command("FogCoord{f,d}[v]", Rules, Alias = "EXT")]
    public static void FogCoord(GlState gl, float coord) =>
        gl.Immediate.Set(VertexAttribute.FogCoord, new Vector4(coord, 0, 0, 1));

    /// <summary>Sets the current colour index, which has no effect on an RGBA picture.</summary>
    [Command("Index{s,i,f,d,ub}[v]", Rule.Vertex)]
    public static void Index(GlState gl, float c) => gl.Current[(int)VertexAttribute.ColorIndex].X = c;

    /// <summary>
    /// Says whether the edges that start at the following vertices are drawn when PolygonMode is GL_LINE or GL_POINT.
    /// </summary>
    [Command("EdgeFlag[v]", Rules, Element = "Boolean")]
    public static void EdgeFlag(GlState gl, [Length(1)] Numbers flag) =>
        gl.Immediate.Set(VertexAttribute.EdgeFlag, new Vector4(flag.Require(1)[0] != 0 ? 1 : 0));

    /// <summary>Draws a rectangle between two opposite corners, at z = 0.</summary>
    [Command("Rect{s,i,f,d}", Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void Rect(GlState gl, float x1, float y1, float x2, float y2)
    {
        ImmediateMode.Begin(gl, GL_QUADS);
        Vertex(gl, x1, y1);
        Vertex(gl, x2, y1);
        Vertex(gl, x2, y2);
        Vertex(gl, x1, y2);
        ImmediateMode.End(gl);
    }

    /// <summary>Draws a rectangle between two opposite corners, at z = 0.</summary>
    [Command("Rect{s,i,f,d}v", Rule.KeepsPipeline | Rule.Draws)]
    [Raises(GL_INVALID_OPERATION, DrawRules.ModeUnfit)]
    [Raises(GL_INVALID_FRAMEBUFFER_OPERATION, FramebufferState.IsIncomplete)]
    public static void RectFromCorners(GlState gl, [Length(2)] Numbers v1, [Length(2)] Numbers v2) =>
        Rect(gl, (float)v1.Require(2)[0], (float)v1[1], (float)v2.Require(2)[0], (float)v2[1]);
}
