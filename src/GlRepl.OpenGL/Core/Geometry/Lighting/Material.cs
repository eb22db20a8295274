namespace GlRepl.OpenGL.Core;

/// <summary>
/// One face's material. It can change from vertex to vertex, so its values are among the current attributes.
/// </summary>
[Copied]
internal sealed partial class Material
{
    public static readonly StateTable<Material> Table = new StateTable<Material>().SavedBy(GL_LIGHTING_BIT)
        .Color(GL_AMBIENT, material => ref material[MaterialPart.Ambient])
        .Color(GL_DIFFUSE, material => ref material[MaterialPart.Diffuse])
        .Color(GL_SPECULAR, material => ref material[MaterialPart.Specular])
        .Color(GL_EMISSION, material => ref material[MaterialPart.Emission])
        .Real(GL_SHININESS, material => ref material[MaterialPart.Shininess].X)
        .Where(value => value is >= 0 and <= 128, "from 0 to 128")
        .Vector(GL_COLOR_INDEXES, material => ref material.colorIndexes, 3);

    private readonly Vector4[] current;
    private readonly VertexAttribute first;
    private Vector4 colorIndexes = new(0, 1, 1, 0);

    public Material(Vector4[] current, VertexAttribute first)
    {
        (this.current, this.first) = (current, first);
        this[MaterialPart.Ambient] = new Vector4(0.2f, 0.2f, 0.2f, 1);
        this[MaterialPart.Diffuse] = new Vector4(0.8f, 0.8f, 0.8f, 1);
    }

    public ref Vector4 this[int part] => ref current[(int)first + part];

    /// <summary>
    /// Sets how lit surfaces reflect. A property that follows the colour, by ColorMaterial, is left alone.
    /// </summary>
    [Command("Material{i,f}[v]", Rule.Vertex)]
    [Raises(GL_INVALID_VALUE, "the shininess is not from 0 to 128")]
    [Raises(GL_INVALID_ENUM, "GL_COLOR_INDEXES is given one value")]
    [MethodImpl(Jit.Hot)]
    public static void Set(GlState gl, [Of(nameof(Enums.Face))] int face,
        [Of(nameof(Enums.MaterialParameter))] int pname, [Length(nameof(Captures.ParameterCount))] Numbers param)
    {
        Span<double> values = [0, 0, 0, 0];
        Table[pname == GL_AMBIENT_AND_DIFFUSE ? GL_DIFFUSE : pname].Parse(Tolerances.Widen(gl, pname, param), values);
        for (int side = 0; side < 2 && pname == GL_COLOR_INDEXES; side++)
        {
            if (face != (side == 0 ? GL_BACK : GL_FRONT))
            {
                gl.Lighting.Materials[side].colorIndexes = values.ToVector();
            }
        }
        Vector4 value = values.ToVector();
        for (long parts = AttributesOf(face, pname) & ~gl.Lighting.FollowsColor; parts != 0; parts &= parts - 1)
        {
            gl.Immediate.Set((VertexAttribute)BitOperations.TrailingZeroCount(parts), value);
        }
    }

    /// <summary>Reads a property of the front or the back material.</summary>
    [Command("GetMaterial{i,f}v", Rule.Query)]
    public static void Get(GlState gl, [Of(nameof(Enums.OneFace))] int face,
        [Of(nameof(Enums.MaterialQuery))] int pname, [Written] Numbers @params) =>
        Table[pname].Get(gl.Lighting.Materials[face == GL_FRONT ? 0 : 1], @params);

    /// <summary>One bit for each <see cref="VertexAttribute"/> that a face and a property name.</summary>
    [MethodImpl(Jit.Inline)]
    public static long AttributesOf(int face, int property)
    {
        long parts = property switch
        {
            GL_AMBIENT => 1 << MaterialPart.Ambient,
            GL_DIFFUSE => 1 << MaterialPart.Diffuse,
            GL_AMBIENT_AND_DIFFUSE => 1 << MaterialPart.Ambient | 1 << MaterialPart.Diffuse,
            GL_SPECULAR => 1 << MaterialPart.Specular,
            GL_EMISSION => 1 << MaterialPart.Emission,
            GL_SHININESS => 1 << MaterialPart.Shininess,
            _ => 0,
        };
        return (face == GL_BACK ? 0 : parts << (int)VertexAttribute.FrontMaterial)
            | (face == GL_FRONT ? 0 : parts << (int)VertexAttribute.BackMaterial);
    }
}
