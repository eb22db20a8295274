namespace GlRepl.OpenGL.Utilities;

/// <summary>GLU's error codes and its words for them.</summary>
internal static class GluStrings
{
    private static readonly NamedChoices Strings =
        new((GLU_VERSION, nameof(GLU_VERSION)), (GLU_EXTENSIONS, nameof(GLU_EXTENSIONS)));

    [Command("gluErrorString", Utility.Computes)]
    public static string? ErrorString(GlState gl, int error) => error switch
    {
        GL_NO_ERROR => "no error",
        GL_INVALID_ENUM or GLU_INVALID_ENUM => "invalid enumerant",
        GL_INVALID_VALUE or GLU_INVALID_VALUE => "invalid value",
        GL_INVALID_OPERATION or GLU_INVALID_OPERATION => "invalid operation",
        GL_STACK_OVERFLOW => "stack overflow",
        GL_STACK_UNDERFLOW => "stack underflow",
        GL_OUT_OF_MEMORY or GLU_OUT_OF_MEMORY => "out of memory",
        GLU_INCOMPATIBLE_GL_VERSION => "incompatible gl version",
        GLU_TESS_MISSING_BEGIN_POLYGON => "a call of gluTessBeginPolygon is missing",
        GLU_TESS_MISSING_BEGIN_CONTOUR => "a call of gluTessBeginContour is missing",
        GLU_TESS_MISSING_END_POLYGON => "a call of gluTessEndPolygon is missing",
        GLU_TESS_MISSING_END_CONTOUR => "a call of gluTessEndContour is missing",
        GLU_TESS_COORD_TOO_LARGE => "a coordinate is beyond GLU_TESS_MAX_COORD",
        GLU_TESS_NEED_COMBINE_CALLBACK => "edges cross, and no combine callback made a vertex there",
        GLU_NURBS_ERROR1 => "the order is not from 1 to 30",
        GLU_NURBS_ERROR2 => "there are fewer knots than twice the order",
        GLU_NURBS_ERROR3 => "the knots leave no range to draw",
        GLU_NURBS_ERROR4 => "a knot is less than the one before it",
        GLU_NURBS_ERROR5 => "a knot is repeated more often than the order",
        GLU_NURBS_ERROR6 => "a curve was begun and not ended",
        GLU_NURBS_ERROR7 => "gluEndCurve has no gluBeginCurve before it",
        GLU_NURBS_ERROR8 => "a shape needs exactly one map of positions",
        GLU_NURBS_ERROR9 => "a piecewise linear curve can only trim",
        GLU_NURBS_ERROR10 => "the maps of a curve share no range",
        GLU_NURBS_ERROR11 => "the maps of a surface share no range",
        GLU_NURBS_ERROR12 => "a surface was ended inside a trimming loop",
        GLU_NURBS_ERROR13 => "gluEndSurface has no gluBeginSurface before it",
        GLU_NURBS_ERROR14 => "a curve in a trimming loop is not of a trimming type",
        GLU_NURBS_ERROR15 => "gluBeginTrim is outside a surface",
        GLU_NURBS_ERROR16 => "a trimming loop was begun and not ended",
        GLU_NURBS_ERROR17 => "gluEndTrim has no gluBeginTrim before it",
        GLU_NURBS_ERROR18 => "a trimming loop has no usable curve",
        GLU_NURBS_ERROR19 => "gluPwlCurve is outside a trimming loop",
        GLU_NURBS_ERROR20 => "a piecewise linear curve is used twice",
        GLU_NURBS_ERROR21 => "a piecewise linear curve is mixed into a NURBS curve",
        GLU_NURBS_ERROR22 => "a trimming type is used in the wrong place",
        GLU_NURBS_ERROR23 => "a NURBS curve is used twice",
        GLU_NURBS_ERROR24 => "a NURBS curve is mixed into a piecewise linear curve",
        GLU_NURBS_ERROR25 => "a NURBS surface is used twice",
        GLU_NURBS_ERROR26 => "a property cannot have that value",
        GLU_NURBS_ERROR27 => "a surface was begun and not ended",
        GLU_NURBS_ERROR28 => "a trimming loop runs the wrong way",
        GLU_NURBS_ERROR29 => "trimming curves cross",
        GLU_NURBS_ERROR30 => "this NURBS error code is not used",
        GLU_NURBS_ERROR31 => "a trimming loop has a gap",
        GLU_NURBS_ERROR32 => "a knot is not a finite number",
        GLU_NURBS_ERROR33 => "a count of points is negative",
        GLU_NURBS_ERROR34 => "a stride is negative",
        GLU_NURBS_ERROR35 => "the type of map is not known",
        GLU_NURBS_ERROR36 => "the control points are null",
        GLU_NURBS_ERROR37 => "a piecewise linear curve repeats a point",
        _ => null,
    };

    [Command("gluGetString", Utility.Computes)]
    public static string? GetString(GlState gl, int name) =>
        Strings.Require(name, "name") == GLU_VERSION ? "1.3 GlRepl"
            : $"{nameof(GLU_EXT_nurbs_tessellator)} {nameof(GLU_EXT_object_space_tess)}";

    [Command("gluCheckExtension", Utility.Computes)]
    public static bool CheckExtension(GlState gl, string? name, string? extensions) =>
        (extensions ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Contains(name);

    public static int CodeOf(Exception error) => (error as GlError)?.Code switch
    {
        GL_INVALID_ENUM => GLU_INVALID_ENUM,
        GL_INVALID_VALUE => GLU_INVALID_VALUE,
        GL_INVALID_OPERATION => GLU_INVALID_OPERATION,
        _ => GLU_OUT_OF_MEMORY,
    };
}
