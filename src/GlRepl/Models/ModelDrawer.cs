using System.Numerics;
using GlRepl.Globals;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Models;

/// <summary>
/// Draws a model's parts with ordinary commands. A display list may be called in any state, so what it records of them
/// is right whether or not lighting is on.
/// </summary>
internal sealed class ModelDrawer(GlContext gl, LoadedModel model)
{
    private const float MaxShininess = 128, CutOutAlpha = 0.5f;

    private readonly ModelArrays arrays = new(gl, model);
    private readonly ModelInputs programs = new(gl);
    private readonly bool hasMaterials = model.Materials.Any(material => material.IsDefined);
    private readonly float[] color = new float[4], formerColor = new float[4];

    // Those of the draw that is under way.
    private bool hasProgram, mayBeLit, usesMaterials, usesVertexColors;
    private int colorInput, formerUnit, formerTexture;

    private bool UsesTextures => usesMaterials && model.WhiteTexture != 0;

    public void Draw(ReadOnlySpan<ModelPart> parts, bool withMaterials)
    {
        if (gl.OpenPrimitive is not null)
        {
            throw new InvalidOperationException("A model's Draw is not allowed inside Begin, and needs none.");
        }

        using var latest = new LatestCommands(gl);
        ModelInput[] inputs = Examine(withMaterials);
        SaveState();
        arrays.Bind(inputs, usesVertexColors);
        try
        {
            DrawSome(parts, translucent: false);
            DrawSome(parts, translucent: true);
        }
        finally
        {
            arrays.Unbind(inputs, usesVertexColors);
            RestoreState();
        }
    }

    private ModelInput[] Examine(bool withMaterials)
    {
        gl.GetIntegerv(GL_CURRENT_PROGRAM, out uint program);
        ModelInput[] inputs = program == 0 ? [] : programs.Of(program);
        (hasProgram, usesMaterials) = (program != 0, withMaterials && hasMaterials);
        usesVertexColors = withMaterials && model.ColorOffset >= 0;
        mayBeLit = !gl.Version.IsCore && (hasProgram || gl.OpenList != 0 || gl.IsEnabled(GL_LIGHTING));
        int found = Array.FindIndex(inputs, static input => input.Role == InputRole.Color);
        colorInput = found >= 0 && usesMaterials && !usesVertexColors ? inputs[found].Location : -1;
        return inputs;
    }

    // A display list can record only the attribute stack, and the core profile has only queries.
    private void SaveState()
    {
        if (!gl.Version.IsCore)
        {
            int ofColors = usesMaterials || usesVertexColors ? GL_LIGHTING_BIT : 0;
            int ofOpacity = usesMaterials ? GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT : 0;
            gl.PushAttrib(GL_CURRENT_BIT | GL_ENABLE_BIT | ofColors | ofOpacity | (UsesTextures ? GL_TEXTURE_BIT : 0));
            PrepareFixedFunction();
            return;
        }

        if (UsesTextures)
        {
            gl.GetIntegerv(GL_ACTIVE_TEXTURE, out formerUnit);
            gl.ActiveTexture(GL_TEXTURE0);
            gl.GetIntegerv(GL_TEXTURE_BINDING_2D, out formerTexture);
        }

        if (colorInput >= 0)
        {
            gl.GetVertexAttribfv(colorInput, GL_CURRENT_VERTEX_ATTRIB, formerColor);
        }
    }

    private void RestoreState()
    {
        if (!gl.Version.IsCore)
        {
            gl.PopAttrib();
            return;
        }

        if (UsesTextures)
        {
            gl.BindTexture(GL_TEXTURE_2D, formerTexture);
            gl.ActiveTexture(formerUnit);
        }

        if (colorInput >= 0)
        {
            gl.VertexAttrib4fv(colorInput, formerColor);
        }
    }

    private void PrepareFixedFunction()
    {
        if (UsesTextures)
        {
            gl.ActiveTexture(GL_TEXTURE0);
            gl.TexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE);
        }

        if (mayBeLit)
        {
            // Models come in every size, so they are nearly always scaled.
            gl.Enable(GL_NORMALIZE);
        }

        if (mayBeLit && usesVertexColors)
        {
            gl.ColorMaterial(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE);
        }

        if (mayBeLit && (usesMaterials || usesVertexColors))
        {
            Switch(GL_COLOR_MATERIAL, usesVertexColors);
        }
    }

    private void DrawSome(ReadOnlySpan<ModelPart> parts, bool translucent)
    {
        ModelPart? last = null;
        foreach (ModelPart part in parts)
        {
            if (translucent != (usesMaterials && !usesVertexColors && part.Material.Opacity < 1))
            {
                continue;
            }

            // A shader has its own idea of alpha.
            if (translucent && last is null && !hasProgram && !gl.Version.IsCore)
            {
                gl.Enable(GL_BLEND);
                gl.BlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
                gl.DepthMask(false);
            }

            if (usesMaterials && (part.Material, part.HasTexCoords) != (last?.Material, last?.HasTexCoords))
            {
                SetColors(part.Material);
                SetTexture(part.HasTexCoords ? part.Material.Texture : 0, part.Material);
            }

            DrawPart(last = part);
        }
    }

    // Lines and points face no way, so lighting would only darken them.
    private void DrawPart(ModelPart part)
    {
        if (!mayBeLit || part.Mode == GL_TRIANGLES)
        {
            arrays.Draw(part);
            return;
        }

        gl.PushAttrib(GL_ENABLE_BIT);
        try
        {
            gl.Disable(GL_LIGHTING);
            arrays.Draw(part);
        }
        finally
        {
            gl.PopAttrib();
        }
    }

    private void SetColors(ModelMaterial material)
    {
        if (colorInput >= 0)
        {
            gl.VertexAttrib4fv(colorInput, Filled(material.Diffuse, material.Opacity));
        }

        if (!gl.Version.IsCore && !usesVertexColors)
        {
            gl.Color4fv(Filled(material.Diffuse, material.Opacity));
        }

        if (!mayBeLit)
        {
            return;
        }

        if (!usesVertexColors)
        {
            gl.Materialfv(GL_FRONT_AND_BACK, GL_AMBIENT_AND_DIFFUSE, Filled(material.Diffuse, material.Opacity));
        }

        // With an exponent of 0, a highlight would cover everything.
        gl.Materialfv(GL_FRONT_AND_BACK, GL_SPECULAR, Filled(material.Shininess < 1 ? default : material.Specular));
        gl.Materialfv(GL_FRONT_AND_BACK, GL_EMISSION, Filled(material.Emission));
        gl.Materialf(GL_FRONT_AND_BACK, GL_SHININESS, Math.Clamp(material.Shininess, 0, MaxShininess));
    }

    private void SetTexture(uint texture, ModelMaterial material)
    {
        if (UsesTextures)
        {
            gl.BindTexture(GL_TEXTURE_2D, texture == 0 && hasProgram ? model.WhiteTexture : texture);
        }

        if (hasProgram || gl.Version.IsCore)
        {
            return;
        }

        Switch(GL_TEXTURE_2D, texture != 0);
        Switch(GL_ALPHA_TEST, texture != 0 && material.HasCutOuts);
        if (texture != 0 && material.HasCutOuts)
        {
            gl.AlphaFunc(GL_GREATER, CutOutAlpha * material.Opacity);
        }
    }

    private float[] Filled(Vector3 rgb, float alpha = 1)
    {
        new Vector4(rgb, alpha).CopyTo(color);
        return color;
    }

    private void Switch(int capability, bool isOn)
    {
        if (isOn)
        {
            gl.Enable(capability);
        }
        else
        {
            gl.Disable(capability);
        }
    }
}
