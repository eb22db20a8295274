using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.Json;
using GlRepl.OpenGL;

namespace GlRepl.Benchmarks;

internal enum Driver { GlRepl, GlReplExplaining, Mesa }

/// <summary>
/// Times are in milliseconds. The heap is what the renderer holds after its frames, framebuffer included.
/// </summary>
internal sealed record Result(
    double Median, double First, long AllocatedPerFrame, double HeapMegabytes, double CostOfWarnings, byte[] Picture);

/// <summary>One scene on one renderer, in a process of its own, so that its first frame really is the first.</summary>
internal sealed record Trial(string Scene, Driver Driver = Driver.GlRepl, int Width = 1280, int Height = 720)
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(0.8), Measured = TimeSpan.FromSeconds(0.4);
    private static readonly string[] MesaSettings = ["LIBGL_ALWAYS_SOFTWARE=1", "MESA_SHADER_CACHE_DISABLE=true"];

    /// <summary>Each setting is NAME=VALUE, for the environment.</summary>
    public Result RunApart(params string[] settings)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath,
            ["--trial", JsonSerializer.Serialize(this)])
        { RedirectStandardOutput = true };
        foreach (string[] setting in settings.Concat(MesaSettings).Select(setting => setting.Split('=')))
        {
            start.Environment[setting[0]] = setting[1];
        }
        using Process process = Process.Start(start);
        return JsonSerializer.Deserialize<Result>(process.StandardOutput.ReadToEnd());
    }

    public unsafe Result Run()
    {
        using GlContext context = Driver == Driver.Mesa ? null : new GlContext(Width, Height);
        var player = new Player(context, this);
        double first = player.Frame(0);

        // With warnings on and off in turns, in one process, the machine's changing speed cancels out of the ratio.
        using GlContext explaining = Driver == Driver.GlReplExplaining ? new GlContext(Width, Height) : null;
        explaining?.Locator = () => new SourceLocation("scene.csx", 1);
        explaining?.WarningsEnabled = true;
        Player[] players = explaining is null ? [player] : [player, new Player(explaining, this)];

        Repeat(players, WarmUp);
        long allocated = GC.GetTotalAllocatedBytes(precise: true);
        Repeat(players, Measured);
        allocated = (GC.GetTotalAllocatedBytes(precise: true) - allocated) / player.Times.Count;
        double heap = GC.GetTotalMemory(forceFullCollection: true) / 1e6;

        player.Frame(3);
        byte[] picture = new byte[Width * Height * 4];
        fixed (byte* pixels = picture)
        {
            player.Gl.ReadPixels(0, 0, Width, Height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        }
        return player.Gl.GetError() == GL_NO_ERROR
            ? new Result(player.Median, first, allocated, heap, players[^1].Median / player.Median, picture)
            : throw new InvalidOperationException($"{Scene} raised a GL error.");
    }

    private static void Repeat(Player[] players, TimeSpan duration)
    {
        long start = Stopwatch.GetTimestamp();
        bool HasTime() => Stopwatch.GetElapsedTime(start) < duration;
        for (int frame = 0; frame < 3 || (HasTime() && frame < Player.MaxFrames); frame++)
        {
            foreach (Player player in players)
            {
                if (frame == 0)
                {
                    player.Times.Clear();
                }
                player.Times.Add(player.Frame(frame % 8));
            }
        }
    }

    /// <summary>The scene, set up on a context of ours or, without one, on Mesa.</summary>
    private sealed unsafe class Player
    {
        public const int MaxFrames = 1 << 16;
        private readonly GlContext context;
        private readonly Trial trial;
        private readonly Action<int> draw;
        private readonly void* shown;

        public Player(GlContext context, Trial trial)
        {
            (this.context, this.trial) = (context, trial);
            shown = NativeMemory.Alloc((nuint)(trial.Width * trial.Height), 4);
            Gl = context is null ? NativeGl.OfMesa(trial.Width, trial.Height) : NativeGl.OfGlRepl(context);
            Gl.ClearColor(0.1f, 0.1f, 0.15f, 1);
            bool hasShaders = ShaderScenes.All.Contains(trial.Scene);
            object scenes = hasShaders ? new ShaderScenes(Gl, trial.Width, trial.Height) : new Scenes(Gl);
            draw = (Action<int>)scenes.GetType().GetMethod(trial.Scene).Invoke(scenes, null);
        }

        public NativeGl Gl { get; }

        public List<double> Times { get; } = new(MaxFrames);

        public double Median => Times.Order().ElementAt(Times.Count / 2);

        public double Frame(int turn)
        {
            context?.MakeCurrent();
            long start = Stopwatch.GetTimestamp();
            Gl.Clear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
            draw(turn);
            ReadBack();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        /// <summary>As the window does. Mesa is asked for its own order of channels, so it only copies.</summary>
        private void ReadBack()
        {
            if (context is null)
            {
                Gl.ReadPixels(0, 0, trial.Width, trial.Height, GL_BGRA, GL_UNSIGNED_BYTE, shown);
            }
            else
            {
                context.CopyPicture(new Span<byte>(shown, 4 * trial.Width * trial.Height));
            }
        }
    }
}
