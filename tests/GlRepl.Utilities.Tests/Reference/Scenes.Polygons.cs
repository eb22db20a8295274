using static GlRepl.Utilities.Tests.Reference.Scene;

namespace GlRepl.Utilities.Tests.Reference;

// The tessellator's scenes.
internal static partial class Scenes
{
    private static GLUtesselator t;

    private static void corner(double x, double y)
    {
        double[] point = [x, y, 0];
        gluTessVertex(t, point, point);
    }

    private static void combine(double[] at, object[] data, float[] weights, out double[] result) => result = at;

    private static void note(int error) => numbers[Array.IndexOf(numbers, 0)] = error;

    private static IEnumerable<Scene> Polygons()
    {
        Scene start = Unnamed(Of(() =>
        {
            gluTessCallback(t, GLU_TESS_BEGIN, glBegin); gluTessCallback(t, GLU_TESS_VERTEX, glVertex3dv);
            gluTessCallback(t, GLU_TESS_END, glEnd); gluTessCallback(t, GLU_TESS_COMBINE, combine);
        }));
        Scene polygon = Unnamed(Of(() =>
        {
            gluTessBeginPolygon(t, view); gluTessBeginContour(t);
            corner(0, 0.9); corner(-0.5, -0.7); corner(0.8, 0.3); corner(-0.85, 0.35); corner(0.55, -0.75);
            gluTessEndContour(t); gluTessBeginContour(t);
            corner(0.1, -0.9); corner(0.2, 0.1); corner(0.9, -0.1); corner(0.9, -0.9);
            gluTessEndContour(t); gluTessBeginContour(t);
            corner(-0.9, -0.2); corner(-0.1, -0.2); corner(-0.1, 0.8); corner(-0.9, 0.8); corner(-0.9, -0.2);
            gluTessEndContour(t); gluTessEndPolygon(t);
        }));
        Scene[] rules =
        [
            Of(() => gluTessProperty(t, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD)),
            Of(() => gluTessProperty(t, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO)),
            Of(() => gluTessProperty(t, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_POSITIVE)),
            Of(() => gluTessProperty(t, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NEGATIVE)),
            Of(() => gluTessProperty(t, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ABS_GEQ_TWO)),
        ];
        Scene[] filled = [Of(() => gluTessNormal(t, 0, 0, 0)), Of(() => gluTessNormal(t, 0.1, 0.2, -1))];
        Scene[] outlined =
        [
            Of(() => gluTessProperty(t, GLU_TESS_BOUNDARY_ONLY, GL_TRUE)),
            Of(() => { gluTessCallback(t, GLU_TESS_EDGE_FLAG, glEdgeFlag); glPolygonMode(GL_FRONT, GL_LINE); }),
        ];
        Scene old = Of(() =>
        {
            gluBeginPolygon(t); corner(-0.8, -0.7); corner(0.9, -0.6); corner(0.1, 0); corner(0, 0.9);
            gluNextContour(t, GLU_INTERIOR); corner(-0.4, -0.5); corner(-0.1, 0.1); corner(0.2, -0.4); gluEndPolygon(t);
        });
        return filled.SelectMany(UnderEachRule).Append(Stage.Then(start).Then(old))
            .Concat(outlined.SelectMany(UnderEachRule).Select(scene => scene with { Slack = LineSlack }));

        IEnumerable<Scene> UnderEachRule(Scene style) =>
            rules.Select(rule => Stage.Then(start).Then(style).Then(rule).Then(polygon));
    }

    private static IEnumerable<Scene> PolygonMistakes() => new[]
    {
        Of(() => { corner(0, 0); gluTessEndPolygon(t); }),
        Of(() => { gluTessBeginPolygon(t, view); gluTessBeginContour(t); gluTessBeginPolygon(t, view); }),
        Of(() => { gluTessEndContour(t); gluDeleteTess(t); }),
        Of(() => { gluBeginPolygon(t); corner(2e150, 0); }),
        Of(() => { gluBeginPolygon(t); corner(0, 0); corner(1, 1); corner(1, 0); corner(0, 2); gluEndPolygon(t); }),
        Of(() => { gluTessProperty(t, GLU_TESS_TOLERANCE, 2); gluTessProperty(t, GLU_FILL, 0); }),
    }.Select(Unnamed(Of(() => gluTessCallback(t, GLU_TESS_ERROR, note))).Then)
        .Select(scene => scene with { IsMistaken = true });
}
