using GlRepl.Glsl;

namespace GlRepl.OpenGL.Debugging;

/// <summary>Reads one draw in eye coordinates. A shader's are worked back from the positions that it gives.</summary>
internal sealed class EyeDraw
{
    /// <summary>A draw with more vertices has no numbers, as nobody could read them.</summary>
    public const int MostNumbered = 100;

    private readonly GlState gl;
    private readonly DrawCall call;
    private readonly Matrix4x4 toEye, normalToEye;
    private readonly VertexBatch? batch;
    private readonly VertexAttribute? normal;

    public EyeDraw(GlState gl, DrawCall call, Spaces spaces)
    {
        (this.gl, this.call, toEye) = (gl, call, spaces.Model);
        bool isAffine = Matrix4x4.Invert(spaces.Model, out Matrix4x4 fromEye) && !Shot.IsConverging(spaces.Model);
        normalToEye = Matrix4x4.Transpose(fromEye);
        bool hasNormals = call.IsStreamed(VertexAttribute.Normal) || gl.Lighting.Enabled
            || call.Constants[(int)VertexAttribute.Normal].AsVector3() != Vector3.UnitZ;
        normal = isAffine && hasNormals ? VertexAttribute.Normal : null;
        if (gl.Programs.Linked is { Vertex: not null } program)
        {
            gl.Pipeline.Refresh();
            batch = new VertexBatch();
            toEye = Matrix4x4.Invert(spaces.Projection, out Matrix4x4 inverse) ? inverse : Matrix4x4.Identity;
            normal = isAffine && Explains(spaces.Model, program) ? NormalInput(program) ?? normal : null;
        }
    }

    /// <summary>Each element of the first instance once, or as many as allowed, evenly spread.</summary>
    public List<DrawnVertex> Vertices(int most, bool numbers)
    {
        int[] positions = [.. DrawReading.Spread(call.Count, most).DistinctBy(call.Element)];
        Vector4[] places = Array.ConvertAll(positions, PositionOf);
        Vector4 middle = places.Aggregate(Vector4.Zero, Vector4.Add) / places.Length;
        numbers &= positions.Length <= MostNumbered;
        return [.. positions.Select((position, i) =>
            new DrawnVertex(places[i], NormalOf(position), numbers ? call.Element(position) : -1, middle))];
    }

    /// <summary>Adds to the points, the lines or the triangles, and returns how many corners it has read.</summary>
    public int AddShapes(List<EyeVertex>[] lists, int most)
    {
        int count = 0;
        foreach (EyeVertex[] corners in Shapes(most).TakeWhile(_ => count < most))
        {
            if (!Array.TrueForAll(corners, corner => float.IsFinite(corner.Position.LengthSquared())))
            {
                continue;
            }
            count += corners.Length;
            if (corners.Length < 3)
            {
                lists[corners.Length - 1].AddRange(corners.Select(corner => corner with { Normal = default }));
            }
            for (int last = 2; last < corners.Length; last++)
            {
                Vector3 facing = Vector3.Cross(corners[last - 1].Position - corners[0].Position,
                    corners[last].Position - corners[0].Position);
                foreach (EyeVertex corner in (ReadOnlySpan<EyeVertex>)[corners[0], corners[last - 1], corners[last]])
                {
                    lists[2].Add(corner.Normal == default ? corner with { Normal = facing } : corner);
                }
            }
        }
        return count;
    }

    private static VertexAttribute AttributeOf(ActiveAttribute input) =>
        input.Location > 0 ? VertexAttribute.Generic + input.Location
        : input.Name == "gl_Normal" ? VertexAttribute.Normal : VertexAttribute.Position;

    private static VertexAttribute? NormalInput(LinkedProgram program) => program.Attributes
        .Where(input => input.Name.Contains("norm", StringComparison.OrdinalIgnoreCase))
        .Select(input => (VertexAttribute?)AttributeOf(input)).FirstOrDefault();

    /// <summary>Whether the shader does no more to one of its inputs than the matrix does.</summary>
    private bool Explains(Matrix4x4 model, LinkedProgram program) => program.Attributes.Select(AttributeOf).Any(input =>
        DrawReading.Spread(call.Count, 3).All(position => PositionOf(position) is var real
            && Vector4.Distance(Vector4.Transform(call.Read(input, position), model), real) <= real.Length() / 100));

    private IEnumerable<EyeVertex[]> Shapes(int most)
    {
        if (batch is not null && (call.Instances != 1 || gl.Programs.Linked!.Geometry is not null))
        {
            return ShadedShapes.Of(gl, call, most).Select(shape =>
                Array.ConvertAll(shape, corner => Corner(Vector4.Transform(corner.Position, toEye), corner.Color)));
        }
        VertexAttribute color = batch is null && gl.Lighting is { Enabled: true, UsesColorMaterial: false }
            ? VertexAttribute.FrontMaterial + MaterialPart.Diffuse : VertexAttribute.Color;
        return Enumerable.Range(0, call.ShapeCount()).Select(shape => Array.ConvertAll(call.CornersOf(shape),
            corner => Corner(PositionOf(corner), call.Read(color, corner)) with { Normal = NormalOf(corner) }));

        static EyeVertex Corner(Vector4 eye, Vector4 color) =>
            new(eye.AsVector3() / eye.W, color.Saturated().AsVector3());
    }

    private Vector4 PositionOf(int position) => Vector4.Transform(batch is null
        ? call.Read(VertexAttribute.Position, position) : Invocations.RunVertex(gl, call, batch, position, 0), toEye);

    private Vector3 NormalOf(int position)
    {
        Vector3 given = normal is { } attribute ? call.Read(attribute, position).AsVector3() : default;
        Vector3 unit = Vector3.Normalize(Vector3.TransformNormal(given, normalToEye));
        return float.IsFinite(unit.LengthSquared()) ? unit : default;
    }
}
