using GlRepl.CommandLine;
using GlRepl.Images;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;
using GlRepl.Sessions.Output;

namespace GlRepl.Windowing.Animation;

/// <summary>Writes what -o asks for: the last picture, or frames on a fixed clock.</summary>
internal static class Recorder
{
    public const int DefaultFps = 25, DefaultSeconds = 2;

    /// <summary>Nothing is written if a frame fails or is interrupted.</summary>
    public static void Write(Host host, string path)
    {
        if (host.Options.Frames > 1 && !host.Session.Callbacks.HasLoop)
        {
            host.Terminal.Note("The script calls neither screen.Animate nor glutMainLoop, so the file has one frame.");
        }

        if (Encode(host, path, host.Options.Frames, host.Options.Fps) is { } content)
        {
            WholeFile.Write(path, content);
        }
    }

    /// <returns>What a file of this name would hold; null if a frame fails or is interrupted.</returns>
    public static byte[]? Encode(Host host, string path, int? frames, double? rate)
    {
        Picture first = Figure(host, path, isFirst: true);
        if (!host.Session.Callbacks.HasLoop || (frames is null && rate is null && !PictureFile.IsGif(path)))
        {
            byte[] EncodeStill(CancellationToken _) => PictureFile.Encode(first, path, host.Options.Transparent);
            return PictureFile.IsGif(path) ? UnlessStopped(host, EncodeStill) : EncodeStill(default);
        }

        double fps = rate ?? DefaultFps;
        int count = frames ?? (int)Math.Ceiling(DefaultSeconds * fps);
        var file = new AnimationFile(path, first, count, fps, host.Options.Transparent);
        using var progress = new ProgressBar(host.Terminal, count);
        if (!host.Interrupter.Run(stop => Record(host, file, count, fps, progress, stop), timeout: null))
        {
            return null;
        }

        progress.Show(count, "encoding");
        return UnlessStopped(host, file.Encode);
    }

    private static Picture Figure(Host host, string path, bool isFirst) => host.Thread.Invoke(() =>
    {
        Supervisor supervisor = host.Session.Supervisor;
        if (isFirst && supervisor is { Viewer.NeedsCalls: true, Journal.LacksLatestCalls: true })
        {
            host.Animator.KeepFrame();
        }

        return isFirst ? supervisor.Viewer.Figure(path) : supervisor.Viewer.FrameFigure(path);
    });

    // On a thread of its own, as not every encoder looks at the token.
    private static byte[]? UnlessStopped(Host host, Func<CancellationToken, byte[]> encode)
    {
        byte[] Await(CancellationToken stop) =>
            Task.Run(() => encode(stop), stop).WaitAsync(stop).GetAwaiter().GetResult();
        try
        {
            return host.Interrupter.Run(Await, timeout: null);
        }
        catch (OperationCanceledException)
        {
            host.Fail("stopped while the file was encoded. Nothing was written.", ExitCode.ScriptFailed);
            return null;
        }
    }

    private static bool Record(
        Host host, AnimationFile file, int count, double fps, ProgressBar progress, CancellationToken stop)
    {
        Callbacks callbacks = host.Session.Callbacks;
        double start = callbacks.Clock.Seconds;
        for (int frame = 1; frame < count && callbacks.HasLoop; frame++)
        {
            progress.Show(frame, "frames");
            callbacks.Clock.StopAt(start + frame / fps);
            if (!host.Thread.Invoke(() => host.Animator.RunFrame(callbacks.Step)))
            {
                return false;
            }

            if (stop.IsCancellationRequested)
            {
                host.Fail($"stopped at frame {frame} of {count}. Nothing was written.", ExitCode.ScriptFailed);
                return false;
            }

            file.Add(Figure(host, file.Path, isFirst: false));
        }

        return true;
    }
}
