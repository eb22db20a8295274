using GlRepl.Scripting.Compiling;
using GlRepl.Scripting.Sources;
using static GlRepl.Scripting.Storage.CacheFolder;

namespace GlRepl.Scripting.Storage;

/// <summary>
/// Compiled scripts on disk, so that a second run never loads the compiler. An entry is named for the script and the
/// program, and lists the files it depends on with their hashes.
/// </summary>
internal sealed class ScriptCache(string folder, long maxBytes = MaxBytes)
{
    private readonly CacheFolder entries = new(folder, maxBytes);

    public CompiledScript? Find(ScriptSource source, ScriptEnvironment environment) =>
        entries.Find(KeyOf(source, environment), Decode);

    public void Store(ScriptSource source, ScriptEnvironment environment, CompiledScript script) =>
        entries.Store(KeyOf(source, environment), writer => Encode(writer, script));

    private static string KeyOf(ScriptSource source, ScriptEnvironment environment)
    {
        string place = source.Path ?? Environment.CurrentDirectory;
        return string.Join('\0', environment.Identity, place, source.FileId, source.FirstLine, source.Text);
    }

    private static void Encode(BinaryWriter writer, CompiledScript script)
    {
        writer.Write(script.Loads.Count);
        foreach (ScriptSource load in script.Loads)
        {
            writer.Write(load.Path!);
            writer.Write(Hash(load.Text));
        }

        writer.Write(script.References.Count);
        foreach (string reference in script.References)
        {
            writer.Write(reference);
            writer.Write(HashFile(reference));
        }

        writer.Write(script.TypeName);
        writer.Write(script.PrintsNull);
        writer.Write(script.Image.Length);
        writer.Write(script.Image);
        writer.Write(script.Uncalled?.Name ?? "");
        writer.Write(script.Uncalled?.LineIndex ?? 0);
    }

    private static CompiledScript? Decode(BinaryReader reader)
    {
        var loads = new ScriptSource[reader.ReadInt32()];
        foreach (ref ScriptSource load in loads.AsSpan())
        {
            load = ScriptFile.ReadLoaded(reader.ReadString());
            if (reader.ReadString() != Hash(load.Text))
            {
                return null;
            }
        }

        var references = new string[reader.ReadInt32()];
        foreach (ref string reference in references.AsSpan())
        {
            reference = reader.ReadString();
            if (reader.ReadString() != HashFile(reference))
            {
                return null;
            }
        }

        (string type, bool printsNull, byte[] image) =
            (reader.ReadString(), reader.ReadBoolean(), reader.ReadBytes(reader.ReadInt32()));
        var uncalled = new UncalledFunction(reader.ReadString(), reader.ReadInt32());
        return new CompiledScript(type, printsNull, image, loads, references)
        {
            Uncalled = uncalled.Name.Length > 0 ? uncalled : null,
        };
    }
}
