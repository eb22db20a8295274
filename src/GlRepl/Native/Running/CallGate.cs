using GlRepl.Native.Binding;
using GlRepl.Scripting.Running;

namespace GlRepl.Native.Running;

/// <summary>Finds the calls that come too early for a real driver. It sees each command's first.</summary>
internal sealed class CallGate(NativeProgram program, bool hasLoader)
{
    private bool awaitsLoader = hasLoader;

    public void Admit(string command)
    {
        RequireContext(command);

        // What OpenGL 1.1 has may be called without the loader.
        if (awaitsLoader && NativeNames.Functions[command].Since is not { Major: 1, Minor: 1 })
        {
            awaitsLoader = false;
            program.Session.Supervisor.Hosting.Warn(program.Session.Engine.Location, "not-portable",
                $"{command} is still a null pointer with the real glad or GLEW, so the program would crash here. Call "
                + "gladLoadGL, gladLoadGLLoader or glewInit once the window has been made.");
        }
    }

    public void StartLoader(string routine)
    {
        RequireContext(routine);
        awaitsLoader = false;
    }

    private void RequireContext(string function)
    {
        if (program.LacksContext)
        {
            throw new ProblemException("no-context",
                $"{function} was called before there is a current context, so a real driver would ignore it or crash. "
                + "Call glfwMakeContextCurrent(window) first; a global object's constructor runs too early.");
        }
    }
}
