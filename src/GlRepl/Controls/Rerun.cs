using GlRepl.CommandLine;
using GlRepl.Globals;
using GlRepl.Scripting;
using GlRepl.Scripting.Sources;
using GlRepl.Sessions;

namespace GlRepl.Controls;

/// <summary>
/// All that a session has run, so that it can run again from a fresh GL state when a control has moved. Nothing is
/// compiled, printed or written. The session stays the same, and with it the transcript, the view and the clock.
/// </summary>
internal sealed class Rerun(Session session)
{
    private readonly List<Func<CancellationToken, ScriptResult>> steps = [];

    /// <summary>False once a C program has run, which cannot run again.</summary>
    public bool IsPossible { get; private set; } = true;

    /// <summary>Notes a line or a script, which is the engine's runs from <paramref name="firstRun"/> on.</summary>
    public void AddLine(ScriptSource source, int firstRun)
    {
        IsPossible &= source.Language == Language.CSharp;
        Range runs = firstRun..session.Engine.RunCount;
        steps.Add(stop =>
        {
            GlHost hosting = session.Supervisor.Hosting;
            hosting.BeginLine(source.Locate(0));
            ScriptResult result = session.Engine.RunAgain(runs, stop);
            hosting.EndLine(result.Outcome == Outcome.Interrupted);

            // To drag a thing out of sight is no mistake.
            hosting.Abandon();
            hosting.Settle();
            return result;
        });
    }

    /// <summary>Notes what a :command has done to GL.</summary>
    public void Add(Action change) => steps.Add(stop => session.Engine.Run(change, stop));

    /// <returns>The first failure that is new. If it is stopped, the variables stay as they were.</returns>
    public ScriptResult Run(CancellationToken stop)
    {
        var size = new PictureSize(session.Gl.Width, session.Gl.Height);
        var result = new ScriptResult(Outcome.Succeeded, []);
        using var muted = new MutedConsole();
        session.Supervisor.Hosting.Restart(session.Options.Size.Width, session.Options.Size.Height);
        session.Supervisor.Viewer.Restart();
        ScriptGlobals.PointAt(session);
        session.Callbacks.Rebuild(() => session.Engine.StartAgain(() => steps.TrueForAll(step =>
        {
            ScriptResult latest = step(stop);
            result = result.Succeeded || latest.Outcome == Outcome.Interrupted ? latest : result;
            return latest.Outcome != Outcome.Interrupted;
        })));

        // The user may have dragged a GLUT program's window to that size.
        bool hasOtherSize = size != new PictureSize(session.Gl.Width, session.Gl.Height);
        if (hasOtherSize && session.Callbacks.Glut.IsRunning && session.Gl is { OpenPrimitive: null, OpenList: 0 })
        {
            session.Resize(size);
        }

        session.Engine.Run(() => session.Supervisor.Viewer.Update(), stop);
        return result;
    }
}
