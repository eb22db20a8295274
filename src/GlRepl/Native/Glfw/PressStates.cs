using static GlRepl.Native.Glfw.GlfwFunctions;

namespace GlRepl.Native.Glfw;

/// <summary>Which keys or buttons are down. If they are sticky, a press lasts until it has been read.</summary>
internal sealed class PressStates(int last)
{
    private readonly bool[] down = new bool[last + 1], stuck = new bool[last + 1];

    public bool AreSticky
    {
        get;
        set
        {
            field = value;
            if (!value)
            {
                Array.Clear(stuck);
            }
        }
    }

    public bool IsDown(int number) => down[number];

    public void Note(int number, bool isDown) => (down[number], stuck[number]) = (isDown, AreSticky && !isDown);

    public int Read(int number)
    {
        bool isPressed = down[number] || stuck[number];
        stuck[number] = false;
        return isPressed ? GLFW_PRESS : GLFW_RELEASE;
    }
}
