using System.Text;

namespace GlRepl.Generator;

/// <summary>The methods of GlContext and their C spellings, with an overload for each way of passing data.</summary>
internal static class PublicWriter
{
    public static string Write(List<EntryPoint> entries)
    {
        StringBuilder methods = new("public sealed unsafe partial class GlContext\n{\n"),
            functions = new("public static partial class GlFunctions\n{\n");
        foreach (EntryPoint entry in entries)
        {
            foreach (Overload overload in Overloads(entry))
            {
                string head = $"    /// <summary>{entry.Declaration.Summary}</summary>\n    {overload.Attribute}public";
                string result = entry.Result switch { "bool" => "GlBoolean", "uint" => "GlName", _ => entry.Result };
                methods.AppendLine($"{head} {result} {entry.Name}{overload.Signature} {{ {overload.Body(entry)} }}");
                foreach (string name in entry.CNames)
                {
                    functions.AppendLine(
                        $"{head} static {result} {name}{overload.Signature} "
                            + $"=> GlContext.Required.{entry.Name}({overload.Forwarded.Commas()});");
                }
            }
        }
        return $"{methods}}}\n\n{functions}}}\n";
    }

    private static IEnumerable<Overload> Overloads(EntryPoint entry)
    {
        List<Argument> pointers = [.. entry.Arguments.Where(argument => argument.IsPointer)];

        // An array also converts to a span, but only the pointer can keep hold of it.
        yield return Build(entry, pointers.Count > 0 ? "[OverloadResolutionPriority(1)] " : "",
            (overload, argument) => overload.Add("GlPointer", argument, argument.Id));
        if (pointers.Count == 0)
        {
            yield break;
        }

        if (!pointers.Any(argument => argument.IsKept))
        {
            yield return Build(entry, "", (overload, argument) =>
            {
                string element = overload.NewTypeParameter();
                overload.Pins.Add($"fixed ({element}* {argument.Name}Start = {argument.Id})");
                overload.Add($"{(argument.IsWritten ? "Span" : "ReadOnlySpan")}<{element}>", argument,
                    $"GlPointer.Pinned({argument.Name}Start, {argument.Id}.Length)");
            });
        }
        foreach (string slice in (string[])["Memory", "ArraySegment"])
        {
            yield return Build(entry, "", (overload, argument) =>
                overload.Add($"{slice}<{overload.NewTypeParameter()}>", argument, $"GlPointer.From({argument.Id})"));
        }

        // C's &name.
        if (pointers.Count == 1 && pointers[0] is { Kind: ArgumentKind.Numbers, IsWritten: true, IsKept: false } single)
        {
            foreach (string type in single.Type.Managed switch
            {
                "int" or "uint" => ["int", "uint"],
                "bool" =>
                ["bool", "GlBoolean"],
                var other => (string[])[other]
            })
            {
                yield return Build(entry, "", (overload, argument) =>
                {
                    overload.Pins.Add($"{argument.Id} = default; fixed ({type}* start = &{argument.Id})");
                    overload.Add($"out {type}", argument, "GlPointer.Pinned(start, 1)");
                });
            }
        }
    }

    private static Overload Build(EntryPoint entry, string attribute, Action<Overload, Argument> addPointer)
    {
        var overload = new Overload(attribute);
        foreach (Argument argument in entry.Arguments)
        {
            switch (argument.Kind)
            {
                case ArgumentKind.Scalar when argument.EnumGroup is not null:
                    overload.Add("GlEnum", argument, argument.Id);
                    break;
                case ArgumentKind.Scalar:
                    overload.Add(argument.Type.Public, argument,
                        $"unchecked(({argument.Type.Managed}){argument.Id}"
                            + $"{(argument.Type.Public == "GlInteger" ? ".Value" : "")})");
                    break;
                case ArgumentKind.DataList:
                    overload.Add("Array?", argument, $"new PointerList({argument.Id})");
                    break;
                case ArgumentKind.ReturnedData:
                    overload.Add("out GlPointer", argument, argument.Passed);
                    break;
                default:
                    addPointer(overload, argument);
                    break;
            }
        }
        return overload;
    }

    private sealed class Overload(string attribute)
    {
        private readonly List<string> typeParameters = [], parameters = [], dispatched = [];

        public string Attribute { get; } = attribute;

        public List<string> Pins { get; } = [];

        public List<string> Forwarded { get; } = [];

        public string Signature => (typeParameters.Count == 0 ? "" : $"<{typeParameters.Commas()}>") + $"({parameters.Commas()})"
            + string.Concat(typeParameters.Select(name => $" where {name} : unmanaged"));

        public string NewTypeParameter()
        {
            typeParameters.Add(typeParameters.Count == 0 ? "T" : $"T{typeParameters.Count + 1}");
            return typeParameters.Last();
        }

        public void Add(string type, Argument argument, string value)
        {
            parameters.Add($"{type} {argument.Id}");
            Forwarded.Add(type.StartsWith("out ", StringComparison.Ordinal) ? $"out {argument.Id}" : argument.Id);
            dispatched.Add(argument.IsPointer ? argument.FromPointer(value) : value);
        }

        public string Body(EntryPoint entry) =>
            $"{string.Join(" ", Pins)} {(entry.Result == "void" ? "" : "return ")}"
                + $"Dispatch.{entry.Name}(State{dispatched.Following()});";
    }
}
