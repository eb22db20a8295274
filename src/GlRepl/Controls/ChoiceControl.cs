namespace GlRepl.Controls;

/// <summary>Its value is the index of an option.</summary>
internal sealed class ChoiceControl(string name) : Control(name)
{
    public string[] Labels { get; set; } = [""];

    /// <summary>What the labels stand for, if they are GL's constants.</summary>
    public int[] Constants { get; set; } = [];

    public override string Text => Labels.ElementAtOrDefault((int)Value) ?? "";

    public override string Rule => $"one of {string.Join(", ", Labels)}";

    public override double After(int notches) => ((Value + notches) % (Most + 1) + Most + 1) % (Most + 1);

    public override double? Parse(string text)
    {
        int index = Array.IndexOf(Labels, text) is var exact and >= 0 ? exact : Array.FindIndex(Labels, label =>
            label.Equals(text, StringComparison.OrdinalIgnoreCase)
            || label.Equals($"GL_{text}", StringComparison.OrdinalIgnoreCase));
        return index < 0 ? null : index;
    }
}
