using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Tests;

/// <summary>A fresh context for each test. It is not square, so that a swap of x and y shows.</summary>
public abstract class GlTest : IDisposable
{
    protected const int Width = 48, Height = 32;

    protected GlTest() => Gl.Reported += Reports.Add;

    protected GlContext Gl { get; set; } = new(Width, Height);

    protected List<GlDiagnostic> Reports { get; } = [];

    public void Dispose()
    {
        Gl.Dispose();
        GC.SuppressFinalize(this);
    }

    public static uint[] PictureOf(GlContext gl)
    {
        uint[] pixels = new uint[gl.Width * gl.Height];
        gl.CopyPicture(MemoryMarshal.AsBytes(pixels.AsSpan()));
        return pixels;
    }

    protected uint[] Picture() => PictureOf(Gl);

    /// <summary>Takes the picture, and clears it for the next.</summary>
    protected uint[] TakePicture()
    {
        uint[] picture = Picture();
        Gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        return picture;
    }

    protected int DrawnPixels() => Picture().Count(pixel => pixel != 0);

    protected (int X, int Y)[] DrawnPlaces() =>
        [.. Picture().Index().Where(pixel => pixel.Item != 0)
        .Select(pixel => (pixel.Index % Width, Height - 1 - pixel.Index / Width)).Order()];

    protected void AssertColor(double red, double green, double blue, double alpha = 1, int x = Width / 2,
        int y = Height / 2, double tolerance = 1.01)
    {
        byte[] actual = new byte[4];
        Gl.ReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, actual);
        double[] expected = [red * 255, green * 255, blue * 255, alpha * 255];
        Assert.True(expected.Zip(actual).All(pair => Math.Abs(pair.First - pair.Second) <= tolerance),
            $"Expected {string.Join(" ", expected)} at ({x}, {y}), found {string.Join(" ", actual)}.");
    }

    protected float DepthAt(int x = Width / 2, int y = Height / 2)
    {
        float[] depth = new float[1];
        Gl.ReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
        return depth[0];
    }

    protected int StencilAt(int x = Width / 2, int y = Height / 2)
    {
        byte[] stencil = new byte[1];
        Gl.ReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
        return stencil[0];
    }

    protected void AssertError(int expected) => Assert.Equal((GlEnum)expected, Gl.GetError());

    protected int Integer(int pname)
    {
        Gl.GetIntegerv(pname, out int value);
        return value;
    }

    protected float[] Floats(int pname) => Gl.Get(pname);

    /// <summary>Makes object coordinates window coordinates.</summary>
    protected void UsePixels()
    {
        Gl.MatrixMode(GL_PROJECTION);
        Gl.Ortho(0, Width, 0, Height, -1, 1);
        Gl.MatrixMode(GL_MODELVIEW);
    }

    protected void Draw(int mode, params double[] xy)
    {
        Gl.Begin(mode);
        for (int i = 0; i < xy.Length; i += 2)
        {
            Gl.Vertex2d(xy[i], xy[i + 1]);
        }
        Gl.End();
    }

    /// <summary>A quad over the whole initial view, with texture coordinates from 0 to 1.</summary>
    protected void Fill(double z = 0)
    {
        Gl.Begin(GL_QUADS);
        foreach ((int x, int y) in new[] { (0, 0), (1, 0), (1, 1), (0, 1) })
        {
            Gl.TexCoord2i(x, y);
            Gl.Vertex3d(2 * x - 1, 2 * y - 1, z);
        }
        Gl.End();
    }
}
