using GlRepl.Controls;
using GlRepl.Scripting;
using GlRepl.Sessions;

namespace GlRepl.Windowing.Animation;

// Drawing again when the user has moved a control.
internal sealed partial class Animator
{
    private MouseGestures? gestures;
    private ISidePanel? shownPanel;
    private int shownVersion;
    private bool isFollowing;

    public MouseGestures Gestures => LazyInitializer.EnsureInitialized(ref gestures, () => new MouseGestures(host));

    /// <summary>Runs again whatever read the controls that have moved. Call it on the script thread.</summary>
    /// <returns>Whether any had.</returns>
    public bool FollowControls()
    {
        Session session = host.Session;
        if (session.KnownControls?.TakeMoves() is not ({ } redo and not Redo.Nothing))
        {
            return false;
        }

        session.Blanks.Acquit();
        if (redo == Redo.Script && session.Rerun.IsPossible)
        {
            ScriptResult result = Draw(session.Rerun.Run);
            if (HasFailed(result) && session.Controls.IsNewFailure(result))
            {
                host.Report(result, interrupter);
            }
        }
        else
        {
            Callbacks.AskForFrame(redo >= Redo.Reshape);
        }

        isFollowing = true;
        Update();
        isFollowing = false;
        host.Display.Refresh();
        return true;
    }

    private void WakeForControls()
    {
        if (host.Display.IsOpen)
        {
            pacer.Start();
            pacer.Wake();
        }
    }

    // The panel changes with the picture, so it stays while --watch holds the last good one.
    private void ShowControls()
    {
        ControlSet? controls = host.Session.KnownControls;
        (ISidePanel? panel, int version) = (controls?.Panel, controls?.Version ?? 0);
        if (panel != shownPanel || version != shownVersion)
        {
            (shownPanel, shownVersion) = (panel, version);
            host.Display.ShowPanel(panel);
        }
    }
}
