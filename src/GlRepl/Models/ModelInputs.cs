using GlRepl.Globals;
using static GlRepl.OpenGL.GlConstants;

namespace GlRepl.Models;

internal enum InputRole
{
    None,
    Position,
    Normal,
    TexCoord,
    Color,
}

/// <summary>An input of a vertex shader, and what a model gives it.</summary>
internal readonly record struct ModelInput(string Name, int Location, int Type, InputRole Role)
{
    /// <returns>Its offset in a record, which is -1 if the model has no such thing, and its number of floats.</returns>
    public (int Offset, int Size) PlaceIn(LoadedModel model) => Role switch
    {
        InputRole.Position => (model.PositionOffset, 3),
        InputRole.Normal => (model.NormalOffset, 3),
        InputRole.TexCoord => (model.TexCoordOffset, 2),
        _ => (model.ColorOffset, 4),
    };
}

/// <summary>Works out from their names which of a program's inputs take which part of a vertex.</summary>
internal sealed class ModelInputs(GlContext gl)
{
    // The first that a name holds decides, so "vertexNormal" is a normal, and "instanceColor" is the script's own.
    private static readonly (string Word, InputRole Role)[] Words =
    [
        ("tangent", InputRole.None), ("binormal", InputRole.None), ("instance", InputRole.None),
        ("offset", InputRole.None), ("norm", InputRole.Normal), ("nrm", InputRole.Normal), ("col", InputRole.Color),
        ("uv", InputRole.TexCoord), ("pos", InputRole.Position), ("vertextex", InputRole.TexCoord),
        ("vertex", InputRole.Position), ("tex", InputRole.TexCoord), ("vert", InputRole.Position),
    ];

    private readonly Dictionary<uint, (ModelInput[] All, ModelInput[] Given)> known = [];

    public ModelInput[] Of(uint program)
    {
        int count = gl.GetProgram(program, GL_ACTIVE_ATTRIBUTES);
        if (!known.TryGetValue(program, out var inputs) || inputs.All.Length != count || HasMoved(program, inputs.All))
        {
            inputs.All = [.. Enumerable.Range(0, count).Select(i => Read(program, i)).OrderBy(one => one.Location)];
            inputs.Given = Choose(inputs.All);
            known[program] = inputs;
        }

        return inputs.Given;
    }

    private static int WordIn(string name) =>
        Array.FindIndex(Words, pair => name.Contains(pair.Word, StringComparison.OrdinalIgnoreCase));

    // Names that say nothing, such as p, n and t, take what is left, by their types and in the order of locations.
    private static ModelInput[] Choose(ModelInput[] all)
    {
        List<ModelInput> chosen = [.. all.Where(input => input.Role != InputRole.None).DistinctBy(input => input.Role)];
        foreach (ModelInput input in all.Where(input => WordIn(input.Name) < 0))
        {
            InputRole[] possible = input.Type switch
            {
                GL_FLOAT_VEC2 => [InputRole.Position, InputRole.TexCoord],
                GL_FLOAT_VEC3 => [InputRole.Position, InputRole.Normal],
                GL_FLOAT_VEC4 => [InputRole.Position],
                _ => [],
            };
            chosen.Add(input with { Role = possible.Except(chosen.Select(other => other.Role)).FirstOrDefault() });
        }

        return [.. chosen.Where(input => input is { Location: >= 0, Role: not InputRole.None })];
    }

    private ModelInput Read(uint program, int index)
    {
        (string name, _, int type) = gl.GetActiveAttrib(program, index);
        bool isVector = type is GL_FLOAT_VEC2 or GL_FLOAT_VEC3 or GL_FLOAT_VEC4;
        InputRole role = isVector && WordIn(name) is >= 0 and var word ? Words[word].Role : InputRole.None;
        int location = name.StartsWith("gl_", StringComparison.Ordinal) ? -1 : gl.GetAttribLocation(program, name);
        return new ModelInput(name, location, type, role);
    }

    // The program may have been linked again, or its name given to another.
    private bool HasMoved(uint program, ModelInput[] inputs)
    {
        foreach (ModelInput input in inputs)
        {
            if (input.Location >= 0 && gl.GetAttribLocation(program, input.Name) != input.Location)
            {
                return true;
            }
        }

        return false;
    }
}
