using System.Reflection;

namespace GlRepl.OpenGL.Debugging;

/// <summary>Names for the arguments of GLU's and GLUT's routines, which have no declared groups of constants.</summary>
internal static class RoutineConstants
{
    /// <returns>Null if the argument is a plain number.</returns>
    public static string? Of(string routine, int index, int count, int value)
    {
        bool Has(string part) => routine.Contains(part, StringComparison.Ordinal);
        if (Has("glutBitmap") || Has("glutStroke"))
        {
            return index == 0 ? Named(Has("Bitmap") ? "GLUT_BITMAP_" : "GLUT_STROKE_", value)
                : value is >= ' ' and <= '~' and not ('\'' or '\\') ? $"'{(char)value}'" : null;
        }

        // The format and the type follow the target, the internal format and a size for each dimension.
        bool isGls = Has("gluBuild") ? index < 2 || index - (routine["gluBuild".Length] - '0') is 2 or 3
            : routine is "gluScaleImage" ? index is 0 or 3 or 7
            : routine is "gluNurbsSurface" or "gluNurbsCurve" ? index == count - 1
            : routine is "gluErrorString" && value < GLU_SMOOTH;
        bool isGlus = Has("Quadric") || Has("Property") || Has("Callback") || Has("String")
            || routine is "gluNextContour" or "gluPwlCurve";
        string family = Has("Tess") ? "GLU_TESS_" : Has("Nurbs") ? "GLU_NURBS_" : "GLU_";
        return isGls ? (value > 4 ? GlNames.Of(value) : null)
            : isGlus && value >= GLU_SMOOTH ? Named(family, value) ?? Named("GLU_", value) : null;
    }

    public static string? Named(string prefix, int value) => typeof(GlConstants)
        .GetFields(BindingFlags.Public | BindingFlags.Static)
        .Where(field => field.Name.StartsWith(prefix, StringComparison.Ordinal))
        .FirstOrDefault(field => value.Equals(field.GetRawConstantValue()))?.Name;
}
