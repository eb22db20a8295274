namespace GlRepl.OpenGL.Debugging;

/// <summary>The shapes of a draw that has a vertex shader, in clip coordinates, for the camera view.</summary>
internal static class ShadedShapes
{
    /// <summary>
    /// Of every instance. What a geometry shader makes is known only as clipping and culling leave it.
    /// </summary>
    public static IEnumerable<(Vector4 Position, Vector4 Color)[]> Of(GlState gl, DrawCall call, int most)
    {
        gl.Pipeline.Refresh();
        if (gl.Programs.Linked!.Geometry is not null)
        {
            var sink = new Sink(most);
            (bool culls, gl.Rasterization.Culls) = (gl.Rasterization.Culls, false);
            gl.Pipeline.Trace(call, sink);
            gl.Rasterization.Culls = culls;
            return sink.Shapes;
        }
        var batch = new VertexBatch();
        return Enumerable.Range(0, call.Instances).SelectMany(instance => Enumerable.Range(0, call.ShapeCount())
            .Select(shape => Array.ConvertAll(call.CornersOf(shape), corner => (
                Invocations.RunVertex(gl, call, batch, corner, instance), call.Read(VertexAttribute.Color, corner)))));
    }

    private sealed class Sink(int most) : PrimitiveSink
    {
        public List<(Vector4, Vector4)[]> Shapes { get; } = [];

        public override void Point(in ClipVertex vertex, bool isBack) => Add([vertex]);

        public override void Line(in ClipVertex from, in ClipVertex to, bool isBack, bool restartsStipple) =>
            Add([from, to]);

        public override void Polygon(ReadOnlySpan<ClipVertex> vertices, bool isBack) => Add(vertices.ToArray());

        private void Add(ClipVertex[] corners)
        {
            if (Shapes.Count < most)
            {
                Shapes.Add(Array.ConvertAll(corners, corner => (corner.Clip, Vector4.One)));
            }
        }
    }
}
