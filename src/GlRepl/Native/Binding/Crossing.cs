using System.Reflection;
using System.Runtime.InteropServices;

namespace GlRepl.Native.Binding;

/// <summary>
/// How values cross between C and C#, each as one word. A real is the bits of a double, an object is a handle, and a
/// delegate is a function pointer.
/// </summary>
internal static unsafe class Crossing
{
    private static readonly Dictionary<Type, Row> Rows = new()
    {
        [typeof(int)] = Integer("int", (long word) => (int)word, (int value) => (long)value),
        [typeof(uint)] = Integer("unsigned int", (long word) => (uint)word, (uint value) => (long)value),
        [typeof(long)] = Integer("int64_t", (long word) => word, (long value) => value),
        [typeof(ulong)] = Integer("uint64_t", (long word) => (ulong)word, (ulong value) => (long)value),
        [typeof(byte)] = Integer("unsigned char", (long word) => (byte)word, (byte value) => (long)value),
        [typeof(bool)] = Integer("int", (long word) => word != 0, (bool value) => value ? 1L : 0),
        [typeof(GlBoolean)] = Integer("int", (long word) => (GlBoolean)word, (GlBoolean value) => value ? 1L : 0),
        [typeof(GlEnum)] = Integer("GLenum", (long word) => (GlEnum)word, (GlEnum value) => (long)(int)value),
        [typeof(GlInteger)] = Integer("int", (long word) => (GlInteger)word, (GlInteger value) => (long)value.ToInt()),
        [typeof(double)] = new(new("double", Passing.Real),
            BitConverter.Int64BitsToDouble, BitConverter.DoubleToInt64Bits),
        [typeof(float)] = new(new("float", Passing.Real),
            (long word) => (float)BitConverter.Int64BitsToDouble(word),
            (float value) => BitConverter.DoubleToInt64Bits(value)),
        [typeof(nint)] = new(new("void *", Passing.Address), (long word) => (nint)word, (nint value) => (long)value),
        [typeof(string)] = new(new("const char *", Passing.Address),
            (long word) => Marshal.PtrToStringUTF8((nint)word), (string? text) => (long)GlNative.Intern(text)),
        [typeof(GlPointer)] = new(new("const void *", Passing.Data), (long word) => GlNative.At((nint)word), null),
    };

    /// <returns>Null for a type that cannot cross.</returns>
    public static CValue? ValueOf(Type type) => type switch
    {
        _ when type == typeof(void) => CValue.Void,
        _ when Rows.TryGetValue(type, out Row? row) => row.Value,
        { IsByRef: true } or { IsPointer: true } => PointerTo(type.GetElementType()!),
        _ when IsCallback(type) => SignatureOf(type, "") is not { } signature ? null
            : new(IsNamed(type) ? type.Name : $"__typeof__({signature})", Passing.Address),
        { IsClass: true, IsSealed: true, IsArray: false } => new($"{type.Name} *", Passing.Address),
        _ => null,
    };

    public static CValue? ValueOf(ParameterInfo parameter) =>
        parameter.GetCustomAttribute<CTypeAttribute>() is { } given && ValueOf(parameter.ParameterType) is { } value
            ? value with { Type = given.Spelling }
            : ValueOf(parameter.ParameterType);

    /// <summary>The typedefs that C needs before it can spell this type, in order.</summary>
    public static IEnumerable<string> DefinitionsOf(Type type)
    {
        static string Field(FieldInfo field) => $"{ValueOf(field.FieldType)!.Type} {field.Name}; ";
        return type switch
        {
            _ when type == typeof(void) || Rows.ContainsKey(type) => [],
            { HasElementType: true } => DefinitionsOf(type.GetElementType()!),
            _ when IsCallback(type) => ParametersOf(type).SelectMany(one => DefinitionsOf(one.ParameterType))
                .Concat(IsNamed(type) ? [$"typedef {SignatureOf(type, type.Name)};"] : []),
            { IsClass: true } => [$"typedef struct {type.Name} {type.Name};"],
            _ => [$"typedef struct {type.Name} {{ {string.Concat(type.GetFields().Select(Field))}}} {type.Name};"],
        };
    }

    public static ParameterInfo[] ParametersOf(Type callback) => callback.GetMethod("Invoke")!.GetParameters();

    public static T FromC<T>(long word) => RowOf<T>.FromC is { } convert ? convert(word)
        : word == 0 ? default!
        : (T)NativeProgram.Current.Objects.Find(word, typeof(T));

    public static long ToC<T>(T value) => RowOf<T>.ToC is { } convert ? convert(value)
        : value is null ? 0
        : NativeProgram.Current.Objects.WordOf(value);

    /// <summary>Where a result goes. If C wants none, the word that held its null pointer takes it.</summary>
    public static long* CellOf(long* word) => *word == 0 ? word : (long*)*word;

    public static bool IsCallback(Type type) => type.IsSubclassOf(typeof(MulticastDelegate));

    private static bool IsNamed(Type callback) => callback.Namespace != nameof(System);

    private static Row Integer(string type, Delegate fromC, Delegate toC) =>
        new(new(type, Passing.Integer), fromC, toC);

    private static CValue? PointerTo(Type target) =>
        target.IsValueType && target != typeof(bool) ? new($"{ValueOf(target)?.Type ?? target.Name} *", Passing.Address)
        : null;

    private static string? SignatureOf(Type callback, string name)
    {
        string?[] types = [.. ParametersOf(callback).Select(parameter => ValueOf(parameter)?.Type)];
        bool canCross = callback.GetMethod("Invoke")!.ReturnType == typeof(void)
            && types.Length <= NativeCallback.MaxParameters && !types.Contains(null);
        return canCross ? $"void (*{name})({string.Join(", ", types.DefaultIfEmpty("void"))})" : null;
    }

    private sealed record Row(CValue Value, Delegate FromC, Delegate? ToC);

    private static class RowOf<T>
    {
        public static readonly Func<long, T>? FromC = (Func<long, T>?)Rows.GetValueOrDefault(typeof(T))?.FromC;
        public static readonly Func<T, long>? ToC = (Func<T, long>?)Rows.GetValueOrDefault(typeof(T))?.ToC;
    }
}
