namespace GlRepl.OpenGL;

/// <summary>
/// GLUT's shapes and text for one context. Every routine is a method, under its C name less the prefix.
/// </summary>
public class Glut(GlContext gl)
{
    /// <summary>Draws a cube around the origin, with sides of the given length.</summary>
    public void SolidCube(double size) => Routines.glutSolidCube(gl.State, size);

    /// <summary>Draws the edges of a cube around the origin, with sides of the given length.</summary>
    public void WireCube(double size) => Routines.glutWireCube(gl.State, size);

    /// <summary>Draws a sphere around the origin, with its poles on the z axis.</summary>
    public void SolidSphere(double radius, GlInteger slices, GlInteger stacks) =>
        Routines.glutSolidSphere(gl.State, radius, slices.ToInt(), stacks.ToInt());

    /// <summary>Draws the edges of a sphere around the origin, with its poles on the z axis.</summary>
    public void WireSphere(double radius, GlInteger slices, GlInteger stacks) =>
        Routines.glutWireSphere(gl.State, radius, slices.ToInt(), stacks.ToInt());

    /// <summary>Draws a cone from its base at z = 0 to its tip at z = height.</summary>
    public void SolidCone(double baseRadius, double height, GlInteger slices, GlInteger stacks) =>
        Routines.glutSolidCone(gl.State, baseRadius, height, slices.ToInt(), stacks.ToInt());

    /// <summary>Draws the edges of a cone from its base at z = 0 to its tip at z = height.</summary>
    public void WireCone(double baseRadius, double height, GlInteger slices, GlInteger stacks) =>
        Routines.glutWireCone(gl.State, baseRadius, height, slices.ToInt(), stacks.ToInt());

    /// <summary>Draws a closed cylinder from z = 0 to z = height.</summary>
    public void SolidCylinder(double radius, double height, GlInteger slices, GlInteger stacks) =>
        Routines.glutSolidCylinder(gl.State, radius, height, slices.ToInt(), stacks.ToInt());

    /// <summary>Draws the edges of a closed cylinder from z = 0 to z = height.</summary>
    public void WireCylinder(double radius, double height, GlInteger slices, GlInteger stacks) =>
        Routines.glutWireCylinder(gl.State, radius, height, slices.ToInt(), stacks.ToInt());

    /// <summary>Draws a ring around the z axis; the inner radius is that of its tube.</summary>
    public void SolidTorus(double innerRadius, double outerRadius, GlInteger sides, GlInteger rings) =>
        Routines.glutSolidTorus(gl.State, innerRadius, outerRadius, sides.ToInt(), rings.ToInt());

    /// <summary>Draws the edges of a ring around the z axis; the inner radius is that of its tube.</summary>
    public void WireTorus(double innerRadius, double outerRadius, GlInteger sides, GlInteger rings) =>
        Routines.glutWireTorus(gl.State, innerRadius, outerRadius, sides.ToInt(), rings.ToInt());

    /// <summary>Draws a tetrahedron of radius 1.</summary>
    public void SolidTetrahedron() => Routines.glutSolidTetrahedron(gl.State);

    /// <summary>Draws the edges of a tetrahedron of radius 1.</summary>
    public void WireTetrahedron() => Routines.glutWireTetrahedron(gl.State);

    /// <summary>Draws an octahedron of radius 1.</summary>
    public void SolidOctahedron() => Routines.glutSolidOctahedron(gl.State);

    /// <summary>Draws the edges of an octahedron of radius 1.</summary>
    public void WireOctahedron() => Routines.glutWireOctahedron(gl.State);

    /// <summary>Draws a dodecahedron whose radius is the square root of 3.</summary>
    public void SolidDodecahedron() => Routines.glutSolidDodecahedron(gl.State);

    /// <summary>Draws the edges of a dodecahedron whose radius is the square root of 3.</summary>
    public void WireDodecahedron() => Routines.glutWireDodecahedron(gl.State);

    /// <summary>Draws an icosahedron of radius 1.</summary>
    public void SolidIcosahedron() => Routines.glutSolidIcosahedron(gl.State);

    /// <summary>Draws the edges of an icosahedron of radius 1.</summary>
    public void WireIcosahedron() => Routines.glutWireIcosahedron(gl.State);

    /// <summary>Draws a solid of twelve rhombuses, of radius 1.</summary>
    public void SolidRhombicDodecahedron() => Routines.glutSolidRhombicDodecahedron(gl.State);

    /// <summary>Draws the edges of a solid of twelve rhombuses, of radius 1.</summary>
    public void WireRhombicDodecahedron() => Routines.glutWireRhombicDodecahedron(gl.State);

    /// <summary>
    /// Draws a tetrahedron of 4 to the power of levels smaller ones, around the offset; the scale is its radius.
    /// </summary>
    public void SolidSierpinskiSponge(GlInteger levels, GlPointer offset, double scale) =>
        Routines.glutSolidSierpinskiSponge(gl.State, levels.ToInt(), offset, scale);

    /// <summary>Draws the edges of what glutSolidSierpinskiSponge draws.</summary>
    public void WireSierpinskiSponge(GlInteger levels, GlPointer offset, double scale) =>
        Routines.glutWireSierpinskiSponge(gl.State, levels.ToInt(), offset, scale);

    /// <summary>Draws Martin Newell's teapot, with texture coordinates; its body's radius is the size.</summary>
    public void SolidTeapot(double size) => Routines.glutSolidTeapot(gl.State, size);

    /// <summary>
    /// Draws the edges of Martin Newell's teapot, with texture coordinates; its body's radius is the size.
    /// </summary>
    public void WireTeapot(double size) => Routines.glutWireTeapot(gl.State, size);

    /// <summary>Draws a Latin-1 character at the raster position, and moves that on.</summary>
    public void BitmapCharacter(GlEnum font, GlInteger character) =>
        Routines.glutBitmapCharacter(gl.State, font, character.ToInt());

    /// <summary>Draws text at the raster position, and moves that on. A line feed starts a new line.</summary>
    public void BitmapString(GlEnum font, string? text) => Routines.glutBitmapString(gl.State, font, text);

    /// <summary>How many pixels a character moves the raster position.</summary>
    public int BitmapWidth(GlEnum font, GlInteger character) =>
        Routines.glutBitmapWidth(gl.State, font, character.ToInt());

    /// <summary>The width in pixels of the text's longest line.</summary>
    public int BitmapLength(GlEnum font, string? text) => Routines.glutBitmapLength(gl.State, font, text);

    /// <summary>The distance in pixels from one line to the next.</summary>
    public int BitmapHeight(GlEnum font) => Routines.glutBitmapHeight(gl.State, font);

    /// <summary>
    /// Draws an ASCII character with lines at the origin, and translates the current matrix by its width. Capitals are
    /// 100 units high.
    /// </summary>
    public void StrokeCharacter(GlEnum font, GlInteger character) =>
        Routines.glutStrokeCharacter(gl.State, font, character.ToInt());

    /// <summary>
    /// Draws text with lines, and translates the current matrix past it. Capitals are 100 units high, and a line feed
    /// starts a new line.
    /// </summary>
    public void StrokeString(GlEnum font, string? text) => Routines.glutStrokeString(gl.State, font, text);

    /// <summary>The width of a stroke character, to the nearest unit.</summary>
    public int StrokeWidth(GlEnum font, GlInteger character) =>
        Routines.glutStrokeWidth(gl.State, font, character.ToInt());

    /// <summary>The width of a stroke character.</summary>
    public float StrokeWidthf(GlEnum font, GlInteger character) =>
        Routines.glutStrokeWidthf(gl.State, font, character.ToInt());

    /// <summary>The width of the longest line of stroke text, to the nearest unit.</summary>
    public int StrokeLength(GlEnum font, string? text) => Routines.glutStrokeLength(gl.State, font, text);

    /// <summary>The width of the longest line of stroke text.</summary>
    public float StrokeLengthf(GlEnum font, string? text) => Routines.glutStrokeLengthf(gl.State, font, text);

    /// <summary>The distance from one line of stroke text to the next.</summary>
    public float StrokeHeight(GlEnum font) => Routines.glutStrokeHeight(gl.State, font);
}
