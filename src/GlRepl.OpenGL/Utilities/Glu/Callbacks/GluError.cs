namespace GlRepl.OpenGL.Utilities;

/// <summary>A refusal for which GLU has a code of its own, to give to the error callback.</summary>
internal sealed class GluError(int code, GlError cause) : Exception(cause.Message)
{
    public int Code => code;

    public GlError Cause => cause;

    public static GluError Value(int code, Phrase message) => new(code, GlError.Value(message));

    public static GluError Operation(int code, Phrase message) => new(code, GlError.Operation(message));
}
