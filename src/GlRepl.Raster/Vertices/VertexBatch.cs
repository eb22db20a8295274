namespace GlRepl.Raster;

/// <summary>An attribute's values for a batch. A constant is one vector with a step of 0.</summary>
internal readonly unsafe struct WideStream(Wide4* values, int step)
{
    public bool IsConstant => step == 0;

    public ref Wide4 this[int vector] { [MethodImpl(Jit.Inline)] get => ref values[vector * step]; }
}

/// <summary>
/// As many vertices as fit the first-level cache, one to a lane. Attributes are fetched when first asked for.
/// </summary>
internal sealed unsafe class VertexBatch
{
    public const int MaxVertices = 128;
    private const int Temporaries = 4, Numbers = (int)VertexAttribute.Count + Temporaries, Rows = Numbers + 2;
    private readonly PinnedMemory memory = new(Rows * MaxVertices * sizeof(Vector4));
    private int* instances;
    private long fetched;

    public DrawCall Draw { get; private set; } = null!;

    public int* Ids { get; private set; }

    /// <summary>Where a shader runs on this thread.</summary>
    public ShaderFrame Frame => field ??= new ShaderFrame();

    public int Count { get; private set; }

    public int Vectors { get; private set; }

    /// <summary>
    /// Both lists must be padded, with valid numbers, to whole vectors. No instances means all are 0.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public void Start(DrawCall draw, int* vertexIds, int* instanceIds, int count)
    {
        Draw = draw;
        Ids = vertexIds;
        instances = instanceIds;
        Count = count;
        Vectors = Lanes.VectorsFor(count);
        fetched = 0;
    }

    /// <summary>Room for a stage's intermediate values.</summary>
    public Wide4* Temporary(int index) => Row((int)VertexAttribute.Count + index);

    [MethodImpl(Jit.Kernel)]
    public WideStream Read(VertexAttribute attribute)
    {
        Wide4* values = Row((int)attribute);
        if (!Draw.IsStreamed(attribute))
        {
            *values = Wide4.From(Draw.Constants[(int)attribute]);
            return new WideStream(values, 0);
        }
        if ((fetched >> (int)attribute & 1) == 0)
        {
            fetched |= 1L << (int)attribute;
            ref AttributeSource source = ref Draw.Sources[(int)attribute];
            source.Fetch(source.Divisor == 0 ? Ids : ElementsFor(source.Divisor), Vectors, values);
        }
        return new WideStream(values, 1);
    }

    /// <summary>Each vertex's number in X and its instance's in Y, as integers.</summary>
    [MethodImpl(Jit.Kernel)]
    public WideStream ReadNumbers()
    {
        Wide4* values = Row(Numbers);
        for (int i = 0; i < Vectors; i++)
        {
            values[i].X = ((Floats*)Ids)[i];
            values[i].Y = instances == null ? Floats.Zero : ((Floats*)instances)[i];
        }
        return new WideStream(values, 1);
    }

    [MethodImpl(Jit.Kernel)]
    private int* ElementsFor(uint divisor)
    {
        if (divisor == 1 && instances != null)
        {
            return instances;
        }
        int* elements = (int*)Row(Numbers + 1);
        for (int i = 0; i < Vectors * Lanes.Count; i++)
        {
            elements[i] = instances == null ? 0 : (int)((uint)instances[i] / divisor);
        }
        return elements;
    }

    [MethodImpl(Jit.Inline)]
    private Wide4* Row(int index) => (Wide4*)(memory.Start + index * MaxVertices * sizeof(Vector4));
}
