namespace GlRepl.Scripting;

/// <summary>Recognises GL's commands among the compiler's symbols.</summary>
internal static class GlSymbols
{
    /// <summary>"Begin" for both gl.Begin and glBegin; null for anything that is not GL's.</summary>
    public static string? CommandName(ISymbol? symbol) => symbol switch
    {
        IMethodSymbol { ContainingType.Name: nameof(GlContext) } => symbol.Name,
        IMethodSymbol { ContainingType.Name: nameof(GlFunctions), Name: ['g', 'l', >= 'A' and <= 'Z', ..] } => symbol.Name[2..],
        _ => null,
    };
}
