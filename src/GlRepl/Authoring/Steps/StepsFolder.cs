using System.Text;
using System.Text.RegularExpressions;
using GlRepl.CommandLine;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;

namespace GlRepl.Authoring.Steps;

/// <summary>Writes what --steps asks for: numbered pictures and a page, in place of those of an earlier run.</summary>
internal static partial class StepsFolder
{
    private const string PageName = "index.html";

    /// <exception cref="FileProblemException">Writing there would replace something of the user's.</exception>
    public static void CheckTarget(string folder)
    {
        string page = Path.Join(folder, PageName);
        string? obstacle = string.IsNullOrWhiteSpace(folder) ? "that is not a folder's name."
            : File.Exists(folder) ? "it is a file, and --steps takes a folder."
            : !Directory.Exists(folder) || IsOurs(page) ? null
            : Path.Exists(page) ? $"it has an {PageName} that --steps did not write. Choose another folder."
            : Pictures(folder).FirstOrDefault() is { } picture
                ? $"it has a {Path.GetFileName(picture)} and no page that --steps wrote. Choose another folder."
            : null;
        if (obstacle is not null)
        {
            throw new FileProblemException($"cannot write {folder}: {obstacle}");
        }
    }

    /// <returns>False if it was interrupted.</returns>
    public static bool Write(Host host, ScriptSource script, string folder)
    {
        CheckTarget(folder);
        List<Step> steps;
        try
        {
            steps = host.Thread.Invoke(
                () => host.Interrupter.Run(stop => Find(host.Session, folder, stop), timeout: null));
        }
        catch (OperationCanceledException)
        {
            host.Fail("stopped. Nothing was written.", ExitCode.ScriptFailed);
            return false;
        }

        ScriptSource[] files = [script, .. host.Session.Engine.Sources.All.Where(file => file.Name != script.Name)];
        string page = Path.Join(folder, PageName);
        string[] names = [.. steps.Select((_, i) => Path.Join(folder, $"step-{i + 1:D4}.png"))];
        FileProblemException.Guard("write", folder, () => Directory.CreateDirectory(folder));

        // The page goes first, as it is what marks the pictures as ours.
        WholeFile.Write(page, Encoding.UTF8.GetBytes(StepsPage.Write(files, steps)));
        foreach ((string name, Step step) in names.Zip(steps))
        {
            WholeFile.Write(name, step.Png);
        }

        FileProblemException.Guard("write", folder, () =>
        {
            Array.ForEach([.. Pictures(folder).Except(names)], File.Delete);
            return folder;
        });
        host.Terminal.Note(steps[0].Place == default
            ? $"No statement changed the picture. Wrote {page}."
            : $"Wrote {Plural.Count(steps.Count, "step")} and {page}.");
        return true;
    }

    private static List<Step> Find(Session session, string folder, CancellationToken stop)
    {
        using GlPlayback playback = session.Supervisor.Journal!.Play(stop);
        Viewer viewer = session.Supervisor.Viewer;

        // A view that cannot be made of the last picture is a mistake, where of an earlier one it is just early.
        viewer.Figure(folder);
        return playback.Loss is { } loss
            ? throw new FileProblemException($"cannot write {folder}: {loss}")
            : new StepFinder(playback, viewer.FiguresOf(playback.Context), folder, session.Options.Transparent).Find();
    }

    private static bool IsOurs(string page) => File.Exists(page)
        && FileProblemException.Guard("read", page, () => File.ReadLines(page).Take(8).Contains(StepsPage.Signature));

    private static IEnumerable<string> Pictures(string folder) =>
        FileProblemException.Guard("read", Path.Join(folder, "*"), () => Directory.GetFiles(folder))
            .Select(path => Path.GetFileName(path)).Where(name => PictureName().IsMatch(name))
            .Select(name => Path.Join(folder, name));

    [GeneratedRegex(@"^step-[0-9]{4}\.png$")]
    private static partial Regex PictureName();
}
