namespace GlRepl.Tests.Support;

/// <summary>A base for tests that each need a fresh <see cref="Sandbox"/>.</summary>
public abstract class SandboxTests : IDisposable
{
    private protected Sandbox Box { get; } = new();

    public void Dispose()
    {
        Box.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>What piped lines print, which must be all they do.</summary>
    protected string Values(string lines)
    {
        RunResult result = Box.Pipe(lines);
        Assert.Equal("", result.Error);
        Assert.Equal(0, result.ExitCode);
        return result.Out;
    }
}
