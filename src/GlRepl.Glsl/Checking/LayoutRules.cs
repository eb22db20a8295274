namespace GlRepl.Glsl;

/// <summary>How a uniform block, or a member of one, lies in its buffer.</summary>
internal sealed record BlockArrangement(BlockPacking Packing, bool IsRowMajor);

/// <summary>What each layout qualifier means, and where it can stand (GLSL 3.30, 4.3.8).</summary>
internal static class LayoutRules
{
    private const string Names =
        "location index std140 shared packed row_major column_major origin_upper_left pixel_center_integer "
        + "points lines lines_adjacency triangles triangles_adjacency line_strip triangle_strip max_vertices";

    public static Availability BlocksNeed => new(140, GlslExtension.UniformBufferObject);

    public static void ApplyToVariable(CheckContext context, Qualifiers qualifiers, ShaderVariable variable)
    {
        bool isAttribute = context.Stage == ShaderStage.Vertex && variable.Storage == StorageQualifier.In;
        bool isColor = context.Stage == ShaderStage.Fragment && variable.Storage == StorageQualifier.Out;
        var explicitLocations = new Availability(330, GlslExtension.ExplicitAttribLocation);
        if (qualifiers is { Layout: { } layout, Storage.Text: "attribute" })
        {
            context.Log.Error(layout.Span, "'layout' cannot be used with 'attribute'.", "Write 'in'.");
        }

        foreach (LayoutEntry entry in qualifiers.LayoutEntries)
        {
            if (entry is { Name: "location", Value: not null } && (isAttribute || isColor))
            {
                string instead = $"call {(isColor ? "glBindFragDataLocation" : "glBindAttribLocation")} before linking";
                context.Dialect.Require(explicitLocations, entry.Token.Span, "layout(location = ...)", instead);
                variable.Location = entry.Value;
            }
            else if (entry is { Name: "index", Value: 0 or 1 } && isColor && HasLocation(qualifiers))
            {
                variable.Index = entry.Value;
            }
            else
            {
                Refuse(context, entry);
            }
        }
    }

    public static void ApplyToFragCoord(CheckContext context, Qualifiers qualifiers, bool isFirst, SourceSpan span)
    {
        bool upperLeft = false;
        bool integer = false;
        foreach (LayoutEntry entry in qualifiers.LayoutEntries)
        {
            upperLeft |= entry.Name == "origin_upper_left";
            integer |= entry.Name == "pixel_center_integer";
            if (entry is not { Name: "origin_upper_left" or "pixel_center_integer", Value: null })
            {
                Refuse(context, entry);
            }
        }

        CompiledShader shader = context.Shader;
        if (!isFirst && (upperLeft != shader.OriginUpperLeft || integer != shader.PixelCenterInteger))
        {
            context.Log.Error(span, "Each declaration of gl_FragCoord must have the same layout.");
        }

        shader.OriginUpperLeft = upperLeft;
        shader.PixelCenterInteger = integer;
    }

    /// <summary>The layout of a uniform block or of its member: each qualifier overrides what came before.</summary>
    public static BlockArrangement ForBlock(
        CheckContext context, Qualifiers qualifiers, BlockArrangement layout, bool isMember)
    {
        foreach (LayoutEntry entry in qualifiers.LayoutEntries)
        {
            if (entry is { Name: "row_major" or "column_major", Value: null })
            {
                layout = layout with { IsRowMajor = entry.Name == "row_major" };
            }
            else if (entry is { Name: "std140" or "shared" or "packed", Value: null } && !isMember)
            {
                BlockPacking other = entry.Name == "shared" ? BlockPacking.Shared : BlockPacking.Packed;
                layout = layout with { Packing = entry.Name == "std140" ? BlockPacking.Std140 : other };
            }
            else
            {
                Refuse(context, entry);
            }
        }

        return layout;
    }

    public static void RefuseAll(CheckContext context, Qualifiers qualifiers) =>
        qualifiers.LayoutEntries.ForEach(entry => Refuse(context, entry));

    /// <summary>Carries out <c>layout(…) uniform;</c>, <c>layout(…) in;</c> or <c>layout(…) out;</c>.</summary>
    public static void SetDefaults(CheckContext context, Qualifiers qualifiers)
    {
        SourceSpan span = qualifiers.Layout!.Span;
        qualifiers.AllowOnly(context, "A layout without a variable", "layout", "uniform", "in", "out");
        if (!context.Symbols.IsGlobal || qualifiers.Storage is null)
        {
            const string Text = "A layout without a variable goes outside functions, before 'in', 'out' or 'uniform'.";
            context.Log.Error(span, Text);
        }
        else if (qualifiers.Storage.Text == "uniform")
        {
            context.Dialect.Require(BlocksNeed, span, "A layout for uniform blocks");
            context.DefaultBlockLayout = ForBlock(context, qualifiers, context.DefaultBlockLayout, isMember: false);
        }
        else if (qualifiers is { Storage.Text: "in", LayoutEntries: [_, var second, ..] })
        {
            context.Log.Error(second.Token.Span, "An input layout takes only one qualifier, the primitive.");
        }
        else if (context.Stage == ShaderStage.Geometry)
        {
            qualifiers.LayoutEntries.ForEach(entry => SetGeometry(context, entry, qualifiers.Storage.Text == "in"));
        }
        else
        {
            RefuseAll(context, qualifiers);
        }
    }

    private static void SetGeometry(CheckContext context, LayoutEntry entry, bool isInput)
    {
        CompiledShader shader = context.Shader;
        SourceSpan span = entry.Token.Span;
        if (entry is { Name: "max_vertices", Value: int count } && !isInput)
        {
            if (count > ShaderLimits.GeometryOutputVertices || (shader.MaxVertices ?? count) != count)
            {
                bool conflicts = count <= ShaderLimits.GeometryOutputVertices;
                string why = conflicts
                    ? $"was {shader.MaxVertices} before"
                    : $"can be at most {ShaderLimits.GeometryOutputVertices}";
                context.Log.Error(span, $"max_vertices is {count} here, but {why}.");
            }

            shader.MaxVertices = count;
        }
        else if (entry.Value is not null || PrimitiveOf(entry.Name, isInput) is not { } primitive)
        {
            Refuse(context, entry);
        }
        else if (((isInput ? shader.InputPrimitive : shader.OutputPrimitive) ?? primitive) != primitive)
        {
            context.Log.Error(span, $"This shader already has another {(isInput ? "input" : "output")} primitive.");
        }
        else if (!isInput)
        {
            shader.OutputPrimitive = primitive;
        }
        else if (shader.InputPrimitive is null)
        {
            GeometryRules.SetInputPrimitive(context, primitive, span);
        }
    }

    private static GeometryPrimitive? PrimitiveOf(string name, bool isInput) => name switch
    {
        "points" => GeometryPrimitive.Points,
        "lines" when isInput => GeometryPrimitive.Lines,
        "lines_adjacency" when isInput => GeometryPrimitive.LinesAdjacency,
        "triangles" when isInput => GeometryPrimitive.Triangles,
        "triangles_adjacency" when isInput => GeometryPrimitive.TrianglesAdjacency,
        "line_strip" when !isInput => GeometryPrimitive.LineStrip,
        "triangle_strip" when !isInput => GeometryPrimitive.TriangleStrip,
        _ => null,
    };

    private static bool HasLocation(Qualifiers qualifiers) =>
        qualifiers.LayoutEntries.Exists(entry => entry.Name == "location");

    private static void Refuse(CheckContext context, LayoutEntry entry)
    {
        string? place = entry.Name switch
        {
            "location" when entry.Value is null => "It takes a number: location = 0.",
            "location" => "In GLSL 3.30 it is for vertex inputs and fragment outputs. Remove it: shaders meet by name, "
                + "and glGetUniformLocation finds a uniform.",
            "index" => "It is for a fragment output with a location, and is 0 or 1.",
            "binding" => "It came with GLSL 4.20. Remove it, and call glUniform1i for a sampler "
                + "or glUniformBlockBinding for a block.",
            "std140" or "shared" or "packed" => "It is for a whole uniform block.",
            "row_major" or "column_major" => "It is for a uniform block or its members.",
            "origin_upper_left" or "pixel_center_integer" => "It is for 'in vec4 gl_FragCoord;' in a fragment shader.",
            "points" or "lines" or "lines_adjacency" or "triangles" or "triangles_adjacency" or "line_strip"
                or "triangle_strip" or "max_vertices" =>
                "A geometry shader takes points, lines, triangles or their _adjacency forms: layout(triangles) in;\n"
                + "It makes points, line_strip or triangle_strip: layout(triangle_strip, max_vertices = 3) out;",
            "std430" or "set" or "push_constant" or "invocations" or "stream" or "offset" or "early_fragment_tests" =>
                "It is not in GLSL 3.30, the latest version here.",
            _ => null,
        };
        string text = place is null
            ? $"There is no layout qualifier {entry.Token.Quoted}."
            : $"The layout qualifier {entry.Token.Quoted} cannot be used here.";
        context.Log.Error(entry.Token.Span, text, place ?? Spelling.DidYouMean(entry.Name, Names.Split(' ')));
    }
}
