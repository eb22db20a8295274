using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Models;

/// <summary>Reads the statements of an OBJ file into a mesh.</summary>
internal sealed class ObjReader(ModelText text, ModelWarnings warnings)
{
    public const int MaxCorners = 1 << 24, MaxFaceCorners = 1 << 14;

    // The statements that say nothing about what is drawn here.
    private static readonly string[] Ignored =
    [
        "vp", "cstype", "deg", "bmat", "step", "parm", "trim", "hole", "scrv", "sp", "end", "con", "curv2", "mg",
        "bevel", "c_interp", "d_interp", "lod", "maplib", "usemap", "shadow_obj", "trace_obj", "ctech", "stech",
    ];

    private readonly ObjMesh mesh = new();
    private string objectName = "", name = "", material = "";
    private int smoothing;

    public ObjMesh Read()
    {
        while (text.MoveToNextStatement())
        {
            ReadStatement();
        }

        CheckReferences();
        if (mesh.Positions.Count == 0)
        {
            throw text.Problem("it has no vertices, which are lines such as \"v 1 2 3\". "
                + "LoadModel reads Wavefront OBJ: export the model as that.");
        }

        // A scanner writes a cloud of points as bare vertices.
        if (mesh.Groups.Count == 0)
        {
            mesh.Corners.AddRange(Enumerable.Range(0, mesh.Positions.Count).Select(NumberedPoint));
            Add(GL_POINTS, firstCorner: 0);
        }

        // Some write colours as bytes.
        if (mesh.Colors.Exists(color => Math.Max(color.X, Math.Max(color.Y, color.Z)) > 2))
        {
            foreach (ref Vector4 color in CollectionsMarshal.AsSpan(mesh.Colors))
            {
                color = color == Vector4.One ? color : new(color.AsVector3() / 255, color.W > 1 ? color.W / 255 : 1);
            }
        }

        return mesh;
    }

    private ObjCorner NumberedPoint(int index) =>
        new(index, TexCoord: -1, Normal: mesh.Normals.Count == mesh.Positions.Count ? index : -1);

    private void ReadStatement()
    {
        Span<float> numbers = stackalloc float[7];
        switch (text.Keyword.ToLowerInvariant())
        {
            case "v":
                AddPosition(numbers[..text.Numbers(numbers, least: 3)]);
                break;
            case "vt":
                text.Numbers(numbers, least: 1);
                mesh.TexCoords.Add(float.IsFinite(numbers[0] + numbers[1]) ? new Vector2(numbers) : default);
                break;
            case "vn":
                text.Numbers(numbers, least: 3);
                mesh.Normals.Add(SmoothNormals.UnitOrZero(new Vector3(numbers)));
                break;
            case "f" or "fo":
                ReadElement(GL_TRIANGLES, least: 3);
                break;
            case "l":
                ReadElement(GL_LINES, least: 2);
                break;
            case "p":
                ReadElement(GL_POINTS, least: 1);
                break;
            case "o":
                name = objectName = text.Name();
                break;
            case "g":
                name = text.Name() is not ("" or "default" or "(null)") and var group ? group : objectName;
                break;
            case "s":
                mesh.HasSmoothing = true;
                smoothing = text.NextWord is "on" ? 1 : WholeNumber(text.NextWord) ?? 0;
                break;
            case "usemtl":
                material = text.Name();
                mesh.MaterialLines.TryAdd(material, text.Line);
                break;
            case "mtllib":
                mesh.Libraries.TryAdd(text.Name(), text.Line);
                break;
            case "curv" or "surf":
                warnings.Add(text.Path, text.Line, "Free-form curves and surfaces are left out. Export polygons.");
                break;
            case var other when !Ignored.Contains(other):
                warnings.Add(text.Path, text.Line,
                    $"{ModelText.Quote(text.Keyword)} is no statement of OBJ, so such lines are left out.");
                break;
        }
    }

    private static int? WholeNumber(ReadOnlySpan<char> word) =>
        int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int value) ? value : null;

    // A fourth number on its own is a weight, which only curves use.
    private void AddPosition(ReadOnlySpan<float> numbers)
    {
        foreach (float number in numbers)
        {
            if (!float.IsFinite(number))
            {
                throw text.ProblemHere("the vertex has a value that is infinite or not a number.");
            }
        }

        bool hasColor = numbers.Length >= 6;
        while ((hasColor || mesh.Colors.Count > 0) && mesh.Colors.Count <= mesh.Positions.Count)
        {
            mesh.Colors.Add(Vector4.One);
        }

        if (hasColor)
        {
            mesh.Colors[^1] = new Vector4(new Vector3(numbers[3..]), numbers.Length > 6 ? numbers[6] : 1);
        }

        mesh.Positions.Add(new Vector3(numbers));
    }

    private void ReadElement(int mode, int least)
    {
        int first = mesh.Corners.Count;
        for (ReadOnlySpan<char> word = text.Word(); !word.IsEmpty; word = text.Word())
        {
            mesh.Corners.Add(Corner(word));
            if (mesh.Corners.Count > MaxCorners)
            {
                throw text.ProblemHere($"a model may have {MaxCorners} corners in all. Simplify it, or split it.");
            }
        }

        int count = mesh.Corners.Count - first;
        if (count < least)
        {
            throw text.ProblemHere($"{text.Keyword} needs {least} or more vertices, and has {count}.");
        }

        if (mode == GL_TRIANGLES && count > MaxFaceCorners)
        {
            throw text.ProblemHere($"a face may have {MaxFaceCorners} corners, not {count}. Export triangles.");
        }

        Add(mode, first);
    }

    private void Add(int mode, int firstCorner)
    {
        var group = new ObjGroup(name, material, mode);
        if (!mesh.Groups.TryGetValue(group, out List<ObjElement>? elements))
        {
            mesh.Groups.Add(group, elements = []);
        }

        elements.Add(new ObjElement(firstCorner, mesh.Corners.Count - firstCorner, smoothing, text.Line));
    }

    private ObjCorner Corner(ReadOnlySpan<char> word)
    {
        Span<Range> fields = stackalloc Range[4];
        Span<int> numbers = stackalloc int[3];
        int count = word.Split(fields, '/');
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<char> field = word[fields[i]];
            int? number = i >= numbers.Length ? null : i > 0 && field.IsEmpty ? 0 : WholeNumber(field);
            numbers[Math.Min(i, 2)] = number ?? throw text.ProblemHere(
                $"{ModelText.Quote(word)} is not a corner. Those are written as 1, 1/2, 1//3 or 1/2/3.");
        }

        return numbers[0] == 0
            ? throw text.ProblemHere("there is no vertex 0. OBJ counts from 1.")
            : new ObjCorner(
                Place(numbers[0], mesh.Positions.Count, "vertex"),
                Place(numbers[1], mesh.TexCoords.Count, "texture coordinate"),
                Place(numbers[2], mesh.Normals.Count, "normal"));
    }

    private int Place(int number, int known, string noun) =>
        number >= 0 ? number - 1
        : known + number >= 0 ? known + number
        : throw text.ProblemHere($"{noun} {number} counts back from here, but only {known} came before.");

    // It waits for the end, since some files put their faces first.
    private void CheckReferences()
    {
        (int Line, string Cause)? first = null;
        foreach (ObjElement element in mesh.Groups.Values.SelectMany(elements => elements))
        {
            foreach (ObjCorner corner in mesh.CornersOf(element))
            {
                string? cause = Beyond(corner.Position, mesh.Positions.Count, "vertex")
                    ?? BeyondOptional(corner.TexCoord, mesh.TexCoords.Count, "texture coordinate", element.Line)
                    ?? BeyondOptional(corner.Normal, mesh.Normals.Count, "normal", element.Line);
                if (cause is not null && element.Line < (first?.Line ?? int.MaxValue))
                {
                    first = (element.Line, cause);
                }
            }
        }

        if (first is var (line, fault))
        {
            throw text.ProblemAt(line, fault);
        }
    }

    private static string? Beyond(int place, int count, string noun) =>
        place < count ? null : $"it uses {noun} {place + 1}, but the file has only {count}.";

    // Some exporters write all three numbers of a corner, whichever lists they were asked to write.
    private string? BeyondOptional(int place, int count, string noun, int line)
    {
        if (count > 0 || place < 0)
        {
            return Beyond(place, count, noun);
        }

        warnings.Add(text.Path, line, $"Corners name a {noun}, but the file has none. Those numbers are left out.");
        return null;
    }
}
