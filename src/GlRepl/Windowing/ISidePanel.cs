using System.Drawing;
using GlRepl.Images;

namespace GlRepl.Windowing;

/// <summary>What the window shows to the right of the picture. It is called on the window's thread.</summary>
internal interface ISidePanel
{
    /// <summary>Lays it out as it is now, before it is painted.</summary>
    /// <returns>Its size in pixels of a display that is not dense, as are the positions that it is given.</returns>
    Size Arrange();

    void Paint(Picture target);

    /// <summary>Is given the wheel over it, and each click or drag that begins there.</summary>
    void Receive(WindowInput.Mouse input);
}
