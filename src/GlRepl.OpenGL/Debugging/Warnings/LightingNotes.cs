namespace GlRepl.OpenGL.Debugging;

/// <summary>light-missing, color-ignored and normal-length.</summary>
internal sealed class LightingNotes(Explainer explainer)
{
    // How far a normal's length, and so the brightness, may be out before anyone would see it.
    private const float Tolerance = 0.15f;
    private static readonly Vector3 InitialDiffuse = new(0.8f);
    private bool hadLight, givesNormals;

    [Watch(Moment.After, "Enable")]
    public static void Enabled(Explainer explainer, int cap)
    {
        if (cap is >= GL_LIGHT0 and < GL_LIGHT0 + Capacity.Lights)
        {
            explainer.Lighting.hadLight = true;
            explainer.Acquit(WarningIds.LightMissing);
        }
    }

    public void Drawn(DrawCall call, bool isExamined)
    {
        GlState gl = explainer.State;
        if (!isExamined || !gl.Lighting.Enabled || gl.Programs.Linked is not null || !FragmentNotes.WritesColor(gl)
            || IsReplacedByTexture(gl))
        {
            return;
        }
        givesNormals |= explainer.Routine is null && call.IsStreamed(VertexAttribute.Normal);
        if (!gl.Lighting.UsesColorMaterial)
        {
            CheckColor(gl, call);
        }
        if (!Array.Exists(gl.Lighting.Lights, light => light.Enabled))
        {
            CheckLights(gl);
        }
        else if (Array.Exists(gl.Lighting.Lights, light => light.Enabled && !IsBlack(light.Diffuse + light.Specular))
            && !IsBlack(gl.Lighting.Materials[0][MaterialPart.Diffuse]
                + gl.Lighting.Materials[0][MaterialPart.Specular]))
        {
            CheckNormalLengths(gl, call);
            CheckNormalGiven(gl, call);
        }
    }

    private static bool IsBlack(Vector4 color) => color.AsVector3() == Vector3.Zero;

    private static bool IsReplacedByTexture(GlState gl) =>
        (gl.Renderer.State.FixedFunction.SampledUnits & 1) != 0 && gl.Textures.Units[0].Environment.Mode is GL_REPLACE
            or GL_DECAL or GL_COMBINE;

    /// <summary>
    /// The first pass of a scene with shadows has no light on, so this waits to see whether one ever is.
    /// </summary>
    private void CheckLights(GlState gl)
    {
        if (!hadLight && gl.Lighting.SceneAmbient == new Vector4(0.2f, 0.2f, 0.2f, 1)
            && IsBlack(gl.Lighting.Materials[0][MaterialPart.Emission])
            && explainer.MaySuspect(WarningIds.LightMissing))
        {
            explainer.Suspect(WarningIds.LightMissing, 0,
                $"GL_LIGHTING is on, but no light is, so only the scene's faint ambient light shows "
                + $"and everything is nearly black. Call Enable(GL_LIGHT0) too.");
        }
    }

    private void CheckColor(GlState gl, DrawCall call)
    {
        if (!call.IsStreamed(VertexAttribute.Color) && !explainer.Given.IsFresh(VertexAttribute.Color))
        {
            return;
        }

        // White only resets the colour, and code that also runs unlit sets the colour and the material alike.
        for (int position = 0; position < call.Count; position += Math.Max(1, call.Count / 3))
        {
            Vector3 color = call.Read(VertexAttribute.Color, position).AsVector3();
            Vector4 diffuse = call.Read(VertexAttribute.FrontMaterial + MaterialPart.Diffuse, position);
            if (color == Vector3.One || Vector3.Distance(color, diffuse.AsVector3()) < 0.25f
                || Vector3.Distance(color, call.Read(VertexAttribute.FrontMaterial + MaterialPart.Emission, position)
                .AsVector3()) < 0.1f && color != Vector3.Zero)
            {
                continue;
            }

            // In a program that sets its materials, a stray colour is mostly just untidy.
            if (explainer.Speaks(WarningIds.ColorIgnored, cause: 1, isCertain: diffuse.AsVector3() == InitialDiffuse))
            {
                explainer.Say(WarningIds.ColorIgnored,
                    $"The colour {Words.Color(new Vector4(color, 1))} has no effect, because GL_LIGHTING is on: "
                    + $"lit vertices take their colour from the material, "
                    + $"whose diffuse colour is {Words.Color(diffuse)}.",
                    $"Call Enable(GL_COLOR_MATERIAL) so that the material follows the colour, or Disable(GL_LIGHTING) "
                    + $"for this draw.", GL_LIGHTING);
            }
            return;
        }
    }

    private void CheckNormalLengths(GlState gl, DrawCall call)
    {
        if (gl.Transform.Normalizes && call.Read(VertexAttribute.Normal, 0).AsVector3() != Vector3.Zero)
        {
            return;
        }
        Matrix4x4 toEye = gl.Transform.NormalMatrix();
        bool areAllZero = true;
        for (int position = 0, step = call.IsStreamed(VertexAttribute.Normal) ? Math.Max(1, (call.Count - 1) / 2)
            : call.Count; position < call.Count; position += step)
        {
            // A few normals of zero, at the poles of a surface, are no mistake of the user's.
            Vector4 normal = call.Read(VertexAttribute.Normal, position);
            float given = normal.AsVector3().Length();
            float length = Vector3.TransformNormal(normal.AsVector3(), toEye).Length();
            areAllZero &= given == 0;
            if (given != 0 && !gl.Transform.Normalizes && Math.Abs(length - 1) > Tolerance)
            {
                ReportLength(gl, normal, given, length);
                return;
            }
        }
        if (areAllZero && call.Corners == 3 && DrawReading.Spread(call.Count, 64).All(position =>
            IsBlack(call.Read(VertexAttribute.Normal, position)))
            && explainer.Admits(WarningIds.NormalLength, cause: 3))
        {
            explainer.Warn(WarningIds.NormalLength,
                $"The normals of {Words.Draw(gl, call)} are (0, 0, 0), so no light falls on it. "
                + $"Give each a length of 1, pointing away from the surface.");
        }
    }

    private void ReportLength(GlState gl, Vector4 normal, float given, float length)
    {
        bool isScaled = Math.Abs(length / given - 1) > Tolerance / 2;

        // What glows or is blended gets only part of its brightness from the lights, and has had it chosen by eye.
        bool isTuned = !IsBlack(gl.Lighting.Materials[0][MaterialPart.Emission]) || gl.Fragments.Blends;
        if (explainer.Speaks(WarningIds.NormalLength, cause: 1, isCertain: !isTuned))
        {
            string cause = !isScaled ? $"The normal {Words.Tuple(normal, 3)} has a length of {Words.Number(given)}"
                : $"The modelview matrix scales normals too, "
                    + $"so {Words.Tuple(normal, 3)} gets a length of {Words.Number(length)}";
            string more = !isScaled ? ", or divide each normal by its length" : gl.Transform.RescalesNormals
                ? ": GL_RESCALE_NORMAL mends only a uniform scale" : "";
            explainer.Say(WarningIds.NormalLength,
                $"{cause}. Lighting expects 1, and comes out too {(length > 1 ? "bright" : "dark")}.",
                $"Call Enable(GL_NORMALIZE){more}.");
        }
    }

    /// <summary>A flat shape that faces the way that the leftover normal points needs no other.</summary>
    private void CheckNormalGiven(GlState gl, DrawCall call)
    {
        if (call.Corners < 3 || call.IsStreamed(VertexAttribute.Normal)
            || explainer.Given.IsDeliberate(VertexAttribute.Normal))
        {
            return;
        }
        Vector4 normal = gl.Current[(int)VertexAttribute.Normal];
        for (int shape = 0, shapes = call.ShapeCount(); shape < shapes; shape += shapes / 16 + 1)
        {
            int[] corners = call.CornersOf(shape);
            Vector3 origin = At(corners[0]),
                facing = Vector3.Normalize(Vector3.Cross(At(corners[1]) - origin, At(corners[2]) - origin));
            if (Math.Abs(Vector3.Dot(facing, Vector3.Normalize(normal.AsVector3()))) < 0.9f)
            {
                // Who gives normals elsewhere knows of them, and may not mind how this is lit.
                if (explainer.Speaks(WarningIds.NormalLength, cause: 2, isCertain: !givesNormals))
                {
                    string mend = explainer.DrawsQuadric ? "Call gluQuadricNormals(quadric, GLU_SMOOTH)"
                        : explainer.Routine?.ToString() is "gluEndSurface" or "gluNurbsSurface"
                            ? "Call Enable(GL_AUTO_NORMAL)"
                        : gl.Command == CommandId.End ? "Call Normal3f before each face's vertices"
                        : "Give them with NormalPointer and EnableClientState(GL_NORMAL_ARRAY)";
                    explainer.Say(WarningIds.NormalLength,
                        $"{Words.Draw(gl, call)} is lit but gives no normals, "
                        + $"so every vertex has {Words.Tuple(normal, 3)}, "
                        + $"though its {call.ShapeNoun()} {shape} faces "
                        + $"{Words.Tuple(Vector4.Round(new Vector4(facing, 0) * 100) / 100, 3)}. GL does not work "
                        + $"normals out.",
                        $"{mend}.");
                }
                return;
            }
        }

        Vector3 At(int position) => call.Read(VertexAttribute.Position, position).AsVector3();
    }
}
