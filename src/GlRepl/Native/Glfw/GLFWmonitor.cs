using System.Runtime.CompilerServices;
using GlRepl.Native.Binding;
using GlRepl.Sessions;

namespace GlRepl.Native.Glfw;

/// <summary>The one monitor, with its one video mode.</summary>
internal sealed class GLFWmonitor
{
    // Without a window, a fixed size keeps pictures the same on every machine.
    private static readonly (int, int) UsualSize = (1920, 1080);

    private readonly GLFWvidmode[] mode = GC.AllocateArray<GLFWvidmode>(1, pinned: true);
    private readonly long[] list = GC.AllocateArray<long>(1, pinned: true);

    public GLFWmonitor(Session session)
    {
        (int width, int height) = session.Display.DesktopSize ?? UsualSize;
        mode[0] = new() { width = width, height = height, redBits = 8, greenBits = 8, blueBits = 8, refreshRate = 60 };
        list[0] = Crossing.ToC(this);
    }

    public unsafe GLFWvidmode* Mode => (GLFWvidmode*)Unsafe.AsPointer(ref mode[0]);

    /// <summary>An array that holds its handle.</summary>
    public unsafe long* AsList => (long*)Unsafe.AsPointer(ref list[0]);
}
