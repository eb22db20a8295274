using System.Collections.Concurrent;
using GlRepl.Controls;

namespace GlRepl.Windowing.Animation;

/// <summary>
/// The keys and the mouse as they are now. The window's thread writes, and a script may read at any time.
/// </summary>
internal sealed class InputState
{
    private readonly ConcurrentDictionary<string, bool> keys = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<int, bool> buttons = new();
    private volatile WindowInput.Move mouse = new(0, 0);
    private volatile float wheel;

    /// <summary>Raised on any thread when a control or the camera view has been moved.</summary>
    public event Action? ControlMoved;

    /// <summary>The latest control of each name, whose value outlives a save under --watch.</summary>
    public Dictionary<string, Control> WatchedControls => field ??= [];

    public InputQueue Queue { get; } = new();

    /// <summary>Where the window is on the desktop.</summary>
    public WindowInput.Moved Place { get; private set; } = new(0, 0);

    /// <summary>From the top left corner.</summary>
    public WindowInput.Move Mouse => mouse;

    public float Wheel => wheel;

    public bool IsKeyDown(string name) => keys.GetValueOrDefault(name);

    public bool IsButtonDown(int number) => buttons.GetValueOrDefault(number);

    public void NoteControlMoved() => ControlMoved?.Invoke();

    public void Note(WindowInput input)
    {
        switch (input)
        {
            case WindowInput.Key key:
                keys[key.Name] = key.IsDown;
                break;
            case WindowInput.Button button:
                (buttons[button.Number], mouse) = (button.IsDown, new(button.X, button.Y));
                break;
            case WindowInput.Move move:
                mouse = move;
                break;
            case WindowInput.Wheel turn:
                wheel += turn.Steps;
                break;
            case WindowInput.Moved moved:
                Place = moved;
                break;
            case WindowInput.Closed:
                keys.Clear();
                buttons.Clear();
                break;
        }
    }
}
