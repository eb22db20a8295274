namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// A call as it was made. GLU's and GLUT's routines are single calls; Vertex3fv is kept as the Vertex3f that it
/// amounts to.
/// </summary>
/// <param name="Command">Its name has no prefix if it is GL's.</param>
/// <param name="Arguments">
/// A number or bool in the parameter's own type; for data that was read, a <see cref="GlPointer"/>,
/// <see cref="Numbers"/> or <see cref="PointerList"/> with a private copy, or with a buffer offset; otherwise a
/// <see cref="KeptPointer"/>, an <see cref="OutputPointer"/>, or null where a pointer was returned.
/// </param>
/// <param name="Location">What the context's locator said.</param>
/// <param name="Edits">
/// What the call read through kept pointers or a mapping, as far as that differs from earlier edits.
/// </param>
/// <param name="Host">Set, and <paramref name="Command"/> meaningless, for something that is not a GL command.</param>
internal sealed record RecordedCall(CommandId Command, object?[] Arguments, SourceLocation Location, DataEdit[] Edits,
    HostCall? Host = null)
{
    private static readonly Dictionary<string, CommandInfo> Declarations =
        CommandTable.All.ToDictionary(info => info.Name);

    /// <summary>Whether the host made it, to keep the context in step with its window.</summary>
    public bool IsHosts { get; init; }

    /// <summary>Whether it is a routine of GLU or GLUT.</summary>
    public bool IsRoutine =>
        Host is null && Declaration is null && Command is not (CommandId.Fail or CommandId.DrawCaptured);

    public string Name => Host?.Name ?? Command.ToString();

    /// <summary>Null for what scripts cannot call as a GL command.</summary>
    public CommandInfo? Declaration => Declarations.GetValueOrDefault(Name);

    /// <summary>Whether it is a variant of a command: Color3f is "Color", and ColorMask is not.</summary>
    public bool Is(string stem) => Name is var name && name.StartsWith(stem, StringComparison.Ordinal)
        && (name.Length == stem.Length || !char.IsAsciiLetterUpper(name[stem.Length]));

    /// <summary>Whether it only asked. Results that went into a pixel buffer changed that.</summary>
    public bool ChangesNothing =>
        Follows(Rule.ChangesNothing) && Arguments is not [.., OutputPointer { HasData: false }];

    public bool Follows(Rule rule) => Declaration?.Rules.HasFlag(rule) == true;
}

/// <summary>A change to the context by other means than a GL command, such as SwapBuffers.</summary>
internal sealed record HostCall(string Name, object?[] Arguments, Action<GlState> Apply)
{
    public const string SetScale = "SetScale", Label = "Label";
}

/// <summary>
/// A <see cref="GlPointer"/> or <see cref="Numbers"/> that GL holds on to. It is the user's own array, whose contents
/// move on.
/// </summary>
internal sealed record KeptPointer(object Value)
{
    public GlPointer Pointer => Value is Numbers numbers ? numbers.Pointer : (GlPointer)Value;
}

/// <summary>Room that GL wrote results to. The type is that of a <see cref="Numbers"/> parameter.</summary>
internal sealed record OutputPointer(long Length, bool HasData, NumberType Element, NumberType? Type)
{
    /// <summary>Without data, the place in the bound pixel buffer.</summary>
    public long Offset { get; init; }

    public object NewRoom()
    {
        GlPointer room = HasData ? new GlPointer(new byte[Math.Max(0, Length)], 0, Length, PointerKind.Bounded, Element)
            : (GlPointer)Offset;
        return Type is { } type ? new Numbers(room, type) : room;
    }
}

/// <summary>
/// Bytes of a client array, or of a mapped buffer if there is no <paramref name="Source"/>, as a call found them. The
/// first edit of an array holds all of it.
/// </summary>
internal sealed record DataEdit(Array? Source, uint Buffer, long Offset, byte[] Bytes)
{
    /// <summary>In place of a source, where an array starts in native memory. Its edits hold what was read.</summary>
    public long? Address { get; init; }
}
