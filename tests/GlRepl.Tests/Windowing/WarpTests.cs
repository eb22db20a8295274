using GlRepl.Windowing;
using GlRepl.Windowing.Animation;

namespace GlRepl.Tests.Windowing;

/// <summary>Mouse-look programs, which put the mouse back to (50, 40) after each motion.</summary>
public sealed class WarpTests
{
    private readonly GlutInput glut = new();
    private (int X, int Y) turned;

    [Theory]
    [InlineData(true), InlineData(false)]
    public void Each_movement_counts_once_though_the_warps_lag_or_are_refused(bool areDone)
    {
        glut.PassiveMotion = Look;
        Deliver(Move(53, 41, 3, 1), Move(60, 39, 7, -2), Move(61, 39, 1, 0));
        Deliver([.. Enumerable.Repeat(new WindowInput.Warped(areDone), 6)]);
        Deliver(areDone ? Move(52, 45, 2, 5) : Move(63, 44, 2, 5));
        Assert.Equal((13, 4), turned);
    }

    [Fact]
    public void A_program_that_skips_the_motion_after_its_warp_loses_nothing()
    {
        bool hasWarped = false;
        glut.PassiveMotion = (x, y) =>
        {
            hasWarped = !hasWarped;
            if (hasWarped)
            {
                Look(x, y);
            }
        };
        Deliver(Move(53, 41, 3, 1), Move(60, 39, 7, -2));
        Assert.Equal((10, -1), turned);
    }

    private static WindowInput.Move Move(int x, int y, int across, int down) =>
        new(x, y) { DeltaX = across, DeltaY = down };

    private void Look(int x, int y)
    {
        turned = (turned.X + x - 50, turned.Y + y - 40);
        glut.NoteWarp(50, 40);
    }

    private void Deliver(params WindowInput[] inputs) => Array.ForEach(inputs, glut.Deliver);
}
