using GlRepl.Images;
using GlRepl.Scripting.Storage;

namespace GlRepl.Authoring.Steps;

/// <summary>A picture, and how it came about.</summary>
/// <param name="Width">As the script counts, whatever the scale.</param>
/// <param name="Place">The statement that changed it.</param>
/// <param name="Lines">Every line that has called GL since the step before.</param>
/// <param name="Calls">The last of those calls, as text.</param>
internal sealed record Step(byte[] Png, int Width, SourceLocation Place, SourceLocation[] Lines, string[] Calls);

/// <summary>Finds the calls that change the picture, inside loops and functions too.</summary>
/// <param name="figure">Makes the view or the overlays that were asked for, if any were.</param>
internal sealed class StepFinder(GlPlayback playback, Func<Picture>? figure, string folder, bool transparent)
{
    // After so many steps, or so many draws, what a line draws further is shown together.
    private const int MaxForALine = 50, MaxLooksForALine = 1000;
    private const int MaxSteps = 1000, MaxCallsShown = 12;

    private readonly List<Step> steps = [];
    private readonly HashSet<SourceLocation> lines = [];
    private readonly Queue<GlCall> recent = [];
    private readonly Dictionary<SourceLocation, (int Changes, int Looks)> tallies = [];
    private Picture shown = Picture.Of(playback.Context);
    private Picture? spare;
    private int callsSinceStep;

    /// <returns>At least one step.</returns>
    public List<Step> Find()
    {
        var draws = new Queue<SourceLocation>(playback.Calls.Where(call => call.MayDraw).Select(call => call.Location));
        playback.Run(call =>
        {
            lines.Add(call.Location);
            recent.Enqueue(call);
            if (++callsSinceStep > MaxCallsShown)
            {
                recent.Dequeue();
            }

            // Looking at the picture costs far more than most calls do.
            if (call.MayDraw && (HasRoom(draws.Dequeue()) || draws.Count == 0 || HasRoom(draws.Peek())))
            {
                Look(call.Location);
            }
        });
        if (steps.Count == 0)
        {
            Add(shown, default);
        }

        return steps;
    }

    private bool HasRoom(SourceLocation line) =>
        tallies.GetValueOrDefault(line) is ( < MaxForALine, < MaxLooksForALine);

    private void Look(SourceLocation place)
    {
        Picture picture = Take();
        (int changes, int looks) = tallies.GetValueOrDefault(place);
        bool differs = Differs(picture);
        tallies[place] = (changes + (differs ? 1 : 0), looks + 1);
        spare = differs ? shown : picture;
        if (differs)
        {
            Add(picture, place);
        }
    }

    private Picture Take()
    {
        try
        {
            return figure?.Invoke() ?? Picture.Of(playback.Context, spare);
        }
        catch (GlInspectionException)
        {
            // What the view shows has not been made yet.
            return shown;
        }
    }

    private bool Differs(Picture picture) => picture.Width != shown.Width
        || (!picture.Rgba.AsSpan().SequenceEqual(shown.Rgba)
            && (transparent || !picture.ToRgb().AsSpan().SequenceEqual(shown.ToRgb())));

    private void Add(Picture picture, SourceLocation place)
    {
        if (steps.Count == MaxSteps)
        {
            throw new FileProblemException($"cannot write {folder}: the picture changes more than {MaxSteps} times.");
        }

        string[] earlier = callsSinceStep > recent.Count
            ? [$"… {callsSinceStep - recent.Count} more before these"]
            : [];
        string[] calls = [.. earlier, .. recent.Select(call => call.ToString())];
        byte[] png = PictureFile.Encode(picture, ".png", transparent);
        steps.Add(new Step(png, picture.Width / picture.Scale, place, [.. lines], calls));
        (shown, callsSinceStep) = (picture, 0);
        lines.Clear();
        recent.Clear();
    }
}
