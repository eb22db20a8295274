using System.Diagnostics.CodeAnalysis;
using static GlRepl.Utilities.Tests.Reference.Scene;

namespace GlRepl.Utilities.Tests.Reference;

[SuppressMessage("Style", "IDE1006", Justification = "harness.c has variables of the same names.")]
internal static partial class Scenes
{
    public const int Side = 128;

    // For a few lines that libGLU cuts at other places, or draws from the other end.
    private const double LineSlack = 0.02;

    private static readonly double[] numbers = new double[16], model = new double[16], proj = new double[16];
    private static readonly int[] view = new int[4];
    private static readonly byte[] image = [.. Enumerable.Range(0, 4096).Select(i => (byte)(i * i / 7 + i * 31))];
    private static readonly byte[] scaled = new byte[4096];
    private static GLUquadric q;

    // A coloured light along each axis shows the normal, a dark back shows the winding, and the texture its
    // coordinates.
    private static readonly Scene Stage = Unnamed(Of(() =>
    {
        glEnable(GL_DEPTH_TEST); glEnable(GL_LIGHTING); glEnable(GL_LIGHT0); glEnable(GL_LIGHT1); glEnable(GL_LIGHT2);
        view[0] = 2147483647; view[1] = 0; view[2] = 0; view[3] = 0; glLightiv(GL_LIGHT0, GL_DIFFUSE, view);
        view[0] = 1; glLightiv(GL_LIGHT0, GL_POSITION, view);
        view[0] = 0; view[1] = 2147483647; glLightiv(GL_LIGHT1, GL_DIFFUSE, view);
        view[1] = 1; glLightiv(GL_LIGHT1, GL_POSITION, view);
        view[1] = 0; view[2] = 2147483647; glLightiv(GL_LIGHT2, GL_DIFFUSE, view);
        glMaterialiv(GL_BACK, GL_EMISSION, view);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, image);
        glTranslated(0.013, 0.021, 0); glRotated(-57, 1, 0.37, 0.21);
    }));

    public static IReadOnlyList<Scene> Numeric { get; } =
    [
        Of(() => { gluPerspective(50, 1.6, 0.3, 70); glGetDoublev(GL_MODELVIEW_MATRIX, numbers); }),
        Of(() => { glRotated(20, 1, 2, 3); gluOrtho2D(-3, 7, 40, 2); glGetDoublev(GL_MODELVIEW_MATRIX, numbers); }),
        Of(() =>
        {
            glScaled(1, 2, 3); gluLookAt(3, -4, 5, 7, 1, -2, 2, 3, 1); glGetDoublev(GL_MODELVIEW_MATRIX, numbers);
        }),
        .. new[]
        {
            Of(() =>
            {
                glLoadIdentity(); gluPickMatrix(31, 17, 5, 3, view); glGetDoublev(GL_MODELVIEW_MATRIX, numbers);
            }),
            Of(() => numbers[3] =
                gluProject(1, -2, 0.5, model, proj, view, out numbers[0], out numbers[1], out numbers[2]) ? 1 : 0),
            Of(() => numbers[3] =
                gluUnProject(20, 70, 0.9, model, proj, view, out numbers[0], out numbers[1], out numbers[2]) ? 1 : 0),
            Of(() => numbers[4] = gluUnProject4(20, 70, 3.5, 1.25, model, proj, view, 2, 4,
                out numbers[0], out numbers[1], out numbers[2], out numbers[3]) ? 1 : 0),
        }.Select(Unnamed(Of(() =>
        {
            gluPerspective(50, 1.6, 0.3, 70); glGetDoublev(GL_MODELVIEW_MATRIX, proj); glLoadIdentity();
            gluLookAt(3, -4, 5, 0.5, 1, -2, 0.2, 3, 0.1); glGetDoublev(GL_MODELVIEW_MATRIX, model);
            glViewport(7, 11, 100, 90); glGetIntegerv(GL_VIEWPORT, view);
        })).Then),
        Of(() => gluScaleImage(GL_RGB, 14, 10, GL_UNSIGNED_BYTE, image, 7, 5, GL_UNSIGNED_BYTE, scaled)),
        Of(() => gluScaleImage(GL_LUMINANCE_ALPHA, 23, 17, GL_UNSIGNED_SHORT, image, 9, 5, GL_UNSIGNED_BYTE, scaled)),
        Of(() =>
        {
            glPixelStorei(GL_UNPACK_ROW_LENGTH, 21); glPixelStorei(GL_UNPACK_SKIP_PIXELS, 3);
            glPixelStorei(GL_PACK_ALIGNMENT, 8);
            gluScaleImage(GL_RGB, 10, 9, GL_UNSIGNED_BYTE, image, 3, 4, GL_UNSIGNED_BYTE, scaled);
        }),
        Of(() =>
        {
            gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 32, 8, GL_RGB, GL_UNSIGNED_BYTE, image);
            glGetTexImage(GL_TEXTURE_2D, 1, GL_RGB, GL_UNSIGNED_BYTE, scaled);
        }),
        Of(() =>
        {
            gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGB8, 8, 8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, image);
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGB, GL_UNSIGNED_BYTE, scaled);
        }),
        Of(() =>
        {
            gluBuild2DMipmaps(GL_TEXTURE_2D, GL_RGBA, 23, 12, GL_RGBA, GL_UNSIGNED_BYTE, image);
            glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH, view); numbers[0] = view[0];
            glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT, view); numbers[1] = view[0];
        }),
        Of(() =>
        {
            gluBuild1DMipmaps(GL_TEXTURE_1D, GL_RGBA, 64, GL_RGBA, GL_UNSIGNED_BYTE, image);
            glGetTexImage(GL_TEXTURE_1D, 2, GL_RGBA, GL_UNSIGNED_BYTE, scaled);
        }),
        Of(() =>
        {
            gluBuild3DMipmaps(GL_TEXTURE_3D, GL_RGBA, 16, 4, 8, GL_RGBA, GL_UNSIGNED_BYTE, image);
            glGetTexImage(GL_TEXTURE_3D, 1, GL_RGBA, GL_UNSIGNED_BYTE, scaled);
        }),
        Of(() =>
        {
            gluBuild3DMipmapLevels(GL_TEXTURE_3D, GL_RGBA, 8, 4, 16, GL_RGBA, GL_UNSIGNED_BYTE, 2, 3, 4, image);
            glGetTexImage(GL_TEXTURE_3D, 3, GL_RGBA, GL_UNSIGNED_BYTE, scaled);
        }),
        Of(() =>
        {
            gluBuild2DMipmapLevels(GL_TEXTURE_2D, GL_RGBA, 32, 8, GL_RGBA, GL_UNSIGNED_BYTE, 1, 2, 3, image);
            glGetTexImage(GL_TEXTURE_2D, 2, GL_RGBA, GL_UNSIGNED_BYTE, scaled);
        }),
        Of(() =>
        {
            gluBuild1DMipmapLevels(GL_TEXTURE_1D, GL_RGBA, 64, GL_RGBA, GL_UNSIGNED_BYTE, 3, 3, 5, image);
            glGetTexImage(GL_TEXTURE_1D, 4, GL_RGBA, GL_UNSIGNED_BYTE, scaled);
        }),
        Of(() =>
        {
            numbers[0] = gluCheckExtension("GL_b", "GL_a GL_b") ? 1 : 0;
            numbers[1] = gluCheckExtension("GL_b", "GL_bb xGL_b") ? 1 : 0;
        }),
        .. PolygonMistakes(),
        .. SplineMistakes(),
    ];

    public static IReadOnlyList<Scene> Pictured { get; } =
        [.. Quadrics(), .. Solids(), .. Wires(), .. Texts(), .. StrokeTexts(), .. Polygons(), .. Splines()];

    public static Outcome RunHere(Scene scene)
    {
        using var gl = new GlContext(Side, Side);
        gl.MakeCurrent();
        gl.Reported += diagnostic =>
            Assert.False(diagnostic.Severity == GlSeverity.Error && !scene.IsMistaken, diagnostic.Message);
        (q, t, n) = (gluNewQuadric(), gluNewTess(), gluNewNurbsRenderer());
        Array.Clear(numbers);
        Array.Clear(scaled);
        scene.Run();
        byte[] pixels = new byte[Side * Side * 4];
        gl.ReadPixels(0, 0, Side, Side, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        return new Outcome(pixels, [.. numbers], [.. scaled]);
    }

    private static Scene Unnamed(Scene scene) => scene with { Name = "" };

    private static IEnumerable<Scene> Quadrics()
    {
        Scene[] shapes =
        [
            Of(() => gluSphere(q, 0.9, 7, 5)), Of(() => gluCylinder(q, 0.5, 0.5, 0.8, 7, 3)),
            Of(() => gluDisk(q, 0, 0.9, 7, 2)),
            Of(() => gluPartialDisk(q, 0.3, 0.9, 5, 3, 20, 250)), Of(() => gluPartialDisk(q, 0, 0.9, 4, 1, 40, -130)),
        ];
        Scene[] filled =
        [
            Of(() => gluQuadricDrawStyle(q, GLU_FILL)),
            Of(() => gluQuadricOrientation(q, GLU_INSIDE)),
            Of(() => gluQuadricNormals(q, GLU_NONE)),
            Of(() => { gluQuadricNormals(q, GLU_FLAT); glShadeModel(GL_FLAT); }),
            Of(() => { gluQuadricTexture(q, GL_TRUE); glEnable(GL_TEXTURE_2D); glDisable(GL_LIGHTING); }),
        ];
        Scene[] open =
        [
            Of(() => gluQuadricDrawStyle(q, GLU_LINE)), Of(() => gluQuadricDrawStyle(q, GLU_SILHOUETTE)),
            Of(() => { gluQuadricDrawStyle(q, GLU_POINT); glPointSize(5); }),
        ];
        return filled.Concat(open).SelectMany(style => shapes.Select(Stage.Then(style).Then))
            .Append(Stage.Then(Of(() => gluCylinder(q, 0.6, 0.2, 0.7, 9, 2))));
    }

    private static IEnumerable<Scene> Solids() => new[]
    {
        Of(() => glutSolidCube(1.1)), Of(() => glutSolidSphere(0.9, 15, 12)), Of(() => glutSolidCone(0.6, 0.9, 11, 6)),
        Of(() => { glRotated(180, 1, 0, 0); glutSolidCone(0.6, 0.9, 11, 6); }),
        Of(() => glutSolidCylinder(0.5, 0.7, 11, 2)),
        Of(() => glutSolidTorus(0.25, 0.65, 13, 17)), Of(() => glutSolidTetrahedron()), Of(() => glutSolidOctahedron()),
        Of(() => glutSolidIcosahedron()),
        // Some of freeglut's normals are short.
        Of(() => { glEnable(GL_NORMALIZE); glutSolidRhombicDodecahedron(); }),
        Of(() => { model[0] = 0.1; model[1] = -0.05; model[2] = 0; glutSolidSierpinskiSponge(2, model, 0.8); }),
        Of(() => { glEnable(GL_NORMALIZE); glScaled(0.5, 0.5, 0.5); glutSolidDodecahedron(); }),
    }.Select(Stage.Then).Concat(new[]
    {
        Of(() => { glRotated(80, 1, 0, 0); glutSolidTeapot(0.55); }),
        Of(() => { glEnable(GL_TEXTURE_2D); glDisable(GL_LIGHTING); glutSolidTeapot(0.55); }),
        // freeglut cuts each patch into 7 by 7, and we into 10 by 10.
    }.Select(teapot => Stage.Then(teapot) with { Slack = 0.05 }));

    private static IEnumerable<Scene> Wires() => new[]
    {
        Of(() => glutWireCube(1.1)), Of(() => glutWireSphere(0.9, 7, 5)), Of(() => glutWireCone(0.6, 0.9, 7, 3)),
        Of(() => glutWireCylinder(0.5, 0.7, 7, 2)), Of(() => glutWireTorus(0.25, 0.65, 5, 7)),
        Of(() => glutWireTetrahedron()),
        Of(() => glutWireOctahedron()), Of(() => glutWireIcosahedron()),
        Of(() => { glScaled(0.5, 0.5, 0.5); glutWireDodecahedron(); }),
        Of(() => glutWireTeapot(0.55)), Of(() => glutWireRhombicDodecahedron()),
    }.Select(Unnamed(Of(() => glRotated(-57, 1, 0.37, 0.21))).Then);

    private static IEnumerable<Scene> Texts() => new[]
    {
        Of(() => view[0] = GLUT_BITMAP_8_BY_13), Of(() => view[0] = GLUT_BITMAP_9_BY_15),
        Of(() => view[0] = GLUT_BITMAP_TIMES_ROMAN_10), Of(() => view[0] = GLUT_BITMAP_TIMES_ROMAN_24),
        Of(() => view[0] = GLUT_BITMAP_HELVETICA_10), Of(() => view[0] = GLUT_BITMAP_HELVETICA_12),
        Of(() => view[0] = GLUT_BITMAP_HELVETICA_18),
    }.Select(font => (font with { Code = font.Code.Replace("view[0]", "void *font") }).Then(WriteSample));

    private static IEnumerable<Scene> StrokeTexts() => new[]
    {
        Of(() => view[0] = GLUT_STROKE_ROMAN), Of(() => view[0] = GLUT_STROKE_MONO_ROMAN),
    }.Select(font => font.Then(Unnamed(Of(() =>
    {
        glTranslated(-0.97, 0.85, 0); glScaled(0.00123, 0.00141, 1);
        for (int i = 32; i < 128; i++)
        {
            glutStrokeCharacter(view[0], i);
            numbers[0] += i * glutStrokeWidth(view[0], i);
            if (i % 12 == 7) { glTranslated(-1000, 0, 0); glutStrokeString(view[0], "i.\n"); }
        }
        numbers[1] = glutStrokeLength(view[0], "judge\nmy own vow\n1");
        numbers[2] = glutStrokeHeight(view[0]);
    })))).Select(scene => scene with { Code = $"void *font; {scene.Code.Replace("view[0]", "font")}" });

    private static Scene WriteSample
    {
        get
        {
            Scene sample = Of(() =>
            {
                glPixelStorei(GL_UNPACK_LSB_FIRST, 1); glPixelStorei(GL_UNPACK_ROW_LENGTH, 40);
                glRasterPos2d(-0.9, 0.6);
                glutBitmapString(view[0], "Sphinx of\nblack quartz\n42 (jg)"); glutBitmapCharacter(view[0], 'W');
                numbers[0] = glutBitmapWidth(view[0], 'm');
                numbers[1] = glutBitmapLength(view[0], "judge\nmy own vow\n1");
                numbers[2] = glutBitmapHeight(view[0]);
            });
            return sample with { Name = "text", Code = sample.Code.Replace("view[0]", "font") };
        }
    }
}
