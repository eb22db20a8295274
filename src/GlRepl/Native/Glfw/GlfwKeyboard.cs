using GlRepl.Windowing;
using static GlRepl.Native.Glfw.GlfwFunctions;

namespace GlRepl.Native.Glfw;

/// <summary>The window's keys in GLFW's terms, which name a key by its place and not by what it types.</summary>
internal sealed class GlfwKeyboard(GLFWwindow window)
{
    public GLFWkeyfun? OnKey;
    public GLFWcharfun? OnCharacter;

    // Scancodes are those of USB keyboards.
    private const int FirstModifier = 224;

    private static readonly int[] KeysByScancode =
    [
        .. Unknown(4), .. Range(GLFW_KEY_A, GLFW_KEY_Z), .. Range(GLFW_KEY_1, GLFW_KEY_9), GLFW_KEY_0,
        GLFW_KEY_ENTER, GLFW_KEY_ESCAPE, GLFW_KEY_BACKSPACE, GLFW_KEY_TAB, .. " -=[]\\\\;'`,./", GLFW_KEY_CAPS_LOCK,
        .. Range(GLFW_KEY_F1, GLFW_KEY_F12), GLFW_KEY_PRINT_SCREEN, GLFW_KEY_SCROLL_LOCK, GLFW_KEY_PAUSE,
        GLFW_KEY_INSERT, GLFW_KEY_HOME, GLFW_KEY_PAGE_UP, GLFW_KEY_DELETE, GLFW_KEY_END, GLFW_KEY_PAGE_DOWN,
        .. Range(GLFW_KEY_RIGHT, GLFW_KEY_UP), GLFW_KEY_NUM_LOCK, .. Range(GLFW_KEY_KP_DIVIDE, GLFW_KEY_KP_ENTER),
        .. Range(GLFW_KEY_KP_1, GLFW_KEY_KP_9), GLFW_KEY_KP_0, GLFW_KEY_KP_DECIMAL, GLFW_KEY_WORLD_1, GLFW_KEY_MENU,
        GLFW_KEY_UNKNOWN, GLFW_KEY_KP_EQUAL, .. Range(GLFW_KEY_F13, GLFW_KEY_F24), .. Unknown(FirstModifier - 116),
        GLFW_KEY_LEFT_CONTROL, GLFW_KEY_LEFT_SHIFT, GLFW_KEY_LEFT_ALT, GLFW_KEY_LEFT_SUPER,
        GLFW_KEY_RIGHT_CONTROL, GLFW_KEY_RIGHT_SHIFT, GLFW_KEY_RIGHT_ALT, GLFW_KEY_RIGHT_SUPER,
    ];

    public PressStates Keys { get; } = new(GLFW_KEY_LAST);

    public static int KeyOf(int scancode) =>
        (uint)scancode < KeysByScancode.Length ? KeysByScancode[scancode] : GLFW_KEY_UNKNOWN;

    public static int ScancodeOf(int key) => Array.IndexOf(KeysByScancode, key);

    /// <summary>What the key types on a US keyboard; null if it types nothing that shows.</summary>
    public static string? NameOf(int key) => key switch
    {
        > GLFW_KEY_SPACE and <= GLFW_KEY_GRAVE_ACCENT => $"{char.ToLowerInvariant((char)key)}",
        >= GLFW_KEY_KP_0 and <= GLFW_KEY_KP_ADD => $"{"0123456789./*-+"[key - GLFW_KEY_KP_0]}",
        _ => null,
    };

    public int ModsOf(ConsoleModifiers held) =>
        (held.HasFlag(ConsoleModifiers.Shift) ? GLFW_MOD_SHIFT : 0)
        | (held.HasFlag(ConsoleModifiers.Control) ? GLFW_MOD_CONTROL : 0)
        | (held.HasFlag(ConsoleModifiers.Alt) ? GLFW_MOD_ALT : 0)
        | (Keys.IsDown(GLFW_KEY_LEFT_SUPER) || Keys.IsDown(GLFW_KEY_RIGHT_SUPER) ? GLFW_MOD_SUPER : 0);

    public void Deliver(WindowInput.Key input)
    {
        int key = KeyOf(input.Scancode);
        if (key != GLFW_KEY_UNKNOWN)
        {
            Keys.Note(key, input.IsDown);
        }

        int mods = ModsOf(input.Modifiers);
        int action = input.IsRepeat ? GLFW_REPEAT : input.IsDown ? GLFW_PRESS : GLFW_RELEASE;
        OnKey?.Invoke(window, key, input.Scancode, action, mods);
        if (input.IsDown && !char.IsControl(input.Character) && (mods & ~GLFW_MOD_SHIFT) == 0)
        {
            OnCharacter?.Invoke(window, input.Character);
        }
    }

    private static IEnumerable<int> Range(int first, int last) => Enumerable.Range(first, last - first + 1);

    private static IEnumerable<int> Unknown(int count) => Enumerable.Repeat(GLFW_KEY_UNKNOWN, count);
}
