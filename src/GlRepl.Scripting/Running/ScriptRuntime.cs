using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using GlRepl.Scripting.Live;

namespace GlRepl.Scripting.Running;

/// <summary>What rewritten scripts call. It is public only for them, and may change in any release.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ScriptRuntime
{
    private const int MaxAnswers = 100_000;

    private static readonly List<object?> Answers = [];
    private static volatile bool interrupted;
    private static int nextAnswer;

    [ThreadStatic]
    private static bool outOfStack;

    /// <summary>The position of the statement that is running.</summary>
    [SuppressMessage("Usage", "CA2211",
        Justification = "Each statement stores here; unoptimised code would call a setter.")]
    public static long At;

    /// <summary>False while the script is being stopped, which its own catch clauses must not prevent.</summary>
    public static bool MayCatch => !interrupted && !outOfStack;

    /// <summary>The index of the top-level member that is running, counting those of loaded files.</summary>
    internal static int Member { get; private set; }

    /// <summary>The value that <c>_</c> is about to stand for.</summary>
    public static object? LastValue { get; internal set; }

    /// <summary>Whether the session's code is running again, and so is to leave files and programs alone.</summary>
    public static bool IsRepeating
    {
        get;
        internal set => (field, nextAnswer) = (value, 0);
    }

    /// <summary>The index of a top-level member before which to stop.</summary>
    internal static int? StopsAt { get; set; }

    internal static FunctionSlots? Functions { get; set; }

    /// <summary>Hears the full path of each text file that a script is about to read.</summary>
    internal static Action<string>? ReadingText { get; set; }

    internal static bool Interrupted
    {
        get => interrupted;
        set => interrupted = value;
    }

    /// <summary>Starts a top-level statement or declaration.</summary>
    public static void Top(long position, int member)
    {
        Member = member;
        if (member == StopsAt)
        {
            Stop();
        }

        Step(position);
    }

    /// <summary>Starts a turn of a loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Step(long position)
    {
        At = position;
        Poll();
    }

    /// <summary>Starts a lambda that calls nothing, but that a library may call without end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll()
    {
        if (interrupted)
        {
            Stop();
        }
    }

    /// <summary>Starts a function, and returns its caller's position.</summary>
    public static long Enter(long position)
    {
        long caller = At;
        Step(position);
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            outOfStack = true;
            throw new InsufficientExecutionStackException();
        }

        return caller;
    }

    /// <summary>An exception filter that notes the caller and never catches.</summary>
    public static bool Passing(Exception exception, long caller)
    {
        ExceptionTrail.Add(exception, caller);
        return false;
    }

    /// <summary>The later declaration that runs in a function's place, if there is one.</summary>
    public static Delegate? ReplacementOf(int function) => Functions?.ReplacementOf(function);

    /// <summary>Puts a function in the place of its earlier declarations.</summary>
    public static void Install(int function, Delegate code) => Functions?.Install(function, code);

    /// <summary>Notes a type whose static variables are to be emptied when the session ends.</summary>
    public static bool Holds(Type holder)
    {
        StaticData.Add(holder);
        return true;
    }

    /// <summary>Passes on the path of a text file that the script is about to read.</summary>
    public static string Reads(string path)
    {
        if (!string.IsNullOrWhiteSpace(path) && !path.Contains('\0'))
        {
            ReadingText?.Invoke(Path.GetFullPath(path));
        }

        return path;
    }

    /// <summary>Passes on the path of a file that the script is about to write, unless it has done so before.</summary>
    public static string Writes(string path) => !IsRepeating ? path : OperatingSystem.IsWindows() ? "NUL" : "/dev/null";

    /// <summary>Reads the user's input. Code that runs again gets the same answers.</summary>
    public static T? Asks<T>(Func<T> read)
    {
        if (IsRepeating)
        {
            return Answers.ElementAtOrDefault(nextAnswer++) is T same ? same : default;
        }

        T answer = read();
        if (Answers.Count < MaxAnswers)
        {
            Answers.Add(answer);
        }

        return answer;
    }

    internal static void ForgetAnswers() => Answers.Clear();

    internal static void Reset() => (interrupted, outOfStack, Member) = (false, false, 0);

    private static void Stop() => throw new OperationCanceledException();
}
