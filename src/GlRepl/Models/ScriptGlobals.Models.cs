using GlRepl.Models;
using GlRepl.Scripting.Sources;

namespace GlRepl.Globals;

public static partial class ScriptGlobals
{
    /// <summary>
    /// Reads a Wavefront OBJ file, with its materials and textures. The result has Draw and Fit, and Vertices and
    /// Indices for your own calls. A relative path starts at the script's folder.
    /// </summary>
    [ScriptRelative]
    public static LoadedModel LoadModel(string path) => new ModelLoader(session, session.PathToRead(path)).Load();
}
