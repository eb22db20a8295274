using GlRepl.Scripting;
using GlRepl.Scripting.Running;
using GlRepl.Scripting.Sources;
using GlRepl.Windowing.Animation;

namespace GlRepl.Sessions;

/// <summary>
/// Tells a session's warnings and its journal where lines, scripts and frames begin and end. Use it on the script
/// thread.
/// </summary>
internal sealed class Supervisor
{
    private readonly Session session;

    public Supervisor(Session session)
    {
        this.session = session;
        Gl.WarningsEnabled = true;
        foreach (string id in session.Options.DisabledWarnings)
        {
            Gl.DisableWarning(id);
        }

        // Only a prompt, an export, --steps and --hints ask about the past.
        bool keepsCalls = session.Options.ReadsLines || session.Options.WritesCalls || session.Options.Hints;
        Hosting = new GlHost(Gl, keepsCalls, () => ScriptRuntime.Interrupted)
        {
            SourceLine = place => session.Engine.Sources.LineText(place),
        };
        KeepsFrame = session.Options.WritesCalls && !session.Options.ReadsLines;
        Viewer = new Viewer(session);
    }

    public GlHost Hosting { get; }

    public GlJournal? Journal => Gl.Inspect.Journal;

    public Viewer Viewer { get; }

    /// <summary>Set while a frame is wanted in the journal.</summary>
    public bool KeepsFrame { get; set; }

    /// <summary>Set while a frame is to be judged by itself, as a line is.</summary>
    public bool JudgesFrame { get; set; }

    private GlContext Gl => session.Gl;

    private Callbacks Callbacks => session.Callbacks;

    public ScriptResult Line(ScriptSource source, bool isScript, Func<ScriptResult> evaluate)
    {
        Viewer.Expect(source.Text);
        Hosting.BeginLine(source.Locate(0));
        int firstRun = session.Engine.RunCount;
        ScriptResult result = evaluate();
        session.Rerun.AddLine(source, firstRun);
        Hosting.EndLine(result.Outcome == Outcome.Interrupted);
        bool isAnimated = Callbacks.Wait is not null && Gl.OpenPrimitive is null && Gl.OpenList == 0;
        if (!result.Succeeded && !Callbacks.HasExited)
        {
            // The failure is why the picture is unfinished.
            Hosting.Abandon();
        }
        else if (!(isScript && isAnimated))
        {
            if (isScript && !Callbacks.HasExited)
            {
                ExplainUnstarted(source, result);
            }

            Judge(isScript ? Hosting.JudgeScript : Hosting.JudgeLine);
        }

        // A picture that changes only on a key press may well be moved out of sight.
        if (Callbacks.Wait is null)
        {
            Hosting.Settle();
        }

        return result;
    }

    /// <summary>For a :command that changes the context, so that :undo can take it back.</summary>
    public void Command(Action change)
    {
        AsLine();
        session.Rerun.Add(AsLine);

        void AsLine()
        {
            Journal?.BeginLine();
            change();
            Journal?.EndLine();
        }
    }

    public void Frame(Action frame)
    {
        if (JudgesFrame)
        {
            Hosting.ExamineAfresh();
        }

        bool isKept = Hosting.RunFrame(frame, keepsCalls: KeepsFrame || Viewer.NeedsCalls);
        Judge(JudgesFrame ? Hosting.JudgeLine : Hosting.JudgeFrame);

        // A frame that only handled a key leaves a view of the calls as it is.
        Viewer.Update(keepsView: Viewer.NeedsCalls && !isKept);
    }

    /// <summary>Judges an animation that ends before its frames have been.</summary>
    public void Finish()
    {
        if (Callbacks is { HasLoop: true, IsPaused: false })
        {
            Judge(Hosting.JudgeScript);
        }
    }

    private void ExplainUnstarted(ScriptSource script, ScriptResult result)
    {
        if (Hosting.HasNeverDrawn && !Callbacks.IsListening
            && UnstartedProgram.Explain(script, result.Uncalled, Callbacks.Glut, session.Options.ReadsLines)
                is var (place, message))
        {
            Hosting.Warn(place, "nothing-drawn", $"Nothing was drawn, because {message}");
        }
    }

    private void Judge(Action judge)
    {
        Hosting.MayGoOn = session.Options.ReadsLines || Callbacks.MayRunMore;
        Hosting.TakesInput = Callbacks.TakesInput;
        Hosting.ExpectsSwap = Callbacks.Glut is { IsRunning: true, IsDouble: true };
        judge();
    }
}
