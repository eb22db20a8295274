using System.Text;
using Microsoft.CodeAnalysis;

namespace GlRepl.Generator;

/// <summary>
/// The journal's side of every command, in the encoding of display lists: writing a call down, reading its arguments
/// back, and making the call again.
/// </summary>
internal static class JournalWriter
{
    public static string Write(List<EntryPoint> all)
    {
        List<EntryPoint> entries =
            [.. all.Where(entry => entry.ScalarTwin is null && (entry.IsJournaled || entry.IsRecorded))];
        var code = new StringBuilder("internal static class CallCodec\n{\n");
        code.AppendLine(
            "    public static object?[] ReadArguments(CommandId command, ref CallReader calls) => command switch");
        code.AppendLine("    {");
        foreach (IGrouping<string, EntryPoint> alike in entries.GroupBy(entry => entry.Arguments.Select(Read).Commas()))
        {
            string commands = string.Join(" or ", alike.Select(entry => $"CommandId.{entry.Name}"));
            code.AppendLine($"        {commands} => [{alike.Key}],");
        }
        code.AppendLine("        _ => throw new ArgumentOutOfRangeException(nameof(command)),\n    };");
        code.AppendLine("    public static void Invoke(GlState gl, CommandId command, object?[] a)\n    {");
        code.AppendLine("        switch (command)\n        {");
        foreach (EntryPoint entry in entries)
        {
            IEnumerable<string> arguments = entry.Arguments.Select((argument, i) =>
                argument.Kind == ArgumentKind.ReturnedData ? "out _" : $"({argument.DispatchType})a[{i}]!");
            string call = $"{entry.Dispatcher}.{entry.Name}(gl{arguments.Following()})";
            code.AppendLine($"            case CommandId.{entry.Name}: {call}; break;");
        }
        return code.AppendLine("        }\n    }\n}").ToString();
    }

    /// <summary>The body of the method that writes a call down, and then makes it.</summary>
    public static string Recording(EntryPoint entry) => $$"""
            {
                CallRecorder recorder = Recorder!;
                CallBuffer calls = recorder.Enter(gl, CommandId.{{entry.Name}});
                try
                {
                    {{string.Concat(entry.Arguments.Select(argument => Write(entry, argument)))}}
                    {{(entry.Result == "void" ? "" : "return ")}}{{Call(entry)}};
                }
                finally
                {
                    recorder.Leave(gl);
                }
            }
        """;

    private static string Call(EntryPoint entry) => $"{entry.Dispatcher}.{entry.Name}(gl{entry.Passed})";

    private static string Read(Argument argument) => argument.Kind switch
    {
        ArgumentKind.Scalar => $"calls.Read<{argument.DispatchType}>()",
        ArgumentKind.ReturnedData => "null",
        _ => "calls.ReadObject<object>()",
    };

    private static string Write(EntryPoint entry, Argument argument) => argument switch
    {
        { Kind: ArgumentKind.Scalar } => $"calls.Write({argument.Id}); ",
        { Kind: ArgumentKind.ReturnedData } => "",
        _ => $"calls.WriteObject(recorder.{Kept(entry, argument)}); ",
    };

    private static string Kept(EntryPoint entry, Argument argument) => argument switch
    {
        { Kind: ArgumentKind.Object or ArgumentKind.Text } => $"Snapshot({argument.Id})",
        { Kind: ArgumentKind.TextList } =>
            $"Snapshot({argument.Id}, {Named(entry, "count", "uniformCount", "length").Commas()})",
        { Kind: ArgumentKind.DataList } => $"Copy(gl, {argument.Id}, @count, @type, @drawcount)",
        { IsKept: true } => $"Keep({argument.Id})",
        { IsWritten: true, Kind: ArgumentKind.Data } => $"Output(gl, {argument.Id}, {Results(entry)})",
        { IsWritten: true } => $"Output({argument.Id}, {Results(entry)})",
        _ => $"Copy({argument.Id}, {Extent(entry, argument)})",
    };

    private static IEnumerable<string> Named(EntryPoint entry, params string[] names) =>
        entry.Arguments.Where(argument => names.Contains(argument.Name)).Select(argument => argument.Id);

    /// <summary>How many values the command's arguments ask for.</summary>
    private static string Results(EntryPoint entry) => "1L" + string.Concat(entry.Arguments
        .Where(argument => argument.Kind == ArgumentKind.Scalar)
        .Where(argument => argument.Name is "n" or "count" or "size" or "width" or "height")
        .Select(argument => $" * {argument.Id}"));

    /// <summary>
    /// How much the command reads: as a list counts it, by the method of Extents that is named after the parameter, or
    /// one value for each name or draw.
    /// </summary>
    private static string Extent(EntryPoint entry, Argument argument)
    {
        if (argument.Length is { } length)
        {
            return length is string counter ? DispatchWriter.Helper(entry, counter) : $"{length}";
        }
        IMethodSymbol? method = entry.Declaration.Method.ContainingAssembly
            .GetTypeByMetadataName("GlRepl.OpenGL.Debugging.Extents")!
            .GetMembers()
            .OfType<IMethodSymbol>()
            .FirstOrDefault(found => string.Equals(found.Name, argument.Name, StringComparison.OrdinalIgnoreCase));
        return argument.Kind != ArgumentKind.Data ? Named(entry, "n", "drawcount").FirstOrDefault() ?? "int.MaxValue"
            : method is null ? "int.MaxValue"
            : DispatchWriter.CallByNames(entry, method);
    }
}
