namespace GlRepl.Raster;

/// <summary>Gives the vertices that clipping makes their values, each as its <see cref="VaryingMode"/> says.</summary>
internal sealed unsafe class VaryingMixer
{
    // Here a run's slot is its offset in the vertex.
    private readonly List<VaryingRun> flat = [], linear = [];
    private int stride;

    public bool HasFlat => flat.Count > 0;

    [MethodImpl(Jit.Inline)]
    public static float Mix(double from, double to, double t) => (float)(from + (to - from) * t);

    [MethodImpl(Jit.Hot)]
    public void Start(in VertexLayout layout, bool flatShading)
    {
        flat.Clear();
        linear.Clear();
        stride = layout.Stride;
        VaryingMode shading = flatShading ? VaryingMode.Flat : VaryingMode.Smooth;
        for (int offset = VertexLayout.Color; offset < layout.ColorsEnd; offset += 4)
        {
            bool isSecondary = offset == layout.SecondaryColor || offset - layout.BackShift == layout.SecondaryColor;
            VaryingMode? qualified = layout.SecondaryColor != 0 && isSecondary ? layout.Table?.SecondaryColorMode
                : layout.Table?.ColorMode;
            Add(offset, 4, qualified ?? shading);
        }
        foreach (VaryingRun run in layout.Table is { } table ? table.Runs : [])
        {
            Add(layout.User + run.Slot, run.Width, run.Mode);
        }
        Add(layout.PrimitiveId, layout.PrimitiveId == 0 ? 0 : 1, VaryingMode.Flat);
        Add(layout.Layer, layout.Layer == 0 ? 0 : 1, VaryingMode.Flat);
    }

    [MethodImpl(Jit.Hot)]
    public void CopyFlat(WindowVertex* from, WindowVertex* to)
    {
        foreach (VaryingRun run in flat)
        {
            Unsafe.CopyBlock((float*)to + run.Slot, (float*)from + run.Slot, (uint)run.Width * sizeof(float));
        }
    }

    /// <summary>The cut lies at <paramref name="t"/> of the way in clip space, and elsewhere in the window.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Mix(WindowVertex* inside, WindowVertex* outside, double t, double windowT, WindowVertex* cut)
    {
        float* from = (float*)inside, to = (float*)outside, values = (float*)cut;
        for (int i = VertexLayout.Color; i < stride; i++)
        {
            values[i] = Mix(from[i], to[i], t);
        }
        foreach (VaryingRun run in linear)
        {
            for (int i = run.Slot; i < run.Slot + run.Width; i++)
            {
                values[i] = Mix(from[i], to[i], windowT);
            }
        }

        // Arithmetic would spoil the bits of an integer.
        CopyFlat(inside, cut);
    }

    private void Add(int offset, int width, VaryingMode mode)
    {
        if (width > 0 && mode != VaryingMode.Smooth)
        {
            (mode == VaryingMode.Flat ? flat : linear).Add(new VaryingRun(offset, width, mode));
        }
    }
}
