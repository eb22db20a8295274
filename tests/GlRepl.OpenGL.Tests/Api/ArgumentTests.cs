using System.Numerics;
using static GlRepl.OpenGL.GlFunctions;

namespace GlRepl.OpenGL.Tests;

/// <summary>Much of the proof here is that these calls compile.</summary>
public class ArgumentTests : GlTest
{
    [Fact]
    public void What_C_accepts_compiles_and_means_the_same()
    {
        Gl.MakeCurrent();
        int[] signedNames = new int[2];
        uint[] names = new uint[2];
        (int red, uint capability, double side) = (255, GL_LIGHT0 + 1, 9.9);
        glGenTextures(2, signedNames);
        glGenTextures(2, names);
        glBindTexture(GL_TEXTURE_2D, signedNames[1]);
        glBindTexture(GL_TEXTURE_1D, names[0]);
        glColor3ub(red, 0, 51);
        glEnable(capability);
        glViewport(0, 0, side, side / 2);
        glDepthMask(GL_FALSE);
        glColorMask(true, GL_TRUE, 0, false);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, true);
        glActiveTextureARB(GL_TEXTURE0_ARB);
        glTexImage2D(GL_TEXTURE_2D, 0, 3, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, null);
        uint list = glGenLists(1);
        int next = glGenLists(1);

        Assert.Equal([1, 0, 0.2f, 1], Floats(GL_CURRENT_COLOR));
        Assert.Equal([0, 0, 9, 4], (int[])Gl.Get(GL_VIEWPORT));
        Assert.Equal([true, true, false, false], (bool[])Gl.Get(GL_COLOR_WRITEMASK));
        Assert.Equal((2, 3, list + 1), (Integer(GL_TEXTURE_BINDING_2D), Integer(GL_TEXTURE_BINDING_1D), (uint)next));
        Assert.True(glIsEnabled(GL_LIGHT1) == GL_TRUE && !glIsEnabled(GL_LIGHT2) && glGetError() == GL_NO_ERROR);
    }

    [Fact]
    public void A_vector_argument_is_converted_from_whatever_numbers_it_holds()
    {
        Action[] ways =
        [
            () => Gl.Color4fv([0.5, 1, 0, 0.25]),
            () => Gl.Color4fv(new[] { 0.5, 1, 0, 0.25 }),
            () => Gl.Color4dv([0.5f, 1, 0, 0.25f]),
            () => Gl.Color4fv(new Vector4(0.5f, 1, 0, 0.25f)),
            () => Gl.Color4fv(new[] { 9, 0.5f, 1, 0, 0.25f } + 1),
        ];
        Assert.All(ways, way =>
        {
            Gl.Color4ubv([0, 0, 255, 0]);
            Assert.Equal([0, 0, 1, 0], Floats(GL_CURRENT_COLOR));
            way();
            Assert.Equal([0.5f, 1, 0, 0.25f], Floats(GL_CURRENT_COLOR));
        });
    }

    [Fact]
    public void A_System_Numerics_matrix_means_the_same_transformation()
    {
        Gl.Translatef(1, 2, 3);
        Gl.Rotatef(90, 0, 0, 1);
        float[] expected = Floats(GL_MODELVIEW_MATRIX);
        Gl.LoadMatrixf(Matrix4x4.CreateRotationZ(MathF.PI / 2) * Matrix4x4.CreateTranslation(1, 2, 3));
        Assert.Equal(expected, Floats(GL_MODELVIEW_MATRIX), (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void The_picture_is_the_front_buffer_and_survives_a_resize()
    {
        using var gl = new GlContext(3, 2, doubleBuffered: true);
        gl.Rectf(-1, -1, 0, 0);
        Assert.Equal(new uint[6], PictureOf(gl));
        gl.SwapBuffers();
        gl.Resize(2, 3);
        Assert.Equal([0, 0, 0, 0, uint.MaxValue, 0], PictureOf(gl));
    }

    [Fact]
    public void An_interrupted_draw_leaves_the_context_usable()
    {
        Gl.IsInterrupted = () => true;
        Assert.Throws<OperationCanceledException>(() => Fill());
        Gl.IsInterrupted = null;
        Gl.Color3f(0, 1, 0.2);
        Fill();
        AssertColor(0, 1, 0.2);
        AssertError(GL_NO_ERROR);
    }
}
