using System.Numerics;

namespace GlRepl.Models;

/// <summary>A line of an MTL file that names a picture, such as "map_Kd -s 2 2 1 red brick.png".</summary>
internal sealed record MapStatement(string Name, string Library, int Line)
{
    private Vector2 scale = Vector2.One, offset;

    public bool IsClamped { get; private set; }

    public string Folder => Path.GetDirectoryName(Library) ?? "";

    /// <returns>Null if it names nothing, as exporters write for a slot that is empty.</returns>
    public static MapStatement? Read(ModelText text)
    {
        var map = new MapStatement("", text.Path, text.Line);
        while (map.ReadOption(text))
        {
        }

        return text.Name() is not ("" or ".") and var name ? map with { Name = name } : null;
    }

    /// <summary>Where a texture coordinate of the model lies in the picture.</summary>
    public Vector2 Move(Vector2 texCoord) => texCoord * scale + offset;

    /// <summary>The picture's full path; null if it is not to be found.</summary>
    public string? Find() => NamedFiles.Find(Name, Folder) is { } path ? Path.GetFullPath(path) : null;

    private static Vector2 ReadVector(ModelText text, float missing)
    {
        text.Word();
        var vector = new Vector2(text.OptionalNumber() ?? missing, text.OptionalNumber() ?? missing);
        text.OptionalNumber();
        return float.IsFinite(vector.X + vector.Y) ? vector : new Vector2(missing);
    }

    private bool ReadOption(ModelText text)
    {
        switch (text.NextWord)
        {
            case "-s":
                // A scale of 0 is an exporter's way to say none.
                scale = ReadVector(text, missing: 1) is var given && given != Vector2.Zero ? given : Vector2.One;
                return true;
            case "-o":
                offset = ReadVector(text, missing: 0);
                return true;
            case "-t" or "-mm" or "-bm" or "-boost" or "-texres":
                ReadVector(text, missing: 0);
                return true;
            case "-clamp":
                text.Word();
                IsClamped = text.Word() is "on";
                return true;
            case "-blendu" or "-blendv" or "-cc" or "-imfchan" or "-type" or "-colorspace":
                text.Word();
                text.Word();
                return true;
            default:
                return false;
        }
    }
}
