namespace GlRepl.Native.Glfw;

// The header takes its type names from these, so they are spelled as in C.

internal delegate void GLFWerrorfun(int code, string? description);

internal delegate void GLFWwindowposfun(GLFWwindow window, int x, int y);

internal delegate void GLFWwindowsizefun(GLFWwindow window, int width, int height);

internal delegate void GLFWframebuffersizefun(GLFWwindow window, int width, int height);

internal delegate void GLFWwindowclosefun(GLFWwindow window);

internal delegate void GLFWwindowrefreshfun(GLFWwindow window);

internal delegate void GLFWwindowfocusfun(GLFWwindow window, bool isFocused);

internal delegate void GLFWwindowiconifyfun(GLFWwindow window, bool isIconified);

internal delegate void GLFWkeyfun(GLFWwindow window, int key, int scancode, int action, int mods);

internal delegate void GLFWcharfun(GLFWwindow window, uint codepoint);

internal delegate void GLFWmousebuttonfun(GLFWwindow window, int button, int action, int mods);

internal delegate void GLFWcursorposfun(GLFWwindow window, double x, double y);

internal delegate void GLFWcursorenterfun(GLFWwindow window, bool hasEntered);

internal delegate void GLFWscrollfun(GLFWwindow window, double x, double y);

internal struct GLFWvidmode
{
    public int width, height, redBits, greenBits, blueBits, refreshRate;
}
