using System.Diagnostics;
using System.Text.Json;
using GlRepl.OpenGL;

namespace GlRepl.Benchmarks;

internal enum Driver { GlRepl, GlReplExplaining, Mesa }

/// <summary>Times are in milliseconds. The heap is what the renderer holds after its frames, framebuffer included.</summary>
internal sealed record Result(double Median, double First, long AllocatedPerFrame, double HeapMegabytes, byte[] Picture);

/// <summary>One scene on one renderer, in a process of its own, so that its first frame really is the first.</summary>
internal sealed record Trial(string Scene, Driver Driver = Driver.GlRepl, int Width = 1280, int Height = 720)
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1), Measured = TimeSpan.FromSeconds(1);

    /// <summary>Each setting is NAME=VALUE, for the environment.</summary>
    public Result RunApart(params string[] settings)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath,
            ["--trial", JsonSerializer.Serialize(this)])
        { RedirectStandardOutput = true };
        foreach (string[] setting in settings.Append("LIBGL_ALWAYS_SOFTWARE=1").Select(setting => setting.Split('=')))
        {
            start.Environment[setting[0]] = setting[1];
        }
        using Process process = Process.Start(start);
        return JsonSerializer.Deserialize<Result>(process.StandardOutput.ReadToEnd());
    }

    public unsafe Result Run()
    {
        using GlContext context = Driver == Driver.Mesa ? null : new GlContext(Width, Height);
        NativeGl gl = context is null ? NativeGl.OfMesa(Width, Height) : NativeGl.OfGlRepl(context);
        if (Driver == Driver.GlReplExplaining)
        {
            context.Locator = () => new SourceLocation("scene.csx", 1);
            context.Reported += _ => { };
            context.WarningsEnabled = true;
        }
        gl.ClearColor(0.1f, 0.1f, 0.15f, 1);
        var draw = (Action<int>)typeof(Scenes).GetMethod(Scene).Invoke(new Scenes(gl), null);

        double first = Frame(0);
        var times = new List<double>(1 << 16);
        Repeat(WarmUp);
        long allocated = GC.GetTotalAllocatedBytes(precise: true);
        Repeat(Measured);
        allocated = GC.GetTotalAllocatedBytes(precise: true) - allocated;
        double heap = GC.GetTotalMemory(forceFullCollection: true) / 1e6;

        Frame(3);
        byte[] picture = new byte[Width * Height * 4];
        fixed (byte* pixels = picture)
        {
            gl.ReadPixels(0, 0, Width, Height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        }
        times.Sort();
        return gl.GetError() == GL_NO_ERROR ? new Result(times[times.Count / 2], first, allocated / times.Count, heap, picture)
            : throw new InvalidOperationException($"{Scene} raised a GL error.");

        void Repeat(TimeSpan duration)
        {
            times.Clear();
            for (long start = Stopwatch.GetTimestamp(); times.Count < 9
                || (Stopwatch.GetElapsedTime(start) < duration && times.Count < times.Capacity);)
            {
                times.Add(Frame(times.Count % 8));
            }
        }

        double Frame(int turn)
        {
            long start = Stopwatch.GetTimestamp();
            gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            draw(turn);
            gl.Finish();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }
    }
}
