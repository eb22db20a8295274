using System.Runtime.InteropServices;
using GlRepl.Images;
using GlRepl.Sessions;

namespace GlRepl.Windowing.Animation;

/// <summary>Notices that a typed line has made a running animation go blank. Use it on the script thread.</summary>
internal sealed class BlankWatch(Session session)
{
    // In frames. A thing may blink, or pass out of sight, for less than half a second.
    private const int Watched = 120, Patience = 30, LookEvery = 5;

    private Picture? spare;
    private int framesLeft, blankFrames;
    private object? showingLoop;

    /// <summary>The line that is under suspicion.</summary>
    public string Line { get; private set; } = "";

    public void BeforeLine() => showingLoop = session.Callbacks.HasLoop && !IsBlank() ? session.Callbacks.Loop : null;

    public void AfterLine(string text)
    {
        // With no window, a new animation has only its first frame, and may be about to fade in.
        if (showingLoop == session.Callbacks.Loop || (showingLoop is not null && session.Display.IsOpen))
        {
            (Line, framesLeft, blankFrames) = (text, Watched, 0);
        }
    }

    /// <summary>For when something other than the line may have made it blank.</summary>
    public void Acquit() => framesLeft = 0;

    /// <param name="isLast">Whether no frame will follow by itself.</param>
    /// <returns>True once for a line, when the picture has stayed blank.</returns>
    public bool AfterFrame(bool isLast)
    {
        if (framesLeft == 0 || (--framesLeft % LookEvery != 0 && !isLast))
        {
            return false;
        }

        blankFrames = session.Callbacks.HasLoop && IsBlank() ? blankFrames + LookEvery : 0;
        bool hasGoneBlank = blankFrames >= (isLast ? 1 : Patience);
        if (hasGoneBlank || framesLeft == 0)
        {
            (framesLeft, spare) = (0, null);
        }

        return hasGoneBlank;
    }

    // The window shows no alpha.
    private bool IsBlank()
    {
        spare = Picture.Of(session.Gl, spare);
        ReadOnlySpan<uint> pixels = MemoryMarshal.Cast<byte, uint>(spare.Rgba);
        uint colorBits = BitConverter.IsLittleEndian ? 0x00FFFFFFu : 0xFFFFFF00u;
        foreach (uint pixel in pixels)
        {
            if (((pixel ^ pixels[0]) & colorBits) != 0)
            {
                return false;
            }
        }

        return true;
    }
}
