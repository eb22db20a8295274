using System.Diagnostics;
using System.Globalization;
using GlRepl.OpenGL;

namespace GlRepl.Benchmarks;

/// <summary>
/// Immediate mode from a script, against the same calls from compiled C#. Both give the median frame in milliseconds.
/// </summary>
internal static class ScriptedCalls
{
    /// <summary>Keep this the same as <see cref="Compiled"/>.</summary>
    private const string Script = """
        void Frame(float turn)
        {
            gl.Clear(GL_COLOR_BUFFER_BIT);
            gl.Begin(GL_TRIANGLES);
            for (int i = 0; i < 90_000; i++)
            {
                gl.Color3f(i % 3 * 0.5f, turn, 1);
                gl.Vertex2f((i / 3 % 200 + i % 3 % 2) * 0.01f - 1, (i / 600 + i % 3 / 2) * 0.01f - 1);
            }
            gl.End();
            gl.Finish();
        }
        var times = new List<double>();
        for (int frame = 0; frame < 600; frame++)
        {
            long start = System.Diagnostics.Stopwatch.GetTimestamp();
            Frame(frame / 600f);
            times.Add(System.Diagnostics.Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
        Console.WriteLine(times.Skip(300).Order().ElementAt(150).ToString(System.Globalization.CultureInfo.InvariantCulture));
        """;

    public static double Scripted(string launcher)
    {
        string file = Path.Combine(Directory.CreateTempSubdirectory().FullName, "immediate.csx");
        File.WriteAllText(file, Script);
        using Process process =
            Process.Start(new ProcessStartInfo(launcher, ["--headless", file]) { RedirectStandardOutput = true });
        double median = double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
        Directory.Delete(Path.GetDirectoryName(file), recursive: true);
        return median;
    }

    public static double Compiled()
    {
        using var gl = new GlContext(640, 480);
        var times = new List<double>();
        for (int frame = 0; frame < 600; frame++)
        {
            long start = Stopwatch.GetTimestamp();
            Frame(gl, frame / 600f);
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
        return times.Skip(300).Order().ElementAt(150);
    }

    private static void Frame(GlContext gl, float turn)
    {
        gl.Clear(GL_COLOR_BUFFER_BIT);
        gl.Begin(GL_TRIANGLES);
        for (int i = 0; i < 90_000; i++)
        {
            gl.Color3f(i % 3 * 0.5f, turn, 1);
            gl.Vertex2f((i / 3 % 200 + i % 3 % 2) * 0.01f - 1, (i / 600 + i % 3 / 2) * 0.01f - 1);
        }
        gl.End();
        gl.Finish();
    }
}
