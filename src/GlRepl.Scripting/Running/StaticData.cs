using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Loader;

namespace GlRepl.Scripting.Running;

/// <summary>
/// Empties the static variables of a session that has ended. Unloading its code would do so too, but code that can be
/// unloaded gets no tiered compilation, and one use of <c>dynamic</c> keeps it loaded anyway.
/// </summary>
internal static class StaticData
{
    private const BindingFlags Own = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly ConcurrentQueue<Type> Holders = [];

    /// <summary>Types report themselves, because touching one that was never used would run its initialisers.</summary>
    public static void Add(Type holder) => Holders.Enqueue(holder);

    /// <param name="only">If it is given, the types that others have loaded are left for later.</param>
    public static void Release(AssemblyLoadContext? only = null)
    {
        HashSet<Type> done = [];
        for (int left = Holders.Count; (only is null || left > 0) && Holders.TryDequeue(out Type? holder); left--)
        {
            if (only is not null && AssemblyLoadContext.GetLoadContext(holder.Assembly) != only)
            {
                Holders.Enqueue(holder);
                continue;
            }

            if (!done.Add(holder))
            {
                continue;
            }

            // Reflection refuses to set a readonly field.
            var clear = new DynamicMethod("Clear", null, null, typeof(StaticData).Module, skipVisibility: true);
            ILGenerator code = clear.GetILGenerator();
            foreach (FieldInfo field in holder.GetFields(Own).Where(MayHoldObjects))
            {
                code.Emit(OpCodes.Ldsflda, field);
                code.Emit(OpCodes.Initobj, field.FieldType);
            }

            code.Emit(OpCodes.Ret);
            try
            {
                clear.CreateDelegate<Action>()();
            }
            catch (TypeInitializationException)
            {
                // The script was told when it used the type.
            }
        }
    }

    private static bool MayHoldObjects(FieldInfo field) =>
        field is { IsLiteral: false, FieldType: { IsPrimitive: false, IsPointer: false, IsFunctionPointer: false } };
}
