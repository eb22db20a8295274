using System.Globalization;

namespace GlRepl.Controls;

internal sealed class SliderControl(string name) : Control(name)
{
    public bool IsWhole { get; set; }

    public override string Text => Format(Value);

    public override string Rule => $"a {(IsWhole ? "whole " : "")}number from {Format(Least)} to {Format(Most)}";

    /// <summary>How far along its range the value is, from 0 to 1.</summary>
    public float Share => ShareOf(Value);

    /// <summary>A power of ten that gives the range at least 100 steps, so that dragging finds round numbers.</summary>
    private double Step =>
        Math.Max(IsWhole ? 1 : float.Epsilon, Math.Pow(10, Math.Floor(Math.Log10(Most - Least) + 1e-6) - 2));

    public float ShareOf(double value) => Most > Least ? (float)Math.Clamp((value - Least) / (Most - Least), 0, 1) : 0;

    public double At(double share) => share <= 0 ? Least : share >= 1 ? Most : Rounded(Least + share * (Most - Least));

    public override double After(int notches) => Rounded(Value + notches * (IsWhole ? 1 : Step));

    // As floats, since a range that the script gave as 0.1f is to take 0.1.
    public override double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && (float)value >= (float)Least && (float)value <= (float)Most && (!IsWhole || double.IsInteger(value))
            ? value
            : null;

    private string Format(double value) => IsWhole ? $"{(int)value}" : $"{value + 0.0:G6}";

    private double Rounded(double value) => Math.Round(value / Step) * Step;
}
