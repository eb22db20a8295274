namespace GlRepl.Models;

/// <summary>
/// While it lasts, a context of an older version does not warn of later commands: they are ours, and not the script's.
/// </summary>
internal readonly ref struct LatestCommands
{
    private const string Warning = "not-portable";

    private readonly GlContext? silenced;

    public LatestCommands(GlContext gl)
    {
        silenced = gl.Version.Major < 3 && gl.IsWarningEnabled(Warning) ? gl : null;
        silenced?.DisableWarning(Warning);
    }

    public void Dispose() => silenced?.EnableWarning(Warning);
}
