using System.Drawing;
using GlRepl.Windowing;

namespace GlRepl.Tests.Windowing.Menus;

/// <summary>The order of the callbacks, and the current menu in them, are those of GLUT 3.7.</summary>
public sealed class MenuTests : OpenWindowTests
{
    private static readonly Rectangle Whole = new(0, 0, 200, 120);

    public MenuTests()
        : base(Whole.Width, Whole.Height) => Submit("""
        string log = ""; void chosen(int value) => log += $"m{glutGetMenu()}={value} ";
        int sub = glutCreateMenu(chosen); glutAddMenuEntry("red", 7); glutAddMenuEntry("green", 8);
        int top = glutCreateMenu(chosen); glutAddMenuEntry("one", 1); glutAddSubMenu("colour", sub);
        glutAddMenuEntry("three", 3); glutAttachMenu(GLUT_RIGHT_BUTTON);
        glutMenuStatusFunc((status, x, y) => log += $"s{status} "); glutMouseFunc((b, s, x, y) => log += $"b{b}.{s} ");
        glutKeyboardFunc((key, x, y) => log += $"k{key} "); glutDisplayFunc(() => { }); glutMainLoop();
        """);

    [Fact]
    public void Pressing_dragging_and_releasing_chooses()
    {
        Window.Send(Right(true, 10, 10), new WindowInput.Move(30, 70), Right(false, 30, 70));
        Expect("s1 s0 m2=3 ");
        Assert.Empty(Window.Popups);
    }

    [Fact]
    public void A_click_leaves_it_up_inside_the_window_and_a_submenu_opens_where_there_is_room()
    {
        Window.Send(Right(true, 195, 115), Right(false, 195, 115));
        Expect("s1 ");
        Rectangle top = Assert.Single(Window.Popups).Area;
        Window.Send(new WindowInput.Move(top.X + 5, top.Y + top.Height / 2));
        WaitFor(() => Window.Popups.Count == 2);
        Rectangle sub = Window.Popups[1].Area;
        Assert.True(Whole.Contains(top) && Whole.Contains(sub) && sub.Right == top.Left);
        Click(sub.X + 5, sub.Bottom - 10);
        Expect("s1 s0 m1=8 ");
    }

    [Theory]
    [InlineData("Down Down Right Down Return", "m1=8 "), InlineData("Up Return", "m2=3 ")]
    [InlineData("Down Down Right Left Home Space", "m2=1 "), InlineData("Down Escape", "")]
    public void The_keyboard_works_it_and_does_not_reach_the_program(string keys, string choice)
    {
        Window.Send(Right(true, 10, 10), Right(false, 10, 10));
        Press(keys);
        Expect($"s1 s0 {choice}");
    }

    [Fact]
    public void A_click_outside_only_closes_it_and_a_detached_button_is_the_programs_again()
    {
        Window.Send(Right(true, 10, 10), Right(false, 10, 10));
        Click(190, 5);
        Expect("s1 s0 ");
        Submit("glutDetachMenu(GLUT_RIGHT_BUTTON)");
        Window.Send(Right(true, 10, 10));
        Expect("s1 s0 b2.0 ");
    }

    [Fact]
    public void Items_are_changed_and_removed_by_their_place_and_a_long_menu_scrolls()
    {
        Submit("glutRemoveMenuItem(1); glutChangeToMenuEntry(1, \"new\", 5);",
            "for (int i = 10; i < 40; i++) glutAddMenuEntry($\"{i}\", i);");
        Assert.Equal("32", Value("glutGet(GLUT_MENU_NUM_ITEMS)"));
        Window.Send(Right(true, 10, 10), Right(false, 10, 10));
        Press("Down Return");
        Window.Send(Right(true, 10, 10), Right(false, 10, 10));
        Press("End");
        Click(20, Whole.Bottom - 30);
        Expect("s1 s0 m2=5 s1 s0 m2=39 ");
    }

    [Theory]
    [InlineData("glutRemoveMenuItem(4)", "Items count from 1"), InlineData("glutSetMenu(9)", "no such menu")]
    [InlineData("glutDestroyMenu(top); glutAddMenuEntry(\"a\", 1)", "glutCreateMenu or glutSetMenu first")]
    [InlineData("glutAttachMenu(3)", "GLUT_RIGHT_BUTTON, not 3")]
    public void A_mistake_is_named(string line, string words)
    {
        Submit(line);
        Assert.Contains(words, Errors);
    }

    private static WindowInput.Button Right(bool isDown, int x, int y) => new(3, isDown, x, y);

    private void Click(int x, int y) =>
        Window.Send(new WindowInput.Button(1, true, x, y), new WindowInput.Button(1, false, x, y));

    private void Press(string keys) =>
        Window.Send([.. keys.Split(' ').Select(key => new WindowInput.Key(key, 'k', 0, true, false))]);

    private void Expect(string log)
    {
        WaitFor(() => Value("log").Length >= log.Length + 2);
        Assert.Equal($"\"{log}\"", Value("log"));
    }
}
