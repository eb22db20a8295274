using GlRepl.Windowing.Menus;

namespace GlRepl.Globals;

// Pop-up menus.
public sealed partial class GlutToolkit
{
    private GlutMenus Menus => Loop.Input.Menus ??= new GlutMenus(session);

    /// <summary>
    /// Makes an empty menu the current one, and returns its number. The function is given the value of the entry that
    /// is chosen.
    /// </summary>
    public int CreateMenu(Action<int>? callback) => Menus.Create(callback);

    /// <summary>Deletes a menu.</summary>
    public void DestroyMenu(GlInteger menu) => Menus.Destroy(menu.ToInt());

    /// <summary>The number of the current menu; 0 if there is none.</summary>
    public int GetMenu() => Menus.Current?.Id ?? 0;

    /// <summary>Chooses the menu that the other routines work on.</summary>
    public void SetMenu(GlInteger menu) => Menus.Select(menu.ToInt());

    /// <summary>Adds an entry to the end of the current menu.</summary>
    public void AddMenuEntry(string label, GlInteger value) =>
        Menus.Add("glutAddMenuEntry", new MenuItem(label, value.ToInt(), IsSubMenu: false));

    /// <summary>Adds an item that opens another menu to the end of the current one.</summary>
    public void AddSubMenu(string label, GlInteger menu) =>
        Menus.Add("glutAddSubMenu", new MenuItem(label, menu.ToInt(), IsSubMenu: true));

    /// <summary>Makes an item of the current menu, counted from 1, an entry.</summary>
    public void ChangeToMenuEntry(GlInteger item, string label, GlInteger value) =>
        Menus.Change("glutChangeToMenuEntry", item.ToInt(), new MenuItem(label, value.ToInt(), IsSubMenu: false));

    /// <summary>Makes an item of the current menu, counted from 1, open another menu.</summary>
    public void ChangeToSubMenu(GlInteger item, string label, GlInteger menu) =>
        Menus.Change("glutChangeToSubMenu", item.ToInt(), new MenuItem(label, menu.ToInt(), IsSubMenu: true));

    /// <summary>Takes an item, counted from 1, out of the current menu.</summary>
    public void RemoveMenuItem(GlInteger item) => Menus.Remove("glutRemoveMenuItem", item.ToInt());

    /// <summary>Has a mouse button open the current menu, in place of calling the mouse function.</summary>
    public void AttachMenu(GlInteger button) => Menus.Attach("glutAttachMenu", button.ToInt());

    /// <summary>Gives a mouse button back to the mouse function.</summary>
    public void DetachMenu(GlInteger button) => Menus.Detach("glutDetachMenu", button.ToInt());

    /// <summary>
    /// Sets the function that is given GLUT_MENU_IN_USE or GLUT_MENU_NOT_IN_USE, and the mouse's position.
    /// </summary>
    public void MenuStatusFunc(Action<int, int, int>? callback) => Menus.Status = session.Noted(callback);

    /// <summary>Sets the function that is given GLUT_MENU_IN_USE or GLUT_MENU_NOT_IN_USE.</summary>
    public void MenuStateFunc(Action<int>? callback) => Menus.State = session.Noted(callback);
}
