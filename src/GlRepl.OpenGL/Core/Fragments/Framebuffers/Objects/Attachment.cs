namespace GlRepl.OpenGL.Core;

/// <summary>What a framebuffer needs to know of an image. It has 0 samples unless it is multisampled.</summary>
internal readonly record struct AttachedImage(int InternalFormat, TexelFormat Format, int Width, int Height,
    int Samples)
{
    public int Layers { get; init; } = 1;

    public bool FixesLocations { get; init; } = true;

    public string FormatName => InternalFormat <= 4 ? $"{InternalFormat}" : GlNames.Of(InternalFormat);
}

/// <summary>An attachment point, and the renderbuffer or the part of a texture that is attached there.</summary>
[Copied]
internal sealed partial class Attachment(int point)
{
    private Surface[] layers = [];

    public int Point => point;

    public Renderbuffer? Renderbuffer { get; private set; }

    public TextureObject? Texture { get; private set; }

    public int Level { get; private set; }

    /// <summary>The slice, the element of an array, or the face of a cube.</summary>
    public int Layer { get; private set; }

    /// <summary>All layers are attached, for a geometry shader to choose from.</summary>
    public bool IsLayered { get; private set; }

    public bool IsAttached => Renderbuffer is not null || Texture is not null;

    /// <summary>Null if nothing is attached, or if that has no image yet.</summary>
    public AttachedImage? Image => Texture is not null ? ImageOf(Texture)
        : Renderbuffer is { Image: { Width: > 0, Height: > 0 } image } ? image : null;

    /// <summary>What messages call the attached thing.</summary>
    public string Words => Texture is null ? $"renderbuffer {Renderbuffer?.Name}"
        : Level == 0 ? $"texture {Texture.Name}" : $"level {Level} of texture {Texture.Name}";

    public void Attach(Renderbuffer? renderbuffer)
    {
        Attach(null, 0, 0, isLayered: false);
        Renderbuffer = renderbuffer;
    }

    public void Attach(TextureObject? texture, int level, int layer, bool isLayered)
    {
        (Renderbuffer, Texture, Level, Layer, IsLayered) = (null, texture, level, layer, isLayered);
        Array.Clear(layers);
    }

    public bool IsSameAs(Attachment other) => (Renderbuffer, Texture, Level, Layer, IsLayered)
        == (other.Renderbuffer, other.Texture, other.Level, other.Layer, other.IsLayered);

    /// <summary>The surface of each layer. Only for an attachment of a complete framebuffer.</summary>
    [MethodImpl(Jit.Hot)]
    public Surface[] Open(GlState gl)
    {
        bool isStencil = point == GL_STENCIL_ATTACHMENT;
        if (Texture is null)
        {
            return (isStencil ? Renderbuffer!.Stencils : Renderbuffer!.Pixels)!.AsLayers;
        }
        TextureMirrors mirrors = Texture.Mirrors ??= new TextureMirrors(Texture);
        if (!IsLayered)
        {
            return mirrors.Open(gl, Level, Layer, isStencil).AsLayers;
        }
        int count = Image!.Value.Layers;
        layers = layers.Length == count ? layers : new Surface[count];
        for (int layer = 0; layer < count; layer++)
        {
            layers[layer] = mirrors.Open(gl, Level, layer, isStencil);
        }
        return layers;
    }

    private AttachedImage? ImageOf(TextureObject texture)
    {
        int slot = TextureObject.Slot(texture.Shape == TextureShape.Cube ? Layer : 0, Level);
        if (texture.Images[slot] is not { Width: > 0, Height: > 0, Depth: > 0 })
        {
            return null;
        }
        ref TextureLevel level = ref texture.Levels[slot];
        bool rowsAreLayers = texture.Shape == TextureShape.LineArray;
        int height = rowsAreLayers ? 1 : level.Height;
        return new AttachedImage(level.InternalFormat, level.Format, level.Width, height, level.Samples)
        {
            Layers = rowsAreLayers ? level.Height : texture.Faces * level.Depth,
            FixesLocations = level.FixedLocations,
        };
    }
}
