using System.Drawing;

namespace GlRepl.Windowing.Menus;

/// <summary>
/// A menu while it is up, with its open submenus. An entry is chosen by letting a button go on it, so one can press,
/// drag and release, or click twice.
/// </summary>
/// <param name="find">Gives a submenu by its number, if it still exists.</param>
internal sealed class OpenMenu(GlutMenu root, Point opened, Size room, Func<int, GlutMenu?> find)
{
    private const int ClickSlack = 3;

    private readonly List<MenuBox> boxes = [MenuBox.Beside(root, new Rectangle(opened, new Size(1, 1)), room)];
    private bool isOpeningClick = true;

    public IReadOnlyList<Popup> Popups => boxes.ConvertAll(box => new Popup(box.Area, box.Paint));

    /// <returns>Null while it stays up. Then the chosen entry's menu and value, or no menu.</returns>
    public (GlutMenu? Menu, int Value)? Take(WindowInput input, Point mouse)
    {
        switch (input)
        {
            case WindowInput.Move when Math.Abs(mouse.X - opened.X) + Math.Abs(mouse.Y - opened.Y) > ClickSlack:
            case WindowInput.Move when !isOpeningClick:
            case WindowInput.Button { IsDown: true }:
                isOpeningClick = false;
                PointAt(mouse);
                return null;
            case WindowInput.Button when !isOpeningClick:
                return PointAt(mouse) is var level and >= 0 ? Chosen(level) : (null, 0);
            case WindowInput.Wheel wheel when LevelAt(mouse) is var under and >= 0:
                boxes[under] = boxes[under].Scrolled(-Math.Sign(wheel.Steps));
                PointAt(mouse);
                return null;
            case WindowInput.Key { IsDown: true } key:
                return Press(Keypad.MeaningOf(key));
            case WindowInput.Focused { Has: false } or WindowInput.Closed:
                return (null, 0);
            default:
                return null;
        }
    }

    private (GlutMenu?, int)? Press(string key)
    {
        int level = Math.Max(0, boxes.FindLastIndex(box => box.Lit >= 0));
        (int lit, int count) = (boxes[level].Lit, boxes[level].Items.Length);
        switch (key)
        {
            case "Escape":
                return (null, 0);
            case "Down" or "Up":
                Light(level, key == "Down" ? (lit + 1) % count : (Math.Max(lit, 0) + count - 1) % count);
                break;
            case "Home" or "End":
                Light(level, key == "Home" ? 0 : count - 1);
                break;
            case "Left" when level > 0:
                Light(level, -1);
                break;
            case "Right" or "Return" or "Keypad Enter" or "Space" when level + 1 < boxes.Count:
                Light(level + 1, 0);
                break;
            case "Return" or "Keypad Enter" or "Space":
                return Chosen(level);
        }

        return null;
    }

    private (GlutMenu?, int)? Chosen(int level) =>
        boxes[level].LitItem is { IsSubMenu: false } entry ? (boxes[level].Menu, entry.Value) : null;

    private int LevelAt(Point mouse) => boxes.FindLastIndex(box => box.Area.Contains(mouse));

    /// <returns>The level of the box that is there; -1 for none.</returns>
    private int PointAt(Point mouse)
    {
        int level = LevelAt(mouse);
        if (level < 0)
        {
            Light(boxes.Count - 1, -1);
            return level;
        }

        boxes[level] = boxes[level].Scrolled(boxes[level].ArrowAt(mouse.Y));
        Light(level, boxes[level].ItemAt(mouse.Y));
        return level;
    }

    private void Light(int level, int item)
    {
        MenuBox box = boxes[level] = boxes[level].Lighting(item);
        boxes.RemoveRange(level + 1, boxes.Count - level - 1);
        if (box.LitItem is { IsSubMenu: true, Value: var id } && find(id) is { Items.Count: > 0 } submenu)
        {
            boxes.Add(MenuBox.Beside(submenu, box.LitArea, room));
        }
    }
}
