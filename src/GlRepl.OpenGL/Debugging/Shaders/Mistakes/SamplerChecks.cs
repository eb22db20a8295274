using GlRepl.Glsl;

namespace GlRepl.OpenGL.Debugging;

/// <summary>sampler-unit, sampler-type and feedback-loop.</summary>
internal static class SamplerChecks
{
    public static IEnumerable<Finding> Of(ShadedDraw draw)
    {
        Reader[] readers = [.. draw.Linked.Samplers
            .Select((sampler, number) => new Reader(sampler, draw.Gl.Textures.Unit(draw.Program.SamplerUnits[number])))
            .Where(reader => reader.Sampler.Uniform.Stages != StageSet.None)];
        return readers.Select(reader => !HasImage(reader.Texture) ? OfEmptyUnit(draw, reader, readers)
            : OfType(draw, reader, readers.Length == 1)
            ?? OfLoop(draw.Gl, reader.Texture, $"'{reader.Sampler.Name}'", reader.Unit)
                ?? OfSharedUnit(draw, reader, readers)).OfType<Finding>();
    }

    /// <summary>Whether a draw writes the image of a texture that sampling starts from (3.3, section 4.4.3).</summary>
    public static bool IsDrawnInto(GlState gl, TextureObject texture)
    {
        Framebuffer target = gl.Framebuffer.Draw;
        bool drawsColor = false,
            isTarget = IsBase(target.Depth) && gl.Fragments is { TestsDepth: true, WritesDepth: true };
        foreach ((int buffer, Attachment attachment) in target.DrawAttachments)
        {
            drawsColor |= gl.Fragments.ChannelsOf(buffer) != 0;
            isTarget |= IsBase(attachment) && gl.Fragments.ChannelsOf(buffer) != 0;
        }

        // A pass that fills a shadow map has no use for what it samples. One layer may be drawn from another.
        return isTarget && drawsColor
            && texture.Shape is TextureShape.Plane or TextureShape.Rectangle or TextureShape.Multisample;

        bool IsBase(Attachment attachment) => attachment.Texture == texture && attachment.Level == texture.BaseLevel;
    }

    public static Finding? OfLoop(GlState gl, TextureObject texture, string reader, TextureUnit unit) =>
        !IsDrawnInto(gl, texture) ? null : new Finding(ShaderIds.FeedbackLoop, null,
            $"This draw goes into {Words.Texture(texture)}, through {gl.Framebuffer.Draw.Words}, while {reader} reads "
                + $"it on unit {unit.Index}. The result is undefined: here it reads what was there before the draw.",
            "Bind another texture to that unit first. To work on a picture, draw back and forth between two textures.");

    private static bool HasImage(TextureObject texture) =>
        texture.Buffer is not null || Array.Exists(texture.Images, image => image is not null);

    /// <summary>A unit that no sampler reads, and that has a texture of the kind that this one needs.</summary>
    private static TextureUnit? IdleUnit(GlState gl, Reader reader, Reader[] readers) =>
        gl.Textures.UnitsInUse.Find(unit =>
        HasImage(unit.Bound[(int)reader.Texture.Shape]) && !Array.Exists(readers, other => other.Unit == unit));

    private static Finding OfEmptyUnit(ShadedDraw draw, Reader reader, Reader[] readers)
    {
        (UniformElement sampler, TextureUnit unit) = reader;
        SourceLocation place = draw.PlaceOf(sampler.Uniform);
        TextureUnit? holder = draw.Gl.Textures.UnitsInUse.Find(other =>
            other.Bound[(int)reader.Texture.Shape] is var texture
            && texture.Name == unit.Index && HasImage(texture) && !Array.Exists(readers, each => each.Unit == other));
        if (holder is not null && !draw.History.WasActive(unit.Index) && Array.TrueForAll(unit.Bound, bound =>
            bound.Name == 0))
        {
            return new Finding(ShaderIds.SamplerUnit, null,
                $"'{sampler.Name}' reads black in the draw{draw.At(draw.Place)}, because it was given {unit.Index}, "
                    + $"the name of a texture. A sampler takes the number of a unit, and unit {unit.Index} is empty.",
                $"Texture {unit.Index} is bound on GL_TEXTURE{holder.Index}, so give {holder.Index}.")
            {
                Place = place,
                HidesDraw = true,
            };
        }
        string given = draw.Program.WasSet[sampler.Location] ? $"was given unit {unit.Index}{draw.At(place)}"
            : "was never set, so it has unit 0";
        string target = GlNames.Of(reader.Texture.Target);
        TextureUnit? idle = IdleUnit(draw.Gl, reader, readers);
        TextureObject? other = Array.Find(unit.Bound, HasImage);
        string fix = idle is not null
            ? $"Unit {idle.Index} has one that nothing reads: give the sampler {idle.Index} with Uniform1i."
            : other is not null
            ? $"It has a {GlNames.Of(other.Target)}, which a {sampler.Type} cannot read: make the two agree."
            : reader.Texture.Name != 0
            ? $"Texture {reader.Texture.Name} is bound there, but was given no image: check that its file was loaded."
            : $"Call ActiveTexture(GL_TEXTURE{unit.Index}), and then BindTexture({target}, name).";
        return new Finding(ShaderIds.SamplerUnit, idle is null && other is null ? Odds.Good : Odds.High,
            $"'{sampler.Name}' reads black, (0, 0, 0, 1): it {given}, where no {target} with an image is bound.", fix);
    }

    private static Finding? OfSharedUnit(ShadedDraw draw, Reader reader, Reader[] readers)
    {
        Reader first = Array.Find(readers, other => other.Unit == reader.Unit)!;
        if (first == reader || first.Sampler.Uniform == reader.Sampler.Uniform)
        {
            return null;
        }
        TextureUnit? idle = IdleUnit(draw.Gl, reader, readers);
        return new Finding(ShaderIds.SamplerUnit, idle is null ? Odds.Fair : Odds.High,
            $"'{first.Sampler.Name}' and '{reader.Sampler.Name}' both read {Words.Texture(reader.Texture)} on unit "
                + $"{reader.Unit.Index}"
            + $"{(idle is null ? "" : $", and nothing reads unit {idle.Index}")}.",
            "Every sampler starts at unit 0: give each its own with Uniform1i, after UseProgram.");
    }

    /// <summary>
    /// One of several samplers that was never set may be one that the shader has no use for this time.
    /// </summary>
    private static Finding? OfType(ShadedDraw draw, Reader reader, bool isAlone)
    {
        (UniformElement sampler, TextureUnit unit) = reader;
        TextureObject texture = reader.Texture;
        SamplingParameters sampling = unit.SamplingOf(texture);
        if (!Completeness.Of(texture, sampling).IsComplete)
        {
            return null;
        }
        if (Mismatch(draw, reader, sampling) is not var (fault, fix))
        {
            return null;
        }
        bool isSure = isAlone || draw.Program.WasSet[sampler.Location];
        string evidence = $"What the {sampler.Type} '{sampler.Name}' reads is undefined, because "
            + $"{Words.Texture(texture)} on unit {unit.Index} {fault}.";
        return new Finding(ShaderIds.SamplerType, isSure ? null : Odds.High, evidence, fix);
    }

    private static (string Fault, string Fix)? Mismatch(ShadedDraw draw, Reader reader, SamplingParameters sampling)
    {
        (TextureObject texture, SamplerShape shape) = (reader.Texture, reader.Sampler.Type.Sampler!);
        bool hasSamples = texture.Kind.IsMultisample;
        TextureLevel level = texture.Buffer?.Level ?? texture.Levels[hasSamples ? 0 : texture.BaseLevel];
        TypeKind integers = level.Format.Kind == ChannelKind.Int ? TypeKind.Int : TypeKind.Uint;
        TypeKind held = level.Format.IsInteger ? integers : TypeKind.Float;
        string format = $"has the format {GlNames.Of(level.NamedFormat)}";
        if (held != shape.Result)
        {
            string fitting = (shape with { Result = held, IsShadow = false }).Name;
            return (format, $"Declare it {fitting}, or change the format.");
        }
        SamplerObject? own = reader.Unit.Sampler;
        string setter = own is null ? $"TexParameteri({GlNames.Of(texture.Target)}" : $"SamplerParameteri({own.Name}";
        string place = own is null ? draw.At(draw.History.CompareModeOf(texture)) : "";
        return (shape.IsShadow, level.IsDepth, Compares: sampling.CompareMode != GL_NONE && !hasSamples) switch
        {
            (true, false, _) => (format, "Bind a texture of depths, such as GL_DEPTH_COMPONENT24."),
            (true, true, false) =>
                ("does not compare depths", $"Call {setter}, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE)."),
            (false, true, true) => ($"was set to compare depths{place}",
                $"Use a shadow sampler, or call {setter}, GL_TEXTURE_COMPARE_MODE, GL_NONE)."),
            _ => null,
        };
    }

    private sealed record Reader(UniformElement Sampler, TextureUnit Unit)
    {
        public TextureObject Texture => Unit.Bound[(int)TextureSetup.ShapeOf(Sampler.Type.Sampler!)];
    }
}
