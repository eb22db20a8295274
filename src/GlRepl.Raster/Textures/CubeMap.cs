namespace GlRepl.Raster;

/// <summary>From directions to the faces of a cube map (table 3.19).</summary>
internal static unsafe class CubeMap
{
    /// <summary>
    /// Replaces a direction with s and t, and returns its face: +X, -X, +Y, -Y, +Z, -Z. W becomes the square of how
    /// much of a face one pixel's step crosses.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static Ints Project(Wide4* value)
    {
        Wide3 direction = value->Xyz;
        Ints faces = FaceOf(direction);
        OnFace(direction, faces, out value->X, out value->Y);

        // A quad may lie across an edge of the cube, so each lane takes the quad's steps on its own face's plane.
        value->W = Vector.MaxNative(SquaredStep(direction, faces, *value, 1), SquaredStep(direction, faces, *value, 2));
        return faces;
    }

    [MethodImpl(Jit.Inline)]
    private static Floats SquaredStep(in Wide3 direction, Ints faces, in Wide4 coords, int lane)
    {
        Wide3 step = new(Lanes.StepInQuads(direction.X, lane), Lanes.StepInQuads(direction.Y, lane),
            Lanes.StepInQuads(direction.Z, lane));
        OnFace(direction + step, faces, out Floats s, out Floats t);
        return Fma(s - coords.X, s - coords.X, (t - coords.Y) * (t - coords.Y));
    }

    [MethodImpl(Jit.Inline)]
    private static Ints FaceOf(in Wide3 direction)
    {
        Floats x = Vector.Abs(direction.X), y = Vector.Abs(direction.Y), z = Vector.Abs(direction.Z);
        Ints isX = Vector.GreaterThanOrEqual(x, y) & Vector.GreaterThanOrEqual(x, z), isY = Vector.GreaterThanOrEqual(y, z);
        Floats major = Select(isX, direction.X, Select(isY, direction.Y, direction.Z));
        return Vector.AndNot(Vector.ConditionalSelect(isY, SplatInt(2), SplatInt(4)), isX) - Vector.LessThan(major, Floats.Zero);
    }

    [MethodImpl(Jit.Inline)]
    private static void OnFace(in Wide3 direction, Ints faces, out Floats s, out Floats t)
    {
        Ints isX = Vector.LessThan(faces, SplatInt(2)), isY = Vector.Equals(faces >> 1, Ints.One);
        Floats sign = Floats.One - ToFloats(faces & Ints.One) * Splat(2), half = Splat(0.5f);
        Floats scale = half / Vector.Abs(Select(isX, direction.X, Select(isY, direction.Y, direction.Z)));
        s = Fma(Select(isX, -direction.Z * sign, Select(isY, direction.X, direction.X * sign)), scale, half);
        t = Fma(Select(isY, direction.Z * sign, -direction.Y), scale, half);
    }
}
