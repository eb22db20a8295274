using GlRepl.Scripting.Compiling;

namespace GlRepl.Scripting.Live;

/// <summary>A session's functions that can be replaced while earlier code goes on calling them.</summary>
internal sealed class FunctionSlots
{
    private volatile ScriptFunction[] functions = [];
    private bool isInLine;

    public int Count => functions.Length;

    /// <summary>What runs in each function's place. Those past the end of a shorter array get none.</summary>
    public Delegate?[] Replacements
    {
        get => Array.ConvertAll(functions, function => function.Replacement);
        set => Array.ForEach(functions, function => function.Replacement = value.ElementAtOrDefault(function.Id));
    }

    public ScriptFunction? Find(DeclarationKey key) => Array.Find(functions, function => function.Key == key);

    /// <summary>The earlier functions whose callers could call this one instead, and not know the difference.</summary>
    public ScriptFunction[] Like(IMethodSymbol method) =>
        Array.FindAll(functions, function => function.Symbol is { } earlier && IsAlike(earlier, method));

    /// <summary>Called as a function starts.</summary>
    public Delegate? ReplacementOf(int id)
    {
        ScriptFunction[] all = functions;
        if ((uint)id >= (uint)all.Length)
        {
            return null;
        }

        ScriptFunction function = all[id];
        if (isInLine && !function.HasRunInLine && function.Replacement is null)
        {
            function.HasRunInLine = true;
        }

        return function.Replacement;
    }

    /// <summary>Called as the submission that declares the function starts.</summary>
    public void Install(int id, Delegate code)
    {
        foreach (ScriptFunction earlier in functions[id].Replaces)
        {
            earlier.Replacement = code;
        }
    }

    /// <param name="run">
    /// Runs the submission, and says whether it is kept. If not, what it replaced is put back.
    /// </param>
    public bool Run(Submission submission, Func<bool> run)
    {
        functions = [.. functions, .. submission.Functions];
        (ScriptFunction Earlier, ScriptFunction Later, Delegate? Before)[] changes =
        [
            .. submission.Functions.SelectMany(later =>
                later.Replaces.Select(earlier => (earlier, later, earlier.Replacement))),
        ];
        isInLine = true;
        bool isKept = run();
        isInLine = false;
        if (!isKept)
        {
            Array.ForEach(changes, change => change.Earlier.Replacement = change.Before);
            return false;
        }

        Array.ForEach(changes, change => change.Earlier.Successor ??= change.Later);
        foreach (ScriptFunction function in submission.Functions)
        {
            function.Symbol = (IMethodSymbol)function.Key.In(submission.Emitted);
        }

        return true;
    }

    private static bool IsAlike(IMethodSymbol a, IMethodSymbol b) => a.Name == b.Name
        && (a.IsStatic, a.IsExtensionMethod) == (b.IsStatic, b.IsExtensionMethod)
        && a.Parameters.Length == b.Parameters.Length
        && Scope.IsSameType(a.ReturnType, b.ReturnType)
        && a.Parameters.Zip(b.Parameters).All(pair => IsAlike(pair.First, pair.Second));

    // A default value is compiled into the caller, so a new one needs more than a new body.
    private static bool IsAlike(IParameterSymbol a, IParameterSymbol b) => Scope.IsSameType(a.Type, b.Type)
        && (a.RefKind, a.ScopedKind, a.IsParams, a.IsOptional) == (b.RefKind, b.ScopedKind, b.IsParams, b.IsOptional)
        && Equals(DefaultOf(a), DefaultOf(b));

    private static object? DefaultOf(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue ? parameter.ExplicitDefaultValue : null;
}
