using GlRepl.CommandLine;
using GlRepl.Figures;
using GlRepl.Images;
using GlRepl.Scripting;
using GlRepl.Scripting.Sources;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;
using GlRepl.Windowing.Animation;

namespace GlRepl.Authoring.Documents;

/// <summary>
/// Runs a document's fences and draws their figures. A fence fails by any diagnostic that it does not expect.
/// </summary>
internal sealed class FenceRunner(Host host, Action<Problem> report)
{
    private PictureSize size = host.Options.Size;
    private int? scale, samples;
    private Look usual;

    /// <summary>The file's content for each figure of the fences that passed.</summary>
    public List<(Figure Figure, byte[] Content)> Drawn { get; } = [];

    public bool WasInterrupted { get; private set; }

    /// <returns>Whether they all passed.</returns>
    public bool Run(IReadOnlyList<Fence> fences)
    {
        bool isBroken = false, allPassed = true;
        int notRun = 0;
        foreach ((int index, Fence fence) in fences.Index())
        {
            (size, scale, samples) = (fence.Size ?? size, fence.Scale ?? scale, fence.Samples ?? samples);
            if (fence.IsFresh || index == 0)
            {
                host.Reset(fence.Version);
                (isBroken, usual) = (false, host.Session.Supervisor.Viewer.Given);

                // A fence may ask for a view of what an earlier one has drawn.
                foreach (Fence later in fences.Skip(index).TakeWhile(later => later == fence || !later.IsFresh))
                {
                    Prepare(later);
                }
            }

            Prepare(fence);

            // What follows a failure builds on it, and would only repeat the news.
            notRun += isBroken && !fence.IsSkipped ? 1 : 0;
            bool reshapes = fence.IsFresh || fence is not { Size: null, Scale: null, Samples: null };
            isBroken = isBroken || !Passes(fence, reshapes);
            allPassed &= !isBroken;
            if (WasInterrupted)
            {
                return false;
            }
        }

        if (notRun > 0)
        {
            host.Terminal.Note($"Not run, because of a failure above: {Plural.Count(notRun, "fence")}.");
        }

        return allPassed;
    }

    private void Prepare(Fence fence) => host.Thread.Invoke(() =>
    {
        host.Session.Supervisor.Viewer.Given = fence.Look.Over(usual);
        host.Session.Supervisor.Viewer.Expect(fence.Code.Text);
    });

    private bool Passes(Fence fence, bool reshapes)
    {
        HashSet<string> given = [];
        int drawnBefore = Drawn.Count;
        host.Session.Supervisor.Hosting.TakeDoubts();
        Func<Problem, bool>? outer = host.Withholds;
        host.Withholds = problem =>
        {
            lock (given)
            {
                given.Add(problem.Id);
            }

            return fence.Expected.Contains(problem.Id) || outer?.Invoke(problem) == true;
        };
        bool hasRun;
        try
        {
            hasRun = (!reshapes || Reshape(fence))
                && (fence.IsSkipped || Execute(fence, () => given.IsSubsetOf(fence.Expected)));
        }
        finally
        {
            host.Withholds = outer;
        }

        WasInterrupted = given.Contains("interrupted") || (!hasRun && host.Interrupter.WasInterrupted);

        // A warning that is now only a hint still meets the fence that expects it.
        IEnumerable<string> met = given.Concat(host.Session.Supervisor.Hosting.TakeDoubts());
        string[] missing = fence.IsSkipped || WasInterrupted ? [] : [.. fence.Expected.Except(met)];
        foreach (string id in missing)
        {
            string instead = given.Count == 0
                ? "no diagnostic"
                : string.Join(" and ", given.Order(StringComparer.Ordinal));
            report(new Problem("expect", $"This fence should give {id}, but it gave {instead}.", fence.Place));
        }

        bool passed = hasRun && missing.Length == 0 && given.IsSubsetOf(fence.Expected);
        if (!passed)
        {
            Drawn.RemoveRange(drawnBefore, Drawn.Count - drawnBefore);
        }

        return passed;
    }

    private bool Reshape(Fence fence)
    {
        try
        {
            host.Thread.Invoke(() => host.Session.Supervisor.Command(() => Reshape(host.Session, fence)));
            return true;
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException)
        {
            report(new Problem("fence", e.Message, fence.Place));
            return false;
        }
    }

    private void Reshape(Session session, Fence fence)
    {
        // The new size may be too large for the old scale, and the old size for the new scale.
        session.Gl.PixelScale = Math.Min(session.Gl.PixelScale, scale ?? int.MaxValue);
        if (fence.IsFresh || fence.Size is not null)
        {
            session.Resize(size);
        }

        session.Gl.PixelScale = scale ?? session.Gl.PixelScale;
        if (samples is { } count && (fence.IsFresh || fence.Samples is not null))
        {
            session.Supervisor.Hosting.SetSamples(count);
        }
    }

    private bool Execute(Fence fence, Func<bool> isAsExpected)
    {
        object loopBefore = host.Session.Callbacks.Loop;
        foreach (string setting in fence.Settings)
        {
            host.Thread.Invoke(() => host.Session.Controls.Preset(setting));
        }

        host.Evaluate(fence.Code, isScript: fence.Code.Language != Language.CSharp);
        bool isNewLoop = host.Session.Callbacks.Loop != loopBefore;
        return isAsExpected() && fence.Figures.All(figure => Draw(fence, figure, isNewLoop)) && TookSettings(fence);
    }

    private bool TookSettings(Fence fence)
    {
        string? refusal = fence.Settings.Count == 0 ? null : host.Thread.Invoke(host.Session.Controls.Unclaimed);
        if (refusal is not null)
        {
            report(new Problem("fence", $"set= was not used: {refusal}", fence.Place));
        }

        return refusal is null;
    }

    private bool Draw(Fence fence, Figure figure, bool isNewLoop)
    {
        Callbacks callbacks = host.Session.Callbacks;
        bool asksForFrames = fence.Frames is not null || fence.Fps is not null;
        if (asksForFrames && !callbacks.HasLoop)
        {
            report(new Problem("fence",
                "frames= and fps= need an animation. Call screen.Animate or glutMainLoop.", fence.Place));
            return false;
        }

        // An earlier fence's animation goes on from where it was, and shows what this fence has changed.
        bool redraws = asksForFrames || PictureFile.IsGif(figure.Link) || fence.Settings.Count > 0;
        if (callbacks.HasLoop && !isNewLoop && redraws
            && !host.Thread.Invoke(() => host.Animator.RunFrame(callbacks.Redraw)))
        {
            return false;
        }

        try
        {
            byte[]? content = Recorder.Encode(host, figure.Link, fence.Frames, fence.Fps);
            if (content is not null)
            {
                GlContext gl = host.Session.Gl;
                Drawn.Add((figure with { UsualWidth = gl.PixelScale > 1 ? gl.Width : null }, content));
            }
            else if (!host.Interrupter.WasInterrupted)
            {
                report(new Problem("figure", $"{figure.Link} was not drawn, because a frame failed.", figure.Place));
            }

            return content is not null;
        }
        catch (FileProblemException e)
        {
            report(new Problem("figure", e.Message, figure.Place));
            return false;
        }
    }
}
