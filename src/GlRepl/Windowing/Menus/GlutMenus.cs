using System.Drawing;
using GlRepl.Sessions;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Windowing.Menus;

/// <summary>A GLUT program's menus, the buttons that open them, and its callbacks for them.</summary>
internal sealed class GlutMenus(Session session)
{
    private readonly Dictionary<int, GlutMenu> menus = [];
    private readonly int[] attached = new int[3];
    private int lastId;
    private OpenMenu? open;

    public GlutMenu? Current { get; private set; }

    public Action<int, int, int>? Status { get; set; }

    public Action<int>? State { get; set; }

    public bool IsOpen => open is not null;

    public bool IsAttached => Array.Exists(attached, menus.ContainsKey);

    public int Create(Action<int>? callback)
    {
        Current = menus[++lastId] = new GlutMenu(lastId, callback);
        return lastId;
    }

    public void Destroy(int id)
    {
        menus.Remove(Require("glutDestroyMenu", id).Id);
        Current = Current?.Id == id ? null : Current;
    }

    /// <summary>0 is no menu, which glutGetMenu may have given.</summary>
    public void Select(int id) => Current = id == 0 ? null : Require("glutSetMenu", id);

    public void Add(string routine, MenuItem item) => CurrentFor(routine).Items.Add(Checked(routine, item));

    public void Change(string routine, int number, MenuItem item) =>
        CurrentFor(routine).Items[IndexOf(routine, number)] = Checked(routine, item);

    public void Remove(string routine, int number) => CurrentFor(routine).Items.RemoveAt(IndexOf(routine, number));

    public void Attach(string routine, int button) => attached[CheckedButton(routine, button)] = CurrentFor(routine).Id;

    public void Detach(string routine, int button) => attached[CheckedButton(routine, button)] = 0;

    /// <returns>Whether a menu has used it, so that the program's other callbacks are not to.</returns>
    public bool Take(WindowInput input, int x, int y)
    {
        if (open is null)
        {
            return input is WindowInput.Button { IsDown: true, Number: <= 3 } press && Open(press.Number - 1, x, y);
        }

        if (open.Take(input, new Point(x, y)) is not var (menu, value))
        {
            session.Display.ShowPopups(open.Popups);
            return input is WindowInput.Mouse or WindowInput.Key { IsDown: true };
        }

        Dismiss();
        Tell(GLUT_MENU_NOT_IN_USE, x, y);
        if (menu is not null && menus.ContainsKey(menu.Id))
        {
            Current = menu;
            menu.Callback?.Invoke(value);
        }

        return true;
    }

    public void Dismiss()
    {
        open = null;
        session.Display.ShowPopups([]);
    }

    private static int CheckedButton(string routine, int button) => button is >= 0 and <= GLUT_RIGHT_BUTTON
        ? button
        : throw new ArgumentException(
            $"{routine} takes GLUT_LEFT_BUTTON, GLUT_MIDDLE_BUTTON or GLUT_RIGHT_BUTTON, not {button}.");

    private bool Open(int button, int x, int y)
    {
        if (menus.GetValueOrDefault(attached[button]) is not { Items.Count: > 0 } menu)
        {
            return false;
        }

        var room = new Size(session.Gl.Width, session.Gl.Height);
        open = new OpenMenu(menu, new Point(x, y), room, menus.GetValueOrDefault);
        session.Display.ShowPopups(open.Popups);
        Current = menu;
        Tell(GLUT_MENU_IN_USE, x, y);
        return true;
    }

    private void Tell(int status, int x, int y)
    {
        Status?.Invoke(status, x, y);
        State?.Invoke(status);
    }

    private GlutMenu Require(string routine, int id) => menus.GetValueOrDefault(id) ?? throw new ArgumentException(
        $"{routine} was given {id}, and there is no such menu. Give it a number that glutCreateMenu returned.");

    private GlutMenu CurrentFor(string routine) => Current ?? throw new InvalidOperationException(
        $"{routine} works on the current menu, and there is none. Call glutCreateMenu or glutSetMenu first.");

    private MenuItem Checked(string routine, MenuItem item)
    {
        if (item.IsSubMenu)
        {
            Require(routine, item.Value);
        }

        return item with { Label = item.Label?.ReplaceLineEndings(" ") ?? "" };
    }

    private int IndexOf(string routine, int number)
    {
        GlutMenu menu = CurrentFor(routine);
        return number >= 1 && number <= menu.Items.Count ? number - 1 : throw new ArgumentException(
            $"{routine} was given item {number}. Items count from 1, and the current menu, {menu.Id}, has "
            + $"{menu.Items.Count}. glutSetMenu chooses the menu.");
    }
}
