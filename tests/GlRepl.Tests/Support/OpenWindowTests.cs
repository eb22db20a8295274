using GlRepl.CommandLine;
using GlRepl.Prompting;
using GlRepl.Prompting.Editors;
using GlRepl.Sessions;
using GlRepl.Sessions.Output;

namespace GlRepl.Tests.Support;

/// <summary>A base for tests of a prompt beside a window that the test drives.</summary>
public abstract class OpenWindowTests : IDisposable
{
    private readonly StringWriter output = new(), error = new();
    private readonly Prompt prompt;

    protected OpenWindowTests(int width = 8, int height = 6)
    {
        var options = new RunOptions { Size = new(width, height) };
        Host = new Host(options, new Terminal(output, error), Window, new UserFolders(null, null));
        Host.OpenWindow();
        prompt = new Prompt(Host, new StreamEditor(TextReader.Null, null));
    }

    private protected FakeDisplay Window { get; } = new() { KeepsPictures = false };

    private protected Host Host { get; }

    protected string Output => Host.Thread.Invoke(output.ToString);

    protected string Errors => Host.Thread.Invoke(error.ToString);

    public void Dispose()
    {
        Host.Dispose();
        output.Dispose();
        error.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static void WaitFor(Func<bool> condition) =>
        Assert.True(SpinWait.SpinUntil(condition, TimeSpan.FromSeconds(60)));

    protected void Submit(params string[] inputs) => Array.ForEach(inputs, prompt.Submit);

    protected string Value(string expression)
    {
        output.GetStringBuilder().Clear();
        Submit(expression);
        return output.ToString().Trim();
    }
}
