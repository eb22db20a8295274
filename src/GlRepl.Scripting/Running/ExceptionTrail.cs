using System.Reflection;
using System.Runtime.CompilerServices;
using GlRepl.Scripting.Sources;

namespace GlRepl.Scripting.Running;

/// <summary>The script lines that an exception passed. Unlike a stack trace, it is exact in optimised code.</summary>
internal static class ExceptionTrail
{
    private const int MaxLines = 8;
    private static readonly ConditionalWeakTable<Exception, List<long>> Trails = [];

    /// <summary>From now on, notes where each exception starts, before a finally block can move the position.</summary>
    public static void Watch() => AppDomain.CurrentDomain.FirstChanceException += (_, e) => TrailOf(e.Exception);

    public static void Add(Exception exception, long position)
    {
        List<long> trail = TrailOf(exception);
        lock (trail)
        {
            if (trail.Count < MaxLines && !trail.Contains(position))
            {
                trail.Add(position);
            }
        }
    }

    public static Problem Describe(Exception exception, SourceMap sources)
    {
        while (exception is AggregateException or TypeInitializationException or TargetInvocationException
            && exception.InnerException is { } cause)
        {
            exception = cause;
        }

        SourceLocation[] lines = [.. TrailOf(exception).ToArray().Select(sources.Locate).Where(at => at.Line > 0)];
        (string id, string message) = exception switch
        {
            InsufficientExecutionStackException =>
                ("stack-overflow", "The calls are nested too deeply. Does a function call itself without end?"),
            OutOfMemoryException => ("out-of-memory", "There is not enough memory for what this line allocates."),
            ProblemException problem => (problem.Id, problem.Message),
            _ => (exception.GetType().Name, MessageOf(exception)),
        };
        return new Problem(id, message, lines.FirstOrDefault()) { Callers = [.. lines.Skip(1)] };
    }

    public static bool IsCatchable(Problem problem) => problem.Id is not ("stack-overflow" or "out-of-memory");

    /// <summary>A script's own exception class may throw from its Message.</summary>
    public static string MessageOf(Exception exception)
    {
        try
        {
            return exception.Message;
        }
        catch (Exception e)
        {
            return $"(its message threw {e.GetType().Name})";
        }
    }

    private static List<long> TrailOf(Exception exception) => Trails.GetValue(exception, _ => [ScriptRuntime.At]);
}
