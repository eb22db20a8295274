using GlRepl.Scripting.Sources;

namespace GlRepl.Scripting.Compiling;

/// <summary>A submission ready to run. It holds nothing of Roslyn's, so running it does not load the compiler.</summary>
/// <param name="PrintsNull">Whether a null result is a value, not the mere absence of one.</param>
/// <param name="Image">The assembly; empty if the text has nothing to run.</param>
/// <param name="Loads">The files that #load brought in.</param>
/// <param name="References">The full paths of the assemblies that #r brought in.</param>
internal sealed record CompiledScript(
    string TypeName, bool PrintsNull, byte[] Image, IReadOnlyList<ScriptSource> Loads, IReadOnlyList<string> References);
