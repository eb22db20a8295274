namespace GlRepl.Controls;

internal sealed class ToggleControl(string name) : Control(name)
{
    public bool IsOn => Value != 0;

    public override string Text => IsOn ? "on" : "off";

    public override string Rule => "on or off";

    public override double? Parse(string text) => text.ToUpperInvariant() switch
    {
        "ON" or "TRUE" or "1" => 1,
        "OFF" or "FALSE" or "0" => 0,
        _ => null,
    };
}
