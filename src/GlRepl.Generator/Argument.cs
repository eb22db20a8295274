using Microsoft.CodeAnalysis;

namespace GlRepl.Generator;

internal enum ArgumentKind
{
    Scalar,

    /// <summary>A pointer to values of a known type.</summary>
    Numbers,

    /// <summary>A pointer to void.</summary>
    Data,

    DataList,
    ReturnedData,

    /// <summary>An object that only hidden commands take.</summary>
    Object,
}

/// <summary>A parameter of an entry point, as C declares it.</summary>
internal sealed class Argument(IParameterSymbol parameter, ArgumentKind kind, CType? type, string? name = null)
{
    public string Name { get; } = name ?? parameter.Name;

    /// <summary>GL's names include C# keywords.</summary>
    public string Id => $"@{Name}";

    public ArgumentKind Kind { get; } = kind;

    public CType Type => type ?? throw new InvalidOperationException($"{Name} has no element type.");

    public bool IsPointer => Kind is ArgumentKind.Numbers or ArgumentKind.Data;

    public string? EnumGroup => AttributeValue("Of") as string;

    public bool IsNonNegative => Has("NonNegative");

    public bool IsWritten => Has("Written");

    public bool IsKept => Has("Kept");

    /// <summary>A number, or the name of the method that counts the values to record.</summary>
    public object? Length => AttributeValue("Length");

    public string? Capture => AttributeValue("Captured") as string;

    public string DispatchType => Kind switch
    {
        ArgumentKind.Scalar => Type.Managed,
        ArgumentKind.Numbers => "Numbers",
        ArgumentKind.Data => "GlPointer",
        ArgumentKind.DataList => "PointerList",
        ArgumentKind.ReturnedData => "out GlPointer",
        _ => parameter.Type.ToDisplayString(),
    };

    public string CName => Kind switch
    {
        ArgumentKind.Scalar when Name == "mask" && Type.Name == "GLint" => "GLbitfield",
        ArgumentKind.Scalar => EnumGroup is null ? Type.Name : "GLenum",
        ArgumentKind.Numbers => $"{(IsWritten ? "" : "const ")}{Type.Name} *",
        ArgumentKind.Data => IsWritten ? "void *" : "const void *",
        ArgumentKind.DataList => "const void **",
        _ => "void **",
    };

    public string Passed => Kind == ArgumentKind.ReturnedData ? $"out {Id}" : Id;

    /// <summary>From a GlPointer expression to what dispatch takes.</summary>
    public string FromPointer(string pointer) =>
        Kind == ArgumentKind.Numbers ? $"new Numbers({pointer}, {Type.NumberType})" : pointer;

    private bool Has(string attribute) => Find(attribute) is not null;

    private object? AttributeValue(string attribute) => Find(attribute)?.ConstructorArguments[0].Value;

    private AttributeData? Find(string attribute) =>
        parameter.GetAttributes().FirstOrDefault(found => found.AttributeClass?.Name == $"{attribute}Attribute");
}
