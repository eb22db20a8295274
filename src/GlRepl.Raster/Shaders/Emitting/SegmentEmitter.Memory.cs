using System.Reflection.Emit;
using GlRepl.Glsl;
using static GlRepl.Raster.VectorMethods;

namespace GlRepl.Raster;

/// <summary>
/// What a segment reads and writes outside its locals. Every index is held within its table or array.
/// </summary>
internal sealed unsafe partial class SegmentEmitter
{
    private readonly Dictionary<string, LocalBuilder> frameLocals = new(StringComparer.Ordinal);

    /// <summary>The varyings that are in locals on the present path.</summary>
    private readonly List<(VectorLocals Copy, Node Input)> interpolated = [];

    private static int VectorBytes => sizeof(Vector<int>);

    private LocalBuilder FrameLocal(string field)
    {
        if (!frameLocals.TryGetValue(field, out LocalBuilder? local))
        {
            Type localType = FrameField(field).FieldType == typeof(int) ? typeof(int) : typeof(nint);
            frameLocals[field] = local = il.DeclareLocal(localType);
        }
        return local;
    }

    private void ReadFrameFields()
    {
        foreach ((string field, LocalBuilder local) in frameLocals)
        {
            il.Emit(OpCodes.Ldarg, (short)FrameArgument);
            il.Emit(OpCodes.Ldfld, FrameField(field));
            il.Emit(OpCodes.Stloc, local);
        }
    }

    /// <summary>
    /// Where the present vector's part of one of the frame's arrays starts, or of one of its input streams.
    /// </summary>
    private LocalBuilder AddressOf(string field, int stream = -1)
    {
        foreach (Address known in copy.Addresses)
        {
            if (known.Field == field && known.Stream == stream)
            {
                return known.Local;
            }
        }
        copy.Addresses.Add(new Address(field, stream, il.DeclareLocal(typeof(nint))));
        return copy.Addresses[^1].Local;
    }

    private void FindAddresses()
    {
        if (copies.Length > 1)
        {
            // An odd vector at the end is done twice over, to the same effect: number + (number + 1 < end ? 1 : 0).
            il.Emit(OpCodes.Ldloc, copies[0].Number);
            PushAddress(copies[0].Number, 1);
            il.Emit(OpCodes.Ldarg, (short)EndArgument);
            il.Emit(OpCodes.Clt);
            il.Emit(OpCodes.Add);
            il.Emit(OpCodes.Stloc, copies[1].Number);
        }
        ForEachCopy(() => copy.Addresses.ForEach(FindAddress));
    }

    private void FindAddress(Address address)
    {
        LocalBuilder start = FrameLocal(address.Field);
        if (address.Stream >= 0)
        {
            PushAddress(start, address.Stream * sizeof(InputStream));
            il.Emit(OpCodes.Ldind_I);
            PushAddress(start, address.Stream * sizeof(InputStream) + sizeof(nint));
            il.Emit(OpCodes.Ldind_I);
        }
        else
        {
            il.Emit(OpCodes.Ldloc, start);
            il.Emit(OpCodes.Ldc_I4, address.Field switch
            {
                nameof(ShaderFrame.Rows) => sizeof(Wide4),
                nameof(ShaderFrame.Live) => VectorBytes,
                nameof(ShaderFrame.Gradients) => sizeof(nint),
                _ => plan.Code.LaneWords * VectorBytes,
            });
        }
        il.Emit(OpCodes.Ldloc, copy.Number);
        il.Emit(OpCodes.Mul);
        il.Emit(OpCodes.Add);
        if (address.Field == nameof(ShaderFrame.Gradients))
        {
            il.Emit(OpCodes.Ldind_I);
        }
        il.Emit(OpCodes.Stloc, address.Local);
    }

    private void PushAddress(LocalBuilder start, int offset)
    {
        il.Emit(OpCodes.Ldloc, start);
        if (offset != 0)
        {
            il.Emit(OpCodes.Ldc_I4, offset);
            il.Emit(OpCodes.Add);
        }
    }

    private void PushAddress(RowPlace place) =>
        PushAddress(AddressOf(nameof(ShaderFrame.Rows)), ShaderFrame.OffsetOf(place.Slot));

    private void StoreInRow(RowPlace place, Node? value)
    {
        PushAddress(place);
        Push(value, FloatVector);
        il.Emit(OpCodes.Stobj, FloatVector);
    }

    /// <summary>Replaces an address with the word there, in every lane.</summary>
    private void Broadcast(Type type)
    {
        bool isFloat = type == FloatVector;
        il.Emit(isFloat ? OpCodes.Ldind_R4 : OpCodes.Ldind_I4);
        Call(Static("Create", isFloat ? typeof(float) : typeof(int)));
    }

    private void PushStream(int stream, int component, Type type)
    {
        PushAddress(AddressOf(nameof(ShaderFrame.Inputs), stream), component * VectorBytes);
        il.Emit(OpCodes.Ldobj, type);
    }

    private void PushGradient(int word, Type type)
    {
        PushAddress(AddressOf(nameof(ShaderFrame.Gradients)), word * sizeof(float));
        Broadcast(type);
    }

    private void PushInput(Node input, Type type)
    {
        InputSource source = plan.PlanOf(input).Source!;
        if (source.Gradient < 0)
        {
            PushStream(source.Stream, source.Component, type);
            return;
        }
        if (source.Stream < 0)
        {
            PushGradient(source.Gradient, type);
            return;
        }

        // In the order of the fixed-function stage, so that the two give the same values.
        Type floats = FloatVector;
        if (copy.Interpolated.Add(input))
        {
            interpolated.Add((copy, input));
            PushStream(source.Stream, source.Component, floats);
            PushGradient(source.Gradient + 4, floats);
            PushStream(source.Stream, source.Component + 1, floats);
            PushGradient(source.Gradient + 8, floats);
            PushGradient(source.Gradient, floats);
            Call(Static("MultiplyAddEstimate", floats, floats, floats));
            Call(Static("MultiplyAddEstimate", floats, floats, floats));
            il.Emit(OpCodes.Stloc, LocalOf(input));
        }
        il.Emit(OpCodes.Ldloc, LocalOf(input));
        Cast(floats, type);
    }

    private void ForgetInterpolated(int kept)
    {
        for (; interpolated.Count > kept; interpolated.RemoveAt(interpolated.Count - 1))
        {
            interpolated[^1].Copy.Interpolated.Remove(interpolated[^1].Input);
        }
    }

    /// <summary>Compared without sign, so that a negative index is outside too.</summary>
    private void PushIndices(Node index, int length)
    {
        Push(index, UintVector);
        PushConstant(length - 1, UintVector);
        Call(Static("Min", UintVector, UintVector));
        Cast(UintVector, IntVector);
    }

    /// <summary>Adds to an address an index that all lanes share.</summary>
    private void AddSharedIndex(Node index, int length, int bytes)
    {
        if (index.IsConstant)
        {
            il.Emit(OpCodes.Ldc_I4, (int)Math.Min((uint)index.Number, (uint)length - 1));
        }
        else
        {
            PushIndices(index, length);
            Call(Static("ToScalar", IntVector));
        }
        il.Emit(OpCodes.Conv_U);
        il.Emit(OpCodes.Ldc_I4, bytes);
        il.Emit(OpCodes.Mul);
        il.Emit(OpCodes.Add);
    }

    private void PushRead(Node node)
    {
        int length;
        if (node.Subject is WordTable table)
        {
            length = table.Length;
            PushAddress(FrameLocal(nameof(ShaderFrame.Words)), plan.Code.Uniforms.StartOf(table) * sizeof(int));
        }
        else
        {
            length = PushArray((LaneArray)node.Subject!);
        }

        if (plan.Code.Diverges(node.A!))
        {
            PushIndices(node.A!, length);
            Call(ToPortable(IntVector));
            Call(node.Op == Op.Lookup
                ? typeof(Lanes).GetMethod(nameof(Lanes.Gather))!
                : typeof(LaneByLane).GetMethod(nameof(LaneByLane.Load))!);
            Call(FromPortable(IntVector));
            Cast(IntVector, FloatVector);
        }
        else if (node.Op == Op.Lookup)
        {
            AddSharedIndex(node.A!, length, sizeof(int));
            Broadcast(FloatVector);
        }
        else
        {
            AddSharedIndex(node.A!, length, VectorBytes);
            il.Emit(OpCodes.Ldobj, FloatVector);
        }
    }

    private int PushArray(LaneArray array)
    {
        PushAddress(AddressOf(nameof(ShaderFrame.LaneWords)), array.Start * VectorBytes);
        return array.Length;
    }

    private void Emit(Store store)
    {
        int length = PushArray(store.Array);
        if (plan.Code.Diverges(store.Index))
        {
            PushIndices(store.Index, length);
            Call(ToPortable(IntVector));
            PushPortable(store.Value);
            PushPortable(store.Mask);
            Call(typeof(LaneByLane).GetMethod(nameof(LaneByLane.Store))!);
            return;
        }

        Type floats = FloatVector;
        LocalBuilder address = il.DeclareLocal(typeof(nint));
        AddSharedIndex(store.Index, length, VectorBytes);
        il.Emit(OpCodes.Stloc, address);
        il.Emit(OpCodes.Ldloc, address);
        Push(store.Mask, floats);
        Push(store.Value, floats);
        il.Emit(OpCodes.Ldloc, address);
        il.Emit(OpCodes.Ldobj, floats);
        Call(Static("ConditionalSelect", floats, floats, floats));
        il.Emit(OpCodes.Stobj, floats);
    }

    private sealed record Address(string Field, int Stream, LocalBuilder Local);

    /// <summary>The locals of one vector in flight.</summary>
    private sealed class VectorLocals(LocalBuilder number)
    {
        /// <summary>Which vector of the batch it is.</summary>
        public LocalBuilder Number { get; } = number;

        public List<Address> Addresses { get; } = [];

        public Dictionary<Node, LocalBuilder> Values { get; } = [];

        public HashSet<Node> Interpolated { get; } = [];
    }
}
