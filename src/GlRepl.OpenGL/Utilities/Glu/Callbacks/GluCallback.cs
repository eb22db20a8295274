using System.Reflection;

namespace GlRepl.OpenGL.Utilities;

/// <summary>
/// A function of the user's. C casts any function to one pointer type; here it is any delegate, and each value is
/// converted to the type of its parameter.
/// </summary>
internal sealed class GluCallback
{
    private readonly Delegate target;
    private readonly string name;
    private readonly MethodInfo invoke;
    private readonly Type[] types;

    /// <summary>The place of an out parameter, which stands for the result as in C; or -1.</summary>
    private readonly int output;

    public GluCallback(Delegate target, string name)
    {
        (this.target, this.name) = (target, name);
        invoke = target.GetType().GetMethod(nameof(Action.Invoke))!;
        types = Array.ConvertAll(invoke.GetParameters(), parameter => parameter.ParameterType);
        output = Array.FindIndex(types, type => type.IsByRef);
    }

    public int InputCount => output < 0 ? types.Length : types.Length - 1;

    public bool HasResult => output >= 0 || invoke.ReturnType != typeof(void);

    /// <param name="values">Any beyond <see cref="InputCount"/> are left out.</param>
    public object?[] Arguments(ReadOnlySpan<object?> values)
    {
        object?[] arguments = new object?[types.Length];
        for (int i = 0, next = 0; i < arguments.Length; i++)
        {
            arguments[i] = i == output ? null : Fit(values[next++], types[i]);
        }
        return arguments;
    }

    public object? Call(ReadOnlySpan<object?> values)
    {
        object?[] arguments = Arguments(values);
        object? result = invoke.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        return output < 0 ? result : arguments[output];
    }

    private object? Fit(object? value, Type type) => value switch
    {
        _ when value is null || type.IsInstanceOfType(value) => value,
        int number when type == typeof(GlEnum) => (GlEnum)number,
        int number when type == typeof(uint) => (uint)number,
        bool flag when type == typeof(GlBoolean) => (GlBoolean)flag,
        bool flag when type == typeof(int) => flag ? 1 : 0,
        bool flag when type == typeof(byte) => Convert.ToByte(flag),
        object?[] items when type.IsSZArray => FitEach(items, type.GetElementType()!),
        Array array and not object[] when type == typeof(GlPointer) => (GlPointer)array,
        Vector3 point when type == typeof(GlPointer) => (GlPointer)point,
        double[] and [var x, var y, var z] when type == typeof(Vector3) => new Vector3((float)x, (float)y, (float)z),
        float[] { Length: 2 } values when type == typeof(Vector2) => new Vector2(values),
        float[] { Length: 3 } values when type == typeof(Vector3) => new Vector3(values),
        float[] { Length: 4 } values when type == typeof(Vector4) => new Vector4(values),
        _ => throw GlError.Operation($"has a {value.GetType().Name} for the {name} callback, which takes {type.Name}. "
            + $"Give the callback's parameter the type of the data, as in (double[] v) => glVertex3dv(v)."),
    };

    private Array FitEach(object?[] items, Type element)
    {
        var fitted = Array.CreateInstance(element, items.Length);
        for (int i = 0; i < items.Length; i++)
        {
            fitted.SetValue(Fit(items[i], element), i);
        }
        return fitted;
    }
}
