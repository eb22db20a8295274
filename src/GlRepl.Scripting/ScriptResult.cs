namespace GlRepl.Scripting;

internal enum Outcome
{
    Succeeded,
    /// <summary>Nothing ran: the text did not compile or was past a limit.</summary>
    Rejected,
    Threw,
    Interrupted,
}

/// <param name="Value">The printed form of the closing expression, if there is one.</param>
internal sealed record ScriptResult(Outcome Outcome, IReadOnlyList<Problem> Problems, string? Value = null)
{
    public bool Succeeded => Outcome == Outcome.Succeeded;
}
