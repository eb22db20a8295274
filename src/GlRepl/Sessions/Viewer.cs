using System.Numerics;
using GlRepl.Figures;
using GlRepl.Images;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions.Output;

namespace GlRepl.Sessions;

/// <summary>
/// What is shown in place of the framebuffer, or on top of it. None of it touches the framebuffer. Files get what the
/// command line, a fence or the script asks for; what is chosen at the prompt or with the mouse goes over that.
/// </summary>
internal sealed class Viewer(Session session)
{
    // Made on the script thread and never changed, so that the window's thread can read them.
    private volatile Picture? shown;
    private volatile IReadOnlyList<GlMark> openMarks = [];

    private Look given, scripted, lastScripted, chosen;
    private Picture? lastFigure;
    private bool hasLabels, isRestarting;

    /// <summary>What the command line or a fence asks for.</summary>
    public Look Given
    {
        get => given;
        set
        {
            (given, lastFigure) = (value, null);
            KeepCallsFor(value);
        }
    }

    public ViewChoice Choice => Shown.View ?? ViewChoice.Color;

    public View View => Choice.View;

    /// <summary>Those that are on, whether or not there is anything for them to show.</summary>
    public GlOverlays Overlays => Shown.Overlays ?? GlOverlays.Labels;

    /// <summary>Whether something is made from the journal's calls.</summary>
    public bool NeedsCalls => Needs(Shown) || Needs(Asked);

    private Look Asked => given.Over(scripted);

    private Look Shown => chosen.Over(Asked);

    private FigureMaker Maker => field ??= new FigureMaker();

    /// <summary>Files have their own, so that they do not depend on what a window has shown.</summary>
    private FigureMaker FileMaker => field ??= new FigureMaker();

    /// <summary>Call it before a text runs. One that asks for a view may do so after it has drawn.</summary>
    public void Expect(string text)
    {
        (lastScripted, isRestarting) = (isRestarting ? lastScripted : default, false);
        if (text.Contains("screen.View", StringComparison.Ordinal)
            || text.Contains("screen.Overlay", StringComparison.Ordinal))
        {
            session.Supervisor.Hosting.KeepCalls();
        }
    }

    /// <summary>Forgets what scripts have asked for, as they are about to run again.</summary>
    public void Restart() => (scripted, hasLabels, isRestarting) = (default, false, true);

    /// <summary>For a script. Asking for the same again, as each frame may, leaves the user's choice alone.</summary>
    public void Ask(Look look)
    {
        bool isNewView = look.View is not null && look.View != lastScripted.View;
        bool areNewOverlays = look.Overlays is not null && look.Overlays != lastScripted.Overlays;
        chosen = new Look(isNewView ? null : chosen.View, areNewOverlays ? null : chosen.Overlays);
        (scripted, lastScripted) = (look.Over(scripted), look.Over(lastScripted));
        KeepCallsFor(look);
    }

    public void Label(Vector3 point, string text)
    {
        hasLabels = true;
        session.Supervisor.Hosting.Label(point, text);
    }

    /// <summary>For the prompt. Returns the view's caption, if it has one.</summary>
    /// <exception cref="GlInspectionException">It cannot be made, and the view stays as it was.</exception>
    public string? Choose(Look look)
    {
        shown = IsPlain(look.Over(Shown)) ? null : Make(look.Over(Shown), Maker, isSteady: false);
        chosen = look.Over(chosen);
        return shown is null ? null : Maker.Caption;
    }

    /// <summary>Adds degrees to the camera view's angles and multiplies its zoom, without replaying anything.</summary>
    public void Orbit(float turn, float tilt, float zoom)
    {
        (float oldTurn, float oldTilt, float oldZoom) = Choice.Angle;
        zoom = Math.Clamp(oldZoom * zoom, ViewChoice.LeastZoom, ViewChoice.GreatestZoom);
        ViewChoice moved = Choice with { Angle = ((oldTurn + turn) % 360, Math.Clamp(oldTilt + tilt, -90, 90), zoom) };
        chosen = chosen with { View = moved };
        Maker.IsSteady = true;
        shown = Maker.Turn(moved) ?? shown;
    }

    /// <summary>Call it on the script thread after anything that may have drawn.</summary>
    /// <param name="keepsView">Nothing has, and the journal no longer holds what did.</param>
    public void Update(bool keepsView = false)
    {
        openMarks = session.Gl.OpenPrimitive is null ? [] : GlViews.OpenMarks(session.Gl);
        lastFigure = keepsView ? lastFigure : null;
        if (keepsView || !(session.Display.IsOpen || session.Options.ReadsLines))
        {
            return;
        }

        try
        {
            bool moves = session.Callbacks.HasLoop || session.KnownControls is not null;
            shown = IsPlain(Shown) ? null : Make(Shown, Maker, moves);
        }
        catch (GlInspectionException e)
        {
            shown = Notice(e.Message);
        }
    }

    /// <summary>The picture for a file.</summary>
    /// <exception cref="FileProblemException">What was asked for cannot be made.</exception>
    public Picture Figure(string path)
    {
        try
        {
            return lastFigure = IsPlain(Asked) ? session.Picture() : Make(Asked, FileMaker, session.Callbacks.HasLoop);
        }
        catch (GlInspectionException e)
        {
            string reason = Asked.View?.Refusal("the view", e.Message) ?? $"it has overlays, but {e.Message}";
            throw new FileProblemException($"cannot write {path}: {reason}");
        }
    }

    /// <summary>As <see cref="Figure"/>, after a frame, which may have drawn nothing.</summary>
    public Picture FrameFigure(string path) => NeedsCalls && lastFigure is not null ? lastFigure : Figure(path);

    /// <summary>The same of another context, on which this one's calls are made again.</summary>
    /// <returns>Null if the framebuffer itself is wanted.</returns>
    public Func<Picture>? FiguresOf(GlContext gl)
    {
        if (IsPlain(Asked))
        {
            return null;
        }

        gl.Inspect.StartJournal();
        var maker = new FigureMaker { IsSteady = true };
        return () => maker.Make(gl, Asked.View ?? ViewChoice.Color, OverlaysOf(Asked));
    }

    /// <summary>What the window shows. Any thread may ask.</summary>
    /// <param name="withOverlay">Whether an open Begin is marked.</param>
    public Picture Picture(bool withOverlay, Picture? spare = null)
    {
        Picture framebuffer = Images.Picture.Of(session.Gl, spare?.Beneath ?? spare);
        (Picture? replacement, IReadOnlyList<GlMark> marks) = (shown, withOverlay ? openMarks : []);
        if (replacement is null && marks.Count == 0)
        {
            return framebuffer;
        }

        Picture basis = replacement ?? framebuffer, copy = basis with { Rgba = [.. basis.Rgba], Beneath = framebuffer };
        if (marks.Count > 0 && View is not (View.Camera or View.Texture or View.Framebuffer))
        {
            new MarkPainter(copy).Paint(marks);
        }

        return copy;
    }

    private GlOverlays OverlaysOf(Look look) =>
        (look.Overlays ?? GlOverlays.Labels) & (hasLabels ? ~GlOverlays.None : ~GlOverlays.Labels);

    private bool Needs(Look look) => look.View?.NeedsCalls == true || OverlaysOf(look) != GlOverlays.None;

    private bool IsPlain(Look look) => look.View is null or { View: View.Color } && !Needs(look);

    private void KeepCallsFor(Look look)
    {
        if (Needs(look))
        {
            session.Supervisor.Hosting.KeepCalls();
        }
    }

    private Picture Make(Look look, FigureMaker maker, bool isSteady)
    {
        maker.IsSteady = isSteady;
        return maker.Make(session.Gl, look.View ?? ViewChoice.Color, OverlaysOf(look));
    }

    /// <summary>In place of a view, or on top of a picture whose overlays cannot be made.</summary>
    private Picture Notice(string reason)
    {
        string text = View == View.Color ? $"No overlays: {reason}" : $"No view: {reason}";
        GlView notice = GlViews.Notice(session.Gl, width => TextLayout.Wrap(text, width).Split('\n'));
        return Maker.Paint(View == View.Color ? GlViews.Color(session.Gl) with { Marks = notice.Marks } : notice);
    }
}
