namespace GlRepl.OpenGL;

// The C spellings of GLUT.
public static partial class GlFunctions
{
    private static Glut CurrentGlut => new(GlContext.Required);

    /// <inheritdoc cref="Glut.SolidCube"/>
    public static void glutSolidCube(double size) => CurrentGlut.SolidCube(size);

    /// <inheritdoc cref="Glut.WireCube"/>
    public static void glutWireCube(double size) => CurrentGlut.WireCube(size);

    /// <inheritdoc cref="Glut.SolidSphere"/>
    public static void glutSolidSphere(double radius, GlInteger slices, GlInteger stacks) =>
        CurrentGlut.SolidSphere(radius, slices, stacks);

    /// <inheritdoc cref="Glut.WireSphere"/>
    public static void glutWireSphere(double radius, GlInteger slices, GlInteger stacks) =>
        CurrentGlut.WireSphere(radius, slices, stacks);

    /// <inheritdoc cref="Glut.SolidCone"/>
    public static void glutSolidCone(double baseRadius, double height, GlInteger slices, GlInteger stacks) =>
        CurrentGlut.SolidCone(baseRadius, height, slices, stacks);

    /// <inheritdoc cref="Glut.WireCone"/>
    public static void glutWireCone(double baseRadius, double height, GlInteger slices, GlInteger stacks) =>
        CurrentGlut.WireCone(baseRadius, height, slices, stacks);

    /// <inheritdoc cref="Glut.SolidCylinder"/>
    public static void glutSolidCylinder(double radius, double height, GlInteger slices, GlInteger stacks) =>
        CurrentGlut.SolidCylinder(radius, height, slices, stacks);

    /// <inheritdoc cref="Glut.WireCylinder"/>
    public static void glutWireCylinder(double radius, double height, GlInteger slices, GlInteger stacks) =>
        CurrentGlut.WireCylinder(radius, height, slices, stacks);

    /// <inheritdoc cref="Glut.SolidTorus"/>
    public static void glutSolidTorus(double innerRadius, double outerRadius, GlInteger sides, GlInteger rings) =>
        CurrentGlut.SolidTorus(innerRadius, outerRadius, sides, rings);

    /// <inheritdoc cref="Glut.WireTorus"/>
    public static void glutWireTorus(double innerRadius, double outerRadius, GlInteger sides, GlInteger rings) =>
        CurrentGlut.WireTorus(innerRadius, outerRadius, sides, rings);

    /// <inheritdoc cref="Glut.SolidTetrahedron"/>
    public static void glutSolidTetrahedron() => CurrentGlut.SolidTetrahedron();

    /// <inheritdoc cref="Glut.WireTetrahedron"/>
    public static void glutWireTetrahedron() => CurrentGlut.WireTetrahedron();

    /// <inheritdoc cref="Glut.SolidOctahedron"/>
    public static void glutSolidOctahedron() => CurrentGlut.SolidOctahedron();

    /// <inheritdoc cref="Glut.WireOctahedron"/>
    public static void glutWireOctahedron() => CurrentGlut.WireOctahedron();

    /// <inheritdoc cref="Glut.SolidDodecahedron"/>
    public static void glutSolidDodecahedron() => CurrentGlut.SolidDodecahedron();

    /// <inheritdoc cref="Glut.WireDodecahedron"/>
    public static void glutWireDodecahedron() => CurrentGlut.WireDodecahedron();

    /// <inheritdoc cref="Glut.SolidIcosahedron"/>
    public static void glutSolidIcosahedron() => CurrentGlut.SolidIcosahedron();

    /// <inheritdoc cref="Glut.WireIcosahedron"/>
    public static void glutWireIcosahedron() => CurrentGlut.WireIcosahedron();

    /// <inheritdoc cref="Glut.SolidRhombicDodecahedron"/>
    public static void glutSolidRhombicDodecahedron() => CurrentGlut.SolidRhombicDodecahedron();

    /// <inheritdoc cref="Glut.WireRhombicDodecahedron"/>
    public static void glutWireRhombicDodecahedron() => CurrentGlut.WireRhombicDodecahedron();

    /// <inheritdoc cref="Glut.SolidSierpinskiSponge"/>
    public static void glutSolidSierpinskiSponge(GlInteger levels, GlPointer offset, double scale) =>
        CurrentGlut.SolidSierpinskiSponge(levels, offset, scale);

    /// <inheritdoc cref="Glut.WireSierpinskiSponge"/>
    public static void glutWireSierpinskiSponge(GlInteger levels, GlPointer offset, double scale) =>
        CurrentGlut.WireSierpinskiSponge(levels, offset, scale);

    /// <inheritdoc cref="Glut.SolidTeapot"/>
    public static void glutSolidTeapot(double size) => CurrentGlut.SolidTeapot(size);

    /// <inheritdoc cref="Glut.WireTeapot"/>
    public static void glutWireTeapot(double size) => CurrentGlut.WireTeapot(size);

    /// <inheritdoc cref="Glut.BitmapCharacter"/>
    public static void glutBitmapCharacter(GlEnum font, GlInteger character) =>
        CurrentGlut.BitmapCharacter(font, character);

    /// <inheritdoc cref="Glut.BitmapString"/>
    public static void glutBitmapString(GlEnum font, string? text) => CurrentGlut.BitmapString(font, text);

    /// <inheritdoc cref="Glut.BitmapWidth"/>
    public static int glutBitmapWidth(GlEnum font, GlInteger character) => CurrentGlut.BitmapWidth(font, character);

    /// <inheritdoc cref="Glut.BitmapLength"/>
    public static int glutBitmapLength(GlEnum font, string? text) => CurrentGlut.BitmapLength(font, text);

    /// <inheritdoc cref="Glut.BitmapHeight"/>
    public static int glutBitmapHeight(GlEnum font) => CurrentGlut.BitmapHeight(font);

    /// <inheritdoc cref="Glut.StrokeCharacter"/>
    public static void glutStrokeCharacter(GlEnum font, GlInteger character) =>
        CurrentGlut.StrokeCharacter(font, character);

    /// <inheritdoc cref="Glut.StrokeString"/>
    public static void glutStrokeString(GlEnum font, string? text) => CurrentGlut.StrokeString(font, text);

    /// <inheritdoc cref="Glut.StrokeWidth"/>
    public static int glutStrokeWidth(GlEnum font, GlInteger character) => CurrentGlut.StrokeWidth(font, character);

    /// <inheritdoc cref="Glut.StrokeWidthf"/>
    public static float glutStrokeWidthf(GlEnum font, GlInteger character) => CurrentGlut.StrokeWidthf(font, character);

    /// <inheritdoc cref="Glut.StrokeLength"/>
    public static int glutStrokeLength(GlEnum font, string? text) => CurrentGlut.StrokeLength(font, text);

    /// <inheritdoc cref="Glut.StrokeLengthf"/>
    public static float glutStrokeLengthf(GlEnum font, string? text) => CurrentGlut.StrokeLengthf(font, text);

    /// <inheritdoc cref="Glut.StrokeHeight"/>
    public static float glutStrokeHeight(GlEnum font) => CurrentGlut.StrokeHeight(font);
}
