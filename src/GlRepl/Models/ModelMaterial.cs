using System.Numerics;
using GlRepl.Models;

namespace GlRepl.Globals;

/// <summary>A material of a model, from its MTL file. Changing it changes what Draw draws.</summary>
public sealed class ModelMaterial
{
    internal static readonly Vector3 Grey = new(0.8f);

    internal ModelMaterial(string name) => Name = name;

    /// <summary>As usemtl has it; empty for faces that name none.</summary>
    public string Name { get; }

    /// <summary>Kd: the surface's colour, by which its texture is multiplied.</summary>
    public Vector3 Diffuse { get; set; } = Grey;

    /// <summary>Ka. Draw takes Diffuse in its place, since most files have plain white or black here.</summary>
    public Vector3 Ambient { get; internal set; } = new(0.2f);

    /// <summary>Ks: the colour of highlights.</summary>
    public Vector3 Specular { get; set; }

    /// <summary>Ke: the light that the surface gives off.</summary>
    public Vector3 Emission { get; set; }

    /// <summary>Ns: the exponent of highlights. GL's own lighting goes up to 128.</summary>
    public float Shininess { get; set; }

    /// <summary>d, or 1 less Tr: from 0 for invisible to 1 for opaque.</summary>
    public float Opacity { get; set; } = 1;

    /// <summary>The name of the 2D texture that has map_Kd, with map_d as its alpha; 0 if there is none.</summary>
    public uint Texture { get; internal set; }

    /// <summary>The full path of map_Kd's picture; null if there is none.</summary>
    public string? DiffuseMap { get; internal set; }

    /// <summary>The full path of map_Ks's picture, for LoadTexture; null if there is none.</summary>
    public string? SpecularMap { get; internal set; }

    /// <summary>The full path of the picture of norm or bump, for LoadTexture; null if there is none.</summary>
    public string? NormalMap { get; internal set; }

    /// <summary>False for a stand-in, where a part names no material or one that no library has.</summary>
    internal bool IsDefined { get; init; }

    /// <summary>Whether Kd is absent or black, as some exporters leave it beside a texture.</summary>
    internal bool LeavesColorToMap { get; set; }

    internal bool HasCutOuts { get; set; }

    internal MapStatement? DiffuseSource { get; set; }

    internal MapStatement? OpacitySource { get; set; }
}
