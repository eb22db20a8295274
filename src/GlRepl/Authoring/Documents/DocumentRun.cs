using GlRepl.CommandLine;
using GlRepl.Images;
using GlRepl.Scripting;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;
using GlRepl.Sessions.Output;

namespace GlRepl.Authoring.Documents;

/// <summary>
/// <c>glrepl doc</c> for one document: checks its links, runs its fences, and writes or checks its figures.
/// </summary>
internal sealed class DocumentRun
{
    private readonly Host host;
    private readonly Document document;
    private readonly SourceMap sources = new();
    private readonly Dictionary<Figure, string> paths = [];
    private readonly HashSet<string> inputs = [];
    private int exitCode, written;
    private bool wasInterrupted;

    private DocumentRun(Host host, string path)
    {
        this.host = host;
        document = new Document(ScriptFile.Read(path));
        sources.Add(document.Source);
    }

    /// <returns>The exit code of the worst.</returns>
    public static int RunAll(Host host)
    {
        int worst = ExitCode.Success;
        foreach (string path in host.Options.Documents)
        {
            var run = new DocumentRun(host, path);
            run.Run();
            worst = Math.Max(worst, run.exitCode);
            if (run.wasInterrupted)
            {
                break;
            }
        }

        return worst;
    }

    private void Run()
    {
        document.Mistakes.ForEach(Report);
        foreach (SourceLocation stray in document.Strays)
        {
            Note(stray, "This is not run, because Markdown does not take it for a csx fence. Put csx first, "
                + "close the fence above, leave a blank line after HTML, and indent it no further than its text.");
        }

        if (host.Options.Check && document is { Fences: [], Mistakes: [] })
        {
            // Passing would keep CI green for a document whose fences are marked csharp.
            Report(new Problem(
                "fence", "Nothing was checked: no fence starts with ```csx.", document.Source.Locate(0)));
        }

        Fence[] fences = LocateFigures();
        if (exitCode != ExitCode.Success)
        {
            return;
        }

        var runner = new FenceRunner(host, Report);
        host.Reading += NoteInput;
        exitCode = runner.Run(fences) ? exitCode : ExitCode.ScriptFailed;
        host.Reading -= NoteInput;
        wasInterrupted = runner.WasInterrupted;
        if (wasInterrupted)
        {
            return;
        }

        runner.Drawn.ForEach(drawn => Guard(drawn.Figure, () => Settle(drawn.Figure, drawn.Content)));
        if (exitCode == ExitCode.Success)
        {
            host.Terminal.Note($"{document.Source.Name}: " + (document.Fences.Count == 0
                ? "there is no fence that starts with ```csx."
                : $"{Plural.Count(document.Fences.Count(fence => !fence.IsSkipped), "fence")} passed; "
                    + $"{Plural.Count(paths.Count, "figure")}, "
                    + $"{(written == 0 ? "none out of date" : $"{written} written")}."));
        }
    }

    private void NoteInput(string path)
    {
        lock (inputs)
        {
            inputs.Add(FigureFolder.Resolve(Path.GetFullPath(path)));
        }
    }

    /// <returns>The fences, with only those figures that may be written.</returns>
    private Fence[] LocateFigures()
    {
        var folder = new FigureFolder(document.Source.Path!, host.Options.FigureFolders);

        // Case is ignored, so that the document also works where the file system ignores it.
        var owners = new Dictionary<string, Figure>(StringComparer.OrdinalIgnoreCase);
        IEnumerable<Figure> figures = document.Fences.SelectMany(fence => fence.Figures).Distinct();
        foreach (Figure figure in figures.OrderBy(figure => figure.IsDoubtful))
        {
            try
            {
                string path = folder.Locate(figure);
                string? obstacle = owners.TryGetValue(path, out Figure? owner)
                    ? $"line {owner.Place.Line} has a figure of that name. Choose another."
                    : figure.IsDoubtful && File.Exists(path) && !PictureFile.IsOurs(path)
                    ? "GlRepl did not write it. Delete it to have it drawn, or put some text before it."
                    : null;
                paths[figure] = obstacle is null ? path
                    : throw new FileProblemException($"cannot write {figure.Link}: {obstacle}");
                owners[path] = figure;
            }
            catch (FileProblemException e) when (figure.IsDoubtful)
            {
                Note(figure.Place, $"Left as it is: {e.Message}");
            }
            catch (FileProblemException e)
            {
                Refuse(figure, e);
            }
        }

        return [.. document.Fences.Select(Located)];

        Fence Located(Fence fence) => fence with { Figures = [.. fence.Figures.Where(paths.ContainsKey)] };
    }

    private void Settle(Figure figure, byte[] content)
    {
        string path = paths[figure with { UsualWidth = null }];
        if (inputs.Contains(path))
        {
            throw new FileProblemException($"cannot write {figure.Link}: the code loads that picture. "
                + "To show it as it is, put some text between the fence and the link.");
        }

        var comparison = new FigureComparison(allowsRounding: host.Options.Check);
        string? difference = !File.Exists(path) ? "there is no such file"
            : comparison.Difference(
                FileProblemException.Guard("read", figure.Link, () => File.ReadAllBytes(path)), content);
        if (difference is null)
        {
            return;
        }

        if (host.Options.Check)
        {
            string message =
                $"{figure.Link} is not what the code draws: {difference}. Run without --check to write it.";
            Report(new Problem("figure-stale", message, figure.Place));
            return;
        }

        FileProblemException.Guard("write", figure.Link, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
        if (File.Exists(path) && !PictureFile.IsOurs(path))
        {
            string copy = Path.GetFileName(KeptCopy.Of(path));
            Note(figure.Place, $"GlRepl did not write {figure.Link}, or it was changed since, so it is kept beside the "
                + $"new figure as {copy}. To show a picture of your own, put some text before the link.");
        }

        WholeFile.Write(path, content);
        written++;
        host.Terminal.Note($"Wrote {Path.Join(Path.GetDirectoryName(document.Source.Name), figure.Link)}");
        if (figure.UsualWidth is { } width && !document.GivesWidth(figure))
        {
            Note(figure.Place, "A browser shows this figure enlarged by its scale. For its usual size, write "
                + $"<img src=\"{figure.Link}\" width=\"{width}\">.");
        }
    }

    private void Guard(Figure figure, Action access)
    {
        try
        {
            access();
        }
        catch (FileProblemException e)
        {
            Refuse(figure, e);
        }
    }

    private void Refuse(Figure figure, FileProblemException cause)
    {
        Report(new Problem("figure", cause.Message, figure.Place));
        exitCode = ExitCode.BadUsageOrFile;
    }

    private void Note(SourceLocation place, string text) =>
        host.Terminal.Note($"{place.File}({place.Line}): note: {text}");

    private void Report(Problem problem)
    {
        new ProblemWriter(host.Terminal).Write(problem, sources);
        exitCode = Math.Max(exitCode, ExitCode.ScriptFailed);
    }
}
