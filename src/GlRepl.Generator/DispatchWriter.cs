using System.Text;
using Microsoft.CodeAnalysis;

namespace GlRepl.Generator;

/// <summary>
/// The way of every call: record it in the open list, check Begin/End and the declared arguments, run the behaviour,
/// and turn what it throws into a GL error. Also the replay of recorded calls.
/// </summary>
internal static class DispatchWriter
{
    public static string WriteIds(List<EntryPoint> entries) =>
        $"internal enum CommandId : ushort {{ {entries.Select(entry => entry.Name).Commas()} }}";

    /// <summary>The entries are all GL's, or all routines.</summary>
    public static string Write(List<EntryPoint> entries)
    {
        var code = new StringBuilder($"internal static class {entries[0].Dispatcher}\n{{\n");
        foreach (EntryPoint entry in entries)
        {
            code.AppendLine(entry.ScalarTwin is null ? Call(entry) : Unpack(entry, entry.ScalarTwin));
        }
        code.AppendLine("}\n\n/// <summary>A command's execution, without recording. Errors are thrown.</summary>");
        code.AppendLine($"internal static class {Executor(entries[0])}\n{{");
        foreach (EntryPoint entry in entries.Where(entry => entry.ScalarTwin is null))
        {
            code.AppendLine(Execute(entry));
        }
        return code.AppendLine("}").ToString();
    }

    public static string WriteLists(List<EntryPoint> entries)
    {
        List<EntryPoint> recorded = [.. entries.Where(entry => entry.IsRecorded && entry.ScalarTwin is null)];
        var code = new StringBuilder("internal static class Record\n{\n");
        recorded.ForEach(entry => code.AppendLine(Record(entry)));
        code.AppendLine("}\n\ninternal static class Replay\n{");
        code.AppendLine("    [MethodImpl(Jit.Hot)]");
        code.AppendLine("    public static void Next(GlState gl, ref CallReader calls)\n    {");
        code.AppendLine("        switch (calls.Read<CommandId>())\n        {");
        foreach (EntryPoint entry in recorded)
        {
            code.AppendLine($"            case CommandId.{entry.Name}: {entry.Name}(gl, ref calls); break;");
        }
        code.AppendLine("        }\n    }");
        IEnumerable<string> merged =
            recorded.Where(entry => entry.Has(Rule.Merged)).Select(entry => $"CommandId.{entry.Name}");
        code.AppendLine("    [MethodImpl(Jit.Inline)]");
        code.AppendLine($"    public static bool IsMerged(CommandId id) => id is {string.Join(" or ", merged)};");
        recorded.ForEach(entry => code.AppendLine(Replay(entry)));
        return code.AppendLine("}").ToString();
    }

    private static string Signature(EntryPoint entry) => $"{entry.Name}(GlState gl{entry.Parameters})";

    private static string Executor(EntryPoint entry) => entry.Declaration.IsRoutine ? "ExecuteRoutine" : "Execute";

    private static string Call(EntryPoint entry)
    {
        bool returns = entry.Result != "void";
        string unlessAtOnce = entry.Has(Rule.SomeRunAtOnce) ? $" && !Captures.RunsAtOnce({entry.Arguments[0].Id})" : "";
        string recording = $"Record.{entry.Name}(gl, open.Calls{entry.Passed}); if (!open.Executes) return;";
        string record = entry.IsRecorded ? $"if (gl.Lists.Open is {{ }} open{unlessAtOnce}) {{ {recording} }}" : "";
        string observed =
            ObserverWriter.Handover(entry) + ProfileCheck(entry) + ObserverWriter.Notice(entry, Moment.Called);
        string outputs = string.Concat(entry.Arguments.Where(argument => argument.Kind == ArgumentKind.ReturnedData)
            .Select(argument => $"{argument.Id} = default;"));
        string raise = entry.Has(Rule.NotRecorded) || entry.IsRecorded ? "gl.Errors.Raise" : "gl.Lists.RecordOrRaise";
        return $$"""
                [MethodImpl(Jit.Hot)]
                public static {{entry.Result}} {{Signature(entry)}}
                {
                    {{outputs}}
                    {{(entry.Has(Rule.Unlocked) ? "" : "using Lock.Scope scope = gl.Gate.EnterScope();")}}
                    try
                    {
                        if (gl.Taps != Taps.None) { {{observed}} {{record}} }
                        {{(returns ? "return " : "")}}{{Executor(entry)}}.{{entry.Name}}(gl{{entry.Passed}});
                    }
                    catch (Exception exception) when (GlError.Covers(exception))
                    {
                        {{raise}}(gl, CommandId.{{entry.Name}}, exception);
                        {{(returns ? $"return {entry.Declaration.ResultOnError};" : "")}}
                    }
                }
            """;
    }

    /// <summary>For a context of an earlier version, or of the core profile.</summary>
    private static string ProfileCheck(EntryPoint entry)
    {
        IEnumerable<string> constants = entry.Arguments.Where(argument => argument.EnumGroup is not null)
            .Select(argument => $" Profile.Check(gl, CommandId.{entry.Name}, {argument.Id});");
        string checks =
            !entry.Has(Rule.Hidden) ? $"Profile.Check(gl, CommandId.{entry.Name});{string.Concat(constants)}"
            : entry.Has(Rule.Expanded) ? "Profile.RequireCompatibility(gl);"
            : "";
        return checks == "" ? "" : $" if ((gl.Taps & Taps.Profile) != 0) {{ {checks} }}";
    }

    private static string Unpack(EntryPoint entry, EntryPoint twin)
    {
        int leading = entry.Arguments.Count - 1, count = twin.Arguments.Count - leading;
        string type = entry.Arguments[leading].Type.Managed;
        IEnumerable<string> arguments = twin.Arguments
            .Select((argument, i) => i < leading ? argument.Id : $"Unsafe.Add(ref first, {i - leading})");
        string check = entry.Has(Rule.InBegin) ? ""
            : $"if (gl.Immediate.IsOpen && gl.Lists.Open is null) "
                + $"{{ gl.Errors.Raise(gl, CommandId.{entry.Name}, GlError.InsideBegin()); return; }}";
        return $$"""
                [MethodImpl(MethodImplOptions.AggressiveInlining)]
                public static void {{Signature(entry)}}
                {
                    {{check}}
                    ref {{type}} first = ref v.Components<{{type}}>(gl, CommandId.{{entry.Name}}, {{count}});
                    if (!Unsafe.IsNullRef(ref first)) {{twin.Name}}(gl{{arguments.Following()}});
                }
            """;
    }

    private static string Execute(EntryPoint entry)
    {
        var body = new StringBuilder($"gl.Command = CommandId.{entry.Name};");
        if (!entry.Has(Rule.InBegin))
        {
            // A command that is only being compiled meets the check when its list runs.
            string executes = entry.Has(Rule.Expanded) ? " && gl.Lists.Open is not { Executes: false }" : "";
            body.Append($" if (gl.Immediate.IsOpen{executes}) throw GlError.InsideBegin();");
        }
        foreach (Argument argument in entry.Arguments)
        {
            if (argument.EnumGroup is not null)
            {
                body.Append($" Enums.{argument.EnumGroup}.Require({argument.Id}, \"{argument.Name}\");");
            }
            body.Append(argument.IsNonNegative
                ? $" if (!({argument.Id} >= 0)) throw GlError.Negative(\"{argument.Name}\", {argument.Id});" : "");
        }
        if (!entry.Has(Rule.KeepsPipeline))
        {
            string stale = entry.Has(Rule.ChangesOnlyMatrices) ? "Matrices"
                : entry.Has(Rule.ChangesOnlyLights) ? "LightsAndFaces" : "Everything";
            body.Append($" gl.Pipeline.Stale |= Staleness.{stale};");
        }
        IMethodSymbol method = entry.Declaration.Method;
        string behaviour = $"{method.ContainingType.Name}.{method.Name}(gl{entry.BehaviourArguments.Following()});",
            after = ObserverWriter.Notice(entry, Moment.After);
        body.Append(ObserverWriter.Notice(entry, Moment.Before));
        body.Append(entry.Result == "void"
            ? $" {behaviour}{after}"
            : $" var result = {behaviour}{after} return result;");
        return $"    [MethodImpl(MethodImplOptions.AggressiveInlining)]\n"
            + $"    public static {entry.Result} {Signature(entry)} {{ {body} }}";
    }

    /// <summary>
    /// What a pointer points to is copied first; if that fails, the error is recorded in the call's place.
    /// </summary>
    private static string Record(EntryPoint entry)
    {
        string copies = string.Concat(entry.Arguments.Where(argument => argument.IsPointer)
            .Select(argument => $"{argument.Id} = {Copy(entry, argument)}; "));
        if (copies != "")
        {
            copies = $"try {{ {copies}}} catch (GlError error) "
                + $"{{ Record.Fail(gl, calls, new DeferredError(CommandId.{entry.Name}, error)); return; }} ";
        }
        string writes = string.Concat(entry.Arguments.Select(
            argument => $" calls.{(argument.Kind == ArgumentKind.Scalar ? "Write" : "WriteObject")}({argument.Id}!);"));
        return $$"""
                [MethodImpl(MethodImplOptions.NoInlining | Jit.Hot)]
                public static void {{Signature(entry).Replace("GlState gl", "GlState gl, CallBuffer calls")}}
                {
                    {{copies}}calls.Start(CommandId.{{entry.Name}});{{writes}}
                }
            """;
    }

    private static string Copy(EntryPoint entry, Argument argument) => argument switch
    {
        { Capture: { } capture } => Helper(entry, capture),
        { Length: string counter } => $"{argument.Id}.Copy({Helper(entry, counter)})",
        { Length: int count } => $"{argument.Id}.Copy({count})",
        _ => throw new InvalidOperationException(
            $"{entry.Name} is recorded, so {argument.Name} needs [Length] or [Captured]."),
    };

    /// <summary>
    /// A call of a method beside the behaviour, whose parameters are matched to the command's by name.
    /// </summary>
    public static string Helper(EntryPoint entry, string name)
    {
        if (entry.Arguments.Any(argument => argument.Name == name))
        {
            return $"@{name}";
        }
        if (entry.Constants.TryGetValue(name, out string? constant))
        {
            return constant;
        }
        INamedTypeSymbol owner = entry.Declaration.Method.ContainingType;
        IMethodSymbol helper = owner.GetMembers(name).OfType<IMethodSymbol>().FirstOrDefault()
            ?? owner.ContainingAssembly.GetTypeByMetadataName("GlRepl.OpenGL.Core.Captures")!
                .GetMembers(name).OfType<IMethodSymbol>().Single();
        return CallByNames(entry, helper);
    }

    public static string CallByNames(EntryPoint entry, IMethodSymbol helper) =>
        $"{helper.ContainingType.Name}.{helper.Name}({ArgumentsByName(entry, helper.Parameters).Commas()})";

    /// <summary>Named arguments for those of a method's parameters that the command has a value for.</summary>
    public static IEnumerable<string> ArgumentsByName(EntryPoint entry, IEnumerable<IParameterSymbol> parameters)
    {
        foreach (string name in parameters.Select(parameter => parameter.Name))
        {
            if (name == "gl" || entry.Arguments.Any(argument => argument.Name == name))
            {
                yield return $"@{name}: @{name}";
            }
            else if (entry.Constants.TryGetValue(name, out string? constant))
            {
                yield return $"@{name}: {constant}";
            }
            else if (name == "command")
            {
                yield return $"command: CommandId.{entry.Name}";
            }
        }
    }

    private static string Replay(EntryPoint entry)
    {
        IEnumerable<string> reads = entry.Arguments.Select(argument => argument.Kind == ArgumentKind.Scalar
            ? $"calls.Read<{argument.DispatchType}>()"
            : $"calls.ReadObject<{argument.DispatchType}>()");
        return $"    [MethodImpl(MethodImplOptions.NoInlining | Jit.Hot)]\n"
            + $"    private static void {entry.Name}(GlState gl, ref CallReader calls) "
            + $"=> Execute.{entry.Name}(gl{reads.Following()});";
    }
}
