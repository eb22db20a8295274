namespace GlRepl.Scripting.Running;

/// <summary>Ends a script with a problem that has an id of its own, and a message that is fit to show.</summary>
internal sealed class ProblemException(string id, string message) : Exception(message)
{
    public string Id => id;
}
