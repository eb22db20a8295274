using System.Diagnostics.CodeAnalysis;

namespace GlRepl.OpenGL;

/// <summary>
/// The OpenGL Utility Library for one context. Every routine is a method, under its C name less the prefix.
/// </summary>
public sealed partial class Glu(GlContext gl)
{
    /// <summary>
    /// Multiplies the current matrix by a perspective projection. The field of view is vertical, in degrees.
    /// </summary>
    public void Perspective(double fovy, double aspect, double zNear, double zFar) =>
        Routines.gluPerspective(gl.State, fovy, aspect, zNear, zFar);

    /// <summary>
    /// Multiplies the current matrix by a parallel projection of a rectangle, for drawing in two dimensions.
    /// </summary>
    public void Ortho2D(double left, double right, double bottom, double top) =>
        Routines.gluOrtho2D(gl.State, left, right, bottom, top);

    /// <summary>
    /// Multiplies the current matrix by the view from an eye towards a centre. It belongs on the modelview matrix.
    /// </summary>
    public void LookAt(double eyeX, double eyeY, double eyeZ, double centerX, double centerY, double centerZ,
        double upX, double upY, double upZ) =>
        Routines.gluLookAt(gl.State, eyeX, eyeY, eyeZ, centerX, centerY, centerZ, upX, upY, upZ);

    /// <summary>Narrows the projection that follows to a region around a window position, for picking.</summary>
    public void PickMatrix(double x, double y, double width, double height, GlPointer viewport) =>
        Routines.gluPickMatrix(gl.State, x, y, width, height, viewport);

    /// <summary>
    /// Finds the window position and depth of a point. It is false for a point in the plane of the eye.
    /// </summary>
    public GlBoolean Project(double objX, double objY, double objZ, GlPointer model, GlPointer proj, GlPointer view,
        out double winX, out double winY, out double winZ) =>
        Split(Routines.gluProject(gl.State, objX, objY, objZ, model, proj, view), out winX, out winY, out winZ);

    /// <summary>Finds the window position and depth of a point under the current matrices and viewport.</summary>
    public Vector3 Project(double objX, double objY, double objZ) =>
        ToVector(Routines.gluProject(gl.State, objX, objY, objZ, ModelView, Projection, Viewport));

    /// <summary>
    /// Finds the point at a window position and depth. It is false if the matrices cannot be inverted.
    /// </summary>
    public GlBoolean UnProject(double winX, double winY, double winZ, GlPointer model, GlPointer proj, GlPointer view,
        out double objX, out double objY, out double objZ) =>
        Split(Routines.gluUnProject(gl.State, winX, winY, winZ, model, proj, view), out objX, out objY, out objZ);

    /// <summary>Finds the point at a window position and depth under the current matrices and viewport.</summary>
    public Vector3 UnProject(double winX, double winY, double winZ) =>
        ToVector(Routines.gluUnProject(gl.State, winX, winY, winZ, ModelView, Projection, Viewport));

    /// <summary>UnProject for any depth range and clip w. The result is not divided by its w.</summary>
    public GlBoolean UnProject4(double winX, double winY, double winZ, double clipW, GlPointer model, GlPointer proj,
        GlPointer view, double nearVal, double farVal, out double objX, out double objY, out double objZ,
        out double objW)
    {
        double[]? point = Routines.gluUnProject4(gl.State, winX, winY, winZ, clipW, model, proj, view, nearVal, farVal);
        objW = point?[3] ?? 0;
        return Split(point, out objX, out objY, out objZ);
    }

    /// <summary>A few words for a GL or GLU error code; null for any other number.</summary>
    public string? ErrorString(GlEnum error) => Routines.gluErrorString(gl.State, error);

    /// <summary>GLU_VERSION or GLU_EXTENSIONS.</summary>
    public string? GetString(GlEnum name) => Routines.gluGetString(gl.State, name);

    /// <summary>Whether a name is one of those in a list of extensions, such as GetString gives.</summary>
    public GlBoolean CheckExtension(string? extName, string? extString) =>
        Routines.gluCheckExtension(gl.State, extName, extString);

    /// <summary>
    /// Copies an image to another size and type, following the pixel store. Returns 0, or a GLU error code.
    /// </summary>
    public int ScaleImage(GlEnum format, GlInteger wIn, GlInteger hIn, GlEnum typeIn, GlPointer dataIn,
        GlInteger wOut, GlInteger hOut, GlEnum typeOut, GlPointer dataOut) =>
        Routines.gluScaleImage(
            gl.State, format, wIn.ToInt(), hIn.ToInt(), typeIn, dataIn,
            wOut.ToInt(), hOut.ToInt(), typeOut, dataOut);

    /// <summary>
    /// Gives the bound 1D texture an image, scaled to a power of two, and its mipmaps. Returns 0, or a GLU error code.
    /// </summary>
    public int Build1DMipmaps(GlEnum target, GlInteger internalFormat, GlInteger width, GlEnum format, GlEnum type,
        GlPointer data) =>
        Routines.gluBuild1DMipmaps(gl.State, target, internalFormat.ToInt(), width.ToInt(), format, type, data);

    /// <summary>
    /// Gives the bound 2D texture an image, scaled to powers of two, and its mipmaps. Returns 0, or a GLU error code.
    /// </summary>
    public int Build2DMipmaps(GlEnum target, GlInteger internalFormat, GlInteger width, GlInteger height,
        GlEnum format, GlEnum type, GlPointer data) =>
        Routines.gluBuild2DMipmaps(
            gl.State, target, internalFormat.ToInt(), width.ToInt(), height.ToInt(), format, type, data);

    /// <summary>
    /// Gives the bound 3D texture an image, scaled to powers of two, and its mipmaps. Returns 0, or a GLU error code.
    /// </summary>
    public int Build3DMipmaps(GlEnum target, GlInteger internalFormat, GlInteger width, GlInteger height,
        GlInteger depth, GlEnum format, GlEnum type, GlPointer data) =>
        Routines.gluBuild3DMipmaps(gl.State, target, internalFormat.ToInt(), width.ToInt(), height.ToInt(),
            depth.ToInt(), format, type, data);

    /// <summary>
    /// Gives the bound 1D texture the mipmaps from baseLevel to maxLevel, made from the image of one level. Returns 0,
    /// or a GLU error code.
    /// </summary>
    public int Build1DMipmapLevels(GlEnum target, GlInteger internalFormat, GlInteger width, GlEnum format, GlEnum type,
        GlInteger level, GlInteger baseLevel, GlInteger maxLevel, GlPointer data) =>
        Routines.gluBuild1DMipmapLevels(gl.State, target, internalFormat.ToInt(), width.ToInt(), format, type,
            level.ToInt(), baseLevel.ToInt(), maxLevel.ToInt(), data);

    /// <summary>
    /// Gives the bound 2D texture the mipmaps from baseLevel to maxLevel, made from the image of one level. Returns 0,
    /// or a GLU error code.
    /// </summary>
    public int Build2DMipmapLevels(GlEnum target, GlInteger internalFormat, GlInteger width, GlInteger height,
        GlEnum format, GlEnum type, GlInteger level, GlInteger baseLevel, GlInteger maxLevel, GlPointer data) =>
        Routines.gluBuild2DMipmapLevels(gl.State, target, internalFormat.ToInt(), width.ToInt(), height.ToInt(), format,
            type, level.ToInt(), baseLevel.ToInt(), maxLevel.ToInt(), data);

    /// <summary>
    /// Gives the bound 3D texture the mipmaps from baseLevel to maxLevel, made from the image of one level. Returns 0,
    /// or a GLU error code.
    /// </summary>
    public int Build3DMipmapLevels(GlEnum target, GlInteger internalFormat, GlInteger width, GlInteger height,
        GlInteger depth, GlEnum format, GlEnum type, GlInteger level, GlInteger baseLevel, GlInteger maxLevel,
        GlPointer data) =>
        Routines.gluBuild3DMipmapLevels(gl.State, target, internalFormat.ToInt(), width.ToInt(), height.ToInt(),
            depth.ToInt(), format, type, level.ToInt(), baseLevel.ToInt(), maxLevel.ToInt(), data);

    /// <summary>
    /// Makes the settings that Sphere, Cylinder and Disk draw with: filled, smooth, facing outwards, untextured.
    /// </summary>
    [SuppressMessage("Performance", "CA1822", Justification = "Scripts call it as glu.NewQuadric().")]
    public GLUquadric NewQuadric() => new();

    /// <summary>Ends the use of a quadric.</summary>
    public void DeleteQuadric(GLUquadric? quad) => Routines.gluDeleteQuadric(gl.State, quad);

    /// <summary>Chooses GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT.</summary>
    public void QuadricDrawStyle(GLUquadric? quad, GlEnum draw) => Routines.gluQuadricDrawStyle(gl.State, quad, draw);

    /// <summary>Chooses a normal for each vertex (GLU_SMOOTH), for each facet (GLU_FLAT), or none (GLU_NONE).</summary>
    public void QuadricNormals(GLUquadric? quad, GlEnum normal) => Routines.gluQuadricNormals(gl.State, quad, normal);

    /// <summary>Chooses which side the normals and front faces are on: GLU_OUTSIDE or GLU_INSIDE.</summary>
    public void QuadricOrientation(GLUquadric? quad, GlEnum orientation) =>
        Routines.gluQuadricOrientation(gl.State, quad, orientation);

    /// <summary>Chooses whether the shapes have texture coordinates.</summary>
    public void QuadricTexture(GLUquadric? quad, GlBoolean texture) =>
        Routines.gluQuadricTexture(gl.State, quad, texture);

    /// <summary>For GLU_ERROR: a function that is given the error code when a routine refuses its arguments.</summary>
    public void QuadricCallback(GLUquadric? quad, GlEnum which, Action<int>? callback) =>
        Routines.gluQuadricCallback(gl.State, quad, which, callback);

    /// <summary>Draws a sphere around the origin, with its poles on the z axis.</summary>
    public void Sphere(GLUquadric? quad, double radius, GlInteger slices, GlInteger stacks) =>
        Routines.gluSphere(gl.State, quad, radius, slices.ToInt(), stacks.ToInt());

    /// <summary>Draws a tube or cone without ends, from z = 0 to z = height.</summary>
    public void Cylinder(GLUquadric? quad, double baseRadius, double topRadius, double height, GlInteger slices,
        GlInteger stacks) =>
        Routines.gluCylinder(gl.State, quad, baseRadius, topRadius, height, slices.ToInt(), stacks.ToInt());

    /// <summary>Draws a disk or ring in the plane z = 0.</summary>
    public void Disk(GLUquadric? quad, double inner, double outer, GlInteger slices, GlInteger loops) =>
        Routines.gluDisk(gl.State, quad, inner, outer, slices.ToInt(), loops.ToInt());

    /// <summary>Draws part of a disk. Angles are in degrees, from the y axis towards the x axis.</summary>
    public void PartialDisk(
        GLUquadric? quad, double inner, double outer, GlInteger slices, GlInteger loops, double start, double sweep) =>
        Routines.gluPartialDisk(gl.State, quad, inner, outer, slices.ToInt(), loops.ToInt(), start, sweep);

    private GlPointer ModelView => gl.State.Transform.ModelView.Top;

    private GlPointer Projection => gl.State.Transform.Projection.Top;

    private GlPointer Viewport
    {
        get
        {
            int[] viewport = new int[4];
            StateQueries.Get(gl.State, GL_VIEWPORT, new Numbers(viewport, NumberType.Int));
            return viewport;
        }
    }

    private static bool Split(double[]? point, out double x, out double y, out double z)
    {
        (x, y, z) = point is null ? default : (point[0], point[1], point[2]);
        return point is not null;
    }

    private static Vector3 ToVector(double[]? point) =>
        point is null ? Vector3.NaN : new((float)point[0], (float)point[1], (float)point[2]);
}
