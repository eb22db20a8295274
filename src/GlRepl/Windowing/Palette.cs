namespace GlRepl.Windowing;

/// <summary>The colours of menus and controls, as 0xRRGGBB.</summary>
internal static class Palette
{
    public const int Ground = 0x303030, Raised = 0x444649, Edge = 0x66696E;
    public const int Text = 0xECEEF1, Faint = 0xA4A8AE, Accent = 0x3F8CE8;
}
