namespace GlRepl.Native.Binding;

internal enum Passing
{
    Nothing,
    Integer,
    Real,
    Address,

    /// <summary>The address of an array, whose end the compiler may know.</summary>
    Data,
}

/// <summary>A parameter or a result, as C spells its type.</summary>
internal sealed record CValue(string Type, Passing Passing)
{
    public static CValue Void { get; } = new("void", Passing.Nothing);

    /// <summary>A type that is passed in the same way, and needs no header but GL's types.</summary>
    public string PlainType => Passing is Passing.Address or Passing.Data ? "void *" : Type;
}

/// <summary>A function that C programs can call.</summary>
internal record CFunction(string Name, CValue Result, IReadOnlyList<CValue> Parameters)
{
    /// <summary>The version of GL that has it under this name; null for an extension's, or another library's.</summary>
    public GlVersion? Since { get; init; }

    public string Types => Parameters.Count == 0 ? "void" : string.Join(", ", Parameters.Select(value => value.Type));

    // Names of our own choosing could be macros of the program's.
    public string Arguments => string.Join(", ", Parameters.Select((_, i) => $"glrepl_{i}"));

    public static CFunction Of(GlPrototype command) =>
        new(command.Name, ValueOf(command.Result), [.. command.Parameters.Select(ValueOf)]) { Since = command.Since };

    public IEnumerable<string> Declared(Func<CValue, string> type) =>
        Parameters.Select((value, i) => $"{type(value)} glrepl_{i}");

    private static CValue ValueOf(string type) => type switch
    {
        "void" => CValue.Void,
        "GLfloat" or "GLdouble" => new(type, Passing.Real),
        _ => new(type, type.EndsWith('*') ? Passing.Data : Passing.Integer),
    };
}
