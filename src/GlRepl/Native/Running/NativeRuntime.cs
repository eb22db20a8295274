using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using GlRepl.Native.Binding;
using GlRepl.Scripting.Running;

namespace GlRepl.Native.Running;

/// <summary>
/// A loaded program's runtime.c. No exception may cross C's frames, so one that arises below them waits here while the
/// runtime jumps over them.
/// </summary>
internal sealed unsafe class NativeRuntime
{
    private readonly nint library;
    private readonly RuntimeState* state;
    private readonly RuntimeCall* call;
    private readonly delegate* unmanaged<nint, void*, void*, void> run;
    private readonly delegate* unmanaged<void> flush;
    private ExceptionDispatchInfo? waiting;

    /// <summary>The library is never unloaded: GL may point into its data, and its threads may go on.</summary>
    public NativeRuntime(string path)
    {
        library = NativeLibrary.Load(path);
        state = (RuntimeState*)Export("glrepl_state");
        call = (RuntimeCall*)Export("glrepl_call");
        run = (delegate* unmanaged<nint, void*, void*, void>)Export("glrepl_run");
        flush = (delegate* unmanaged<void>)Export("glrepl_flush");
        state->Find = &Find;
        state->Route = &Route;
        state->Opens = &Opens;
    }

    public ref readonly RuntimeState State => ref *state;

    /// <summary>The address of the file's name, and the line, of the latest call that had a macro.</summary>
    public (nint File, int Line) Site => (call->File, call->Line);

    public string? LastCall => Marshal.PtrToStringUTF8(state->LastName);

    public string Text => Marshal.PtrToStringUTF8((nint)(&state->Text))!;

    /// <returns>0 if the library has no such symbol.</returns>
    public nint Export(string name) => NativeLibrary.TryGetExport(library, name, out nint address) ? address : 0;

    /// <summary>Takes over the signals. Call it on the program's thread.</summary>
    public void Attach()
    {
        ((delegate* unmanaged<nuint, void>)Export("glrepl_attach"))(ProgramThread.StackBytes);
        (GlNative.SizeAt, GlNative.Failed) = (SizeAt, Fail);
    }

    public void Detach()
    {
        ((delegate* unmanaged<void>)Export("glrepl_detach"))();
        (GlNative.SizeAt, GlNative.Failed) = (null, null);
    }

    public void Flush() => flush();

    /// <param name="insists">Whether to stop it even inside the C library.</param>
    public void Interrupt(bool insists) =>
        ((delegate* unmanaged<int, void>)Export("glrepl_interrupt"))(insists ? 1 : 0);

    public void ForgetInterruption() => state->Stops = 0;

    /// <summary>Calls a function of the program's, and throws whatever arose below it.</summary>
    public ProgramEnding Run(nint function, Registers arguments)
    {
        run(function, &arguments.Integers, &arguments.Reals);
        (ProgramEnding ending, state->Ending) = (state->Ending, ProgramEnding.Runs);
        if (Interlocked.Exchange(ref waiting, null) is { } failure)
        {
            ForgetInterruption();
            failure.Throw();
        }

        return ending;
    }

    [UnmanagedCallersOnly]
    private static nint Find(nint name)
    {
        try
        {
            return NativeProgram.Current.EntryOf(Marshal.PtrToStringUTF8(name)!);
        }
        catch (Exception e)
        {
            GlNative.Failed!(e);
            return 0;
        }
    }

    [UnmanagedCallersOnly]
    private static void Route(nint routine, nint words)
    {
        try
        {
            NativeProgram.Current.NoteSite();
            GCHandle<Action<nint>>.FromIntPtr(routine).Target(words);
        }
        catch (Exception e)
        {
            GlNative.Failed!(e);
        }
    }

    [UnmanagedCallersOnly]
    private static void Opens(nint path)
    {
        try
        {
            ScriptRuntime.Reads(Marshal.PtrToStringUTF8(path)!);
        }
        catch (Exception e)
        {
            GlNative.Failed!(e);
        }
    }

    private void Fail(Exception exception)
    {
        // A GL command does not know its line unless it has something to report, so these are made again, there.
        NativeProgram.Current.NoteSite();
        waiting ??= ExceptionDispatchInfo.Capture(exception switch
        {
            NullReferenceException or AccessViolationException => CrashReport.BadPointer(LastCall),
            OperationCanceledException => new OperationCanceledException(),
            _ => exception,
        });
        state->Stops = Math.Max(1, state->Stops);
    }

    private long SizeAt(nint address)
    {
        for (int i = 0; i < call->BoundCount; i++)
        {
            if (call->Bounds[2 * i] == address)
            {
                return call->Bounds[2 * i + 1];
            }
        }

        return -1;
    }
}
