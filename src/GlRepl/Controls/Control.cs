namespace GlRepl.Controls;

/// <summary>
/// A value that a script reads and the user changes. Every kind keeps it as one number, which any thread may read or
/// set.
/// </summary>
internal abstract class Control(string name)
{
    private double moved = double.NaN;

    public string Name => name;

    public double Least { get; private set; }

    public double Most { get; private set; }

    public double Initial { get; private set; } = double.NaN;

    public double Value => Math.Max(Least, Math.Min(double.IsNaN(moved) ? Initial : moved, Most));

    public bool IsMoved => !double.IsNaN(moved) && moved != Initial;

    /// <summary>Whether the panel has a row for it.</summary>
    public bool IsShown { get; init; } = true;

    public Readers Readers { get; } = new();

    /// <summary>The value as the panel shows it, and as it can be typed.</summary>
    public abstract string Text { get; }

    /// <summary>What can be typed, in words that follow "It takes".</summary>
    public abstract string Rule { get; }

    /// <returns>Null if it is no value of this control.</returns>
    public abstract double? Parse(string text);

    /// <summary>The value that is so many notches of the wheel away.</summary>
    public virtual double After(int notches) => Value + notches;

    /// <returns>Whether anything is different.</returns>
    public bool Define(double least, double most, double initial)
    {
        bool isDifferent = (least, most, initial) != (Least, Most, Initial);
        (Least, Most, Initial) = (least, most, initial);
        return isDifferent;
    }

    /// <param name="value">NaN for the initial one.</param>
    /// <returns>Whether the value is now another.</returns>
    public bool Move(double value)
    {
        double before = Value;
        moved = Math.Max(Least, Math.Min(value, Most));
        return Value != before;
    }
}
