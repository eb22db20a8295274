namespace GlRepl.OpenGL.Core;

internal enum ValueKind
{
    Boolean,
    Enum,
    Integer,
    Real,

    /// <summary>A colour, normal or depth: as an integer, 1 is the greatest one.</summary>
    Normalized,
}

internal delegate ref TField Field<in TOwner, TField>(TOwner owner);

internal delegate void ValueReader<in TOwner>(TOwner owner, Span<double> values);

internal delegate void ValueWriter<in TOwner>(TOwner owner, ReadOnlySpan<double> values);

/// <summary>A row of the state tables of section 6.2.</summary>
internal abstract class StateVariable(int name, ValueKind kind, int count)
{
    /// <summary>The polygon stipple's rows.</summary>
    public const int MaxCount = 32;

    public int Name => name;

    public ValueKind Kind => kind;

    public int Count => count;

    /// <summary>The PushAttrib bits that save it.</summary>
    public int Groups { get; set; }

    /// <summary>Set by Enable and Disable.</summary>
    public bool IsCapability { get; set; }

    /// <summary>Saved by PushAttrib, but read by a command of its own and not by Get.</summary>
    public bool IsUnlisted { get; set; }

    public EnumGroup? Accepts { get; set; }

    /// <summary>A rule for new values, and the words for it.</summary>
    public (Func<double, bool> Holds, string Words)? Rule { get; set; }

    public bool IsClamped { get; set; }

    /// <summary>The values in their natural C# type.</summary>
    public object Box(ReadOnlySpan<double> values)
    {
        double[] all = values[..count].ToArray();
        return (kind, count) switch
        {
            (ValueKind.Boolean, 1) => all[0] != 0,
            (ValueKind.Boolean, _) => Array.ConvertAll(all, value => value != 0),
            (ValueKind.Enum, 1) when Accepts is null && all[0] == 0 => 0, // No list mode, and not GL_POINTS.
            (ValueKind.Enum, 1) => new GlEnum((int)all[0], Accepts),
            (ValueKind.Enum, _) => Array.ConvertAll(all, value => new GlEnum((int)value, Accepts)),
            (ValueKind.Integer, 1) => (int)all[0],
            (ValueKind.Integer, _) => Array.ConvertAll(all, value => (int)value),
            (_, 1) => (float)all[0],
            _ => Array.ConvertAll(all, value => (float)value),
        };
    }

    /// <summary>Takes a command's argument as this variable's values, or throws the error that it deserves.</summary>
    [MethodImpl(Jit.Hot)]
    public void Parse(in Numbers given, Span<double> values)
    {
        if (given.IsSingle && count > 1)
        {
            throw GlError.Enum(
                $"takes one value, but {GlNames.Of(name)} has {count}. Call the form that ends in v, with an array.");
        }
        given.Read(values[..count]);
        if (kind >= ValueKind.Real && given.Type.IsReal() && Rule is null && !IsClamped && Accepts is null)
        {
            return;
        }
        foreach (ref double value in values[..count])
        {
            value = kind switch
            {
                ValueKind.Normalized => Normalization.ToReal(value, given.Type),
                ValueKind.Enum or ValueKind.Integer => (int)Math.Round(value, MidpointRounding.AwayFromZero),
                _ => value,
            };
            if (Accepts?.Contains((int)value) == false)
            {
                throw Accepts.Refusal(GL_INVALID_ENUM, (int)value, GlNames.Of(name));
            }
            if (Rule is { } rule && !rule.Holds(value))
            {
                throw GlError.Value($"needs {GlNames.Of(name)} to be {rule.Words}, not {(float)value}.");
            }
            value = IsClamped ? Math.Clamp(value, 0, 1) : value;
        }
    }
}

/// <summary>
/// A variable of some kind of object. Its place is a <see cref="Field{TOwner, TField}"/>, or a reader and a writer.
/// </summary>
internal sealed class StateVariable<T>(
    int name, ValueKind kind, int count, Delegate place, ValueWriter<T>? writer = null)
    : StateVariable(name, kind, count)
{
    [MethodImpl(Jit.Hot)]
    public void Read(T owner, Span<double> values)
    {
        switch (place)
        {
            case Field<T, bool> flag: values[0] = flag(owner) ? 1 : 0; break;
            case Field<T, int> integer: values[0] = integer(owner); break;
            case Field<T, float> real: values[0] = real(owner); break;
            case Field<T, Vector4> vector: Copy(vector(owner), values[..Count]); break;
            case Func<T, double> compute: values[0] = compute(owner); break;
            default: ((ValueReader<T>)place)(owner, values[..Count]); break;
        }

        static void Copy(Vector4 vector, Span<double> values)
        {
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = vector[i];
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public void Write(T owner, ReadOnlySpan<double> values)
    {
        switch (place)
        {
            case Field<T, bool> flag: flag(owner) = values[0] != 0; break;
            case Field<T, int> integer: integer(owner) = (int)values[0]; break;
            case Field<T, float> real: real(owner) = (float)values[0]; break;
            case Field<T, Vector4> vector:
                for (int i = 0; i < Count; i++)
                {
                    vector(owner)[i] = (float)values[i];
                }
                break;
            default:
                ValueWriter<T> write =
                    writer ?? throw GlError.Enum($"cannot set {GlNames.Of(Name)}, which can only be read.");
                write(owner, values[..Count]);
                break;
        }
    }

    /// <summary>Writes a capability, and returns whether that changed it.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Switch(T owner, double value)
    {
        double old = 0;
        Read(owner, new Span<double>(ref old));
        Write(owner, [value]);
        return old != value;
    }

    /// <summary>The work of a Get command (section 6.1.2).</summary>
    public void Get(T owner, in Numbers results)
    {
        Span<double> values = stackalloc double[MaxCount];
        Read(owner, values);
        if (Kind == ValueKind.Normalized && results.Type is NumberType.Int or NumberType.Long)
        {
            foreach (ref double value in values[..Count])
            {
                value = Normalization.FromReal(value, NumberType.Int);
            }
        }
        results.Write(values[..Count]);
    }

    [MethodImpl(Jit.Hot)]
    public void Set(T owner, in Numbers given)
    {
        Span<double> values = stackalloc double[4];
        Parse(given, values);
        Write(owner, values);
    }
}
