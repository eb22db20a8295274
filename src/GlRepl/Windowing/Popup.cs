using System.Drawing;
using GlRepl.Images;

namespace GlRepl.Windowing;

/// <summary>Something opaque that the window shows over the picture.</summary>
/// <param name="Area">In the script's pixels, from the top left.</param>
/// <param name="Paint">Is given a picture of that area, at the display's scale, on the window's thread.</param>
internal sealed record Popup(Rectangle Area, Action<Picture> Paint);
