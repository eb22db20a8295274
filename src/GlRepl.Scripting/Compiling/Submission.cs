namespace GlRepl.Scripting.Compiling;

/// <param name="Original">The text as the user wrote it. Roslyn analyses it only if asked.</param>
/// <param name="Emitted">The rewritten text that <paramref name="Script"/> was made from.</param>
internal sealed record Submission(CSharpCompilation Original, CSharpCompilation Emitted, CompiledScript Script)
{
    /// <summary>The variables, functions and types that later submissions can use.</summary>
    public IEnumerable<string> DeclaredNames =>
        Emitted.ScriptClass!.GetMembers().Where(member => member.CanBeReferencedByName).Select(member => member.Name);

    public bool AffectsLaterOnes => DeclaredNames.Any() || Script.References.Count > 0
        || Emitted.SyntaxTrees.Any(tree => tree.GetCompilationUnitRoot().Usings.Count > 0);
}
