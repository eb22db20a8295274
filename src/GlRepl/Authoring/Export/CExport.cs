using GlRepl.CommandLine;
using GlRepl.Images;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;

namespace GlRepl.Authoring.Export;

/// <summary>Writes the session's GL calls to a C file.</summary>
internal static class CExport
{
    public static bool IsC(string path) => path.EndsWith(".c", StringComparison.OrdinalIgnoreCase);

    /// <exception cref="FileProblemException">It is plain already that the file cannot be written.</exception>
    public static void CheckTarget(string path)
    {
        string? obstacle = !IsC(path) ? "a C program's name must end in .c."
            : Directory.Exists(path) ? "it is a folder."
            : Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder)
                ? "its folder does not exist."
            : File.Exists(path) && FileProblemException.Guard("read", path, () => File.ReadLines(path).FirstOrDefault())
                is not (null or GlPlayback.CMark) ? "it exists, and is not marked as an export. Choose another name."
            : null;
        if (obstacle is not null)
        {
            throw new FileProblemException($"cannot write {path}: {obstacle}");
        }
    }

    /// <returns>False if it was interrupted.</returns>
    /// <exception cref="FileProblemException">The file cannot be written, or the calls cannot be exported.</exception>
    public static bool Write(Host host, string path) => host.Thread.Invoke(() =>
    {
        WholeFile.CheckSpares(path, host.NativeProgram?.Files ?? []);
        CheckTarget(path);
        if (host.Session.Supervisor.Journal is { IsWhole: false })
        {
            host.Animator.KeepFrame();
        }

        try
        {
            string program = host.Interrupter.Run(stop => Translate(host, path, stop), timeout: null);
            host.Files.WriteText(path, program);
            return true;
        }
        catch (InvalidDataException e)
        {
            throw new FileProblemException($"cannot write {path}: {e.Message}", e);
        }
        catch (OperationCanceledException)
        {
            host.Fail("stopped. Nothing was written.", ExitCode.ScriptFailed);
            return false;
        }
    });

    private static string Translate(Host host, string path, CancellationToken stop)
    {
        Session session = host.Session;
        using GlPlayback playback = session.Supervisor.Journal!.Play(stop);
        string program = playback.WriteC(Path.GetFileNameWithoutExtension(path), session.Engine.Sources.LineText);
        bool isSame = Picture.Of(playback.Context).Rgba.AsSpan().SequenceEqual(session.Picture().Rgba);
        if (playback.Loss is { } loss && (!isSame || !playback.Calls.Any()))
        {
            throw new InvalidDataException(loss);
        }

        if (!isSame)
        {
            host.Terminal.Note(
                "The program's picture differs from this one, which depends on earlier frames of an animation.");
        }
        else if (session.Callbacks.HasLoop)
        {
            host.Terminal.Note("The program draws one frame of the animation.");
        }

        return program;
    }
}
