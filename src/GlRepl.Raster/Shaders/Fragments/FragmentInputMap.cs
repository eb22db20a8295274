using GlRepl.Glsl;

namespace GlRepl.Raster;

/// <summary>
/// A fragment shader's inputs: the queue's rows, and the varyings, which its kernel interpolates as it needs them.
/// </summary>
/// <param name="isImage">The fragments are an image's, whose pixels give <c>gl_Color</c>.</param>
internal sealed unsafe class FragmentInputMap(ShaderCode code, bool isImage) : InputMap
{
    /// <summary>The streams that hold weights. The others are named by their locations.</summary>
    private const int BlockStream = -1, WeightStream = -2;

    private const int GradientWords = 12;

    /// <summary>The first slot of each <see cref="VaryingGradient"/>, and whether it follows the shade model.</summary>
    private readonly List<Group> groups = [];

    public FragmentInputs Needs { get; private set; }

    public int GradientCount => groups.Count;

    public override InputSource Locate(int slot, int vertex)
    {
        int first = slot & ~3;
        if (slot is >= VaryingSlots.FragCoord and < VaryingSlots.FrontFacing
            || (isImage && first == VaryingSlots.Color))
        {
            FragmentInputs half = slot % 4 < 2 ? FragmentInputs.PositionXy : FragmentInputs.PositionZw;
            Needs |= first == VaryingSlots.FragCoord ? half
                : first == VaryingSlots.PointCoord ? FragmentInputs.PointCoords : FragmentInputs.None;
            return base.Locate(slot, 0);
        }

        LinkedVarying? varying =
            code.Varyings.FirstOrDefault(each => slot >= each.Slot && slot < each.Slot + each.Width);
        InterpolationQualifier mode = varying?.Interpolation ?? InterpolationQualifier.None;
        bool isAlone = slot is < VaryingSlots.ClipVertex or VaryingSlots.FrontFacing;
        int word = isAlone ? WordOf(slot, mode) : WordOf(first, mode) + slot % 4;
        if (mode == InterpolationQualifier.Flat || (isAlone && slot != VaryingSlots.FogCoord))
        {
            return new InputSource(-1, 0, word);
        }

        (bool isLinear, bool isCentroid) = (mode == InterpolationQualifier.NoPerspective, varying?.IsCentroid == true);
        Needs |= (isLinear ? FragmentInputs.LinearWeights : 0) | (isCentroid ? FragmentInputs.CentroidWeights : 0);

        // The components are those of Fragments.Weight1, and of the first of each pair in Weights.
        return isLinear || isCentroid
            ? new InputSource(StreamOf(new ShaderInput(0, WeightStream)), !isCentroid ? 0 : isLinear ? 4 : 2, word)
            : new InputSource(StreamOf(new ShaderInput(0, BlockStream)), 2, word);
    }

    [MethodImpl(Jit.Kernel)]
    public void BindStreams(FragmentQueue queue, RenderState state, ShaderFrame frame)
    {
        for (int i = 0; i < Streams.Count; i++)
        {
            frame.Inputs[i] = Streams[i].Location switch
            {
                BlockStream => new InputStream(queue.Blocks, sizeof(Fragments)),
                WeightStream => new InputStream(queue.Weights, sizeof(Weights)),
                VaryingSlots.FragCoord / 4 => new InputStream(Positions(queue, state), sizeof(Wide4)),
                VaryingSlots.PointCoord / 4 => new InputStream(queue.PointCoords, sizeof(Wide4)),
                _ => new InputStream(ImageColors(queue, state), sizeof(Wide4)),
            };
        }
    }

    /// <summary>Works out each primitive's gradients, and points its blocks at them.</summary>
    /// <param name="gradients">Room for <see cref="GradientCount"/> for each run.</param>
    [MethodImpl(Jit.Kernel)]
    public void BindGradients(FragmentQueue queue, RenderState state, ShaderFrame frame, VaryingGradient* gradients)
    {
        int count = groups.Count;
        FragmentRun* runs = queue.Runs, lastRun = runs + queue.RunCount;
        for (int i = 0; i < count; i++)
        {
            Group group = groups[i];
            nint offset = OffsetOf(group.Slot, state.Layout);
            bool isColor = group.Slot is VaryingSlots.Color or VaryingSlots.SecondaryColor;
            if (offset == 0 || (isColor && (state.Layout.BackShift != 0 || state.Raster.FlatShading)))
            {
                FillSpecial(queue, state, group, gradients + i);
                continue;
            }
            VaryingGradient* target = gradients + i;
            for (FragmentRun* run = runs; run < lastRun; run++, target += count)
            {
                Fill(target, run->Primitive, offset);
            }
        }

        // Whole vectors of pointers are written, so that short runs take no branch that is hard to predict.
        var pointers = (long*)frame.Gradients;
        nint block = 0;
        for (FragmentRun* run = runs; run < lastRun; block = run++->End, gradients += count)
        {
            Vector<long> pointer = new((long)gradients);
            do
            {
                Vector.Store(pointer, pointers + block);
                Vector.Store(pointer, pointers + block + Vector<long>.Count);
            }
            while ((block += 2 * Vector<long>.Count) < run->End);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Fill(VaryingGradient* target, Primitive* primitive, nint offset)
    {
        Vector4 origin = *(Vector4*)((float*)primitive->V0 + offset);
        target->Origin = origin;
        target->Towards1 = *(Vector4*)((float*)primitive->V1 + offset) - origin;
        target->Towards2 = *(Vector4*)((float*)primitive->V2 + offset) - origin;
    }

    /// <summary>Where a finished vertex has four floats that start with a slot's; 0 if it has none.</summary>
    private static int OffsetOf(int slot, in VertexLayout layout)
    {
        int unit = (slot - VaryingSlots.TexCoord) / 4, user = layout.User + slot - VaryingSlots.User;
        return slot switch
        {
            >= VaryingSlots.User => layout.User != 0 && user < layout.Stride ? user : 0,
            VaryingSlots.FrontFacing => 0,
            >= VaryingSlots.TexCoord => (layout.TextureUnitMask >> unit & 1) != 0 ? layout.TexCoord(unit) : 0,
            VaryingSlots.Color => layout.HasColor ? VertexLayout.Color : 0,
            VaryingSlots.SecondaryColor => layout.SecondaryColor,
            VaryingSlots.FogCoord => layout.FogCoord,
            VaryingSlots.PrimitiveId => layout.PrimitiveId,
            >= VaryingSlots.ClipDistance when layout.ClipDistances != 0 =>
                layout.ClipDistances + slot - VaryingSlots.ClipDistance,
            _ => 0,
        };
    }

    private static Wide4* ImageColors(FragmentQueue queue, RenderState state)
    {
        Varyings.Colors(queue, state, VertexLayout.Color, queue.Primary);
        Varyings.ImageColors(queue, queue.Primary);
        return queue.Primary;
    }

    /// <summary>For colours that have a back or are flat, for the facing, and for what the vertices lack.</summary>
    [MethodImpl(Jit.Kernel)]
    private void FillSpecial(FragmentQueue queue, RenderState state, Group group, VaryingGradient* target)
    {
        int offset = OffsetOf(group.Slot, state.Layout);
        bool isFlat = offset == 0 || (group.FollowsShadeModel && state.Raster.FlatShading);
        for (int run = 0; run < queue.RunCount; run++, target += groups.Count)
        {
            Primitive* primitive = queue.Runs[run].Primitive;
            int isBack = (int)(primitive->Flags & PrimitiveFlags.BackFacing);
            if (offset != 0)
            {
                Fill(target, primitive, offset + isBack * state.Layout.BackShift);
            }
            else
            {
                target->Origin = Vector4.UnitW;
                *(int*)target = group.Slot == VaryingSlots.FrontFacing ? isBack - 1 : 0;
            }
            if (isFlat)
            {
                target->Towards1 = target->Towards2 = Vector4.Zero;
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private Wide4* Positions(FragmentQueue queue, RenderState state)
    {
        int scale = state.Raster.Scale;
        if (code.Linked is not { } stage || !(stage.OriginUpperLeft || stage.PixelCenterInteger || scale > 1))
        {
            return queue.Positions;
        }
        Floats shift = Splat(stage.PixelCenterInteger ? 0.5f : 0), top = Splat(state.Targets.Bounds.Top);
        for (int i = 0; i < queue.Count; i++)
        {
            Wide4 at = queue.Positions[i];
            Floats y = stage.OriginUpperLeft ? top - at.Y : at.Y;
            queue.Temporary[i] = new Wide4(at.X / scale - shift, y / scale - shift, at.Z, at.W);
        }
        return queue.Temporary;
    }

    private int WordOf(int firstSlot, InterpolationQualifier mode)
    {
        int index = groups.FindIndex(group => group.Slot == firstSlot);
        if (index < 0)
        {
            index = groups.Count;
            groups.Add(new Group(firstSlot, mode == InterpolationQualifier.None));
        }
        return index * GradientWords;
    }

    private sealed record Group(int Slot, bool FollowsShadeModel);
}
