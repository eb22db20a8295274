using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Core;

/// <summary>
/// A draw in a display list: its own packed copy of the vertices and indices, ready to be drawn.
/// </summary>
internal sealed unsafe class CapturedDraw
{
    private readonly List<(VertexAttribute Attribute, AttributeSource Layout, int Offset)> arrays = [];
    private readonly byte[] data = [];
    private readonly int[]? indices;
    private readonly StripList? strips;

    /// <summary>The list must have passed <see cref="ArrayBinder.Validate"/>.</summary>
    public CapturedDraw(GlState gl, int mode, in IndexList list)
    {
        Command = gl.Command;
        Mode = mode;
        if (!gl.Arrays[gl.Arrays.Positions].Enabled || list.IsEmpty)
        {
            return;
        }
        Count = list.Count;
        strips = list.MayRestart ? list.Split(mode, new StripList()) : null;

        // Indices are kept if they reuse a run of vertices; if they pick a few from many, only those are copied.
        int lowest = (int)list.FindLowest();
        bool keepsIndices = list.Size != 0 && list.Highest - lowest + 1 < Count;
        IndexList copied = keepsIndices ? new IndexList(lowest, (int)list.Highest - lowest + 1) : list;

        long bytes = 0;
        for (int left = ArrayBinder.ArraysRead(gl); left != 0; left &= left - 1)
        {
            var attribute = (VertexAttribute)BitOperations.TrailingZeroCount(left);
            ClientArray layout = gl.Arrays[attribute].Repacked();
            arrays.Add((attribute, layout.SourceAt(null), (int)bytes));
            bytes += ((layout.Divisor == 0 ? copied.Count : 1L) * layout.ElementBytes + 7) & ~7;
        }
        gl.Lists.Open!.Calls.Charge(bytes + (keepsIndices ? (long)Count * sizeof(int) : 0));
        data = new byte[bytes];
        foreach ((VertexAttribute attribute, AttributeSource layout, int offset) in arrays)
        {
            Copy(gl.Arrays[attribute], layout.Divisor == 0 ? copied : new IndexList(0, 1), data.AsSpan(offset));
        }
        if (keepsIndices)
        {
            indices = new int[Count];
            for (int i = 0; i < Count; i++)
            {
                indices[i] = list[i] - lowest;
            }
        }
    }

    /// <summary>For Begin and End pairs that have been joined.</summary>
    [MethodImpl(Jit.Hot)]
    public CapturedDraw(int mode, DrawCall joined)
    {
        (Command, Mode, Count, strips) = (CommandId.End, mode, joined.Count, joined.Strips!.Copy());
        (List<int> distinct, int[] places) = DistinctVertices.Of(joined);
        indices = distinct.Count < Count ? places : null;
        data = new byte[BitOperations.PopCount((ulong)joined.Streamed) * distinct.Count * sizeof(Vector4)];
        Span<Vector4> values = MemoryMarshal.Cast<byte, Vector4>(data.AsSpan());
        int written = 0;
        for (long left = joined.Streamed; left != 0; left &= left - 1)
        {
            int attribute = BitOperations.TrailingZeroCount(left);
            arrays.Add(((VertexAttribute)attribute, AttributeSource.OfFloats(null, 4), written * sizeof(Vector4)));
            foreach (int vertex in distinct)
            {
                values[written++] = ((Vector4*)joined.Sources[attribute].Data)[vertex];
            }
        }
    }

    /// <summary>The command that was compiled.</summary>
    public CommandId Command { get; }

    public int Mode { get; }

    public int Count { get; }

    [Command(Rule.Hidden | Rule.InBegin | Rule.KeepsPipeline)]
    [MethodImpl(Jit.Hot)]
    public static void DrawCaptured(GlState gl, CapturedDraw captured)
    {
        gl.Command = captured.Command;
        if (gl.Immediate.IsOpen)
        {
            throw GlError.InsideBegin();
        }
        DrawRules.Check(gl, captured.Mode);
        fixed (byte* start = captured.data)
        fixed (int* indices = captured.indices)
        {
            DrawCall draw = gl.Pipeline.NewDraw(captured.Mode, 0, captured.Count);
            foreach ((VertexAttribute attribute, AttributeSource layout, int offset) in captured.arrays)
            {
                draw.Stream(ArrayBinder.Carrier((int)attribute), layout with { Data = start + offset });
            }
            draw.IndexSize = indices == null ? 0 : sizeof(int);
            draw.Indices = indices;
            draw.Strips = captured.strips;
            try
            {
                gl.Pipeline.Draw(draw);
            }
            finally
            {
                draw.Strips = null;
            }
        }
    }

    private static void Copy(in ClientArray array, in IndexList vertices, Span<byte> target)
    {
        (GlPointer source, int size, long stride) = (array.Data, array.ElementBytes, array.StrideBytes);
        for (int i = 0; i < vertices.Count; i++)
        {
            source.Bytes(vertices[i] * stride, size).CopyTo(target[(i * size)..]);
        }
    }
}
