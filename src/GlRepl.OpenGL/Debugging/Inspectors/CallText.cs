using System.Globalization;

namespace GlRepl.OpenGL.Debugging;

/// <summary>A recorded call as one would type it, with constants by name and the start of its data.</summary>
internal static class CallText
{
    private const int MostValues = 16, MostCharacters = 40;

    public static string Of(RecordedCall call) => call.Arguments switch
    {
        [CapturedDraw draw] =>
            $"{draw.Command}({Enums.Primitive.NameOf(draw.Mode)}), "
            + $"with its own copy of {Words.Count(draw.Count, "vertex")}",
        [DeferredError error] => $"{error.Command}, which fails with {GlNames.Of(error.Error.Code)}",
        _ => $"{call.Name}({string.Join(", ", call.Arguments.Select((_, i) => Argument(call, i)))})",
    };

    /// <summary>
    /// The name, or the names joined by |, that an argument stands for; null if it is a plain number or data.
    /// </summary>
    public static string? Constant(RecordedCall call, int index)
    {
        if (call.Arguments[index] is not (int or float or double))
        {
            return null;
        }
        int value = (int)Convert.ToDouble(call.Arguments[index], CultureInfo.InvariantCulture);
        if (call.Declaration?.Parameters is not { } parameters)
        {
            return call.IsRoutine ? RoutineConstants.Of(call.Name, index, call.Arguments.Length, value) : null;
        }
        return parameters[index] switch
        {
            { Accepts: { } group } => group.NameOf(value),
            { Name: "internalformat" } when value > 4 => GlNames.Of(value),
            { Name: "mask" }
                when call.Command is CommandId.Clear or CommandId.BlitFramebuffer or CommandId.PushAttrib =>
                value == GL_ALL_ATTRIB_BITS ? nameof(GL_ALL_ATTRIB_BITS) : Bits(value, ""),
            { Name: "mask" } when call.Command == CommandId.PushClientAttrib =>
                value == GL_CLIENT_ALL_ATTRIB_BITS ? nameof(GL_CLIENT_ALL_ATTRIB_BITS) : Bits(value, "GL_CLIENT_"),
            { Name: "access" } => Bits(value, "GL_MAP_"),
            { Name: "flags" } => Bits(value, "GL_SYNC_"),
            { Name: "size" } when value == GL_BGRA && call.Name.EndsWith("Pointer", StringComparison.Ordinal) =>
                nameof(GL_BGRA),
            { Name: "attachment" } => GlNames.Of(value),
            { Name: "param" } when index > 0 && call.Arguments[index - 1] is int pname
                && Variable(pname)?.Accepts is { } group => group.NameOf(value),
            _ => null,
        };
    }

    /// <summary>
    /// The name that one of the values in an array argument stands for; null if they are plain numbers.
    /// </summary>
    public static string? ConstantAmong(RecordedCall call, int index, double value) => call.Arguments switch
    {
        _ when call.Command == CommandId.DrawBuffers => value == GL_NONE ? nameof(GL_NONE) : GlNames.Of((int)value),
        [_, GL_TEXTURE_SWIZZLE_RGBA, _] when index == 2 =>
            value == GL_ZERO ? nameof(GL_ZERO) : value == GL_ONE ? nameof(GL_ONE) : GlNames.Of((int)value),
        _ => null,
    };

    private static string Argument(RecordedCall call, int index)
    {
        if (call.Arguments[index] is Numbers { Pointer.HasData: true } numbers
            && numbers.Pointer.Element is NumberType.Int or NumberType.UInt
            && ConstantAmong(call, index, 0) is not null)
        {
            int count = (int)Math.Min(MostValues, numbers.Pointer.Length / sizeof(int));
            IEnumerable<string?> names = Enumerable.Range(0, count).Select(i => ConstantAmong(call, index, numbers[i]));
            return $"[{string.Join(", ", names)}]";
        }
        return Constant(call, index) ?? Value(call.Arguments[index]);
    }

    private static string Abridged(string? text)
    {
        string line = string.Join(' ', (text ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        string shown = string.Concat(line.Take(MostCharacters).Where(c => !char.IsControl(c)));
        return text is null ? "null" : line.Length <= MostCharacters ? $"\"{shown}\""
            : $"\"{shown}...\" ({Words.Count(text.AsSpan().TrimEnd().Count('\n') + 1, "line")})";
    }

    private static StateVariable? Variable(int pname) =>
        TextureObject.Table.Find(pname) ?? TextureEnvironment.Table.Find(pname) ?? TexGen.Table.Find(pname)
            ?? (StateVariable?)StateQueries.Table.Find(pname);

    /// <param name="family">How the names start; empty for the bits of buffers and attribute groups.</param>
    private static string? Bits(int mask, string family)
    {
        bool Belongs(string name) => family.Length > 0 ? name.StartsWith(family, StringComparison.Ordinal)
            : name.Split('_')[1] is not ("CLIENT" or "MAP" or "SYNC" or "CONTEXT");
        string?[] names = [.. Enumerable.Range(0, 32).Reverse().Where(bit => (mask >> bit & 1) != 0).Select(bit =>
            GlNames.AllOf(1 << bit)
            .FirstOrDefault(name => name.EndsWith("_BIT", StringComparison.Ordinal) && Belongs(name)))];
        return names.Length == 0 || names.Contains(null) ? null : string.Join(" | ", names);
    }

    private static string Value(object? argument) => argument switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        string text => $"\"{text.ReplaceLineEndings("\\n")}\"",
        float or double => Words.Number(Convert.ToDouble(argument, CultureInfo.InvariantCulture)),
        KeptPointer { Pointer: { IsNull: true, Element: NumberType.Other } } => "0",
        KeptPointer kept => kept.Pointer.ToString(),
        OutputPointer { HasData: false } output => $"{output.Offset}",
        OutputPointer => "out",
        TextList { Texts: [var only] } => Abridged(only),
        TextList { Texts: { } texts } => $"[{string.Join(", ", texts.Take(MostValues).Select(Abridged))}]",
        TextList => "null",
        ulong.MaxValue => nameof(GL_TIMEOUT_IGNORED),
        PointerList => "[...]",
        Numbers { Pointer.HasData: false } numbers => numbers.Pointer.ToString(),
        Numbers numbers => Values(numbers.Pointer, DataTypes.IsKnown(numbers.Pointer.Element) ? numbers.Pointer.Element
            : numbers.Type),
        GlPointer { HasData: true, Element: not NumberType.Other } data
            when data.Length <= MostValues * data.Element.Size() =>
            Values(data, data.Element),
        GlPointer { HasData: true } data => $"[{ArrayErrors.Amount(data.Length, data.Element)}]",
        GlPointer { IsNull: true, Element: NumberType.Other } => "0",
        _ => Convert.ToString(argument, CultureInfo.InvariantCulture)!,
    };

    private static string Values(GlPointer data, NumberType type)
    {
        long count = data.Length / type.Size();
        IEnumerable<string> values = Enumerable.Range(0, (int)Math.Min(count, MostValues)).Select(i =>
            Words.Number(type.Read(ref data.Bytes(i * type.Size(), type.Size())[0])));
        return $"[{string.Join(", ", values)}{(count > MostValues ? $", and {count - MostValues} more" : "")}]";
    }
}
