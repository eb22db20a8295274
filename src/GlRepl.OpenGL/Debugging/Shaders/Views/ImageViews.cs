namespace GlRepl.OpenGL.Debugging;

/// <summary>
/// Pictures of a texture's image and of a framebuffer's attachment, fitted to the window, with their first row lowest.
/// </summary>
internal static class ImageViews
{
    public static (Canvas Picture, string Caption) OfTexture(GlState gl, uint name, int level, int layer)
    {
        TextureObject texture = (name == 0 ? gl.Textures.Defaults[(int)TextureShape.Plane] : gl.Textures.Names[name])
            ?? throw new GlInspectionException($"there is no texture {name}. :textures lists them.");
        texture.Settle(gl);
        bool isCube = texture.Shape == TextureShape.Cube;
        bool exists = (uint)level < Sampler.LevelsPerFace && layer >= 0 && (!isCube || layer < texture.Faces);
        int slot = TextureObject.Slot(isCube ? layer : 0, level);
        if (!exists || texture.Images[slot] is not { Width: > 0, Height: > 0 } image
            || (!isCube && layer >= texture.Levels[level].Depth - 2 * image.BorderAlong(2) && layer > 0)
            || image.Depth == 0)
        {
            throw new GlInspectionException(
                $"{Words.Texture(texture)} has no image at level {level}{(layer == 0 ? "" : $", layer {layer}")}.");
        }
        int slice = isCube ? 0 : layer * Math.Max(1, image.Samples), start = image.Border * image.Format.Words;
        string title = $"texture {name}" + (level == 0 ? "" : $", level {level}")
            + (layer == 0 ? "" : $", {(isCube ? "face" : "layer")} {layer}");
        return Paint(gl, title, image.Format, (image.Width, image.Height),
            y => ValuePicture.Row(image.Format, image.Row(y, slice)[start..], image.Width));
    }

    /// <summary>With no point, it is the first that has an image.</summary>
    public static (Canvas Picture, string Caption) OfAttachment(GlState gl, uint name, string? point)
    {
        Framebuffer framebuffer = (name == 0 ? gl.Framebuffer.Window : gl.Framebuffer.Objects[name])
            ?? throw new GlInspectionException($"there is no framebuffer {name}. :framebuffers lists them.");
        if (!framebuffer.IsWindow && FramebufferFault.Of(framebuffer) is { } fault)
        {
            throw new GlInspectionException($"{framebuffer.Words} is incomplete: {fault.Reason}");
        }
        Attachment[] attached = Array.FindAll(framebuffer.Attachments, each => each.IsAttached);
        string[] names = Array.ConvertAll(attached, each => FramebufferReport.NameOf(framebuffer, each));
        int chosen = point is null ? 0 : Array.IndexOf(names, point);
        if (chosen < 0)
        {
            throw new GlInspectionException($"{framebuffer.Words} has {string.Join(", ", names)}, and no '{point}'.");
        }
        gl.Renderer.Flush();
        Surface surface = attached[chosen].Open(gl)[0];
        return Paint(gl, $"{names[chosen]} of {framebuffer.Words}", surface.Format,
            (surface.Bounds.Width, surface.Bounds.Height), y => ValuePicture.Row(surface, y));
    }

    private static (Canvas, string) Paint(
        GlState gl, string name, TexelFormat format, (int Width, int Height) size, Func<int, Vector4?[]> stored)
    {
        Func<int, Vector4?[]> rows = format.Channels != TexelChannels.Alpha ? stored
            : y => Array.ConvertAll(stored(y), value => (Vector4?)new Vector4(value!.Value.W));
        int components = format.Channels switch
        {
            TexelChannels.Rgba or TexelChannels.LuminanceAlpha => 4,
            TexelChannels.Rgb => 3,
            TexelChannels.RedGreen => 2,
            _ => 1,
        };
        Canvas canvas = Canvas.Blank(gl);
        string title = $"{name} ({size.Width}x{size.Height})";
        var picture = new ValuePicture(title, rows, size.Width, size.Height, components);
        return (canvas, picture.Paint(canvas, stretches: !format.IsColor));
    }
}
