namespace GlRepl.Native.Binding;

/// <summary>The objects that a program holds as handles, and its functions that C# holds as delegates.</summary>
internal sealed class SharedObjects(NativeProgram program)
{
    // A handle is no address, so a program that follows one crashes at once.
    private const long FirstHandle = 0x100;

    private readonly List<object> objects = [];
    private readonly Dictionary<object, long> handles = new(ReferenceEqualityComparer.Instance);

    // The same function gives the same delegate, as a timer that is set twice is told by that.
    private readonly Dictionary<(long Function, Type Type), Delegate> callbacks = [];

    public long WordOf(object value)
    {
        if (value is Delegate callback)
        {
            return (callback.Target as NativeCallback)?.Function ?? 0;
        }

        if (handles.TryAdd(value, FirstHandle + objects.Count))
        {
            objects.Add(value);
        }

        return handles[value];
    }

    public object Find(long word, Type type)
    {
        if (Crossing.IsCallback(type))
        {
            return callbacks.TryGetValue((word, type), out Delegate? known) ? known
                : callbacks[(word, type)] = new NativeCallback(program, (nint)word).As(type);
        }

        long index = word - FirstHandle;
        return index >= 0 && index < objects.Count && type.IsInstanceOfType(objects[(int)index]) ? objects[(int)index]
            : throw new ArgumentException(
                $"{program.LastCall} was given 0x{word:X}, which is no {type.Name}. Has the variable been set?");
    }
}
