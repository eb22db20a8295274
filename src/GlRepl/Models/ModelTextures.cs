using System.Numerics;
using GlRepl.Globals;
using GlRepl.Images;
using GlRepl.Scripting.Storage;
using GlRepl.Sessions;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Models;

/// <summary>Makes the textures of a model's materials, each once.</summary>
internal sealed class ModelTextures(Session session, ModelWarnings warnings)
{
    private static readonly Picture White = new(1, 1, [255, 255, 255, 255]);

    private readonly GlContext gl = session.Gl;
    private readonly Dictionary<(string? Colors, string? Mask, bool IsClamped), Painted> made = [];

    public void Load(LoadedModel model)
    {
        foreach (ModelMaterial material in model.Parts.Where(part => part.HasTexCoords).Select(part => part.Material)
            .Distinct().Where(material => (material.DiffuseSource ?? material.OpacitySource) is not null))
        {
            string? colors = material.DiffuseMap = Find(material.DiffuseSource), mask = Find(material.OpacitySource);
            bool isClamped = material.DiffuseSource?.IsClamped == true;
            if (!made.TryGetValue((colors, mask, isClamped), out Painted painted))
            {
                made[(colors, mask, isClamped)] = painted = Paint(material, colors, mask, isClamped);
            }

            (material.Texture, material.HasCutOuts) = (painted.Texture, painted.HasMask);
            material.Diffuse = painted.HasColors && material.LeavesColorToMap ? Vector3.One : material.Diffuse;
        }

        if (made.Values.Any(painted => painted.Texture != 0))
        {
            model.WhiteTexture = Upload(White, isClamped: false);
        }
    }

    // A mask is its picture's alpha, or if that is opaque all over, its brightness.
    private static Picture Masked(Picture colors, Picture mask, bool mayUseBrightness)
    {
        bool hasAlpha = Enumerable.Range(0, mask.Width * mask.Height).Any(pixel => mask.Rgba[pixel * 4 + 3] < 255);
        int channel = hasAlpha || !mayUseBrightness ? 3 : 1;
        (int width, int height) = (Math.Max(colors.Width, mask.Width), Math.Max(colors.Height, mask.Height));
        byte[] rgba = new byte[width * height * 4];
        for (int pixel = 0; pixel < width * height; pixel++)
        {
            Texel(colors, pixel).CopyTo(rgba.AsSpan(pixel * 4));
            rgba[pixel * 4 + 3] = Texel(mask, pixel)[channel];
        }

        return new Picture(width, height, rgba);

        ReadOnlySpan<byte> Texel(Picture picture, int pixel)
        {
            (int y, int x) = Math.DivRem(pixel, width);
            int row = y * picture.Height / height, column = x * picture.Width / width;
            return picture.Rgba.AsSpan((row * picture.Width + column) * 4, 4);
        }
    }

    private string? Find(MapStatement? map)
    {
        if (map is null)
        {
            return null;
        }

        string? path = map.Find();
        session.NoteReading(path ?? NamedFiles.Literally(map.Name, map.Folder));
        if (path is null)
        {
            warnings.Add(map.Library, map.Line,
                $"There is no {map.Name}, so the material goes without it. Put it beside this file.");
        }

        return path;
    }

    private Painted Paint(ModelMaterial material, string? colorPath, string? maskPath, bool isClamped)
    {
        Picture? colors = Read(colorPath, material.DiffuseSource);
        Picture? mask = maskPath == colorPath ? colors : Read(maskPath, material.OpacitySource);
        Picture? whole = mask is null ? colors : Masked(colors ?? White, mask, maskPath != colorPath);
        return whole is null ? default : new Painted(Upload(whole, isClamped), colors is not null, mask is not null);
    }

    private Picture? Read(string? path, MapStatement? map)
    {
        try
        {
            return path is null ? null : ImageFile.Read(path).ShrinkToFit(GlHost.MaxTextureSize, GlHost.MaxTextureSize);
        }
        catch (FileProblemException e)
        {
            warnings.Add(map!.Library, map.Line, $"The material goes without a picture: {e.Message}");
            return null;
        }
    }

    private uint Upload(Picture picture, bool isClamped)
    {
        if (gl.OpenPrimitive is not null || gl.OpenList != 0)
        {
            throw new InvalidOperationException("A model with textures cannot be loaded inside "
                + $"{(gl.OpenList != 0 ? "NewList" : "Begin")}. Load it first.");
        }

        using var latest = new LatestCommands(gl);
        gl.GetIntegerv(GL_TEXTURE_BINDING_2D, out uint bound);
        uint texture = new LoadedImage(picture).ToTexture(gl);
        if (isClamped)
        {
            gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
            gl.TexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        }

        gl.BindTexture(GL_TEXTURE_2D, bound);
        return texture;
    }

    private readonly record struct Painted(uint Texture, bool HasColors, bool HasMask);
}
