using GlRepl.Scripting.Running;

namespace GlRepl.Native.Running;

/// <summary>Words for the ways in which a C program fails.</summary>
internal static class CrashReport
{
    private const string Id = "crash";
    private const int IllegalInstruction = 4, Trap = 5, Abort = 6, Arithmetic = 8, Segmentation = 11;
    private const nuint NullArea = 64 << 10;

    public static ProblemException BadPointer(string? function) => new(Id,
        $"{function} would crash with SIGSEGV: a pointer that it was given, or a vertex array's, leads to no memory. "
        + "It may be unset or freed, or a count may be too large.");

    /// <param name="lastCall">The line of the last GL call, or of the assertion.</param>
    /// <param name="crash">The line of the crash itself, if that is known.</param>
    public static ProblemException Of(ProgramEnding ending, NativeRuntime runtime, int lastCall, SourceLocation? crash)
    {
        string at = crash is var (file, line) ? $" at {file}({line})" : "";
        string after = runtime.LastCall is not { } name ? " It had made no GL call."
            : lastCall == 0 ? $" Its last GL call was {name}."
            : $" Its last GL call was this {name}.";
        return ending switch
        {
            ProgramEnding.Asserted => new(Id, $"The program aborted (SIGABRT), as assert({runtime.Text}) failed."),
            ProgramEnding.Overflowed => new("stack-overflow", $"The program ran out of stack (SIGSEGV){at}. Does a "
                + $"function call itself without end, or have an array of many megabytes?{after}"),
            ProgramEnding.Threw => new(Id, "The program aborted (SIGABRT), as nothing caught a C++ exception"
                + $"{(runtime.Text is "" ? "" : $" that says \"{runtime.Text}\"")}.{after}"),
            _ => new(Id, $"The program crashed with {NameOf(runtime.State.Code)}{at}: {Cause(runtime.State)}.{after}"),
        };
    }

    // SIGBUS alone has another number on each system.
    private static string NameOf(int signal) => signal switch
    {
        Segmentation => "SIGSEGV",
        Arithmetic => "SIGFPE",
        IllegalInstruction => "SIGILL",
        Trap => "SIGTRAP",
        Abort => "SIGABRT",
        _ => "SIGBUS",
    };

    private static string Cause(in RuntimeState state) => state.Code switch
    {
        Arithmetic => "it divided an integer by zero",
        IllegalInstruction or Trap => "it reached a trap, such as the end of a function that should return a value",
        Abort => "it called abort, or the C library did on finding its memory damaged",
        _ when state.Address < NullArea => "it followed a pointer that is null or was never set",
        _ => $"it used the address 0x{state.Address:X}, which is not its to use",
    };
}
