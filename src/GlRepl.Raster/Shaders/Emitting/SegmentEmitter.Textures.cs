using System.Reflection.Emit;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using GlRepl.Glsl;
using static GlRepl.Raster.VectorMethods;

namespace GlRepl.Raster;

/// <summary>
/// Reads a plain texture with AVX2. It follows <see cref="SampledLevel"/> and <see cref="SplitColor"/> operation for
/// operation; calling those would take the JIT several times as long, to inline them for each read.
/// </summary>
internal sealed unsafe partial class SegmentEmitter
{
    private static Type ShortVector => typeof(Vector256<short>);

    private static Type PairVector => typeof(Vector256<double>);

    /// <summary>
    /// Reads whose indices are in memory. Their texels are loaded when first wanted, so that the loads of one read do
    /// not wait for its indices while the next read's could be worked out.
    /// </summary>
    private readonly List<LocatedRead> located = [];

    /// <summary>The coordinates that are located on the present path. The reads of a blur share many.</summary>
    private readonly Dictionary<ReadAxis, LocalBuilder> positions = [];
    private int indexVectors;

    private void Emit(TextureRead read, PlainForm form)
    {
        LocalBuilder s = PositionOf(read.Coordinates[0], form, form.S, nameof(PlaneView.S));
        LocalBuilder t = PositionOf(read.Coordinates[1], form, form.T, nameof(PlaneView.T));
        located.Add(new LocatedRead(read, copy, s, t, StoreIndices(form, s, t)));
    }

    /// <summary>
    /// Loads the texels of one read for the present vector, or of all. No path may join or part before this.
    /// </summary>
    private void FinishReads(TextureRead? only = null)
    {
        VectorLocals present = copy;
        var wanted = located.FindAll(each => only is null || (each.Read == only && each.Copy == present));
        foreach (LocatedRead each in wanted)
        {
            located.Remove(each);
            copy = each.Copy;
            LoadTexels(each.Read, each.S, each.T, each.IndexOffset);
        }
        copy = present;
        if (only is null)
        {
            positions.Clear();
        }
    }

    private void LoadTexels(TextureRead read, LocalBuilder s, LocalBuilder t, int indexOffset)
    {
        PlainForm form = plan.FormOf(read)!;
        LocalBuilder? packed = form.IsLinear ? null : GatherTexels(form, indexOffset);
        LocalBuilder[] halves = form.IsLinear ? Filter(form, indexOffset, s, t) : [];
        for (int channel = 0; channel < read.Texel.Length; channel++)
        {
            Node texel = read.Texel[channel];
            if (!plan.Slice.Has(texel))
            {
                continue;
            }
            il.Emit(OpCodes.Ldloc, packed ?? halves[channel % 2]);
            Cast(packed?.LocalType ?? ShortVector, IntVector);
            int shift = 8 * (form.IsLinear ? channel & 2 : channel);
            ShiftDown(IntVector, shift);
            if (shift != (form.IsLinear ? 16 : 24))
            {
                PushConstant(0xFF, IntVector);
                Operate(IntVector, "op_BitwiseAnd");
            }
            Call(Static("ConvertToSingle", IntVector));
            PushConstant(ScalarMath.Bits(1f / 255), FloatVector);
            Operate(FloatVector, "op_Multiply");
            Keep(texel);
        }
    }

    private void Operate(Type type, string name) => Call(Member(type, name, type, type));

    private void ShiftDown(Type type, int bits)
    {
        if (bits != 0)
        {
            il.Emit(OpCodes.Ldc_I4, bits);
            Call(Member(type, "op_UnsignedRightShift", type, typeof(int)));
        }
    }

    private LocalBuilder Save(Type type)
    {
        LocalBuilder local = il.DeclareLocal(type);
        il.Emit(OpCodes.Stloc, local);
        return local;
    }

    private void PushViewField(PlainForm form, string field, int word = 0)
    {
        int offset = (int)Marshal.OffsetOf<PlaneView>(field) + word * sizeof(int);
        PushAddress(FrameLocal(nameof(ShaderFrame.Planes)), form.View * sizeof(PlaneView) + offset);
    }

    private LocalBuilder PositionOf(Node coordinate, PlainForm form, WrapMode mode, string axis)
    {
        var key = new ReadAxis(copy, coordinate, form.View, axis);
        if (!positions.TryGetValue(key, out LocalBuilder? position))
        {
            positions[key] = position = Locate(coordinate, form, mode, axis);
        }
        return position;
    }

    /// <summary>
    /// Folds a coordinate, and turns it into 256ths of a texel by an axis's scale, offset and limits.
    /// </summary>
    private LocalBuilder Locate(Node coordinate, PlainForm form, WrapMode mode, string axis)
    {
        LocalBuilder value = Evaluate(coordinate);
        il.Emit(OpCodes.Ldloc, value);
        if (mode == WrapMode.Repeat)
        {
            il.Emit(OpCodes.Ldloc, value);
            Call(Static("Floor", FloatVector));
            Operate(FloatVector, "op_Subtraction");
        }
        else if (mode == WrapMode.MirroredRepeat)
        {
            Call(ToPortable(FloatVector));
            il.Emit(OpCodes.Ldc_I4, (int)mode);
            Call(typeof(Wrapping).GetMethod(nameof(Wrapping.Fold), [typeof(Floats), typeof(WrapMode)])!);
            Call(FromPortable(FloatVector));
        }
        for (int word = 0; word < 4; word++)
        {
            PushViewField(form, axis, word);
            Broadcast(FloatVector);
            if (word > 0)
            {
                Call(word == 1
                    ? Static("MultiplyAddEstimate", FloatVector, FloatVector, FloatVector)
                    : Static(word == 2 ? "MaxNative" : "MinNative", FloatVector, FloatVector));
            }
        }
        Call(Static("ConvertToInt32Native", FloatVector));
        return Save(IntVector);
    }

    /// <summary>
    /// Stores each lane's first texel, within the image, and returns where among the frame's arguments.
    /// </summary>
    private int StoreIndices(PlainForm form, LocalBuilder s, LocalBuilder t)
    {
        int offset = indexVectors++ * VectorBytes;
        PushAddress(FrameLocal(nameof(ShaderFrame.Arguments)), offset);
        il.Emit(OpCodes.Ldloc, t);
        ShiftDown(IntVector, 8);
        PushViewField(form, nameof(PlaneView.RowStride));
        Broadcast(IntVector);
        Operate(IntVector, "op_Multiply");
        il.Emit(OpCodes.Ldloc, s);
        ShiftDown(IntVector, 8);
        Operate(IntVector, "op_Addition");
        Cast(IntVector, UintVector);
        PushViewField(form, nameof(PlaneView.LastIndex));
        Broadcast(IntVector);
        Cast(IntVector, UintVector);
        Call(Static("Min", UintVector, UintVector));
        il.Emit(OpCodes.Stobj, UintVector);
        return offset;
    }

    private LocalBuilder RowStart(PlainForm form, string field)
    {
        PushViewField(form, field);
        il.Emit(OpCodes.Ldind_I);
        return Save(typeof(nint));
    }

    /// <summary>Pushes a vector whose elements, of one or two texels, come from these lanes' indices.</summary>
    private void Gather(Type type, LocalBuilder row, int indexOffset, ReadOnlySpan<int> lanes, int first = 0)
    {
        if (lanes.Length == 1)
        {
            il.Emit(OpCodes.Ldloc, row);
            PushAddress(FrameLocal(nameof(ShaderFrame.Arguments)), indexOffset + lanes[0] * sizeof(int));
            il.Emit(OpCodes.Ldind_U4);
            il.Emit(OpCodes.Conv_U);
            il.Emit(OpCodes.Ldc_I4_2);
            il.Emit(OpCodes.Shl);
            il.Emit(OpCodes.Add);
            Type pointerType = type == PairVector ? typeof(double*) : typeof(float*);
            Call(Member(typeof(Avx), "BroadcastScalarToVector256", pointerType));
            return;
        }
        int half = lanes.Length / 2;
        Gather(type, row, indexOffset, lanes[..half], first);
        Gather(type, row, indexOffset, lanes[half..], first + half);
        il.Emit(OpCodes.Ldc_I4, ((1 << half) - 1) << (first + half));
        Call(Member(typeof(Avx), "Blend", type, type, typeof(byte)));
    }

    private LocalBuilder GatherTexels(PlainForm form, int indexOffset)
    {
        Gather(FloatVector, RowStart(form, nameof(PlaneView.Texels)), indexOffset, [0, 1, 2, 3, 4, 5, 6, 7]);
        return Save(FloatVector);
    }

    /// <summary>Gives red and blue, and green and alpha, in 16 bits each.</summary>
    private LocalBuilder[] Filter(PlainForm form, int indexOffset, LocalBuilder s, LocalBuilder t)
    {
        LocalBuilder alongS = WeightOf(s);
        LocalBuilder[] lower = AlongRow(RowStart(form, nameof(PlaneView.Texels)), indexOffset, alongS);
        LocalBuilder[] upper = AlongRow(RowStart(form, nameof(PlaneView.NextRow)), indexOffset, alongS);
        return Lerp(lower, upper, WeightOf(t));
    }

    private LocalBuilder WeightOf(LocalBuilder position)
    {
        il.Emit(OpCodes.Ldloc, position);
        PushConstant(0xFF, IntVector);
        Operate(IntVector, "op_BitwiseAnd");
        PushConstant(0x00800080, IntVector);
        Operate(IntVector, "op_Multiply");
        Call(Static("AsInt16", IntVector));
        return Save(ShortVector);
    }

    private LocalBuilder[] AlongRow(LocalBuilder row, int indexOffset, LocalBuilder weight)
    {
        // A shuffle works on each half of a vector apart.
        Gather(PairVector, row, indexOffset, [0, 1, 4, 5]);
        Cast(PairVector, FloatVector);
        LocalBuilder low = Save(FloatVector);
        Gather(PairVector, row, indexOffset, [2, 3, 6, 7]);
        Cast(PairVector, FloatVector);
        LocalBuilder high = Save(FloatVector);
        return Lerp(Split(low, high, 0b10_00_10_00), Split(low, high, 0b11_01_11_01), weight);
    }

    private LocalBuilder[] Split(LocalBuilder low, LocalBuilder high, int shuffle)
    {
        il.Emit(OpCodes.Ldloc, low);
        il.Emit(OpCodes.Ldloc, high);
        il.Emit(OpCodes.Ldc_I4, shuffle);
        Call(Member(typeof(Avx), "Shuffle", FloatVector, FloatVector, typeof(byte)));
        Call(Static("AsInt16", FloatVector));
        LocalBuilder texels = Save(ShortVector);
        il.Emit(OpCodes.Ldloc, texels);
        PushConstant(0x00FF00FF, IntVector);
        Call(Static("AsInt16", IntVector));
        Operate(ShortVector, "op_BitwiseAnd");
        LocalBuilder redBlue = Save(ShortVector);
        il.Emit(OpCodes.Ldloc, texels);
        ShiftDown(ShortVector, 8);
        return [redBlue, Save(ShortVector)];
    }

    private LocalBuilder[] Lerp(LocalBuilder[] from, LocalBuilder[] to, LocalBuilder weight)
    {
        var mixed = new LocalBuilder[from.Length];
        for (int i = 0; i < mixed.Length; i++)
        {
            il.Emit(OpCodes.Ldloc, to[i]);
            il.Emit(OpCodes.Ldloc, from[i]);
            Operate(ShortVector, "op_Subtraction");
            il.Emit(OpCodes.Ldloc, weight);
            Call(Member(typeof(Avx2), "MultiplyHighRoundScale", ShortVector, ShortVector));
            il.Emit(OpCodes.Ldloc, from[i]);
            Operate(ShortVector, "op_Addition");
            mixed[i] = Save(ShortVector);
        }
        return mixed;
    }

    private sealed record ReadAxis(VectorLocals Copy, Node Coordinate, int View, string Axis);

    private sealed record LocatedRead(TextureRead Read, VectorLocals Copy, LocalBuilder S, LocalBuilder T,
        int IndexOffset);
}
