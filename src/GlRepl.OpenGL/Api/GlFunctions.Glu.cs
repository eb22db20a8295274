namespace GlRepl.OpenGL;

// The C spellings of GLU.
public static partial class GlFunctions
{
    private static Glu CurrentGlu => new(GlContext.Required);

    /// <inheritdoc cref="Glu.Perspective"/>
    public static void gluPerspective(double fovy, double aspect, double zNear, double zFar) =>
        CurrentGlu.Perspective(fovy, aspect, zNear, zFar);

    /// <inheritdoc cref="Glu.Ortho2D"/>
    public static void gluOrtho2D(double left, double right, double bottom, double top) =>
        CurrentGlu.Ortho2D(left, right, bottom, top);

    /// <inheritdoc cref="Glu.LookAt"/>
    public static void gluLookAt(double eyeX, double eyeY, double eyeZ, double centerX, double centerY, double centerZ,
        double upX, double upY, double upZ) =>
        CurrentGlu.LookAt(eyeX, eyeY, eyeZ, centerX, centerY, centerZ, upX, upY, upZ);

    /// <inheritdoc cref="Glu.PickMatrix"/>
    public static void gluPickMatrix(double x, double y, double width, double height, GlPointer viewport) =>
        CurrentGlu.PickMatrix(x, y, width, height, viewport);

    /// <summary>
    /// Finds the window position and depth of a point. It is false for a point in the plane of the eye.
    /// </summary>
    public static GlBoolean gluProject(double objX, double objY, double objZ, GlPointer model, GlPointer proj,
        GlPointer view, out double winX, out double winY, out double winZ) =>
        CurrentGlu.Project(objX, objY, objZ, model, proj, view, out winX, out winY, out winZ);

    /// <summary>Finds the window position and depth of a point under the current matrices and viewport.</summary>
    public static Vector3 gluProject(double objX, double objY, double objZ) => CurrentGlu.Project(objX, objY, objZ);

    /// <summary>
    /// Finds the point at a window position and depth. It is false if the matrices cannot be inverted.
    /// </summary>
    public static GlBoolean gluUnProject(double winX, double winY, double winZ, GlPointer model, GlPointer proj,
        GlPointer view, out double objX, out double objY, out double objZ) =>
        CurrentGlu.UnProject(winX, winY, winZ, model, proj, view, out objX, out objY, out objZ);

    /// <summary>Finds the point at a window position and depth under the current matrices and viewport.</summary>
    public static Vector3 gluUnProject(double winX, double winY, double winZ) => CurrentGlu.UnProject(winX, winY, winZ);

    /// <inheritdoc cref="Glu.UnProject4"/>
    public static GlBoolean gluUnProject4(double winX, double winY, double winZ, double clipW, GlPointer model,
        GlPointer proj, GlPointer view, double nearVal, double farVal, out double objX, out double objY,
        out double objZ, out double objW) =>
        CurrentGlu.UnProject4(winX, winY, winZ, clipW, model, proj, view, nearVal, farVal, out objX, out objY, out objZ,
            out objW);

    /// <inheritdoc cref="Glu.ErrorString"/>
    public static string? gluErrorString(GlEnum error) => CurrentGlu.ErrorString(error);

    /// <inheritdoc cref="Glu.GetString"/>
    public static string? gluGetString(GlEnum name) => CurrentGlu.GetString(name);

    /// <inheritdoc cref="Glu.CheckExtension"/>
    public static GlBoolean gluCheckExtension(string? extName, string? extString) =>
        CurrentGlu.CheckExtension(extName, extString);

    /// <inheritdoc cref="Glu.ScaleImage"/>
    public static int gluScaleImage(GlEnum format, GlInteger wIn, GlInteger hIn, GlEnum typeIn, GlPointer dataIn,
        GlInteger wOut, GlInteger hOut, GlEnum typeOut, GlPointer dataOut) =>
        CurrentGlu.ScaleImage(format, wIn, hIn, typeIn, dataIn, wOut, hOut, typeOut, dataOut);

    /// <inheritdoc cref="Glu.Build1DMipmaps"/>
    public static int gluBuild1DMipmaps(GlEnum target, GlInteger internalFormat, GlInteger width, GlEnum format,
        GlEnum type, GlPointer data) =>
        CurrentGlu.Build1DMipmaps(target, internalFormat, width, format, type, data);

    /// <inheritdoc cref="Glu.Build2DMipmaps"/>
    public static int gluBuild2DMipmaps(GlEnum target, GlInteger internalFormat, GlInteger width, GlInteger height,
        GlEnum format, GlEnum type, GlPointer data) =>
        CurrentGlu.Build2DMipmaps(target, internalFormat, width, height, format, type, data);

    /// <inheritdoc cref="Glu.Build3DMipmaps"/>
    public static int gluBuild3DMipmaps(GlEnum target, GlInteger internalFormat, GlInteger width, GlInteger height,
        GlInteger depth, GlEnum format, GlEnum type, GlPointer data) =>
        CurrentGlu.Build3DMipmaps(target, internalFormat, width, height, depth, format, type, data);

    /// <inheritdoc cref="Glu.Build1DMipmapLevels"/>
    public static int gluBuild1DMipmapLevels(GlEnum target, GlInteger internalFormat, GlInteger width, GlEnum format,
        GlEnum type, GlInteger level, GlInteger baseLevel, GlInteger maxLevel, GlPointer data) =>
        CurrentGlu.Build1DMipmapLevels(target, internalFormat, width, format, type, level, baseLevel, maxLevel, data);

    /// <inheritdoc cref="Glu.Build2DMipmapLevels"/>
    public static int gluBuild2DMipmapLevels(GlEnum target, GlInteger internalFormat, GlInteger width, GlInteger height,
        GlEnum format, GlEnum type, GlInteger level, GlInteger baseLevel, GlInteger maxLevel, GlPointer data) =>
        CurrentGlu.Build2DMipmapLevels(target, internalFormat, width, height, format, type, level, baseLevel, maxLevel,
            data);

    /// <inheritdoc cref="Glu.Build3DMipmapLevels"/>
    public static int gluBuild3DMipmapLevels(GlEnum target, GlInteger internalFormat, GlInteger width, GlInteger height,
        GlInteger depth, GlEnum format, GlEnum type, GlInteger level, GlInteger baseLevel, GlInteger maxLevel,
        GlPointer data) =>
        CurrentGlu.Build3DMipmapLevels(target, internalFormat, width, height, depth, format, type, level, baseLevel,
            maxLevel, data);

    /// <inheritdoc cref="Glu.NewQuadric"/>
    public static GLUquadric gluNewQuadric() => CurrentGlu.NewQuadric();

    /// <inheritdoc cref="Glu.DeleteQuadric"/>
    public static void gluDeleteQuadric(GLUquadric? quad) => CurrentGlu.DeleteQuadric(quad);

    /// <inheritdoc cref="Glu.QuadricDrawStyle"/>
    public static void gluQuadricDrawStyle(GLUquadric? quad, GlEnum draw) => CurrentGlu.QuadricDrawStyle(quad, draw);

    /// <inheritdoc cref="Glu.QuadricNormals"/>
    public static void gluQuadricNormals(GLUquadric? quad, GlEnum normal) => CurrentGlu.QuadricNormals(quad, normal);

    /// <inheritdoc cref="Glu.QuadricOrientation"/>
    public static void gluQuadricOrientation(GLUquadric? quad, GlEnum orientation) =>
        CurrentGlu.QuadricOrientation(quad, orientation);

    /// <inheritdoc cref="Glu.QuadricTexture"/>
    public static void gluQuadricTexture(GLUquadric? quad, GlBoolean texture) =>
        CurrentGlu.QuadricTexture(quad, texture);

    /// <inheritdoc cref="Glu.QuadricCallback"/>
    public static void gluQuadricCallback(GLUquadric? quad, GlEnum which, Action<int>? callback) =>
        CurrentGlu.QuadricCallback(quad, which, callback);

    /// <inheritdoc cref="Glu.Sphere"/>
    public static void gluSphere(GLUquadric? quad, double radius, GlInteger slices, GlInteger stacks) =>
        CurrentGlu.Sphere(quad, radius, slices, stacks);

    /// <inheritdoc cref="Glu.Cylinder"/>
    public static void gluCylinder(
        GLUquadric? quad, double baseRadius, double topRadius, double height, GlInteger slices, GlInteger stacks) =>
        CurrentGlu.Cylinder(quad, baseRadius, topRadius, height, slices, stacks);

    /// <inheritdoc cref="Glu.Disk"/>
    public static void gluDisk(GLUquadric? quad, double inner, double outer, GlInteger slices, GlInteger loops) =>
        CurrentGlu.Disk(quad, inner, outer, slices, loops);

    /// <inheritdoc cref="Glu.PartialDisk"/>
    public static void gluPartialDisk(GLUquadric? quad, double inner, double outer, GlInteger slices, GlInteger loops,
        double start, double sweep) =>
        CurrentGlu.PartialDisk(quad, inner, outer, slices, loops, start, sweep);
}
