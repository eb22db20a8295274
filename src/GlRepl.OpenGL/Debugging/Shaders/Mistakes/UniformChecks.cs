using GlRepl.Glsl;

namespace GlRepl.OpenGL.Debugging;

/// <summary>uniform-unset and matrix-transposed.</summary>
internal static class UniformChecks
{
    private const int MostNamed = 4, VerticesExamined = 8;

    public static IEnumerable<Finding> Of(ShadedDraw draw)
    {
        ActiveUniform[] own =
            [.. draw.Linked.Uniforms.Where(uniform => uniform is { Location: >= 0, Stages: not StageSet.None })];
        List<ActiveUniform> unset =
            [.. own.Where(uniform => !uniform.HasInitializer && !WasSet(draw.Program, uniform))];
        if (unset.Count > 0 && OfUnset(draw, unset) is { } finding)
        {
            yield return finding;
        }
        foreach (ActiveUniform matrix in own.Where(uniform => uniform.Type == GlslType.Matrix(4, 4)))
        {
            if (Transposed(draw, matrix) is { } transposed)
            {
                yield return transposed;
            }
        }
    }

    /// <summary>A misspelt name is the better explanation, and is certain if the draw has collapsed too.</summary>
    private static Finding? OfUnset(ShadedDraw draw, List<ActiveUniform> unset)
    {
        (Finding? misspelt, Finding? collapsed) = (Misspelt(draw, unset), Collapsed(draw, unset));
        return misspelt is not null && collapsed is not null ? misspelt with { Odds = null, HidesDraw = true }
            : misspelt ?? collapsed ?? Forgotten(draw, unset);
    }

    private static bool WasSet(LoadedProgram program, ActiveUniform uniform) =>
        program.WasSet.AsSpan(uniform.Location, uniform.Size).Contains(true);

    /// <summary>
    /// Code that serves many programs asks each for names that it lacks, so the likeness must be close.
    /// </summary>
    private static Finding? Misspelt(ShadedDraw draw, List<ActiveUniform> unset)
    {
        foreach ((string name, SourceLocation place) in draw.History.Missed(draw.ProgramName))
        {
            if (!IsInAnyShader(draw.Gl, name.Split('.', '[')[0])
                && Spelling.Closest(name, unset.Select(uniform => uniform.Name)) is { } meant)
            {
                bool isSure = string.Equals(Letters(name), Letters(meant), StringComparison.OrdinalIgnoreCase);
                return new Finding(ShaderIds.UniformUnset, isSure ? null : Odds.High,
                    $"Program {draw.ProgramName} has no uniform '{name}', so GetUniformLocation gives -1, which "
                        + $"Uniform ignores. '{meant}' is still 0 for the draw{draw.At(draw.Place)}.",
                        $"Ask for '{meant}'.")
                {
                    Place = place,
                };
            }
        }
        return null;

        static string Letters(string name) => name.Replace("_", "", StringComparison.Ordinal);
    }

    private static bool IsInAnyShader(GlState gl, string name) => gl.Programs.Names.All.OfType<ProgramObject>()
        .Any(program => program.Loaded?.Linked.UniformHomes.ContainsKey(name) == true);

    /// <summary>
    /// A matrix that is not set does no harm if the shader passes it by, so the positions must show it.
    /// </summary>
    private static Finding? Collapsed(ShadedDraw draw, List<ActiveUniform> unset)
    {
        ActiveUniform[] matrices =
            [.. unset.Where(uniform => uniform.Type.IsMatrix && uniform.Stages.HasFlag(StageSet.Vertex))];
        bool placesVertices = draw.Linked is { Geometry: null, Captured: [], Vertex: { } shader }
            && shader.Writes[VaryingSlots.Position];
        if (matrices.Length == 0 || !placesVertices || DrawReading.Spread(draw.Call.Count, VerticesExamined)
            .Any(position => ShadedVerdict.PositionOf(draw.Gl, draw.Call, position) != Vector4.Zero))
        {
            return null;
        }
        return new Finding(ShaderIds.UniformUnset, null,
            $"{draw.Name} drew nothing: gl_Position is (0, 0, 0, 0), because {Unset(draw, matrices)}",
                Remedy(draw, matrices[0]))
        {
            HidesDraw = true,
        };
    }

    /// <summary>Flags and samplers are often left at 0 on purpose.</summary>
    private static Finding? Forgotten(ShadedDraw draw, List<ActiveUniform> unset)
    {
        ActiveUniform[] numbers =
            [.. unset.Where(uniform => uniform.Type.WithoutArray.Kind == TypeKind.Float && !IsSpare(draw, uniform))];
        return numbers.Length == 0 ? null : new Finding(ShaderIds.UniformUnset,
            Array.Exists(numbers, uniform => uniform.Type.IsMatrix) ? Odds.High : Odds.Good,
            $"For {draw.Name}, {Unset(draw, numbers)}", Remedy(draw, numbers[0]));
    }

    /// <summary>An array of lights often has room for more than are used. A half-filled element is no spare.</summary>
    private static bool IsSpare(ShadedDraw draw, ActiveUniform member)
    {
        string name = member.Name;
        int end = name.IndexOf("].", StringComparison.Ordinal) + 1;
        return end > 0 && HasSet(name[..(name.IndexOf('[') + 1)]) && !HasSet(name[..end]);

        bool HasSet(string start) => draw.Linked.Uniforms.Exists(other => other.Location >= 0
            && other.Name.StartsWith(start, StringComparison.Ordinal) && WasSet(draw.Program, other));
    }

    private static string Unset(ShadedDraw draw, ActiveUniform[] uniforms)
    {
        string names = string.Join(", ", uniforms.Take(MostNamed).Select(uniform => $"'{uniform.Name}'"))
            + (uniforms.Length > MostNamed ? $" and {uniforms.Length - MostNamed} more" : "");
        string state = uniforms.Length == 1 ? "has not been set since it was linked, and is"
            : "have not been set since it was linked, and are";
        return $"{names} of program {draw.ProgramName} {state} all zeros.{SetElsewhere(draw, uniforms[0])}";
    }

    private static string SetElsewhere(ShadedDraw draw, ActiveUniform uniform)
    {
        foreach (ProgramObject other in draw.Gl.Programs.Names.All.OfType<ProgramObject>())
        {
            if (other.Loaded?.Code.LocationOf(uniform.Name) is int location and >= 0 && other.Loaded.WasSet[location])
            {
                SourceLocation place = draw.History.PlaceOf(other.Name, other.Loaded.Code.Locations[location].Uniform);
                return $" It was set for program {other.Name}{draw.At(place)}, but each program has its own values.";
            }
        }
        return "";
    }

    private static string Remedy(ShadedDraw draw, ActiveUniform uniform) =>
        $"Call {UniformCall.For(uniform.Type.WithoutArray).Name} after UseProgram({draw.ProgramName}), before the "
            + $"draw.";

    /// <summary>An affine matrix ends in the row 0, 0, 0, 1, and a perspective in 0, 0, -1, 0.</summary>
    private static Finding? Transposed(ShadedDraw draw, ActiveUniform matrix)
    {
        ConstantValue value = GlslValues.Of(draw.Program, matrix);
        Vector4 lastRow = new(value.Float(3), value.Float(7), value.Float(11), value.Float(15));
        Vector4 lastColumn = new(value.Float(12), value.Float(13), value.Float(14), value.Float(15));
        bool isMove = lastColumn == Vector4.UnitW && lastRow != Vector4.UnitW;
        bool isPerspective = lastColumn == -Vector4.UnitZ && lastRow is { X: 0, Y: 0, Z: < 0 and not -1, W: 0 };
        if (!(isMove || isPerspective) || IsMultipliedFromTheLeft(draw, matrix))
        {
            return null;
        }
        string sign = isMove
            ? $"the translation {Words.Tuple(lastRow, 3)} is in its last row, where it changes w, and not in its "
            + "last column" : "the -1 of a perspective is in its last column, and not in its last row";
        return new Finding(ShaderIds.MatrixTransposed, Odds.High, $"'{matrix.Name}' looks transposed: {sign}.",
            "GL takes the values column by column: give the other value for transpose.")
        {
            Place = draw.PlaceOf(matrix),
        };
    }

    /// <summary>A shader that writes vector * matrix, as OpenTK's samples do, wants the transpose.</summary>
    private static bool IsMultipliedFromTheLeft(ShadedDraw draw, ActiveUniform matrix)
    {
        string name = matrix.Name;
        IEnumerable<string> statements = draw.Program.Code.Sources.Keys.SelectMany(source =>
            string.Concat(source.Text.Where(letter => !char.IsWhiteSpace(letter))).Split(';'));
        return statements.Any(statement => statement.EndsWith($"*{name}", StringComparison.Ordinal)
            || Has(statement, $")*{name}") || Has(statement, $"transpose({name})")
            || (Has(statement, $"*{name}*") && Has(statement, "=vec4(")));

        static bool Has(string statement, string part) => statement.Contains(part, StringComparison.Ordinal);
    }
}
