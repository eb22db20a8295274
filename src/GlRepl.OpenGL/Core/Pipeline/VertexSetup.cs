namespace GlRepl.OpenGL.Core;

/// <summary>From GL's state to the vertex stage's. The stage's layout says which values are wanted.</summary>
internal static class VertexSetup
{
    /// <summary>One bit for each clip plane or distance that is on.</summary>
    public static int EnabledPlanes(GlState gl)
    {
        int planes = 0;
        for (int plane = 0; plane < Capacity.ClipPlanes; plane++)
        {
            planes |= gl.Transform.ClipsTo[plane] ? 1 << plane : 0;
        }
        return planes;
    }

    public static void ConfigurePlanes(GlState gl, ShaderOutputStage stage)
    {
        for (int planes = stage.ClipPlaneCount == 0 ? 0 : EnabledPlanes(gl), i = 0; planes != 0; planes &= planes - 1)
        {
            stage.ClipPlanes[i++] = gl.Transform.ClipPlanes[BitOperations.TrailingZeroCount(planes)];
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void Configure(GlState gl, FixedFunctionVertexStage stage)
    {
        RasterizationState points = gl.Rasterization;
        stage.UsesFogCoord = gl.Fog.Source == GL_FOG_COORD;
        stage.PointAttenuation = points.AttenuatesPoints
            ? new(points.Size, points.MinSize, points.MaxSize, points.Attenuation.AsVector3()) : null;
        stage.NormalizeNormals = gl.Transform.Normalizes;
        stage.IsLit = stage.NeedsEyeNormals = gl.Lighting.Enabled;
        stage.NeedsEyePositions = stage.Layout.FogCoord != 0;
        if (stage.IsLit)
        {
            ConfigureLighting(gl.Lighting, stage);
        }

        for (int units = stage.Layout.TextureUnitMask; units != 0; units &= units - 1)
        {
            int unit = BitOperations.TrailingZeroCount(units);
            for (int coord = 0; coord < 4; coord++)
            {
                TexGen generator = gl.Textures.Units[unit].Generators[coord];
                TexGenMode mode = generator.Enabled ? Enums.TexGenMode[generator.Mode]
                    : TexGenMode.Off;
                stage.TexCoords[unit].Modes[coord] = mode;
                stage.TexCoords[unit].Planes[coord] = mode == TexGenMode.ObjectLinear ? generator.ObjectPlane
                    : generator.EyePlane;
                stage.NeedsEyePositions |= mode >= TexGenMode.EyeLinear;
                stage.NeedsEyeNormals |= mode >= TexGenMode.SphereMap;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public static void ConfigureMatrices(GlState gl, FixedFunctionVertexStage stage)
    {
        TransformState transform = gl.Transform;
        stage.ObjectToEye = transform.ModelView.Top;
        stage.ObjectToClip = transform.ModelView.Top * transform.Projection.Top;
        if (stage.NeedsEyeNormals)
        {
            stage.NormalToEye = transform.NormalMatrix();
        }

        stage.ClipPlaneCount = 0;
        for (int plane = 0; plane < Capacity.ClipPlanes; plane++)
        {
            if (transform.ClipsTo[plane])
            {
                stage.ClipPlanes[stage.ClipPlaneCount++] = Vector4.Transform(transform.ClipPlanes[plane],
                    Matrix4x4.Transpose(stage.ObjectToEye));
            }
        }
        for (int units = stage.Layout.TextureUnitMask; units != 0; units &= units - 1)
        {
            int unit = BitOperations.TrailingZeroCount(units);
            TexCoordGenerator coords = stage.TexCoords[unit];
            coords.Matrix = gl.Textures.Units[unit].Matrices.Top;
            coords.PassesThrough = coords.Matrix.IsIdentity && coords.Modes is [TexGenMode.Off,
                TexGenMode.Off, TexGenMode.Off, TexGenMode.Off];
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void ConfigureLighting(LightingState state, FixedFunctionVertexStage stage)
    {
        Lighting lighting = stage.Lighting;
        lighting.SceneAmbient = state.SceneAmbient.AsVector3();
        lighting.LocalViewer = state.LocalViewer;
        lighting.SeparateSpecular = state.ColorControl == GL_SEPARATE_SPECULAR_COLOR;
        lighting.FollowsColor = state.FollowsColor;
        lighting.LightCount = 0;
        stage.NeedsEyePositions |= state.LocalViewer;
        foreach (Light light in state.Lights)
        {
            if (light.Enabled)
            {
                lighting.Lights[lighting.LightCount++] = light.ToSource();
                stage.NeedsEyePositions |= light.Position.W != 0;
            }
        }
    }
}
