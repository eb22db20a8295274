using System.Reflection.Emit;
using GlRepl.Glsl;
using static GlRepl.Raster.VectorMethods;

namespace GlRepl.Raster;

/// <summary>Values and operations. A value with one use is computed there, which saves the JIT a local.</summary>
internal sealed partial class SegmentEmitter
{
    /// <summary>The values that wait to be computed where they are used, and the heights of their trees.</summary>
    private readonly Dictionary<Node, int> deferred = [];

    /// <summary>Two vectors overlap only if their operations alternate closely.</summary>
    private int MaxTreeHeight => copies.Length == 1 ? 12 : 2;

    private static Type TypeOf(Node node) => node.Op switch
    {
        Op.UintMin or Op.UintMax => UintVector,
        >= Op.IntAdd and <= Op.UintShiftRight or Op.FloatToInt => IntVector,
        _ => FloatVector,
    };

    private LocalBuilder LocalOf(Node node)
    {
        if (!copy.Values.TryGetValue(node, out LocalBuilder? local))
        {
            copy.Values[node] = local = il.DeclareLocal(TypeOf(node));
        }
        return local;
    }

    private int HeightOf(Node? node) => node is null ? 0 : deferred.GetValueOrDefault(node);

    private void Define(Node node)
    {
        ValuePlan value = plan.PlanOf(node);
        int height = 1 + Math.Max(HeightOf(node.A), Math.Max(HeightOf(node.B), HeightOf(node.C)));
        if (value is { LocalUses: 1, IsPinned: false, Place: null } && height < MaxTreeHeight)
        {
            deferred[node] = height;
            return;
        }
        foreach (VectorLocals each in copies)
        {
            copy = each;
            Compute(node);
            Keep(node);
        }
    }

    /// <summary>Gives a value another's, or zero.</summary>
    private void Assign(Node node, Node? source)
    {
        Push(source, TypeOf(node));
        Keep(node);
    }

    /// <summary>Takes a value from the stack into its local, and into any row.</summary>
    private void Keep(Node node)
    {
        il.Emit(OpCodes.Stloc, LocalOf(node));
        if (plan.PlanOf(node).Place is { } place)
        {
            StoreInRow(place, node);
        }
    }

    private LocalBuilder Evaluate(Node? node)
    {
        Push(node, FloatVector);
        return Save(FloatVector);
    }

    private void Cast(Type from, Type to)
    {
        if (from != to)
        {
            Call(Static(to == FloatVector ? "AsSingle" : to == UintVector ? "AsUInt32" : "AsInt32", from));
        }
    }

    /// <summary>
    /// The load is volatile, or the JIT would keep the constant in a register, and spill computed values instead.
    /// </summary>
    private void PushConstant(int bits, Type type)
    {
        if (bits == 0)
        {
            Call(Member(type, "get_Zero"));
            return;
        }
        PushAddress(constants, data.Place(bits));
        il.Emit(OpCodes.Volatile);
        il.Emit(OpCodes.Ldobj, type);
    }

    private void PushPortable(Node node)
    {
        Push(node, IntVector);
        Call(ToPortable(IntVector));
    }

    private void Push(Node? node, Type type)
    {
        if (node is null || node.IsConstant)
        {
            PushConstant(node?.Number ?? 0, type);
        }
        else if (node.Rate == Rate.Uniform || node.Op == Op.Input)
        {
            Type loaded = type == UintVector ? IntVector : type;
            if (node.Op == Op.Input)
            {
                PushInput(node, loaded);
            }
            else
            {
                PushAddress(FrameLocal(nameof(ShaderFrame.Words)), plan.Code.Uniforms.WordOf(node) * sizeof(int));
                Broadcast(loaded);
            }
            Cast(loaded, type);
        }
        else if (node.Op == Op.Live)
        {
            il.Emit(OpCodes.Ldloc, AddressOf(nameof(ShaderFrame.Live)));
            il.Emit(OpCodes.Ldobj, type);
        }
        else if (plan.PlanOf(node).Segment != segment)
        {
            PushAddress(plan.PlanOf(node).Place!);
            il.Emit(OpCodes.Ldobj, type);
        }
        else
        {
            if (node.Subject is TextureRead read)
            {
                FinishReads(read);
            }
            if (deferred.ContainsKey(node))
            {
                Compute(node);
            }
            else
            {
                il.Emit(OpCodes.Ldloc, copy.Values[node]);
            }
            Cast(TypeOf(node), type);
        }
    }

    private static string? OperatorOf(Op op) => op switch
    {
        Op.Add or Op.IntAdd => "op_Addition",
        Op.Subtract or Op.IntSubtract => "op_Subtraction",
        Op.Multiply or Op.IntMultiply => "op_Multiply",
        Op.Divide => "op_Division",
        Op.And => "op_BitwiseAnd",
        Op.Or => "op_BitwiseOr",
        Op.Xor => "op_ExclusiveOr",
        _ => null,
    };

    private static string? FunctionOf(Op op) => op switch
    {
        Op.MultiplyAdd => "MultiplyAddEstimate",
        Op.Min => "MinNative",
        Op.Max => "MaxNative",
        Op.Sqrt => "Sqrt",
        Op.Floor => "Floor",
        Op.Ceiling => "Ceiling",
        Op.Truncate => "Truncate",
        Op.Round => "Round",
        Op.Less or Op.IntLess => "LessThan",
        Op.LessOrEqual => "LessThanOrEqual",
        Op.Equal or Op.IntEqual => "Equals",
        Op.IntMin or Op.UintMin => "Min",
        Op.IntMax or Op.UintMax => "Max",
        Op.AndNot => "AndNot",
        Op.FloatToInt => "ConvertToInt32Native",
        Op.IntToFloat => "ConvertToSingle",
        _ => null,
    };

    /// <summary>Pushes operands of one type, and returns the parameters of a method that takes them.</summary>
    private Type[] PushAll(Type type, params ReadOnlySpan<Node?> operands)
    {
        int count = 0;
        for (; count < operands.Length && operands[count] is not null; count++)
        {
            Push(operands[count], type);
        }
        return count == 1 ? [type] : count == 2 ? [type, type] : [type, type, type];
    }

    private void Compute(Node node)
    {
        Type floats = FloatVector, ints = IntVector;
        Type type = node.Op == Op.FloatToInt ? floats : node.Op == Op.IntToFloat ? ints : TypeOf(node);
        switch (node.Op)
        {
            case var op when OperatorOf(op) is { } name:
                Call(Member(type, name, PushAll(type, node.A, node.B)));
                break;
            case var op when FunctionOf(op) is { } name:
                Call(Static(name, PushAll(type, node.A, node.B, node.C)));
                break;
            case Op.MultiplySubtract when MultiplySubtract is { } fused:
                PushAll(floats, node.A, node.B, node.C);
                Call(fused);
                break;
            case Op.MultiplySubtract:
                Push(node.A, floats);
                Call(Member(floats, "op_UnaryNegation", floats));
                PushAll(floats, node.B, node.C);
                Call(Static("MultiplyAddEstimate", floats, floats, floats));
                break;
            case Op.AfterLoop:
            case Op.Keep when !plan.Slice.Keeps(node):
                Push(node.B ?? node.A, floats);
                break;
            case Op.Select or Op.Keep when Blend is { } blend:
                PushAll(floats, node.C, node.B, node.A);
                Call(blend);
                break;
            case Op.Select or Op.Keep:
                Call(Static("ConditionalSelect", PushAll(floats, node.A, node.B, node.C)));
                break;
            case Op.Neighbor:
                ComputeNeighbor(node);
                break;
            case Op.Lookup or Op.Load:
                PushRead(node);
                break;
            default:
                ComputeShiftOrDivision(node);
                break;
        }
    }

    private void ComputeNeighbor(Node node)
    {
        Type ints = IntVector;
        Push(node.A, FloatVector);

        // The JIT must see these numbers, to choose a shuffle within quads.
        Call(Member(ints, "get_Indices"));
        Combine("op_BitwiseAnd", ~node.Detail);
        Combine("op_BitwiseOr", node.Number);
        Call(Static("ShuffleNative", FloatVector, ints));

        void Combine(string name, int bits)
        {
            il.Emit(OpCodes.Ldc_I4, bits);
            Call(Static("Create", typeof(int)));
            Operate(ints, name);
        }
    }

    private void ComputeShiftOrDivision(Node node)
    {
        Type ints = IntVector;
        bool shifts = node.Op >= Op.ShiftLeft;
        if (shifts && node.B!.IsConstant)
        {
            Push(node.A, ints);
            il.Emit(OpCodes.Ldc_I4, node.B.Number & 31);
            string name = node.Op == Op.ShiftLeft ? "op_LeftShift"
                : node.Op == Op.ShiftRight ? "op_RightShift" : "op_UnsignedRightShift";
            Call(Member(ints, name, ints, typeof(int)));
        }
        else if (shifts && VariableShift(node.Op) is { } shift)
        {
            Push(node.A, ints);
            Push(node.B, UintVector);
            PushConstant(31, UintVector);
            Call(Member(UintVector, "op_BitwiseAnd", UintVector, UintVector));
            Call(shift);
        }
        else
        {
            PushPortable(node.A!);
            PushPortable(node.B!);
            il.Emit(OpCodes.Ldc_I4, (int)node.Op);
            Call(typeof(LaneByLane).GetMethod(nameof(LaneByLane.Apply))!);
            Call(FromPortable(ints));
        }
    }
}
