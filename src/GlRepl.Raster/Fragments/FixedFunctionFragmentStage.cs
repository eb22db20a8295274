namespace GlRepl.Raster;

internal enum FogMode { Off, Linear, Exponential, ExponentialSquared }

internal readonly record struct Fog(FogMode Mode, Vector4 Color, float Density, float Start, float End);

/// <summary>Texturing, colour sum and fog as OpenGL 1.5 defines them (sections 3.8 to 3.10).</summary>
internal sealed unsafe class FixedFunctionFragmentStage : FragmentStage
{
    /// <summary>One bit for each unit whose texture is sampled, and for each whose combiner is applied.</summary>
    public int SampledUnits, CombinedUnits;

    public readonly Sampler[] Samplers = new Sampler[Capacity.TextureUnits];
    public readonly Combiner[] Combiners = new Combiner[Capacity.TextureUnits];
    public bool AddsSecondaryColor;
    public Fog Fog;

    /// <summary>Colours are held to [0, 1] between the steps.</summary>
    public bool Clamps = true;

    /// <summary>Each fragment has its vertices' colour, times <see cref="Tint"/> if there is one.</summary>
    public bool OnlyTints
    {
        [MethodImpl(Jit.Inline)]
        get => !AddsSecondaryColor && Fog.Mode == FogMode.Off && (CombinedUnits == 0
            || (BitOperations.IsPow2(CombinedUnits) && Combiners[FirstUnit].Modulates(FirstUnit)));
    }

    private int FirstUnit => BitOperations.TrailingZeroCount(CombinedUnits);

    /// <summary>The first unit's texels; null if no unit is on.</summary>
    [MethodImpl(Jit.Inline)]
    public Wide4* Tint(FragmentQueue queue, RenderState state) =>
        CombinedUnits == 0 ? null : Sample(queue, state, FirstUnit);

    [MethodImpl(Jit.Kernel)]
    public override Wide4* Shade(FragmentQueue queue, RenderState state, bool isImage)
    {
        Wide4* colors = queue.Primary;
        Varyings.Colors(queue, state, VertexLayout.Color, colors);
        if (isImage)
        {
            Varyings.ImageColors(queue, colors);
        }

        for (int units = SampledUnits; units != 0; units &= units - 1)
        {
            Sample(queue, state, BitOperations.TrailingZeroCount(units));
        }
        for (int units = CombinedUnits; units != 0; units &= units - 1)
        {
            Combiners[BitOperations.TrailingZeroCount(units)].Apply(queue, colors, queue.Combined, Clamps);
            colors = queue.Combined;
        }

        if (AddsSecondaryColor)
        {
            Varyings.Colors(queue, state, state.Layout.SecondaryColor, queue.Temporary);
            AddColors(queue.Count, queue.Temporary, colors, Clamps);
        }
        if (Fog.Mode != FogMode.Off)
        {
            Varyings.Scalars(queue, state.Layout.FogCoord, queue.Temporary);
            ApplyFog(queue.Count, queue.Temporary, colors);
        }
        return colors;
    }

    [MethodImpl(Jit.Inline)]
    private Wide4* Sample(FragmentQueue queue, RenderState state, int unit)
    {
        Wide4* texels = queue.Texels(unit);
        Varyings.TexCoords(queue, state.Layout.TexCoord(unit), Samplers[unit].Shape == TextureShape.Cube, texels);
        Samplers[unit].Sample(queue, texels);
        return texels;
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddColors(int count, Wide4* secondary, Wide4* colors, bool clamps)
    {
        for (int i = 0; i < count; i++)
        {
            Wide4 sum = Wide4.From(colors[i].Xyz + secondary[i].Xyz, colors[i].W);
            colors[i] = clamps ? sum.Saturated() : sum;
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void ApplyFog(int count, Wide4* distances, Wide4* colors)
    {
        const float Log2OfE = 1.44269504f;
        Fog fog = Fog;
        Vector4 color = Clamps ? Vector4.Clamp(fog.Color, Vector4.Zero, Vector4.One) : fog.Color;
        Floats red = Splat(color.X), green = Splat(color.Y), blue = Splat(color.Z);
        Floats slope = Splat(fog.End == fog.Start ? 1 : 1 / (fog.End - fog.Start));
        for (int i = 0; i < count; i++)
        {
            Floats distance = Vector.Abs(distances[i].X), thickness = distance * Splat(fog.Density);
            Floats clearness = Saturate(fog.Mode == FogMode.Linear
                ? (Splat(fog.End) - distance) * slope
                : Exp2((fog.Mode == FogMode.Exponential ? thickness : thickness * thickness) * Splat(-Log2OfE)));
            colors[i].X = Lerp(red, colors[i].X, clearness);
            colors[i].Y = Lerp(green, colors[i].Y, clearness);
            colors[i].Z = Lerp(blue, colors[i].Z, clearness);
        }
    }
}
