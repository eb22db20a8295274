namespace GlRepl.Windowing.Menus;

/// <param name="Value">For a submenu, that menu's number.</param>
internal readonly record struct MenuItem(string Label, int Value, bool IsSubMenu);

internal sealed record GlutMenu(int Id, Action<int>? Callback)
{
    public List<MenuItem> Items { get; } = [];
}
