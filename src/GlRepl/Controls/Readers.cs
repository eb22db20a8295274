using GlRepl.Windowing.Animation;

namespace GlRepl.Controls;

/// <summary>What has to run again when a control has moved. Each includes those before it.</summary>
internal enum Redo { Nothing, Frame, Reshape, Script }

/// <summary>The statements that have read a control. Use it on the script thread.</summary>
internal sealed class Readers
{
    private readonly HashSet<long> inLines = [], inFrames = [];
    private object? loop;
    private bool inReshape;

    public void Note(long statement, Callbacks callbacks)
    {
        if (!callbacks.IsCalling)
        {
            inLines.Add(statement);
            return;
        }

        if (loop != callbacks.Loop)
        {
            (loop, inReshape) = (callbacks.Loop, false);
            inFrames.Clear();
        }

        inFrames.Add(statement);
        inReshape |= callbacks.Glut.IsReshaping;
    }

    /// <summary>A statement that a line ran, and that the loop runs too, is left to the loop.</summary>
    public Redo Needed(Callbacks callbacks)
    {
        bool isLeftToLoop = callbacks.HasLoop && loop == callbacks.Loop && inLines.IsSubsetOf(inFrames);
        return inLines.Count > 0 && !isLeftToLoop ? Redo.Script : inReshape ? Redo.Reshape : Redo.Frame;
    }
}
