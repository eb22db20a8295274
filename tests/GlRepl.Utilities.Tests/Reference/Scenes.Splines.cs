using static GlRepl.Utilities.Tests.Reference.Scene;

namespace GlRepl.Utilities.Tests.Reference;

// The scenes of NURBS.
internal static partial class Scenes
{
    private static readonly float[] knots = new float[32], trim = new float[302];
    private static readonly float[] net = new float[120], paint = new float[120];
    private static GLUnurbs n;

    // A net of 5 by 6 weighted points. From index 0 come 9 clamped knots of order 4, which run from 0 to 2, and from 9
    // as many open ones of order 3, which run from 2 to 6. A hole has a curve, and from 10 a line; from 44
    // comes a frame. The lines have many points, because libGLU does not bend them to follow the surface.
    private static Scene SplineData => Unnamed(Of(() =>
    {
        for (int i = 0; i < 9; i++) { knots[i] = i < 4 ? 0 : 2; knots[9 + i] = i; }
        knots[4] = 1.25f; knots[13] = 3.75f;
        for (int i = 0; i < 30; i++)
        {
            net[4 * i] = (i / 6 - 2) * 0.33f; net[4 * i + 1] = (i % 6 - 2.5f) * 0.3f;
            net[4 * i + 2] = (i * 7 % 5 - 2) * 0.06f; net[4 * i + 3] = 1 + i % 4 * 0.07f;
        }
        for (int i = 0; i < 120; i++) { paint[i] = image[i] / 255.0f; }
        trim[0] = 0.4f; trim[1] = 3.5f; trim[2] = 0.2f; trim[3] = 5.5f; trim[4] = 1; trim[5] = 5.9f;
        trim[6] = 1.9f; trim[7] = 5; trim[8] = 1.6f; trim[9] = 3;
        for (int i = 0; i <= 16; i++) { trim[10 + 2 * i] = 1.6f - 0.075f * i; trim[11 + 2 * i] = 3 + i / 32.0f; }
        for (int i = 0; i <= 128; i++)
        {
            trim[44 + 2 * i] = (i < 32 ? i : i < 64 ? 32 : i < 96 ? 96 - i : 0) / 16.0f;
            trim[45 + 2 * i] = 2 + (i < 32 ? 0 : i < 64 ? i - 32 : i < 96 ? 32 : 128 - i) / 8.0f;
        }
    }));

    private static IEnumerable<Scene> Splines()
    {
        Scene begin = Unnamed(Of(() =>
        {
            gluNurbsProperty(n, GLU_SAMPLING_TOLERANCE, 4); glEnable(GL_AUTO_NORMAL); gluBeginSurface(n);
        }));
        Scene plain = Unnamed(Of(() => gluNurbsSurface(n, 9, knots, 9, knots + 9, 24, 4, net, 4, 3, GL_MAP2_VERTEX_3)));
        Scene hole = Unnamed(Of(() =>
        {
            gluBeginTrim(n); gluPwlCurve(n, 129, trim + 44, 2, GLU_MAP1_TRIM_2); gluEndTrim(n);
            gluBeginTrim(n); gluNurbsCurve(n, 9, knots, 2, trim, 4, GLU_MAP1_TRIM_2);
            gluPwlCurve(n, 17, trim + 10, 2, GLU_MAP1_TRIM_2); gluEndTrim(n);
        }));
        Scene[] settings =
        [
            Of(() => gluNurbsProperty(n, GLU_CULLING, GL_TRUE)),
            Of(() => { glTranslated(0.9, 0, 0); gluNurbsProperty(n, GLU_CULLING, GL_TRUE); }),
            Of(() =>
            {
                gluNurbsProperty(n, GLU_SAMPLING_METHOD, GLU_PARAMETRIC_ERROR);
                gluNurbsProperty(n, GLU_PARAMETRIC_TOLERANCE, 0.02f);
            }),
            Of(() =>
            {
                gluNurbsProperty(n, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE); gluNurbsProperty(n, GLU_V_STEP, 12);
            }),
            Of(() =>
            {
                gluNurbsProperty(n, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
                gluNurbsCallback(n, GLU_NURBS_BEGIN, glBegin); gluNurbsCallback(n, GLU_NURBS_VERTEX, glVertex3fv);
                gluNurbsCallback(n, GLU_NURBS_NORMAL, glNormal3fv); gluNurbsCallback(n, GLU_NURBS_END, glEnd);
            }),
        ];
        Scene[] maps =
        [
            Of(() =>
            {
                glDisable(GL_AUTO_NORMAL);
                gluNurbsSurface(n, 9, knots, 9, knots + 9, 3, 15, paint, 4, 3, GL_MAP2_NORMAL);
            }),
            Of(() =>
            {
                glDisable(GL_LIGHTING); glEnable(GL_TEXTURE_2D);
                gluNurbsSurface(n, 9, knots, 9, knots + 9, 12, 2, paint, 4, 3, GL_MAP2_TEXTURE_COORD_2);
            }),

            // Last, since on Mesa it tints the unlit surfaces that follow.
            Of(() =>
            {
                glDisable(GL_LIGHTING); gluNurbsSurface(n, 9, knots, 8, knots + 9, 24, 4, paint, 4, 2, GL_MAP2_COLOR_4);
            }),
        ];
        IEnumerable<Scene> surfaces =
        [
            .. settings.Select(setting => setting.Then(begin).Then(plain)),
            .. settings.Select(setting => setting.Then(begin).Then(plain).Then(hole with { Name = "trimmed" })),
            .. maps.Select(map => begin.Then(map).Then(plain)),
            begin.Then(Of(() => gluNurbsSurface(n, 9, knots, 9, knots + 9, 24, 4, net, 4, 3, GL_MAP2_VERTEX_4))),
        ];
        Scene curve = Of(() =>
        {
            glDisable(GL_LIGHTING); glLineWidth(4); gluNurbsProperty(n, GLU_SAMPLING_TOLERANCE, 8); gluBeginCurve(n);
            gluNurbsCurve(n, 9, knots, 28, net, 4, GL_MAP1_VERTEX_4);
            gluNurbsCurve(n, 9, knots, 4, paint, 4, GL_MAP1_COLOR_4); gluEndCurve(n);
        });
        return surfaces.Select(surface => surface.Then(Unnamed(Of(() => gluEndSurface(n)))))
            .Select(Stage.Then(SplineData).Then).Append(Stage.Then(SplineData).Then(curve) with { Slack = LineSlack });
    }

    // libGLU may go on to report what follows from a mistake, so only the first code counts.
    private static IEnumerable<Scene> SplineMistakes()
    {
        Scene surface = Unnamed(Of(() =>
        {
            gluBeginSurface(n); gluNurbsSurface(n, 9, knots, 9, knots + 9, 24, 4, net, 4, 3, GL_MAP2_VERTEX_3);
        }));
        Scene[] mistakes =
        [
            Of(() => gluNurbsCurve(n, 9, knots, 4, net, 0, GL_MAP1_VERTEX_3)),
            Of(() => gluNurbsCurve(n, 7, knots, 4, net, 4, GL_MAP1_VERTEX_3)),
            Of(() => gluNurbsCurve(n, 4, knots, 4, net, 2, GL_MAP1_VERTEX_3)),
            Of(() => { knots[12] = 9; gluNurbsCurve(n, 9, knots + 9, 4, net, 3, GL_MAP1_VERTEX_3); }),
            Of(() => gluNurbsCurve(n, 9, knots, 4, net, 3, GL_MAP1_VERTEX_3)),
            Of(() => gluNurbsCurve(n, 9, knots, -4, net, 4, GL_MAP1_VERTEX_3)),
            Of(() => gluNurbsCurve(n, 9, knots, 4, net, 4, GL_LINES)),
            Of(() => { gluBeginCurve(n); gluBeginCurve(n); }),
            Of(() => gluEndCurve(n)), Of(() => gluEndSurface(n)), Of(() => gluBeginTrim(n)),
            Of(() => gluPwlCurve(n, 5, trim, 2, GLU_MAP1_TRIM_2)),
            Of(() => gluNurbsProperty(n, GLU_FILL, 1)),
            surface.Then(Of(() => gluBeginSurface(n))),
            surface.Then(Of(() => gluEndTrim(n))),
            surface.Then(Of(() => { gluBeginTrim(n); gluBeginTrim(n); })),
            surface.Then(Of(() => { gluBeginTrim(n); gluPwlCurve(n, 5, trim, 2, GLU_MAP1_TRIM_2); gluEndSurface(n); })),
            surface.Then(Of(() => { gluBeginTrim(n); gluPwlCurve(n, -1, trim, 2, GLU_MAP1_TRIM_2); })),
        ];
        Scene start = SplineData.Then(Unnamed(Of(() => gluNurbsCallback(n, GLU_NURBS_ERROR, note))));
        Scene end = Unnamed(Of(() => { for (int i = 1; i < 16; i++) { numbers[i] = 0; } }));
        return mistakes.Select(mistake => start.Then(mistake).Then(end) with { IsMistaken = true });
    }
}
