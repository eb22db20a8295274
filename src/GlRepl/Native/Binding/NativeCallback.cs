using System.Reflection;
using System.Runtime.CompilerServices;

namespace GlRepl.Native.Binding;

/// <summary>The arguments of a C function, sorted as the processor passes them.</summary>
internal struct Registers
{
    public Bank Integers, Reals;
    private int integerCount, realCount;

    public Registers With<T>(T value)
    {
        if (typeof(T) == typeof(float))
        {
            Reals[realCount++] = Unsafe.As<T, uint>(ref value);
        }
        else if (typeof(T) == typeof(double))
        {
            Reals[realCount++] = Crossing.ToC(value);
        }
        else
        {
            Integers[integerCount++] = Crossing.ToC(value);
        }

        return this;
    }

    [InlineArray(NativeCallback.MaxParameters)]
    internal struct Bank
    {
        private long first;
    }
}

/// <summary>A function of the program's, as the target of a delegate.</summary>
internal sealed class NativeCallback(NativeProgram program, nint function)
{
    public const int MaxParameters = 6;

    public nint Function => function;

    public Delegate As(Type type)
    {
        Type[] types = [.. Crossing.ParametersOf(type).Select(parameter => parameter.ParameterType)];
        MethodInfo call = GetType().GetMethods()
            .Single(method => method.Name == nameof(Call) && method.GetParameters().Length == types.Length);
        return (types.Length == 0 ? call : call.MakeGenericMethod(types)).CreateDelegate(type, this);
    }

    public void Call() => program.Call(function, default);

    public void Call<TA>(TA a) => program.Call(function, new Registers().With(a));

    public void Call<TA, TB>(TA a, TB b) => program.Call(function, new Registers().With(a).With(b));

    public void Call<TA, TB, TC>(TA a, TB b, TC c) => program.Call(function, new Registers().With(a).With(b).With(c));

    public void Call<TA, TB, TC, TD>(TA a, TB b, TC c, TD d) =>
        program.Call(function, new Registers().With(a).With(b).With(c).With(d));

    public void Call<TA, TB, TC, TD, TE>(TA a, TB b, TC c, TD d, TE e) =>
        program.Call(function, new Registers().With(a).With(b).With(c).With(d).With(e));

    public void Call<TA, TB, TC, TD, TE, TF>(TA a, TB b, TC c, TD d, TE e, TF f) =>
        program.Call(function, new Registers().With(a).With(b).With(c).With(d).With(e).With(f));
}
