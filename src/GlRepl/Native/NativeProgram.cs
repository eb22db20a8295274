using System.Runtime.InteropServices;
using GlRepl.Native.Binding;
using GlRepl.Native.Building;
using GlRepl.Native.Running;
using GlRepl.Scripting.Running;
using GlRepl.Sessions;
using GlRepl.Windowing.Animation;

namespace GlRepl.Native;

/// <summary>A C or C++ program that has been loaded into a session. There is one at a time.</summary>
internal sealed class NativeProgram : IDisposable
{
    // After so many tries, some 200 ms, the program is taken to be waiting inside the C library.
    private const int PoliteInterruptions = 100;

    private static readonly Dictionary<string, GCHandle<Action<nint>>> Entries = [];

    private readonly Host host;
    private readonly BuiltProgram built;
    private readonly NativeRuntime runtime;
    private readonly SiteNames sites;
    private readonly Dictionary<Type, object> states = [];
    private readonly Action callNext, watchForStop;
    private (nint Function, Registers Arguments) nextCall;
    private int interruptions;
    private bool isTurnOfFrame, isOver, isDisposed;

    public NativeProgram(Host host, BuiltProgram built, NativeRuntime runtime)
    {
        (this.host, this.built, this.runtime, Session) = (host, built, runtime, host.Session);
        sites = new SiteNames(Session.Engine.Sources);
        Objects = new SharedObjects(this);
        Gate = new CallGate(this, hasLoader: runtime.Export("glrepl_has_loader") != 0);
        LacksContext = Uses("glfwCreateWindow");
        callNext = () => Enter(nextCall.Function, nextCall.Arguments);
        watchForStop = WatchForStop;
        Current = this;
    }

    public static NativeProgram Current { get; private set; } = null!;

    public Session Session { get; }

    public SharedObjects Objects { get; }

    public CallGate Gate { get; }

    /// <summary>While it is set, a GL call ends the program.</summary>
    public bool LacksContext { get; set; }

    /// <summary>Whether main has a loop of its own, which waits in <see cref="EndFrame"/>.</summary>
    public bool OwnsLoop { get; private set; }

    /// <summary>Whether the calling thread is running the program for a frame of an animation.</summary>
    public bool IsInFrame => isTurnOfFrame && ProgramThread.IsCurrent;

    public string? LastCall => runtime.LastCall;

    /// <summary>The full paths of its sources and its own headers.</summary>
    public IReadOnlyCollection<string> Files => built.Files;

    /// <summary>Runs main until it ends, or first waits for a frame.</summary>
    public void Start(IReadOnlyList<string> arguments)
    {
        string folder = Environment.CurrentDirectory;
        Session.Gl.Locator = Locate;
        Turn(() =>
        {
            runtime.Attach();
            Environment.CurrentDirectory = folder;
            RunMain(arguments);
        });
    }

    /// <summary>From a routine: lets the picture be shown, and returns when the next frame is due.</summary>
    public void EndFrame()
    {
        if (!OwnsLoop)
        {
            OwnsLoop = true;
            Callbacks callbacks = Session.Callbacks;
            bool Animate()
            {
                callbacks.Animate(_ => Resume());
                return callbacks.OwesFrame = false;
            }

            _ = callbacks.Glut.IsRunning ? callbacks.Undisturbed(Animate) : Animate();
        }

        Pause();
    }

    /// <summary>From a routine: leaves main where it is, while callbacks run.</summary>
    public void WaitForEver() => Pause();

    /// <summary>Once the window has been closed: gives main's loop a few frames in which to notice, and end.</summary>
    public void WindDown()
    {
        const int Frames = 3;
        for (int left = Frames; left > 0 && OwnsLoop && !isOver && !Session.Callbacks.Glut.IsRunning; left--)
        {
            host.Thread.Invoke(() => host.Animator.RunFrame(Resume));
        }
    }

    /// <summary>Whether the program names this function of ours anywhere.</summary>
    public bool Uses(string function) => runtime.Export(CHeaders.StubPrefix + function) != 0;

    /// <summary>Only a name that the program puts together as it runs has no stub.</summary>
    public nint AddressOf(string? function) => function is null ? 0
        : runtime.Export(CHeaders.StubPrefix + function) is not 0 and var stub ? stub
        : GlContext.GetProcAddress(function);

    /// <summary>What a library of routines keeps for this program. It is disposed with it, if it can be.</summary>
    public T State<T>(Func<Session, T> create) where T : class =>
        (T)(states.TryGetValue(typeof(T), out object? state) ? state : states[typeof(T)] = create(Session));

    /// <summary>Calls one of the program's functions, on its own thread.</summary>
    public void Call(nint function, Registers arguments)
    {
        if (ProgramThread.IsCurrent)
        {
            Enter(function, arguments);
        }
        else if (!isOver)
        {
            nextCall = (function, arguments);
            Turn(callNext);
        }
    }

    /// <summary>Where a stub leads: to GL's entry point, or to the handle of a routine's.</summary>
    public nint EntryOf(string function)
    {
        NoteSite();
        if (GlContext.GetProcAddress(function) is not 0 and var command)
        {
            Gate.Admit(function);
            return command;
        }

        return GCHandle<Action<nint>>.ToIntPtr(Entries.TryGetValue(function, out GCHandle<Action<nint>> known) ? known
            : Entries[function] = new(NativeNames.FindRoutine(function)!.Entry));
    }

    /// <summary>Makes the latest call's line the position of the statement that is running.</summary>
    public void NoteSite() => ScriptRuntime.At = sites.PositionOf(runtime.Site.File, runtime.Site.Line);

    /// <summary>Drops main where it waits, so that nothing after its loop runs.</summary>
    public void Dispose()
    {
        if (isDisposed)
        {
            return;
        }

        (isOver, isDisposed) = (true, true);
        while (ProgramThread.Pauses > 0)
        {
            try
            {
                Turn(null);
            }
            catch (OperationCanceledException)
            {
            }
        }

        runtime.Detach();
        foreach (IDisposable state in states.Values.OfType<IDisposable>())
        {
            state.Dispose();
        }
    }

    private SourceLocation Locate()
    {
        if (ProgramThread.IsCurrent)
        {
            NoteSite();
        }

        return Session.Engine.Location;
    }

    // The strings are the program's for ever.
    private unsafe void RunMain(IReadOnlyList<string> arguments)
    {
        var vector = (nint*)NativeMemory.AllocZeroed((nuint)arguments.Count + 1, (nuint)sizeof(nint));
        for (int i = 0; i < arguments.Count; i++)
        {
            vector[i] = Marshal.StringToCoTaskMemUTF8(arguments[i]);
        }

        try
        {
            Enter(runtime.Export("glrepl_main"), new Registers().With(arguments.Count).With((nint)vector));
        }
        finally
        {
            End();
        }
    }

    private void Enter(nint function, Registers arguments)
    {
        ProgramEnding ending = runtime.Run(function, arguments);
        if (ending == ProgramEnding.Runs)
        {
            return;
        }

        NoteSite();
        if (ending is not (ProgramEnding.Returned or ProgramEnding.Exited))
        {
            throw ending == ProgramEnding.Stopped ? new OperationCanceledException() : Crash(ending);
        }

        End();
        bool hasReturned = ending == ProgramEnding.Returned;
        if (runtime.State.Code is not 0 and var status && !(hasReturned && built.HasVoidMain))
        {
            ScriptRuntime.At = 0;
            throw new ProblemException("exit",
                hasReturned ? $"main returned {status}." : $"The program called exit({status}).");
        }

        // A main that draws and returns leaves its picture, as a script does.
        if (!hasReturned || OwnsLoop)
        {
            Session.Callbacks.Exit();
            throw new ScriptExitException(0);
        }
    }

    private ProblemException Crash(ProgramEnding ending)
    {
        bool hasPlace = ending is ProgramEnding.Crashed or ProgramEnding.Overflowed && runtime.State.Place != 0;
        SourceLocation? place = hasPlace && built.LineAt(runtime.State.Place) is var (file, line)
            ? new SourceLocation(sites.SourceOf(file).Name, line)
            : null;
        return CrashReport.Of(ending, runtime, runtime.Site.Line, place);
    }

    private void End()
    {
        if (!isOver && !Session.Callbacks.HasExited && (OwnsLoop || Session.Callbacks.Glut.IsRunning))
        {
            Session.Callbacks.Animate(null);
        }

        isOver = true;
    }

    private void Pause()
    {
        runtime.Flush();
        ProgramThread.Pause();
        if (isOver)
        {
            throw new OperationCanceledException();
        }

        NoteSite();
    }

    private void Resume()
    {
        if (!isOver)
        {
            Turn(null);
        }
    }

    private void Turn(Action? work)
    {
        (isTurnOfFrame, interruptions) = (host.Animator.IsInFrame, 0);
        runtime.ForgetInterruption();
        ProgramThread.Turn(work, watchForStop);
    }

    private void WatchForStop()
    {
        if (ScriptRuntime.Interrupted)
        {
            runtime.Interrupt(insists: ++interruptions > PoliteInterruptions);
        }
    }
}
