using System.Runtime.InteropServices;

namespace GlRepl.OpenGL.Core;

/// <summary>Checks the enabled arrays against a draw, once, and then lends their memory to the renderer.</summary>
internal sealed unsafe class ArrayBinder
{
    private const int PositionBit = 1 << (int)VertexAttribute.Position;
    private const int GenericZeroBit = 1 << (int)VertexAttribute.Generic;
    private const int FixedFunctionReads = GenericZeroBit | (GenericZeroBit - 1);

    private readonly List<GCHandle> pins = [];
    private StripList? strips;

    /// <summary>
    /// One bit for each array that a call reads. An array that the vertex stage has no use for may be on and hold
    /// anything, unless its values are kept: as current values, or in a list.
    /// </summary>
    public static int ArraysRead(GlState gl, bool isOneElement = false)
    {
        int enabled = gl.Arrays.Bound.Enabled;
        enabled &= (enabled & GenericZeroBit) != 0 ? ~PositionBit : -1;
        return isOneElement || gl.Lists.Open is not null ? enabled
            : gl.Programs.Linked is { Vertex: not null } program ? enabled & ProgramLayout.Of(program).ArraysRead
            : enabled & FixedFunctionReads;
    }

    /// <summary>The attribute under which a draw carries an array.</summary>
    public static VertexAttribute Carrier(int array) =>
        array == (int)VertexAttribute.Generic ? VertexAttribute.Position : (VertexAttribute)array;

    /// <summary>Throws unless every array that is read holds every element that the draw names.</summary>
    [MethodImpl(Jit.Hot)]
    public static void Validate(GlState gl, in IndexList indices, bool isOneElement = false)
    {
        ClientArray[] arrays = gl.Arrays.All;
        int read = indices.ReadsAny ? ArraysRead(gl, isOneElement) : 0;
        for (int left = gl.Arrays.Bound.Enabled; left != 0; left &= left - 1)
        {
            int i = BitOperations.TrailingZeroCount(left);
            ref ClientArray array = ref arrays[i];
            array.Buffer?.RequireUnmapped();
            if ((read >> i & 1) != 0 && indices.LastOf(array) >= Math.Min(array.Capacity, int.MaxValue))
            {
                throw ArrayErrors.BadArray((VertexAttribute)i, array, indices, isOneElement);
            }
        }
        if (indices.BaseVertex < 0 && read != 0 && indices.FindLowest() < 0)
        {
            throw ArrayErrors.BelowZero(indices);
        }
        gl.Observer?.ReadsArrays(gl, indices, isOneElement);
    }

    /// <summary>The indices must have passed <see cref="Validate"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public void Draw(GlState gl, int mode, in IndexList indices)
    {
        DrawCall draw = gl.Pipeline.NewDraw(mode, indices.First, indices.Count);
        try
        {
            for (int left = ArraysRead(gl); left != 0; left &= left - 1)
            {
                int i = BitOperations.TrailingZeroCount(left);
                ref ClientArray array = ref gl.Arrays.All[i];
                draw.Stream(Carrier(i), array.SourceAt(Pin(array.Data)));
            }
            gl.Current[(int)VertexAttribute.Position] = gl.Current[(int)VertexAttribute.Generic];
            (draw.IndexSize, draw.BaseVertex, draw.Instances) = (indices.Size, indices.BaseVertex, indices.Instances);
            draw.Indices = Pin(indices.Data);
            draw.Strips = indices.MayRestart ? indices.Split(mode, strips ??= new StripList()) : null;
            gl.Pipeline.Draw(draw);
        }
        finally
        {
            (draw.BaseVertex, draw.Instances, draw.Strips) = (0, 1, null);
            pins.ForEach(pin => pin.Free());
            pins.Clear();
        }
    }

    private byte* Pin(GlPointer data)
    {
        if (data.Array is not null)
        {
            pins.Add(GCHandle.Alloc(data.Array, GCHandleType.Pinned));
        }
        return (byte*)data.Address;
    }
}
