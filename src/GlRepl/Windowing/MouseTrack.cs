using System.Numerics;

namespace GlRepl.Windowing;

/// <summary>
/// Where a program that moves the mouse believes it to be. Input that was queued before a warp took effect counts from
/// the warp's target, and so does input after one that the window refused: no movement is counted twice.
/// </summary>
internal sealed class MouseTrack
{
    private Vector2 at;
    private int unanswered;
    private bool wasRefused;

    public int X => (int)MathF.Round(at.X);

    public int Y => (int)MathF.Round(at.Y);

    private bool IsAhead => unanswered > 0 || wasRefused;

    /// <summary>Call it with each <see cref="WindowRequest.Warp"/>.</summary>
    public void Warp(int x, int y) => (at, unanswered) = (new(x, y), unanswered + 1);

    public void Note(WindowInput input)
    {
        switch (input)
        {
            case WindowInput.Warped warp:
                (unanswered, wasRefused) = (Math.Max(0, unanswered - 1), !warp.IsDone);
                break;
            case WindowInput.Move move:
                at = IsAhead ? at + new Vector2(move.DeltaX, move.DeltaY) : new(move.X, move.Y);
                break;
            case WindowInput.Button button when unanswered == 0 || button.IsDown:
                (at, unanswered, wasRefused) = (new(button.X, button.Y), 0, false);
                break;
            case WindowInput.MouseInside { IsInside: true }:
                (unanswered, wasRefused) = (0, false);
                break;
        }
    }
}
