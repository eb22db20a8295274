namespace GlRepl.Raster;

/// <summary>What a batch may hold.</summary>
internal enum Shapes { FilledTriangles, AnyPrimitives, Images }

/// <summary>Primitives that share their state and follow one another in one thread's bins.</summary>
internal readonly record struct Batch(RenderState State, DrawStatistics? Statistics, Shapes Shapes, nint Constants)
{
    public bool IsImage => Shapes == Shapes.Images;

    [MethodImpl(Jit.Inline)]
    public bool IsLike(in Batch other) => State == other.State && Constants == other.Constants
        && Statistics == other.Statistics && Shapes == other.Shapes;
}
