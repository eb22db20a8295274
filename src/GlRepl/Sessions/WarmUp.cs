using GlRepl.CommandLine;
using GlRepl.Globals;
using GlRepl.Images;

namespace GlRepl.Sessions;

/// <summary>
/// Has a spare core load and compile the code that a run is about to need. Nothing that it makes is kept.
/// </summary>
internal static class WarmUp
{
    /// <summary>Compiling the renderer is the longest part of a short run, so it starts before all else.</summary>
    public static void StartRenderer() => InBackground(Draw);

    public static void Start(RunOptions options) => InBackground(() =>
    {
        if (options.OutputPath is not null || options.Documents.Count > 0)
        {
            PictureFile.Encode(new Picture(1, 1, new byte[4]), "a.png", transparent: false);
        }

        if (options.ReadsLines)
        {
            WarmCompiler();
        }
    });

    private static void InBackground(ThreadStart work) =>
        new Thread(work) { Name = "warm-up", IsBackground = true }.Start();

    private static void WarmCompiler() => ScriptGlobals.Environment.WarmUp(
        "float[] v = { 1, 0.5f }; gl.ClearColor(0, 0.5, v[0], 1)",
        "void F(int n) { for (var i = 0; i < n; i++) glVertex2f(Math.Cos(i), v.Sum(x => Math.Abs(x))); }",
        "gl.InterleavedArrays(GL_V2F, 0, v); $\"{v.Length}\"");

    private static void Draw()
    {
        // The default version comes from the environment, which has not been checked yet.
        using var gl = new GlContext(32, 32, version: "3.3");
        gl.Clear(GlConstants.GL_COLOR_BUFFER_BIT);
        gl.Begin(GlConstants.GL_TRIANGLES);
        gl.Vertex2f(-1, -1);
        gl.Vertex2f(1, -1);
        gl.Color3f(1, 0, 0);
        gl.Vertex2f(0, 1);
        gl.End();
        Picture.Of(gl);
    }
}
