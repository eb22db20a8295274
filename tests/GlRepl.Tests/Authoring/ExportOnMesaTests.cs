using GlRepl.Images;
using Xunit.Abstractions;

namespace GlRepl.Tests.Authoring;

/// <summary>Exported programs, on another OpenGL, against our pictures.</summary>
public sealed class ExportOnMesaTests(Mesa mesa, ITestOutputHelper output) : SandboxTests, IClassFixture<Mesa>
{
    private const string Square = """
        void Corner(int s, int t) { gl.TexCoord2f(s, t); gl.Vertex2f(1.5 * s - 1, 2 * t - 1); }
        void Square() { gl.Begin(GL_QUADS); Corner(0, 0); Corner(1, 0); Corner(1, 1); Corner(0, 1); gl.End(); }

        """;

    // Each draws edges on pixel boundaries in flat colours, so the pictures must be the same.
    private static readonly Dictionary<string, string> Cases = new()
    {
        ["structs, slices and edits"] = """
            record struct V(byte R, byte G, byte B, byte A, Vector2 At);
            Vector2[] corners = { new(9, 9), new(-1, -1), new(0, -1), new(0, 0), new(-1, 0) };
            V[] v = [.. corners.Select(at => new V(255, 9, 200, 255, at))];
            gl.InterleavedArrays(GL_C4UB_V2F, 0, v + 1); gl.DrawArrays(GL_QUADS, 0, 4);
            for (int i = 1; i < 5; i++) v[i] = new V(0, 255, 90, 255, v[i].At + Vector2.One);
            gl.DrawArrays(GL_QUADS, 0, 4);
            var many = new float[40]; gl.InterleavedArrays(GL_V2F, 0, many); gl.DrawArrays(GL_QUADS, 0, 20);
            for (int i = 0; i < 40; i++) many[i] = new[] { 0, -1, 1, -1, 1, -0.5f, 0.5f, -0.5f }[i % 8];
            many[32] = many[24] = many[16] = many[8] = many[0] = 0.5f;
            gl.Color3f(1, 1, 0); gl.Begin(GL_QUADS); for (int i = 16; i < 20; i++) gl.ArrayElement(i); gl.End();
            """,
        ["mapped buffers and multiple draws"] = """
            var names = new uint[2]; gl.GenBuffers(2, names); gl.BindBuffer(GL_ARRAY_BUFFER, names[1]);
            gl.BufferData(GL_ARRAY_BUFFER, 64, null, GL_DYNAMIC_DRAW);
            new[] { -1, -1, 0, -1, 0, 0, -1, 0, 0, 0.5f, 1, 0.5f, 1, 1, 0, 1 }
                .CopyTo(gl.MapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY).AsSpan<float>());
            gl.UnmapBuffer(GL_ARRAY_BUFFER); gl.VertexPointer(2, GL_FLOAT, 0, 0); gl.EnableClientState(GL_VERTEX_ARRAY);
            gl.MultiDrawElements(GL_QUADS, new[] { 4, 4 }, GL_UNSIGNED_BYTE,
                new[] { new byte[] { 0, 1, 2, 3 }, new byte[] { 4, 5, 6, 7 } }, 2);
            gl.Color3f(1, 0, 0); gl.MultiDrawArrays(GL_QUADS, new[] { 4 }, new[] { 4 }, 1); gl.DeleteBuffers(2, names);
            """,
        ["numbers that the script chose"] = Square + """
            int first = gl.GenLists(3); gl.NewList(first + 2, GL_COMPILE); Square(); gl.EndList();
            int made = gl.GenTexture(); gl.Enable(GL_TEXTURE_2D);
            foreach (int texture in new[] { 2, made })
            {
                byte[] texel = { (byte)(99 * texture), 0, 7 };
                gl.BindTexture(GL_TEXTURE_2D, texture); gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
                gl.TexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, texel);
            }
            gl.BindTexture(GL_TEXTURE_2D, 2); gl.CallLists(1, GL_UNSIGNED_BYTE, new[] { (byte)(first + 2) });
            """,
        ["mistakes that would crash a driver"] = Square + """
            gl.VertexPointer(2, GL_FLOAT, 0, new float[6]); gl.EnableClientState(GL_VERTEX_ARRAY);
            gl.DrawArrays(GL_TRIANGLES, 0, 3000000);
            gl.EnableClientState(GL_COLOR_ARRAY); gl.DrawArrays(GL_TRIANGLES, 0, 3); gl.Enable(12345); gl.PopMatrix();
            gl.Color3fv(new[] { 1, 0.2, 0 }); Square();
            """,
        ["arrays and offsets mixed up"] = """
            float[] quad = { -1, -1, 0, -1, 0, 1, -1, 1 }; byte[] order = { 0, 1, 2, 3 };
            gl.Rectf(0.5, 0, 1, 1); gl.EnableClientState(GL_VERTEX_ARRAY);
            gl.VertexPointer(2, GL_FLOAT, 0, 8); gl.DrawArrays(GL_QUADS, 0, 4);
            gl.VertexPointer(2, GL_FLOAT, 0, quad); gl.DrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, 0);
            gl.BindBuffer(GL_ELEMENT_ARRAY_BUFFER, gl.GenBuffer()); gl.DrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, order);
            gl.BindBuffer(GL_ARRAY_BUFFER, gl.GenBuffer()); gl.VertexPointer(2, GL_FLOAT, 0, quad); gl.DrawArrays(GL_QUADS, 0, 4);
            """,
        ["state that is left behind"] = Square + """
            screen.Resize(64, 48); gl.PushAttrib(GL_CURRENT_BIT); gl.PushMatrix(); gl.Translatef(0.25, 0, 0);
            gl.MatrixMode(GL_PROJECTION); gl.Scalef(1, 0.5, 1);
            gl.MatrixMode(GL_TEXTURE); gl.PushMatrix(); gl.Translatef(0.5, 0, 0);
            gl.PixelStorei(GL_UNPACK_SKIP_PIXELS, 1); LoadTexture("two.png"); gl.Enable(GL_TEXTURE_2D);
            gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
            gl.BeginQuery(GL_SAMPLES_PASSED, gl.GenQuery()); Square(); gl.NewList(7, GL_COMPILE);
            """,
        ["text that means something in C"] = """
            // */ #error a comment ended ??/
            // C:\
            gl.WindowPos2i(1, 5); glut.BitmapString(GLUT_BITMAP_8_BY_13, "\"\\??/1%s");
            gl.ClearDepth(double.PositiveInfinity); gl.PointSize(1e20);
            """,
    };

    public static TheoryData<string, string> Examples => CommandLine.GalleryTests.Runs;

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    [SkippableTheory, MemberData(nameof(Examples))]
    public void An_example_draws_its_picture(string name, string version)
    {
        // Overlays are no GL calls, and are not exported.
        string path = Repository.PathOf($"examples/{name}");
        (Picture ours, Picture theirs) = Draw("--gl", version, "--overlay", "none", path);

        // GL leaves the pixels of lines and the choice of mipmap to the implementation, and freeglut's fonts differ a
        // little. Its teapot is another mesh, with 7 by 7 facets in a patch where ours has 10 by 10.
        double share = (double)CountDifferent(ours, theirs, tolerance: 16) / (ours.Width * ours.Height);
        output.WriteLine($"{name}: {share:P2} of the pixels differ.");
        Assert.InRange(share, 0, File.ReadAllText(Box.PathOf("a.c")).Contains("glutSolidTeapot") ? 0.02 : 0.01);
    }

    [SkippableTheory, MemberData(nameof(CaseNames))]
    public void A_hard_case_draws_the_same_pixels(string name)
    {
        PictureFile.Save(new Picture(2, 1, [255, 0, 0, 255, 0, 90, 255, 255]), Box.PathOf("two.png"));
        (Picture ours, Picture theirs) = Draw("--size", "96x32", Box.Write("a.csx", Cases[name]));
        Assert.Contains(ours.ToRgb(), value => value > 0);
        Assert.Equal(0, CountDifferent(ours, theirs, tolerance: 1));
    }

    [SkippableTheory, MemberData(nameof(ShaderCases.Runs), MemberType = typeof(ShaderCases))]
    public void A_hard_case_with_shaders_draws_the_same_pixels(string name, string version, string samples)
    {
        PictureFile.Save(new Picture(2, 1, [255, 0, 0, 255, 0, 90, 255, 255]), Box.PathOf("two.png"));
        string script = Box.Write("a.csx", ShaderCases.Scripts[name]);
        (Picture ours, Picture theirs) = Draw("--size", "96x32", "--gl", version, "--samples", samples, script);

        // Mesa 22 does not average a window's samples when it is read, so an edge could not be compared.
        string program = File.ReadAllText(Box.PathOf("a.c"));
        Assert.Equal(samples == "4", program.Contains("glutSetOption(GLUT_MULTISAMPLE, 4);"));
        Assert.Equal(version == "3.3core", program.Contains("GLUT_CORE_PROFILE"));
        Assert.Contains(ours.ToRgb(), value => value > 0);
        Assert.Equal(0, CountDifferent(ours, theirs, tolerance: 1));
    }

    private (Picture Ours, Picture Theirs) Draw(params string[] args)
    {
        foreach (string file in new[] { "a.png", "a.c" })
        {
            RunResult result = Box.Run([.. args, "-o", Box.PathOf(file)]);
            Assert.True(result.ExitCode == 0, result.Error);
        }

        Picture ours = Pictures.Read(Box.PathOf("a.png"));
        return (ours, mesa.Run(Box.PathOf("a.c"), ours.Width, ours.Height));
    }

    private static int CountDifferent(Picture one, Picture other, int tolerance) =>
        Enumerable.Range(0, one.Width * one.Height).Count(pixel => Distance(one, other, pixel * 4) > tolerance);

    private static int Distance(Picture one, Picture other, int at) => Math.Max(Math.Abs(one.Rgba[at] - other.Rgba[at]),
        Math.Max(Math.Abs(one.Rgba[at + 1] - other.Rgba[at + 1]), Math.Abs(one.Rgba[at + 2] - other.Rgba[at + 2])));
}
