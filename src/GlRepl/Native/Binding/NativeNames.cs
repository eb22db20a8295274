using System.Reflection;
using System.Runtime.CompilerServices;
using GlRepl.Globals;
using GlRepl.Native.Glfw;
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
        typeof(NativeGlu), typeof(NativeGlut), typeof(LoaderFunctions), typeof(DebugOutput), typeof(GlfwFunctions),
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
        MemberInfo[] overloads = Holders.Select(holder => holder.GetMember(name)).First(found => found.Length > 0);
        int most = overloads.Cast<MethodInfo>().Max(method => method.GetParameters().Length);
        return overloads.Cast<MethodInfo>().Where(method => method.GetParameters().Length == most)
            .OrderByDescending(method => method.GetCustomAttribute<OverloadResolutionPriorityAttribute>()?.Priority)
            .Select(CRoutine.Of).FirstOrDefault(routine => routine is not null);
    }
}
