namespace GlRepl.OpenGL.Core;

/// <summary>
/// The variables of one kind of object. The same rows serve the Get commands, Enable, the setters that take a
/// parameter name, and PushAttrib. Each topic adds its own rows; <see cref="Where"/> and its like refine the last one.
/// </summary>
internal sealed class StateTable<T>
{
    private readonly Dictionary<int, StateVariable<T>> byName = [];
    private readonly List<StateVariable<T>> variables = [];
    private int groups;

    public IReadOnlyList<StateVariable<T>> Variables => variables;

    /// <summary>Variables that have a value for each draw buffer or binding point.</summary>
    public List<IndexedVariable<T>> IndexedVariables { get; } = [];

    public EnumGroup Names => field ??= new EnumGroup(NamesWhere(variable => !variable.IsUnlisted));

    public StateVariable<T> this[int name] => byName[name];

    public StateVariable<T>? Find(int name) => byName.GetValueOrDefault(name);

    public int[] NamesWhere(Predicate<StateVariable<T>> condition) =>
        [.. variables.FindAll(condition).ConvertAll(variable => variable.Name)];

    /// <summary>Puts the rows that follow in these attribute groups.</summary>
    public StateTable<T> SavedBy(int bits)
    {
        groups = bits;
        return this;
    }

    public StateTable<T> Include(Action<StateTable<T>> topic)
    {
        topic(SavedBy(0));
        return this;
    }

    public StateTable<T> Capability(int name, Field<T, bool> field) =>
        Add(new(name, ValueKind.Boolean, 1, field) { IsCapability = true, Groups = GL_ENABLE_BIT });

    public StateTable<T> Flag(int name, Field<T, bool> field) => Add(new(name, ValueKind.Boolean, 1, field));

    public StateTable<T> Enum(int name, Field<T, int> field, EnumGroup accepts) =>
        Add(new(name, ValueKind.Enum, 1, field) { Accepts = accepts });

    public StateTable<T> Integer(int name, Field<T, int> field) => Add(new(name, ValueKind.Integer, 1, field));

    public StateTable<T> Real(int name, Field<T, float> field, ValueKind kind = ValueKind.Real) =>
        Add(new(name, kind, 1, field));

    public StateTable<T> Vector(int name, Field<T, Vector4> field, int count = 4, ValueKind kind = ValueKind.Real) =>
        Add(new(name, kind, count, field));

    public StateTable<T> Color(int name, Field<T, Vector4> field) => Vector(name, field, 4, ValueKind.Normalized);

    public StateTable<T> Rectangle(int name, Field<T, (int X, int Y, int Width, int Height)> field) =>
        Custom(name, ValueKind.Integer, 4,
        (owner, values) => values.Put(field(owner).X, field(owner).Y, field(owner).Width, field(owner).Height),
        (owner, values) => field(owner) = ((int)values[0], (int)values[1], (int)values[2], (int)values[3]));

    public StateTable<T> Derived(int name, ValueKind kind, Func<T, double> compute) => Add(new(name, kind, 1, compute));

    public StateTable<T> Custom(
        int name, ValueKind kind, int count, ValueReader<T> read, ValueWriter<T>? write = null) =>
        Add(new(name, kind, count, read, write));

    public StateTable<T> Constant(int name, ValueKind kind, params double[] values) =>
        Custom(name, kind, values.Length, (_, results) => values.CopyTo(results));

    public StateTable<T> Constant(int name, int value) => Constant(name, ValueKind.Integer, value);

    /// <summary>A row for GetIntegeri_v and its like. It is apart from any plain row of the same name.</summary>
    public StateTable<T> Indexed(int name, int indices, int count, IndexedReader<T> read)
    {
        IndexedVariables.Add(new(name, indices, count, read, null));
        return this;
    }

    /// <summary>A row for Enablei, Disablei and IsEnabledi too.</summary>
    public StateTable<T> IndexedCapability(int name, int indices, Func<T, int, bool> read, Action<T, int, bool> write)
    {
        IndexedVariables.Add(
            new(name, indices, 1, (owner, index, values) => values[0] = read(owner, index) ? 1 : 0, write));
        return this;
    }

    public StateTable<T> Where(Func<double, bool> rule, string words)
    {
        variables[^1].Rule = (rule, words);
        return this;
    }

    public StateTable<T> NotNegative() => Where(value => value >= 0, "0 or more");

    public StateTable<T> Clamped()
    {
        variables[^1].IsClamped = true;
        return this;
    }

    public StateTable<T> Unlisted()
    {
        variables[^1].IsUnlisted = true;
        return this;
    }

    private StateTable<T> Add(StateVariable<T> variable)
    {
        variable.Groups |= groups;
        variables.Add(variable);
        byName.Add(variable.Name, variable);
        return this;
    }
}

/// <summary>Values that are more than one field.</summary>
internal static class StateValues
{
    public static void Put(this Span<double> values, params ReadOnlySpan<double> parts) => parts.CopyTo(values);

    public static void Put(this Span<double> values, in Matrix4x4 matrix)
    {
        for (int i = 0; i < 16; i++)
        {
            values[i] = matrix[i / 4, i % 4];
        }
    }

    [MethodImpl(Jit.Inline)]
    public static Vector4 ToVector(this ReadOnlySpan<double> values) =>
        new((float)values[0], (float)values[1], (float)values[2], (float)values[3]);

    public static Vector4 Saturated(this Vector4 color) =>
        Vector4.Min(Vector4.MaxNumber(color, Vector4.Zero), Vector4.One);

    public static float Saturated(this float value) => Math.Min(float.MaxNumber(value, 0), 1);

    public static double Saturated(this double value) => Math.Min(double.MaxNumber(value, 0), 1);
}
