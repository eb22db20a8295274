using System.Drawing;
using System.Numerics;
using GlRepl.Images;
using GlRepl.Images.Painting;

namespace GlRepl.Windowing.Menus;

/// <summary>One open menu as it looks now. It never changes, so the window's thread can paint it.</summary>
/// <param name="Items">Those that the menu had when it opened.</param>
internal sealed record MenuBox(GlutMenu Menu, MenuItem[] Items, Rectangle Area)
{
    private const int RowHeight = 22, Margin = 4, ArrowMargin = 12, Indent = 12, ArrowRoom = 24;

    /// <summary>The index of the item that would be chosen; -1 for none.</summary>
    public int Lit { get; private init; } = -1;

    public MenuItem? LitItem => Lit < 0 ? null : Items[Lit];

    /// <summary>What a submenu opens beside, so that its first item is level with the lit one.</summary>
    public Rectangle LitArea => new(Area.X, Area.Y + TopOf(Lit) - Margin, Area.Width, RowHeight);

    private int First { get; init; }

    /// <summary>One that is too long for the window has an arrow at each end, and scrolls.</summary>
    private int Top => Area.Height < HeightFor(Items.Length) ? ArrowMargin : Margin;

    private int Rows => Math.Clamp((Area.Height - 2 * Top) / RowHeight, 1, Items.Length);

    /// <summary>To the right of something if there is room, or else to its left, and always inside the room.</summary>
    public static MenuBox Beside(GlutMenu menu, Rectangle neighbor, Size room)
    {
        int text = (int)Math.Ceiling(menu.Items.Max(item => Painter.Measure(item.Label).X));
        int width = Math.Min(Indent + text + ArrowRoom, room.Width);
        int height = Math.Min(HeightFor(menu.Items.Count), room.Height);
        bool flips = neighbor.Right + width > room.Width && neighbor.Left > room.Width - neighbor.Right;
        int x = Math.Clamp(flips ? neighbor.Left - width : neighbor.Right, 0, room.Width - width);
        int y = Math.Clamp(neighbor.Y, 0, room.Height - height);
        return new MenuBox(menu, [.. menu.Items], new Rectangle(x, y, width, height));
    }

    /// <returns>-1 if there is none at that height.</returns>
    public int ItemAt(int y) => ArrowAt(y) == 0 ? First + (y - Area.Y - Top) / RowHeight : -1;

    /// <returns>-1 above the items, 1 below them, and otherwise 0.</returns>
    public int ArrowAt(int y) => y < Area.Y + Top ? -1 : y >= Area.Y + Top + Rows * RowHeight ? 1 : 0;

    public MenuBox Scrolled(int rows) => this with { First = Math.Clamp(First + rows, 0, Items.Length - Rows) };

    /// <summary>Scrolled as far as is needed to show the item.</summary>
    public MenuBox Lighting(int item) =>
        this with { Lit = item, First = item < 0 ? First : Math.Clamp(First, item - Rows + 1, item) };

    public void Paint(Picture target)
    {
        var painter = new Painter(target);
        var whole = new RectangleF(0, 0, Area.Width, Area.Height);
        painter.Box(whole, Palette.Ground);
        for (int item = First; item < First + Rows; item++)
        {
            PaintItem(painter, item);
        }

        if (First > 0)
        {
            Arrow(painter, new Vector2(Area.Width / 2f, Top / 2f + 1), -Vector2.UnitY);
        }

        if (First + Rows < Items.Length)
        {
            Arrow(painter, new Vector2(Area.Width / 2f, Area.Height - Top / 2f - 1), Vector2.UnitY);
        }

        painter.Frame(whole, Palette.Edge);
    }

    private static int HeightFor(int items) => items * RowHeight + 2 * Margin;

    private static void Arrow(Painter painter, Vector2 middle, Vector2 way)
    {
        Vector2 across = new Vector2(way.Y, way.X) * 4, back = middle - way * 2;
        painter.Polygon([middle + way * 3, back + across, back - across], Palette.Text);
    }

    private int TopOf(int item) => Top + (item - First) * RowHeight;

    private void PaintItem(Painter painter, int item)
    {
        (string label, float middle) = (Items[item].Label, TopOf(item) + RowHeight / 2f);
        if (item == Lit)
        {
            painter.Box(new RectangleF(Margin, TopOf(item), Area.Width - 2 * Margin, RowHeight), Palette.Accent, 3);
        }

        painter.Text(new Vector2(Indent, MathF.Round(middle - Painter.Measure(label).Y / 2)), label, Palette.Text);
        if (Items[item].IsSubMenu)
        {
            Arrow(painter, new Vector2(Area.Width - ArrowRoom / 2f, middle), Vector2.UnitX);
        }
    }
}
