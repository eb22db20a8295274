using GlRepl.Globals;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;

namespace GlRepl.Models;

/// <summary>Loads one OBJ file, with the materials and pictures that it names.</summary>
internal sealed class ModelLoader(Session session, string path)
{
    private readonly ModelWarnings warnings = new();
    private readonly Dictionary<string, ModelMaterial> materials = [];
    private readonly HashSet<string> librariesRead = [];
    private readonly string folder = Path.GetDirectoryName(path) ?? "";
    private bool lacksLibrary;

    /// <exception cref="FileProblemException">The file or one of its libraries is unreadable or broken.</exception>
    public LoadedModel Load()
    {
        ObjMesh mesh = new ObjReader(new ModelText(path), warnings).Read();
        ReadLibraries(mesh);
        LoadedModel model = new MeshBuilder(mesh, session.Gl).Build(Path.GetFileName(path), name => Named(name, mesh));
        new ModelTextures(session, warnings).Load(model);
        foreach (string message in session.Gl.IsWarningEnabled(ModelWarnings.Id) ? warnings.Messages : [])
        {
            session.Report(new GlDiagnostic(GlSeverity.Warning, ModelWarnings.Id, message, session.Engine.Location));
        }

        return model;
    }

    private void ReadLibraries(ObjMesh mesh)
    {
        // A model and its library are often renamed together, and the name inside forgotten.
        string? namesake = NamedFiles.Find(Path.ChangeExtension(Path.GetFileName(path), ".mtl"), folder);
        foreach ((string names, int line) in mesh.Libraries.Where(library => library.Key != ""))
        {
            foreach (string name in Separate(names))
            {
                if ((NamedFiles.Find(name, folder) ?? namesake) is { } library)
                {
                    ReadLibrary(library);
                }
                else if (mesh.MaterialLines.Count > 0)
                {
                    lacksLibrary = true;
                    session.NoteReading(NamedFiles.Literally(name, folder));
                    warnings.Add(path, line,
                        $"There is no {name}, so its colours and textures are missing. Put it beside the model.");
                }
            }
        }

        if (mesh.Libraries.Count == 0 && mesh.MaterialLines.Count > 0 && namesake is not null)
        {
            ReadLibrary(namesake);
        }
    }

    // Spaces part the names of libraries, but exporters also write them inside a name.
    private string[] Separate(string names)
    {
        string[] words = [.. names.Split(' ', StringSplitOptions.RemoveEmptyEntries).TakeWhile(word => word[0] != '#')];
        bool areNames = words.All(word => word.EndsWith(".mtl", StringComparison.OrdinalIgnoreCase));
        return areNames && NamedFiles.Find(names, folder) is null ? words : [names];
    }

    private void ReadLibrary(string library)
    {
        if (librariesRead.Add(Path.GetFullPath(library)))
        {
            session.NoteReading(library);
            foreach (ModelMaterial material in new MtlReader(new ModelText(library)).Read())
            {
                materials.TryAdd(material.Name, material);
            }
        }
    }

    private ModelMaterial Named(string name, ObjMesh mesh)
    {
        if (materials.TryGetValue(name, out ModelMaterial? known))
        {
            return known;
        }

        string plain = name.Split(" #")[0].TrimEnd();
        ModelMaterial? alike = materials.Values.FirstOrDefault(material =>
            material.IsDefined && material.Name.Equals(plain, StringComparison.OrdinalIgnoreCase));
        bool meansNone = name.ToLowerInvariant() is "" or "none" or "(null)" or "default";
        if (alike is null && !meansNone && !lacksLibrary && librariesRead.Count > 0)
        {
            warnings.Add(path, mesh.MaterialLines[name],
                $"No library has a material {ModelText.Quote(name)}, so it is plain grey. Check the newmtl lines.");
        }

        return materials[name] = alike ?? new ModelMaterial(name);
    }
}
