namespace GlRepl.CommandLine;

internal static class ExitCode
{
    public const int Success = 0;
    public const int ScriptFailed = 1;
    public const int BadUsageOrFile = 2;
}
