namespace GlRepl.OpenGL.Utilities;

/// <summary>A callback's constant, that of its _DATA form (or 0), and what it takes.</summary>
internal sealed record CallbackKind(string Name, int Which, int WithData, params string[] Parameters);

/// <summary>The callbacks of a tessellator or a NURBS renderer. A _DATA form wins over the plain one.</summary>
internal sealed class CallbackSet(CallbackKind[] kinds)
{
    private readonly Dictionary<int, GluCallback?> plain = [], withData = [];

    /// <summary>The last argument of the _DATA forms.</summary>
    public object? Data { get; set; }

    public void Set(int which, Delegate? function)
    {
        new NamedChoices([.. kinds.SelectMany(Forms)]).Require(which, nameof(which));
        CallbackKind kind = kinds.First(kind => which == kind.Which || which == kind.WithData);
        bool takesData = which == kind.WithData;
        string name = Forms(kind).First(form => form.Which == which).Name;
        GluCallback? callback = function is null ? null : new GluCallback(function, name);
        string[] parameters = takesData ? [.. kind.Parameters, "object userData"] : kind.Parameters;
        if (callback is not null && callback.InputCount != parameters.Length)
        {
            throw GlError.Value($"needs a function of ({string.Join(", ", parameters)}) for {name}, but this one has "
                + $"{callback.InputCount} parameter{(callback.InputCount == 1 ? "" : "s")}.");
        }
        if (kind.Which == GLU_TESS_COMBINE && callback is { HasResult: false })
        {
            throw GlError.Value($"needs a function that returns the new vertex's data for {name}.");
        }
        (takesData ? withData : plain)[kind.Which] = callback;
    }

    public bool Has(int which) => Find(which) is not null;

    public object? Call(int which, params ReadOnlySpan<object?> values) => Find(which)?.Call([.. values, Data]);

    /// <summary>Refuses now what <see cref="Call"/> would refuse later, with a primitive left open.</summary>
    public void RequireFit(int which, params ReadOnlySpan<object?> values) => Find(which)?.Arguments([.. values, Data]);

    /// <summary>Runs a routine. If it refuses, GL's listeners hear of that, and then the error callback.</summary>
    public void Attempt(GlState gl, Action routine)
    {
        CommandId command = gl.Command;
        try
        {
            routine();
        }
        catch (Exception error) when (error is GlError or GluError)
        {
            gl.Command = command;
            Report(gl, error as GluError ?? new GluError(GluStrings.CodeOf(error), (GlError)error));
        }
    }

    /// <summary>For a mistake that the routine recovers from.</summary>
    public void Report(GlState gl, GluError error)
    {
        CommandId command = gl.Command;
        gl.Errors.Raise(gl, command, error.Cause);
        Call(GLU_ERROR, error.Code);
        gl.Command = command;
    }

    private static (int Which, string Name)[] Forms(CallbackKind kind) => kind.WithData == 0
        ? [(kind.Which, kind.Name)]
        : [(kind.Which, kind.Name), (kind.WithData, $"{kind.Name}_DATA")];

    private GluCallback? Find(int which) => withData.GetValueOrDefault(which) ?? plain.GetValueOrDefault(which);
}
