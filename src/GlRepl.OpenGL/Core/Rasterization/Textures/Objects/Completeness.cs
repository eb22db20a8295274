namespace GlRepl.OpenGL.Core;

internal enum TextureFault { None, NoImage, WrongSize, WrongFormat, MaxLevelBelowBase, MixesIntegers, RectangleRepeats }

/// <summary>Whether a texture can be sampled (3.3, section 3.8.14), and if not, the first image at fault.</summary>
internal readonly record struct Completeness(TextureFault Fault, int Face = 0, int Level = 0)
{
    public bool IsComplete => Fault == TextureFault.None;

    /// <summary>With its own parameters.</summary>
    [MethodImpl(Jit.Hot)]
    public static Completeness Of(TextureObject texture) => Of(texture, texture.Sampling);

    [MethodImpl(Jit.Hot)]
    public static Completeness Of(TextureObject texture, in SamplingParameters sampling)
    {
        if (texture.Shape == TextureShape.Buffer)
        {
            return new(texture.Buffer is null ? TextureFault.NoImage : TextureFault.None);
        }
        Completeness images = OfImages(texture, texture.Kind.HasLevels && sampling.UsesMipmaps);
        if (!images.IsComplete || !texture.Kind.IsFiltered)
        {
            return images;
        }
        if (texture.Levels[texture.BaseLevel].Format.IsInteger && sampling.MixesTexels)
        {
            return new(TextureFault.MixesIntegers, 0, texture.BaseLevel);
        }
        bool repeats = SamplingParameters.Repeats(sampling.WrapS) || SamplingParameters.Repeats(sampling.WrapT);
        bool isMisused = texture.Shape == TextureShape.Rectangle && (repeats || sampling.UsesMipmaps);
        return isMisused ? new(TextureFault.RectangleRepeats) : images;
    }

    /// <summary>Whether the base level's faces agree, and if asked, the mipmaps too.</summary>
    [MethodImpl(Jit.Hot)]
    public static Completeness OfImages(TextureObject texture, bool usesMipmaps)
    {
        int first = texture.BaseLevel;
        if (first >= Sampler.LevelsPerFace
            || texture.Images[first] is not { Width: > 0, Height: > 0, Depth: > 0 } baseImage)
        {
            return new(TextureFault.NoImage, 0, first);
        }
        if (usesMipmaps && texture.Parameters.MaxLevel < first)
        {
            return new(TextureFault.MaxLevelBelowBase, 0, first);
        }
        for (int level = first, last = usesMipmaps ? texture.LastLevelFrom(baseImage) : first; level <= last; level++)
        {
            for (int face = 0; face < texture.Faces; face++)
            {
                int slot = TextureObject.Slot(face, level);
                TextureFault fault = texture.Images[slot] is not { } image ? TextureFault.NoImage
                    : (image.Width, image.Height, image.Depth) != baseImage.SizeAfter(level - first)
                    ? TextureFault.WrongSize
                    : image.Border != baseImage.Border || image.Format != baseImage.Format
                    || texture.Levels[slot].InternalFormat != texture.Levels[first].InternalFormat
                    ? TextureFault.WrongFormat
                    : TextureFault.None;
                if (fault != TextureFault.None)
                {
                    return new(fault, face, level);
                }
            }
        }
        return default;
    }
}
