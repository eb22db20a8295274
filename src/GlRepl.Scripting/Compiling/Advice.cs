using System.Diagnostics.CodeAnalysis;

namespace GlRepl.Scripting.Compiling;

/// <summary>What to say in place of the compiler's words.</summary>
/// <param name="Topic">Advice that mends several errors gives them one topic, and is said for the first alone.</param>
internal sealed record Advice(string Text, object? Topic = null)
{
    /// <summary>For an error that follows from another, which has advice of its own.</summary>
    public static Advice None { get; } = new("");

    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator Advice?(string? text) => text is null ? null : new(text);

    /// <summary>Advice that holds for the whole script.</summary>
    public static Advice Once(string text) => new(text, text);
}
