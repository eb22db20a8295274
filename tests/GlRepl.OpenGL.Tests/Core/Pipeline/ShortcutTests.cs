using GlRepl.Raster;

namespace GlRepl.OpenGL.Tests;

/// <summary>
/// Merged lists, gathered draws, kept state, hidden spans and tiles drawn behind the caller must change nothing. The
/// reference takes none of these ways: it has one thread, counts every draw, and calls each list only once.
/// </summary>
public sealed class ShortcutTests
{
    private const int Width = 200, Height = 136, Frames = 4;

    private static readonly int[] Capabilities =
    [
        GL_LIGHTING, GL_COLOR_MATERIAL, GL_BLEND, GL_DEPTH_TEST, GL_CULL_FACE, GL_LINE_STIPPLE, GL_LINE_SMOOTH, GL_FOG,
        GL_TEXTURE_2D, GL_LIGHT1,
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_list_that_is_called_again_and_again_draws_what_its_calls_do(int seed)
    {
        using GlContext quick = Start(threads: 3), plain = Start(threads: 1);
        quick.NewList(1, GL_COMPILE);
        MakeCalls(quick, seed);
        quick.EndList();
        for (int frame = 0; frame < Frames; frame++)
        {
            Vary(quick, seed + frame);
            quick.CallList(1);
            Vary(plain, seed + frame);
            MakeCalls(plain, seed, afterEach: () => plain.State.Pipeline.Stale = Staleness.Everything);
            AssertSame(plain, quick);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Small_draws_in_a_row_draw_what_each_does_alone(int seed)
    {
        using GlContext quick = Start(threads: 3), plain = Start(threads: 1);
        Vary(quick, seed);
        MakeCalls(quick, seed);
        Vary(plain, seed);
        MakeCalls(plain, seed, afterEach: () => plain.State.Pipeline.Stale = Staleness.Everything);
        AssertSame(plain, quick);
    }

    [Theory]
    [InlineData(GL_LESS)]
    [InlineData(GL_LEQUAL)]
    [InlineData(GL_GREATER)]
    public void Layers_that_nearly_touch_hide_each_other_by_their_own_depths(int function)
    {
        using GlContext quick = Start(threads: 3), plain = Start(threads: 1);
        foreach (GlContext gl in new[] { quick, plain })
        {
            var random = new Random(function);
            gl.ClearDepth(function == GL_GREATER ? 0 : 1);
            gl.Clear(GL_DEPTH_BUFFER_BIT);
            gl.Enable(GL_DEPTH_TEST);
            gl.DepthFunc(function);
            gl.Begin(GL_TRIANGLES);
            for (int corner = 0; corner < 3 * 600; corner++)
            {
                (float x, float y) = (Signed(random) * 3, Signed(random) * 3);
                gl.Color3f(random.NextSingle(), random.NextSingle(), random.NextSingle());
                gl.Vertex3f(x, y, 0.1f * x - 0.05f * y + Signed(random) * (corner / 3 % 2 == 0 ? 1e-6f : 0.01f));
            }
            gl.End();
        }
        AssertSame(plain, quick);
    }

    [Fact]
    public void Enabling_blending_reaches_every_draw_buffer_when_the_first_blends_already()
    {
        using GlContext gl = Start(threads: 3);
        gl.Enablei(GL_BLEND, 0);
        gl.Rectf(0, 0, 1, 1);
        gl.Enable(GL_BLEND);
        Assert.Equal(Staleness.Everything, gl.State.Pipeline.Stale);
    }

    private static GlContext Start(int threads)
    {
        var gl = new GlContext(Width, Height, doubleBuffered: false, threads);
        gl.State.Renderer.Statistics = threads == 1 ? new DrawStatistics() : null;
        gl.Enable(GL_LIGHT0);
        gl.LineStipple(2, 0x1C47);
        gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_FLOAT, new[] { 1, 0.5f, 0, 1, 0.2f, 1, 1, 0.5f });
        return gl;
    }

    private static void AssertSame(GlContext expected, GlContext actual)
    {
        Assert.True(GlTest.PictureOf(expected).SequenceEqual(GlTest.PictureOf(actual)), "The pictures differ.");
        Assert.Equal(expected.GetError(), actual.GetError());
        StateDump.AssertEqual(VariableDump.Of(expected), VariableDump.Of(actual));
    }

    /// <summary>What a list takes from outside.</summary>
    private static void Vary(GlContext gl, int seed)
    {
        var random = new Random(~seed);
        for (int i = 0; i < 8; i++)
        {
            SetState(gl, random);
            SetValue(gl, random);
        }
    }

    private static void MakeCalls(GlContext gl, int seed, Action afterEach = null)
    {
        var random = new Random(seed);
        for (int pair = 0, mode = 0; pair < 60; pair++)
        {
            mode = random.Next(5) == 0 ? random.Next(GL_POLYGON + 1) : mode;
            if (random.Next(6) == 0)
            {
                SetState(gl, random);
                afterEach?.Invoke();
            }
            SetValue(gl, random);
            gl.Begin(random.Next(50) == 0 ? GL_FILL : mode);
            for (int left = random.Next(8) == 0 ? random.Next(6) : 12; left > 0; left--)
            {
                if (random.Next(1 + seed % 20) == 0)
                {
                    SetValue(gl, random);
                }

                // From few places, so that vertices repeat.
                gl.Vertex3f(random.Next(-3, 4) * 0.37f, random.Next(-2, 3) * 0.45f, random.Next(-1, 2) * 0.6f);
            }
            gl.End();
            afterEach?.Invoke();
        }
    }

    private static void SetValue(GlContext gl, Random random)
    {
        float[] values = [random.NextSingle(), random.NextSingle(), random.NextSingle(), random.NextSingle()];
        switch (random.Next(7))
        {
            case 0 or 1: gl.Color4fv(values); break;
            case 2: gl.Normal3fv(values); break;
            case 3: gl.TexCoord2fv(values); break;
            case 4: gl.EdgeFlag(values[0] < 0.7f); break;
            case 5: gl.Materialfv(values[0] < 0.5f ? GL_FRONT : GL_FRONT_AND_BACK, GL_DIFFUSE, values); break;
            default: gl.Materialfv(GL_FRONT, values[0] < 0.2f ? GL_COLOR_INDEXES : GL_EMISSION, values); break;
        }
    }

    private static void SetState(GlContext gl, Random random)
    {
        bool flag = random.Next(2) == 0;
        switch (random.Next(12))
        {
            case < 3: gl.Enable(Capabilities[random.Next(Capabilities.Length)]); break;
            case < 5: gl.Disable(Capabilities[random.Next(Capabilities.Length)]); break;
            case 5: gl.FrontFace(flag ? GL_CW : GL_CCW); break;
            case 6: gl.ShadeModel(flag ? GL_FLAT : GL_SMOOTH); break;
            case 7: gl.PolygonMode(GL_BACK, flag ? GL_LINE : GL_FILL); break;
            case 8: gl.BlendFunc(GL_SRC_ALPHA, flag ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA); break;
            case 9: gl.Lightfv(GL_LIGHT0, GL_POSITION, new[] { Signed(random), 1, 2, flag ? 1 : 0 }); break;
            case 10: gl.LightModeli(GL_LIGHT_MODEL_TWO_SIDE, flag ? 1 : 0); break;
            default: gl.Rotatef(17, 1, 2, 3); break;
        }
    }

    private static float Signed(Random random) => 2 * random.NextSingle() - 1;
}
