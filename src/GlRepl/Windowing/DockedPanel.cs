using GlRepl.Images;

namespace GlRepl.Windowing;

/// <summary>Shares the mouse between the picture and the panel, and keeps the panel's look between frames.</summary>
internal sealed class DockedPanel
{
    private ISidePanel? panel;
    private Picture? painted;
    private int heldButtons;
    private bool hasMouse;

    public bool IsStale => painted is null;

    /// <summary>Whether a button that was pressed on the panel is still down.</summary>
    public bool IsHeld => hasMouse && heldButtons != 0;

    public void Show(ISidePanel shown) => (panel, painted) = (shown, null);

    public Picture PictureIn(SdlWindow window) => painted ??= window.PaintPanel(panel!);

    /// <summary>A drag stays with the side on which it began.</summary>
    /// <returns>Whether it is the panel's, and so not the program's.</returns>
    public bool Take(WindowInput.Mouse input)
    {
        if (heldButtons == 0)
        {
            hasMouse = input is WindowInput.Button { X: >= 0, IsDown: true } or WindowInput.Move { X: >= 0 }
                or WindowInput.Wheel { X: >= 0 };
        }

        if (input is WindowInput.Button button)
        {
            heldButtons = button.IsDown ? heldButtons | 1 << button.Number : heldButtons & ~(1 << button.Number);
        }

        if (hasMouse && (heldButtons != 0 || input is not WindowInput.Move))
        {
            panel!.Receive(input);
            painted = null;
        }

        return hasMouse;
    }
}
