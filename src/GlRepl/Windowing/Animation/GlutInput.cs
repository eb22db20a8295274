using GlRepl.Windowing.Menus;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Windowing.Animation;

/// <summary>GLUT's keyboard and mouse callbacks, and the window's events in their terms.</summary>
internal sealed class GlutInput
{
    // freeglut reports the wheel as two more buttons, unless it has a callback of its own.
    private const int WheelUp = 3, WheelDown = 4;

    // Ten tenths of a notch may add up to a little less than one.
    private const float WholeNotch = 0.999f;

    private readonly MouseTrack mouse = new();
    private int heldButtons;
    private float wheelTurned;
    private bool owesMotion;

    public Action<int, int, int>? Keyboard { get; set; }

    public Action<int, int, int>? KeyboardUp { get; set; }

    public Action<int, int, int>? Special { get; set; }

    public Action<int, int, int>? SpecialUp { get; set; }

    public Action<int, int, int, int>? Mouse { get; set; }

    public Action<int, int>? Motion { get; set; }

    public Action<int, int>? PassiveMotion { get; set; }

    public Action<int, int, int, int>? Wheel { get; set; }

    public Action<int>? Entry { get; set; }

    /// <summary>Null until the program uses menus.</summary>
    public GlutMenus? Menus { get; set; }

    public bool IsListening => Menus is { IsAttached: true } || Entry is not null
        || (Keyboard ?? KeyboardUp ?? Special ?? SpecialUp ?? Mouse ?? Wheel ?? (Delegate?)Motion ?? PassiveMotion)
            is not null;

    public bool IgnoresRepeats { get; set; }

    public int RepeatMode { get; set; } = GLUT_KEY_REPEAT_DEFAULT;

    public int Modifiers { get; private set; }

    /// <summary>
    /// As in GLUT, a motion to the new place follows, and many programs count on skipping it. There is none if the
    /// mouse is there already, so a callback that always warps comes to rest.
    /// </summary>
    public void NoteWarp(int x, int y)
    {
        owesMotion |= (x, y) != (mouse.X, mouse.Y);
        mouse.Warp(x, y);
    }

    public void Deliver(WindowInput input)
    {
        DeliverOwedMotion();
        mouse.Note(input);
        if (input is WindowInput.Mouse { Modifiers: var held })
        {
            Modifiers = InGlutTerms(held);
        }

        bool endsDrag = input is WindowInput.Button { IsDown: false } up && (heldButtons & 1 << up.Number) != 0;
        if (endsDrag || Menus?.Take(input, mouse.X, mouse.Y) != true)
        {
            CallBack(input);
        }

        DeliverOwedMotion();
    }

    private void DeliverOwedMotion()
    {
        if (owesMotion)
        {
            owesMotion = false;
            DeliverMotion();
        }
    }

    private void DeliverMotion() => (heldButtons == 0 ? PassiveMotion : Motion)?.Invoke(mouse.X, mouse.Y);

    private void CallBack(WindowInput input)
    {
        switch (input)
        {
            case WindowInput.Key key when !(key.IsRepeat && (IgnoresRepeats || RepeatMode == GLUT_KEY_REPEAT_OFF)):
                Deliver(key);
                break;
            case WindowInput.Button { Number: <= 3 } button:
                heldButtons = button.IsDown ? heldButtons | 1 << button.Number : heldButtons & ~(1 << button.Number);
                Mouse?.Invoke(button.Number - 1, button.IsDown ? GLUT_DOWN : GLUT_UP, mouse.X, mouse.Y);
                break;
            case WindowInput.Move:
                DeliverMotion();
                break;
            case WindowInput.Wheel { Steps: not 0 } wheel:
                Deliver(wheel);
                break;
            case WindowInput.MouseInside(var isInside):
                Entry?.Invoke(isInside ? GLUT_ENTERED : GLUT_LEFT);
                break;
        }
    }

    private void Deliver(WindowInput.Wheel wheel)
    {
        // What is left of a turn one way does not count against the other.
        wheelTurned = wheel.Steps + (wheelTurned * wheel.Steps > 0 ? wheelTurned : 0);
        while (Math.Abs(wheelTurned) >= WholeNotch)
        {
            wheelTurned -= Math.Sign(wheel.Steps);
            if (Wheel is not null)
            {
                Wheel(0, Math.Sign(wheel.Steps), wheel.X, wheel.Y);
                continue;
            }

            Mouse?.Invoke(wheel.Steps > 0 ? WheelUp : WheelDown, GLUT_DOWN, wheel.X, wheel.Y);
            Mouse?.Invoke(wheel.Steps > 0 ? WheelUp : WheelDown, GLUT_UP, wheel.X, wheel.Y);
        }
    }

    private void Deliver(WindowInput.Key key)
    {
        Modifiers = InGlutTerms(key.Modifiers);
        if (SpecialCode(Keypad.MeaningOf(key)) is { } code)
        {
            (key.IsDown ? Special : SpecialUp)?.Invoke(code, mouse.X, mouse.Y);
        }
        else if (key.Character is > '\0' and <= '\xFF')
        {
            bool isControl = key.Modifiers.HasFlag(ConsoleModifiers.Control) && key.Character is > '@' and <= '~';
            int character = isControl ? key.Character & 0x1F : key.Character;
            (key.IsDown ? Keyboard : KeyboardUp)?.Invoke(character, mouse.X, mouse.Y);
        }
    }

    private static int InGlutTerms(ConsoleModifiers held) =>
        (held.HasFlag(ConsoleModifiers.Shift) ? GLUT_ACTIVE_SHIFT : 0)
        | (held.HasFlag(ConsoleModifiers.Control) ? GLUT_ACTIVE_CTRL : 0)
        | (held.HasFlag(ConsoleModifiers.Alt) ? GLUT_ACTIVE_ALT : 0);

    private static int? SpecialCode(string name) => name switch
    {
        "Left" => GLUT_KEY_LEFT,
        "Up" => GLUT_KEY_UP,
        "Right" => GLUT_KEY_RIGHT,
        "Down" => GLUT_KEY_DOWN,
        "PageUp" => GLUT_KEY_PAGE_UP,
        "PageDown" => GLUT_KEY_PAGE_DOWN,
        "Home" => GLUT_KEY_HOME,
        "End" => GLUT_KEY_END,
        "Insert" => GLUT_KEY_INSERT,
        ['F', .. var digits] when int.TryParse(digits, out int number) && number <= 12 => GLUT_KEY_F1 + number - 1,
        _ => null,
    };
}
