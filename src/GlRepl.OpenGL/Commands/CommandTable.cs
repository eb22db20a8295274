namespace GlRepl.OpenGL;

internal enum ListMode
{
    Recorded,

    /// <summary>Recorded with a copy of the array data that it reads.</summary>
    RecordedWithData,

    RunsAtOnce,
}

internal sealed record ParameterInfo(string Name, string CType, EnumGroup? Accepts, bool NonNegative, bool IsKept);

/// <summary>A command as it is declared. The name has no prefix; the alias is an extension's suffix.</summary>
internal sealed record CommandInfo(string Name, string Summary, Rule Rules, string? Alias, ParameterInfo[] Parameters)
{
    public bool AllowedInBegin => Rules.HasFlag(Rule.InBegin);

    public ListMode ListMode => Rules.HasFlag(Rule.NotRecorded) ? ListMode.RunsAtOnce
        : Rules.HasFlag(Rule.Expanded) ? ListMode.RecordedWithData : ListMode.Recorded;
}

internal static partial class CommandTable
{
    /// <summary>By name.</summary>
    public static IReadOnlyList<CommandInfo> All { get; } = Build();
}
