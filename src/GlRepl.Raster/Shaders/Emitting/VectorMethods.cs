using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using GlRepl.Glsl;
using FusedSet = System.Runtime.Intrinsics.X86.Fma;

namespace GlRepl.Raster;

/// <summary>
/// The intrinsics that emitted code calls, for vectors of this machine's width. They are called directly, since the JIT
/// inlines only so much into one method, and inlining is slow.
/// </summary>
internal static class VectorMethods
{
    private static readonly ConcurrentDictionary<string, MethodInfo> Found = new(StringComparer.Ordinal);

    private static readonly Type Statics = Lanes.Count switch
    {
        4 => typeof(Vector128),
        8 => typeof(Vector256),
        _ => typeof(Vector512),
    };

    public static Type FloatVector { get; } = VectorOf<float>();

    public static Type IntVector { get; } = VectorOf<int>();

    public static Type UintVector { get; } = VectorOf<uint>();

    public static bool ReadsPlainTextures => Avx2.IsSupported && Lanes.Count == 8;

    /// <summary>C - A * B, rounded once.</summary>
    public static MethodInfo? MultiplySubtract => !FusedSet.IsSupported || !FitsRegisters ? null
        : Lanes.Count == 16 ? Find(typeof(Avx512F), "FusedMultiplyAddNegated", FloatVector, FloatVector, FloatVector)
        : Find(typeof(FusedSet), "MultiplyAddNegated", FloatVector, FloatVector, FloatVector);

    /// <summary>
    /// Takes the value for a clear mask, that for a set one, and the mask. AVX-512 selects as fast without.
    /// </summary>
    public static MethodInfo? Blend => Avx.IsSupported && Lanes.Count < 16 && !Avx512F.IsSupported
        ? Find(Lanes.Count == 8 ? typeof(Avx) : typeof(Sse41), "BlendVariable", FloatVector, FloatVector, FloatVector)
        : null;

    /// <summary>Shifts each lane by its own count.</summary>
    public static MethodInfo? VariableShift(Op op) => !Avx2.IsSupported || !FitsRegisters ? null : Find(
        Lanes.Count == 16 ? typeof(Avx512F) : typeof(Avx2),
        op == Op.ShiftLeft ? "ShiftLeftLogicalVariable"
        : op == Op.ShiftRight ? "ShiftRightArithmeticVariable" : "ShiftRightLogicalVariable",
        IntVector, UintVector);

    /// <summary>An operator or a property of a vector type, or an instruction of a set.</summary>
    public static MethodInfo Member(Type owner, string name, params Type[] parameters) => Find(owner, name, parameters);

    /// <summary>A method of the static class, which may be generic in the element.</summary>
    public static MethodInfo Static(string name, params Type[] parameters) => Find(Statics, name, parameters);

    /// <summary>From the <see cref="Vector{T}"/> with the same elements.</summary>
    public static MethodInfo FromPortable(Type vector) => BitCast(PortableOf(vector), vector);

    public static MethodInfo ToPortable(Type vector) => BitCast(vector, PortableOf(vector));

    /// <summary>False only where the tests stand 16 lanes in for the processor's own.</summary>
    private static bool FitsRegisters => Lanes.Count < 16 || Avx512F.IsSupported;

    private static Type PortableOf(Type vector) => vector == FloatVector ? typeof(Floats) : typeof(Ints);

    private static MethodInfo BitCast(Type from, Type to) =>
        typeof(Unsafe).GetMethod(nameof(Unsafe.BitCast))!.MakeGenericMethod(from, to);

    private static Type VectorOf<T>() => Lanes.Count switch
    {
        4 => typeof(Vector128<T>),
        8 => typeof(Vector256<T>),
        _ => typeof(Vector512<T>),
    };

    private static MethodInfo Find(Type owner, string name, params Type[] parameters)
    {
        Type first = parameters.Length > 0 ? parameters[0] : owner;
        Type element = first.IsGenericType ? first.GenericTypeArguments[0] : first;
        string key = name + element.Name;
        if (!Found.TryGetValue(key, out MethodInfo? method))
        {
            Found[key] = method = Search(owner, name, parameters, element);
        }
        return method;
    }

    private static MethodInfo Search(Type owner, string name, Type[] parameters, Type element)
    {
        const BindingFlags Flags = BindingFlags.Public | BindingFlags.Static;
        if (owner.GetMethod(name, 0, Flags | BindingFlags.ExactBinding, parameters) is { } exact)
        {
            return exact;
        }
        foreach (MemberInfo member in owner.GetMember(name, MemberTypes.Method, Flags))
        {
            if (member is MethodInfo { IsGenericMethodDefinition: true } generic
                && generic.GetGenericArguments().Length == 1
                && generic.GetParameters().Length == parameters.Length)
            {
                MethodInfo method = generic.MakeGenericMethod(element);
                if (method.GetParameters()[0].ParameterType == parameters[0])
                {
                    return method;
                }
            }
        }
        throw new MissingMethodException(owner.Name, name);
    }
}
