using System.Numerics;
using GlRepl.Globals;

namespace GlRepl.Models;

/// <summary>Reads the materials of an MTL file. What other renderers add to it is left out.</summary>
internal sealed class MtlReader(ModelText text)
{
    private readonly List<ModelMaterial> materials = [];
    private ModelMaterial material = new("");
    private bool hasDiffuse, hasDissolve, isMatt;

    public List<ModelMaterial> Read()
    {
        while (text.MoveToNextStatement())
        {
            ReadStatement();
        }

        Finish();
        return materials;
    }

    private void ReadStatement()
    {
        switch (text.Keyword.ToLowerInvariant())
        {
            case "newmtl":
                Finish();
                materials.Add(material = new ModelMaterial(text.Name()) { IsDefined = true });
                break;
            case "ka":
                material.Ambient = Color() ?? material.Ambient;
                break;
            case "kd":
                (material.Diffuse, hasDiffuse) = (Color() ?? material.Diffuse, true);
                break;
            case "ks":
                material.Specular = Color() ?? material.Specular;
                break;
            case "ke":
                material.Emission = Color() ?? material.Emission;
                break;
            case "ns":
                material.Shininess = Math.Max(0, Number());
                break;
            case "d":
                (material.Opacity, hasDissolve) = (Math.Clamp(Number(), 0, 1), true);
                break;
            case "tr" when !hasDissolve:
                // Exporters disagree on which way round it goes, but none means a material to be invisible.
                material.Opacity = Number() is > 0 and < 1 and var transparency ? 1 - transparency : 1;
                break;
            case "illum":
                isMatt = Number() < 2;
                break;
            case "map_kd":
                material.DiffuseSource = MapStatement.Read(text);
                break;
            case "map_d":
                material.OpacitySource = MapStatement.Read(text);
                break;
            case "map_ks":
                material.SpecularMap = MapStatement.Read(text)?.Find();
                break;
            case "map_bump" or "bump" or "norm" or "map_kn":
                material.NormalMap = MapStatement.Read(text)?.Find();
                break;
        }
    }

    private void Finish()
    {
        material.Specular = isMatt ? Vector3.Zero : material.Specular;
        material.LeavesColorToMap =
            material.DiffuseSource is not null && (!hasDiffuse || material.Diffuse == Vector3.Zero);
        material.Diffuse = material.LeavesColorToMap ? ModelMaterial.Grey : material.Diffuse;
        (hasDiffuse, hasDissolve, isMatt) = (false, false, false);
    }

    /// <returns>Null for a colour that is given as a spectrum, or in CIE's coordinates.</returns>
    private Vector3? Color()
    {
        if (text.NextWord is "spectral" or "xyz")
        {
            return null;
        }

        Span<float> numbers = stackalloc float[3];
        return text.Numbers(numbers, least: 1) switch
        {
            1 => new Vector3(Finite(numbers[0])),
            2 => throw text.ProblemHere($"{text.Keyword} needs 3 numbers, or 1 for a grey, and has 2."),
            _ => new Vector3(Finite(numbers[0]), Finite(numbers[1]), Finite(numbers[2])),
        };
    }

    private float Number()
    {
        if (text.NextWord is "-halo")
        {
            text.Word();
        }

        Span<float> number = stackalloc float[1];
        text.Numbers(number, least: 1);
        return Finite(number[0]);
    }

    private float Finite(float value) => float.IsFinite(value)
        ? value
        : throw text.ProblemHere($"{text.Keyword} has a value that is infinite or not a number.");
}
