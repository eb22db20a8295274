using System.Runtime.InteropServices;
using GlRepl.OpenGL.Hosting;

namespace GlRepl.OpenGL.Tests;

/// <summary>What is aligned to GL's pixels must come out as the picture at scale 1, with each pixel repeated.</summary>
public sealed class ScaleTests
{
    private const int Width = 24, Height = 16;

    private static readonly Dictionary<string, Action<GlContext>> Scenes = new()
    {
        ["viewport and scissor"] = gl =>
        {
            gl.Scissor(3, 1, 9, 7);
            gl.Enable(GL_SCISSOR_TEST);
            gl.ClearColor(0, 0, 1, 1);
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.Viewport(5, 4, 12, 8);
            gl.Recti(0, 0, 12, 16);
        },
        ["points and stippled lines"] = gl =>
        {
            gl.PointSize(2.7);
            Draw(gl, GL_POINTS, 4.5f, 11.5f);
            gl.LineWidth(2.2);
            gl.LineStipple(2, 0x3B1D);
            gl.Enable(GL_LINE_STIPPLE);
            Draw(gl, GL_LINES, 1, 3, 22, 3);
        },
        ["a polygon stipple"] = gl =>
        {
            gl.PolygonStipple(Noise(128));
            gl.Enable(GL_POLYGON_STIPPLE);
            gl.Recti(1, 2, 20, 13);
        },
        ["images, zoomed and copied"] = gl =>
        {
            gl.PixelZoom(2, -1);
            Image(gl);
            gl.PixelZoom(1, 1);
            gl.WindowPos2i(13, 8);
            gl.CopyPixels(3, 2, 6, 4, GL_COLOR);
        },
        ["stencil values"] = gl =>
        {
            gl.WindowPos2i(2, 5);
            gl.DrawPixels(4, 3, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, Noise(12));
            gl.Enable(GL_STENCIL_TEST);
            gl.StencilFunc(GL_EQUAL, 1, 1);
            gl.Recti(0, 0, Width, Height);
        },
        ["a large bitmap"] = gl => gl.Bitmap(64, 8, 0, -3, 0, 0, Noise(64)),
        ["the accumulation buffer"] = gl =>
        {
            Image(gl);
            gl.Accum(GL_LOAD, 0.5);
            gl.Accum(GL_RETURN, 1);
        },
        ["a blit by way of a framebuffer object with samples"] = gl =>
        {
            Image(gl);
            gl.BindRenderbuffer(GL_RENDERBUFFER, gl.GenRenderbuffer());
            gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 10, 9);
            gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, gl.GenFramebuffer());
            gl.FramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
            gl.BlitFramebuffer(2, 4, 9, 10, 1, 0, 8, 6, GL_COLOR_BUFFER_BIT, GL_NEAREST);
            gl.Recti(0, 0, 3, 2);
            gl.BindFramebuffer(GL_READ_FRAMEBUFFER, 1);
            gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
            gl.BlitFramebuffer(0, 0, 10, 9, 12, 3, 22, 12, GL_COLOR_BUFFER_BIT, GL_NEAREST);
            gl.BindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        },
        ["a texture copied from the picture"] = gl =>
        {
            Image(gl);
            gl.CopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 5, 8, 4, 0);
            gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            Shade(gl, "", "uniform sampler2D t;\n"
                + "void main() { gl_FragColor = texelFetch(t, ivec2(gl_FragCoord) % 4, 0); }");
            gl.Recti(12, 0, 24, 9);
        },
        ["gl_PointSize, and gl_FragCoord from the top"] = gl =>
        {
            Shade(gl, "gl_PointSize = 5.0;", "layout(origin_upper_left) in vec4 gl_FragCoord;\n"
                + "void main() { gl_FragColor = vec4(floor(gl_FragCoord.xy) / 255.0, 1, 1); }");
            gl.Enable(GL_PROGRAM_POINT_SIZE);
            Draw(gl, GL_POINTS, 17.5f, 4.5f);
        },
    };

    public static TheoryData<string> Names => [.. Scenes.Keys];

    [Theory, MemberData(nameof(Names))]
    public void An_aligned_drawing_is_the_same_picture_and_reads_back_the_same(string name)
    {
        using GlContext plain = Drawn(1, Scenes[name]);
        uint[] expected = PixelsOf(plain);
        Assert.Contains(expected, pixel => pixel != 0);
        foreach (int scale in (int[])[2, 3])
        {
            using GlContext large = Drawn(scale, Scenes[name]);
            IEnumerable<uint> repeated = expected.Chunk(Width).SelectMany(row => Enumerable.Repeat(row, scale))
                .SelectMany(row => row).SelectMany(pixel => Enumerable.Repeat(pixel, scale));
            Assert.Equal(repeated, PixelsOf(large));
            Assert.Equal(ReadBack(plain), ReadBack(large));
        }
    }

    [Fact]
    public void Queries_feedback_and_the_raster_position_count_GLs_own_pixels()
    {
        using GlContext gl = Drawn(4, _ => { });
        gl.BeginQuery(GL_SAMPLES_PASSED, 1);
        gl.Recti(1, 2, 8, 5);
        gl.EndQuery(GL_SAMPLES_PASSED);
        gl.GetQueryObjectiv(1, GL_QUERY_RESULT, out int passed);
        Assert.Equal(21, passed);

        gl.RasterPos2i(6, 4);
        Assert.Equal([6, 4], ((float[])gl.Get(GL_CURRENT_RASTER_POSITION))[..2]);
        Assert.Equal([0, 0, Width, Height], (int[])gl.Get(GL_VIEWPORT));
        float[] feedback = new float[3];
        gl.FeedbackBuffer(3, GL_2D, feedback);
        gl.RenderMode(GL_FEEDBACK);
        Draw(gl, GL_POINTS, 18, 4);
        gl.RenderMode(GL_RENDER);
        Assert.Equal([GL_POINT_TOKEN, 18, 4], feedback);
    }

    [Fact]
    public void A_letter_keeps_its_square_corners_and_loses_its_staircases()
    {
        using GlContext square = Drawn(4, gl => Letter(gl, 0xE0, 0x80, 0x80));
        Assert.Equal(5 * 16, PixelsOf(square).Count(pixel => pixel != 0));

        // Each row of a slope of 1 starts one pixel further on than the last.
        using GlContext sloping = Drawn(4, gl => Letter(gl, 0xC0, 0x60, 0x30, 0x18));
        int[] starts = [.. PixelsOf(sloping).Chunk(4 * Width).Reverse().Skip(4).Take(8)
            .Select(row => Array.FindIndex(row, pixel => pixel != 0))];
        Assert.Equal(Enumerable.Range(starts[0], 8), starts);

        static void Letter(GlContext gl, params byte[] rows)
        {
            gl.PixelStorei(GL_UNPACK_ALIGNMENT, 1);
            gl.Bitmap(8, rows.Length, 0, 0, 0, 0, rows);
        }
    }

    [Fact]
    public void The_widest_point_and_line_keep_their_size_at_the_greatest_scale()
    {
        using var gl = new GlContext(300, 4) { PixelScale = GlContext.MaxScale };
        gl.PointSize(255);
        Draw(gl, GL_POINTS, 0, 0);
        Assert.Equal(255 * 8 * 32, PixelsOf(gl).Count(pixel => pixel != 0));
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.LineWidth(255);
        Draw(gl, GL_LINES, 0, -1, 0, 1);
        Assert.Equal(255 * 8, PixelsOf(gl).Skip(2400 * 16).Take(2400).Count(pixel => pixel != 0));
    }

    [Fact]
    public void A_picture_that_would_be_too_large_is_refused_and_nothing_changes()
    {
        using var gl = new GlContext(2049, 3) { PixelScale = 3 };
        Assert.Contains("over 8192", Assert.Throws<ArgumentException>(() => gl.PixelScale = 4).Message);
        Assert.Throws<ArgumentException>(() => gl.Resize(3, 2731));
        Assert.Throws<ArgumentException>(() => gl.PixelScale = 0);
        Assert.Equal((2049, 3, 3), (gl.Width, gl.Height, gl.PixelScale));
    }

    [Fact]
    public void Reports_are_those_of_scale_1_and_undo_keeps_the_scale()
    {
        using GlContext plain = Drawn(1, Scene), large = Drawn(3, Scene);
        Assert.Equal($"{plain.Inspect.Pixel(7, 3)}{plain.Inspect.LastDraw()}",
            $"{large.Inspect.Pixel(7, 3)}{large.Inspect.LastDraw()}");
        large.Inspect.Journal!.Undo();
        Assert.Equal((3, 3 * Width), (large.PixelScale, GlViews.Depth(large).Width));

        static void Scene(GlContext gl)
        {
            gl.Inspect.StartJournal();
            gl.Recti(5, 2, 9, 4);
        }
    }

    private static GlContext Drawn(int scale, Action<GlContext> scene)
    {
        var gl = new GlContext(Width, Height) { PixelScale = scale };
        gl.Reported += report => Assert.Fail(report.Message);
        gl.Ortho(0, Width, 0, Height, -1, 1);
        scene(gl);
        return gl;
    }

    private static uint[] PixelsOf(GlContext gl) => MemoryMarshal.Cast<byte, uint>(GlViews.Color(gl).Rgba).ToArray();

    private static uint[] ReadBack(GlContext gl)
    {
        uint[] pixels = new uint[21 * 12];
        gl.ReadPixels(2, 3, 21, 12, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        return pixels;
    }

    private static byte[] Noise(int count) => [.. Enumerable.Range(1, count).Select(i => (byte)(i * i * 37 + i / 3))];

    private static void Image(GlContext gl)
    {
        gl.WindowPos2i(3, 5);
        gl.DrawPixels(4, 3, GL_RGBA, GL_UNSIGNED_BYTE, Noise(48));
    }

    private static void Draw(GlContext gl, int mode, params float[] xy)
    {
        gl.Begin(mode);
        Array.ForEach([.. xy.Chunk(2)], point => gl.Vertex2f(point[0], point[1]));
        gl.End();
    }

    private static void Shade(GlContext gl, string more, string fragment)
    {
        GlName program = gl.CreateProgram();
        string vertex = $"void main() {{ gl_Position = ftransform(); {more} }}";
        foreach ((int stage, string text) in new[] { (GL_VERTEX_SHADER, vertex), (GL_FRAGMENT_SHADER, fragment) })
        {
            GlName shader = gl.CreateShader(stage);
            gl.ShaderSource(shader, "#version 150 compatibility\n" + text);
            gl.CompileShader(shader);
            gl.AttachShader(program, shader);
        }
        gl.LinkProgram(program);
        gl.UseProgram(program);
    }
}
