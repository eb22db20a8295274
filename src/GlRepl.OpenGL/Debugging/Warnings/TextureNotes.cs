using GlRepl.Glsl;

namespace GlRepl.OpenGL.Debugging;

/// <summary>texture-incomplete, texture-coords-missing and texture-disabled.</summary>
internal sealed class TextureNotes(Explainer explainer)
{
    private bool wasEnabled = explainer.State.Textures.Units.Any(unit => unit.EnabledTexture is not null);
    private bool wasSampled;
    private int rasterCoordsGiven;

    [Watch(Moment.After, "Enable")]
    public static void Enabled(Explainer explainer, int cap)
    {
        if (cap is GL_TEXTURE_1D or GL_TEXTURE_2D or GL_TEXTURE_3D or GL_TEXTURE_CUBE_MAP or GL_TEXTURE_RECTANGLE)
        {
            explainer.Textures.wasEnabled = true;
            explainer.Acquit(WarningIds.TextureDisabled);
        }
    }

    [Watch(Moment.After, "RasterPos", "WindowPos")]
    public static void RasterPlaced(Explainer explainer)
    {
        explainer.Given.Drawn(explainer.State, streamed: 0, isExamined: true);
        explainer.Textures.rasterCoordsGiven = 0;
        foreach (TextureUnit unit in explainer.State.Textures.Units)
        {
            explainer.Textures.rasterCoordsGiven |= explainer.Textures.HasCoords(unit) ? 1 << unit.Index : 0;
        }
    }

    public void Drawn(DrawCall call, bool isExamined)
    {
        GlState gl = explainer.State;
        if (isExamined && gl.Programs.InUse is { } program)
        {
            CheckSamplers(program);
        }
        if (gl.Programs.Linked?.Fragment is not null)
        {
            return;
        }
        int sampled = gl.Renderer.State.FixedFunction.SampledUnits;
        if (sampled != 0 && !wasSampled)
        {
            wasSampled = true;
            explainer.Acquit(WarningIds.TextureIncomplete);
        }
        if (!isExamined || !FragmentNotes.WritesColor(gl))
        {
            return;
        }
        bool takesCoords = gl.Programs.Linked?.Vertex is null;
        if (!wasEnabled && takesCoords && call.IsStreamed(VertexAttribute.TexCoord))
        {
            CheckDisabled(gl.Textures.Units[0]);
        }
        for (int index = 0; index < Capacity.TextureUnits && wasEnabled; index++)
        {
            TextureUnit unit = gl.Textures.Units[index];
            bool isStreamed = call.IsStreamed(VertexAttribute.TexCoord + index);
            if (unit.EnabledTexture is not { } texture)
            {
                continue;
            }
            if ((sampled >> index & 1) == 0)
            {
                CheckCompleteness(unit, texture, isStreamed);
            }
            else if (takesCoords && !isStreamed && !HasCoords(unit))
            {
                ReportMissingCoords(unit, texture, call);
            }
        }
    }

    public void ImageDrawn()
    {
        int lacking = explainer.State.Renderer.State.FixedFunction.SampledUnits & ~rasterCoordsGiven;
        TextureUnit? unit =
            lacking == 0 ? null : explainer.State.Textures.Unit(BitOperations.TrailingZeroCount(lacking));
        if (explainer.State.Programs.InUse is null && unit?.EnabledTexture is { } texture)
        {
            ReportMissingCoords(unit, texture, null);
        }
    }

    private static string OnUnit(TextureUnit unit) => unit.Index == 0 ? "" : $" on GL_TEXTURE{unit.Index}";

    private static long Cause(TextureObject texture) => ((long)texture.Name << 4 | (long)texture.Shape) + 1;

    /// <summary>Whether the four texels around a point are opaque and grey, and not dark on the whole.</summary>
    private static bool IsLightGrey(TextureObject texture, Vector4 coords)
    {
        if (texture.Shape != TextureShape.Plane
            || texture.Images[texture.BaseLevel] is not { Format.IsPacked: true, Border: 0 } image)
        {
            return false;
        }
        Vector4 mean = default;
        for (int i = 0; i < 4; i++)
        {
            (int x, int y) = (Near(coords.X, image.Width, i & 1), Near(coords.Y, image.Height, i >> 1));
            mean += PixelValue.ToColor(image.Row(y, 0)[x]) / 4;
        }
        bool isOpaque = mean.W > 0.99f || !image.Format.HasAlpha;
        return isOpaque && mean.X > 0.4f && Math.Abs(mean.X - mean.Y) + Math.Abs(mean.X - mean.Z) < 0.1f;

        static int Near(float coord, int size, int step) =>
            Math.Clamp((int)((coord - MathF.Floor(coord) + 1) * size - 0.5f) + step, 0, 3 * size) % size;
    }

    private bool HasCoords(TextureUnit unit) => explainer.Given.IsDeliberate(VertexAttribute.TexCoord + unit.Index)
        || unit.Generators[0].Enabled || unit.Generators[1].Enabled || unit.Generators[2].Enabled;

    /// <summary>
    /// A texture without any image may be bound to a sampler that the shader has no use for this time.
    /// </summary>
    private void CheckSamplers(LoadedProgram program)
    {
        for (int number = 0; number < program.Linked.Samplers.Count; number++)
        {
            UniformElement sampler = program.Linked.Samplers[number];
            TextureUnit unit = explainer.State.Textures.Unit(program.SamplerUnits[number]);
            TextureObject texture = unit.Bound[(int)TextureSetup.ShapeOf(sampler.Type.Sampler!)];
            if (!wasEnabled)
            {
                wasEnabled = true;
                explainer.Acquit(WarningIds.TextureDisabled);
            }
            bool isComplete = Completeness.Of(texture, unit.SamplingOf(texture)).IsComplete;
            if (sampler.Uniform.Stages != StageSet.None && !isComplete
                && Array.Exists(texture.Images, image => image is not null)
                && explainer.Admits(WarningIds.TextureIncomplete, Cause(texture)))
            {
                explainer.Warn(WarningIds.TextureIncomplete, $"The shader's {sampler.Name} reads black, (0, 0, 0, 1), "
                    + $"because {Words.Texture(texture)} on GL_TEXTURE{unit.Index} is incomplete: "
                    + $"{TextureFaults.Of(texture, unit.Sampler)}");
            }
        }
    }

    private void CheckDisabled(TextureUnit unit)
    {
        if (unit.EnabledTexture is null && Array.Find(unit.Bound, texture => texture.Images[0] is not null) is { } bound
            && bound.Shape <= TextureShape.Rectangle && explainer.MaySuspect(WarningIds.TextureDisabled))
        {
            explainer.Suspect(WarningIds.TextureDisabled, 0,
                $"This draw has texture coordinates, and {Words.Texture(bound)} is bound and has an image, but "
                + $"texturing was never turned on. Call Enable({GlNames.Of(bound.Target)}) before drawing.");
        }
    }

    private void CheckCompleteness(TextureUnit unit, TextureObject texture, bool hasCoords)
    {
        // Binding texture 0 is a common way to draw some things plain.
        if (texture.Name == 0 && Array.TrueForAll(texture.Images, image => image is null))
        {
            if (hasCoords && !wasSampled && explainer.MaySuspect(WarningIds.TextureIncomplete))
            {
                TextureObject? other =
                    explainer.State.Textures.Names.All.FirstOrDefault(named => named.Shape == texture.Shape);
                string mend = other is null ? texture.Kind.Definer
                    : $"BindTexture({GlNames.Of(texture.Target)}, {other.Name})";
                explainer.Suspect(WarningIds.TextureIncomplete, 0,
                    $"{GlNames.Of(texture.Target)} is enabled{OnUnit(unit)}, but the default texture is bound and has "
                    + $"no image, so GL draws as if texturing were off. Call "
                    + $"{mend} before drawing.");
            }
        }
        else if (!Completeness.Of(texture, unit.SamplingOf(texture)).IsComplete
            && explainer.Admits(WarningIds.TextureIncomplete, Cause(texture)))
        {
            explainer.Warn(WarningIds.TextureIncomplete, $"GL draws as if texturing were off{OnUnit(unit)}, because "
                + $"{Words.Texture(texture)} is incomplete: {TextureFaults.Of(texture, unit.Sampler)}");
        }
    }

    private void ReportMissingCoords(TextureUnit unit, TextureObject texture, DrawCall? call)
    {
        // A lit line has no exact colour that a texel could spoil, and a light grey texel only dims a line a little.
        GlState gl = explainer.State;
        bool isHarmless = call is { Corners: < 3 } && (gl.Lighting.Enabled || IsLightGrey(texture, unit.CurrentCoords));

        // One texel is the same everywhere, and a texture matrix can place a constant coordinate.
        if (texture.Images[texture.BaseLevel] is { Width: 1, Height: 1, Depth: 1 } || !unit.Matrices.Top.IsIdentity
            || !explainer.Speaks(WarningIds.TextureCoordsMissing, Cause(texture), isCertain: !isHarmless))
        {
            return;
        }
        Vector4 coords = call is null ? unit.RasterCoords : unit.CurrentCoords;
        string give = call is null ? ""
            : explainer.DrawsQuadric ? ", or call gluQuadricTexture(quadric, true)"
            : explainer.Routine is not null ? ", or generate coordinates with TexGen"
            : gl.Command != CommandId.End && gl.Arrays[VertexAttribute.Position].Enabled
                ? ", or give coordinates with TexCoordPointer and EnableClientState(GL_TEXTURE_COORD_ARRAY)"
            : $", or call {(unit.Index == 0 ? "TexCoord2f" : $"MultiTexCoord2f(GL_TEXTURE{unit.Index}, s, t)")} "
                + $"before each vertex";
        explainer.Say(WarningIds.TextureCoordsMissing,
            $"{GlNames.Of(texture.Target)} is enabled{OnUnit(unit)}, but {Words.Draw(gl, call)} gives no texture "
            + $"coordinates, so all of it is coloured by the one texel of {Words.Texture(texture)} at "
            + $"{Words.Tuple(coords, Math.Max(2, texture.Kind.Dimensions))}.",
            $"Call Disable({GlNames.Of(texture.Target)}) before drawing it{give}.", texture.Target);
    }
}
