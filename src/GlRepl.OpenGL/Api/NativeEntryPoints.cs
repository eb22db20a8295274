using System.Reflection;
using GlRepl.OpenGL.Hosting;

namespace GlRepl.OpenGL;

/// <summary>Finds the generated C-callable functions, and holds what they share.</summary>
internal static unsafe partial class NativeEntryPoints
{
    public static nint Find(string name)
    {
        if (!name.StartsWith("gl", StringComparison.Ordinal))
        {
            return 0;
        }
        return Method(name)?.MethodHandle.GetFunctionPointer() ?? 0;
    }

    internal static MethodInfo? Method(string name)
    {
        int alias = Aliases.IndexOf($" {name}=", StringComparison.Ordinal), start = alias + name.Length + 2;
        string plain = alias < 0 ? name : Aliases[start..Aliases.IndexOf(' ', start)];
        return typeof(NativeEntryPoints).GetMethod(plain, BindingFlags.Public | BindingFlags.Static);
    }

    private static void Store(nint target, GlPointer value)
    {
        if (target != 0)
        {
            *(nint*)target = value.Address;
        }
    }

    /// <summary>
    /// An exception must not unwind into native frames. One that gets here came from a listener, an interruption or a
    /// bad address, or is our fault.
    /// </summary>
    private static void Contain(CommandId command, Exception exception)
    {
        if (GlNative.Failed is { } failed)
        {
            failed(exception);
            return;
        }
        GlContext.CurrentState?.Errors.Set(GL_INVALID_OPERATION);
        Console.Error.WriteLine($"GlRepl.OpenGL: gl{command} failed: {exception}");
    }
}
