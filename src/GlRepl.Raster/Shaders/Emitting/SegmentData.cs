using GlRepl.Glsl;

namespace GlRepl.Raster;

/// <summary>What a segment's code refers to. It is the target of the code's delegate, so it lives as long.</summary>
internal sealed unsafe class SegmentData
{
    private readonly List<int> numbers = [];
    private PinnedMemory? memory;

    /// <summary>A whole vector for each constant, so that an instruction can take it as an operand.</summary>
    public Ints* Constants;

    public List<TraceNote> Notes { get; } = [];

    /// <summary>Returns where a constant will be, in bytes from <see cref="Constants"/>.</summary>
    public int Place(int bits)
    {
        if (!numbers.Contains(bits))
        {
            numbers.Add(bits);
        }
        return numbers.IndexOf(bits) * sizeof(Ints);
    }

    /// <summary>Call it once all constants have their places.</summary>
    public void StoreConstants()
    {
        memory = new PinnedMemory(numbers.Count * sizeof(Ints));
        Constants = (Ints*)memory.Start;
        for (int i = 0; i < numbers.Count; i++)
        {
            Constants[i] = SplatInt(numbers[i]);
        }
    }
}
