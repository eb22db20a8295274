using System.Reflection;
using System.Reflection.Emit;
using GlRepl.Glsl;
using static GlRepl.Raster.VectorMethods;

namespace GlRepl.Raster;

/// <summary>
/// Runs a segment for the vectors from one number up to another, and returns the first that it did not finish.
/// </summary>
internal delegate nint SegmentCode(ShaderFrame frame, nint start, nint end);

/// <summary>Writes a segment as IL: here its loop over the vectors, and its control flow.</summary>
internal sealed unsafe partial class SegmentEmitter
{
    private const int DataArgument = 0, FrameArgument = 1, StartArgument = 2, EndArgument = 3;

    private readonly KernelPlan plan;
    private readonly Segment segment;
    private readonly DynamicMethod method;
    private readonly ILGenerator il;
    private readonly SegmentData data = new();
    private readonly LocalBuilder constants;
    private readonly Label exit;
    private readonly bool polls;

    /// <summary>One for each vector that is in flight. Every statement is written for each in turn.</summary>
    private readonly VectorLocals[] copies;
    private VectorLocals copy;
    private LocalBuilder? turnsLeft;

    /// <param name="polls">When the frame's turns run out, a loop polls and goes on. Otherwise it returns.</param>
    public SegmentEmitter(KernelPlan plan, Segment segment, int copies, bool polls)
    {
        (this.plan, this.segment, this.polls) = (plan, segment, polls);
        Type[] parameters = [typeof(SegmentData), typeof(ShaderFrame), typeof(nint), typeof(nint)];
        method = new DynamicMethod("Shader", typeof(nint), parameters, typeof(SegmentEmitter).Module,
            skipVisibility: true)
        {
            InitLocals = false,
        };
        il = method.GetILGenerator(64 * (segment.Cost + 16));
        exit = il.DefineLabel();
        constants = il.DeclareLocal(typeof(nint));
        this.copies = new VectorLocals[copies];
        for (int i = 0; i < copies; i++)
        {
            this.copies[i] = new VectorLocals(il.DeclareLocal(typeof(nint)));
        }
        copy = this.copies[0];
    }

    public SegmentCode Compile()
    {
        // Which addresses the body needs is known only once it is written, so the code that finds them comes after it.
        Label start = il.DefineLabel(), next = il.DefineLabel(), body = il.DefineLabel();
        il.Emit(OpCodes.Br, start);
        il.MarkLabel(body);
        Emit(segment.Instructions);
        EmitMoves();
        FinishReads();
        il.Emit(OpCodes.Ldloc, copies[0].Number);
        il.Emit(OpCodes.Ldc_I4, copies.Length);
        il.Emit(OpCodes.Add);
        il.Emit(OpCodes.Stloc, copies[0].Number);
        il.Emit(OpCodes.Ldloc, copies[0].Number);
        il.Emit(OpCodes.Ldarg, (short)EndArgument);
        il.Emit(OpCodes.Blt, next);
        il.MarkLabel(exit);
        SaveTurns();
        il.Emit(OpCodes.Ldloc, copies[0].Number);
        il.Emit(OpCodes.Ret);

        il.MarkLabel(next);
        FindAddresses();
        il.Emit(OpCodes.Br, body);

        il.MarkLabel(start);
        ReadFrameFields();
        data.StoreConstants();
        il.Emit(OpCodes.Ldarg, (short)DataArgument);
        il.Emit(OpCodes.Ldfld, typeof(SegmentData).GetField(nameof(SegmentData.Constants))!);
        il.Emit(OpCodes.Stloc, constants);
        il.Emit(OpCodes.Ldarg, (short)StartArgument);
        il.Emit(OpCodes.Stloc, copies[0].Number);
        il.Emit(OpCodes.Br, next);
        return method.CreateDelegate<SegmentCode>(data);
    }

    private static FieldInfo FrameField(string name) => typeof(ShaderFrame).GetField(name)!;

    private void Call(MethodInfo target) => il.Emit(OpCodes.Call, target);

    private void ForEachCopy(Action emit)
    {
        foreach (VectorLocals each in copies)
        {
            copy = each;
            emit();
        }
    }

    private void Emit(List<Instruction> instructions)
    {
        foreach (Instruction instruction in instructions)
        {
            switch (plan.Slice.Has(instruction) ? instruction : null)
            {
                case Node node:
                    Define(node);
                    break;
                case Guard guard when plan.Slice.Tests(guard):
                    Emit(guard);
                    break;
                case Guard guard:
                    Emit(guard.Body.Instructions);
                    break;
                case Loop loop:
                    Emit(loop);
                    break;
                case TextureRead read:
                    ForEachCopy(() => Emit(read, plan.FormOf(read)!));
                    break;
                case Store store:
                    ForEachCopy(() => Emit(store));
                    break;
                case TraceNote note:
                    ForEachCopy(() => Emit(note));
                    break;
            }
        }
    }

    private void Emit(Guard guard)
    {
        Label skipped = il.DefineLabel(), end = il.DefineLabel();
        FinishReads();
        PushLanesOfAllCopies(guard.Mask);
        il.Emit(OpCodes.Brfalse, skipped);
        int known = interpolated.Count;
        Emit(guard.Body.Instructions);
        FinishReads();
        ForgetInterpolated(known);
        il.Emit(OpCodes.Br, end);
        il.MarkLabel(skipped);
        foreach (Node node in plan.EscapingFrom(guard))
        {
            ForEachCopy(() => Assign(node, null));
        }
        il.MarkLabel(end);
    }

    private void Emit(Loop loop)
    {
        List<Node> carried = loop.Carried.FindAll(plan.Slice.Has);
        carried.ForEach(value => ForEachCopy(() => Assign(value, value.A)));
        Label top = il.DefineLabel(), end = il.DefineLabel();
        FinishReads();
        il.MarkLabel(top);
        Emit(loop.Body.Instructions);
        FinishReads();
        List<LocalBuilder> next = [];
        ForEachCopy(() => carried.ForEach(value => next.Add(Evaluate(value.B))));
        int taken = 0;
        ForEachCopy(() => carried.ForEach(value =>
        {
            il.Emit(OpCodes.Ldloc, next[taken++]);
            il.Emit(OpCodes.Stloc, LocalOf(value));
        }));
        PushLanesOfAllCopies(loop.Running);
        il.Emit(OpCodes.Brfalse, end);
        CountTurn(top);
        il.MarkLabel(end);
        foreach (Node value in carried.FindAll(value => plan.PlanOf(value).Place is not null))
        {
            ForEachCopy(() => StoreInRow(plan.PlanOf(value).Place!, value));
        }
    }

    /// <summary>Goes round again while turns are left.</summary>
    private void CountTurn(Label top)
    {
        turnsLeft ??= FrameLocal(nameof(ShaderFrame.TurnsLeft));
        il.Emit(OpCodes.Ldloc, turnsLeft);
        il.Emit(OpCodes.Ldc_I4_1);
        il.Emit(OpCodes.Sub);
        il.Emit(OpCodes.Stloc, turnsLeft);
        il.Emit(OpCodes.Ldloc, turnsLeft);
        il.Emit(OpCodes.Ldc_I4_0);
        il.Emit(OpCodes.Bgt, top);
        if (!polls)
        {
            il.Emit(OpCodes.Br, exit);
            return;
        }
        il.Emit(OpCodes.Ldarg, (short)FrameArgument);
        Call(typeof(ShaderFrame).GetMethod(nameof(ShaderFrame.Poll))!);
        il.Emit(OpCodes.Brtrue, exit);
        il.Emit(OpCodes.Ldarg, (short)FrameArgument);
        il.Emit(OpCodes.Ldfld, FrameField(nameof(ShaderFrame.TurnsLeft)));
        il.Emit(OpCodes.Stloc, turnsLeft);
        il.Emit(OpCodes.Br, top);
    }

    private void SaveTurns()
    {
        if (turnsLeft is not null)
        {
            il.Emit(OpCodes.Ldarg, (short)FrameArgument);
            il.Emit(OpCodes.Ldloc, turnsLeft);
            il.Emit(OpCodes.Stfld, FrameField(nameof(ShaderFrame.TurnsLeft)));
        }
    }

    private void PushLanesOfAllCopies(Node mask)
    {
        foreach (VectorLocals each in copies)
        {
            copy = each;
            Push(mask, FloatVector);
            if (each != copies[0])
            {
                Call(Member(FloatVector, "op_BitwiseOr", FloatVector, FloatVector));
            }
        }
        Call(Static("ExtractMostSignificantBits", FloatVector));
    }

    private void EmitMoves()
    {
        if (!segment.MovesTogether)
        {
            segment.Moves.ForEach(move => ForEachCopy(() => StoreInRow(move.Target, move.Value)));
            return;
        }
        List<LocalBuilder> moved = [];
        ForEachCopy(() => segment.Moves.ForEach(move => moved.Add(Evaluate(move.Value))));
        int taken = 0;
        ForEachCopy(() => segment.Moves.ForEach(move =>
        {
            PushAddress(move.Target);
            il.Emit(OpCodes.Ldloc, moved[taken++]);
            il.Emit(OpCodes.Stobj, FloatVector);
        }));
    }

    private void Emit(TraceNote note)
    {
        Label end = il.DefineLabel();
        int known = interpolated.Count;
        FinishReads();
        Push(note.Mask, FloatVector);
        Call(Static("ExtractMostSignificantBits", FloatVector));
        il.Emit(OpCodes.Brfalse, end);
        for (int i = 0; i <= note.Values.Length; i++)
        {
            PushAddress(FrameLocal(nameof(ShaderFrame.Noted)), i * sizeof(Vector<int>));
            Push(i == 0 ? note.Mask : note.Values[i - 1], FloatVector);
            il.Emit(OpCodes.Stobj, FloatVector);
        }
        il.Emit(OpCodes.Ldarg, (short)DataArgument);
        il.Emit(OpCodes.Ldarg, (short)FrameArgument);
        il.Emit(OpCodes.Ldc_I4, data.Notes.Count);
        il.Emit(OpCodes.Ldloc, copy.Number);
        Call(typeof(LaneByLane).GetMethod(nameof(LaneByLane.Note))!);
        data.Notes.Add(note);
        ForgetInterpolated(known);
        il.MarkLabel(end);
    }
}
