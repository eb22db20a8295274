using System.Text;
using GlRepl.Scripting.Running;

namespace GlRepl.Controls;

/// <summary>Until it is disposed, scripts print nothing. The prompt's editor goes on printing.</summary>
internal sealed class MutedConsole : IDisposable
{
    private readonly TextWriter output = Console.Out, error = Console.Error;

    public MutedConsole()
    {
        Console.SetOut(new Muted(output));
        Console.SetError(new Muted(error));
    }

    public void Dispose()
    {
        Console.SetOut(output);
        Console.SetError(error);
    }

    private sealed class Muted(TextWriter heard) : TextWriter
    {
        public override Encoding Encoding => heard.Encoding;

        // That context follows a script to the pool after an await.
        private TextWriter Target => SynchronizationContext.Current is Interruptible ? Null : heard;

        public override void Write(char value) => Target.Write(value);

        public override void Write(char[] buffer, int index, int count) => Target.Write(buffer, index, count);

        public override void Write(string? value) => Target.Write(value);

        public override void Flush() => heard.Flush();
    }
}
