using System.Reflection;
using System.Runtime.CompilerServices;
using GlRepl.Globals;
using GlRepl.Native.Routines;

namespace GlRepl.Native.Binding;

/// <summary>
/// Every function and constant that C programs have. GL's commands come from the library's table, and all else from
/// the public members of a few classes.
/// </summary>
internal static class NativeNames
{
    // Where two have the same name, the first counts.
    private static readonly Type[] Holders =
    [
        typeof(NativeGlu), typeof(NativeGlut), typeof(LoaderFunctions), typeof(DebugOutput),
        .. new[] { Type.GetType("GlRepl.Native.Glfw.GlfwFunctions") }.OfType<Type>(),
        typeof(GlutFunctions), typeof(GlFunctions), typeof(GlConstants),
    ];

    private static readonly Lazy<Dictionary<string, CFunction>> All = new(() => GlNative.Prototypes.Select(CFunction.Of)
        .Concat(RoutineNames.Select(FindRoutine).OfType<CFunction>()).ToDictionary(function => function.Name));

    public static IReadOnlyDictionary<string, CFunction> Functions => All.Value;

    public static IEnumerable<FieldInfo> Constants => Holders.SelectMany(holder => holder.GetFields())
        .Where(constant => constant.IsLiteral && constant.Name.StartsWith("GL", StringComparison.Ordinal));

    /// <summary>Of the methods that should be functions in C, whether or not they can be.</summary>
    public static IEnumerable<string> RoutineNames => Holders
        .SelectMany(holder => holder.GetMember(holder == typeof(GlFunctions) ? "glu*" : "gl*"))
        .Select(method => method.Name).Distinct();

    /// <summary>C's form of a routine is the overload that leaves nothing out.</summary>
    public static CRoutine? FindRoutine(string name)
    {
        MethodInfo[] overloads = [.. Holders.Select(holder => holder.GetMember(name)).FirstOrDefault(found => found is not [], [])
            .Cast<MethodInfo>()];
        return overloads.Select(CRoutine.Of).OfType<CRoutine>().MaxBy(routine => (routine.Parameters.Count,
            routine.Method.GetCustomAttribute<OverloadResolutionPriorityAttribute>()?.Priority ?? 0));
    }
}
