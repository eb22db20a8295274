using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace GlRepl.Windowing;

/// <summary>SDL's events in our terms.</summary>
internal static unsafe class SdlInput
{
    public static void Start() => SDL_SetEventFilter(&NoteModifiers, 0);

    /// <param name="placement">That of the picture from whose corner positions count.</param>
    /// <param name="density">The display's pixels for each of the window's units.</param>
    public static WindowInput? Translate(in SDL_Event e, Placement placement, float density)
    {
        (int X, int Y) ToPicture(float x, float y) => placement.ToPicture(x * density, y * density);
        float stretch = density / (float)placement.Scale;
        WindowInput? input = e.Type switch
        {
            SDL_EventType.SDL_EVENT_KEY_DOWN or SDL_EventType.SDL_EVENT_KEY_UP => Translate(e.key),
            SDL_EventType.SDL_EVENT_MOUSE_BUTTON_DOWN or SDL_EventType.SDL_EVENT_MOUSE_BUTTON_UP
                when ToPicture(e.button.x, e.button.y) is var (x, y) =>
                new WindowInput.Button(e.button.button, e.button.down, x, y),
            SDL_EventType.SDL_EVENT_MOUSE_MOTION when ToPicture(e.motion.x, e.motion.y) is var (x, y) =>
                new WindowInput.Move(x, y) { DeltaX = e.motion.xrel * stretch, DeltaY = e.motion.yrel * stretch },
            SDL_EventType.SDL_EVENT_MOUSE_WHEEL when ToPicture(e.wheel.mouse_x, e.wheel.mouse_y) is var (x, y) =>
                new WindowInput.Wheel(e.wheel.y, x, y) { Sideways = e.wheel.x },
            SDL_EventType.SDL_EVENT_WINDOW_MOUSE_ENTER => new WindowInput.MouseInside(true),
            SDL_EventType.SDL_EVENT_WINDOW_MOUSE_LEAVE => new WindowInput.MouseInside(false),
            SDL_EventType.SDL_EVENT_WINDOW_FOCUS_GAINED => new WindowInput.Focused(true),
            SDL_EventType.SDL_EVENT_WINDOW_FOCUS_LOST => new WindowInput.Focused(false),
            SDL_EventType.SDL_EVENT_WINDOW_SHOWN or SDL_EventType.SDL_EVENT_WINDOW_RESTORED =>
                new WindowInput.Visible(true),
            SDL_EventType.SDL_EVENT_WINDOW_HIDDEN or SDL_EventType.SDL_EVENT_WINDOW_MINIMIZED =>
                new WindowInput.Visible(false),
            SDL_EventType.SDL_EVENT_WINDOW_MOVED => new WindowInput.Moved(e.window.data1, e.window.data2),
            SDL_EventType.SDL_EVENT_WINDOW_CLOSE_REQUESTED or SDL_EventType.SDL_EVENT_QUIT => new WindowInput.Closed(),
            _ => null,
        };
        var held = (SDL_Keymod)e.common.reserved;
        return input is WindowInput.Mouse mouse ? mouse with { Modifiers = Translate(held) } : input;
    }

    // A mouse event has no modifiers, and by the time that it is read they may have changed. They ride in a spare
    // field.
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static SDLBool NoteModifiers(nint data, SDL_Event* e)
    {
        if (e->Type is >= SDL_EventType.SDL_EVENT_MOUSE_MOTION and <= SDL_EventType.SDL_EVENT_MOUSE_WHEEL)
        {
            e->common.reserved = (uint)SDL_GetModState();
        }

        return true;
    }

    private static WindowInput.Key Translate(in SDL_KeyboardEvent key)
    {
        // The keycode of a key that types something is that character; the others have a high bit set.
        uint typed = (uint)SDL_GetKeyFromScancode(key.scancode, key.mod, false);
        string name = SDL_GetKeyName(key.key) ?? "";
        ConsoleModifiers modifiers = Translate(key.mod);

        // A Mac's keypad has no Num Lock. Elsewhere Shift undoes it.
        bool typesDigits = OperatingSystem.IsMacOS()
            || ((key.mod & SDL_Keymod.SDL_KMOD_NUM) != 0 && !modifiers.HasFlag(ConsoleModifiers.Shift));
        char character = Keypad.CharacterOf(name, typesDigits) ?? (typed <= char.MaxValue ? (char)typed : '\0');
        return new WindowInput.Key(name, character, modifiers, key.down, key.repeat) { Scancode = (int)key.scancode };
    }

    private static ConsoleModifiers Translate(SDL_Keymod held) =>
        ((held & SDL_Keymod.SDL_KMOD_SHIFT) != 0 ? ConsoleModifiers.Shift : 0)
        | ((held & SDL_Keymod.SDL_KMOD_CTRL) != 0 ? ConsoleModifiers.Control : 0)
        | ((held & SDL_Keymod.SDL_KMOD_ALT) != 0 ? ConsoleModifiers.Alt : 0);
}
