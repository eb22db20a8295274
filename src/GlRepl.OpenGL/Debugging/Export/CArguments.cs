using System.Globalization;

namespace GlRepl.OpenGL.Debugging;

/// <summary>Spells a call's arguments in C, and gathers the arrays and objects that they name.</summary>
internal sealed class CArguments
{
    private const int MaxInlineValues = 16;

    private static readonly (string Noun, string Plural)[] Kinds =
    [
        ("framebuffer", "Framebuffers"), ("renderbuffer", "Renderbuffers"), ("vertex_array", "VertexArrays"),
        ("sampler", "Samplers"), ("texture", "Textures"), ("buffer", "Buffers"),
        ("query", "Queries"), ("list", "Lists"),
    ];

    private readonly Dictionary<Array, byte[]> firstContents = [];

    /// <param name="numbered">The kinds of object, as in <see cref="Objects"/>, that keep their numbers.</param>
    public CArguments(IEnumerable<CheckedCall> calls, IReadOnlySet<string> numbered)
    {
        if (calls.Any(call => call.Call.Edits.Any(edit => edit.Address is not null)))
        {
            throw new InvalidDataException("it draws from vertex arrays in native memory, which have no known end.");
        }

        foreach (DataEdit edit in calls.SelectMany(call => call.Call.Edits).Where(edit => edit.Source is not null))
        {
            firstContents.TryAdd(edit.Source!, edit.Bytes);
        }

        Objects = Kinds.ToDictionary(
            kind => kind.Plural, kind => new ObjectNames(kind.Noun, kind.Plural, numbered.Contains(kind.Plural)));
    }

    public CArrays Arrays { get; } = new();

    public CShaders Shaders { get; } = new();

    public Handles Syncs { get; } = new("GLsync");

    /// <summary>By the word that follows Gen in the command that makes them.</summary>
    public Dictionary<string, ObjectNames> Objects { get; }

    public string Of(RecordedCall call, int index) => call.Arguments[index] switch
    {
        uint name when KindOf(call, index) is { } kind => kind.Of(name),
        uint name when NameOf(call, index) is "program" or "shader" or "obj" => Shaders.Objects.Of(name),
        nint sync when NameOf(call, index) == "sync" => Syncs.Of((uint)sync),
        ulong time => time == ulong.MaxValue ? nameof(GL_TIMEOUT_IGNORED) : $"{time}ull",
        OutputPointer packed => $"(void *){packed.Offset}",
        TextList texts => Pointers("GLchar", (int)call.Arguments[index - 1]!, i => CText.Quote(texts.Read(i))),
        string name when !call.IsRoutine => CText.Quote(name),
        KeptPointer { Value: Numbers room } => Arrays.Room(
            call.Command == CommandId.SelectBuffer ? "hits" : "feedback", room.Type, (int)call.Arguments[0]!),
        KeptPointer { Pointer: { Array: { } source } pointer } =>
            Arrays.Point(RoleOfClientArray(call), pointer, firstContents.GetValueOrDefault(source), RecordBytes(call)),
        KeptPointer kept => Offset(kept.Pointer),
        Numbers numbers => Values(call, index, numbers),
        GlPointer viewport when call.Command == CommandId.gluPickMatrix =>
            Values(call, index, new(viewport, NumberType.Int)),
        GlPointer offset when call.Name.EndsWith("SierpinskiSponge", StringComparison.Ordinal) =>
            Values(call, index, new(Utility.Read(offset, NumberType.Double, 3), NumberType.Double)),
        GlPointer data => Data(RoleOfData(call), data),
        PointerList list => Pointers("void", (int)call.Arguments[index + 1]!, i => Data("indices", list[i])),
        GLUquadric => "quadric",
        string or null => $"(const unsigned char *){CText.Quote((string?)call.Arguments[index] ?? "")}",
        bool truth => truth ? nameof(GL_TRUE) : nameof(GL_FALSE),
        var number => CallText.Constant(call, index) ?? Number(call, index, number),
    };

    public static string GluConstant(int value) => RoutineConstants.Named("GLU_", value)!;

    private static string Pointers(string type, int count, Func<int, string> spell) =>
        $"(const {type} *[]){{ {string.Join(", ", Enumerable.Range(0, count).Select(spell).DefaultIfEmpty("NULL"))} }}";

    private static string? NameOf(RecordedCall call, int index) => call.Declaration?.Parameters[index].Name;

    // The specification names a parameter for the kind of object that it takes.
    private ObjectNames? KindOf(RecordedCall call, int index) => NameOf(call, index) switch
    {
        "texture" or "textures" => Objects["Textures"],
        "buffer" or "buffers" => Objects["Buffers"],
        "id" or "ids" => Objects["Queries"],
        "list" => Objects["Lists"],
        "framebuffer" or "framebuffers" => Objects["Framebuffers"],
        "renderbuffer" or "renderbuffers" => Objects["Renderbuffers"],
        "array" or "arrays" => Objects["VertexArrays"],
        "sampler" or "samplers" => Objects["Samplers"],
        _ => null,
    };

    private string Values(RecordedCall call, int index, Numbers numbers)
    {
        if (!numbers.Pointer.HasData)
        {
            return numbers.Pointer.Offset == 0 ? "NULL" : Offset(numbers.Pointer);
        }

        // The script's array may be of another type, which GlRepl converts and C would not.
        NumberType type = numbers.Type, given = numbers.Pointer.Element;
        int count = (int)(numbers.Pointer.Length / (given.Size() == 1 ? type : given).Size());
        ObjectNames? kind = KindOf(call, index);
        if (count <= MaxInlineValues || kind is not null)
        {
            IEnumerable<string> values = Enumerable.Range(0, count)
                .Select(i => kind?.Of(numbers.ReadName(i)) ?? CallText.ConstantAmong(call, index, numbers[i])
                    ?? CText.Number(numbers[i], type));
            string element = call.Command == CommandId.DrawBuffers ? "GLenum" : CText.Type(type);
            return $"({element}[]){{ {string.Join(", ", values.DefaultIfEmpty("0"))} }}";
        }

        byte[] bytes = new byte[count * type.Size()];
        for (int i = 0; i < count; i++)
        {
            type.Write(ref bytes[i * type.Size()], numbers[i]);
        }

        string arrayName = call.Name.StartsWith("Map", StringComparison.Ordinal) ? "points" : "values";
        return Arrays.Copy(arrayName, bytes, CElement.Of(type));
    }

    private string Data(string role, GlPointer data)
    {
        byte[] bytes = data.AsSpan<byte>().ToArray();
        NumberType element = data.Kind == PointerKind.PackedImage ? NumberType.Byte : data.Element;
        return data.HasData ? Arrays.Copy(role, bytes, CElement.For(bytes, element))
            : role == "indices" || data.Offset != 0 ? Offset(data) : "NULL";
    }

    private static string Offset(GlPointer pointer) => $"(void *){pointer.Offset}";

    private static string Number(RecordedCall call, int index, object number) => number switch
    {
        float value => CText.Number(value, NumberType.Float),
        double value => CText.Number(value, NumberType.Double),
        uint or ushort when NameOf(call, index) is "mask" or "pattern" => $"0x{number:X}",
        _ => Convert.ToString(number, CultureInfo.InvariantCulture)!,
    };

    private static string RoleOfClientArray(RecordedCall call) => call.Command switch
    {
        CommandId.NormalPointer => "normals",
        CommandId.ColorPointer or CommandId.SecondaryColorPointer or CommandId.IndexPointer => "colors",
        CommandId.TexCoordPointer => "texcoords",
        CommandId.FogCoordPointer => "fogcoords",
        CommandId.EdgeFlagPointer => "edge_flags",
        CommandId.VertexAttribPointer or CommandId.VertexAttribIPointer => "attributes",
        _ => "vertices",
    };

    private static string RoleOfData(RecordedCall call) => call.Command switch
    {
        CommandId.BufferData or CommandId.BufferSubData => call.Arguments[0] switch
        {
            GL_ARRAY_BUFFER => "vertices",
            GL_ELEMENT_ARRAY_BUFFER => "indices",
            _ => "contents",
        },
        _ when call.Name.Contains("Elements", StringComparison.Ordinal) => "indices",
        CommandId.CallLists => "list_numbers",
        CommandId.Bitmap or CommandId.PolygonStipple => "bits",
        _ => "pixels",
    };

    // So that each row of the array's text is one vertex.
    private static int RecordBytes(RecordedCall call) => call.Arguments switch
    {
        [.., int stride and > 0, _] => stride,
        [int format, _, _] when call.Command == CommandId.InterleavedArrays => InterleavedFormat.Of(format).RecordBytes,
        [int type, _, _] when call.Command == CommandId.NormalPointer => BytesOf(3, type),
        [int size, int type, _, _] => BytesOf(size, type),
        [uint, int size, int type, ..] => BytesOf(size, type),
        _ => 0,
    };

    private static int BytesOf(int size, int type) =>
        type is (>= GL_BYTE and <= GL_FLOAT) or GL_DOUBLE ? size * NumberTypes.FromEnum(type).Size() : 0;
}
