namespace GlRepl.Raster;

/// <summary>How a point shrinks with distance (section 3.3).</summary>
internal readonly record struct PointAttenuation(float Size, float Min, float Max, Vector3 Coefficients);

/// <summary>
/// Transformation, lighting and texture coordinates as OpenGL 1.5 defines them (sections 2.11 to 2.14).
/// </summary>
internal sealed unsafe class FixedFunctionVertexStage : VertexStage
{
    public Matrix4x4 ObjectToClip, ObjectToEye, NormalToEye;
    public bool NormalizeNormals;

    /// <summary>In object coordinates, so that culling needs no eye position.</summary>
    public readonly Vector4[] ClipPlanes = new Vector4[Capacity.ClipPlanes];

    public bool IsLit;
    public readonly Lighting Lighting = new();
    public readonly TexCoordGenerator[] TexCoords = [.. Enumerable.Range(0, Capacity.TextureUnits)
        .Select(_ => new TexCoordGenerator())];

    public bool UsesFogCoord;
    public PointAttenuation? PointAttenuation;

    /// <summary>
    /// A raster position reports its true distance from the eye; fog uses -z, as section 3.10 allows.
    /// </summary>
    public bool MeasuresTrueDistance;

    public bool NeedsEyePositions, NeedsEyeNormals;

    /// <summary>One bit for each attribute that can change what is drawn.</summary>
    [MethodImpl(Jit.Hot)]
    public long AttributesRead()
    {
        const long Front = ((1L << MaterialPart.Count) - 1) << (int)VertexAttribute.FrontMaterial;
        long materials = Layout.BackShift != 0 ? Front | (Front << MaterialPart.Count) : Front;
        return Bit(VertexAttribute.Position, true) | Bit(VertexAttribute.EdgeFlag, true)
            | Bit(VertexAttribute.Normal, NeedsEyeNormals) | Bit(VertexAttribute.FogCoord, UsesFogCoord)
            | Bit(VertexAttribute.Color, !IsLit || Lighting.FollowsColor != 0)
            | Bit(VertexAttribute.SecondaryColor, !IsLit && Layout.SecondaryColor != 0)
            | ((long)Layout.TextureUnitMask << (int)VertexAttribute.TexCoord)
            | (IsLit ? materials & ~Lighting.FollowsColor : 0);

        static long Bit(VertexAttribute attribute, bool isRead) => isRead ? 1L << (int)attribute : 0;
    }

    [MethodImpl(Jit.Hot)]
    public override void Transform(VertexBatch batch, Wide4* clipPositions) =>
        Transform(batch, ObjectToClip, clipPositions);

    [MethodImpl(Jit.Kernel)]
    public override void MeasureClipDistances(VertexBatch batch, int plane, Floats* distances)
    {
        WideStream positions = batch.Read(VertexAttribute.Position);
        for (int i = 0; i < batch.Vectors; i++)
        {
            distances[i] = positions[i].Dot(ClipPlanes[plane]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    public override void Shade(VertexBatch batch, float* vertices)
    {
        Wide4* eye = batch.Temporary(0), normals = batch.Temporary(1);
        Wide4* first = batch.Temporary(2), second = batch.Temporary(3);
        if (NeedsEyePositions)
        {
            Transform(batch, ObjectToEye, eye);
        }
        if (NeedsEyeNormals)
        {
            TransformNormals(batch, normals);
        }

        for (int side = 0; side < (Layout.BackShift != 0 ? 2 : Layout.HasColor ? 1 : 0); side++)
        {
            if (IsLit)
            {
                Lighting.Shade(batch, side, eye, normals, first, second);
            }
            float* colors = vertices + side * Layout.BackShift;
            WideStream primary = IsLit ? new WideStream(first, 1) : batch.Read(VertexAttribute.Color);
            WriteColors(batch, primary, colors + VertexLayout.Color);
            if (Layout.SecondaryColor != 0)
            {
                WriteColors(batch, IsLit ? new WideStream(second, 1) : batch.Read(VertexAttribute.SecondaryColor),
                    colors + Layout.SecondaryColor);
            }
        }

        if (Layout.FogCoord != 0)
        {
            MeasureFogAndPointSize(batch, eye, first);
            Write(batch, new WideStream(first, 1), vertices + Layout.FogCoord);
        }
        for (int units = Layout.TextureUnitMask; units != 0; units &= units - 1)
        {
            int unit = BitOperations.TrailingZeroCount(units);
            Write(batch, TexCoords[unit].Generate(batch, unit, eye, normals, first), vertices + Layout.TexCoord(unit));
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void Transform(VertexBatch batch, in Matrix4x4 matrix, Wide4* results)
    {
        WideStream positions = batch.Read(VertexAttribute.Position);
        for (int i = 0, vectors = batch.Vectors; i < vectors; i++)
        {
            results[i] = positions[i].Transformed(matrix);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void TransformNormals(VertexBatch batch, Wide4* results)
    {
        WideStream normals = batch.Read(VertexAttribute.Normal);
        for (int i = 0, vectors = batch.Vectors; i < vectors; i++)
        {
            Wide3 normal = normals[i].Xyz.Transformed(NormalToEye);
            if (NormalizeNormals)
            {
                normal = normal.Normalized();
            }
            results[i] = Wide4.From(normal, Floats.Zero);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void MeasureFogAndPointSize(VertexBatch batch, Wide4* eye, Wide4* results)
    {
        WideStream fogCoords = batch.Read(VertexAttribute.FogCoord);
        for (int i = 0; i < batch.Vectors; i++)
        {
            Floats square = eye[i].Xyz.Dot(eye[i].Xyz);
            results[i].X = UsesFogCoord ? fogCoords[i].X : MeasuresTrueDistance ? Vector.SquareRoot(square) : -eye[i].Z;
            results[i].Y = Floats.Zero;
            if (PointAttenuation is { } point)
            {
                Wide3 powers = new(Floats.One, Vector.SquareRoot(square), square);
                Floats divisor = powers.Dot(Wide3.From(point.Coefficients));
                Floats size = Splat(point.Size) / Vector.SquareRoot(divisor);
                results[i].Y = Clamp(size, Splat(point.Min), Splat(point.Max));
            }
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void WriteColors(VertexBatch batch, WideStream colors, float* target)
    {
        if (!ClampsColors)
        {
            Write(batch, colors, target);
            return;
        }
        nint stride = Layout.Stride;
        for (int i = 0, vectors = batch.Vectors; i < vectors; i++, target += stride * Lanes.Count)
        {
            Records.Scatter(colors[i].Saturated(), target, stride);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private void Write(VertexBatch batch, WideStream values, float* target)
    {
        nint stride = Layout.Stride;
        for (int i = 0, vectors = batch.Vectors; i < vectors; i++, target += stride * Lanes.Count)
        {
            Records.Scatter(values[i], target, stride);
        }
    }
}
