using System.Numerics;

namespace GlRepl.Utilities.Tests;

/// <summary>What GLU and GLUT promise beyond their pictures.</summary>
public sealed class RuleTests : IDisposable
{
    private static readonly Dictionary<string, Action> Routines = new()
    {
        ["gluPerspective"] = () =>
        {
            gluPerspective(90, 1, 0.1, 9);
            gluLookAt(0, 0, 2, 0, 0, 0, 0, 1, 0);
            glRectf(0, 0, 1, 1);
        },
        ["gluSphere"] = () => gluSphere(gluNewQuadric(), 0.8, 8, 6),
        ["gluPartialDisk"] = () => gluPartialDisk(gluNewQuadric(), 0.2, 0.8, 8, 2, 10, 100),
        ["glutSolidTeapot"] = () => glutSolidTeapot(0.5),
        ["glutWireIcosahedron"] = glutWireIcosahedron,
        ["glutBitmapString"] = () => glutBitmapString(GLUT_BITMAP_HELVETICA_18, "Wé"),
        ["glutStrokeString"] = () =>
        {
            glScaled(0.004, 0.004, 1);
            glutStrokeString(GLUT_STROKE_ROMAN, "Wé");
        },
        ["gluNurbsSurface"] = () => gluNurbsSurface(gluNewNurbsRenderer(), 4, new float[] { 0, 0, 1, 1 },
            4, new float[] { 0, 0, 1, 1 }, 6, 3, new float[] { 0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 0.5f, 0 }, 2, 2,
            GL_MAP2_VERTEX_3),
    };

    private static readonly Dictionary<string, Action> Mistakes = new()
    {
        ["gluPerspective cannot use an aspect of 0"] = () => gluPerspective(45, 480 / 640, 1, 10),
        ["gluPerspective needs near and far to differ"] = () => gluPerspective(45, 1, 2, 2),
        ["gluOrtho2D needs bottom and top to differ"] = () => gluOrtho2D(0, 1, 3, 3),
        ["gluLookAt needs an up vector"] = () => gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0),
        ["gluLookAt needs the eye and the centre"] = () => gluLookAt(1, 2, 3, 1, 2, 3, 0, 1, 0),
        ["gluPickMatrix needs 4 values"] = () => gluPickMatrix(1, 1, 2, 2, new int[3]),
        ["gluProject needs 16 values"] = () =>
            gluProject(0, 0, 0, new double[9], new double[16], new int[4], out _, out _, out _),
        ["gluSphere was given null"] = () => gluSphere(null, 1, 8, 8),
        ["gluSphere needs slices to be 2 or more"] = () => gluSphere(gluNewQuadric(), 1, 1, 8),
        ["gluDisk needs an inner radius"] = () => gluDisk(gluNewQuadric(), 2, 1, 8, 1),
        ["gluQuadricDrawStyle does not accept GL_LINE as draw. It takes GLU_FILL, GLU_LINE"] =
            () => gluQuadricDrawStyle(gluNewQuadric(), GL_LINE),
        ["gluBuild2DMipmaps needs 64 bytes"] = () =>
            gluBuild2DMipmaps(GL_TEXTURE_2D, 4, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, new byte[60]),
        ["gluBuild2DMipmaps does not accept GL_FLOAT"] = () =>
            gluBuild2DMipmaps(GL_TEXTURE_2D, GL_FLOAT, 4, 4, GL_RGBA, GL_UNSIGNED_BYTE, new byte[64]),
        ["glutSolidTorus draws at most"] = () => glutSolidTorus(1, 2, 100_000, 100_000),
        ["glutBitmapString does not accept 0 as font"] = () => glutBitmapString(0, "many letters"),
        ["glutStrokeCharacter does not accept 3 as font. It takes GLUT_STROKE_ROMAN"] =
            () => glutStrokeCharacter(GLUT_BITMAP_8_BY_13, 'a'),
        ["glutSolidSierpinskiSponge needs from 0 to 10 levels"] = () => glutSolidSierpinskiSponge(11, new double[3], 1),
        ["gluBuild2DMipmapLevels needs 0 <= level <= base <= max <= 3"] = () =>
            gluBuild2DMipmapLevels(GL_TEXTURE_2D, 4, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE, 1, 2, 4, new byte[32]),
        ["gluBuild3DMipmaps needs 96 bytes"] = () =>
            gluBuild3DMipmaps(GL_TEXTURE_3D, 4, 4, 2, 3, GL_RGBA, GL_UNSIGNED_BYTE, new byte[95]),
        ["gluTessVertex was given null"] = () => gluTessVertex(null, new double[3], null),
        ["gluTessVertex needs 3 values"] = () => gluTessVertex(gluNewTess(), new double[2], null),
        ["gluTessCallback needs a function of (int mode) for GLU_TESS_BEGIN"] =
            () => gluTessCallback(gluNewTess(), GLU_TESS_BEGIN, glEnd),
        ["gluTessCallback does not accept 100164 as which"] =
            () => gluTessCallback(gluNewTess(), GLU_NURBS_BEGIN, glBegin),
        ["gluNurbsProperty needs GLU_U_STEP to be above 0"] =
            () => gluNurbsProperty(gluNewNurbsRenderer(), GLU_U_STEP, double.NaN),
        ["gluNurbsCurve needs 6 values"] = () =>
            gluNurbsCurve(gluNewNurbsRenderer(), 4, new float[] { 0, 0, 1, 1 }, 3, new float[5], 2, GL_MAP1_VERTEX_3),
    };

    private readonly GlContext gl = new(48, 40);
    private readonly List<string> errors = [];

    public RuleTests()
    {
        gl.MakeCurrent();
        gl.Reported += diagnostic =>
            errors.AddRange(diagnostic.Severity == GlSeverity.Error ? [diagnostic.Message] : []);
    }

    public static TheoryData<string> RoutineNames => [.. Routines.Keys];

    public static TheoryData<string> Messages => [.. Mistakes.Keys];

    public void Dispose() => gl.Dispose();

    [Theory, MemberData(nameof(RoutineNames))]
    public void A_list_records_a_routine_and_draws_the_same_later(string name)
    {
        gl.RasterPos2f(0, 0);
        gl.NewList(1, GL_COMPILE);
        Routines[name]();
        gl.EndList();
        Assert.All(Picture(), value => Assert.Equal(0, value));
        gl.CallList(1);
        byte[] replayed = Picture();

        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.LoadIdentity();
        gl.RasterPos2f(0, 0);
        Routines[name]();
        Assert.Contains((byte)255, replayed);
        Assert.Equal(Picture(), replayed);
    }

    [Theory, MemberData(nameof(RoutineNames))]
    public void Client_state_is_neither_used_nor_changed(string name)
    {
        gl.EnableClientState(GL_COLOR_ARRAY);
        gl.BindBuffer(GL_ARRAY_BUFFER, 3);
        gl.PixelStorei(GL_UNPACK_SKIP_ROWS, 500);
        Routines[name]();
        Assert.Empty(errors);
        Assert.Equal((true, false), ((bool)gl.IsEnabled(GL_COLOR_ARRAY), (bool)gl.IsEnabled(GL_VERTEX_ARRAY)));
        Assert.Equal((3, 500), ((int)gl.Get(GL_ARRAY_BUFFER_BINDING), (int)gl.Get(GL_UNPACK_SKIP_ROWS)));
    }

    [Theory, InlineData("gluSphere"), InlineData("glutSolidTeapot"), InlineData("glutBitmapString")]
    [InlineData("gluNurbsSurface")]
    public void Inside_Begin_a_routine_fails_once_and_leaves_the_primitive_open(string name)
    {
        gl.Begin(GL_LINES);
        Routines[name]();
        Assert.StartsWith($"{name} is not allowed between Begin and End", Assert.Single(errors));
        Assert.Equal((GL_LINES, 0), ((int)gl.OpenPrimitive.Value.Mode, gl.OpenPrimitive.Value.Vertices));
    }

    [Theory, MemberData(nameof(Messages))]
    public void A_bad_argument_gets_one_message_with_the_routines_name_and_changes_nothing(string message)
    {
        Mistakes[message]();
        Assert.StartsWith(message, Assert.Single(errors));
        Assert.Equal([1f, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], (float[])gl.Get(GL_MODELVIEW_MATRIX));
        Assert.All(Picture(), value => Assert.Equal(0, value));
    }

    [Fact]
    public void GLU_error_codes_reach_the_result_and_the_callback()
    {
        Assert.Equal(GLU_INVALID_VALUE,
            gluBuild2DMipmaps(GL_TEXTURE_2D, 3, 0, 4, GL_RGB, GL_UNSIGNED_BYTE, new byte[64]));
        string heard = null;
        GLUquadric quadric = gluNewQuadric();
        gluQuadricCallback(quadric, GLU_ERROR, code => heard = gluErrorString(code));
        gluQuadricNormals(quadric, GL_SMOOTH);
        Assert.Equal("invalid enumerant", heard);
    }

    [Fact]
    public void Enlarging_interpolates_between_pixel_centres_and_does_not_wrap()
    {
        float[] wide = new float[4];
        gluScaleImage(GL_RED, 2, 1, GL_UNSIGNED_BYTE, new byte[] { 0, 255 }, 4, 1, GL_FLOAT, wide);
        Assert.Equal([0, 0.25f, 0.75f, 1], wide);
    }

    [Fact]
    public void The_short_forms_use_the_current_matrices()
    {
        var glu = new Glu(gl);
        gl.Translatef(0.5, 0, 0);
        Assert.Equal(new Vector3(36, 10, 0.75f), glu.Project(0, -0.5, 0.5));
        Assert.Equal(new Vector3(0, -0.5f, 0.5f), glu.UnProject(36, 10, 0.75));
    }

    [Fact]
    public void UnProject_is_false_for_a_matrix_with_no_inverse() => Assert.False(gluUnProject(
        1, 1, 0, new double[16], Matrix4x4.Identity, new[] { 0, 0, 4, 4 }, out _, out _, out _));

    private byte[] Picture()
    {
        byte[] rgba = new byte[gl.Width * gl.Height * 4];
        gl.CopyPicture(rgba);
        return rgba;
    }
}
