using System.Reflection;
using System.Reflection.Emit;

namespace GlRepl.Native.Binding;

/// <summary>A C# method as a C function. Its stub passes a word for the result, and one for each argument.</summary>
internal sealed record CRoutine(MethodInfo Method, CValue Result, IReadOnlyList<CValue> Parameters)
    : CFunction(Method.Name, Result, Parameters)
{
    /// <summary>The typedefs that its declaration needs.</summary>
    public IEnumerable<string> Definitions => Method.GetParameters().Select(parameter => parameter.ParameterType)
        .Append(Method.ReturnType).SelectMany(Crossing.DefinitionsOf);

    /// <summary>Calls the method, given the address of the words.</summary>
    public Action<nint> Entry => field ??= Emit();

    /// <returns>Null if the method has a type that cannot cross to C.</returns>
    public static CRoutine? Of(MethodInfo method)
    {
        CValue?[] values = [.. method.GetParameters().Prepend(method.ReturnParameter).Select(ValueOf)];
        return method.IsGenericMethod || values.Contains(null) ? null : new CRoutine(method, values[0]!, values[1..]!);
    }

    // GLUT's fonts are pointers in C. GLU and GLUT take text as bytes, which programs give with either sign.
    private static CValue? ValueOf(ParameterInfo parameter) =>
        !parameter.Member.Name.StartsWith("glu", StringComparison.Ordinal) ? Crossing.ValueOf(parameter)
        : parameter.Name == "font" ? new CValue("const void *", Passing.Address)
        : parameter.ParameterType != typeof(string) ? Crossing.ValueOf(parameter)
        : new CValue(parameter.Position < 0 ? "const GLubyte *" : "const void *", Passing.Address);

    private static MethodInfo Converter(string name, Type type) =>
        typeof(Crossing).GetMethod(name)!.MakeGenericMethod(type);

    private Action<nint> Emit()
    {
        var entry = new DynamicMethod(Name, null, [typeof(nint)], typeof(CRoutine).Module, skipVisibility: true);
        ILGenerator code = entry.GetILGenerator();
        bool returns = Result.Passing != Passing.Nothing;
        if (returns)
        {
            code.Emit(OpCodes.Ldarg_0);
        }

        foreach (ParameterInfo parameter in Method.GetParameters())
        {
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(OpCodes.Ldc_I4, (parameter.Position + 1) * sizeof(long));
            code.Emit(OpCodes.Add);
            EmitArgument(code, parameter.ParameterType);
        }

        code.Emit(OpCodes.Call, Method);
        if (returns)
        {
            EmitResult(code, Method.ReturnType);
        }

        code.Emit(OpCodes.Ret);
        return entry.CreateDelegate<Action<nint>>();
    }

    private static void EmitArgument(ILGenerator code, Type type)
    {
        if (type.IsByRef)
        {
            code.Emit(OpCodes.Call, typeof(Crossing).GetMethod(nameof(Crossing.CellOf))!);
        }
        else if (type.IsPointer)
        {
            code.Emit(OpCodes.Ldind_I);
        }
        else
        {
            code.Emit(OpCodes.Ldind_I8);
            code.Emit(OpCodes.Call, Converter(nameof(Crossing.FromC), type));
        }
    }

    private static void EmitResult(ILGenerator code, Type type)
    {
        code.Emit(OpCodes.Call, Converter(nameof(Crossing.ToC), type.IsPointer ? typeof(nint) : type));
        code.Emit(OpCodes.Stind_I8);
    }
}
